"""The list of shortcuts and the about window."""

from harness.desktop import focus, press, xdotool
from harness.lamina import open_window


def test_the_shortcuts_list_tools_canvas_keys_and_commands_on_a_small_screen(home):
    with open_window(home) as window:
        press("ctrl+question")
        focus("^Keyboard shortcuts")
        for title in "Quarter circle", "Go to the next value", "Hold to pan by dragging", "Undo":
            window.application.find(
                title, lambda widget: widget.role == "label" and widget.text == title)
        lines = str(xdotool("getwindowfocus", "getwindowgeometry", "--shell")).split()
        geometry = dict(line.split("=") for line in lines)
        assert int(geometry["WIDTH"]) <= 1024 and int(geometry["HEIGHT"]) <= 600
        press("Escape")
        window.focus()
