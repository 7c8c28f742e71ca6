"""The procedures that a template calls as `sni.<name>(...)`."""

from collections.abc import Callable, Mapping
from typing import Any

from reportgen.base.errors import ReportError, Source, suggest
from reportgen.calc.ledger import Ledger
from reportgen.calc.running.calculation import Calculation
from reportgen.design import (
    beam,
    building,
    column,
    concrete,
    loads,
    seismic,
    slab,
    slab_products,
    slab_service,
    slab_strip,
    wind,
)
from reportgen.design.arguments import Arguments
from reportgen.design.call import Call
from reportgen.design.edition import factor_names
from reportgen.design.result import Result
from reportgen.design.unread import warn_of_unread
from reportgen.design.worksheet import Worksheet

# Each procedure, and the field whose edition it follows.
PROCEDURES: dict[str, tuple[Callable[[Worksheet], None], str]] = {
    "dead_load": (loads.dead_load, "loads"),
    "live_load": (loads.live_load, "loads"),
    "combinations": (loads.combinations, "loads"),
    "roof": (building.roof, "loads"),
    "ceiling": (building.ceiling, "loads"),
    "wall_load": (building.wall_load, "loads"),
    "stair": (building.stair, "loads"),
    "wind": (wind.wind, "loads"),
    "floor_plan": (building.floor_plan, "loads"),
    "frame": (building.frame, "loads"),
    "spectrum": (seismic.spectrum, "seismic"),
    "spectra": (seismic.spectra, "seismic"),
    "base_shear": (seismic.base_shear, "seismic"),
    "concrete": (concrete.properties, "concrete"),
    "slab": (slab.two_way, "concrete"),
    "one_way_slab": (slab.one_way, "concrete"),
    "strip": (slab.strip, "concrete"),
    "slab_thickness": (slab_service.thickness, "concrete"),
    "deflection": (slab_service.deflection, "concrete"),
    "alpha_method": (slab_strip.alpha_method, "concrete"),
    "wiremesh": (slab_products.wiremesh, "concrete"),
    "deck": (slab_products.deck, "concrete"),
    "beam": (beam.beam, "concrete"),
    "column": (column.column, "concrete"),
}
# A member's steps take its mark as their scope; other procedures add their own name to it.
_MEMBERS = ("slab", "strip", "one_way_slab", "beam", "column", "spectrum")


class Library:
    def __init__(
        self,
        ledger: Ledger,
        standards: Mapping[str, str],
        factors: Mapping[str, tuple[str, Source | None]],
        here: Callable[[], Source | None],
    ) -> None:
        self._ledger, self._standards, self._factors, self._here = ledger, standards, factors, here
        self._cited: dict[str, list[str]] = {}
        self.results: list[Result] = []
        # A call that stopped at a failed check has not asked for all its inputs.
        self._completed: list[tuple[Arguments, bool]] = []
        for name, (_, place) in factors.items():
            if name not in (known := factor_names()):
                ledger.problems.error(
                    f"`{name}` is not a factor of any edition",
                    place,
                    suggest(name, known, "see docs/standards.md"),
                )

    def standards_used(self) -> dict[str, list[str]]:
        return self._cited

    def procedures(self) -> Result:
        """As a `Result`, so that a mistyped name gets a suggestion."""
        return Result("sni", named={name: self._callable(name) for name in PROCEDURES})

    def _callable(self, name: str) -> Callable[..., Result]:
        def call(*sources: Any, **named: Any) -> Result:
            return self.run(name, *sources, **named)

        return call

    def run(self, procedure: str, /, *sources: Any, **named: Any) -> Result:
        work, field = PROCEDURES[procedure]
        self._ledger.charge(200)
        arguments = Arguments(sources, named, self._here())
        inherited = next(
            (
                source.name
                for source in sources
                if isinstance(source, Result) and procedure in ("wiremesh", "deflection")
            ),
            "",
        )
        mark = arguments.mark() or inherited
        if procedure == "spectrum" and not mark:
            mark = str(arguments.find("site") or "")
        scope = mark if mark and procedure in _MEMBERS else f"{mark}/{procedure}".lstrip("/")
        result = Result(mark)
        call = Call(
            procedure, mark, scope, self._ledger, arguments, self._standards, self._factors, self._cited
        )
        sheet = Worksheet(
            call,
            Calculation(self._ledger, scope, arguments.place),
            result,
            field,
            mark or self._ledger.conventions.words(f"procedure_{procedure}"),
        )
        try:
            call.read_edition(field)
            work(sheet)
            arguments.finish(self._ledger.problems, result.passed, procedure in _MEMBERS)
        except ReportError as error:
            raise error.at(arguments.place) from None
        self.results.append(result)
        if result.passed:
            self._completed.append((arguments, procedure in _MEMBERS))
        return result

    def finish(self) -> None:
        """Only after the last chapter is it known what nothing has read."""
        warn_of_unread(self._completed, self._ledger)
