bays_x: [4.65 m, 4.5 m, 4.5 m]
bays_y: [4.65 m, 3 m]
panels: ["A . .", ". B C"]     # titik: panel yang tidak ditinjau
