"""Lines that are legal and almost surely wrong, beside the correct lines that look most like them."""

import pytest

from reportgen import Sheet

BEAM = (
    "M = 120 kNm && V = 80 kN && b = 300 mm && d = 440 mm && L = 6 m && w = 10 kN/m && A = 800 mm2 && "
    "fy = 420 MPa && fc = 25 MPa && E = 200000 MPa && I = 2e9 mm4 && "
)


def warnings(lines):
    sheet = Sheet(language="en")
    sheet.run((BEAM + lines).replace(" && ", "\n"))
    return [f"{problem.message}; {problem.fix}" for problem in sheet.warnings]


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("y = 10 kN/m*6 m**2/8", "`(6 m)^2` for that, or `6 m2`"),
        ("y = 2*400 mm^(2)", "400 mm2"),
        ("rho = 1.8 g/cm3", "gram/cm3"),
        ("x = 250 g", "`250 gram`"),
        ("W_s = 2.5 g", "gravity"),
        ("f = 2 Hz && omega = 2*pi*f", "-> rad/s"),
        ("T = 2 s && omega = 2*pi/T && check omega >= 3 Hz", "circular frequency"),
        ("m_1 = V/(1 g) && f = sqrt(w/m_1) -> Hz", "2π"),
        ("omega = 12 rad/s && n = omega[Hz]", "2π"),
        ("omega = 3 rad/s && r = omega/(2 Hz)", "2*pi"),
        ("omega = 3 rad/s && T = 1/omega -> s", "2*pi/omega"),
        ("y = M*10^6/(0.9*b*d^2) -> MPa", "(`10^6`)"),
        ("y = M*1000000/(0.9*b*d^2)", "(`1000000`)"),
        ("y = A*fy*d/10^6 -> kNm", "(`10^6`)"),
        ("y = A*fy*d*1e-6", "(`1e-6`)"),
        ("y = A*fy/1000", "(`1000`)"),
        ("y = 0.001*A*fy -> kN", "(`0.001`)"),
        ("y = 1000*V/A -> MPa", "(`1000`)"),
        ("y = 5*w*(L*1000)^4/(384*E*I) -> mm", "(`1000`)"),
        ("y = 24 kN/m3*b/1000*d/1000 -> kN/m", "(`1000`)"),
        ("y = A/(b*d)*100 -> %", "(`100`)"),
        ("rho = 1.2% && y = rho/100*b*d", "(`100`)"),
        ("check V*1000 <= A*fy", "(`1000`)"),
        ("q = 400 kg/m2 && y = q/100 -> kN/m2", "(`100`)"),
        ("S = 0.8 g && y = S*9.81 -> m/s2", "(`9.81`)"),
        ("v = 60 km/h && y = v/3.6 -> m/s", "(`3.6`)"),
        ("i = 100 mm/jam && y = 0.00278*0.7*i*20 ha -> m3/s", "`0.7*i*20 ha`"),
        ("c_v = 0.002 cm2/s && y = 0.848*L^2/c_v/(60*60*24*365) -> tahun", "`0.848*L^2/c_v`"),
        ("y = b/(2*L)*180/pi -> deg", "`b/(2*L)`"),
        ("a = 7 deg && y = a*pi*L/90 -> m", "`a*pi*L/(90 deg)`"),
        ("i = 5% && y = ((1 + 0.01*i)^20 - 1)/(0.01*i)", "`((1 + i)^20 - 1)/(i)`"),
        ("LL = 55% && y = 0.009*(LL - 10)", "LL[%]"),
        ("rho = A/(b*d)*100% && check rho <= 8", "`8%`"),
        ("y = 0.25*pi*16 mm^2", "`(16 mm)^2`"),
        ("y = 1/12*300 mm*500 mm^3", "`(500 mm)^3`"),
        ("y = w*6 m²/8", "`(6 m)^2`"),
        ("phi = 30 deg && y = phi*M", "is an angle"),
        ("delta = -32 mm && check delta <= L/240", "abs(delta)"),
        ('site = "SD" && y = 1 if site == "sd" else 2', "letter case"),
        ("x = 2 m && M_x = V*x && y = integrate(M_x; x; 0; L)", "`M_x(x) = ...`"),
        ("y = 1.4/fy", "`1.4/fy[MPa]`"),
        ("y = A*fy/0.85*fc*b", "`a/(b*c)`"),
        ("y = M/0.9*b*d^2", "brackets"),
        ("y = 100 kg*9.81 m/s2", "weights already"),
        ("S = 80.8 && check S >= 90%", "`80.8%`"),
        ("rho = A/(b*d)*100 && check rho >= 1%", "-> %"),
        ("rho = 1.2% && check rho <= 8", "`8%`"),
        ("w_n = 45 && k = 1 if w_n > 50% else 2", "`45%`"),
        ("M_u = -150 kNm && check M_u <= M", "abs(M_u)"),
        ("V_u = -150 kN && check V >= 1.1*V_u", "abs(V_u)"),
        ("M_u = -w*L^2/12 && check M_u/M <= 1", "abs(M_u)"),
        ("M_D = -90 kNm && M_u = 1.2*M_D + 1.6*10 kNm && check M_u <= M", "abs(M_u)"),
        ("M_u = -150 kNm && check 10 kN/V + M_u/M <= 1", "abs(M_u)"),
        ("M_u = -150 kNm && A_req = M_u/(fy*d) && check A >= A_req", "abs(M_u)"),
        ("y = 1/2 m", "(1/2) m"),
        ("y = 10*6^2/8 kNm", "(10*6^2/8) kNm"),
        ("y = b*3/4 in", "(3/4) in"),
        ("s = 200 mm && n = 1000 mm/s", "(1000 mm)/s"),
        ("h = 500 mm && z = 0.9 h", "`0.9*h`"),
        ("Mn = 100 kNm && y = 0.9 Mn", "`0.9*Mn`"),
        ("f(s) = 1000 mm/s", "(1000 mm)/s"),
        (r"y = 1 | symbol: \barr{x}", "plain letters"),
        ("y = tan(30)", "tan(30 deg)"),
    ],
)
def test_a_slip_gets_one_warning_with_its_fix(lines, said):
    (warning,) = warnings(lines)
    assert said in warning


@pytest.mark.parametrize(
    "lines",
    [
        "y = L/1000 && z = d/1000 && u = d/10 && v = L/1000 -> mm && check 1 mm <= d/1000",
        "y = 0.1*fc*b*d -> kN && z = 0.01*b*d -> cm2 && u = 1000*fc && v = 0.001*E",
        "y = 0.001*500 kg/m2*L^2*25 -> kNm/m && q = 5 kN/m2 && z = q*L^2*25/1000 -> kNm/m",
        "y = 312.5*10^6*1 mm4 && z = 2*10^3*1 kN -> N && u = V*1000 -> kN",
        "y = M[kNm]*10^6/(b[mm]*d[mm]^2) && z = A/(b*d)*100 && u = 12*10^-6*30*L -> mm",
        "a = 30 && y = sin(a*pi/180) && z = L/360 && u = L/180 && v = w*L^2/24 && x = w*L^2/10",
        "a = 30 deg && y = pi*L*a/(180 deg)",
        "y = L^3/(3*E*I) && z = 1/E && u = V^2 + V^2 && v = E*I && x = M*M*L/3 && k = 4*E*I/L -> kNm/rad",
        "y = V/(1 g) && z = 2*1 g*L && u = 0.5 m3/s*L && v = 0.002 cm2/s*2 && x = 1.4/fy -> mm2/N",
        "y = 1/(2 s) -> Hz && z = 1/2 s -> Hz && u = L/200 mm && v = E/1 GPa && x = (1/2) m",
        "rho = 0.012 && check rho <= 2.5% && check rho >= 0.18% && SF = 2.3 && check SF >= 150%",
        "r = 0.15% && check r <= 0.025 && check V/(1 kN) >= 100% && check 95% >= 0.9",
        "P = -450 kN && check P <= 0 && check abs(P) <= 500 kN && check -500 kN <= P <= V",
        "M_u = -50 kNm && check M_u <= M and M_u >= -M && check M_u >= -M && check -M_u <= M",
        "V_s = V/0.75 - 200 kN && check V_s <= V && f = -V/A + 1 MPa && check f <= fc",
        "y = w*L^2/10 -> tonm && z = 0.001*500 kg/m*L^2*25 -> tm && S = 2 cm && check S <= d/10",
        "y = 4*(b^3/(E*I))^2*I*b^2/I && z = 5 kN/m2*6 m^2 && u = 2*400 mm^2*fy && v = 1 ft*(6 in)^3/12",
        "i = 5% && y = (1 + i)^20 && a = 30 deg && z = V*sin(a) && u = L*a -> m",
        "z_0 = -3 m && check z_0 <= L",
        "S_s = 1.5 g && m_1 = 2 kg && a_max = 0.4 g",
        "f = 0.18*sqrt(1 g/(5 mm)) -> Hz && check f >= 3 Hz && f_1 = pi/2*sqrt(E*I*1 g/(w*L^4)) -> Hz",
        "omega = 12 rad/s && f = omega/(2*pi) && check f >= 1 Hz && check omega <= 2*pi*3 Hz",
        "m = 19.8 && s = 200 mm && N = 20 && l = 6 m && T = 0.5 s && P = 100 N && v = 20 m/s && q = 5 kN/m",
    ],
)
def test_correct_lines_stay_quiet(lines):
    assert warnings(lines) == []
