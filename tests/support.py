"""Helpers that tests import. All fixture text is invented."""

import multiprocessing.forkserver
import os
import subprocess
import sys
import tempfile
from functools import cache
from http.server import ThreadingHTTPServer
from pathlib import Path
from textwrap import dedent
from threading import Thread
from unittest import mock

from sodb.app.compiler import compile_content

REPOSITORY = Path(__file__).resolve().parent.parent
EDITION = "regulation/demo/2030-01-01"
SKELETON = {
    "regulation/demo/document.yml": "title: Prøveregler\npublisher: Prøvebanen\n",
    f"{EDITION}/edition.yml": "status: current\napproved: {date: 2030-01-01, source: Forsiden.}\n",
}
# How many milliseconds a test waits for a page. Only a test that fails waits that long.
PATIENCE = 120_000


class Server(ThreadingHTTPServer):
    """Serves on this machine from when it is made until it is closed."""

    request_queue_size = 128  # A connection that finds the queue full is retried after a second.

    def __init__(self, handler, port=0):
        super().__init__(("127.0.0.1", port), handler)
        Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def __exit__(self, *_):
        self.close()

    def close(self):
        self.shutdown()
        self.server_close()


def write(root, files):
    """Write `files`, a mapping of relative path to text (dedented) or bytes, under `root`."""
    for name, content in files.items():
        path = root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
    return root


def faults(root):
    """What `sodb check` finds in the regulation, calculators and plans under `root`."""
    return compile_content(root).diagnostics()


def sodb(*arguments, cwd=REPOSITORY, cold=False):
    """Run the command as a user would. No call may end in a traceback.

    A `cold` call starts a new interpreter, with its own hash seed and nothing imported.
    """
    arguments = list(map(str, arguments))
    environment = {**os.environ, "COLUMNS": "120", "NO_COLOR": "1"}
    if cold or sys.platform != "linux":
        command = [sys.executable, "-m", "sodb", *arguments]
        result = subprocess.run(
            command, cwd=cwd, capture_output=True, encoding="utf-8", env=environment
        )
    else:
        result = _run_warm(arguments, cwd, environment)
    assert "Traceback" not in result.stderr, result.stderr
    return result


def _run_warm(arguments, cwd, environment):
    with tempfile.TemporaryDirectory() as scratch:
        out, err = Path(scratch, "out"), Path(scratch, "err")
        child = _warm_server().Process(
            target=_run_in_child, args=(arguments, cwd, environment, out, err)
        )
        child.start()
        child.join()
        texts = (path.read_text("utf-8") for path in (out, err))
        return subprocess.CompletedProcess(arguments, child.exitcode, *texts)


def _run_in_child(*arguments):
    import warm_start

    warm_start.run(*arguments)


@cache
def _warm_server():
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["pytest", "support", "warm_start"])
    path = os.pathsep.join(filter(None, (str(REPOSITORY / "tests"), os.environ.get("PYTHONPATH"))))
    with mock.patch.dict(os.environ, PYTHONPATH=path, COLUMNS="120", NO_COLOR="1"):
        multiprocessing.forkserver.ensure_running()
    return context


def files_in(folder):
    """Every file under `folder`, by its relative path."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def json_fields(data, path=""):
    """The path of every field in `data`. All items of a list share one path."""
    if isinstance(data, list):
        return {field for item in data for field in json_fields(item, f"{path}[]")}
    if not isinstance(data, dict):
        return set()
    inner = (json_fields(item, f"{path}.{name}") for name, item in data.items())
    return {f"{path}.{name}" for name in data}.union(*inner)
