#include "ui/export/web/pictures.h"

#include "core/base/words.h"
#include "ui/slides/charts.h"

/* A picture's radius in its own units, which are whole numbers. */
#define UNITS 1000.0
/* And on the surface that it is drawn on, where Pango could not set letters of that size. */
#define DRAWN_RADIUS 32.0
#define ICON_RADIUS 15.0

static const GfTheme *const themes[] = {&gf_light_theme, &gf_dark_theme};

static GfVector in_units(cairo_t *cr, GfVector at)
{
    cairo_user_to_device(cr, &at.x, &at.y);
    return gf_vector_mix((GfVector){0, 0}, at, UNITS / DRAWN_RADIUS);
}

static long length_in_units(cairo_t *cr, double length)
{
    return lround(in_units(cr, (GfVector){length, 0}).x - in_units(cr, (GfVector){0, 0}).x);
}

static void begin_stroke(GString *json, cairo_t *cr)
{
    double rgba[4] = {0, 0, 0, 1};
    cairo_pattern_get_rgba(cairo_get_source(cr), &rgba[0], &rgba[1], &rgba[2], &rgba[3]);
    g_string_append(gf_json_next(json), "{\"colour\":\"#");
    for (gsize i = 0; i < G_N_ELEMENTS(rgba); i++)
        g_string_append_printf(json, "%02lx", lround(255 * rgba[i]));
    g_string_append_c(json, '"');
}

/* In SVG's notation, which a browser's Path2D reads. */
static void end_with_path(GString *json, cairo_t *cr)
{
    cairo_path_t *path = cairo_copy_path(cr);
    g_string_append(json, ",\"path\":\"");
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *part = &path->data[i];
        g_string_append_c(json, "MLCZ"[part->header.type]);
        for (int n = 1; n < part->header.length; n++) {
            GfVector at = in_units(cr, (GfVector){part[n].point.x, part[n].point.y});
            g_string_append_printf(json, "%s%ld %ld", n > 1 ? " " : "", lround(at.x), lround(at.y));
        }
    }
    cairo_path_destroy(path);
    g_string_append(json, "\"}");
}

static void note_fill(gpointer json, cairo_t *cr)
{
    begin_stroke(json, cr);
    end_with_path(json, cr);
}

static void note_stroke(gpointer json, cairo_t *cr)
{
    begin_stroke(json, cr);
    g_string_append_printf(json, ",\"width\":%ld,\"isRound\":%s",
                           length_in_units(cr, cairo_get_line_width(cr)),
                           gf_json_truth(cairo_get_line_cap(cr) == CAIRO_LINE_CAP_ROUND));
    if (cairo_get_dash_count(cr) == 1) {
        double dash = 0;
        cairo_get_dash(cr, &dash, NULL);
        g_string_append_printf(json, ",\"dash\":%ld", length_in_units(cr, dash));
    }
    end_with_path(json, cr);
}

static void note_text(gpointer json, cairo_t *cr, const char *text, GfVector baseline, GfLabelStyle style)
{
    GfVector at = in_units(cr, baseline);
    begin_stroke(json, cr);
    g_string_append_printf(
        json, ",\"letter\":{\"x\":%ld,\"y\":%ld,\"size\":%ld,\"isBold\":%s,\"text\":", lround(at.x),
        lround(at.y), length_in_units(cr, style.size), gf_json_truth(style.is_bold));
    gf_json_append_text(json, text);
    g_string_append(json, "}}");
}

typedef struct {
    void (*draw)(cairo_t *cr, const GfTheme *theme, gconstpointer data, double radius); /* about the origin */
    gconstpointer data;
    const char *name;
    double radius; /* 0 for a glyph, which is drawn once for each size at which it gains a detail */
} Subject;

static void append_strokes(GString *json, Subject subject, const GfTheme *theme, double radius)
{
    static const GfPenListener listener = {note_fill, note_stroke, note_text};
    cairo_surface_t *nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 0, 0);
    cairo_t *cr = cairo_create(nowhere);
    cairo_scale(cr, DRAWN_RADIUS / radius, DRAWN_RADIUS / radius);
    gf_pen_listen(cr, &listener, g_string_append_c(gf_json_next(json), '['), NULL);
    subject.draw(cr, theme, subject.data, radius);
    g_string_append_c(json, ']');
    cairo_destroy(cr);
    cairo_surface_destroy(nowhere);
}

static guint record(GfValues *values, guint *memo, Subject subject)
{
    static const int glyph_radii[] = {2, 3, 4, 6};
    if (*memo != GF_NO_VALUE)
        return *memo;
    g_autoptr(GString) json = g_string_new("[");
    for (gsize size = 0; size < (subject.radius > 0 ? 1 : G_N_ELEMENTS(glyph_radii)); size++) {
        g_string_append_printf(gf_json_next(json), "{\"from\":%d,\"themes\":[",
                               size > 0 ? glyph_radii[size] : 0);
        for (gsize theme = 0; theme < G_N_ELEMENTS(themes); theme++)
            append_strokes(json, subject, themes[theme],
                           subject.radius > 0 ? subject.radius : glyph_radii[size]);
        g_string_append(json, "]}");
    }
    gf_json_append_text(g_string_append(json, "],\"name\":"), subject.name);
    return *memo = gf_values_add(values, "{\"sizes\":%s}", json->str);
}

static void draw_glyph(cairo_t *cr, const GfTheme *theme, gconstpointer glyph, double radius)
{
    gf_glyph_draw(cr, theme, *(const GfGlyph *)glyph, (GfVector){0, 0}, radius);
}

guint gf_picture_of_glyph(GfValues *values, GfGlyph glyph)
{
    return record(values, gf_values_memo(values, "glyph %u", glyph), (Subject){draw_glyph, &glyph, ""});
}

typedef struct {
    const GfRole *role;
    const GfLightKind *light;
} Robot;

static void draw_robot(cairo_t *cr, const GfTheme *theme, gconstpointer data, double radius)
{
    const Robot *robot = data;
    gf_glyph_draw_robot(cr, theme, robot->role, robot->light, (GfVector){0, 0}, radius);
}

guint gf_picture_of_robot(GfValues *values, const GfAlgorithm *algorithm, const GfRole *role, GfLight light)
{
    return record(
        values,
        gf_values_memo(values, "robot %p %p %u", (gconstpointer)algorithm, (gconstpointer)role, light),
        (Subject){draw_robot, &(Robot){role, gf_lit_kind(algorithm, light)},
                  gf_algorithm_light(algorithm, light)->name});
}

static void draw_icon(cairo_t *cr, const GfTheme *theme, gconstpointer icon, double radius)
{
    gf_legend_draw_icon(cr, theme, *(const GfLegendIcon *)icon, (GfVector){0, 0}, 2 * radius);
}

guint gf_picture_of_icon(GfValues *values, GfLegendIcon icon)
{
    GfSymbol symbol = icon.symbol;
    guint *memo = gf_values_memo(values, "icon %u %p %d %d %u %d %u %d %u", icon.glyph,
                                 (gconstpointer)icon.role, icon.is_lit, icon.is_stream, symbol.outline,
                                 symbol.mark, symbol.hue, symbol.letter, symbol.colour);
    return record(values, memo, (Subject){draw_icon, &icon, "", ICON_RADIUS});
}

static void draw_card(cairo_t *cr, const GfTheme *theme, gconstpointer card, double radius)
{
    gf_card_draw(cr, theme, card, (GfVector){0, 0});
}

guint gf_picture_of_card(GfValues *values, const GfCardScene *card)
{
    guint *memo = gf_values_memo(values, "card %p %.*s %u %d", (gconstpointer)card->table,
                                 (int)gf_diamond_cells(card->table->sight), card->rule.marks, card->rule.step,
                                 card->rule.light);
    g_autofree char *words = *memo == GF_NO_VALUE ? gf_rule_describe(card->table, &card->rule) : NULL;
    return record(values, memo, (Subject){draw_card, card, words, gf_card_side(card) / 2});
}

void gf_themes_write(GString *json)
{
    g_string_append_c(json, '[');
    for (gsize i = 0; i < G_N_ELEMENTS(themes); i++) {
        const GfTheme *theme = themes[i];
        g_string_append_printf(
            gf_json_next(json),
            "{\"paper\":%u,\"margin\":%u,\"grid\":%u,\"ink\":%u,\"faint\":%u,\"target\":%u,"
            "\"accent\":%u,\"warning\":%u,\"sides\":[%u,%u],\"hues\":[",
            theme->paper, theme->margin, theme->grid, theme->ink, theme->faint_ink, theme->target,
            theme->accent, theme->warning, gf_race_colour(theme, 0), gf_race_colour(theme, 1));
        for (GfHue hue = 0; hue < GF_HUE_COUNT; hue++)
            g_string_append_printf(gf_json_next(json), "{\"ground\":%u,\"ink\":%u}", theme->hues[hue],
                                   gf_theme_ink_on(theme, (GfSymbol){.hue = hue}));
        g_string_append(json, "]}");
    }
    g_string_append_c(json, ']');
}
