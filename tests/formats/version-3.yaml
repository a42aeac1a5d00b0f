version: 3
title: "A room, walls, first lights, stacks and rounds"
algorithm: {script: "../../data/scripts/halfway.lua"}
scheduler:
  policy: ssync
  seed: 3
room: [8, 6]
walls:
  at: [3, 3]
  picture: |
    #
    #
initial: [[1, 1, two], [5, 1, TWO]]
target: [[0, 0], [0, 0]]
schedule:
  steps: [{round: [0, [1, 5]]}, 1]
  loop: [{round: [{robot: 0, coins: [true]}]}]
