"""Web pages as files: their sizes, their options, and opening them again. tests/web plays them."""
import base64
import os
import re
import shutil
import unittest
import zlib

from case import CASES, EXAMPLES, FIGURE, Case

SHOWING = CASES / "showing"


class Pages(Case):
    def cli(self, *words, status=0):
        return super().cli(*words, status=status, env={**os.environ, "XDG_DATA_HOME": str(self.folder / "data")})

    def page(self, name="page.html"):
        return (self.folder / name).read_text()

    def records(self):
        return [zlib.decompress(base64.b64decode(packed))
                for packed in re.findall(r'<script type="application/octet-stream">(.*?)</script>', self.page())]

    def test_pages_are_small_and_whole(self):
        for words, most in [(["hello.yaml"], 150_000), (["thousand.yaml", "--algorithm", "flow"], 400_000)]:
            done = self.cli("export", EXAMPLES / words[0], "page.html", *words[1:])
            self.assertLessEqual((self.folder / "page.html").stat().st_size, most)
            self.assertEqual(done.stderr, "")
            self.assertIn('data-note=""', self.page())

    def test_a_page_opens_as_the_scenario_that_it_shows(self):
        examples = [EXAMPLES / f"{name}.yaml" for name in ("countdown", "gather", "mower", "sweep-room", "meet")]
        for scenario, options, status in [
            *[(example, [], 0) for example in examples],
            (EXAMPLES / "as-printed.yaml", [], 1),
            (SHOWING / "crowd.yaml", [], 0),
            (FIGURE, ["--algorithm", "weave", "--scheduler", "ssync", "--seed", "7"], 0),
        ]:
            with self.subTest(scenario.name):
                self.cli("export", scenario, "page.html", *options, status=status)
                self.assertEqual(self.json("run", "page.html", status=status),
                                 self.json("run", scenario, *options, status=status))

    def test_a_released_page_still_opens_also_after_an_editor_has_saved_it(self):
        released = (CASES.parent / "formats/page-1.html").read_text()
        expected = self.json("run", SHOWING / "crowd.yaml")
        for name, encoding, newline in [("a.html", "utf-8", "\n"), ("b.HTM", "utf-8-sig", "\r\n"),
                                        ("c.html", "utf-16", "\r\n"), ("download", "utf-8", "\n")]:
            (self.folder / name).write_text(released, encoding=encoding, newline=newline)
            self.assertEqual(self.json("run", name), expected, name)
        self.cli("convert", "b.HTM", "again.yaml")
        self.assertEqual(self.json("run", "again.yaml"), expected)

    def test_a_script_travels_with_its_page_and_its_folders_do_not(self):
        shutil.copytree(SHOWING, self.folder / "private")
        self.cli("export", "private/crowd.yaml", "page.html")
        shutil.rmtree(self.folder / "private")
        links = [base64.b64decode(link) for link in re.findall(r';base64,([^"]*)"', self.page())]
        self.assertEqual(links[1], (SHOWING / "crowd.lua").read_bytes())
        self.assertNotIn(b"private", b"".join([self.page().encode(), *links, *self.records()]))

        first = re.search("script is now at (.*lua)", self.cli("run", "page.html").stderr)[1]
        self.assertTrue(first.startswith(str(self.folder / "data")))
        self.assertIn(first, self.cli("run", "page.html").stderr)
        with open(first, "w") as edited:
            edited.write("-- mine")
        self.assertNotIn(first, self.cli("run", "page.html").stderr)
        with open(first) as edited:
            self.assertEqual(edited.read(), "-- mine")
        self.write("crowd.lua", "-- another of that name")
        self.assertIn("script is now at", self.cli("run", "page.html").stderr)
        shutil.copy(SHOWING / "crowd.lua", self.folder)
        self.assertEqual(self.cli("run", "page.html").stderr, "")

    def test_several_scenarios_make_one_page_with_the_worst_status(self):
        done = self.cli("export", FIGURE, EXAMPLES / "as-printed.yaml", EXAMPLES / "mower.yaml", "page.html", status=1)
        self.assertIn("as-printed.yaml: note: The export is complete.", done.stderr)
        self.assertEqual(len(self.records()), 3)
        self.assertIn("several scenarios, and the first is opened", self.cli("run", "page.html").stderr)
        self.assertEqual(self.json("run", "page.html"), self.json("run", FIGURE))

    def test_a_run_past_the_size_keeps_fewer_moments_and_says_so(self):
        for megabytes in (0.025, 0.01):
            done = self.cli("export", EXAMPLES / "hello.yaml", "page.html", "--max-size", megabytes)
            note = re.search("To stay small, this page keeps [0-9,]+ of the run’s moments.*", done.stderr)[0]
            self.assertIn(f'data-note="{note}"', self.page())
        self.cli("export", EXAMPLES / "hello.yaml", "page.html", "--max-size", 0.025)
        packed = re.search(r'octet-stream">(.*?)<', self.page())[1]
        self.assertTrue(15_000 < len(packed) <= 25_000, len(packed))

    def test_what_is_no_whole_page_is_refused(self):
        self.cli("export", FIGURE, "page.html")
        link = self.page().index(";base64,") + len(";base64,")
        not_yaml = base64.b64encode(b"initial: [[0, 0]\n").decode()
        for text, cause in [
            (self.page()[:link + 40], "damaged or cut short"),
            (self.page()[:link + 40] + "*" + self.page()[link + 41:], "damaged or cut short"),
            (self.page()[:link + 40] + self.page()[link + 41:], "damaged or cut short"),
            (self.page()[:link] + '"></a>', "in the page’s scenario: 1:1: this is not a scenario"),
            (self.page()[:link - 100], "holds no scenario"),
            ("<html><body>initial: '#'</body></html>", "holds no scenario"),
            (self.page()[:link] + not_yaml + '"></a>', r"in the page’s scenario: \d+:\d+: "),
        ]:
            self.write("bad.html", text)
            self.assertRegex(self.cli("run", "bad.html", status=2).stderr, "^bad.html: .*" + cause)
        shutil.copy(FIGURE, self.folder / "yaml.html")
        self.assertEqual(self.json("run", "yaml.html"), self.json("run", FIGURE))

    def test_bad_usage_leaves_the_old_file(self):
        self.write("page.html", "old")
        for words, cause in [
            (["page.html", "--at", "end"], "#epoch=40"),
            (["page.html", "--size", "640x480"], "from the reader's browser"),
            (["page.html", "--theme", "dark"], "from the reader's browser"),
            (["page.html", "--lanes"], "no lanes"),
            (["page.html", "--duration", "3"], "only with a film"),
            (["page.html", "--max-size", "0"], "from 0.01 to 50"),
            (["page.html", "--language", "xx"], "no translation “xx”"),
            (["page.png", "--max-size", "1"], "only with a web page"),
            ([FIGURE, "page.gif"], "only a web page (.html) takes several"),
            (["missing.yaml", "page.html"], "missing.yaml: cannot open"),
        ]:
            self.assertIn(cause, self.cli("export", FIGURE, *words, status=2).stderr)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["page.html"])
        self.assertEqual(self.page(), "old")


if __name__ == "__main__":
    unittest.main()
