"""No work is lost when the program is killed or asked to end."""

import signal
import subprocess
from contextlib import contextmanager

from file_steps import (EDITED, LAMINA, OTHER, PLATE, answer, drafts, edit, holds, visible_windows,
                        write)
from harness.desktop import focus, press
from harness.lamina import Window
from harness.program import COMPLAINT, running
from harness.waiting import PATIENCE, wait_for
from harness.widgets import Widget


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
