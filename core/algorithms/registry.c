#include "core/algorithms/registry.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

extern const GfAlgorithm gf_oblivious, gf_luminous, gf_weave, gf_weave_compass;

const GfAlgorithm *const gf_algorithms[] = {&gf_oblivious, &gf_luminous, &gf_weave, &gf_weave_compass, NULL};

guint gf_algorithm_count(void)
{
    return G_N_ELEMENTS(gf_algorithms) - 1;
}

const GfAlgorithm *gf_algorithm_default(void)
{
    return &gf_luminous;
}

const GfAlgorithm *gf_algorithm_for_any_start(void)
{
    return &gf_weave;
}

const GfAlgorithm *gf_algorithm_for_sequences(void)
{
    return &gf_weave_compass;
}

const GfAlgorithm *gf_algorithm_find(const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(gf_algorithms)] = {NULL};
    for (guint i = 0; i < gf_algorithm_count(); i++)
        names[i] = gf_algorithms[i]->name;
    int index = gf_names_find(names, name, _("algorithm"), error);
    return index < 0 ? NULL : gf_algorithms[index];
}

char *gf_algorithm_list_names(gboolean only_from_paper, const char *separator)
{
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < gf_algorithm_count(); i++)
        if (gf_algorithms[i]->is_from_paper || !only_from_paper)
            g_string_append_printf(names, "%s%s", names->len > 0 ? separator : "", gf_algorithms[i]->name);
    return g_string_free(names, FALSE);
}
