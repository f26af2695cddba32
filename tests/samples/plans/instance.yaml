map:
  dimensions: [5, 3]
  obstacles:
    - !!python/tuple [1, 1]
agents:
  - name: first
    start: [0, 0]
    potentialGoals: &both [[3, 0], [4, 2]]
  - name: second
    start: [4, 0]
    potentialGoals: *both
