version: 1
title: "The paper’s Figure 1"
algorithm: luminous
scheduler:
  policy: async
  seed: 1
initial: |
  .#..#..
  .#....#
  .......
  #....#.
  ..#..#.
  .##....
target: |
  .##.
  #..#
  #..#
  #..#
  .##.
