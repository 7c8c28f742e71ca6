name: SNI 1726:2019
rules:
  Fa: {clause: table 6}
  Fv: {clause: table 7}
  maximum_spectrum: {clause: "6.2"}
  design_share: {value: 2/3, clause: "6.3"}
  spectrum: {clause: "6.4"}
  category: {clause: "6.5"}
  Ie: {clause: table 4}
  Ct: {clause: 7.8.2.1}
  period_exponent: {clause: 7.8.2.1}
  Cu: {clause: 7.8.2}
  response: {clause: 7.8.1.1}
  base_shear: {clause: 7.8.1}
  k: {value: "1 if T <= 0.5 s else 2 if T >= 2.5 s else interp(T; 0.5 s; 1; 2.5 s; 2)", clause: 7.8.3}
  distribution: {clause: 7.8.3}
tables:
  long_period: true
  Fa:
    at: [0.25, 0.5, 0.75, 1.0, 1.25, 1.5]
    SA: [0.8, 0.8, 0.8, 0.8, 0.8, 0.8]
    SB: [0.9, 0.9, 0.9, 0.9, 0.9, 0.9]
    SC: [1.3, 1.3, 1.2, 1.2, 1.2, 1.2]
    SD: [1.6, 1.4, 1.2, 1.1, 1.0, 1.0]
    SE: [2.4, 1.7, 1.3, 1.1, 0.9, 0.8]
  Fv:
    at: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
    SA: [0.8, 0.8, 0.8, 0.8, 0.8, 0.8]
    SB: [0.8, 0.8, 0.8, 0.8, 0.8, 0.8]
    SC: [1.5, 1.5, 1.5, 1.5, 1.5, 1.4]
    SD: [2.4, 2.2, 2.0, 1.9, 1.8, 1.7]
    SE: [4.2, 3.3, 2.8, 2.4, 2.2, 2.0]
  Ie: {I: "1.0", II: "1.0", III: "1.25", IV: "1.5"}
  Cu: {at: [0.1, 0.15, 0.2, 0.3], value: [1.7, 1.6, 1.5, 1.4]}
  # Ct and the exponent x.
  systems:
    concrete moment frame: [0.0466, 0.9]
    steel moment frame: [0.0724, 0.8]
    eccentric braces: [0.0731, 0.75]
    other: [0.0488, 0.75]
  # Where categories B, C and D begin.
  categories: {S_DS: [0.167, 0.33, 0.50], S_D1: [0.067, 0.133, 0.20]}
