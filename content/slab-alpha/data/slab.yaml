h: 120 mm
cover: 20 mm
concrete: 24 kN/m3
qL: 2.5 kN/m2
method: alpha
slab_minimum: 0.0025      # terhadap b·h
max_spacing: 200 mm
spacing_step: 1 mm
