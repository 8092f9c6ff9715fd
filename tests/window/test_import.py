"""Drawings from other programs come into the window."""

from harness.desktop import focus, press, type_text
from harness.lamina import open_window, properties

# A plate of 200 by 100, whose last side stops 0.5 short.
SIDES = [(0, 0, 200, 0), (200, 0, 200, 100), (200, 100, 0, 100), (0, 100, 0, 0.5)]
LINE = "0\nLINE\n8\nPlate\n10\n{}\n20\n{}\n11\n{}\n21\n{}\n"
BROKEN = ("0\nSECTION\n2\nENTITIES\n" + "".join(LINE.format(*side) for side in SIDES)
          + "0\nENDSEC\n0\nEOF\n")


def test_a_gap_is_named_and_a_wider_setting_closes_it(home):
    path = home / "plate.dxf"
    path.write_text(BROKEN)
    with open_window(home) as window:
        choose(path, "ctrl+o", "^Open Drawing")
        focus("^Import plate")
        window.application.find("the reason", lambda widget: "cannot be imported" in widget.text
                                and "gap of 0.5 mm" in widget.text)
        type_text("0.6\n")
        window.expect({"area": 200 * 100})
        window.focus()
        window.save_new(home / "plate.lamina")
    assert path.read_text() == BROKEN
    assert properties(home / "plate.lamina")["area"] == 200 * 100


def test_an_imported_table_is_one_step_to_undo(home):
    plate, table = home / "plate.lamina", home / "triangle.csv"
    plate.write_text('<lamina version="1" unit="mm"><rectangle width="90" height="50"/></lamina>')
    table.write_text("x,y\n0,0\n30,0\n0,-20\n")
    with open_window(home, plate) as window:
        window.expect({"area": 90 * 50})
        choose(table, "ctrl+i", "^Import into")
        window.expect({"area": 90 * 50 + 30 * 20 / 2})
        window.focus()
        press("ctrl+z")
        window.expect({"area": 90 * 50})


def choose(path, keys, title):
    press(keys)
    focus(title)
    press("ctrl+l")
    type_text(f"{path}\n")
