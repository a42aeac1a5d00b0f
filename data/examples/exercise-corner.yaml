version: 3
title: "Exercise 3: mend the mower"
description: This mower has no rule for one kind of corner. Add it, so that every room is mown.
algorithm:
  name: mower
  goal: patrol
  scheduler: fsync
  axes: chirality
  lights: {F: grey, L: red, R: blue, T: yellow}
  sets: {X: LRT, Y: LR}
  rules:
    - {see: ["?", "?FX", "?"], step: right, why: It follows the leader.}
    - {see: ["?", "FY.", "?"], step: right, why: The way ahead is free.}
    - {see: [".", "FLW", "?"], step: up, light: T, why: The lane ends. It turns left.}
    - {see: ["?", "FRW", "."], step: down, light: T, why: The lane ends. It turns right.}
    - {see: ["?", "FT?", "W"], step: up, light: R, why: It starts the next lane.}
    - {see: ["W", "FT?", "?"], step: down, light: L, why: It starts the next lane.}
    - {see: ["W", "FLW", "?"], step: down, light: R, why: The last lane ends. It mows across.}
room: [8, 6]
initial: [[2, 1, F], [3, 1, L]]
