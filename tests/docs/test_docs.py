"""The README, the manual and the man pages, against each other and against the programs."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"
SCHEMA = ROOT / "data/lamina.rng"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
OPTION = re.compile(r"--[a-z][a-z-]*")


def blocks(language):
    return [code for page in PAGES for kind, code in FENCED.findall(page.read_text())
            if kind == language]


def prose(page):
    return FENCED.sub("", page.read_text())


def links(page):
    """Each as the file that it leads to, and the anchor there."""
    for address in re.findall(r"\]\(([^):]+)\)", prose(page)):
        name, _, anchor = address.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


def anchors(page):
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
            for title in re.findall(r"^#+ (.*)", prose(page), re.M)}


def man_page(name):
    return (ROOT / "data/man" / name).read_text().replace("\\-", "-")


def man_example(name):
    return re.search(r"^\.EX\n(.*?)^\.EE", man_page(name), re.M | re.S)[1]


def help_of(program, *arguments):
    return subprocess.check_output([os.environ[program], *arguments], text=True,
                                   env={**os.environ, "LC_ALL": "C.UTF-8"})


def commands():
    return re.findall(r"^  ([a-z]+) ", help_of("LAMINA_CLI", "--help"), re.M)


class Examples(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree(ROOT / "data", self.folder / "data")

    def expect_success(self, command, folder="."):
        environment = {
            **os.environ, "LC_ALL": "C.UTF-8", "XDG_DATA_HOME": str(self.folder / "own"),
            "PATH": f"{Path(os.environ['LAMINA_CLI']).resolve().parent}:{os.environ['PATH']}",
            "LSAN_OPTIONS": f"suppressions={ROOT / 'tests/render/leaks.supp'}"}
        with self.subTest(command):
            done = subprocess.run(command, shell=True, cwd=self.folder / folder, env=environment,
                                  capture_output=True, text=True)
            self.assertEqual(done.returncode, 0, done.stderr)

    def test_the_commands_in_the_manual_succeed(self):
        shown = [line for code in blocks("sh") for line in code.splitlines()
                 if line.startswith("lamina-cli ")]
        shown += [line for page in PAGES
                  for line in re.findall(r"`(lamina-cli profiles [a-z][^`]*)`", prose(page))]
        self.assertEqual({line.split()[1] for line in shown}, set(commands()))
        for line in shown:
            self.expect_success(line)

    def test_the_commands_in_the_man_page_succeed(self):
        for line in man_example("lamina-cli.1").splitlines():
            self.expect_success(line, "data")

    def test_the_xml_examples_are_read_and_fit_the_schema(self):
        self.assertTrue(blocks("xml"))
        for number, xml in enumerate([*blocks("xml"), man_example("lamina.5")]):
            whole = xml if "<lamina" in xml else f'<lamina version="1" unit="mm">{xml}</lamina>'
            (self.folder / f"{number}.lamina").write_text(whole)
            self.expect_success(f"lamina-cli props {number}.lamina")
            self.expect_success(f"xmllint --noout --relaxng data/lamina.rng {number}.lamina")

    def test_the_example_of_own_profiles_is_added(self):
        [table] = blocks("csv")
        (self.folder / "purlins.csv").write_text(table)
        self.expect_success("lamina-cli profiles --add purlins.csv | grep 'C 250x2'")


class Links(unittest.TestCase):
    def test_links_and_pictures_resolve(self):
        for page in PAGES:
            for target, anchor in links(page):
                with self.subTest(page=page.name, target=target.name, anchor=anchor):
                    self.assertTrue(target.is_file())
                    self.assertTrue(not anchor or anchor in anchors(target))
                    self.assertTrue(page.parent == ROOT or DOCS in target.parents,
                                    "the help window holds docs/ alone")

    def test_the_index_lists_every_page(self):
        index = DOCS / "README.md"
        self.assertEqual({target for target, _ in links(index)}, set(DOCS.glob("*.md")) - {index})

    def test_every_picture_is_used(self):
        used = {target for page in PAGES for target, _ in links(page)}
        self.assertEqual(set(DOCS.glob("images/*")) - used, set())


class References(unittest.TestCase):
    def test_they_have_every_command_and_option_of_the_command_line_and_no_other(self):
        helps = [help_of("LAMINA_CLI", command, "--help") for command in commands()]
        options = set(OPTION.findall("".join([help_of("LAMINA_CLI", "--help"), *helps])))
        man, page = man_page("lamina-cli.1"), (DOCS / "command-line.md").read_text()
        self.assertCountEqual(re.findall(r"^\.SS (\w+)", man, re.M), commands())
        self.assertCountEqual(re.findall(r"^\| `(\w+) [A-Z\[]", page, re.M), commands())
        self.assertEqual(set(OPTION.findall(man)), options)
        self.assertEqual(set(OPTION.findall(page)), options)

    def test_the_man_page_has_every_option_of_the_window_and_no_other(self):
        self.assertEqual(set(OPTION.findall(man_page("lamina.1"))),
                         set(OPTION.findall(help_of("LAMINA", "--help"))))

    def test_the_man_page_has_every_element_of_the_schema(self):
        elements = set(re.findall(r'<element name="([^"]+)"', SCHEMA.read_text()))
        self.assertIn("rectangle", elements)
        bold = set(re.findall(r"(?:\\fB|^\.BR )([a-z-]+)", man_page("lamina.5"), re.M))
        self.assertEqual(elements - bold, set())


if __name__ == "__main__":
    unittest.main()
