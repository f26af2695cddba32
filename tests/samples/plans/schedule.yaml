statistics: {cost: 5, makespan: 3}
schedule:
  first:
    - {x: 0, y: 0, t: 0}
    - {x: 1, y: 0, t: 1}
    - {x: 2, y: 0, t: 2}
    - {x: 3, y: 0, t: 3}
  second:
    - {x: 4, y: 0, t: 0}
    - {x: 4, y: 1, t: 1}
    - {x: 4, y: 2, t: 2}
