version: 3
title: "Exploring a room"
algorithm: {script: "../scripts/sweep-room.lua"}
scheduler:
  policy: async
  seed: 1
room: [8, 5]
initial: [[4, 2]]
