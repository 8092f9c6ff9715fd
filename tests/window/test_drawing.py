"""Drawing a section by hand. The pointer lands a little off each point, for snapping to mend."""

from functools import reduce
from math import isclose
from operator import getitem

from closed_forms import rectangle, round_hole, section
from harness.desktop import press
from harness.lamina import open_window, properties
from harness.waiting import wait_for

UPRIGHT = rectangle(0, 0, 40, 160)
FLANGE = rectangle(40, 0, 110, 60)
HOLE = round_hole(110, 30, 20)


def assert_file_holds(path, expected):
    found = properties(path)
    for quantity, value in expected.items():
        saved = reduce(getitem, quantity.split("."), found)
        assert isclose(saved, value, rel_tol=1e-9), f"{quantity} is {saved}, not {value}"


def test_an_l_with_a_hole_is_drawn_saved_and_opened_again(home):
    path = home / "angle.lamina"
    finished = section(UPRIGHT, FLANGE, HOLE)

    with open_window(home) as window:
        canvas = window.canvas()
        press("r")
        canvas.drag((0.7, -0.6), (39.3, 160.8))
        window.expect(section(UPRIGHT))
        press("r")
        canvas.drag((40.8, 0.7), (149.4, 59.2))
        window.expect(section(UPRIGHT, FLANGE))
        press("c")
        canvas.drag((110.6, 29.3), (130.7, 30.4))
        press("h")
        window.expect(finished)

        press("ctrl+z")
        window.expect(section(UPRIGHT, FLANGE))
        press("ctrl+z", "ctrl+z")
        window.expect(section(UPRIGHT))
        press("ctrl+shift+z", "ctrl+shift+z", "ctrl+shift+z")
        window.expect(finished)
        window.save_new(path)

    assert_file_holds(path, finished | {"regions": 1, "holes": 1})
    with open_window(home, path.name) as window:
        window.expect(finished)


def test_results_follow_a_shape_while_it_is_drawn(home):
    with open_window(home) as window:
        canvas = window.canvas()
        press("r")
        with canvas.holding((0.7, -0.6)):
            canvas.move_to((100.6, 49.3))
            window.expect(section(rectangle(0, 0, 100, 50)))
            canvas.move_to((39.3, 160.8))
            window.expect(section(UPRIGHT))
        window.save_new(home / "upright.lamina")


def test_results_follow_a_hole_while_it_is_moved_and_the_move_is_one_step(home):
    path = home / "plate.lamina"
    path.write_text("""<lamina version="1" unit="mm">
      <rectangle width="200" height="140"/>
      <circle x="50" y="40" radius="20" hole="true"/>
    </lamina>""")

    def plate_with_hole_at(x, y):
        return section(rectangle(0, 0, 200, 140), round_hole(x, y, 20))

    with open_window(home, path) as window:
        window.expect(plate_with_hole_at(50, 40))
        canvas = window.canvas()
        with canvas.holding((50, 40)):
            canvas.move_to((60.3, 99.7))
            window.expect(plate_with_hole_at(60, 100))
            canvas.move_to((149.7, 100.3))
            window.expect(plate_with_hole_at(150, 100))
        press("ctrl+z")
        window.expect(plate_with_hole_at(50, 40))
        press("ctrl+shift+z")
        window.expect(plate_with_hole_at(150, 100))

        before = path.read_text()
        press("ctrl+s")
        wait_for("the file to change", lambda: path.read_text() != before)

    assert_file_holds(path, plate_with_hole_at(150, 100))


def test_no_menu_opens_during_a_drag(home):
    path = home / "plate.lamina"
    path.write_text('<lamina version="1" unit="mm"><rectangle width="100" height="60"/></lamina>')
    with open_window(home, path) as window:
        canvas = window.canvas()
        with canvas.holding((110, 70)):
            press("F10", "Menu")
            canvas.move_to((50, 20))  # where the menu would be
        assert all(widget.role != "menu" for widget in window.application.descendants())
        press("Menu")
        window.application.find("the menu", lambda widget: widget.role == "menu")
        press("Escape")
