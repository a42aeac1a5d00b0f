#include "ui/widgets/run-choices.h"

#include "core/algorithms/registry.h"
#include "core/script/script.h"
#include "ui/model/installed.h"
#include "ui/model/saved-state.h"

#include <glib/gi18n.h>

/* No name and no path looks like this. */
#define TABLE_KEY "(table)"

/* A script's own description would have to be loaded, and is not translated. */
static const struct {
    const char *file, *summary;
} shipped[] = {
    {"close-ranks.lua", N_("For a first look at a script. Robots on a row close up into a line.")},
    {"luminous.lua", N_("For seeing what the paper’s repairs do. Each has a switch.")},
    {"gather.lua", N_("For a goal without a target. Robots with a compass gather on one point.")},
    {"halfway.lua", N_("For seeing what a harder scheduler breaks. Two robots meet in the middle.")},
    {"see-all.lua", N_("For a goal of your own. Opaque robots move until all see each other.")},
    {"sweep-room.lua", N_("For rooms and walls. One robot explores a room, and stops.")},
    {"meet.lua", N_("For a look at lights and coins in a script. Two robots meet.")},
    {"oblivious.lua", N_("For seeing what the paper’s repairs do. Each has a switch.")},
};

static const char *summary_of_shipped(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(shipped); i++)
        if (g_str_equal(shipped[i].file, name))
            return _(shipped[i].summary);
    return NULL;
}

static void add_built_in(GfChooser *chooser, GfAlgorithmGroup group, const char *heading)
{
    for (guint i = 0; i < gf_algorithm_count(); i++) {
        const GfAlgorithm *algorithm = gf_algorithm_at(i);
        if (gf_algorithm_group(algorithm) == group)
            gf_chooser_add(chooser, g_steal_pointer(&heading), algorithm->name, _(algorithm->title),
                           _(algorithm->summary));
    }
}

static void add_script(GfChooser *chooser, const char *heading, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *whole = g_filename_display_name(path);
    g_autofree char *folder = g_path_get_dirname(whole);
    gf_chooser_add(chooser, heading, path, name,
                   gf_script_is_shipped(path) ? summary_of_shipped(name) : folder);
}

void gf_algorithm_choice_fill(GfChooser *chooser, GfDocument *document, gboolean lists_recent)
{
    gf_chooser_clear(chooser);
    add_built_in(chooser, GF_GROUP_PAPER, _("The paper’s"));
    add_built_in(chooser, GF_GROUP_GRIDFORM, _("Gridform’s"));
    const GfAlgorithm *table = gf_document_table(document);
    if (table)
        gf_chooser_add(chooser, _("Your table"), TABLE_KEY, _(table->title),
                       _("The rules that are drawn as cards."));
    const char *heading = _("Your scripts");
    const char *own = gf_document_scenario(document)->algorithm->script.path;
    if (own && !gf_script_is_shipped(own))
        add_script(chooser, g_steal_pointer(&heading), own);
    g_auto(GStrv) recent = lists_recent ? gf_saved_state_recent_files(GF_RECENT_SCRIPTS) : NULL;
    for (char **path = recent; path && *path; path++)
        if (g_strcmp0(*path, own) != 0 && g_file_test(*path, G_FILE_TEST_EXISTS))
            add_script(chooser, g_steal_pointer(&heading), *path);
    heading = _("Example scripts");
    for (const char *const *path = gf_shipped_scripts(); *path; path++)
        add_script(chooser, g_steal_pointer(&heading), *path);
}

const char *gf_algorithm_choice_key(const GfAlgorithm *algorithm)
{
    if (algorithm->table)
        return TABLE_KEY;
    return algorithm->script.path ? algorithm->script.path : algorithm->name;
}

const GfAlgorithm *gf_algorithm_choice_load(const char *key, GfDocument *document, GError **error)
{
    const GfScenario *scenario = gf_document_scenario(document);
    if (g_str_equal(key, TABLE_KEY))
        return gf_algorithm_ref(gf_document_table(document));
    if (g_str_equal(key, gf_algorithm_choice_key(scenario->algorithm)))
        return gf_algorithm_ref(scenario->algorithm);
    /* These are short and known, so they need no thread. */
    if (gf_script_is_shipped(key))
        return gf_script_load((GfScriptName){(char *)key}, error);
    return gf_is_algorithm_name(key) ? gf_algorithm_find(key, error) : NULL;
}

void gf_policy_choice_fill(GfChooser *chooser)
{
    for (GfPolicy policy = 0; policy < GF_POLICY_COUNT; policy++)
        gf_chooser_add(chooser, NULL, gf_policy_name(policy), gf_policy_title(policy),
                       gf_policy_description(policy));
}
