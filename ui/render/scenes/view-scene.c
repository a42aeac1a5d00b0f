#include "ui/render/scenes/view-scene.h"

#include <glib/gi18n.h>

static GfVector place_of(const GfSighting *sighting)
{
    return (GfVector){(double)sighting->at.x / GF_UNIT, (double)sighting->at.y / GF_UNIT};
}

GfBounds gf_view_scene_bounds(const GfExplanation *explanation)
{
    GfBounds bounds = {{0, 0}, {0, 0}};
    for (guint i = 0; i < explanation->count; i++)
        bounds = gf_bounds_include(bounds, place_of(&explanation->view[i]));
    return bounds;
}

static void draw_own_axes(const GfPainter *painter)
{
    GfVector corner = {10, painter->camera->height - 10};
    GfLabelStyle style = {12, TRUE, 0.5};
    gf_set_colour(painter->cr, painter->theme->faint_ink, 1);
    gf_painter_draw_arrow(painter, corner, (GfVector){corner.x + 26, corner.y});
    gf_painter_draw_arrow(painter, corner, (GfVector){corner.x, corner.y - 26});
    gf_label_draw(painter->cr, "x", (GfVector){corner.x + 34, corner.y}, style);
    gf_label_draw(painter->cr, "y", (GfVector){corner.x, corner.y - 37}, style);
    gf_label_draw(painter->cr, _("its own axes"), (GfVector){corner.x + 46, corner.y}, (GfLabelStyle){12});
}

void gf_view_scene_draw(const GfExplanation *explanation, const GfPainter *painter)
{
    gf_painter_draw_grid(painter);
    gf_painter_draw_sight(painter, (GfVector){0, 0}, explanation->algorithm->model.visibility);
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    for (guint i = 0; i < explanation->count; i++)
        gf_sprite_cache_put_light(painter->sprites, explanation->algorithm, explanation->view[i].light,
                                  place_of(&explanation->view[i]));
    gf_sprite_cache_end(painter->sprites);
    draw_own_axes(painter);

    gf_set_colour(painter->cr, painter->theme->accent, 1);
    gf_painter_draw_intent(painter, (GfVector){0, 0}, gf_step_offset(explanation->decision.step));
}
