version: 1
title: "Two tails"
algorithm: luminous
scheduler:
  policy: fsync
  seed: 1
initial: |
  ..#.
  #..#
  .#..
  .##.
target: |
  ..#..
  .#.#.
  #.#.#
