"""Files as people have them, through convert."""
import gzip
import unittest

from import_case import INPUTS, LOOKALIKES, SHAPE, ImportCase, points_of


class Files(ImportCase):
    def test_every_sample_gives_the_shape_or_is_refused_as_cut_short(self):
        samples = sorted(INPUTS.glob("*.*"))
        self.assertEqual(len(samples), 31)
        for sample in samples:
            with self.subTest(sample.name):
                if sample.stem == "cut-short":
                    self.assertIn("cut short", self.refusal(sample))
                else:
                    self.assertEqual(self.read(sample), SHAPE)

    def test_files_that_look_like_something_else_give_what_they_hold(self):
        others = {"spaces-for-dots.yaml": points_of(["..#..", ".#.#.", "#...#"]),
                  "tail-last.csv": points_of(["#.#", "...", "#.#"]),
                  "trailing-commas.csv": {(1, 0), (2, 1), (3, 4), (4, 4), (5, 1)}}
        samples = sorted(LOOKALIKES.iterdir())
        self.assertEqual(len(samples), 22)
        for sample in samples:
            if not sample.name.startswith("face"):  # Those are in test_pictures.py.
                with self.subTest(sample.name):
                    self.assertEqual(self.read(sample), others.get(sample.name, SHAPE))
                    self.assertEqual("--columns" in self.notes,
                                     sample.stem in ("unnamed-last-column", "trailing-commas", "upright"))

    def test_columns_are_picked_by_name_or_number(self):
        self.assertEqual(self.read(LOOKALIKES / "upright.csv", "--columns", "x, z"), SHAPE)
        self.assertEqual(self.notes, "")
        self.assertEqual(self.read(LOOKALIKES / "level.csv", "--columns", "3,2"), {(y, x) for x, y in SHAPE})
        self.assertEqual(len(self.read(LOOKALIKES / "every-cell.csv", "--columns", "x,y")), 30)
        self.assertEqual(self.read(LOOKALIKES / "every-cell.csv", "--columns", "1,2,3"), SHAPE)
        self.assertIn("--columns", self.refusal("a.csv", b"1,2,3\n4,5,6\n"))
        for name, columns, message in [("a.csv", "1", "is written X,Y"), ("a.csv", "1,", "is written X,Y"),
                                       (INPUTS / "plain.gif", "1,2", "only with a table"),
                                       (INPUTS / "history.rle", "1,2", "no table")]:
            self.assertIn(message, self.cli("convert", name, "b.csv", "--columns", columns, status=2).stderr)

    def test_a_table_titled_like_a_picture_is_a_table(self):
        for title in ("P1", "P2", "P5"):
            self.write("a.txt", f"{title}\n3 4\n1 0\n0 1\n")
            self.assertEqual(self.read("a.txt"), {(3, 4), (1, 0), (0, 1)})
        self.write("a.txt", "P1\n2 3\n1 0\n1 0\n1 1\n")
        self.assertEqual(self.read("a.txt"), points_of(["#.", "#.", "##"]))
        self.assertIn("cut short", self.refusal("a.pbm", b"P1\n2 3\n1 0\n1 1\n"))

    def test_a_list_of_agents_has_a_start_and_a_target(self):
        starts = points_of(["######", "######", "###...", "......", "......"])
        self.assertEqual(self.read(LOOKALIKES / "agents.scen", "--start"), starts)
        self.assertEqual(self.json("run", LOOKALIKES / "agents.scen")["robots"], 15)

    def test_every_command_tells_of_a_title_that_is_cut_short(self):
        self.write("a.yaml", "title: Talk #3\ninitial: '#'\ntarget: '#'\n")
        for words in (["run", "a.yaml"], ["verify", "a.yaml"], ["export", "a.yaml", "a.svg"],
                      ["convert", "a.yaml", "b.yaml"], ["convert", INPUTS / "bits.txt", "a.yaml"]):
            self.assertIn("a.yaml: note: On line 1, YAML takes “#3” for a comment", self.cli(*words).stderr)

    def test_an_assumption_is_told_and_a_plain_file_is_silent(self):
        self.read(INPUTS / "row-col.csv")
        self.assertIn("row-col.csv: note: Rows are taken to count downward", self.notes)
        self.read(INPUTS / "pairs.json")
        self.assertEqual(self.notes, "")

    def test_gzip_holds_any_format(self):
        for name in ("macrocell.mc", "row-names.csv", "plain.bmp"):
            data = (INPUTS / name).read_bytes()
            (self.folder / "two.gz").write_bytes(gzip.compress(data[:20]) + gzip.compress(data[20:]) + bytes(9))
            self.assertEqual(self.read("two.gz"), SHAPE)
        packed = (INPUTS / "packed.rle.gz").read_bytes()
        self.assertIn("cut short", self.refusal("a.gz", packed[:-5]))
        self.assertIn("more than once", self.refusal("a.gz", gzip.compress(packed)))

    def test_limits_hold_while_a_file_expands(self):
        tower = "[M2]\n*$\n" + "".join(f"{n + 3} {n} {n} {n} {n}\n" for n in range(1, 60))
        far = "[M2]\n*$\n" + "".join(f"{n + 3} {n} 0 0 {n if n == 40 else 0}\n" for n in range(1, 41))
        for name, content, message in [
                ("a.gz", gzip.compress(bytes(1 << 20)) * 5000, "16 MiB"), ("a.mc", tower.encode(), "100,000 robots"),
                ("a.mc", far.encode(), "±1,000,000"), ("a.json", b"[" * 100000, "32 levels"),
                ("a.csv", b"1," * 100000, "65,536 cells"), ("a.txt", (b"X" * 400 + b"\n") * 400, "100,000 robots"),
                ("a.map", b"type octile\nheight 400\nwidth 400\nmap\n" + (b"@" * 400 + b"\n") * 400, "100,000 robots"),
                ("a.pbm", b"P4\n8000 8000\n" + bytes(8000000), "50 megapixels")]:
            self.assertIn(message, self.refusal(name, content))

    def test_a_format_that_is_not_read_is_named(self):
        for content, name in [(b"PK\3\4" + bytes(26) + b"[Content_Types].xml", "xlsx"), (b"PK\3\4" + bytes(40), "ZIP"),
                              (b"%PDF-1.4\n1 0 obj", "PDF"), (b"\xfd7zXZ\0", "xz"), (b"\x93NUMPY\1\0", "NumPy"),
                              (b"#MCell 4.20\n#L 3A", "MCell"), (b"<html><table>", "HTML"), (b"8BPS\0\1", "Photoshop")]:
            self.assertRegex(self.refusal("a.csv", content), rf"{name}.*is not supported; \w+")

    def test_one_scenario_does_not_wipe_out_another_file(self):
        self.write("a.yaml", "initial: [[5, 5]]\ntarget: [[1, 2]]\n")
        self.write("talk.yaml", "title: Talk\ntarget: [[7, 7]]\n")
        self.cli("convert", "a.yaml", "talk.yaml", "--start")
        self.assertEqual((self.read("talk.yaml", "--start"), self.read("talk.yaml")), ({(5, 5)}, {(7, 7)}))
        self.write("notes.yaml", "shopping: [milk]\n")
        self.assertIn("--force", self.cli("convert", "a.yaml", "notes.yaml", status=2).stderr)
        self.assertIn("milk", (self.folder / "notes.yaml").read_text())
        self.cli("convert", "a.yaml", "notes.yaml", "--force")
        self.assertEqual(self.read("notes.yaml"), {(1, 2)})

    def test_a_scenario_is_known_by_its_content_and_told_its_keys(self):
        self.write("talk.json", '{"initial": [[5, 5]], "target": [[1, 2]]}')
        self.assertEqual(self.read("talk.json"), {(1, 2)})
        self.write("titled.csv", "target: a dot\n3,4\n")
        self.assertEqual(self.read("titled.csv"), {(3, 4)})
        self.assertIn("1:1: unknown key “start”; did you mean “initial”?",
                      self.refusal("a.yaml", b"start: [[0, 0]]\ntarget: [[1, 1]]\n"))


if __name__ == "__main__":
    unittest.main()
