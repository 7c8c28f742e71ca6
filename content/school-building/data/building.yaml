roof: {pitch: 30 deg, half_span: 5 m, bays: 2, overhang: 1 m, covering: 50 kg/m2}
ceiling:
  load: 18 kg/m2
  bays_x: [4 m, 4 m, 2 m]
  bays_y: [4.5 m, 4.5 m, 3 m]
wind:
  speed: 20 km/h
  exposure: B
  z: 12 m
  roof_height: 13.66 m
  Cp_roof_windward: 0.2
  Cp_roof_leeward: -0.6
  Cp_leeward: -0.3
wall: 250 kg/m2
stair: {run: 3 m, rise: 2 m, landing: 1.5 m, going: 28 cm, riser: 18 cm, concrete_weight: 2400 kg/m3}
seismic: {Ss: 1.221 g, S1: 0.447 g, risk: IV}
eccentricities: [180 mm, 100 mm]    # titik tambahan pada diagram interaksi kolom
storeys: [4 m, 4 m, 4 m]
