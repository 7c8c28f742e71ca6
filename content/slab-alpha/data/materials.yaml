fc: 20 MPa
fy: 235 MPa
