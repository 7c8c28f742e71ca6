bays_x: [6 m, 6 m]
bays_y: [4 m, 4 m]
panels: ["S1 S1", "S1 S1"]
storeys: [4 m, 3.5 m, 3.5 m]
site: {site: SD, Ss: 0.75 g, S1: 0.3 g, TL: 8 s, risk: II}
system: {system: concrete moment frame, R: 8}
slab: {lx: 4 m, ly: 6 m, h: 130 mm, cover: 20 mm, bar: 10 mm, edges: 3, beam_width: 300 mm}
