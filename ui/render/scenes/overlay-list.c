#include "ui/render/scenes/overlay-list.h"

#include "core/algorithms/registry.h"

#include <glib/gi18n.h>

static const GfOverlay common[] = {
    {"box", N_("_Bounding Box"), .is_on_at_first = TRUE},
    {"axes", N_("Agreed _Axes"), .is_on_at_first = TRUE},
    {"scan-order", N_("_Scan Order")},
    {"trails", N_("Tra_ils")},
    {"intents", N_("_Who Has Something to Do")},
};

static void add_once(const GfOverlay **list, const GfOverlay *overlay)
{
    guint index = 0;
    while (list[index] && list[index] != overlay)
        index++;
    g_return_if_fail(index < GF_MAX_OVERLAYS);
    list[index] = overlay;
}

static const GfOverlay *const *all_overlays(void)
{
    static const GfOverlay *list[GF_MAX_OVERLAYS + 1];
    static gsize is_filled;
    if (g_once_init_enter(&is_filled)) {
        for (guint i = 0; i < G_N_ELEMENTS(common); i++)
            add_once(list, &common[i]);
        for (guint i = 0; i < gf_algorithm_count(); i++)
            for (const GfOverlay *const *own = gf_algorithm_at(i)->overlays; own && *own; own++)
                add_once(list, *own);
        g_once_init_leave(&is_filled, 1);
    }
    return list;
}

const GfOverlay *gf_overlay_at(guint index)
{
    return all_overlays()[MIN(index, GF_MAX_OVERLAYS)];
}

GfOverlays gf_overlay_bit(const GfOverlay *overlay)
{
    for (guint i = 0; gf_overlay_at(i); i++)
        if (gf_overlay_at(i) == overlay)
            return 1U << i;
    return 0;
}

GfOverlays gf_usual_overlays(void)
{
    GfOverlays overlays = 0;
    for (guint i = 0; gf_overlay_at(i); i++)
        overlays |= gf_overlay_at(i)->is_on_at_first ? 1U << i : 0;
    return overlays;
}

GfOverlays gf_overlays_of(const GfAlgorithm *algorithm)
{
    GfOverlays overlays = (1U << G_N_ELEMENTS(common)) - 1;
    /* The tint shows where such robots have been, and a box would only blur it. */
    if (gf_aim_is_to_visit(algorithm->aim))
        overlays &= ~(GfOverlays)GF_OVERLAY_BOX;
    for (const GfOverlay *const *own = algorithm->overlays; own && *own; own++)
        overlays |= gf_overlay_bit(*own);
    return overlays;
}
