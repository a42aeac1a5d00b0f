"""What the sources may include."""
import graphlib
import re
import unittest

from tree import SOURCE


def includes(path):
    return set(re.findall(r'^#include "(.*)"', (SOURCE / path).read_text(), re.MULTILINE))


def reachable(path):
    found, queue = set(), [path]
    while queue:
        fresh = includes(queue.pop()) - found
        found |= fresh
        queue += fresh
    return found


# A folder may include from itself and from the layers before its own.
LAYERS = [["core"], ["ui/render"], ["ui/show"], ["ui/slides"], ["ui/model", "ui/export"], ["ui/widgets"], ["ui/playback"],
          ["ui/design", "ui/run", "ui/present"], ["ui/window"], ["app"]]
SOURCES = [str(path.relative_to(SOURCE)) for top in ("core", "ui", "app") for path in SOURCE.glob(f"{top}/**/*.[ch]")]


def place(path):
    return next((depth, folder) for depth, layer in enumerate(LAYERS) for folder in layer
                if path.startswith(folder + "/"))


class Structure(unittest.TestCase):
    def test_no_modules_depend_on_each_other_in_a_circle(self):
        graph = {}
        for source in SOURCES:
            graph.setdefault(source[:-2], set()).update({header[:-2] for header in includes(source)} - {source[:-2]})
        order = list(graphlib.TopologicalSorter(graph).static_order())  # A circle raises an error that names it.
        self.assertLess(order.index("core/engine/world"), order.index("ui/window/window"))

    def test_includes_point_down_only(self):
        for source in SOURCES:
            for header in includes(source):
                self.assertTrue(place(header) == place(source) or place(header)[0] < place(source)[0],
                                f"{source} includes {header}")

    def test_no_test_file_is_left_out_of_the_build(self):
        build = (SOURCE / "tests/meson.build").read_text()
        for path in [*SOURCE.glob("tests/core/*.c"), *SOURCE.glob("tests/ui/*.c")]:
            self.assertIn(f"'{path.parent.name}/{path.name}'", build)
        for path in SOURCE.glob("tests/*/test_*.py"):
            self.assertRegex(build, rf"'{path.stem.removeprefix('test_')}'|/{path.name}'")

    def test_scripts_are_built_on_the_public_header_alone(self):
        used = {header for source in SOURCES if source.startswith("core/script/") for header in includes(source)}
        self.assertEqual({header for header in used if not header.startswith("core/script/")},
                         {"core/gridform.h", "core/base/platform.h"})

    def test_calls_that_only_linux_has_stay_in_one_module(self):
        users = [source for source in SOURCES
                 if re.search(r"/proc/|gettid|timer_create|O_TMPFILE|prctl|memfd", (SOURCE / source).read_text())]
        self.assertEqual(users, ["core/base/platform.c"])

    def test_every_output_goes_through_the_atomic_writer(self):
        writes = r'fopen\([^;]*"[wa]|O_TRUNC|mkstemp|g_file_set_contents\(|g_file_replace|_save_to_file|write_to_png\('
        users = [source for source in SOURCES if re.search(writes, (SOURCE / source).read_text())]
        self.assertEqual(users, ["core/io/files/atomic-file.c"])

    def test_rules_reach_no_header_with_ids_world_coordinates_time_or_the_engine(self):
        harmless = {"core/gridform.h", "core/geometry/point.h", "core/geometry/symmetry.h", "core/geometry/frame-set.h",
                    "core/model/decision.h", *(f"core/algorithms/{name}.h" for name in "algorithm framed-target rules symbol".split())}
        sources = [str(path.relative_to(SOURCE)) for path in SOURCE.glob("core/**/*.c") if path.name != "rules.c"]
        rules = [source for source in sources if "core/algorithms/rules.h" in reachable(source)]
        self.assertLessEqual({"core/algorithms/paper/luminous.c", "core/algorithms/weave/sweeps.c"}, set(rules))
        for source in rules:
            own_folder = source.rpartition("/")[0] + "/" if source.count("/") > 2 else "nowhere"
            others = {header for header in reachable(source) if not header.startswith(own_folder)}
            self.assertLessEqual(others, harmless, source)
        for header in harmless:
            self.assertNotRegex((SOURCE / header).read_text(), r"struct Gf(Survey|Coins|Sim) \{", header)


if __name__ == "__main__":
    unittest.main()
