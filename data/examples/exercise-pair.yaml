version: 3
title: "Exercise 2: side by side"
description: Two robots with a compass start in a 2×2 box. Bring them side by side in one row, from every such start.
algorithm:
  name: pair
  goal: form
  scheduler: fsync
  axes: compass
  sight: 2
  lights: {R: blue}
  rules: []
initial: [[0, 0], [1, 1]]
target: [[0, 0], [1, 0]]
