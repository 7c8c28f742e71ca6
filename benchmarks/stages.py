"""Where the time of a build goes, from samples of its main thread's stack. It needs a Unix timer."""

import gc
import json
import signal
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from traceback import walk_stack

from benchmarks.processes import cold

_INTERVAL = 0.004
_REST = "data, Jinja, layout and the rest"
# A sample belongs to the first of these whose function is on the stack.
_STAGES = {
    "imports": {"<module>"},
    "waiting for Typst": {"result"},
    "reading inputs, and seeking slips in them": {"_given", "audit"},
    "searching for bars and neutral axes": {
        "choose_beam_bars",
        "fewest_column_bars",
        "weakest_state",
        "root",
    },
    "the procedures' recorded lines": {"_member"},
    "writing `record.json`": {"write_record", "write_together"},
    "painting figures": {"prepare"},
    "the HTML": {"render_html"},
}


def measure(kind: str, project: Path, scratch: Path) -> dict[str, float]:
    """Each stage's share, of a `build` to PDF or of a rebuild in `watch`."""
    command = [sys.executable, "-m", __name__, kind, project, scratch / "profiled"]
    return json.loads(subprocess.check_output(command, env=cold(scratch / "profile-cache")).splitlines()[-1])


def _sampled(work: Callable[[], object]) -> dict[str, float]:
    counts = Counter[str]()

    def sample(_, frame) -> None:
        codes = [each.f_code for each, _ in walk_stack(frame)]
        names = {
            code.co_name
            for code in codes
            if code.co_filename.endswith(".py") and code.co_filename != __file__
        }
        counts[next((stage for stage, own in _STAGES.items() if own & names), _REST)] += 1

    signal.signal(signal.SIGALRM, sample)
    signal.setitimer(signal.ITIMER_REAL, _INTERVAL, _INTERVAL)
    with suppress(SystemExit):
        work()
    signal.setitimer(signal.ITIMER_REAL, 0)
    return {
        stage: count / counts.total() for stage, count in counts.most_common() if count > counts.total() / 200
    }


def _build(project: str, output: str) -> None:
    from reportgen.cli import run

    sys.argv[1:] = ["build", project, "-f", "pdf", "-o", output]
    run()


def _warm_rebuilds(project: str) -> Callable[[], object]:
    from reportgen.document.compose import compose
    from reportgen.document.project import load_project
    from reportgen.document.templating import CompiledChapters
    from reportgen.figures.gallery import Gallery
    from reportgen.render.html import render_html
    from reportgen.render.templates import Job

    gallery, compiled = Gallery(), CompiledChapters()

    def rebuild() -> None:
        composition = compose(load_project(Path(project), [], True), compiled=compiled)
        render_html(Job(composition, gallery), traced=False)

    gc.disable()
    rebuild()
    return lambda: [rebuild() for _ in range(5)]


def main(kind: str, project: str, output: str) -> None:
    work = _warm_rebuilds(project) if kind == "watch" else lambda: _build(project, output)
    print(json.dumps(_sampled(work)))


if __name__ == "__main__":
    main(*sys.argv[1:])
