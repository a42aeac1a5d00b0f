version: 1
title: "Which way is up?"
algorithm: oblivious
scheduler:
  policy: fsync
  seed: 1
initial: |
  ##.#..##.#...##
target: |
  ###
  #.#
  ###
