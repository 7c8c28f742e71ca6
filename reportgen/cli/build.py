"""`reportgen build`."""

import sys
from argparse import Namespace
from functools import partial

from reportgen.cli.console import progress, report
from reportgen.cli.status import exit_status


def run(arguments: Namespace) -> int:
    formats = [name.strip().lower() for name in arguments.formats.split(",") if name.strip()]
    with progress() as show:
        from reportgen.builder import make
        from reportgen.calc.record import entry
        from reportgen.document.project import load_project

        composition, warnings, files = make(
            partial(load_project, arguments.path, arguments.allow, not arguments.no_templates),
            arguments.output,
            formats,
            arguments.engine,
            arguments.fragments,
            show,
            arguments.trust_templates,
        )
    report(warnings)
    for path in files:
        if path.parent.name != "figures" or path.stem in ("report", "record"):
            print(f"wrote {path}")
    for step in (entry(step) for step in composition.steps if step.passed is False):
        what = "incomplete" if step.get("incomplete") else "check failed"
        print(f"{step['source']}: {what}: {step['id']} ({step['compared']})", file=sys.stderr)
    return exit_status(composition.passed, composition.outline, warnings, arguments.strict)
