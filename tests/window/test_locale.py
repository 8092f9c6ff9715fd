"""Lamina in German, where the decimal sign is a comma."""

import os
import subprocess
from pathlib import Path

from harness.desktop import press, type_text
from harness.lamina import Window, properties
from harness.program import running
from harness.waiting import wait_for

PLATE = '<lamina version="1" unit="mm"><rectangle x="0" y="0" width="{}" height="3"/></lamina>'


def speak_german(home):
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", home / "de_DE.UTF-8"], check=True)
    catalogues = Path(os.environ["LAMINA_CLI"]).parents[2] / "po"
    os.environ.update(LOCPATH=str(home), LC_ALL="de_DE.UTF-8", LAMINA_LOCALE_DIR=str(catalogues))


def cli(*arguments):
    return subprocess.run([os.environ["LAMINA_CLI"], *arguments], capture_output=True, text=True)


def test_the_command_line_speaks_german_but_files_and_json_keep_the_point(home):
    speak_german(home)
    path, copy = home / "plate.lamina", home / "copy.lamina"
    path.write_text(PLATE.format("2.5"))
    assert properties(path)["area"] == 7.5
    table = cli("props", path).stdout
    assert "Fläche" in table and "7,5" in table, table
    assert cli("export", path, copy).returncode == 0
    assert 'width="2.5"' in copy.read_text()
    path.write_text(PLATE.format("-1"))
    assert "dies muss größer als 0 sein" in cli("props", path).stderr


def test_the_window_takes_and_shows_a_decimal_comma_and_saves_a_point(home):
    speak_german(home)
    path = home / "plate.lamina"
    path.write_text('<lamina version="1" unit="mm"/>')
    with running([os.environ["LAMINA"], path], home) as process:
        window = Window(process.pid)
        press("r")
        type_text("0\t0\n2,5\t3\n")
        wait_for("an area with a comma", lambda: window.result("area").rstrip("0") == "7,5")
        press("ctrl+s")
        wait_for("the saved width", lambda: 'width="2.5"' in path.read_text())
        press("ctrl+q")
