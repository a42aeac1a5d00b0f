"""Pictures, through convert."""
import itertools
import random
import struct
import unittest
import zlib

from import_case import INPUTS, LOOKALIKES, ROWS, SHAPE, ImportCase, points_of


def png_chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


class Pictures(ImportCase):
    ELL = {(0, 0), (1, 0), (2, 0), (0, 1), (0, 2), (0, 3)}

    def draw_ell(self, name, *options, paper="white", ink="black"):
        self.tool("convert", "-size", "7x8", f"xc:{paper}", "+antialias", "-fill", ink, "-draw",
                  "line 2,2 2,5 line 2,5 4,5", *options, name)

    def test_small_pictures_give_a_robot_for_each_pixel_of_ink(self):
        for name, colours in [("plain.png", {}), ("night.png", {"paper": "navy", "ink": "yellow"}),
                              ("clear.png", {"paper": "none"}), ("logo.png", {"paper": "none", "ink": "white"}),
                              ("photo.jpg", {})]:
            with self.subTest(name):
                self.draw_ell(name, **colours)
                self.cli("convert", name, "out.csv")
                self.assertEqual(self.points("out.csv"), self.ELL)

    def test_a_photo_is_turned_as_its_exif_says(self):
        self.draw_ell("lying.jpg", "-rotate", "-90")
        exif = b"Exif\0\0MM\0*\0\0\0\x08\0\x01" + b"\x01\x12\0\x03\0\0\0\x01\0\x06\0\0" + b"\0\0\0\0"
        jpeg = (self.folder / "lying.jpg").read_bytes()
        (self.folder / "lying.jpg").write_bytes(jpeg[:2] + b"\xff\xe1\0" + bytes([len(exif) + 2]) + exif + jpeg[2:])
        self.cli("convert", "lying.jpg", "out.csv")
        self.assertEqual(self.points("out.csv"), self.ELL)
        self.draw_ell("lying.tiff", "-rotate", "-90", "-orient", "RightTop")
        self.assertEqual(self.read("lying.tiff"), self.ELL)

    def test_a_large_picture_gives_the_wanted_number(self):
        self.draw_ell("large.png", "-scale", "20000%", ink="gray40")
        self.cli("convert", "large.png", "out.csv", "--robots", 24)
        doubled = {(2 * x + i % 2, 2 * y + i // 2) for x, y in self.ELL for i in range(4)}
        self.assertEqual(self.points("out.csv"), doubled)
        for robots in (1, 333, 5000):
            self.cli("convert", "large.png", "out.csv", "--robots", robots, "--invert")
            self.assertEqual(len(self.points("out.csv")), robots)
        self.assertIn("blank", self.cli("convert", "large.png", "out.csv", "--threshold", 20, status=2).stderr)

    def test_bad_pictures_are_refused(self):
        self.draw_ell("whole.png", "-scale", "2000%")
        (self.folder / "cut.png").write_bytes((self.folder / "whole.png").read_bytes()[:60])
        (self.folder / "text.jpg").write_text("hello")
        self.assertIn("cut.png: ", self.cli("convert", "cut.png", "a.csv", status=2).stderr)
        self.assertIn("not a picture", self.cli("convert", "text.jpg", "a.csv", status=2).stderr)

        self.draw_ell("huge.jpg")
        jpeg = (self.folder / "huge.jpg").read_bytes()
        size_at = jpeg.index(b"\xff\xc0") + 5
        (self.folder / "huge.jpg").write_bytes(jpeg[:size_at] + b"\xea\x60\xea\x60" + jpeg[size_at + 4:])
        self.assertIn("50 megapixels", self.cli("convert", "huge.jpg", "a.csv", status=2).stderr)
        self.assertFalse((self.folder / "a.csv").exists())

    def draw(self, name, *options, rows=ROWS, paper="white", inks=("black",), margin=2):
        self.tool("convert", "-size", f"{len(rows[0]) + 2 * margin}x{len(rows) + 2 * margin}", f"xc:{paper}",
                  *[word for n, ink in enumerate(inks) for word in ("-fill", ink, "-draw", " ".join(
                      f"point {x + margin},{len(rows) - 1 - y + margin}" for x, y in points_of(rows)
                      if x % len(inks) == n))], *options, name)
        return name

    def test_every_format_is_read_whole_and_refused_when_cut(self):
        for extension in "png jpg gif bmp pbm pgm ppm tiff ico tga xpm xbm".split():
            with self.subTest(extension):
                name = self.draw(f"a.{extension}", "-scale", "800%", "-orient", "TopLeft")
                self.assertEqual(self.read(name), SHAPE)
                data = (self.folder / name).read_bytes()
                for share in (0.5, 0.75):
                    self.assertIn("picture", self.refusal(name, data[:int(len(data) * share)]))

    def test_a_png_that_lacks_rows_is_refused_though_it_has_its_end(self):
        header = png_chunk(b"IHDR", struct.pack(">IIBBBBB", 4, 40, 8, 0, 0, 0, 0))
        rows = zlib.compress(b"\0\0\xff\xff\0" * 40, 0)[:100]
        self.assertIn("picture", self.refusal(
            "a.png", b"\x89PNG\r\n\x1a\n" + header + png_chunk(b"IDAT", rows) + png_chunk(b"IEND", b"")))

    def test_all_eight_orientations_of_a_png(self):
        stored = ["", "-flop", "-rotate 180", "-flip", "-transpose", "-rotate -90", "-transverse", "-rotate 90"]
        for orientation, turn in enumerate(stored, 1):
            png = (self.folder / self.draw("a.png", *turn.split(), "+repage")).read_bytes()
            order, mark = [("<", b"II"), (">", b"MM")][orientation % 2]
            exif = png_chunk(b"eXIf", mark + struct.pack(order + "HIHHHIHHI", 42, 8, 1, 0x112, 3, 1, orientation, 0, 0))
            at = 33 if orientation < 7 else -12
            (self.folder / "a.png").write_bytes(png[:at] + exif + png[at:])
            self.assertEqual(self.read("a.png"), SHAPE, orientation)

    def test_ink_is_whatever_differs_from_the_background(self):
        for paper, inks in [("white", ("navy", "yellow")), ("white", ("black", "gray88", "pink")),
                            ("gray50", ("black", "white")), ("navy", ("white", "maroon")), ("none", ("black", "white")),
                            ("#008000", ("#b04040",))]:
            for name, scale in [("a.png", "100%"), ("a.png", "3000%"), ("a.jpg", "3000%")][:2 + (paper != "none")]:
                with self.subTest(paper=paper, inks=inks, name=name, scale=scale):
                    self.assertEqual(self.read(self.draw(name, "-scale", scale, paper=paper, inks=inks)), SHAPE)
        self.assertEqual(self.read(self.draw("a.png", inks=("navy", "orange"), margin=0)), SHAPE)

    def test_enlarged_pixel_art_gives_a_robot_for_each_cell(self):
        coins = random.Random(15)
        code = ["#" * 29] + ["#" + "".join(coins.choices("#.", k=28)) for _ in range(28)]
        for rows in (ROWS, code):
            for name, options in [("a.png", "-scale 200%"), ("a.png", "-sample 730%"), ("a.png", "-scale 1250%"),
                                  ("a.png", "-resize 1600%"), ("a.jpg", "-scale 900% -quality 50"),
                                  ("a.png", "-scale 6000%"), ("a.png", "-scale 700% -negate")]:
                with self.subTest(options, size=len(rows)):
                    self.assertEqual(self.read(self.draw(name, *options.split(), rows=rows)), points_of(rows))
                    self.assertIn(f"{len(rows[0])} × {len(rows)} cells", self.notes)
        self.assertEqual(len(self.read("a.png", "--robots", 77)), 77)
        fine = ["#" * 80] + ["#" + "".join(coins.choices("#.", k=79)) for _ in range(79)]
        self.assertEqual(self.read(self.draw("a.png", rows=fine)), points_of(fine))

    def test_svg_squares_and_dots_are_cells_and_round_shapes_are_not(self):
        for element in ('<rect x="{0}" y="{1}" width="1" height="1"/>', '<circle cx="{0}.5" cy="{1}.5" r="0.4"/>',
                        '<rect x="{0}" y="{1}" width="0.9" height="0.9" fill="gold"/>'):
            self.write("a.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 9">'
                       + "".join(element.format(x + 2, 6 - y) for x, y in SHAPE) + "</svg>")
            self.assertEqual(self.read("a.svg"), SHAPE, element)
        for shape in ("circle 100,100 100,20", "rectangle 20,20 139,79", "polygon 10,10 190,40 60,180",
                      "font-size 90 font DejaVu-Sans-Bold text 5,120 'HEL'"):
            self.tool("convert", "-size", "200x200", "xc:white", "-draw", shape, "a.png")
            self.assertEqual(len(self.read("a.png")), 500, shape)

    def test_an_svg_that_would_take_hours_is_refused(self):
        blurs = '<feTurbulence baseFrequency="0.1" numOctaves="9"/>' * 5000
        self.assertIn("limits on the time and memory", self.refusal("a.svg", (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="999" height="999"><filter id="f">{blurs}</filter>'
            '<rect width="999" height="999" filter="url(#f)"/></svg>').encode()))

    def test_shades_become_densities(self):
        self.tool("convert", "-size", "300x400", "gradient:black-white", "-rotate", "-90", "a.png")
        for options in (["--robots", 5000], ["--dither"]):
            robots = self.read("a.png", *options)
            self.assertEqual(len(robots), 5000)
            width = (max(y for _, y in robots) + 1) * 4 / 3
            for quarter, sixteenths in enumerate([7, 5, 3, 1]):
                self.assertAlmostEqual(sum(int(4 * x / width) == quarter for x, _ in robots), 5000 * sixteenths / 16,
                                       delta=100)
        solid = self.read("a.png", "--robots", 5000, "--no-dither")
        self.assertLess((max(x for x, _ in solid) + 1) * (max(y for _, y in solid) + 1), 5300)
        self.assertEqual(len(self.read("a.png")), 500)
        self.assertIn("--dither", self.notes)


class Detail(ImportCase):
    def paint(self, name, paper, *under, ink="black", over=(), scale=20):
        """The shape on a picture of 12 by 11 cells, between what is drawn under it and over it."""
        cells = " ".join(f"rectangle {(x + 3) * scale},{(7 - y) * scale} {(x + 4) * scale - 1},{(8 - y) * scale - 1}"
                         for x, y in SHAPE)
        self.tool("convert", "-size", f"{12 * scale}x{11 * scale}", paper, "-type", "TrueColorAlpha", *under,
                  "-stroke", "none", "-fill", ink, "-draw", cells, *over, name)
        return name

    def parts(self, points):
        """The sizes of the pieces that a pattern falls into."""
        left, sizes = set(points), []
        while left:
            piece = [left.pop()]
            for x, y in piece:
                near = {(x + i, y + j) for i in (-1, 0, 1) for j in (-1, 0, 1)} & left
                left -= near
                piece += near
            sizes.append(len(piece))
        return sorted(sizes)

    def test_a_mark_on_a_tile_badge_or_card_is_read(self):
        shapes = ["rectangle 40,40 199,179", "roundrectangle 20,20 219,199 36,36", "circle 120,110 120,8",
                  "polygon 10,20 230,20 230,170 120,215 10,170"]
        colours = [("none", "gold", "black"), ("white", "black", "gold"), ("none", "#1877f2", "white"),
                   ("white", "#1877f2", "white"), ("navy", "white", "red"), ("gray90", "seagreen", "pink")]
        for (shape, (paper, tile, ink)), name in zip(itertools.product(shapes, colours),
                                                     itertools.cycle(["a.png", "a.jpg", "a.png", "a.gif", "a.png"])):
            with self.subTest(shape, tile=tile, ink=ink, name=name):
                name = "a.png" if paper == "none" else name
                self.paint(name, f"xc:{paper}", "-fill", tile, "-draw", shape, ink=ink)
                self.assertEqual(self.read(name), SHAPE)
                self.assertRegex(self.notes, r"(?s)only the detail is read.*--reading")

    def test_borders_gradients_and_layers_round_a_mark_are_left_out(self):
        tile = "roundrectangle 20,20 219,199 30,30"
        for under in [["-fill", "gold", "-stroke", "black", "-strokewidth", "6", "-draw", tile],
                      ["-fill", "gray70", "-draw", "roundrectangle 26,26 225,205 30,30", "-blur", "0x4", "-fill",
                       "gold", "-draw", tile],
                      ["(", "-size", "200x180", "gradient:#ffe040-#ffa000", ")", "-geometry", "+20+20", "-composite"],
                      ["-fill", "skyblue", "-draw", "rectangle 5,5 234,214", "-fill", "gold", "-draw",
                       "rectangle 50,50 189,169"]]:
            with self.subTest(under):
                self.assertEqual(self.read(self.paint("a.png", "xc:white", *under)), SHAPE)

    def test_a_smiley_keeps_its_face(self):
        self.tool("convert", LOOKALIKES / "face-on-white.png", "-resize", "173%", "-quality", "60", "face.jpg")
        for name in (LOOKALIKES / "face.png", LOOKALIKES / "face-on-white.png", "face.jpg"):
            left_eye, right_eye, mouth = self.parts(self.read(name, "--robots", 300))
            self.assertTrue(60 < left_eye <= right_eye < 100 < mouth, name)
        self.assertEqual(self.parts(self.read("face.jpg", "--reading", "foreground")), [500])

    def test_a_grid_or_chequers_are_background(self):
        lines = " ".join(f"line {n},0 {n},220 line 0,{n} 240,{n}" for n in range(0, 241, 20))
        for name, paper, line, ink, after in [
                ("a.png", "#101318", "#3a3f47", "gold", []), ("a.jpg", "black", "gray30", "white", []),
                ("a.png", "white", "lightblue", "navy", []), ("a.png", "white", "black", "red", []),
                ("a.png", "white", "black", "gray50", []), ("a.png", "black", "gray25", "lime", ["-resize", "135%"]),
                ("a.png", "gray10", "gray30", "cyan", ["-bordercolor", "white", "-border", "30"])]:
            with self.subTest(paper=paper, line=line, ink=ink, after=after):
                self.paint(name, f"xc:{paper}", ink=ink, over=["-fill", line, "-draw", lines, *after])
                self.assertEqual(self.read(name), SHAPE)
        for name, ink, after in [("a.png", "crimson", []), ("a.jpg", "black", []),
                                 ("a.png", "white", ["-resize", "150%"])]:
            with self.subTest(ink):
                self.assertEqual(self.read(self.paint(name, "pattern:checkerboard", ink=ink, over=after)), SHAPE)
                self.assertIn("chequers", self.notes)

    def test_a_robots_map_gives_its_walls(self):
        rows = ["###########", "#.........#", "#.........#", "#...###...#", "#.........#", "#.........#",
                "#....######", "#....#?????", "#....#?????", "#....#?????", "#....#?????", "#....#?????", "######?????"]
        for margin, unknown in [(0, 205), (9, 205), (4, 128)]:
            tones = {"#": 0, ".": 254, "?": unknown}
            padded = ["?" * (11 + 2 * margin)] * margin
            padded = [*padded, *["?" * margin + row + "?" * margin for row in rows], *padded]
            # The walls are a pixel thick, and the rooms far wider.
            wide = ["".join(mark + (mark if mark == after or after == "#" else after) * 3 for mark, after in
                            zip(row, row[1:] + row[-1])) for row in padded]
            self.write("map.pgm", f"P2\n{len(wide[0])} {len(wide)}\n255\n"
                       + "\n".join(" ".join(str(tones[mark]) for mark in row) for row in wide) + "\n")
            walls = points_of(wide)
            left, bottom = (min(point[axis] for point in walls) for axis in (0, 1))
            self.assertEqual(self.read("map.pgm", "--reading", "pixels"), {(x - left, y - bottom) for x, y in walls})

    def test_rings_letters_flags_and_cut_outs_stay_whole(self):
        for drawing in [["-fill", "red", "-draw", "circle 100,100 100,10", "-fill", "white", "-draw",
                         "circle 100,100 100,60"],
                        ["-fill", "blue", "-font", "DejaVu-Sans-Bold", "-pointsize", "200", "-draw", "text 20,180 'B'"],
                        ["-fill", "red", "-draw", "rectangle 20,20 179,99", "-fill", "blue", "-draw",
                         "rectangle 20,100 179,149"],
                        ["-fill", "gold", "-stroke", "black", "-strokewidth", "5", "-draw", "circle 100,100 100,10"],
                        ["-draw", "rectangle 20,20 179,179", "-fill", "white", "-draw",
                         "rectangle 40,40 59,159 rectangle 40,40 159,59"],
                        ["(", "-size", "160x160", "radial-gradient:red-navy", ")",
                         "-geometry", "+20+20", "-composite"]]:
            with self.subTest(drawing):
                self.tool("convert", "-size", "200x200", "xc:white", *drawing, "a.png")
                self.assertEqual(self.read("a.png", "--robots", 400),
                                 self.read("a.png", "--robots", 400, "--reading", "foreground"))

    def test_each_reading_can_be_asked_for(self):
        tile = {(x, y) for x in range(8) for y in range(7)}
        cut_out = tile - {(x + 1, y + 1) for x, y in SHAPE}
        dark_on_tile = LOOKALIKES / "dark-mark-on-a-tile.png"
        for reading, points in [("dark", SHAPE), ("light", cut_out), ("detail", SHAPE), ("cells", SHAPE)]:
            self.assertEqual(self.read(dark_on_tile, "--reading", reading), points, reading)
        self.assertEqual(self.read(dark_on_tile, "--reading", "foreground", "--robots", 56), tile)
        self.assertEqual(self.read(dark_on_tile, "--reading", "dark", "--threshold", 250, "--robots", 56), tile)
        self.assertEqual(len(self.read(dark_on_tile, "--reading", "pixels")), 15 * 20 * 20)
        self.assertEqual(len(self.read(dark_on_tile, "--reading", "dithered")), 5000)
        for name, options, message in [(LOOKALIKES / "face.png", ["cells"], "no grid of cells"),
                                       (INPUTS / "enlarged.png", ["detail"], "no detail"),
                                       (dark_on_tile, ["pixels", "--robots", 5], "does not go with --robots"),
                                       (dark_on_tile, ["dark", "--dither"], "neither --dither"),
                                       (dark_on_tile, ["darc"], "did you mean “dark”"),
                                       (INPUTS / "bits.txt", ["dark"], "only with a picture")]:
            self.assertIn(message, self.cli("convert", name, "a.csv", "--reading", *options, status=2).stderr)

    def test_an_icon_gives_its_largest_png(self):
        self.tool("convert", "-size", "4x4", "xc:black", "small.png")
        files = [(self.folder / "small.png").read_bytes(), (INPUTS / "enlarged.png").read_bytes()]
        entries = [struct.pack("<4BHHII", 0, 0, 0, 0, 1, 32, len(png), 38 + n * len(files[0]))
                   for n, png in enumerate(files)]
        icon = b"".join([b"\0\0\1\0\2\0", *entries, *files])
        (self.folder / "a.ico").write_bytes(icon)
        self.assertEqual(self.read("a.ico"), SHAPE)
        self.assertIn("cut short", self.refusal("a.ico", icon[:-20]))


if __name__ == "__main__":
    unittest.main()
