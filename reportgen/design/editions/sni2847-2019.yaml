# A rule's `value` is calc language, over the names of the procedure that uses it; an author may
# override any. An edition that is `like` another takes its values and tables, but never its clauses.
name: SNI 2847:2019
rules:
  grade_factor: {value: "0.083", source: none}
  least_fc: {value: 17 MPa, clause: 19.2.1.1}
  most_fy: {value: 550 MPa, clause: 20.2.2.4}
  Es: {value: 200000 MPa, clause: 20.2.2.2}
  Ec_factor: {value: "4700", clause: 19.2.2.1}
  Ec_weight_factor: {value: "0.043", clause: 19.2.2.1}
  rupture_factor: {value: "0.62", clause: 19.2.3.1}
  beta_1: {value: "0.85 if fc <= 28 MPa else 0.65 if fc >= 55 MPa else 0.85 - 0.05*(fc[MPa] - 28)/7", clause: table 22.2.2.4.3}
  flexure: {clause: "22.2"}

  phi_flexure: {value: "0.9", clause: table 21.2.2}
  phi_sizing: {value: $phi_flexure, clause: table 21.2.2}
  phi_compression: {value: "0.65", clause: table 21.2.2}
  phi_shear: {value: "0.75", clause: table 21.2.1}
  yield_strain: {value: fy/E_s, clause: 21.2.2.1}
  phi_section:
    value: >-
      $phi_flexure if eps_t >= 0.005 else $phi_compression if eps_t <= eps_ty
      else $phi_compression + ($phi_flexure - $phi_compression)*(eps_t - eps_ty)/(0.005 - eps_ty)
    clause: table 21.2.2
  # The most steel with which a section is still tension-controlled.
  rho_max: {value: 0.85*beta_1*fc/fy*0.003/(0.003 + 0.005), clause: table 21.2.2}
  least_strain: {value: "0.004", clause: 9.3.3.1}
  beam_minimum: {value: "max(sqrt(fc[MPa])/4; 1.4)/fy[MPa]", clause: 9.6.1.2}
  minimum_waiver: {value: 4/3, clause: 9.6.1.3}
  least_cover: {value: 20 mm, clause: 20.6.1.3.1}
  bar_gap: {value: 25 mm, clause: 25.2.1}
  row_gap: {value: 25 mm, clause: 25.2.2}
  beam_depth: {clause: table 9.3.1.1}

  Vc_factor: {value: "0.17", clause: 22.5.5.1}
  most_root_fc: {value: "8.3", clause: 22.5.3.1}
  most_fyt: {value: 420 MPa, clause: 20.2.2.4}
  Vs_max_factor: {value: "0.66", clause: 22.5.1.2}
  stirrup_strength: {clause: 22.5.10.5.3}
  stirrup_minimum: {value: "max(0.062*sqrt(fc[MPa]); 0.35)", clause: 9.6.3.3}
  Vs_halving_factor: {value: "0.33", clause: table 9.7.6.2.2}

  slab_minimum: {value: "0.0020 if fy < 420 MPa else max(0.0018*420/fy[MPa]; 0.0014)", clause: 24.4.3.2}
  one_way_depth: {clause: table 7.3.1.1}
  one_way_moments: {clause: table 6.5.2}
  one_way_spacing: {value: min(3*h; 450 mm), clause: 7.7.2.3}
  two_way_spacing: {value: min(2*h; 450 mm), clause: 8.7.2.2}
  shrinkage_spacing: {value: min(5*h; 450 mm), clause: 24.4.3.3}
  distribution_share: {value: "0.2", source: none}
  thickness_fy_divisor: {value: "1400", clause: table 8.3.1.2}
  least_h_stiff: {value: 90 mm, clause: table 8.3.1.2}
  least_h: {value: 125 mm, clause: table 8.3.1.2}
  least_h_flat: {value: 125 mm, clause: 8.3.1.1}
  least_h_drop: {value: 100 mm, clause: 8.3.1.1}
  flat_depth: {clause: table 8.3.1.1}
  effective_inertia: {clause: 24.2.3.5}
  xi: {clause: 24.2.4.1}
  deflection_divisor: {value: "240", clause: table 24.2.2}

  squash_load: {clause: 22.4.2.2}
  axial_cap: {value: "0.80", clause: 22.4.2.1}
  column_least_ratio: {value: "0.01", clause: 10.6.1.1}
  column_most_ratio: {value: "0.08", clause: 10.6.1.1}
  column_gap: {value: max(40 mm; 1.5*D), clause: 25.2.3}
  tie_spacing: {value: min(16*D; 48*D_s; b; h), clause: 25.7.2.1}
  least_tie: {value: 10 mm if D <= 32 mm else 13 mm, clause: 25.7.2.2}
tables:
  by_strain: true
  # Span over least depth, at `reference_fy`.
  reference_fy: 420
  slab_divisors: {simple: 20, one end: 24, both ends: 28, cantilever: 10}
  beam_divisors: {simple: 16, one end: 18.5, both ends: 21, cantilever: 8}
  flat_divisors:
    at: [280, 420, 520]
    exterior: [33, 30, 28]
    interior: [36, 33, 31]
    exterior drop: [36, 33, 31]
    interior drop: [40, 36, 34]
  xi: {at: [3, 6, 12, 60], value: [1.0, 1.2, 1.4, 2.0]}
