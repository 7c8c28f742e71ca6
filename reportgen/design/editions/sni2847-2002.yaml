# Only the two clause numbers that theses agree on are cited; every other step names the edition alone.
name: SNI 2847:2002
like: sni2847-2019
rules:
  rupture_factor: {value: "0.7"}
  beta_1: {value: "0.85 if fc <= 30 MPa else max(0.85 - 0.05*(fc[MPa] - 30)/7; 0.65)", clause: 12.2.7.3}
  phi_flexure: {value: "0.8"}
  phi_section:
    value: >-
      $phi_flexure if P_n <= 0 else $phi_compression if $phi_compression*P_n >= P_lim
      else $phi_flexure/(1 + ($phi_flexure - $phi_compression)*P_n/P_lim)
  rho_max: {value: 0.75*rho_b, clause: 12.3.3}
  Vc_factor: {value: 1/6}
  most_root_fc: {value: 25/3}
  most_fyt: {value: 400 MPa}
  Vs_max_factor: {value: 2/3}
  stirrup_minimum: {value: "max(sqrt(fc[MPa])/16; 1/3)"}
  Vs_halving_factor: {value: 1/3}
  slab_minimum: {value: "0.0020 if fy < 400 MPa else max(0.0018*400/fy[MPa]; 0.0014)"}
  one_way_spacing: {value: min(3*h; 500 mm)}
  two_way_spacing: {value: 2*h}
  thickness_fy_divisor: {value: "1500"}
  least_h: {value: 120 mm}
  least_h_flat: {value: 120 mm}
tables:
  by_strain: false
  reference_fy: 400
  flat_divisors:
    at: [300, 400, 500]
    exterior: [33, 30, 28]
    interior: [36, 33, 31]
    exterior drop: [36, 33, 31]
    interior drop: [40, 36, 34]
