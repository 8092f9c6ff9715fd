"""Three textbook figures, each drawn from an empty window without the inspector."""

from math import copysign, pi, sqrt

from closed_forms import Part, rectangle, round_hole, section
from harness.desktop import press, type_text
from harness.lamina import open_window
from test_drawing import assert_file_holds


def triangle(a, b, c):
    """A third of its area at the middle of each side has the same moments."""
    area = abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2
    return [Part(area / 3, (p[0] + q[0]) / 2, (p[1] + q[1]) / 2, 0, 0)
            for p, q in ((a, b), (b, c), (c, a))]


def quarter_circle(x, y, radius, right, up):
    """As two halves, set apart along a diagonal to give its product of inertia."""
    area, arm = pi * radius**2 / 4, 4 * radius / (3 * pi)
    product = right * up * (radius**4 / 8 - area * arm**2)
    own = (pi * radius**4 / 16 - area * arm**2 - abs(product)) / 2
    gap = sqrt(abs(product) / area)
    return [Part(area / 2, x + right * arm + side * gap,
                 y + up * arm + side * copysign(gap, product), own, own) for side in (1, -1)]


def hole(parts):
    return [Part(-part.area, part.x, part.y, -part.ixx, -part.iyy) for part in parts]


def check(home, draw, parts):
    path, expected = home / "figure.lamina", section(*parts)
    with open_window(home) as window:
        draw(window)
        window.expect(expected)
        window.save_new(path)
    assert_file_holds(path, expected | {"regions": 1})


def test_the_tee_is_drawn_exactly(home):
    def draw(window):
        canvas = window.canvas()
        press("r")
        canvas.click((0.7, -0.6))
        canvas.move_to((0.6, -30))
        type_text("150\t10\nr")
        canvas.click((0.6, -10.7))
        type_text("10\t140\n")

    check(home, draw, [rectangle(-75, -10, 150, 10), rectangle(-5, -150, 10, 140)])


def test_the_notched_wedge_is_drawn_exactly(home):
    def draw(window):
        canvas = window.canvas()
        press("r")
        canvas.drag((0.7, -0.6), (99.4, 55.7))
        press("t")
        canvas.drag((100.8, 54.3), (-0.7, 85.6))
        press("s")
        canvas.drag((75.7, 0.6), (74.4, 25.6))
        press("h")

    check(home, draw, [rectangle(0, 0, 100, 55), *triangle((0, 55), (100, 55), (100, 85)),
                       *hole(quarter_circle(75, 0, 25, 1, 1) + quarter_circle(75, 0, 25, -1, 1))])


def test_the_five_part_plate_is_drawn_exactly(home):
    """Its sizes are given in centimetres, and a new drawing is in millimetres."""
    def draw(window):
        canvas = window.canvas()
        press("r")
        canvas.click((0.7, -0.6))
        type_text("-15cm\t10cm\n")
        canvas = window.canvas()  # the view has drawn back to hold it
        press("t")
        canvas.click((-0.6, 0.7))
        type_text("-15cm\t-10cm\n")
        canvas = window.canvas()
        press("s")
        canvas.drag((0.7, -0.6), (99.4, 0.7))
        press("q")
        canvas.drag((0.7, -0.6), (39.4, -30.7))
        press("h", "c")
        canvas.drag((-70.3, 50.6), (-69.6, 69.4))
        press("h")

    check(home, draw, [rectangle(-150, 0, 150, 100), *triangle((0, 0), (-150, 0), (0, -100)),
                       *quarter_circle(0, 0, 100, 1, 1), *quarter_circle(0, 0, 100, 1, -1),
                       *hole(quarter_circle(0, 0, 50, 1, -1)), round_hole(-70, 50, 20)])
