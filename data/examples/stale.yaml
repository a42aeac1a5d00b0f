version: 1
title: "Old snapshots"
algorithm: luminous
scheduler:
  policy: async-stale
  seed: 1
initial: |
  ..##....##.
  ....##.....
  #.#....#..#
  #..#.##....
  .##...##...
  .##..#.....
  ..#..#.#...
  ....#.#..#.
target: |
  #######
  .#...#.
  ..#.#..
  ...#...
  ..###..
  .#####.
  #######
