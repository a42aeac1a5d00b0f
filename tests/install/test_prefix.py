"""The library and gridform-cli, built without GTK and used from a prefix with the sources and the build gone."""

import json
import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path

from tree import SOURCE, tool


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", (SOURCE / "docs/library.md").read_text(), re.DOTALL)


class Prefix(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        cls.prefix = cls.folder / "prefix"
        copy = shutil.copytree(SOURCE, cls.folder / "copy", ignore=shutil.ignore_patterns("build*", ".git"))
        # The tests stay on, as in the manual's command, since they too must configure without GTK.
        cls.setup = tool("meson", "setup", "build", "-Dwindow=disabled", f"--prefix={cls.prefix}", "--libdir=lib",
                         "--buildtype=plain", "-Db_lto=false", cwd=copy)
        tool("meson", "install", "-C", "build", cwd=copy)
        shutil.rmtree(copy)
        cls.cli = cls.prefix / "bin/gridform-cli"
        cls.environment = {**os.environ, "PKG_CONFIG_PATH": str(cls.prefix / "lib/pkgconfig")}

    def test_gtk_is_neither_sought_nor_installed_for(self):
        self.assertNotRegex(self.setup, r"gtk4 found")
        self.assertEqual(os.listdir(self.prefix / "bin"), ["gridform-cli"])
        self.assertFalse((self.prefix / "share/applications").exists())
        self.assertNotRegex(tool("ldd", self.prefix / "lib/libgridform.so"), "gtk|cairo|pango")

    def test_the_command_line_runs_an_installed_example(self):
        result = json.loads(tool(self.cli, "run", self.prefix / "share/gridform/examples/hello.yaml", "--json"))
        self.assertEqual((result["outcome"], result["robots"]), ("formed", 68))

    def test_the_walkthrough_builds_with_its_own_command_and_prints_what_it_says(self):
        example = Path(shutil.copy(self.prefix / "share/doc/gridform/close-ranks.c", self.folder))
        for quoted in blocks("c"):
            self.assertIn(" ".join(quoted.split()), " ".join(example.read_text().split()))
        printed = tool("sh", "-ec", blocks("sh")[0], cwd=self.folder, env=self.environment)
        self.assertEqual(printed, blocks("text")[0])
        self.assertIn("algorithm: close-ranks", (self.folder / "failure.yaml").read_text())
        self.assertTrue((self.folder / "failure.csv").read_text().endswith(",2,arrive,4,0,off,\n"))

    def test_the_header_serves_strict_c_and_c_plus_plus(self):
        flags = tool("pkg-config", "--cflags", "--libs", "gridform", env=self.environment).split()
        program = "#include <gridform.h>\nint main(void) { gf_verifier_free(gf_verifier_new()); return 0; }\n"
        for compiler, language, standard in [("cc", "c", "c11"), ("c++", "c++", "c++11")]:
            tool(compiler, f"-std={standard}", "-Wall", "-Wextra", "-Werror", "-x", language, "-", *flags,
                 cwd=self.folder, input=program)

    def test_only_the_header_is_exported_and_nothing_released_has_gone(self):
        header = (self.prefix / "include/gridform.h").read_text()
        declared = set(re.findall(r"^GF_PUBLIC [^(]*?(\w+)\(", header, re.MULTILINE))
        listing = tool("nm", "-D", "--defined-only", "--format=just-symbols", self.prefix / "lib/libgridform.so")
        self.assertEqual(set(listing.split()), declared)
        self.assertLessEqual(set((SOURCE / "tests/formats/libgridform-0.1.symbols").read_text().split()), declared)

    def test_the_manual_page_has_every_option(self):
        page = (self.prefix / "share/man/man1/gridform-cli.1").read_text()
        for command in ("run", "verify", "sweep", "convert", "export"):
            section = page.split(f".Ss {command}\n")[1].split("\n.S")[0]
            offered = set(re.findall(r"^  --([a-z-]+)", tool(self.cli, command, "--help"), re.MULTILINE))
            self.assertEqual(set(re.findall(r"Fl \\-([a-z-]+)", section)), offered)


if __name__ == "__main__":
    unittest.main()
