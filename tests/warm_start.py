"""Runs a command in a fork of a process that has already imported sodb and checked its content.

That saves most of a second for each of the several hundred commands that the tests run.
"""

import contextlib
import gc
import importlib
import os
import pkgutil
import sys

import sodb.cli
from sodb.app.compiler import compile_content
from sodb.app.review import check_unfinished_work
from sodb.core.content import shipped_root


def run(arguments, cwd, environment, out, err):
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    for number, path in ((1, out), (2, err)):
        os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT), number)
    sys.argv = ["sodb", *arguments]
    sodb.cli.main()


def _warm_up():
    gc.disable()
    with contextlib.suppress(Exception):  # A test will meet the same fault, and report it.
        ours = (module.name for module in pkgutil.walk_packages(sodb.__path__, "sodb."))
        for name in sorted({*ours, "mkdocs.commands.build"} - {"sodb.__main__"}):
            importlib.import_module(name)
        check_unfinished_work(compile_content(shipped_root()))
    gc.freeze()
    gc.enable()


_warm_up()
