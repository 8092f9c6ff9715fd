"""Waiting on conditions, so that a slow machine makes a test slower and never wrong."""

import time
from typing import Callable, Optional, TypeVar

PATIENCE = 40  # seconds; only a failing test uses them up
POLL_INTERVAL = 0.02

T = TypeVar("T")


def wait_for(what: str, probe: Callable[[], Optional[T]]) -> T:
    """The first true value that `probe` gives. Its failed assertions count as not yet."""
    deadline = time.monotonic() + PATIENCE
    while True:
        reason = None
        try:
            if value := probe():
                return value
        except AssertionError as failure:
            reason = failure
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited in vain for {what}") from reason
        time.sleep(POLL_INTERVAL)
