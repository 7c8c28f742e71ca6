"""A column's interaction diagram, from the lines of its file at many neutral axes."""

from itertools import pairwise
from typing import NamedTuple

from reportgen.calc.step import Step
from reportgen.figures.scene import Picture, Series, chart
from reportgen.library.concrete.neutral_axes import LEAST_TURN, Section
from reportgen.library.registry import helper
from reportgen.library.roots import zero_of
from reportgen.procedures.result import Result
from reportgen.procedures.running.filling import Filler
from reportgen.procedures.running.frame import Frame
from reportgen.procedures.running.run import Chosen
from reportgen.procedures.running.trials import Trials

# Neutral-axis depths, as shares of h, at which the diagram is drawn.
_DEPTHS = (1e-6, *(i / 40 for i in range(1, 27)), *(i / 10 for i in range(7, 14)), 1.5, 1.75, 2, 3, 6, 100)
# A layout on trial needs only brackets for its roots. Its curve can turn back only where phi changes.
_TRIAL_DEPTHS = (1e-6, 0.15, *(i / 40 for i in range(12, 24, 2)), 0.8, 1.2, 2, 100)
# The rows of bars that take the place of the frame's own.
Side = dict[str, Step]


class Point(NamedTuple):
    c: float
    axial: float
    moment: float
    phi: float


def _sides(frame: Frame) -> list[Side]:
    """The section as it is given, and upside down where the file has a part `turned`."""
    if not (turned := frame.part_named("turned")):
        return [{}]
    rows = range(1, int(frame["n_layers"]) + 1)
    return [{}, {name: turned[name] for i in rows for name in (f"A_{i}", f"D_{i}", f"d_{i}")}]


def _on(frame: Frame, side: Side) -> Frame:
    trial = frame.trial()
    trial.calculation.named.update(side)
    return trial


def _trials(frame: Frame, strengths: str) -> Trials:
    return Trials.of(frame, strengths, {"c": (frame.mm("c_b"), "mm")})


def _curve(frame: Frame, side: Side, strengths: str) -> list[Point]:
    # Each layout that is tried has a `c_b` of its own. It is kept too, so that its `id` is not used again.
    key = ("curve", id(frame["c_b"]), bool(side))
    if key not in frame.call.kept:
        trial, points = _on(frame, side).apart(), []
        trials = _trials(trial, strengths)
        tension_controlled = 3 / 8 * trial.mm(f"d_{int(frame['n_layers'])}")
        depths = (share * frame.mm("h") for share in (_TRIAL_DEPTHS if frame.is_trial else _DEPTHS))
        for depth in sorted({frame.mm("c_b"), tension_controlled, *depths}):
            state = trials.giving(trial, depth, ("P_n", "M_n", "phi"))
            points.append(Point(depth, state["P_n"].to("kN"), state["M_n"].to("kNm"), state["phi"].value))
        frame.call.kept[key] = points, frame["c_b"]
    curve: list[Point] = frame.call.kept[key][0]
    return curve


@helper
def weakest_state(frame: Frame, strengths: str) -> Chosen | None:
    """Of all neutral axes at which `phiP_n` is `P_u`, either way round, the one with the least `phiM_n`."""
    axial, found = frame["P_u"].to("kN"), []
    for side in _sides(frame):
        for a, b in pairwise(_curve(frame, side, strengths)):
            if (a.phi * a.axial - axial) * (b.phi * b.axial - axial) <= 0:
                trial = _on(frame, side)
                trials = _trials(trial, strengths)
                if depth := zero_of(trial, trials, "phiP_n - P_u", (a.c, b.c)):
                    strength = trials.giving(trial, depth, ("phiM_n",))["phiM_n"]
                    found.append((strength.value * strength.unit.scale, depth, side, trial, trials))
    if not found:
        return None
    _, depth, side, trial, trials = min(found, key=lambda state: state[0])
    frame.calculation.named.update(side)
    uses = [] if frame.is_trial else [*trial.depends_on(trials.uses(frame)), frame["P_u"]]
    return Chosen(depth, uses, frame.call.conventions.units.parse("mm"))


def _demands(frame: Frame, table: str, part: str) -> dict[str, Result]:
    """Those that were recorded."""
    named = (
        (i, name, frame.members.get(f"{part}_{i}"))
        for i, name in enumerate(frame.call.lists.get(table, ()), 1)
    )
    return {f"{i}/{name}": result for i, name, result in named if result is not None}


@helper
def show_governing(frame: Frame, table: str, part: str) -> None:
    """Prints the hidden part of the row that is worst off, and names it `governing`."""
    if frame.is_trial or not (parts := _demands(frame, table, part)):
        return
    key = max(parts, key=lambda key: (not parts[key].passed, parts[key].checks[-1].value or 0))
    governing = frame.result.named["governing"] = parts[key]
    assert frame.line
    name = frame.call.title_of(key.partition("/")[2])
    governing.shown, governing.title = True, Filler(frame).prose(frame.line.label, name=name)


@helper
def interaction_diagram(frame: Frame, strengths: str, table: str, part: str) -> Picture:
    """The nominal and design curves, with each demand."""
    return _diagram(frame, [_curve(frame, side, strengths) for side in _sides(frame)], table, part)


@helper
def section_diagram(frame: Frame, block: str, table: str, part: str) -> Picture:
    """The same, for a round column or a wall, which are worked bar by bar."""
    trial = frame.trial()
    if "is_round" in frame:
        trial.assume("theta", 0.0, "deg")
    section, depth = Section(trial, block), frame.mm("D_c" if "is_round" in frame else "l_w")
    states = ((share * depth, section.at(share * depth)) for share in (1e-4, *_DEPTHS[1:]))
    curve = [Point(c, state("P_n") / 1e3, state("M_n") / 1e3, state("phi")) for c, state in states]
    return _diagram(frame, [curve], table, part)


@helper
def moment_contour(frame: Frame, block: str) -> Picture:
    """The design strength in every direction at the governing demand's axial force, with that demand."""
    words, governing = frame.call.words, frame.result["governing"]
    section, contour = Section(frame, block, is_turned=True), []
    for angle in (LEAST_TURN, *range(3, 90, 3), 90 - LEAST_TURN):
        if (depth := section.depth_at("phiP_n", governing["P_u"].to("N"), angle)) is not None:
            state = section.at(depth, angle)
            contour.append((state("phi") * state("M_nx") / 1e3, state("phi") * state("M_ny") / 1e3))
    demand = [(governing["M_x"].to("kNm"), governing["M_y"].to("kNm"))]
    series = [
        Series(contour, words("design")),
        Series(demand, words("demands_inside"), "o"),
        Series([(0, 0)]),
    ]
    return chart(series, "Mx (kNm)", "My (kNm)", frame.call.conventions.numbers, (290, 270))


def _diagram(frame: Frame, curves: list[list[Point]], table: str, part: str) -> Picture:
    words, cap = frame.call.words, frame["phiP_n_max"].to("kN")
    nominal: list[tuple[float, float]] = []
    design: list[tuple[float, float]] = []
    for curve, sign in zip(curves, (1, -1), strict=False):
        capped = []
        for a, b in pairwise([(p.phi * p.moment, p.phi * p.axial) for p in curve]):
            capped += [a] if a[1] <= cap else []
            if a[1] <= cap < b[1]:
                capped += [(a[0] + (b[0] - a[0]) * (cap - a[1]) / (b[1] - a[1]), cap), (0.0, cap)]
        nominal += [(sign * p.moment, p.axial) for p in curve][::sign]
        design += [(sign * moment, axial) for moment, axial in capped][::sign]
    series = [Series(nominal, words("nominal")), Series(design or [(0, cap)], words("design"))]
    for passed, label, marker in ((True, "demands_inside", "o"), (False, "demands_outside", "X")):
        demands = [each for each in _demands(frame, table, part).values() if each.passed is passed]
        if points := [
            (each["M_x" if "M_x" in each else "M_u"].to("kNm"), each["P_u"].to("kN")) for each in demands
        ]:
            series.append(Series(points, words(label), marker))
    return chart(series, "M (kNm)", "P (kN)", frame.call.conventions.numbers, (340, 290))
