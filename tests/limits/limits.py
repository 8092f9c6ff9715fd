"""Usage: limits.py LAMINA-CLI [--quick] [WORD...]

Runs the cases whose names hold any of the words, or all of them, and reports in TAP. The caps are
generous: they catch a hang or a runaway, and do not measure speed. LAMINA_CPU_SECONDS sets the
cap on each case's time; the usual one allows for solving the largest drawing.
"""
import multiprocessing
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from cases import CASES, Case

MOST_BYTES = 4 << 30
MOST_SECONDS = int(os.environ.get("LAMINA_CPU_SECONDS", "1800"))


def cap() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def write_input(case: Case, path: Path) -> None:
    """In another process, since a child's peak memory starts from the size of its parent."""
    writer = multiprocessing.get_context("fork").Process(
        target=lambda: path.write_text(case.make()))
    writer.start()
    writer.join()
    assert writer.exitcode == 0


def attempt(program: Path, case: Case, path: Path) -> bool:
    words = case.command.replace("FILE", path.name).split()
    environment = {**os.environ, "LC_ALL": "C.UTF-8", "XDG_DATA_HOME": str(path.parent)}
    with subprocess.Popen([str(program), *words], cwd=path.parent, env=environment, preexec_fn=cap,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as child:
        said = child.stderr.read() if child.stderr else ""
        _, wait_status, usage = os.wait4(child.pid, 0)
        status = child.returncode = os.waitstatus_to_exitcode(wait_status)
    passed = status == case.status and case.says in said
    print(f"{'ok' if passed else 'not ok'} - {case.name} "
          f"({usage.ru_utime + usage.ru_stime:.2f} s, {usage.ru_maxrss // 1024} MiB)", flush=True)
    if not passed:
        print(f"# wanted {case.status} and {case.says!r}, got {status} and {said[:300]!r}")
    return passed


def main(program: str, *options: str) -> int:
    words = [option for option in options if option != "--quick"] or [""]
    cases = [case for case in CASES if (case.quick or "--quick" not in options) and
             any(word in case.name for word in words)]
    print(f"1..{len(cases)}", flush=True)
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for previous, case in zip([None, *cases], cases):
            path = Path(folder, f"input.{case.extension}")
            if not previous or previous.make is not case.make:
                write_input(case, path)
            failures += not attempt(Path(program).resolve(), case, path)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
