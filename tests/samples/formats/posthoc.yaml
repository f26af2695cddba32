version: 1.4.0
events:
  - type: source
    id: 7
    pId:
    x: 0
    y: 0
  - {type: expanding, id: 7, x: 0, y: 0, g: 0, f: 2}
  - {type: generating, id: 8, pId: 7, x: 1, y: 0, g: 1, f: 2}
