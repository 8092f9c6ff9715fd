"""Usage: frames.py BUILD_FOLDER WORKLOADS_FOLDER

Times the real window beside an empty libadwaita one. tests/window must be on PYTHONPATH."""

import ctypes
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator, NamedTuple, Sequence

from harness.desktop import SCREEN, private_desktop, xdotool
from harness.lamina import Window
from harness.waiting import wait_for

# Each drawing with a point on the shape that is dragged, and the goal in milliseconds.
DRAGS = (("girder-19", (0, 50), 4), ("holes-1000", (155, 155), 16),
         ("rectangles-1000", (150, 150), 16))
MOVES, MOVES_PER_TURN, RADIUS = 160, 40, 60  # the pointer circles, at so many pixels
PAUSE = 0.04  # seconds between moves
STARTS = 25
IDLE_SECONDS = 3


class Frame(NamedTuple):
    """A line from frame-probe.c."""
    finished: float
    wall: float
    cpu: float


class Program(NamedTuple):
    pid: int
    started: float
    log: Path

    def frames(self) -> list[Frame]:
        lines = self.log.read_text().split("\n")[:-1]
        return [Frame(*map(float, line.split())) for line in lines]

    def cpu_seconds(self) -> float:
        clock = ctypes.c_int()
        assert ctypes.CDLL(None).clock_getcpuclockid(self.pid, ctypes.byref(clock)) == 0
        return time.clock_gettime(clock.value)


@contextmanager
def probed(probe: Path, *command: Path) -> Iterator[Program]:
    """Runs a program with no drafts to recover, and yields it after its first frame."""
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "frames")
        log.touch()
        environment = dict(os.environ, LD_PRELOAD=str(probe), FRAME_LOG=str(log),
                           XDG_STATE_HOME=folder, XDG_DATA_HOME=folder)
        started = time.monotonic()
        with subprocess.Popen(command, env=environment) as process:
            try:
                program = Program(process.pid, started, log)
                wait_for("the first frame", program.frames)
                yield program
            finally:
                process.kill()


def circle(program: Program) -> list[Frame]:
    """The frames that answer the pointer as it circles from where it is."""
    angles = [2 * math.pi * move / MOVES_PER_TURN for move in range(MOVES + 1)]
    path = [(round(RADIUS * math.cos(angle)), round(RADIUS * math.sin(angle))) for angle in angles]
    steps: list[object] = []
    for (x0, y0), (x1, y1) in zip(path, path[1:]):
        steps += ["mousemove_relative", "--", x1 - x0, y1 - y0, "sleep", PAUSE]
    start = time.monotonic()
    xdotool(*steps)
    return [frame for frame in program.frames() if frame.wall and frame.finished > start]


def spread(seconds: Sequence[float]) -> str:
    slow = statistics.quantiles(seconds, n=20, method="inclusive")[-1]
    return f"{1000 * statistics.median(seconds):8.1f}{1000 * slow:8.1f}"


def report(name: str, frames: Sequence[Frame], goal: object = "") -> None:
    print(f"{name:18}{len(frames):7}{spread([frame.wall for frame in frames])}{goal!s:>6}"
          f"    {spread([frame.cpu for frame in frames])}", flush=True)


def time_drag(program: Program, point: tuple[float, float]) -> list[Frame]:
    window = Window(program.pid)
    with window.canvas().holding(point):
        frames = circle(program)
        xdotool("mousemove_relative", RADIUS, RADIUS)
    wait_for("the title to show an edit", lambda: xdotool("search", "--name", " [^ ]+[.]lamina"))
    return frames


def time_frames(probe: Path, lamina: Path, empty: Path, workloads: Path) -> None:
    print("From the handling of a pointer event to the end of paint, in ms, without the wait for\n"
          "the frame clock; {}x{}, software renderer".format(*SCREEN))
    print(f"{'':18}{'frames':>7}{'median':>8}{'p95':>8}{'goal':>6}{'CPU median':>12}{'p95':>8}")
    with probed(probe, empty) as program:
        xdotool("mousemove", SCREEN[0] // 2, SCREEN[1] // 2)
        report("empty window", circle(program))
    for name, point, goal in DRAGS:
        with probed(probe, lamina, workloads / f"{name}.lamina") as program:
            report(name, time_drag(program, point), goal)


def time_start(probe: Path, lamina: Path, empty: Path) -> None:
    def start(command: Path) -> float:
        with probed(probe, command) as program:
            return program.frames()[0].finished - program.started

    pairs = [(start(lamina), start(empty)) for _ in range(STARTS)]
    ours, theirs = (1000 * statistics.median(times) for times in zip(*pairs))
    print(f"Start to first frame, median of {STARTS}: {ours:.0f} ms, empty window {theirs:.0f} ms, "
          f"ratio {ours / theirs:.2f} (goal 1.5)", flush=True)


def time_idling(probe: Path, lamina: Path, drawing: Path) -> None:
    with probed(probe, lamina, drawing) as program:
        time.sleep(IDLE_SECONDS)  # for the scroll bars to fade
        before = program.cpu_seconds()
        time.sleep(IDLE_SECONDS)
        used = program.cpu_seconds() - before
    print(f"Idle for {IDLE_SECONDS} s: {1000 * used:.2f} ms of CPU (goal 0)")


def main(build: Path, workloads: Path) -> None:
    tools, lamina = build / "tests/benchmark/window", build / "src/app/lamina"
    probe, empty = tools / "libframe-probe.so", tools / "empty-window"
    with private_desktop():
        os.environ.pop("G_SLICE")  # the tests' checking allocator
        time_frames(probe, lamina, empty, workloads)
        time_start(probe, lamina, empty)
        time_idling(probe, lamina, workloads / f"{DRAGS[0][0]}.lamina")


if __name__ == "__main__":
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
