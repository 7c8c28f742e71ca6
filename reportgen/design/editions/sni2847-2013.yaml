name: SNI 2847:2013
like: sni2847-2019
rules:
  least_fc: {clause: 5.1.1}
  most_fy: {clause: "9.4"}
  Es: {clause: 8.5.2}
  Ec_factor: {clause: 8.5.1}
  Ec_weight_factor: {clause: 8.5.1}
  rupture_factor: {clause: 9.5.2.3}
  beta_1: {value: "0.85 if fc <= 28 MPa else max(0.85 - 0.05*(fc[MPa] - 28)/7; 0.65)", clause: 10.2.7.3}
  flexure: {clause: "10.2"}
  phi_flexure: {clause: "9.3"}
  phi_sizing: {clause: "9.3"}
  phi_compression: {clause: "9.3"}
  phi_shear: {clause: "9.3"}
  yield_strain: {value: 0.002 if fy == 420 MPa else fy/E_s, clause: 10.3.3}
  phi_section: {clause: "9.3"}
  rho_max: {clause: 10.3.4}
  least_strain: {clause: 10.3.5}
  beam_minimum: {clause: 10.5.1}
  minimum_waiver: {clause: 10.5.3}
  least_cover: {clause: 7.7.1}
  bar_gap: {clause: 7.6.1}
  row_gap: {clause: 7.6.2}
  beam_depth: {clause: table 9.5(a)}
  Vc_factor: {clause: 11.2.1.1}
  most_root_fc: {clause: 11.1.2}
  most_fyt: {clause: 11.4.2}
  Vs_max_factor: {clause: 11.4.7.9}
  stirrup_strength: {clause: 11.4.7.2}
  stirrup_minimum: {clause: 11.4.6.3}
  Vs_halving_factor: {clause: 11.4.5}
  slab_minimum: {clause: 7.12.2.1}
  one_way_depth: {clause: table 9.5(a)}
  one_way_moments: {clause: 8.3.3}
  one_way_spacing: {clause: 7.6.5}
  two_way_spacing: {clause: 13.3.2}
  shrinkage_spacing: {clause: 7.12.2.2}
  thickness_fy_divisor: {clause: 9.5.3.3}
  least_h_stiff: {clause: 9.5.3.3}
  least_h: {clause: 9.5.3.3}
  least_h_flat: {clause: 9.5.3.2}
  least_h_drop: {clause: 9.5.3.2}
  flat_depth: {clause: table 9.5(c)}
  effective_inertia: {clause: 9.5.2.3}
  xi: {clause: 9.5.2.5}
  deflection_divisor: {clause: table 9.5(b)}
  squash_load: {clause: 10.3.6}
  axial_cap: {clause: 10.3.6}
  column_least_ratio: {clause: 10.9.1}
  column_most_ratio: {clause: 10.9.1}
  column_gap: {clause: 7.6.3}
  tie_spacing: {clause: 7.10.5.2}
  least_tie: {clause: 7.10.5.1}
