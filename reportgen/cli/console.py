"""What the commands print: problems, progress and colour. All is plain unless a person is watching."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

from reportgen.base.errors import Problem

_MOST_PROBLEMS = 50
_STAGE_WIDTH = 60


def is_terminal(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("CI") and os.environ.get("TERM") != "dumb"


def has_colour(stream: TextIO) -> bool:
    understood = os.name != "nt" or "WT_SESSION" in os.environ or "TERM_PROGRAM" in os.environ
    return is_terminal(stream) and understood and not os.environ.get("NO_COLOR")


def report(problems: Iterable[Problem]) -> None:
    problems = list(problems)
    for problem in problems[:_MOST_PROBLEMS]:
        print(problem, file=sys.stderr)
    if len(problems) > _MOST_PROBLEMS:
        print(f"... and {len(problems) - _MOST_PROBLEMS} more", file=sys.stderr)


def print_utf8(text: str) -> None:
    """For output that a program reads, whatever the console's code page."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode())


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """One line on a terminal that says what is being made, and is gone at the end."""
    shown = is_terminal(sys.stderr)

    def show(stage: str) -> None:
        if shown:
            # The count stands at the end, so a long name is cut at its start.
            line = f"building {stage[-_STAGE_WIDTH:]} ..." if stage else ""
            print(f"\r{line:<{_STAGE_WIDTH + 13}}\r", end="", file=sys.stderr, flush=True)

    show("the project")
    try:
        yield show
    finally:
        show("")
