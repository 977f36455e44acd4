"""Serves a preview on the loopback address, with a script that reloads the page after a save."""

import json
import mimetypes
import sys
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.resources import files
from urllib.parse import quote, unquote, urlsplit

from sodb.app.compiler import ContentError
from sodb.app.offline.site import VERSION, version_file
from sodb.app.serve.preview import Preview
from sodb.core.diagnostics import UsageError
from sodb.render.not_found import NOT_FOUND
from sodb.render.outputs import UNSTAMPED

HOST = "127.0.0.1"
_STATUS = "__sodb/status"
_RELOAD = "__sodb/reload.js"
_NOTHING_YET = b"<!doctype html><meta charset=utf-8><title>sodb</title><body></body>"
# Windows' registry can give these the wrong type.
_TYPES = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml", "html": "text/html"}


class PreviewServer(ThreadingHTTPServer):
    # On Windows this option would let a second server take a port that is in use.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, preview: Preview, port: int) -> None:
        self.preview = preview
        try:
            super().__init__((HOST, port), _Handler)
        except OSError as error:
            message = f"Cannot listen on port {port}: {error.strerror}. Try another with --port."
            raise UsageError(message) from error

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.server_port}/"


class _Handler(BaseHTTPRequestHandler):
    server: PreviewServer

    def do_GET(self) -> None:
        with suppress(ConnectionError):  # The browser went on to another page.
            try:
                self._answer(unquote(urlsplit(self.path).path).lstrip("/"))
            except (ContentError, UsageError, OSError) as error:
                self._send(HTTPStatus.INTERNAL_SERVER_ERROR, "error.txt", str(error).encode())

    do_HEAD = do_GET

    def _answer(self, path: str) -> None:
        preview = self.server.preview
        version = preview.version
        if not path or path.endswith("/"):
            path += "index.html"
        if path == _STATUS:
            status = {"version": version, "problem": preview.problem}
            self._send(HTTPStatus.OK, "status.json", json.dumps(status).encode())
        elif path.endswith(VERSION):
            # At once, also during a compilation: a copy saved from this address gives way to it.
            self._send(HTTPStatus.OK, path, version_file(UNSTAMPED).encode())
        elif path == _RELOAD:
            self._send(
                HTTPStatus.OK, path, files("sodb.app.serve").joinpath("reload.js").read_bytes()
            )
        elif (content := preview.get(path)) is not None:
            self._send(HTTPStatus.OK, path, _reloading(content, path, version))
        elif preview.get(f"{path}/index.html") is not None:
            self._send(HTTPStatus.FOUND, path, b"", location=f"/{quote(path)}/")
        elif preview.problem and path.endswith(".html"):
            self._send(
                HTTPStatus.SERVICE_UNAVAILABLE, path, _reloading(_NOTHING_YET, path, version)
            )
        elif (content := preview.get(NOT_FOUND)) is not None:
            self._send(HTTPStatus.NOT_FOUND, NOT_FOUND, _reloading(content, NOT_FOUND, version))
        else:
            self._send(HTTPStatus.NOT_FOUND, "error.txt", b"The site has no such page.")

    def _send(self, status: HTTPStatus, name: str, content: bytes, location: str = "") -> None:
        kind = _TYPES.get(name.rpartition(".")[2]) or mimetypes.guess_type(name)[0]
        self.send_response(status)
        self.send_header("Content-Type", f"{kind or 'application/octet-stream'}; charset=utf-8")
        self.send_header("Content-Length", str(len(content)))
        self.send_header("Cache-Control", "no-store")
        if location:
            self.send_header("Location", location)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(content)

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not logged: they would bury the diagnostics."""


def _reloading(content: bytes, path: str, version: int) -> bytes:
    if not path.endswith(".html"):
        return content
    script = f'<script src="/{_RELOAD}" data-version="{version}"></script></body>'
    return content.replace(b"</body>", script.encode(), 1)
