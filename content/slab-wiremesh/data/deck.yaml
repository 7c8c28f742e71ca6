rib: 70 mm
deck_width: 995 mm
deck_area: 1915.36 mm2
deck_modulus: 203000 MPa
concrete_weight: 2400 kg/m3
