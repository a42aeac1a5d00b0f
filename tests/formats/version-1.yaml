version: 1
title: "Every field: “quotes”, <markup> & a\ttab"
description: "Two\nlines"
algorithm: oblivious
scheduler:
  policy: async-stale
  seed: 18446744073709551615
initial: [[-1000000, -7], [0, 0], [1000000, 3]]
target:
  at: [-2, 5]
  picture: |
    #..
    .##
schedule:
  steps: [2, 2, [0, 5]]
  loop: [1, 0]
