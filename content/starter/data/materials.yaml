# Setiap nilai ditulis dengan satuannya. Di dalam bab, nilai ini bernama data.materials.fc.
fc: 25 MPa
fy: 420 MPa
fyt: 280 MPa
cover: 40 mm
