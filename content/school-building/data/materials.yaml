fc: 18 MPa
fy: 240 MPa     # kecuali bila tabel balok menyebut nilai lain
fyt: 240 MPa
cover: 40 mm
