version: 2
title: "With a script"
algorithm: {script: "../../data/scripts/oblivious.lua", off: [O3, O4]}
scheduler:
  policy: fsync
  seed: 1
initial: |
  #.
  ..
  ##
target: |
  ###
