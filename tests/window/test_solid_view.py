"""The 3D view can be turned."""

from harness.desktop import press, xdotool
from harness.lamina import open_window
from harness.waiting import wait_for

BLOCK = """<lamina version="1" unit="mm">
  <extrude depth="3"/><rectangle width="23" height="17"/>
</lamina>"""


def test_turning_the_body_with_a_key_offers_a_reset(home):
    path = home / "block.lamina"
    path.write_text(BLOCK)
    with open_window(home, path) as window:
        view = window.application.find("the view", lambda widget: widget.name == "The body in 3D")
        xdotool("mousemove", *view.pixel(), "click", 1)

        def has_reset():
            return any(w.name == "Reset the 3D view" for w in window.application.descendants())

        assert not has_reset()
        press("Left")
        wait_for("the reset button", lambda: has_reset() or None)
        press("Home")
        wait_for("the usual view", lambda: not has_reset() or None)
