"""The gallery of examples."""

import os
import signal
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from harness.desktop import focus, press, xdotool
from harness.lamina import open_window, properties

DATA = Path(__file__).resolve().parents[2] / "data"
EXAMPLES = sorted((DATA / "examples").glob("*.lamina"))


def test_every_example_is_valid_and_draws_no_warning(home):
    assert len(EXAMPLES) >= 20
    subprocess.run(["xmllint", "--noout", "--relaxng", DATA / "lamina.rng", *EXAMPLES],
                   check=True, capture_output=True)
    for example in EXAMPLES:
        assert properties(example)["warnings"] == [], example.name


def test_the_gallery_lists_every_example_on_a_small_screen(home):
    with open_window(home) as window:
        press("ctrl+shift+o")
        focus("^Examples")
        window.application.find("a title", lambda widget: widget.name == "Tee")
        shown = {widget.name for widget in window.application.descendants()}
        assert {ElementTree.parse(example).findtext("title") for example in EXAMPLES} <= shown
        lines = str(xdotool("getwindowfocus", "getwindowgeometry", "--shell")).split()
        geometry = dict(line.split("=") for line in lines)
        assert int(geometry["WIDTH"]) <= 1024 and int(geometry["HEIGHT"]) <= 600
        press("Escape")
        window.focus()


def test_an_example_chosen_by_keyboard_opens_without_a_file(home):
    with open_window(home) as window:
        press("ctrl+shift+o")
        focus("^Examples")
        press("Right", "Return")
        window.focus()
        window.expect({"area": 120 * 75 / 2, "centroid.x": 40, "centroid.y": 25})
        window.save_new(home / "mine.lamina")


def test_an_arrow_typed_before_the_gallery_appears_does_not_hang_it(home):
    with open_window(home) as window:
        pid = int(xdotool("getwindowfocus", "getwindowpid"))
        os.kill(pid, signal.SIGSTOP)
        press("ctrl+shift+o", "Down")
        os.kill(pid, signal.SIGCONT)
        focus("^Examples")
        window.application.find("a title", lambda widget: widget.name == "Tee")
        press("Escape")
        window.focus()
