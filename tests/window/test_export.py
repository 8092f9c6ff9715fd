"""Reports leave the window as real text."""

import subprocess

from harness.desktop import focus, press, type_text
from harness.lamina import open_window
from harness.waiting import wait_for

PLATE = """<lamina version="1" unit="mm">
  <rectangle name="&lt;b&gt;&amp;" width="23" height="17"/>
</lamina>"""


def export(path):
    press("ctrl+e")
    focus("^Export")
    press("alt+e")
    focus("^Save")
    press("ctrl+a")
    type_text(str(path))
    press("Return")
    wait_for("the PDF", path.exists)
    return subprocess.check_output(["pdftotext", path, "-"], text=True)


def test_hidden_values_stay_out_of_an_exported_pdf(home):
    path = home / "plate.lamina"
    path.write_text(PLATE)
    with open_window(home, path) as window:
        window.expect({"area": 23 * 17})
        press("ctrl+h")
        text = export(home / "sheet.pdf")
        assert "<b>&" in text and "____" in text and str(23 * 17) not in text, text
