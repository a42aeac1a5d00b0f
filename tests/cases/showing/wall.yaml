version: 3
algorithm: {script: stairs.lua}
room: [7, 5]
walls: [[3, 2], [3, 3]]
initial: [[0, 0]]
