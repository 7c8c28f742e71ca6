b: 350 mm
h: 350 mm
bars: 12D19
ties: 2P10-150
positive: tension     # seperti pada keluaran SAP2000
