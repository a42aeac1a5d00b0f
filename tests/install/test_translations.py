"""po/ keeps up with the sources. `./dev translate` brings it up to date."""

import gettext
import re
import tempfile
import unittest
from pathlib import Path

from tree import SOURCE, tool

TEMPLATE = SOURCE / "po/gridform.pot"
LANGUAGES = (SOURCE / "po/LINGUAS").read_text().split()
POINTS = {"de": ["Punkte", "Punkt", "Punkte"], "es": ["puntos", "punto", "puntos"]}


class Translations(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def test_the_template_has_the_strings_of_all_sources_and_no_others(self):
        sources = [file for pattern in ("app/**/*.[ch]", "core/**/*.[ch]", "ui/**/*.[ch]", "ui/**/*.ui", "data/*.in",
                                        "data/*.gschema.xml")
                   for file in SOURCE.glob(pattern)]
        fresh = self.folder / "fresh.pot"
        tool("xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-kC_:1c,2", "-kNC_:1c,2", "-kg_dngettext:2,3",
             "-o", fresh, *sources)
        tool("msgcmp", "--use-untranslated", "--use-fuzzy", TEMPLATE, fresh)
        tool("msgcmp", "--use-untranslated", "--use-fuzzy", fresh, TEMPLATE)

    def test_each_language_is_whole_and_well_formed(self):
        self.assertLessEqual(set(POINTS), set(LANGUAGES))
        for language in LANGUAGES:
            with self.subTest(language):
                catalogue = SOURCE / f"po/{language}.po"
                tool("msgcmp", catalogue, TEMPLATE)
                tool("msgfmt", "--check", "-o", self.folder / "compiled.mo", catalogue)
                with open(self.folder / "compiled.mo", "rb") as compiled:
                    messages = gettext.GNUTranslations(compiled)
                for english in re.findall(r'^msgid "(.*_.*)"$', TEMPLATE.read_text(), re.MULTILINE):
                    self.assertEqual(messages.gettext(english).count("_"), 1, f"the mnemonic of {english}")
                points = [messages.ngettext("%s point", "%s points", count)[3:] for count in (0, 1, 2)]
                if language in POINTS:
                    self.assertEqual(points, POINTS[language])
                    self.assertIn("# Model-made", catalogue.read_text())


if __name__ == "__main__":
    unittest.main()
