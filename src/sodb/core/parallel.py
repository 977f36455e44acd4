"""Runs independent jobs side by side, where that is cheap and safe."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from sodb.core.diagnostics import UsageError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Job = Callable[[], None]


def run_jobs(jobs: Sequence[Job]) -> None:
    """Run the first job here and each other in a fork, which inherits the model for nothing.

    Forking is safe only on Linux and without threads; elsewhere the jobs run in turn.
    """
    if sys.platform != "linux" or threading.active_count() > 1 or len(os.sched_getaffinity(0)) < 2:
        for job in jobs:
            job()
        return
    import multiprocessing  # Slow to import, and of no use on one core.

    context = multiprocessing.get_context("fork")
    children = []
    try:
        for job in jobs[1:]:
            receiver, sender = context.Pipe(duplex=False)
            child = context.Process(target=_report_outcome, args=(job, sender))
            child.start()
            children.append((child, receiver))
            sender.close()
        jobs[0]()
        for _, receiver in children:
            try:
                error = receiver.recv()
            except EOFError:
                error = UsageError("A part of the build was killed, perhaps for lack of memory.")
            if error:
                raise error
    finally:
        for child, receiver in children:
            child.kill()
            child.join()
            receiver.close()


def _report_outcome(job: Job, sender: "Connection") -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent answers Ctrl+C for all.
    try:
        job()
    except Exception as error:
        sender.send(error)
    else:
        sender.send(None)
