version: 3
algorithm: {script: crowd.lua}
walls: [[-1, -1], [-1, 0], [-1, 1]]
initial: [[0, 0], [0, 0, RED], [0, 0, BLUE], [2, 0], [2, 0], [6, 0]]
