name: SNI 1727:2020
rules:
  dead_only_factor: {value: "1.4", clause: 2.3.1}
  dead_factor: {value: "1.2", clause: 2.3.1}
  live_factor: {value: "1.6", clause: 2.3.1}
  combination: {clause: 2.3.1}
  seismic_combination: {clause: 2.3.6}
  live_load: {clause: table 4.3-1}
  catalogue: {source: PPPURG 1987}
  rain: {value: "(min(20; max(0; 40 - 0.8*alpha[deg]))) kg/m2", source: PPPURG 1987}
  Kz: {value: "2.01*(max(z; 4.6 m)/z_g)^(2/alpha)", clause: 26.10.1}
  Kh: {value: "2.01*(max(h; 4.6 m)/z_g)^(2/alpha)", clause: 26.10.1}
  exposure: {clause: table 26.11-1}
  Kd: {value: "0.85", clause: "26.6"}
  Kzt: {value: "1", clause: "26.8"}
  Ke: {value: "1", clause: "26.9"}
  G: {value: "0.85", clause: "26.11"}
  GCpi: {value: "0.18", clause: "26.13"}
  velocity_pressure: {clause: 26.10.2}
  wind_pressure: {clause: 27.3.1}
  Cp_windward: {value: "0.8", clause: 27.3.1}
  Cp_leeward: {value: "-0.5", clause: 27.3.1}
  Cp_side: {value: "-0.7", clause: 27.3.1}
  least_wall_wind: {value: 770 N/m2, clause: 27.1.5}
  least_roof_wind: {value: 380 N/m2, clause: 27.1.5}
tables:
  # alpha and the gradient height.
  exposures: {B: [7.0, 365.76 m], C: [9.5, 274.32 m], D: [11.5, 213.36 m]}
  live:
    dwelling: 1.92 kN/m2
    classroom: 1.92 kN/m2
    office: 2.40 kN/m2
    laboratory: 2.87 kN/m2
    corridor: 3.83 kN/m2
    lobby: 4.79 kN/m2
    stairs: 4.79 kN/m2
    library: 7.18 kN/m2
    light storage: 6.00 kN/m2
    heavy storage: 11.97 kN/m2
    parking: 1.92 kN/m2
    roof: 0.96 kN/m2
  materials:
    steel: 7850 kg/m3
    plain concrete: 2200 kg/m3
    reinforced concrete: 2400 kg/m3
    timber: 1000 kg/m3
    sand: 1600 kg/m3
    brickwork: 1700 kg/m3
    mortar: 2100 kg/m3
    floor tile: 2400 kg/m3
    half-brick wall: 250 kg/m2
    ceiling: 11 kg/m2
    hangers: 7 kg/m2
    roof tiles: 50 kg/m2
