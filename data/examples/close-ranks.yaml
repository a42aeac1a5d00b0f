version: 2
title: "Close ranks"
algorithm: {script: "../scripts/close-ranks.lua"}
scheduler:
  policy: async
  seed: 1
initial: |
  ##...#.#..#
target: |
  #####
