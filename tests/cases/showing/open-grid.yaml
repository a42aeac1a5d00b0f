version: 2
algorithm: {script: stairs.lua}
initial: [[0, 0], [0, 3]]
