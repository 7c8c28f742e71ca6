"""A sheet meets SymPy, Pint and PyLaTeX."""

import pint
import pylatex
import pytest
import sympy

from reportgen import ReportError, Sheet
from reportgen.base.units import ATOMS, MODEST

from support import last, needs, pdf_pages

Q = pint.Quantity
b, d, M_u, fc, x, y = sympy.symbols("b d M_u fc x y")
GIVEN = "b = 300 mm && d = 44 cm && M_u = 120 kNm && fc = 25 MPa && "


@pytest.mark.parametrize(
    ("line", "expression"),
    [
        ("z = M_u/(b*d^2) -> MPa", M_u / (b * d**2)),
        ("z = d - 40 mm", d - sympy.Rational(1, 25)),
        ("z = b if fc <= 28 MPa else d", sympy.Piecewise((b, fc <= 28_000_000), (d, True))),
        ("z = max(b; d)", sympy.Max(b, d)),
        ("check b < d <= 2*b", (b < d) & (d <= 2 * b)),
        ("x = solve(x^2 = b*d; x > 0)", sympy.Eq(x**2, b * d)),
        ("x, y = solve(x + y = d; x = b)", sympy.Tuple(sympy.Eq(x + y, d), sympy.Eq(x, b))),
        ("f(x) = M_u*x/d", M_u * x / d),
        ('z = "D16"', None),
    ],
)
def test_a_step_gives_its_formula(line, expression):
    assert last(GIVEN + line).expression == expression


@pytest.mark.parametrize(
    "line",
    [
        "z = (4700*sqrt(fc[MPa])) MPa",
        "S = 0.8 g && z = S/8*100 kN",
        "z = ceil(d/7) + floor(b; 70 mm) + round(d/3; 1)",
        "z = sin(30 deg)*d + atan2(b; d)[deg]*1 mm",
        "z = interp(b; 0 m; 1 kg; 1 m; 3 kg) -> kN",
        "f(x) = b*x && b = 1 m && z = f(b) + f(d)",
        "f(x) = M_u*x/d | brief && z = f(b) + maximum(f(x); x; 0 m; d)",
        "z = isolate(M_u = z*d)",
    ],
)
def test_the_substitutions_give_the_value(line):
    step = last(GIVEN + line)
    assert float(step.expression.subs(step.substitutions)) == pytest.approx(
        step.quantity.to_base_units().magnitude
    )


@pytest.mark.parametrize("unit", sorted({*ATOMS, *MODEST.values()} - {"rpm", "Rp"}))
def test_each_unit_is_the_size_that_pint_gives_it(unit):
    step = last(f"z = 3 {unit}", gravity=10)
    assert step.quantity.to_base_units().magnitude == pytest.approx(3 * step.unit.scale)
    usual = last(f"z = 3 {unit}")
    assert Sheet().given("z", usual.quantity) == usual


@pytest.mark.parametrize(
    ("quantity", "value", "unit"),
    [
        (Q(120, "kN*m"), 120, "kNm"),
        (Q(5, "kN").to_base_units(), 5000, "N"),
        (Q(2400, "kg/m**3"), 2400, "kg/m3"),
        (Q(2, "bar"), 200_000, "N/m2"),
        (pint.UnitRegistry().Quantity(1, "yard"), 0.9144, "m"),
        (0.85, 0.85, ""),
        ("300 mm", 300, "mm"),
    ],
)
def test_values_go_in(quantity, value, unit):
    step = Sheet().given("z", quantity)
    assert (step.value, step.unit.name) == (pytest.approx(value), unit)


def test_a_computed_quantity_keeps_its_digits_and_is_shown_rounded():
    step = Sheet().given("z", Q(1 / 3, "m"))
    assert (step.value, step.shown) == (1 / 3, "0.3333") and step > Q(300, "mm")


def test_money_and_own_units_come_out():
    assert last("z = 5000 Rp/m3").quantity.m_as("Rp/liter") == pytest.approx(5)
    assert last("z = 2 sak", units={"sak": "50 kg"}).quantity.m_as("kgf") == pytest.approx(100)


@pytest.mark.parametrize(
    ("name", "value"),
    [("z", Q(20, "degC")), ("z", Q(2, "ampere")), ("z", Q([1, 2], "m")), ("2z", 1), ("pi", 1)],
)
def test_what_cannot_go_in_is_an_error(name, value):
    with pytest.raises(ReportError):
        Sheet().given(name, value)


@needs("pdflatex")
def test_a_sheet_is_appended_to_a_pylatex_document(tmp_path):
    sheet = Sheet(language="en")
    sheet.run(GIVEN.replace(" && ", "\n") + "R = M_u/(b*d^2) -> MPa | number: eq:r_n  # 50% & $more_")
    sheet.run("check R <= 1 MPa | hidden\nsecret = 777 | hidden")
    document = pylatex.Document(lmodern=False, page_numbers=False, fontenc=None)
    with document.create(pylatex.Section("Mine")):
        document.append(sheet.to_pylatex())
    document.generate_pdf(str(tmp_path / "own"), compiler="pdflatex")
    (text,) = pdf_pages(tmp_path / "own.pdf")
    assert (
        all(part in text for part in ("Mine", "50% & $more", "2.066", "(1)", "NOT OK")) and "777" not in text
    )
