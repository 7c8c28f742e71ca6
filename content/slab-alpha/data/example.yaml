ly: 3.5 m
lx: 3.0 m
Clx: 44.5
Cly: 37.7
Ctx: 44.5
Cty: 37.7
bar: 10 mm
distribution_bar: 8 mm
