algorithm:
  goal: explore
  scheduler: fsync
  axes: compass
  rules:
    - {see: ["?", "?R.", "?"], step: right}
