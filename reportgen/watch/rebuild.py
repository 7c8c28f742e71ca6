"""Build the HTML report again after each save, in this process, keeping the last good one."""

import gc
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pathlib import Path

from reportgen.base.errors import Problem, ReportError
from reportgen.document.compose import compose
from reportgen.document.project import Project, load_project
from reportgen.document.templating import CompiledChapters
from reportgen.figures.gallery import Gallery
from reportgen.render.html import render_html
from reportgen.render.templates import Job
from reportgen.watch.changes import saves

# In steps.
_LONG = 1000
# In seconds: the server and the browser get the processor to themselves for the page.
_DELIVERY = 0.3


@dataclass(frozen=True)
class State:
    """What the preview shows. `html` is the last good report, and empty until there is one."""

    html: str = ""
    errors: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()


def rebuilds(path: Path, allowed: Sequence[Path], own_templates: bool = True) -> Iterator[State]:
    """The first state, then each that differs from the one before. It ends only by an exception."""
    gallery, compiled, shown = Gallery(), CompiledChapters(), State()
    for _ in saves([path if path.is_dir() else path.parent, *allowed]):
        # Collecting garbage waits until the page is out; it would add a fifth to the build.
        gc.disable()
        try:
            for state in _build(
                partial(load_project, path, allowed, own_templates), gallery, compiled, shown
            ):
                if state != shown:
                    yield (shown := state)
        finally:
            gc.enable()
        # With every figure cached, the first edit to change one would otherwise wait for matplotlib.
        import_module("reportgen.figures.paint")
        gc.collect(0)


def _build(
    load: Callable[[], Project], gallery: Gallery, compiled: CompiledChapters, last: State
) -> Iterator[State]:
    """A long report comes twice: first its page, then also the data that traces its results."""
    try:
        composition = compose(load(), compiled=compiled)
        gallery.prepare(composition.document.pictures())

        def state(traced: bool) -> State:
            html = render_html(Job(composition, gallery), traced)
            return State(html.decode(), warnings=tuple(composition.warnings))

        if last.html and len(composition.steps) > _LONG:
            yield state(traced=False)
            time.sleep(_DELIVERY)
        yield state(traced=True)
    except ReportError as error:
        yield State(last.html, tuple(error.problems), tuple(error.warnings))
    except Exception as error:  # a fault of ours on half-typed input must not end the preview
        fix = "please report it; REPORTGEN_DEBUG=1 with `reportgen build` shows where"
        yield State(last.html, (Problem(f"reportgen failed unexpectedly: {error!r}", fix=fix),))
