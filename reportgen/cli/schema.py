"""`reportgen schema`."""

import json
from argparse import Namespace

from reportgen.cli.console import print_utf8
from reportgen.document.config import json_schema


def run(arguments: Namespace) -> int:
    print_utf8(json.dumps(json_schema(), indent=2) + "\n")
    return 0
