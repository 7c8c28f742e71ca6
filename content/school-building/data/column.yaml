b: 350 mm
h: 350 mm
bars: 12D19
ties: 2P10-150
eccentricities: [180 mm, 100 mm]
positive: tension     # seperti pada keluaran SAP2000
