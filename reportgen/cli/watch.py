"""`reportgen watch`."""

import sys
import threading
import webbrowser
from argparse import Namespace
from contextlib import suppress

from reportgen.cli.console import report
from reportgen.document.project import locate
from reportgen.watch.rebuild import rebuilds
from reportgen.watch.server import serve


def run(arguments: Namespace) -> int:
    path = locate(arguments.path).absolute()
    # Ctrl+C is how a preview is meant to end.
    with suppress(KeyboardInterrupt), serve(arguments.port) as server:
        print(f"preview at {server.address} (Ctrl+C stops it)", flush=True)
        if not arguments.no_browser:
            # With some browsers, `open` returns only when they are closed.
            threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
        for state in rebuilds(path, arguments.allow, not arguments.no_templates):
            server.publish(state)
            report([*state.errors, *state.warnings])
            sys.stderr.flush()
            print("not updated; waiting for a fix" if state.errors else "up to date", flush=True)
    return 0
