version: 1
title: "All six procedures"
algorithm: luminous
scheduler:
  policy: fsync
  seed: 1
initial: |
  ..#...#.
  ##....#.
  ..#..#..
  ..#....#
  #.##....
  ....#.#.
target: |
  .##.##.
  #..#..#
  #.....#
  .#...#.
  ..#.#..
  ...#...
