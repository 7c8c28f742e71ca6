"""`reportgen check`: the design checks as a table, as the record, or as JUnit XML."""

import sys
from argparse import Namespace
from typing import Any
from xml.etree import ElementTree

from reportgen.calc.record import dumps, scope_in
from reportgen.cli.console import has_colour, print_utf8, progress, report
from reportgen.document.compose import Composition, compose
from reportgen.document.placed import printable
from reportgen.document.project import load_project
from reportgen.staging import write_together


def run(arguments: Namespace) -> int:
    with progress() as show:
        composition = compose(load_project(arguments.path, arguments.allow, not arguments.no_templates), show)
    report(composition.warnings)
    checks = [step for step in composition.record["steps"] if step["kind"] == "check"]
    if arguments.junit:
        write_together(
            arguments.junit.parent, {arguments.junit.name: _junit(composition.project.name, checks)}
        )
    if arguments.json:
        print_utf8(dumps(composition.record))
    else:
        print(_table(composition, checks))
    return 0 if composition.passed else 1


def _table(composition: Composition, checks: list[dict[str, Any]]) -> str:
    words = composition.project.conventions.words
    rows = [[words(key) for key in ("verdict", "utilisation", "case", "check", "compared")]]
    for step in checks:
        ratio = "-" if step["value"] is None else f"{step['value']:.3f}"
        condition = f"{step['label']}: {step['name']}" if step["label"] else step["name"]
        numbers = (
            f"{step['compared']} {step['sides'][0]['unit']}".strip()
            if " and " not in step["compared"]
            else step["compared"]
        )
        rows.append(
            [
                printable(text)
                for text in (
                    words("passed" if step["passed"] else "failed"),
                    ratio,
                    scope_in(step["id"], step["name"]),
                    condition,
                    numbers,
                )
            ]
        )
    widths = [min(60, max(map(len, column))) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    if has_colour(sys.stdout):
        lines[1:] = [
            line if step["passed"] else f"\x1b[1;31m{line}\x1b[0m"
            for line, step in zip(lines[1:], checks, strict=True)
        ]
    failed = sum(not step["passed"] for step in checks)
    summary = words("checks_failed" if failed else "checks_passed", count=len(checks), failed=failed)
    return "\n".join([*lines, "", summary]) if checks else words("no_checks")


def _junit(name: str, checks: list[dict[str, Any]]) -> bytes:
    counts = {"tests": str(len(checks)), "failures": str(sum(not step["passed"] for step in checks))}
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts, name=name, errors="0")
    for step in checks:
        scope = printable(scope_in(step["id"], step["name"]))
        case = ElementTree.SubElement(suite, "testcase", classname=scope, name=printable(step["id"]))
        if not step["passed"]:
            failure = ElementTree.SubElement(
                case, "failure", message=printable(f"{step['label'] or step['name']}: {step['compared']}")
            )
            failure.text = step["source"]
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return xml + b"\n"
