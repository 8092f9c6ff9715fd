"""A running program, which must end well and without a complaint from GTK."""

import re
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator, Sequence

from .waiting import PATIENCE

COMPLAINT = re.compile(r"\b(WARNING|CRITICAL|ERROR)\b|runtime error:")


@contextmanager
def running(command: Sequence[str | Path], folder: Path) -> Iterator["subprocess.Popen[bytes]"]:
    """The caller makes the program quit before leaving the block."""
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        try:
            yield process
            process.wait(PATIENCE)
        finally:
            process.kill()
            process.wait()
            log.seek(0)
            output = log.read()
            sys.stderr.write(output)
    assert process.returncode == 0, f"{command[0]} ended with status {process.returncode}"
    assert not COMPLAINT.search(output), f"{command[0]} complained:\n{output}"
