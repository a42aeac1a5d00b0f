version: 2
title: "Two robots meet"
algorithm: {script: "../scripts/meet.lua"}
scheduler:
  policy: async
  seed: 1
initial: [[0, 0], [7, 3]]
target: |
  ##
