"""Pictures, through convert."""
import random
import struct
import unittest
import zlib

from import_case import ROWS, SHAPE, ImportCase, points_of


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


if __name__ == "__main__":
    unittest.main()
