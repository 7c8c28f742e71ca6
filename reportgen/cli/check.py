"""`reportgen check`: the design checks as a table, as the record, or as JUnit XML."""

import sys
from argparse import Namespace
from typing import Any
from xml.etree import ElementTree

from reportgen.calc.record import dumps, entry, scope_in
from reportgen.calc.step import check_verdict
from reportgen.cli.console import has_colour, print_utf8, progress, report
from reportgen.cli.status import exit_status, with_unchecked_demands
from reportgen.document.compose import Composition, compose
from reportgen.document.placed import printable
from reportgen.document.project import load_project
from reportgen.staging import write_together


def run(arguments: Namespace) -> int:
    with progress() as show:
        composition = compose(load_project(arguments.path, arguments.allow, not arguments.no_templates), show)
    report(composition.warnings)
    checks = [entry(step) for step in composition.steps if step.kind == "check"]
    if arguments.junit:
        xml = _junit(composition.project.name, checks, with_unchecked_demands(composition.outline))
        write_together(arguments.junit.parent, {arguments.junit.name: xml})
    if arguments.json:
        print_utf8(dumps(composition.record))
    else:
        print(_table(composition, checks))
    return exit_status(composition.passed, composition.outline, composition.warnings, arguments.strict)


def _verdict(check: dict[str, Any]) -> str:
    return check_verdict(check["passed"], check.get("incomplete", False))


def _table(composition: Composition, checks: list[dict[str, Any]]) -> str:
    words = composition.project.conventions.words
    rows = [[words(key) for key in ("verdict", "utilisation", "case", "check", "compared")]]
    for step in checks:
        ratio = "-" if step["value"] is None else f"{step['value']:.3f}"
        condition = f"{step['label']}: {step['name']}" if step["label"] else step["name"]
        numbers = (
            f"{step['compared']} {step['sides'][0]['unit']}".strip()
            if step["sides"] and " and " not in step["compared"]
            else step["compared"]
        )
        rows.append(
            [
                printable(text)
                for text in (
                    words(_verdict(step)),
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
    members = _members(composition.outline["members"])
    return "\n".join([*lines, "", *members, summary] if checks else [*members, words("no_checks")])


def _members(members: list[dict[str, Any]]) -> list[str]:
    """Those that have not simply passed."""
    lines = [
        printable(f"{member['scope']}: {member['said']}")
        for member in members
        if member["verdict"] != "passed" or member["unchecked"]
    ]
    return [*lines, ""] if lines else []


def _junit(name: str, checks: list[dict[str, Any]], members: list[dict[str, Any]]) -> bytes:
    """Each demand that one of the `members` leaves unchecked is a skipped test."""
    skipped = [
        (printable(member["scope"]), printable(what)) for member in members for what in member["unchecked"]
    ]
    counts = {
        "tests": str(len(checks) + len(skipped)),
        "failures": str(sum(not step["passed"] for step in checks)),
    }
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(
        root, "testsuite", counts, name=name, errors="0", skipped=str(len(skipped))
    )
    for step in checks:
        scope = printable(scope_in(step["id"], step["name"]))
        case = ElementTree.SubElement(suite, "testcase", classname=scope, name=printable(step["id"]))
        if not step["passed"]:
            failure = ElementTree.SubElement(
                case, "failure", message=printable(f"{step['label'] or step['name']}: {step['compared']}")
            )
            failure.set("type", _verdict(step))
            failure.text = step["source"]
    for scope, what in skipped:
        case = ElementTree.SubElement(suite, "testcase", classname=scope, name=f"{scope}/{what}")
        ElementTree.SubElement(case, "skipped", message=f"not checked: {what}")
    ElementTree.indent(root)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return xml + b"\n"
