version: 2
title: "Meeting halfway"
algorithm: {script: "../scripts/halfway.lua"}
scheduler:
  policy: ssync
  seed: 1
initial: |
  #.........#
