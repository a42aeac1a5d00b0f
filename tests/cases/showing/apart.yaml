version: 2
algorithm: {script: apart.lua}
scheduler: fsync
initial: [[0, 0], [7, 0]]
