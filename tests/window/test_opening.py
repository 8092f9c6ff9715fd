"""Files opened from the command line, from the recent files and by a drop."""

import subprocess
import sys
from pathlib import Path

from file_steps import AS_OPENED, LAMINA, OTHER, visible_windows, write
from harness.desktop import focus, press, xdotool
from harness.lamina import open_window
from harness.waiting import wait_for


def test_a_file_that_is_open_gets_no_second_window(home):
    path = write(home / "plate.lamina")
    (home / "alias.lamina").symlink_to(path)
    with open_window(home, path) as window:
        subprocess.run([LAMINA, path, home / "alias.lamina", write(home / "other.lamina", OTHER)],
                       check=True)
        focus("other")
        assert len(visible_windows("plate|alias")) == 1
        press("ctrl+w")
        wait_for("the other window to close", lambda: not visible_windows("other"))
        window.focus()


def recent_files(window):
    """Opens their menu."""
    window.click_button("Recent files")
    menu = window.application.find("the menu", lambda widget: widget.role == "menu")
    return [item.name for item in menu.descendants() if item.role == "menu item"]


def test_a_recent_file_is_opened_from_the_menu(home):
    with open_window(home, write(home / "my_plate.lamina")) as window:
        window.expect({"area": AS_OPENED})
    with open_window(home) as window:
        assert recent_files(window) == [f"my_plate.lamina — {home.name}"]
        press("Return")
        window.expect({"area": AS_OPENED})


def test_a_dropped_file_is_opened(home):
    script = Path(__file__).with_name("file_source.py")
    with open_window(home) as window, subprocess.Popen(
            [sys.executable, script, write(home / "plate.lamina")]) as source:
        def drag_and_look():
            xdotool("mousemove", 50, 50, "mousedown", 1)
            for step in range(1, 13):
                xdotool("mousemove", 50 + 50 * step, 50 + 25 * step, "sleep", 0.05)
            xdotool("mouseup", 1, "sleep", 0.3)
            return visible_windows("plate")

        try:
            focus("^File source")
            wait_for("the drop", drag_and_look)
            window.expect({"area": AS_OPENED})
        finally:
            source.kill()
