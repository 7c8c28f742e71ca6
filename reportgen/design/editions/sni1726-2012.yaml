name: SNI 1726:2012
like: sni1726-2019
rules:
  Fa: {clause: table 4}
  Fv: {clause: table 5}
  maximum_spectrum: {clause: "6.2"}
  design_share: {clause: "6.3"}
  spectrum: {clause: "6.4"}
  category: {clause: "6.5"}
  Ie: {clause: table 2}
  Ct: {clause: 7.8.2.1}
  period_exponent: {clause: 7.8.2.1}
  Cu: {clause: 7.8.2}
  response: {clause: 7.8.1.1}
  base_shear: {clause: 7.8.1}
  k: {clause: 7.8.3}
  distribution: {clause: 7.8.3}
tables:
  long_period: false
  Fa:
    at: [0.25, 0.5, 0.75, 1.0, 1.25]
    SA: [0.8, 0.8, 0.8, 0.8, 0.8]
    SB: [1.0, 1.0, 1.0, 1.0, 1.0]
    SC: [1.2, 1.2, 1.1, 1.0, 1.0]
    SD: [1.6, 1.4, 1.2, 1.1, 1.0]
    SE: [2.5, 1.7, 1.2, 0.9, 0.9]
  Fv:
    at: [0.1, 0.2, 0.3, 0.4, 0.5]
    SA: [0.8, 0.8, 0.8, 0.8, 0.8]
    SB: [1.0, 1.0, 1.0, 1.0, 1.0]
    SC: [1.7, 1.6, 1.5, 1.4, 1.3]
    SD: [2.4, 2.0, 1.8, 1.6, 1.5]
    SE: [3.5, 3.2, 2.8, 2.4, 2.4]
