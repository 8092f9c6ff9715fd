"""Drawing a wire from the keyboard, and hanging it up."""

from math import atan, degrees, isclose

from harness.desktop import press, type_text
from harness.lamina import open_window, properties
from harness.waiting import wait_for


def test_a_bent_wire_is_drawn_and_hung_from_its_end(home):
    path = home / "wire.lamina"
    path.write_text('<lamina version="1" unit="mm"><wire/><line dx="100" dy="0"/></lamina>')
    with open_window(home, path) as window:
        press("shift+l")
        type_text("0\t0\n100\t90\n")
        press("g")
        type_text("0\t100\n")
        window.application.find("the way down", lambda widget: widget.name == "Take Down")
        press("ctrl+s")
        wait_for("the hook to be saved", lambda: "<hang" in path.read_text())
    assert isclose(properties(path)["hang"]["angle"], -degrees(atan(1 / 3)))
