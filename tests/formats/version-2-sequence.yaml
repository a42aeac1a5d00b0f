version: 2
title: "Three legs"
algorithm: weave
scheduler:
  policy: async
  seed: 1
initial: |
  ##.##
  ..#..
target_title: "A bar"
target: |
  ####
spare:
  at: [0, -2]
  picture: |
    #
then:
  - title: "A cross: +"
    target: |
      .#.
      ###
      .#.
  - target: |
      #.
      ##
    spare:
      at: [0, -2]
      picture: |
        ##
