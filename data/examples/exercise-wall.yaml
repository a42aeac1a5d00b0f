version: 3
title: "Exercise 1: walk to the wall"
description: Teach the robot to walk to the far wall, and to stop there.
algorithm:
  name: walker
  goal: explore
  scheduler: fsync
  axes: compass
  check: start
  lights: {R: blue}
  rules: []
room: [6, 1]
initial: [[0, 0]]
