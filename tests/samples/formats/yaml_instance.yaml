map:
  dimensions: [6, 3]
  obstacles:
    - [1, 1]
agents:
  - name: agent0
    start: [0, 0]
    goal: [5, 0]
