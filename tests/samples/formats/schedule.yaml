statistics:
  cost: 1
  runtime: 0.1
schedule:
  agent0:
    - x: 0
      y: 0
      t: 0
    - x: 1
      y: 0
      t: 1
