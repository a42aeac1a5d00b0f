#include "ui/render/scenes/help-pictures.h"

#include "core/algorithms/registry.h"
#include "ui/render/paint/painter.h"

#include <glib/gi18n.h>

#define RADIUS 9.0
#define CAPTION_Y (GF_HELP_PICTURE_HEIGHT - 14.0)

static void caption(const GfPainter *painter, const char *text, double x)
{
    gf_set_colour(painter->cr, painter->theme->ink, 1);
    gf_label_draw(painter->cr, text, (GfVector){x, CAPTION_Y}, (GfLabelStyle){13, TRUE, 0.5});
}

static void dashed_line(const GfPainter *painter, GfVector from, GfVector to, GfColour colour)
{
    static const double dashes[] = {4, 3};
    gf_set_colour(painter->cr, colour, 1);
    cairo_set_line_width(painter->cr, 1.5);
    cairo_set_dash(painter->cr, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_move_to(painter->cr, from.x, from.y);
    cairo_line_to(painter->cr, to.x, to.y);
    gf_pen_stroke(painter->cr);
    cairo_set_dash(painter->cr, NULL, 0, 0);
}

static void draw_cycle(const GfPainter *painter)
{
    const char *const parts[] = {_("Look"), _("Compute"), _("Move")};
    static const GfVector others[] = {{22, 20}, {78, 20}, {78, 48}};
    const GfTheme *theme = painter->theme;
    for (int part = 0; part < 3; part++) {
        double left = 100 * part;
        GfVector self = {left + (part == 2 ? 50 : 22), 76};
        for (gsize i = 0; i < G_N_ELEMENTS(others); i++) {
            GfVector other = {left + others[i].x, others[i].y};
            if (part == 0)
                dashed_line(painter, self, other, theme->accent);
            gf_glyph_draw(painter->cr, theme, GF_GLYPH_ROBOT, other, RADIUS);
        }
        gf_set_colour(painter->cr, theme->accent, 1);
        if (part == 1)
            gf_painter_draw_arrow(painter, self, (GfVector){self.x + 32, self.y});
        if (part == 2)
            dashed_line(painter, (GfVector){left + 22, self.y}, self, theme->accent);
        gf_glyph_draw(painter->cr, theme, GF_GLYPH_SELECTED, self, RADIUS / 1.1);
        caption(painter, parts[part], left + 50);
    }
}

/* Each bar is a cycle. An epoch ends where the last robot completes one that began in it. */
static void draw_epochs(const GfPainter *painter)
{
    static const double cycles[][3] = {{0, 40, 70},   {0, 76, 104}, {0, 112, 170}, {0, 176, 214},
                                       {0, 230, 280}, {1, 58, 150}, {1, 188, 286}, {2, 44, 96},
                                       {2, 118, 180}, {2, 194, 240}};
    static const double ends[] = {34, 150, 286};
    for (int robot = 0; robot < 3; robot++)
        gf_glyph_draw(painter->cr, painter->theme, GF_GLYPH_ROBOT, (GfVector){18, 24 + 27 * robot}, RADIUS);
    gf_set_colour(painter->cr, painter->theme->accent, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(cycles); i++)
        cairo_rectangle(painter->cr, cycles[i][1], 18 + 27 * cycles[i][0], cycles[i][2] - cycles[i][1], 12);
    gf_pen_fill(painter->cr);
    for (guint epoch = 0; epoch < G_N_ELEMENTS(ends); epoch++) {
        g_autofree char *name = g_strdup_printf(_("Epoch %u"), epoch);
        dashed_line(painter, (GfVector){ends[epoch], 8}, (GfVector){ends[epoch], CAPTION_Y + 6},
                    painter->theme->faint_ink);
        if (epoch > 0)
            caption(painter, name, (ends[epoch - 1] + ends[epoch]) / 2);
    }
}

static void draw_lights(const GfPainter *painter)
{
    const GfAlgorithm *algorithm = gf_algorithm_default();
    for (GfLight light = 0; light < algorithm->light_count; light++) {
        double x = GF_HELP_PICTURE_WIDTH * (light + 0.5) / algorithm->light_count;
        gf_glyph_draw_robot(painter->cr, painter->theme, NULL, gf_lit_kind(algorithm, light),
                            (GfVector){x, 52}, 2 * RADIUS);
        caption(painter, gf_algorithm_light_title(algorithm, light), x);
    }
}

static void draw_symmetry(const GfPainter *painter)
{
    static const GfVector half[] = {{32, 100}, {64, 100}, {96, 36}, {64, 68}};
    double middle = GF_HELP_PICTURE_WIDTH / 2.0;
    dashed_line(painter, (GfVector){middle, 6}, (GfVector){middle, GF_HELP_PICTURE_HEIGHT - 6},
                painter->theme->warning);
    for (int side = -1; side <= 1; side += 2) {
        gf_set_colour(painter->cr, painter->theme->accent, 1);
        gf_painter_draw_arrow(painter, (GfVector){middle + side * 96, 36},
                              (GfVector){middle + side * 60, 36});
        for (gsize i = 0; i < G_N_ELEMENTS(half); i++)
            gf_glyph_draw(painter->cr, painter->theme, GF_GLYPH_ROBOT,
                          (GfVector){middle + side * half[i].x, half[i].y}, RADIUS);
    }
}

void gf_help_picture_draw(cairo_t *cr, const GfTheme *theme, GfHelpPicture picture)
{
    static void (*const draw[GF_HELP_PICTURE_COUNT])(const GfPainter *) = {draw_cycle, draw_epochs,
                                                                           draw_lights, draw_symmetry};
    gf_set_colour(cr, theme->paper, 1);
    cairo_paint(cr);
    draw[picture](&(GfPainter){.cr = cr, .theme = theme});
}
