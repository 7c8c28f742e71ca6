fc: 25 MPa
fy: 400 MPa
