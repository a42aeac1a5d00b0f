#include "core/algorithms/registry.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

extern const GfAlgorithm gf_oblivious, gf_luminous, gf_weave, gf_weave_compass, gf_flow, gf_flow_compass;

static const struct {
    const GfAlgorithm *algorithm;
    GfAlgorithmGroup group;
} entries[] = {
    {&gf_oblivious, GF_GROUP_PAPER}, {&gf_luminous, GF_GROUP_PAPER},
    {&gf_weave, GF_GROUP_GRIDFORM},  {&gf_weave_compass, GF_GROUP_GRIDFORM},
    {&gf_flow, GF_GROUP_GRIDFORM},   {&gf_flow_compass, GF_GROUP_GRIDFORM},
};

guint gf_algorithm_count(void)
{
    return G_N_ELEMENTS(entries);
}

const GfAlgorithm *gf_algorithm_at(guint index)
{
    return entries[index].algorithm;
}

GfAlgorithmGroup gf_algorithm_group(const GfAlgorithm *algorithm)
{
    for (guint i = 0; i < gf_algorithm_count(); i++)
        if (entries[i].algorithm == algorithm)
            return entries[i].group;
    return GF_GROUP_USER;
}

const GfAlgorithm *gf_algorithm_default(void)
{
    return &gf_luminous;
}

const GfAlgorithm *gf_algorithm_for_any_start(void)
{
    return &gf_flow;
}

const GfAlgorithm *gf_algorithm_for_stacks(const GfAlgorithm *instead_of)
{
    return instead_of->model.axes == GF_AXES_COMPASS ? &gf_flow_compass : &gf_flow;
}

const GfAlgorithm *gf_algorithm_for_sequences(void)
{
    return &gf_flow_compass;
}

const GfAlgorithm *gf_algorithm_for_any_size(const GfAlgorithm *instead_of)
{
    return instead_of->model.axes == GF_AXES_COMPASS ? &gf_weave_compass : &gf_weave;
}

const GfAlgorithm *gf_algorithm_find(const char *name, GError **error)
{
    const char *names[G_N_ELEMENTS(entries) + 1] = {NULL};
    for (guint i = 0; i < gf_algorithm_count(); i++)
        names[i] = gf_algorithm_at(i)->name;
    int index = gf_names_find(names, name, _("algorithm"), error);
    return index < 0 ? NULL : entries[index].algorithm;
}

char *gf_algorithm_list_names(GfAlgorithmGroup groups, const char *separator)
{
    GString *names = g_string_new(NULL);
    for (guint i = 0; i < gf_algorithm_count(); i++)
        if (entries[i].group & groups)
            g_string_append_printf(names, "%s%s", names->len > 0 ? separator : "", gf_algorithm_at(i)->name);
    return g_string_free(names, FALSE);
}
