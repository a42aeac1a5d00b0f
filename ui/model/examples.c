#include "ui/model/examples.h"

#include "core/algorithms/registry.h"
#include "core/io/scenario/scenario-file.h"
#include "ui/model/installed.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

/* The words are here and not in the files, so that gettext finds them. */
static const struct {
    const char *file;
    const char *title;
    const char *lesson;
} examples[] = {
    {"hello", N_("Hello"), N_("Robots with no names and no compass spell a word.")},
    {"thousand", N_("A thousand robots"), N_("A million moves, yet only a few thousand epochs.")},
    {"figure-1", N_("The paper’s Figure 1"),
     N_("One corner’s string is the largest, which gives all the same axes.")},
    {"block-to-line", N_("The lower bound"),
     N_("Some robot must walk half the line, whatever the algorithm.")},
    {"eight-phases", N_("All eight phases"), N_("Oblivious robots find their phase from positions alone.")},
    {"six-procedures", N_("All six procedures"),
     N_("Two colours of light let the inner robots move at once.")},
    {"row", N_("Which way is up?"), N_("A row has no y axis until the tail’s first side step picks one.")},
    {"two-tails", N_("Two tails"), N_("The head’s walk makes a mirror image, and one more step breaks it.")},
    {"snowflake", N_("A symmetric target"),
     N_("The paper’s algorithms need only the start to be asymmetric.")},
    {"stale", N_("Old snapshots"), N_("An adversary delays every decision, and still nobody collides.")},
    {"ring-to-heart", N_("A ring becomes a heart"),
     N_("Eight robots are alike, so Weave lets coins choose among them.")},
    {"saturn", N_("Ten thousand robots"), N_("Weave turns a plain block into a picture in three sweeps.")},
    {"melting", N_("Along a shortest plan"),
     N_("Under Flow, robots without memory all follow the same streams.")},
    {"greeting", N_("A greeting"), N_("One swarm forms four drawings in turn, and ends where it began.")},
    {"countdown", N_("A countdown"),
     N_("Spares even out the counts, and without a compass the picture turns.")},
    {"as-printed", N_("The paper as printed"),
     N_("A script with the repair O2 turned off: watch it fail, and switch it on.")},
    {"close-ranks", N_("Close ranks"), N_("The smallest script: robots on a row close up into a line.")},
    {"meet", N_("Two robots meet"), N_("A short script with lights and coins, to read and to change.")},
    {"gather", N_("Gathering"), N_("With a compass, any number of robots come together on one point.")},
    {"halfway", N_("Meeting halfway"),
     N_("Lights keep two robots in step, whichever of them the scheduler picks.")},
    {"sweep-room", N_("Exploring a room"),
     N_("A robot that sees one step visits each point, and then stops.")},
    {"see-all", N_("Seeing each other"), N_("Robots hide each other, and move until none is in the way.")},
    {"mower", N_("Mowing a room"), N_("Eight small pictures make two robots mow any room for ever.")},
    {"exercise-wall", N_("Exercise 1: walk to the wall"),
     N_("Teach the robot to walk to the far wall, and to stop there.")},
    {"exercise-pair", N_("Exercise 2: side by side"),
     N_("Two robots with a compass start in a 2×2 box. Bring them side by side in one row, from every such "
        "start.")},
    {"exercise-corner", N_("Exercise 3: mend the mower"),
     N_("This mower has no rule for one kind of corner. Add it, so that every room is mown.")},
};

guint gf_example_count(void)
{
    return G_N_ELEMENTS(examples);
}

const char *gf_example_name(guint index)
{
    return examples[index].file;
}

const char *gf_example_title(guint index)
{
    return _(examples[index].title);
}

GfScenario *gf_example_load(guint index)
{
    g_autofree char *path = g_strdup_printf("/org/gridform/Gridform/examples/%s.yaml", examples[index].file);
    g_autoptr(GBytes) text = g_resources_lookup_data(path, 0, NULL);
    GfScenario *scenario = gf_scenario_parse(g_bytes_get_data(text, NULL), NULL, NULL);
    GfScriptName script = scenario->algorithm->script;
    script.path = script.path ? (char *)gf_shipped_script_named(strrchr(script.path, '/') + 1) : NULL;
    if (script.path) {
        gf_scenario_name_script(scenario, script);
        gf_scenario_load_script(scenario, NULL);
    }
    g_free(scenario->title);
    g_free(scenario->description);
    scenario->title = g_strdup(gf_example_title(index));
    scenario->description = g_strdup(_(examples[index].lesson));
    return scenario;
}

GPtrArray *gf_examples_to_loop(void)
{
    GPtrArray *scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free);
    for (guint i = 0; i < gf_example_count(); i++) {
        g_autoptr(GfScenario) example = gf_example_load(i);
        if (gf_algorithm_group(example->algorithm) != GF_GROUP_USER)
            g_ptr_array_add(scenarios, g_steal_pointer(&example));
    }
    return scenarios;
}
