version: 2
title: "The paper as printed"
algorithm: {script: "../scripts/oblivious.lua", off: [O2]}
scheduler:
  policy: fsync
  seed: 1
initial: |
  ..#.
  #..#
  ....
  ##.#
target: |
  .#.
  ###
  #.#
