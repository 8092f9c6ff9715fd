"""Random events. LAMINA_MONKEY_EVENTS and LAMINA_MONKEY_SEED choose how many, and which.

A seed fixes the monkey's choices, but what they meet also depends on the machine's pace. Under
ASan, LAMINA_MONKEY_LEAKS=0 gives up the search for leaks, which takes most of the time."""

import os
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from harness import leaks
from harness.antics import Antics
from harness.monkey import Ended, Monkey, disarm
from harness.program import COMPLAINT

EVENTS = int(os.environ.get("LAMINA_MONKEY_EVENTS", 300))
SEED = int(os.environ.get("LAMINA_MONKEY_SEED", 1))
FINDS_LEAKS = os.environ.get("LAMINA_MONKEY_LEAKS") != "0"
DATA = Path(__file__).resolve().parents[2] / "data"
PLATE = """<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="60mm" viewBox="0 0 90 60">
  <rect width="90" height="60"/><circle cx="30" cy="30" r="9"/><path d="M60 10 L80 40"/>
</svg>"""


def files_to_open(home):
    for folder in ("examples", "templates"):
        shutil.copytree(DATA / folder, home / folder)
    (home / "plate.svg").write_text(PLATE)
    return sorted(home.rglob("*.lamina")) + [home / "plate.svg"] * 4


def play_until_it_ends(home, monkey, antics):
    """Runs Lamina once, and checks how it ended."""
    log = home / "log"
    environment = dict(os.environ, G_MESSAGES_DEBUG="Lamina", G_DEBUG="fatal-warnings,gc-friendly",
                       ASAN_OPTIONS="handle_abort=1:handle_sigtrap=1")
    if FINDS_LEAKS:
        environment["LSAN_OPTIONS"] = leaks.OPTIONS
    with open(log, "w") as stream:
        process = subprocess.Popen([os.environ["LAMINA"]], cwd=home, env=environment,
                                   stdout=stream, stderr=stream)
    try:
        with suppress(Ended):
            monkey.attach(process)
            while monkey.events < EVENTS:
                thousands = monkey.events // 1000
                antics.play()
                if monkey.events // 1000 > thousands:
                    print(f"# {monkey.events} events", flush=True)
            antics.quit()
    finally:
        process.kill()
        output, _, report = log.read_text(errors="replace").partition("ERROR: LeakSanitizer")
        sys.stderr.write(output)
    assert process.wait() == 0 and not COMPLAINT.search(output), "Lamina crashed or complained"
    # LeakSanitizer would miss all that a forgotten window holds, since GTK still points to it.
    assert output.count("window freed") == output.count("window made") > 0, "a window lives on"
    ours = leaks.our_leaks(report)
    assert not ours, "Lamina leaked:\n" + "\n".join(ours[:10])


def test_a_monkey_causes_no_crash_complaint_or_leak(home):
    disarm(home)
    monkey = Monkey()
    antics = Antics(monkey, SEED, files_to_open(home))
    try:
        while monkey.events < EVENTS:
            play_until_it_ends(home, monkey, antics)
    except Exception:
        print("The last events:", *monkey.history, sep="\n  ", file=sys.stderr)
        raise
    finally:
        print(f"# seed {SEED}, {monkey.events} events; met {dict(monkey.met)}", flush=True)
