version: 1
title: "The lower bound"
algorithm: luminous
scheduler:
  policy: fsync
  seed: 1
initial: |
  ####..
  ######
  #####.
  #####.
  #####.
target: |
  #########################
