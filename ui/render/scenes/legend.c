#include "ui/render/scenes/legend.h"

#include "ui/render/paint/pen.h"
#include "ui/render/scenes/streams.h"

#include <glib/gi18n.h>
#include <math.h>

/* In text sizes. */
#define ICON_SIDE 1.6
#define GAP 1.1
/* The largest part of their size at which two lines fit into the room for one. */
#define TWO_LINES 0.64

static GfLegendIcon robot_icon(const GfAlgorithm *algorithm, const GfRole *role, GfLight light)
{
    return (GfLegendIcon){GF_GLYPH_ROBOT, role, !gf_algorithm_is_unlit(algorithm, light),
                          gf_algorithm_light(algorithm, light)->symbol};
}

/* A light with a shape of its own hides the role's, and then its entry is the one in use. */
static GfLegendEntry entry_for_role(const GfRunScene *scene, const GfRole *role)
{
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(scene);
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    for (guint i = 0; annotations && i < annotations->holder_count; i++) {
        GfLight light = gf_run_scene_nearer_moment(scene)->poses[annotations->holders[i].robot].light;
        GfLegendIcon icon = robot_icon(algorithm, role, light);
        if (annotations->holders[i].role == role && icon.symbol.outline == GF_OUTLINE_DISC)
            return (GfLegendEntry){icon, _(role->title), .is_in_use = TRUE};
    }
    return (GfLegendEntry){robot_icon(algorithm, role, GF_LIGHT_OFF), _(role->title)};
}

static GfLegendEntry entry_for_streams(const GfRunScene *scene)
{
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    GfLegendEntry entry = {{.is_stream = TRUE}, _("a stream")};
    for (guint i = 0; annotations && i < annotations->marks->len; i++) {
        const GfOverlay *overlay = g_array_index(annotations->marks, GfOverlayMark, i).overlay;
        if (overlay->style != GF_OVERLAY_STYLE_STREAMS)
            continue;
        entry.icon.symbol.hue = overlay->hue;
        entry.is_in_use = gf_run_scene_shows(scene, overlay);
        break;
    }
    return entry;
}

guint gf_legend_list(const GfRunScene *scene, GfLegendEntry *entries)
{
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(scene);
    const GfMoment *moment = gf_run_scene_nearer_moment(scene);
    gboolean is_formed = gf_run_scene_is_formed(scene);
    gboolean has_rings = gf_run_scene_shows_rings(scene);
    gboolean has_lights = gf_algorithm_has_lights(algorithm);
    guint count = 0;
    for (GfLight light = 0; light < MAX(algorithm->light_count, 1); light++)
        entries[count++] =
            (GfLegendEntry){robot_icon(algorithm, NULL, light),
                            has_lights ? gf_algorithm_light_title(algorithm, light) : _("a robot"),
                            has_lights, moment->showing[light], moment->showing[light] > 0 && !is_formed};
    for (guint i = 0; i < MIN(algorithm->role_count, GF_MAX_ROLE_HOLDERS); i++)
        entries[count++] = entry_for_role(scene, &algorithm->roles[i]);
    entries[count++] = (GfLegendEntry){{GF_GLYPH_RING}, _("target point"), .is_in_use = has_rings};
    entries[count++] = (GfLegendEntry){{is_formed ? GF_GLYPH_PLACED : GF_GLYPH_IN_RING},
                                       _("on its target"),
                                       .is_in_use = has_rings || is_formed};
    gboolean has_spares = scene->is_opening ? scene->opening_spare != NULL : scene->timeline->spares != NULL;
    entries[count++] =
        (GfLegendEntry){{GF_GLYPH_SPARE}, _("spare"), .is_in_use = has_spares && (has_rings || is_formed)};
    entries[count++] = entry_for_streams(scene);
    entries[count++] =
        (GfLegendEntry){{GF_GLYPH_VISITED}, _("visited"), .is_in_use = gf_aim_is_to_visit(algorithm->aim)};
    return count;
}

void gf_legend_draw_icon(cairo_t *cr, const GfTheme *theme, GfLegendIcon icon, GfVector centre, double side)
{
    double radius = side / 2 / GF_GLYPH_REACH;
    if (icon.is_stream)
        gf_streams_draw_icon(cr, theme, icon.symbol.hue, centre, side);
    else if (icon.is_lit)
        gf_glyph_draw_robot(cr, theme, icon.role, &(GfLightKind){.symbol = icon.symbol}, centre,
                            icon.symbol.letter ? 1.5 * radius : radius);
    else if (icon.role)
        gf_glyph_draw_robot(cr, theme, icon.role, NULL, centre, 1.2 * radius);
    else
        gf_glyph_draw(cr, theme, icon.glyph, centre, radius);
}

void gf_legend_draw(cairo_t *cr, const GfTheme *theme, const GfRunScene *scene, GfVector at, double width,
                    double text_size)
{
    GfLegendEntry entries[GF_MAX_LEGEND_ENTRIES];
    guint count = gf_legend_list(scene, entries);
    double needed = 0;
    double widest = 0;
    for (guint i = 0; i < count; i++) {
        if (!entries[i].is_in_use)
            continue;
        double own =
            gf_label_width(cr, entries[i].title, (GfLabelStyle){text_size}) + (ICON_SIDE + GAP) * text_size;
        needed += own;
        widest = fmax(widest, own);
    }
    double size = text_size * fmin(width / fmax(needed, 1), 1);
    double left = at.x;
    double wrap = INFINITY;
    if (size < TWO_LINES * text_size) {
        /* The first line ends with the entry that passes the middle. */
        size = fmin(text_size * width / (needed / 2 + widest), TWO_LINES * text_size);
        wrap = left + needed / 2 * size / text_size;
        at.y -= 0.72 * size;
    }
    for (guint i = 0; i < count; i++) {
        if (!entries[i].is_in_use)
            continue;
        if (at.x >= wrap) {
            at = (GfVector){left, at.y + 1.44 * size};
            wrap = INFINITY;
        }
        gf_legend_draw_icon(cr, theme, entries[i].icon, (GfVector){at.x + 0.4 * ICON_SIDE * size, at.y},
                            ICON_SIDE * size);
        gf_set_colour(cr, theme->faint_ink, 1);
        at.x += ICON_SIDE * size;
        at.x += gf_label_draw(cr, entries[i].title, at, (GfLabelStyle){size}) + GAP * size;
    }
}
