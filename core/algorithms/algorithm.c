#include "core/algorithms/algorithm.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

const GfAlgorithm *const gf_algorithms[GF_ALGORITHM_COUNT] = {&gf_oblivious, &gf_luminous};

const GfAlgorithm *gf_algorithm_find(const char *name, GError **error)
{
    const char *names[GF_ALGORITHM_COUNT + 1] = {NULL};
    for (int i = 0; i < GF_ALGORITHM_COUNT; i++)
        names[i] = gf_algorithms[i]->name;
    int index = gf_names_find(names, name, _("algorithm"), error);
    return index < 0 ? NULL : gf_algorithms[index];
}

const char *gf_light_title(GfLight light)
{
    const char *const titles[GF_NAMED_LIGHTS] = {C_("light", "OFF"), C_("light", "HEAD"),
                                                 C_("light", "LINE")};
    return titles[light];
}

const char *gf_algorithm_name(const GfAlgorithm *algorithm)
{
    return algorithm->name;
}

const char *gf_algorithm_phase_name(const GfAlgorithm *algorithm, guint phase)
{
    return phase == GF_NO_PHASE || phase > algorithm->phase_count ? "" : algorithm->phases[phase - 1].name;
}
