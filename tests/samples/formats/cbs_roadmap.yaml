roadmap:
  undirected: false
  allow_wait_actions: true
  vertices:
    Gate: [0, 0]
    Yard: [3, 0]
    Dock: [3, 4]
  edges:
    - [Gate, Yard]
    - [Yard, Gate]
    - [Yard, Dock]
    - [Dock, Gate]
agents:
  - {name: first, start: Gate, goal: Dock}
