"""Two builds of a small invented rulebook, and a host that can be stopped and redeployed."""

import io
import re
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from PIL import Image
from support import EDITION, PATIENCE, SKELETON, Server, write

from sodb.app.build import build_site
from sodb.app.compiler import compile_content


def _picture(width):
    file = io.BytesIO()
    Image.new("L", (width, 10)).save(file, "PNG")
    return file.getvalue()


def _rulebook(metres):
    """Every page, the search index and the image tell which build they come from."""
    official = "official/demo/2030-01-01"
    return {
        **SKELETON,
        "regulation/rulebook.yml": "name: Bådreglerne\npublisher: Havnen\nlanguages: [da, en]\n",
        f"{EDITION}/01.md": f"# 1 Både\n::: rule 1-1 shall\nHold {metres} m, se afsnit 2.\n:::\n",
        f"{EDITION}/02.md": f"# 2 Broer\n::: rule 2-1 shall\nBroen er {metres} m lang.\n:::\n",
        f"{EDITION}/03.md": "# 3 Kort\n",
        f"{official}/3.md": "# 3 Kort\n\n![kort](images/kort.png){width=8 height=5}\n\nEt kort.\n",
        f"{official}/images/kort.png": _picture(metres),
        "regulation/havn/document.yml": "title: Havneregler\npublisher: Prøvebanen\n",
        "regulation/havn/2020-01-01/edition.yml": SKELETON[f"{EDITION}/edition.yml"],
        "regulation/havn/2020-01-01/01.md": "# 1 Kajer\n",
    }


@pytest.fixture(scope="session")
def rulebook():
    return _rulebook


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """`build(files)` gives the folder of their site."""

    def make(files):
        root = write(tmp_path_factory.mktemp("offline"), files)
        build_site(compile_content(root), root / "site")
        return root / "site"

    return make


@pytest.fixture(scope="session")
def old(build):
    return build(_rulebook(40))


@pytest.fixture(scope="session")
def new(build):
    return build(_rulebook(55))


class Host:
    """Serves `sites`, folders by their paths, and lets browsers cache every file for an hour.

    `before(path)` sees each request. If it returns True, the connection is dropped.
    While the host is `patient`, its service worker does not take a busy machine for a weak network.
    """

    def __init__(self):
        self.sites, self.port, self._server = {}, 0, None
        self.before = lambda path: False
        self.patient = True

    def url(self, path):
        return f"http://127.0.0.1:{self.port}{path}"

    def start(self):
        self._server = Server(partial(_Handler, self), self.port)
        self.port = self._server.server_port

    def stop(self):
        """Nothing listens afterwards: the network is really gone."""
        self._server.close()


class _Handler(SimpleHTTPRequestHandler):
    def __init__(self, host, *request):
        self.host = host
        super().__init__(*request)

    def do_GET(self):
        with suppress(ConnectionError):
            if not self.host.before(urlsplit(self.path).path):
                del self.headers["If-Modified-Since"]
                super().do_GET()

    def send_head(self):
        file = Path(self.translate_path(self.path))
        if not (self.host.patient and file.name == "offline-worker.js" and file.is_file()):
            return super().send_head()
        script, count = re.subn(
            r"(const WAIT_FOR_\w+) = \d+", rf"\1 = {PATIENCE}", file.read_text("utf-8")
        )
        assert count == 2
        self.send_response(200)
        self.send_header("Content-Type", "text/javascript")
        self.end_headers()
        return io.BytesIO(script.encode())

    def translate_path(self, path):
        sites = self.host.sites
        prefix = max((prefix for prefix in sites if path.startswith(prefix)), key=len, default="")
        self.directory = str(sites.get(prefix, ""))
        return super().translate_path(path.removeprefix(prefix)) if prefix else ""

    def end_headers(self):
        self.send_header("Cache-Control", "max-age=3600")
        super().end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def host(old):
    """It starts with the old build under /rules/."""
    host = Host()
    host.sites["/rules/"] = old
    host.start()
    yield host
    host.stop()
