"""No work is lost: drafts, saves that fail, and files that other programs touch."""

import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from unittest import SkipTest

from harness.desktop import focus, press, type_text, xdotool
from harness.lamina import Window, open_window, properties
from harness.program import COMPLAINT, running
from harness.waiting import PATIENCE, wait_for
from harness.widgets import Widget

LAMINA = os.environ["LAMINA"]
PLATE = """<lamina version="1" unit="mm">
  <rectangle width="200" height="140"/><rectangle x="10" y="10" width="20" height="20" hole="true"/>
</lamina>"""
OTHER = '<lamina version="1" unit="mm"><rectangle width="30" height="50"/></lamina>'
AS_OPENED, EDITED, OTHER_AREA = 200 * 140 - 20 * 20, 200 * 140, 30 * 50


def write(path, text=PLATE):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text)
    return path


def drafts(home):
    return list(home.glob(".local/state/lamina/drafts/*/draft.lamina"))


def holds(path, area):
    return wait_for(f"{path} to hold an area of {area}",
                    lambda: path.exists() and properties(path)["area"] == area)


def edit(window):
    """Deletes the plate's hole."""
    window.expect({"area": AS_OPENED})
    window.canvas().click((20, 20))
    press("Delete")
    window.expect({"area": EDITED})


def says(window, words):
    window.application.find(f"the words {words!r}", lambda widget: words in widget.text)


def answer(window, words, button):
    """Presses a button, by its mnemonic, in the dialog that has these words."""
    dialog = window.application.find(
        f"a dialog with {words!r}", lambda widget: widget.role == "dialog"
        and any(words in part.text for part in widget.descendants()))
    x_window = focus(f"^{dialog.name.replace('?', '.')}$")
    press("alt+" + button.partition("_")[2][0].lower())
    wait_for("the dialog to close", lambda: x_window not in visible_windows())
    if button != "_Discard":
        window.focus()


def visible_windows(title="."):
    command = ["xdotool", "search", "--onlyvisible", "--name", title]
    return subprocess.run(command, capture_output=True, text=True).stdout.split()


def choose(window, path):
    chooser = focus("^Save Drawing")
    press("ctrl+a")
    type_text(str(path))
    press("Return")
    wait_for("the chooser to close", lambda: chooser not in visible_windows())
    window.focus()


class WindowWithDialog(Window):
    """Found by its title, since its program has two windows open."""

    def __init__(self, process, title):
        self._x_window = focus(title)
        self.application = wait_for("the widgets", lambda: Widget.application(process.pid))
        self._results = {}


@contextmanager
def ended_by(ending, home, *arguments):
    with subprocess.Popen([LAMINA, *arguments], cwd=home, stderr=subprocess.PIPE) as process:
        try:
            yield Window(process.pid)
        finally:
            process.send_signal(ending)
        assert not COMPLAINT.search(process.communicate(timeout=PATIENCE)[1].decode())


def kill_in_mid_work(home):
    path = write(home / "plate.lamina")
    with ended_by(signal.SIGKILL, home, path) as window:
        edit(window)
        holds(wait_for("a draft", lambda: drafts(home))[0], EDITED)
    assert path.read_text() == PLATE
    return path


def test_a_window_killed_in_mid_work_gives_the_work_back(home):
    path = kill_in_mid_work(home)
    with running([LAMINA], home) as process:
        window = WindowWithDialog(process, "New drawing")
        answer(window, "plate.lamina", "_Restore")
        window.expect({"area": EDITED})
        press("ctrl+w")
        answer(window, "not saved", "_Cancel")
        assert path.read_text() == PLATE and len(drafts(home)) == 1
        press("ctrl+s")
        holds(path, EDITED)
        wait_for("the draft to go", lambda: not drafts(home))
        press("ctrl+q")


def test_a_draft_is_offered_with_a_file_too_until_it_is_discarded(home):
    path = kill_in_mid_work(home)
    with running([LAMINA, path], home) as process:
        answer(WindowWithDialog(process, "plate"), "kept a draft", "_Not Now")
        press("ctrl+q")
    with running([LAMINA, path], home) as process:
        window = WindowWithDialog(process, "plate")
        answer(window, "kept a draft", "_Restore")
        window.expect({"area": EDITED})
        press("ctrl+q")
        answer(window, "not saved", "_Discard")
    assert not drafts(home) and path.read_text() == PLATE


def test_a_restored_draft_does_not_overwrite_a_newer_file(home):
    path = write(kill_in_mid_work(home), OTHER)
    with running([LAMINA], home) as process:
        window = WindowWithDialog(process, "New drawing")
        answer(window, "kept a draft", "_Restore")
        press("ctrl+s")
        answer(window, "Overwriting loses", "_Cancel")
        process.terminate()
    assert path.read_text() == OTHER


def test_a_request_to_end_keeps_the_last_edit(home):
    with ended_by(signal.SIGTERM, home, write(home / "plate.lamina")) as window:
        edit(window)
    [draft] = drafts(home)
    holds(draft, EDITED)


def test_the_draft_of_a_running_program_is_left_alone(home):
    with ended_by(signal.SIGTERM, home, write(home / "plate.lamina")) as first:
        edit(first)
        wait_for("a draft", lambda: drafts(home))
        # With no bus to find the first on, the second runs as a program of its own.
        with running(["env", "DBUS_SESSION_BUS_ADDRESS=disabled:", "GTK_A11Y=none", LAMINA,
                      write(home / "other.lamina", OTHER)], home):
            focus("other")
            press("ctrl+n")
            focus("New drawing")  # an offer would have come before this
            assert not visible_windows("^Restore")
            press("ctrl+q")
        assert len(drafts(home)) == 1


def test_a_draft_that_cannot_be_written_is_reported_once(home):
    write(home / ".local/state/lamina", "a file where the folder should be")
    command = [LAMINA, write(home / "plate.lamina")]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            window = Window(process.pid)
            edit(window)
            answer(window, "would not survive a crash", "_Close")
        finally:
            process.terminate()  # which tries the draft again
        assert process.communicate(timeout=PATIENCE)[1].count("lamina/drafts") == 1


def save_elsewhere_after(cause, window, home):
    edit(window)
    press("ctrl+s")
    answer(window, cause, "Save _As…")
    holds(wait_for("a draft", lambda: drafts(home))[0], EDITED)
    choose(window, home / "rescued")
    holds(home / "rescued.lamina", EDITED)


def test_a_full_disk_loses_nothing(home):
    """The disk is a real one of a single page, which only the program sees."""
    disk = home / "disk"
    disk.mkdir()
    write(home / "plate.lamina")
    script = ('mount -t tmpfs -o nr_blocks=1 tmpfs disk && cp plate.lamina disk'
              ' && exec "$0" disk/plate.lamina')
    own_mounts = ["unshare", "--map-current-user", "--keep-caps", "--mount"]
    if subprocess.run([*own_mounts, "mount", "-t", "tmpfs", "tmpfs", disk]).returncode != 0:
        raise SkipTest("there are no user namespaces here")
    with running([*own_mounts, "sh", "-c", script, LAMINA], home) as process:
        save_elsewhere_after("the disk is full", Window(process.pid), home)
        seen = Path(f"/proc/{process.pid}/root{disk}")
        assert [file.read_text() for file in seen.iterdir()] == [PLATE]
        press("ctrl+q")


def test_a_read_only_folder_loses_nothing(home):
    path = write(home / "locked/plate.lamina")
    path.parent.chmod(0o555)
    bound_by_permissions = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    with running([*(bound_by_permissions if os.geteuid() == 0 else []), LAMINA, path],
                 home) as process:
        save_elsewhere_after("the folder is read-only", Window(process.pid), home)
        press("ctrl+q")
    assert path.read_text() == PLATE


def test_a_file_changed_by_another_program_is_reloaded_or_overwritten_on_request(home):
    path = write(home / "plate.lamina")
    with open_window(home, path) as window:
        edit(window)
        write(path, OTHER)
        press("ctrl+s")
        answer(window, "Overwriting loses", "_Reload")
        window.expect({"area": OTHER_AREA})
        assert path.read_text() == OTHER
        press("ctrl+z")
        window.expect({"area": EDITED})
        write(path)
        says(window, "Ctrl+F5 reloads it")
        press("ctrl+s")
        answer(window, "Overwriting loses", "_Overwrite")
        holds(path, EDITED)


def test_a_file_deleted_by_another_program_becomes_unsaved_work(home):
    path = write(home / "plate.lamina")
    with open_window(home, path) as window:
        window.expect({"area": AS_OPENED})
        path.unlink()
        holds(wait_for("a draft", lambda: drafts(home))[0], AS_OPENED)
        press("ctrl+s")
        answer(window, "has been moved or deleted", "_Save Again")
        holds(path, AS_OPENED)


def test_a_name_without_the_extension_overwrites_nothing_unasked(home):
    taken = write(home / "taken.lamina", OTHER)
    with open_window(home, write(home / "plate.lamina")) as window:
        press("ctrl+shift+s")
        choose(window, home / "taken")
        says(window, "already exists")
        assert taken.read_text() == OTHER
        answer(window, "already exists", "_Replace")
        holds(taken, AS_OPENED)
    assert not (home / "taken").exists()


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


def test_a_recent_file_is_opened_from_the_menu(home):
    with open_window(home, write(home / "my_plate.lamina")) as window:
        window.expect({"area": AS_OPENED})
        recent = home / ".local/share/recently-used.xbel"
        wait_for("the file to be listed", lambda: recent.exists() and "plate" in recent.read_text())
    with open_window(home) as window:
        button = window.application.find("the menu", lambda widget: "Recent files" in (
            widget.name, widget.description))

        def click_and_look():  # a click that comes while the window is still settling is lost
            xdotool("mousemove", *button.pixel(), "click", 1, "sleep", 1)
            return any("plate.lamina" in one.name for one in window.application.descendants())

        wait_for("the file in the menu", click_and_look)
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
