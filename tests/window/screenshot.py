"""Usage: screenshot.py DRAWING PICTURE

Photographs the window with the corner bracket open and its bolt hole selected."""

import sys
from pathlib import Path

from harness.desktop import photograph, private_desktop, xdotool
from harness.lamina import open_window

BOLT_HOLE = (114, 24)


def main(drawing: Path, picture: Path) -> None:
    with private_desktop() as home, open_window(home, drawing) as window:
        window.canvas().click(BOLT_HOLE)
        window.application.find("the hole's fields", lambda widget: widget.text == "t / 2")
        xdotool("mousemove", 0, 0)
        photograph(picture)


if __name__ == "__main__":
    main(*(Path(argument).resolve() for argument in sys.argv[1:]))
