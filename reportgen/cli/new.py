"""`reportgen new`."""

import re
from argparse import Namespace

from reportgen.starter import SCHEMA_FILE, start_project


def run(arguments: Namespace) -> int:
    names = start_project(arguments.folder, arguments.example)
    folder = str(arguments.folder)
    # Double quotes are the ones that cmd, PowerShell and sh all understand.
    typed = folder if re.fullmatch(r"[\w./\\:-]+", folder) else f'"{folder}"'
    print(f"made {folder} from the example `{arguments.example}`:")
    print(*(f"  {name}" for name in names if name != SCHEMA_FILE), sep="\n")
    print("\nnext, edit those files, and:")
    print(f"  reportgen watch {typed}    see the report in a browser while you edit")
    print(f"  reportgen build {typed}    write the PDF and the other formats")
    return 0
