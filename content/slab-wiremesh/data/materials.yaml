fc: 25 MPa
fy: 420 MPa
fy_mesh: 500 MPa
