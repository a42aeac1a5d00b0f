#include "ui/widgets/examples.h"

#include "core/io/scenario-file.h"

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
    {"snowflake", N_("A symmetric target"), N_("Only the start must be asymmetric.")},
    {"stale", N_("Old snapshots"), N_("An adversary delays every decision, and still nobody collides.")},
};

guint gf_example_count(void)
{
    return G_N_ELEMENTS(examples);
}

GfScenario *gf_example_load(guint index)
{
    g_autofree char *path = g_strdup_printf("/org/gridform/Gridform/examples/%s.yaml", examples[index].file);
    g_autoptr(GBytes) text = g_resources_lookup_data(path, 0, NULL);
    GfScenario *scenario = gf_scenario_parse(g_bytes_get_data(text, NULL), NULL);
    g_free(scenario->title);
    g_free(scenario->description);
    scenario->title = g_strdup(_(examples[index].title));
    scenario->description = g_strdup(_(examples[index].lesson));
    return scenario;
}
