version: 2
algorithm: weave
scheduler:
  policy: async
  seed: 1
initial: |
  ##
target: |
  #.#
schedule:
  steps: [{robot: 0, coins: [true]}, {robot: 1, axes: 5, coins: [false, false, true]}, 0, [1, 2]]
