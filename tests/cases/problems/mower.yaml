version: 3
algorithm: {script: mower.lua}
room: [8, 6]
initial: [[2, 1, F], [3, 1, L]]
