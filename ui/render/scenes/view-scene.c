#include "ui/render/scenes/view-scene.h"

#include "ui/render/scenes/setting.h"
#include "ui/render/scenes/stacks.h"

#include <glib/gi18n.h>

enum {
    /* A sight of up to so many steps is shown whole, and large enough for the marks of its stacks. */
    SHORT_SIGHT = 4,
};

static guint short_sight_of(const GfExplanation *explanation)
{
    guint steps = explanation->algorithm->model.visibility;
    return steps <= SHORT_SIGHT ? steps : 0;
}

double gf_view_scene_largest_scale(const GfExplanation *explanation)
{
    return short_sight_of(explanation) > 0 ? 44 : 26;
}

static GfVector place_of(const GfSighting *sighting)
{
    return (GfVector){(double)sighting->at.x / GF_UNIT, (double)sighting->at.y / GF_UNIT};
}

GfBounds gf_view_scene_bounds(const GfExplanation *explanation)
{
    GfBounds bounds = gf_bounds_grow((GfBounds){{0, 0}, {0, 0}}, short_sight_of(explanation));
    for (guint i = 0; i < explanation->count; i++)
        bounds = gf_bounds_include(bounds, place_of(&explanation->view[i]));
    return gf_setting_include(bounds, (GfPoint){0, 0}, explanation->walls);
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

/* The entries of one place follow each other. Where the robot cannot count, they are only its lights. */
static void draw_stacks(const GfExplanation *explanation, const GfPainter *painter)
{
    const GfSighting *view = explanation->view;
    gboolean can_count = explanation->algorithm->model.stacks <= GF_STACKS_COUNTED;
    for (guint first = 0, end = 0; first < explanation->count; first = end) {
        guint lights = 0;
        for (; end < explanation->count && gf_point_equal(view[end].at, view[first].at); end++)
            lights |= 1U << view[end].light;
        gf_stack_draw_lights(painter, explanation->algorithm, place_of(&view[first]), lights);
        if (can_count)
            gf_stack_draw_count(painter, place_of(&view[first]), end - first);
        else if (explanation->is_many && explanation->is_many[first])
            gf_stack_draw_many(painter, place_of(&view[first]));
    }
}

void gf_view_scene_draw(const GfExplanation *explanation, const GfPainter *painter)
{
    gf_painter_draw_grid(painter);
    gf_setting_draw(painter, (GfPoint){0, 0}, explanation->walls);
    gf_painter_draw_sight(painter, (GfVector){0, 0}, explanation->algorithm->model.visibility);
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    for (guint i = 0; i < explanation->count; i++)
        gf_sprite_cache_put_light(painter->sprites, explanation->algorithm, explanation->view[i].light,
                                  place_of(&explanation->view[i]));
    /* The robot itself is on top of its stack. */
    if (explanation->is_many && gf_model_has_sharing(&explanation->algorithm->model))
        gf_sprite_cache_put_light(painter->sprites, explanation->algorithm, explanation->light_at_look,
                                  (GfVector){0, 0});
    gf_sprite_cache_end(painter->sprites);
    draw_own_axes(painter);

    gf_set_colour(painter->cr, painter->theme->accent, 1);
    gf_painter_draw_intent(painter, (GfVector){0, 0}, gf_step_offset(explanation->decision.step));
    draw_stacks(explanation, painter);
}
