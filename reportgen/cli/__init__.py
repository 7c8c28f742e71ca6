"""The `reportgen` command. Each subcommand is the `run` of the module that has its name."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from importlib import import_module

from reportgen.calc.evaluation.translator import on_another_core
from reportgen.cli.arguments import make_parser

BAD_INPUT = 2
INTERRUPTED = 130
_NEVER = 10**9


def main(argv: Sequence[str] | None = None) -> int:
    arguments = make_parser().parse_args(argv)
    from reportgen.base.errors import ReportError

    try:
        status: int = import_module(f"reportgen.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except ReportError as error:
        from reportgen.cli.console import report

        report([*error.problems, *error.warnings])
        return BAD_INPUT
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has had enough; Python must not flush to it again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        if os.environ.get("REPORTGEN_DEBUG"):
            raise
        print(
            f"reportgen failed unexpectedly: {error!r}\n  fix: please "
            "report it; REPORTGEN_DEBUG=1 shows where",
            file=sys.stderr,
        )
        return BAD_INPUT
    return status


def _collect_only_the_young() -> None:
    """A build makes many small objects that last, and little garbage, which is dear to look for.

    A small build never looks. A large one looks at each later object once, while that is still in the cache.
    """

    def begin(phase: str, _: object) -> None:
        gc.freeze()
        gc.set_threshold(5000, _NEVER, _NEVER)
        gc.callbacks.remove(begin)

    gc.set_threshold(500_000)
    gc.callbacks.append(begin)


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    if sys.argv[1:2] == ["watch"]:
        gc.set_threshold(200_000, 20, 20)
    else:
        _collect_only_the_young()
    with on_another_core() if sys.argv[1:2] in (["build"], ["check"]) else nullcontext():
        status = main()
    gc.freeze()
    sys.exit(status)
