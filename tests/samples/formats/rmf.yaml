name: yard
levels:
  Ground:
    measurements:
      - [0, 1, {distance: [3, 3.0]}]
    vertices:
      - [100.0, 500.0, 0, Gate, {spawn_robot_name: [1, cart]}]
      - [400.0, 500.0, 0, Yard]
      - [400.0, 100.0, 0, Dock]
    lanes:
      - [0, 1, {bidirectional: [4, true]}]
      - [1, 2, {bidirectional: [4, false]}]
      - [2, 0, {mutex: [1, ""]}]
