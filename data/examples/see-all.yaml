version: 2
title: "Seeing each other"
algorithm: {script: "../scripts/see-all.lua"}
scheduler:
  policy: ssync
  seed: 1
initial: |
  #######
