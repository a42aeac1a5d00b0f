"""The .deb: its metadata, its dependencies, and its programs at work. It is unpacked, as installing needs root."""

import json
import os
import tempfile
import unittest
import xml.etree.ElementTree
from pathlib import Path

from desktop import App, Desktop, wait_for
from tree import SOURCE, tool

ID = "org.gridform.Gridform"


class Package(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        quickly = {"DEB_BUILD_OPTIONS": "noopt", "DEB_CFLAGS_APPEND": "-g0"}
        tool(SOURCE / "data/debian/build", cls.folder, env={**os.environ, **quickly})
        [cls.package] = cls.folder.glob("*.deb")
        tool("dpkg-deb", "--extract", cls.package, cls.folder)
        cls.usr = cls.folder / "usr"

    def test_it_depends_on_what_it_links_and_loads(self):
        depends = {entry.split()[0] for entry in tool("dpkg-deb", "--field", self.package, "Depends").split(",")}
        self.assertLessEqual({"libgtk-4-1", "libyaml-0-2", "libcgif0", "liblua5.4-0",
                              "librsvg2-common", "adwaita-icon-theme",
                              "dconf-gsettings-backend"}, depends)

    def test_everything_is_in_its_place(self):
        for pattern in ["include/gridform.h", "lib/*/libgridform.so.0", "lib/*/pkgconfig/gridform.pc",
                        f"share/icons/hicolor/scalable/apps/{ID}.svg", "share/doc/gridform/library.md",
                        "share/doc/gridform/copyright", "share/locale/de/LC_MESSAGES/gridform.mo"]:
            self.assertEqual(len(list(self.usr.glob(pattern))), 1, pattern)

    def test_the_metadata_passes_its_validators(self):
        entry = self.usr / f"share/applications/{ID}.desktop"
        metainfo = self.usr / f"share/metainfo/{ID}.metainfo.xml"
        self.assertEqual(tool("desktop-file-validate", entry), "")
        self.assertIn("Comment[es]=", entry.read_text())
        tool("appstreamcli", "validate", "--no-net", metainfo)
        release = xml.etree.ElementTree.parse(metainfo).find("releases/release").get("version")
        self.assertEqual(tool(self.usr / "bin/gridform", "--version"), f"gridform {release}\n")
        tool("glib-compile-schemas", "--strict", "--dry-run", self.usr / "share/glib-2.0/schemas")
        for program in ("gridform", "gridform-cli"):
            tool("mandoc", "-Tlint", "-Wwarning", self.usr / f"share/man/man1/{program}.1.gz")

    def test_it_finds_its_scripts(self):
        cli, example = self.usr / "bin/gridform-cli", self.usr / "share/gridform/examples/meet.yaml"
        for options in ([], ["--algorithm", "meet.lua"]):
            self.assertEqual(json.loads(tool(cli, "run", example, "--json", *options))["algorithm"], "meet")

    def test_both_programs_do_their_job_and_the_window_finds_its_data(self):
        example = self.usr / "share/gridform/examples/figure-1.yaml"
        result = json.loads(tool(self.usr / "bin/gridform-cli", "run", example, "--json"))
        tool("glib-compile-schemas", self.usr / "share/glib-2.0/schemas")  # dpkg would, by a trigger.
        tool("localedef", "-i", "es_ES", "-f", "UTF-8", self.folder / "es_ES.UTF-8")
        self.addCleanup(Desktop().close)
        app = App(self.usr / "bin/gridform", self.folder, example, LOCPATH=str(self.folder), LC_ALL="es_ES.UTF-8",
                  GSETTINGS_BACKEND="keyfile")
        self.addCleanup(app.kill)
        app.text("Listo para ejecutar con 10 robots.")
        app.keys("ctrl+Return")
        app.text("Colocar la cabeza")
        app.keys("End", "F9")
        app.description("Lienzo de la ejecución", f"Formado. Movimientos: {result['moves']}.")
        app.click("Algoritmo")
        app.find("luminous.lua")
        app.find("oblivious.lua")
        wait_for((self.folder / ".config/glib-2.0/settings/keyfile").exists, "the theme to be kept")


if __name__ == "__main__":
    unittest.main(warnings="ignore")
