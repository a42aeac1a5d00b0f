"""What the sources may include."""
import collections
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
LAYERS = [["core/gridform.h"], ["core/base"], ["core/geometry"], ["core/model"], ["core/algorithms"],
          ["core/rule-table"], ["core/decide", "core/scenario", "core/script"], ["core/engine"],
          ["core/replay", "core/verify"], ["core/io/files", "core/io/reading"], ["core/io/patterns"],
          ["core/io/scenario", "core/io/results"],
          ["core/api"], ["ui/render/paint"], ["ui/render/scenes"], ["ui/show"], ["ui/slides"],
          ["ui/model", "ui/export"], ["ui/widgets"], ["ui/playback"],
          ["ui/design", "ui/rules", "ui/run", "ui/present"], ["ui/window"], ["app"]]
# What tells nothing of ids, world coordinates, time or the engine.
HARMLESS = {"core/gridform.h", "core/base/error.h", "core/model/decision.h", "core/model/problem.h",
            *(f"core/geometry/{name}.h" for name in ("point", "symmetry", "frame-set", "line-match")),
            *(f"core/algorithms/{name}.h" for name in ("algorithm", "framed-target", "hint", "rules", "symbol"))}
SHARED_RULES = "core/algorithms/stage/"
SOURCES = [str(path.relative_to(SOURCE)) for top in ("core", "ui", "app") for path in SOURCE.glob(f"{top}/**/*.[ch]")]


def layer_of(path):
    return next((depth, folder) for depth, layer in enumerate(LAYERS) for folder in layer
                if (path + "/").startswith(folder + "/"))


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
                self.assertTrue(layer_of(header) == layer_of(source) or layer_of(header)[0] < layer_of(source)[0],
                                f"{source} includes {header}")

    def test_no_test_file_is_left_out_of_the_build(self):
        build = (SOURCE / "tests/meson.build").read_text()
        for path in [*SOURCE.glob("tests/core/*.c"), *SOURCE.glob("tests/ui/*.c")]:
            self.assertIn(f"'{path.parent.name}/{path.name}'", build)
        for path in SOURCE.glob("tests/*/test_*.py"):
            self.assertRegex(build, rf"'{path.stem.removeprefix('test_')}'|/{path.name}'")

    def test_a_folder_can_be_read_at_a_glance(self):
        modules = collections.Counter(module.rpartition("/")[0] for module in {source[:-2] for source in SOURCES})
        self.assertEqual({folder: count for folder, count in modules.items() if count > 20}, {})

    def test_scripts_reach_no_more_than_rules_do_but_for_geometry_and_a_timer(self):
        used = {header for source in SOURCES if source.startswith("core/script/") for header in reachable(source)}
        self.assertEqual({header for header in used - HARMLESS if not re.match("core/(script|geometry)/", header)},
                         {"core/base/platform.h"})

    def test_only_one_module_picks_the_way_to_ask_an_algorithm(self):
        asks = r"gf_(survey|shared_views)_decide\("
        users = {source[:-2] for source in SOURCES if re.search(asks, (SOURCE / source).read_text())}
        self.assertEqual(users, {"core/decide/decider", "core/decide/shared-views", "core/algorithms/survey"})

    def test_calls_that_only_linux_has_stay_in_one_module(self):
        users = [source for source in SOURCES
                 if re.search(r"/proc/|gettid|timer_create|O_TMPFILE|prctl|memfd", (SOURCE / source).read_text())]
        self.assertEqual(users, ["core/base/platform.c"])

    def test_every_output_goes_through_the_atomic_writer(self):
        writes = r'fopen\([^;]*"[wa]|O_TRUNC|mkstemp|g_file_set_contents\(|g_file_replace|_save_to_file|write_to_png\('
        users = [source for source in SOURCES if re.search(writes, (SOURCE / source).read_text())]
        self.assertEqual(users, ["core/io/files/atomic-file.c"])

    def test_rules_reach_no_header_with_ids_world_coordinates_time_or_the_engine(self):
        sources = [str(path.relative_to(SOURCE)) for path in SOURCE.glob("core/**/*.c") if path.name != "rules.c"]
        rules = [source for source in sources
                 if "core/algorithms/rules.h" in reachable(source) or re.match("core/algorithms/.*/", source)]
        self.assertLessEqual({"core/algorithms/paper/luminous.c", "core/algorithms/flow/plan.c"}, set(rules))
        for source in rules:
            own_folder = source.rpartition("/")[0] + "/" if source.count("/") > 2 else "nowhere"
            others = {header for header in reachable(source) if not header.startswith((own_folder, SHARED_RULES))}
            self.assertLessEqual(others, HARMLESS, source)
        for header in HARMLESS:
            self.assertNotRegex((SOURCE / header).read_text(), r"struct Gf(Survey|Coins|Sim) \{", header)


if __name__ == "__main__":
    unittest.main()
