"""How working is printed: each case is a kind of fault that calculation tools have had."""

import pytest

from reportgen import ReportError, Sheet

from support import last, printed

KNOWN = "k = 2 && a = 3 && b = 5 && c = 7 && "


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (KNOWN + "y = k*(a^2 + b)", "y = k (a^2 + b) = 2 × (3^2 + 5) = 28"),
        (KNOWN + "y = a - (b - c)", "y = a − (b − c) = 3 − (5 − 7) = 5"),
        (KNOWN + "y = (a + b)*c", "y = (a + b) c = (3 + 5) × 7 = 56"),
        ("Mu = 2 && Nu = 3 && Delta = Mu*Nu", "Δ = Mu Nu = 2 × 3 = 6"),
        ("y = 4/2/2", "y = (4/2)/2 = 1"),
        ("y = 4/(2/2)", "y = 4/(2/2) = 4"),
        ("y = 1/3 - 1/2", "y = 1/3 − 1/2 = −0,1667"),
        ("y = 3^-2", "y = 3^(−2) = 0,1111"),
        ("y = -3^2", "y = −3^2 = −9"),
        ("y = 2^3^2", "y = 2^3^2 = 512"),
        ("b = -3 && y = 5 - b", "y = 5 − b = 5 − (−3) = 8"),
        ("b = -3 && y = b^2", "y = b^2 = (−3)^2 = 9"),
        ("b = -3 && y = 2*b", "y = 2 b = 2 × (−3) = −6"),
        ("fc = 25 && b = 4 && y = 0.85*fc*b", "y = 0,85 fc b = 0,85 × 25 × 4 = 85"),
        ("rho = 1.4/420 && As = rho*1000 mm*125 mm", "0,003333 × 1000 × 125 = 416,7 mm²"),
        ("r = 0.00018 && y = 2*r", "= 0,00036"),
        ("y = 0.3 - 3*0.1", "y = 0,3 − 3 × 0,1 = 0"),
        ("y = ceil(1.1*100/10)", "= 11"),
        ("y = floor(0.3/0.1)", "= 3"),
        ("y = 2.675*1 | decimals: 2", "= 2,68"),
        ("y = 1.23456", "y = 1,23456"),
        ("y = 0.30 m", "y = 0,30 m"),
        ("d = 500 mm && d = d - 50 mm", "= 500 − 50 = 450 mm"),
        ("h = 15 cm && p = 20 mm && d = h - p -> mm", "= 150 − 20 = 130 mm"),
        ("Mn = 26.75 kNm && R = Mn/(300 mm*(250 mm)^2) -> MPa", "= (26,75 × 10^6)/(300 × 250^2) = 1,427 MPa"),
        ("M = 10 kN*2 m", "= 20 kNm"),
        ("M = 20 mm*10 N", "= 200 Nmm"),
        ("y = sqrt(400 mm2)", "= 20 mm"),
        ("fc = 0.025 GPa && y = sqrt(fc[MPa])", "y = √(fc) = √(25) = 5"),
        ("y = 1288 kg/m2 -> kN/m2", "= 1288 × 9,80665 × 10^(−3) = 12,63 kN/m²"),
        ("y = tan(30 deg)", "tan 30° = 0,5774"),
        ("y = 12345.67*1", "= 12\u202f346"),
        ("y = 1000*1", "= 1000"),
        ("y = 77885631*1", "= 77,89 × 10^6"),
        ("P = 2 MPa*500000 mm2 -> N -> kN", "= 1 × 10^6 N = 1000 kN"),
        ("x = 5 && y = 1 if x < 3 else 2*x", "Karena x = 5 ≥ 3, | y = 2 x = 2 × 5 = 10"),
        ("check 436.33 mm2 >= 436.4 mm2", "436,33 mm² < 436,4 mm²"),
        ("a = 1/3 && check a <= 0.33333", "a ≤ 0,33333 | 0,333333 > 0,33333"),
        ("a = 1/3 && y = 1/(a - 0.333)", "1/(0,3333333 − 0,333) = 3000"),
        ("y = interp(0.447; 0.4; 1.4; 0.5; 1.3)", "1,4 + (0,447 − 0,4)/(0,5 − 0,4) × (1,3 − 1,4) = 1,353"),
    ],
)
def test_working(lines, expected):
    assert printed(last(lines)).endswith(expected)


def test_gravity_is_the_projects():
    assert last("y = 1288 kg/m2 -> kN/m2", gravity=10).shown == "12.88"
    assert last("y = 1288 kgf/m2 -> kN/m2", gravity=10).shown == "12.63"


def test_kg_can_be_a_mass():
    assert last("F = 2 kg*3 m/s2 -> N", kg_is_mass=True).value == pytest.approx(6)


def test_binary_noise_flips_no_verdict():
    assert last("check 0.1 + 0.2 <= 0.3").passed
    assert not last("check 0.1 + 0.2 > 0.3").passed


def test_a_failed_check_never_shows_a_utilisation_of_one():
    assert float(last("check 436.33 mm2 >= 436.4 mm2").shown) > 1


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [("f'c", "f′c"), ("M_u^+", "Mu^+"), ("φM_n", "φMn"), ("N_pl,Rd", "Npl,Rd"), ("rho_min", "ρmin")],
)
def test_display_symbols_follow_the_name_into_formulas(symbol, expected):
    assert printed(last(f"x = 2 | symbol: {symbol} && y = x + 1")).startswith(f"y = {expected} + 1")


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("y = tan(30)", "radians"),
        ("Es = 200.000 MPa", "200000"),
        ("m = 3 && y = 2 m*m", "read as a unit"),
        ("y = interp(3; 0; 0; 1; 1)", "extrapolates"),
    ],
)
def test_warnings(lines, said):
    sheet = Sheet()
    sheet.run(lines.replace(" && ", "\n"))
    assert said in str(sheet.warnings[0])


def test_thousands_warn_in_english_too():
    sheet = Sheet(language="en")
    sheet.run("Es = 200.000 MPa")
    assert "200000" in str(sheet.warnings[0])


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("fc = 25 MPa && E = 4700*sqrt(fc) -> MPa", "(4700*sqrt(fc[MPa])) MPa"),
        ("fc = 25 && y = fc[MPa]", "`fc` has no unit"),
        ("b = 2 m && y = b[MPa]", "a length"),
        ("b = 2 m && y = (b) MPa", "must have no unit"),
        ("y = max(1,2)", "max(1; 2)"),
        ("y = max(1,5, 2)", "with `;`"),
        ("a = 0,5 && E = 23.500 MPa", "ambiguous"),
        ("E = 23.500 MPa && a = 0,5", "sheet:1"),
        ("y = 1.234.567", "thousands"),
        ("s = 2 && A = 3 && y = A*1000 mm/s", "(1000 mm)/s"),
        ("b = 2 m && F = 3 kN && y = b + F", "b = 2 m, F = 3 kN"),
        ("b = 2 m && check b < 3 kN", "cannot compare"),
        ("b = 2 m && check b < 3", "cannot compare"),
        ("fy = 400 && y = 2*fyy", "did you mean `fy`?"),
        ("x = 1 && y = 1 if x > 0 else nope", "`nope` is not defined"),
        ("x = 0 && y = x/x", "division by zero (with x = 0)"),
        ("x = -4 && y = sqrt(x)^2", "root of a negative"),
        ("x = -8 && y = x^(1/3)", "root of a negative"),
        ("y = ln(0)", "logarithm"),
        ("y = asin(2)", "no angle"),
        ("y = tan(90 deg)", "right angle"),
        ("y = 1e200*1e200", "too large"),
        ("y = 1e-200*1e-200", "too small"),
        ("y = 9^9^9", "exponent"),
        ("x = 2 && y = 3x", "multiplication is always written"),
        ("x = 2 && y = x(3)", "multiplication is always written"),
        ("y = cot(1 deg)", "1/tan"),
        ("y = tan^2(1 deg)", "tan(x)^2"),
        ("if 1 <= 2:", "no indented line below it"),
        ("y = 2 kN/m*3 m -> kNm", "kNm/m"),
        ("y = (1 + 2", "expected `)`"),
        ("y = 2 m -> kNn", "did you mean `kN`?"),
        ("pi = 3", "reserved"),
        ("y = 2 | digit: 3", "did you mean `digits`?"),
        ("y = 1 < 2", "check"),
        ("y = " + "(" * 200 + "1" + ")" * 200, "nested"),
        ("y = __import__('os')", "no meaning"),
    ],
)
def test_errors(lines, said):
    with pytest.raises(ReportError) as caught:
        last(lines)
    assert said in str(caught.value)


def test_a_mistake_is_reported_once_and_others_with_it():
    with pytest.raises(ReportError) as caught:
        last("a = 1/0 && b = a + 1 && c = zzz")
    assert [problem.source.line for problem in caught.value.problems] == [1, 3]
