concrete: 2400 kg/m3
live: 400 kg/m2
