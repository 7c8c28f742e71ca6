"""Serve the report at `/` and its next state at `/updates`, on loopback. No request reads a file."""

import json
import os
import re
import socketserver
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from typing import Any

from reportgen.base.errors import ReportError
from reportgen.base.resources import shipped
from reportgen.watch.rebuild import State

_LOOPBACK = "127.0.0.1"
# Any other name means that a web site has pointed its own at this machine, to read the report.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]+)?", re.I)
_LONGEST_WAIT_S = 25
# The report's own policy forbids every connection. The preview has this one in its place.
_REPORT_POLICY = re.compile(r"""<meta\s[^>]*http-equiv=["']?Content-Security-Policy[^>]*>""", re.I)
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; img-src data:; font-src data:; "
    "style-src 'unsafe-inline'; script-src 'unsafe-inline'; connect-src 'self'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True
    # On Windows this option would let two programs share the port.
    allow_reuse_address = os.name != "nt"

    def __init__(self, port: int) -> None:
        super().__init__((_LOOPBACK, port), _Handler)
        self.address = f"http://{_LOOPBACK}:{self.server_address[1]}/"
        self._waiting, self._script, self._panel = (
            (shipped("templates") / "watch" / name).read_text(encoding="utf-8")
            for name in ("waiting.html", "preview.js", "panel.html")
        )
        self._published = threading.Condition()
        self.publish(State())

    def publish(self, state: State) -> None:
        with self._published:
            self._update: dict[str, Any] = {
                # Not a count, as a page may outlive this server and meet the next on the same port.
                "version": uuid.uuid4().hex,
                "html": _REPORT_POLICY.sub("", state.html or self._waiting, count=1),
                "errors": [str(problem) for problem in state.errors],
                "warnings": [str(problem) for problem in state.warnings],
            }
            self._published.notify_all()

    def page(self) -> str:
        update = self._update
        # A browser moves what follows `</html>` into the body, so this suits a project's own template too.
        return (
            f'{update["html"]}{self._panel}<script data-version="{update["version"]}">{self._script}</script>'
        )

    def update_after(self, version: str) -> str:
        """The state as JSON, once it is not `version`; `null` if that takes too long."""
        with self._published:
            changed = self._published.wait_for(lambda: self._update["version"] != version, _LONGEST_WAIT_S)
            return json.dumps(self._update if changed else None)


class _Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 60

    def handle(self) -> None:
        # A tab that is closed or reloaded leaves its request behind.
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        if not _OWN_HOST.fullmatch(self.headers.get("Host", "")):
            self.send_error(HTTPStatus.FORBIDDEN)
        elif path == "/":
            self._send("text/html", self.server.page())
        elif path == "/updates":
            self._send("application/json", self.server.update_after(query))
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def _send(self, kind: str, text: str) -> None:
        body = text.encode()
        self.send_response(HTTPStatus.OK)
        about = {"Content-Type": f"{kind}; charset=utf-8", "Content-Length": str(len(body))}
        for name, value in (_HEADERS | about).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the report's problems."""


@contextmanager
def serve(port: int) -> Iterator[Server]:
    try:
        server = Server(port)
    except (OSError, OverflowError) as error:
        reason = error.strerror if isinstance(error, OSError) else "ports go from 1 to 65535"
        fix = "give another with `--port`, or leave that out to get a free one"
        raise ReportError(f"port {port} cannot be used ({reason})", fix=fix) from None
    with server:
        threading.Thread(target=server.serve_forever, args=[0.1], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
