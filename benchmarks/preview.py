"""Seconds from saving an input to the frame that shows it, with `reportgen watch` open in Chromium."""

import re
import shutil
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

from benchmarks.processes import REPORTGEN, cold
from tests.support import chromium

# When the blocks in view have been painted, and when all the others are in place too.
_AWAIT_UPDATE = """() => {
  const time = (event) => new Promise((done, fail) => {
    document.addEventListener(event, () => done(Date.now()), { once: true });
    setTimeout(() => fail(new Error("the edit did not reach the page")), 60000);
  });
  window.times = Promise.all([time("reportgen:shown"), time("reportgen:updated")]);
}"""


def _stronger_concrete(text: str) -> str:
    return re.sub(r"(?m)^(\s*fc:\s*)(\d+)", lambda found: f"{found[1]}{int(found[2]) + 1}", text, count=1)


def _deeper_beam(text: str) -> str:
    header, first, *others = text.split("\n")
    separator = ";" if ";" in header else ","
    column = [name.partition("(")[0].strip() for name in header.split(separator)].index("h")
    cells = first.split(separator)
    cells[column] = str(int(cells[column]) + 10)
    return "\n".join([header, separator.join(cells), *others])


EDITS: dict[str, Callable[[str], str]] = {"materials.yaml": _stronger_concrete, "beams.csv": _deeper_beam}


def measure(example: Path, scratch: Path, runs: int) -> dict[str, list[list[float]]]:
    """Both times, for each edit. Every value is new, so that no figure of it is cached."""
    project = Path(shutil.copytree(example, scratch / "watched"))
    command = [*REPORTGEN, "watch", project, "--no-browser"]
    times: dict[str, list[list[float]]] = {name: [] for name in EDITS}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=cold(scratch / "cache")) as watch:
        try:
            address = re.search(r"http://\S+", watch.stdout.readline())[0]
            watch.stdout.readline()
            with chromium() as page:
                page.goto(address)
                page.wait_for_selector("html[data-preview] main")
                page.evaluate("scrollTo(0, document.body.scrollHeight / 2)")
                for name, edit in [*EDITS.items()] * runs:
                    path = project / "data" / name
                    text = edit(path.read_text(encoding="utf-8"))
                    # The data for tracing follows each page, and must not be taken for the next edit.
                    page.wait_for_timeout(3000)
                    page.evaluate(_AWAIT_UPDATE)
                    saved = time.time()
                    path.write_text(text, encoding="utf-8")
                    times[name].append([moment / 1000 - saved for moment in page.evaluate("window.times")])
        finally:
            watch.terminate()
    return times
