"""`reportgen data`."""

from argparse import Namespace

from reportgen.base.errors import Problems
from reportgen.cli.console import print_utf8, report
from reportgen.data import FileOptions
from reportgen.data.describe import describe


def run(arguments: Namespace) -> int:
    problems = Problems()
    text = describe(
        arguments.file, arguments.table, arguments.json, FileOptions(decimal=arguments.decimal), problems
    ).rstrip("\n")
    report(problems.warnings)
    if arguments.json:
        print_utf8(text + "\n")
    else:
        print(text)
    return 0
