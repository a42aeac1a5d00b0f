"""Every exported format, read back by another program."""
import json
import os
import shutil
import subprocess
import unittest
import xml.etree.ElementTree
from pathlib import Path

from case import CASES, FIGURE, Case

EXAMPLES = Path(__file__).resolve().parents[2] / "data" / "examples"
TITLE = r"<b>A & B</b> \end{x} 100% $_#^~"
TARGET_GREEN = "#009E73"
VISITED_GREEN = "#CEEBE1"
WALL_GREY = "#BEC3C9"


class Export(Case):
    def setUp(self):
        super().setUp()
        lines = [line for line in FIGURE.read_text().splitlines() if not line.startswith("title")]
        (self.folder / "in.yaml").write_text("\n".join([f"title: {json.dumps(TITLE)}", "scheduler: fsync", *lines]))

    def export(self, name, *options, **how):
        return self.cli("export", "in.yaml", name, *options, **how)

    def discs(self, picture, colour):
        """The centres of the blobs of one colour, as a picture of rows of # and ."""
        found = self.tool("convert", picture, "-alpha", "off", "-fuzz", "9%", "-fill", "black", "+opaque", colour,
                          "-fuzz", "0", "-fill", "white", "+opaque", "black", "-morphology", "Erode", "Disk:3",
                          "-define", "connected-components:verbose=true", "-connected-components", "4", "null:")
        blobs = [line.split()[2:4] for line in found.splitlines()[1:] if "(255" in line.split()[-1]]
        largest = max(int(area) for _, area in blobs)  # The legend's disc is much smaller than a robot.
        centres = [tuple(map(float, centre.split(","))) for centre, area in blobs if int(area) > largest / 2]
        xs, ys = (sorted(centre[axis] for centre in centres) for axis in (0, 1))
        step = min(b - a for values in (xs, ys) for a, b in zip(values, values[1:]) if b - a > 6)
        cells = {(round((x - xs[0]) / step), round((y - ys[0]) / step)) for x, y in centres}
        return "/".join("".join(".#"[(x, y) in cells] for x in range(max(cells)[0] + 1))
                        for y in range(max(y for _, y in cells) + 1))

    def difference(self, picture, other):
        return float(self.tool("convert", picture, other, "-alpha", "off", "-metric", "RMSE", "-compare", "-format",
                               "%[distortion]", "info:"))

    def test_walls_and_visited_points_are_in_every_format(self):
        def share(picture, colour):
            return float(self.tool("convert", picture, "-alpha", "off", "-fuzz", "3%", "-fill", "black", "+opaque",
                                   colour, "-fuzz", "0", "-fill", "white", "+opaque", "black", "-format",
                                   "%[fx:mean]", "info:"))
        room = EXAMPLES / "sweep-room.yaml"
        for name in ("a.png", "a.pdf", "a.svg", "a.tex", "a.gif", "a.mp4", "a.webm"):
            with self.subTest(name):
                is_film = name.endswith(("gif", "mp4", "webm"))
                self.cli("export", room, name, "--size", "400x300", "--no-counters",
                         *(["--duration", "0.4"] if is_film else []))
                if name == "a.tex":
                    self.assertIn("{RGB}{190,195,201}\\fill", (self.folder / name).read_text())
                    self.assertIn("{RGB}{0,158,115}\\fill[gridform,opacity=0.19]", (self.folder / name).read_text())
                    continue
                if is_film:
                    self.tool("ffmpeg", "-y", "-i", name, "-update", "1", "last.png")
                elif name == "a.pdf":
                    self.tool("pdftoppm", "-png", "-singlefile", name, "last")
                else:
                    self.tool(*(["rsvg-convert", name, "-o"] if name == "a.svg" else ["cp", name]), "last.png")
                self.assertGreater(share("last.png", WALL_GREY), 0.15)
                self.assertGreater(share("last.png", VISITED_GREEN), 0.2)

    def test_a_slide_tells_the_goal_and_how_the_run_ends(self):
        for source, status, *phrases in [
                (EXAMPLES / "gather.yaml", 0, "Gathered", "1 stack"),
                (CASES / "problems/mower.yaml", 0, "Patrolled", "The period is 188 rounds."),
                (CASES / "showing/lights.yaml", 0, "Explored", "320 of 320 visited"),
                (CASES / "showing/apart.yaml", 1, "Failed", "the two are neighbours"),
                (CASES / "showing/wall.yaml", 1, "Failed", "Robot 0 steps onto a wall."),
                (CASES / "showing/open-grid.yaml", 3, "Unfinished", "200,002 points visited")]:
            with self.subTest(source.name):
                self.cli("export", source, "a.pdf", status=status)
                text = " ".join(self.tool("pdftotext", "-raw", "a.pdf", "-").split())
                self.assertEqual([phrase for phrase in phrases if phrase not in text], [], text)
                self.assertNotRegex(text, "target|[Pp]attern|No algorithm could")
                self.assertLess((self.folder / "a.pdf").stat().st_size, 100_000)

    def test_a_sweep_of_another_goal_is_plotted_without_the_bound_for_patterns(self):
        script = EXAMPLES.parent / "scripts/gather.lua"
        for length in (3, 9):
            self.write(f"rows/{length}.yaml",
                       f"version: 2\nalgorithm: {{script: {script}}}\ninitial: '{'#' * length}'\n")
        self.cli("sweep", "--families", "rows", "--algorithms", script, "--seeds", 1, "--plot", "a.pdf")
        text = self.tool("pdftotext", "a.pdf", "-")
        self.assertIn("gather, rows", text)
        self.assertNotIn("lower bound", text)

    def test_stacks_and_their_rings_show_their_counts(self):
        for moment in ("start", "end"):
            self.cli("export", CASES / "flow/stacks.yaml", "a.pdf", "--algorithm", "flow", "--no-counters",
                     "--overlays", "none", "--at", moment)
            self.assertEqual(sorted(self.tool("pdftotext", "a.pdf", "-").split()), ["2", "3"])
        self.cli("export", CASES / "flow/stacks.yaml", "a.pdf", "--algorithm", "flow", "--robots-only", "--at", "start")
        self.assertEqual(self.tool("pdftotext", "a.pdf", "-").split(), [])

    def test_targets_can_be_hidden_in_every_kind_of_export(self):
        def greens(name, *options):
            self.export(name, "--size", "400x300", *options)
            return self.tool("convert", f"{name}[0]", "-alpha", "off", "-fuzz", "12%", "-fill", "black", "+opaque",
                             TARGET_GREEN, "-format", "%[fx:maxima.g]", "info:") != "0"
        for name, *options in [("a.png", "--at", "40%"), ("a.gif", "--duration", "1"),
                               ("b.png", "--race", "--at", "start"),
                               ("c.png", "--figure", "--theme", "light", "--at", "start,50%")]:
            with self.subTest(name):
                self.assertTrue(greens(name, *options))
                self.assertFalse(greens(name, *options, "--hide-targets"))
                self.assertFalse(greens(name, *options, "--robots-only"))
        for option, has_words in [("--hide-targets", True), ("--robots-only", False)]:
            self.export("a.pdf", "--at", "40%", option)
            text = self.tool("pdftotext", "a.pdf", "-")
            self.assertEqual(("the tail" in text, bool(text.strip())), (has_words, has_words))
            self.assertNotIn("target point", text)
        refused = self.export("a.png", "--robots-only", "--lanes", status=2)
        self.assertIn("--robots-only does not go with", refused.stderr)

    def test_a_step_is_a_moment_and_a_size_can_fit_the_robots(self):
        self.export("a.pdf", "--algorithm", "oblivious", "--at", "step:37")
        self.assertRegex(self.tool("pdftotext", "-layout", "a.pdf", "-"), r"(?s)\b37\b.*moves")
        for step in ("101", "1.5"):
            refused = self.export("a.png", "--algorithm", "oblivious", "--at", f"step:{step}", status=2)
            self.assertIn(f"“step:{step}”", refused.stderr)
        (self.folder / "in.yaml").write_text("algorithm: weave-compass\ninitial: [[0, 0], [0, 9], [0, 30]]\n"
                                             "target: [[0, 0], [0, 20], [0, 30]]\n")
        for options, size in [([], "1280 720"), (["--size", "fit"], "720 1280")]:
            self.export("a.png", *options)
            self.assertEqual(self.tool("identify", "-format", "%w %h", "a.png"), size)

    def assert_shows_the_ring(self, picture):
        self.assertEqual(self.discs(picture, TARGET_GREEN), ".##./#..#/#..#/#..#/.##.")

    def test_png_svg_and_pdf_show_the_formed_pattern(self):
        for name in ("a.png", "a.svg", "a.pdf"):
            self.export(name, "--size", "900x600")
        self.assertEqual(self.tool("identify", "-format", "%wx%h", "a.png"), "900x600")
        self.tool("rsvg-convert", "a.svg", "-o", "svg.png")
        self.tool("pdftoppm", "-png", "-r", "72", "-singlefile", "a.pdf", "pdf")
        for name in ("a.png", "svg.png", "pdf.png"):
            self.assert_shows_the_ring(name)
        self.assertEqual(xml.etree.ElementTree.parse(self.folder / "a.svg").findtext("{*}title"), TITLE)
        self.assertRegex(self.tool("pdftotext", "-raw", "a.pdf", "-"), r"(?s)<b>A & B</b>.*Formed.*66\s+.*37")

    def test_a_still_can_be_of_any_moment_in_either_theme(self):
        for moment, words in [("phase:VI", "Procedure VI: Fill the rows"), ("epoch:21", "21"), ("0%", "Elect")]:
            self.export("a.pdf", "--at", moment)
            self.assertIn(words, " ".join(self.tool("pdftotext", "a.pdf", "-").split()))
        self.export("a.pdf", "--no-counters", "--overlays", "none", "--at", "50%")
        self.assertEqual(self.tool("pdftotext", "a.pdf", "-").strip(), "")
        self.export("a.png", "--theme", "dark")
        self.assertEqual(self.tool("convert", "a.png", "-format", "%[hex:p{2,2}]", "info:")[:6], "161B24")

    def test_a_count_of_one_is_singular(self):
        (self.folder / "one.yaml").write_text("algorithm: oblivious\nscheduler: fsync\n"
                                              "initial: [[0, 0], [1, 0], [0, 2]]\ntarget: [[0, 0], [1, 0], [0, 3]]\n")
        for moment, words in [("0%", {"moves", "epochs"}), ("100%", {"move", "epoch"})]:
            self.cli("export", "one.yaml", "a.pdf", "--at", moment)
            self.assertEqual(set(self.tool("pdftotext", "a.pdf", "-").split()) & {"move", "moves", "epoch", "epochs"},
                             words)

    def test_tikz_compiles_alone_and_inside_a_paper(self):
        self.export("a.tex")
        (self.folder / "paper.tex").write_text(
            r"\documentclass{article}\usepackage{tikz}\begin{document}Before \input{a} after\end{document}")
        for name in ("a", "paper"):
            self.tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", name)
        self.assertIn(TITLE, " ".join(self.tool("pdftotext", "paper.pdf", "-").split()))
        self.assertRegex(self.tool("pdfinfo", "a.pdf"), r"Pages: +1\n")
        self.tool("pdftoppm", "-png", "-r", "150", "-singlefile", "a.pdf", "tikz")
        self.assert_shows_the_ring("tikz.png")

    def test_tikz_looks_the_same_under_a_documents_own_styles(self):
        self.export("a.tex", "--at", "50%")
        self.assertRegex((self.folder / "a.tex").read_text(), r"^% Needs \\usepackage\{tikz\}")
        styles = ("every node/.style={draw,circle,fill=red,minimum size=1cm},every picture/.style={scale=2,dashed},"
                  "every path/.style={->,rounded corners},rounded corners,text width=1cm")
        for name, own in [("plain", ""), ("styled", styles)]:
            self.write(f"{name}.tex", rf"\documentclass{{article}}\usepackage{{tikz}}\tikzset{{{own}}}"
                       r"\begin{document}\input{a}\newpage\tikz\node{own};\end{document}")
            self.tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", name)
            self.tool("pdftoppm", "-png", "-r", "80", f"{name}.pdf", name)
        self.assertEqual(self.difference("plain-1.png", "styled-1.png"), 0)
        self.assertGreater(self.difference("plain-2.png", "styled-2.png"), 0)

    def retitle(self, title):
        lines = (self.folder / "in.yaml").read_text().splitlines()[1:]
        self.write("in.yaml", "\n".join([f"title: {json.dumps(title)}", *lines]))

    def test_any_title_stays_text_in_tikz_and_the_picture_fits_its_page(self):
        titles = ["k ≤ 3·D′ in 1\u202f000 Zügen", "a--b <c> \"d\" !`e", "Узор из роботов", "∮ and ☃"]
        for number, title in enumerate(titles):
            self.retitle(title)
            self.export(f"t{number}.tex", "--size", "900x1200" if number == 1 else "1280x720")
        for kind, page in [("article", r"\input{t%d}\newpage"), ("beamer", r"\begin{frame}{A}\input{t%d}\end{frame}")]:
            self.write("talk.tex", rf"\documentclass{{{kind}}}\usepackage{{tikz}}\begin{{document}}"
                       + "".join(page % number for number in range(len(titles))) + r"\end{document}")
            self.assertNotRegex(self.tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "talk"), "Overfull")
            pages = self.tool("pdftotext", "talk.pdf", "-").split("\f")[:-1]
            for title, text in zip(titles, pages, strict=True):
                self.assertIn(" ".join(title.split()), " ".join(text.split()))
        # What a reader sees, where the text that the PDF states for copying cannot hide it.
        self.write("seen.tex", (self.folder / "t1.tex").read_text().replace(r"\pdfoutput>0", r"\pdfoutput<0"))
        self.tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "seen")
        self.assertIn('a--b<c>"d"!', "".join(self.tool("pdftotext", "seen.pdf", "-").split()))

    def test_stills_state_their_size_and_survive_a_noncharacter(self):
        self.retitle("a\uffffb")
        for name in ("a.png", "a.svg", "a.pdf", "a.tex"):
            self.export(name, "--size", "900x600")
        self.assertEqual(self.tool("identify", "-units", "PixelsPerInch", "-format", "%x", "a.png")[:2], "96")
        svg = xml.etree.ElementTree.parse(self.folder / "a.svg").getroot()
        self.assertEqual((svg.get("width").removesuffix("px"), svg.findtext("{*}title")), ("900", "a\ufffdb"))

    def test_films_are_tagged_and_keep_their_colours_with_any_encoder(self):
        self.write("tools/ffmpeg", '#!/bin/sh\ncase "$*" in *libx264* | *openh264* | *vp9*) exit 1;; esac\n'
                   f'exec {shutil.which("ffmpeg")} "$@"\n')
        (self.folder / "tools/ffmpeg").chmod(0o755)
        poorer = {**os.environ, "PATH": f"{self.folder}/tools:{os.environ['PATH']}"}
        for name, env, codec in [("a.mp4", None, "h264"), ("a.webm", None, "vp9"), ("a.mp4", poorer, "mpeg4"),
                                 ("a.webm", poorer, "vp8")]:
            self.export(name, "--duration", "0.3", "--size", "640x400", env=env)
            stream = json.loads(self.tool("ffprobe", "-v", "error", "-of", "json", "-show_streams", name))["streams"][0]
            self.assertEqual(stream["codec_name"], codec)
            self.assertEqual({stream[f"color_{tag}"] for tag in ("space", "primaries", "transfer")}, {"bt709"})
            if env is None:
                self.tool("ffmpeg", "-v", "error", "-y", "-i", name, "-update", "1", "last.png")
                self.assertGreater(float(self.tool(
                    "convert", "last.png", "-fuzz", "2%", "-fill", "black", "+opaque", TARGET_GREEN, "-fill", "white",
                    "+opaque", "black", "-format", "%[fx:mean]", "info:")), 0.002)

    def test_an_encoder_is_tried_at_the_films_own_size(self):
        self.write("tools/ffmpeg", '#!/bin/sh\ncase "$*" in *640x400*264*) exit 1;; esac\n'
                   f'exec {shutil.which("ffmpeg")} "$@"\n')
        (self.folder / "tools/ffmpeg").chmod(0o755)
        self.export("a.mp4", "--duration", "0.2", "--size", "640x400",
                    env={**os.environ, "PATH": f"{self.folder}/tools:{os.environ['PATH']}"})
        self.assertIn("mpeg4", self.tool("ffprobe", "-v", "error", "-show_streams", "a.mp4"))

    def test_a_figure_that_is_too_high_names_its_height_and_the_remedy(self):
        moments = ",".join(["end"] * 100)
        for name in ("a.png", "a.tex"):
            self.assertRegex(self.export(name, "--figure", "--at", moments, "--size", "8192x720", status=2).stderr,
                             r"would be [\d,]+ pixels high.*fewer moments")

    def test_a_failed_run_is_exported_and_says_why_the_status_is_1(self):
        self.write("stay.lua", 'return { name = "stay", decide = function() end }')
        message = self.export("a.png", "--algorithm", "stay.lua", status=1).stderr
        self.assertRegex(message, "a.png: note: The export is complete.* 1 because the run ends in a deadlock")
        self.assertEqual(self.tool("identify", "-format", "%wx%h", "a.png"), "1280x720")

    def test_a_storyboard_has_a_captioned_page_for_each_phase(self):
        self.cli("export", EXAMPLES / "eight-phases.yaml", "a.pdf", "--storyboard")
        pages = self.tool("pdftotext", "a.pdf", "-").split("\f")[:-1]
        self.assertEqual(len(pages), 9)
        for number, page in enumerate(pages[:8], 1):
            self.assertIn(f"Phase {number}:", page)
        self.assertIn("One at a time", pages[3])

    def test_a_race_shows_both_sides(self):
        self.export("a.pdf", "--race", "--at", "epoch:50")
        text = self.tool("pdftotext", "a.pdf", "-")
        for words in ("Oblivious", "Luminous", "Formed in 37 epochs", "Phase 4", "50", "66"):
            self.assertIn(words, text)

    def test_films_last_as_long_as_asked_and_end_on_the_pattern(self):
        for name in ("a.gif", "-i x;$(b) %03d.mp4", "concat:a.webm"):
            with self.subTest(name):
                self.cli("export", "--duration", "2.3", "--size", "641x400", "--", "in.yaml", name)
                film = f"file:{name}"
                facts = json.loads(self.tool("ffprobe", "-v", "error", "-of", "json", "-show_format", "-show_streams",
                                             film))
                self.assertAlmostEqual(float(facts["format"]["duration"]), 2.3, delta=0.011)
                self.assertEqual(facts["streams"][0]["width"], 641 if name == "a.gif" else 640)
                self.tool("ffmpeg", "-v", "error", "-y", "-i", film, "-frames:v", "1", "first.png", "-update", "1",
                          "last.png")
                for moment in ("start", "end"):
                    self.export(f"{moment}.png", "--at", moment, "--size", f"{facts['streams'][0]['width']}x400")
                self.assertLess(self.difference("first.png", "start.png"), self.difference("first.png", "end.png") / 5)
                self.assert_shows_the_ring("last.png")
        self.assertIn(b"NETSCAPE2.0\x03\x01\x00\x00", (self.folder / "a.gif").read_bytes(), "the GIF must loop")

    def test_a_missing_or_failing_ffmpeg_is_explained_and_leaves_nothing(self):
        tools = self.folder / "tools"
        tools.mkdir()
        alone = {**os.environ, "PATH": str(tools)}
        self.assertIn("install it", self.export("a.mp4", status=2, env=alone).stderr)
        (tools / "ffmpeg").write_text("#!/bin/sh\necho 'Unknown encoder' >&2\nexit 1\n")
        (tools / "ffmpeg").chmod(0o755)
        self.assertIn("Unknown encoder", self.export("a.mp4", status=2, env=alone).stderr)
        for script, message in [("exit 7", "ended with status 7 and gave no reason"), ("kill -9 $$", "lack of memory"),
                                ("kill -SEGV $$", "ended by signal 11"), ("/bin/cat >/dev/null", "file incomplete")]:
            (tools / "ffmpeg").write_text(f"#!/bin/sh\nulimit -c 0\n{script}\n")
            self.assertIn(message, self.export("a.webm", "--duration", 0.1, status=2, env=alone,
                                               stdin=subprocess.DEVNULL).stderr)
        self.assertCountEqual(os.listdir(self.folder), ["in.yaml", "tools"])

    def test_bad_options_name_their_cause(self):
        for words, message in [(["a.bmp"], "must end in .png"), (["a.png", "--size", "10x10"], "from 64 to 8192"),
                               (["a.gif", "--duration", "nan"], "from 0.1 to 3600"),
                               (["a.gif", "--at", "end"], "only with a still"),
                               (["a.png", "--at", "phase:9"], "that this run has, and not “phase:9”"),
                               (["a.png", "--overlays", "trail"], "did you mean “trails”"),
                               (["absent/a.png"], "cannot save")]:
            self.assertIn(message, self.export(*words, status=2).stderr)


ANY_START = ["weave", "weave-compass", "flow", "flow-compass"]


class Gallery(Case):
    def test_every_example_forms_under_each_algorithm_that_takes_its_start(self):
        examples = sorted(EXAMPLES.glob("*.yaml"))
        self.assertEqual(len(examples), 26)
        for example in examples:
            if example.stem in ("exercise-wall", "exercise-pair"):
                self.assertEqual(self.json("run", example, status=1)["outcome"], "deadlock")
                continue
            if example.stem in ("exercise-corner", "gather", "halfway", "mower", "see-all", "sweep-room"):
                self.assertEqual(self.json("run", example)["outcome"], "reached")
                continue
            symmetric = "algorithm: weave" in example.read_text() or example.stem in ("meet", "melting")
            for algorithm in ANY_START + ([] if symmetric else ["oblivious", "luminous"]):
                self.assertEqual(self.json("run", example, "--algorithm", algorithm)["outcome"], "formed")

    def test_examples_keep_what_their_titles_promise(self):
        for name, phases in [("eight-phases", 8), ("six-procedures", 6)]:
            result = self.json("run", EXAMPLES / f"{name}.yaml")
            self.assertEqual(sum(phase["moves"] > 0 for phase in result["phases"]), phases)
        self.assertEqual(self.json("run", EXAMPLES / "thousand.yaml")["robots"], 1000)
        self.assertEqual(self.json("run", EXAMPLES / "saturn.yaml")["robots"], 10000)


if __name__ == "__main__":
    unittest.main()
