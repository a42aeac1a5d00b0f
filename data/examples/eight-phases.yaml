version: 1
title: "All eight phases"
algorithm: oblivious
scheduler:
  policy: fsync
  seed: 1
initial: |
  ...#..
  ...#..
  ..#..#
  #.##..
  ...#..
target: |
  ..#..
  .#.#.
  #...#
  .#.#.
  ..#..
