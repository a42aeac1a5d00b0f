#include "core/scenario/leg.h"

GfLeg gf_leg_new(const char *title, GfPattern *drawing, const GfPattern *spare)
{
    g_autoptr(GfPattern) beside = spare ? gf_pattern_combine(spare, drawing, GF_ONLY_FIRST) : NULL;
    if (!beside || gf_pattern_count(beside) == 0)
        return (GfLeg){g_strdup(title), gf_pattern_ref(drawing)};
    return (GfLeg){g_strdup(title), gf_pattern_combine(drawing, beside, GF_EITHER), gf_pattern_ref(beside)};
}

GfLeg gf_leg_copy(GfLeg leg)
{
    return (GfLeg){g_strdup(leg.title), gf_pattern_ref(leg.target),
                   leg.spare ? gf_pattern_ref(leg.spare) : NULL, leg.location};
}

void gf_leg_clear(GfLeg *leg)
{
    g_clear_pointer(&leg->title, g_free);
    gf_pattern_replace(&leg->target, NULL);
    gf_pattern_replace(&leg->spare, NULL);
}

GfPattern *gf_leg_drawing(GfLeg leg)
{
    return leg.spare ? gf_pattern_combine(leg.target, leg.spare, GF_ONLY_FIRST) : gf_pattern_ref(leg.target);
}

gboolean gf_leg_looks_like(GfLeg a, GfLeg b)
{
    return gf_pattern_equal(a.target, b.target) &&
           (a.spare && b.spare ? gf_pattern_equal(a.spare, b.spare) : a.spare == b.spare);
}

GArray *gf_legs_new(void)
{
    GArray *legs = g_array_new(FALSE, FALSE, sizeof(GfLeg));
    g_array_set_clear_func(legs, (GDestroyNotify)gf_leg_clear);
    return legs;
}

GArray *gf_legs_copy(const GArray *legs)
{
    GArray *copy = g_array_set_size(gf_legs_new(), legs->len);
    for (guint i = 0; i < legs->len; i++)
        g_array_index(copy, GfLeg, i) = gf_leg_copy(g_array_index(legs, GfLeg, i));
    return copy;
}
