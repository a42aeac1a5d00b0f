version: 3
title: "A rule table with each of its keys"
algorithm:
  name: "Every key"
  goal: explore
  scheduler: ssync
  axes: own
  swaps: true
  check: start
  lights: {A: "#123456", B: green}
  sets: {X: "B.W"}
  rules:
    - {see: ["?", "???", "??A.X", "?W?", "?"], step: right, light: B, why: "It says: “go”."}
    - {see: ["?", "???", "??X??", "???", "?"]}
scheduler:
  policy: ssync
  seed: 1
room: [2, 1]
initial: [[0, 0, A]]
