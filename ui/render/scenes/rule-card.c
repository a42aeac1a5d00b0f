#include "ui/render/scenes/rule-card.h"

#include "core/rule-table/light-colours.h"

#include <glib/gi18n.h>

/* Between neighbours. The wide one leaves room for an arrow, and for a click that makes one. */
#define PITCH 46.0
#define COMPACT_PITCH 27.0
#define LIGHT_RADIUS 8.5
#define LIGHT_OFFSET 21.0
#define ARROW_HEAD 10.0

GfCardScene gf_card_of(const GfExplanation *explanation, GfSymmetry turn)
{
    const GfRuleTable *table = explanation->algorithm ? explanation->algorithm->table : NULL;
    if (!table || explanation->decision.rule == 0)
        return (GfCardScene){0};
    return (GfCardScene){table,
                         gf_rule_turn(gf_rule_at(table, explanation->decision.rule - 1U), table->sight,
                                      gf_symmetry_then(explanation->rule_turn, turn)),
                         .is_compact = TRUE};
}

static double distance_of(const GfCardScene *card, int steps)
{
    double outer = card->is_compact ? COMPACT_PITCH : PITCH;
    return steps == 0 ? 0 : copysign(PITCH + (ABS(steps) - 1) * outer, steps);
}

static GfVector place_of(const GfCardScene *card, GfPoint offset)
{
    return (GfVector){distance_of(card, offset.x), -distance_of(card, offset.y)};
}

static GfVector place_of_cell(const GfCardScene *card, guint cell)
{
    return place_of(card, gf_diamond_offset(card->table->sight, cell));
}

static GfVector place_of_light(const GfCardScene *card)
{
    double side = card->rule.step == GF_STEP_LEFT || card->rule.step == GF_STEP_DOWN ? -1 : 1;
    return (GfVector){side * LIGHT_OFFSET, -side * LIGHT_OFFSET};
}

double gf_card_side(const GfCardScene *card)
{
    return 2 * (distance_of(card, (int)card->table->sight) + GF_MARK_RADIUS + 2);
}

static gboolean is_near(GfVector at, GfVector place, double reach)
{
    return hypot(at.x - place.x, at.y - place.y) <= reach;
}

GfCardPart gf_card_pick(const GfCardScene *card, GfVector at)
{
    for (guint cell = 0; cell < gf_diamond_cells(card->table->sight); cell++)
        if (is_near(at, place_of_cell(card, cell), GF_MARK_RADIUS + 1))
            return (GfCardPart){GF_CARD_CELL, cell};
    if (card->table->light_count > 1 && is_near(at, place_of_light(card), LIGHT_RADIUS + 2))
        return (GfCardPart){GF_CARD_LIGHT};
    for (GfStep step = GF_STEP_RIGHT; step < GF_STEP_COUNT; step++)
        if (is_near(at, gf_vector_mix((GfVector){0, 0}, place_of(card, gf_step_offset(step)), 0.5),
                    PITCH / 3))
            return (GfCardPart){GF_CARD_STEP, step};
    return (GfCardPart){GF_CARD_NOTHING};
}

/* ---- Drawing ---- */

static void stroke_circle(cairo_t *cr, GfVector at, double radius, double width, gboolean is_dashed)
{
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_set_line_width(cr, width);
    cairo_set_dash(cr, (double[]){2.5}, is_dashed ? 1 : 0, 0);
    cairo_arc(cr, at.x, at.y, radius, 0, 2 * G_PI);
    gf_pen_stroke(cr);
    cairo_restore(cr);
}

/* Only a light is a filled disc and only a wall is a square, so none of them needs its colour. */
void gf_mark_draw(cairo_t *cr, const GfTheme *theme, const GfRuleTable *table, char mark, GfVector at,
                  double radius)
{
    int light = gf_rule_table_find_light(table, mark);
    if (light >= 0) {
        GfSymbol symbol = {.letter = mark, .colour = gf_light_colour_shade(table->lights[light].colour)};
        gf_glyph_draw_robot(cr, theme, NULL, &(GfLightKind){.symbol = symbol}, at, radius);
        return;
    }
    cairo_new_path(cr);
    if (mark == GF_MARK_WALL) {
        gf_set_colour(cr, gf_colour_mix(theme->paper, theme->faint_ink, 0.6), 1);
        cairo_rectangle(cr, at.x - radius, at.y - radius, 2 * radius, 2 * radius);
        gf_pen_fill(cr);
        return;
    }
    gf_set_colour(cr, theme->paper, 1);
    cairo_arc(cr, at.x, at.y, radius, 0, 2 * G_PI);
    gf_pen_fill(cr);
    gboolean is_any = mark == GF_MARK_ANY;
    gf_set_colour(cr, is_any ? gf_colour_mix(theme->paper, theme->faint_ink, 0.75) : theme->ink, 1);
    stroke_circle(cr, at, radius - 0.5, 1.1, is_any);
    if (mark != GF_MARK_EMPTY)
        gf_label_draw(cr, (char[]){mark, '\0'}, at, (GfLabelStyle){1.2 * radius, FALSE, 0.5});
}

static void draw_edges(cairo_t *cr, const GfTheme *theme, const GfCardScene *card)
{
    int sight = (int)card->table->sight;
    gf_set_colour(cr, gf_colour_mix(theme->paper, theme->faint_ink, 0.5), 1);
    cairo_set_line_width(cr, 1);
    for (int line = 1 - sight; line < sight; line++) {
        double across = distance_of(card, line);
        double half = distance_of(card, sight - ABS(line));
        cairo_move_to(cr, -half, across);
        cairo_line_to(cr, half, across);
        cairo_move_to(cr, across, -half);
        cairo_line_to(cr, across, half);
    }
    gf_pen_stroke(cr);
}

static void draw_arrow(cairo_t *cr, GfStep step)
{
    GfVector along = {gf_step_offset(step).x, -gf_step_offset(step).y};
    double tip = PITCH - GF_MARK_RADIUS;
    double neck = tip - ARROW_HEAD;
    double half = 0.6 * ARROW_HEAD;
    cairo_set_line_width(cr, 3.5);
    cairo_move_to(cr, along.x * (GF_MARK_RADIUS - 1), along.y * (GF_MARK_RADIUS - 1));
    cairo_line_to(cr, along.x * (neck + 1), along.y * (neck + 1));
    gf_pen_stroke(cr);
    cairo_move_to(cr, along.x * tip, along.y * tip);
    cairo_line_to(cr, along.x * neck + along.y * half, along.y * neck + along.x * half);
    cairo_line_to(cr, along.x * neck - along.y * half, along.y * neck - along.x * half);
    cairo_close_path(cr);
    gf_pen_fill(cr);
}

static void draw_highlight(cairo_t *cr, const GfTheme *theme, const GfCardScene *card, GfCardPart part,
                           double strength)
{
    gf_set_colour(cr, theme->accent, strength);
    if (part.kind == GF_CARD_CELL)
        stroke_circle(cr, place_of_cell(card, part.index), GF_MARK_RADIUS + 2, 2, FALSE);
    else if (part.kind == GF_CARD_LIGHT)
        stroke_circle(cr, place_of_light(card), LIGHT_RADIUS + 2, 2, FALSE);
    else if (part.kind == GF_CARD_STEP)
        draw_arrow(cr, part.index);
}

void gf_card_draw(cairo_t *cr, const GfTheme *theme, const GfCardScene *card, GfVector middle)
{
    cairo_save(cr);
    cairo_translate(cr, middle.x, middle.y);
    draw_edges(cr, theme, card);
    gf_set_colour(cr, theme->ink, 1);
    if (card->rule.step != GF_STAY)
        draw_arrow(cr, card->rule.step);
    for (guint cell = 0; cell < gf_diamond_cells(card->table->sight); cell++)
        gf_mark_draw(cr, theme, card->table, card->rule.marks[cell], place_of_cell(card, cell),
                     GF_MARK_RADIUS);
    if (card->rule.light) {
        gf_mark_draw(cr, theme, card->table, card->rule.light, place_of_light(card), LIGHT_RADIUS);
    } else if (card->is_editable && card->table->light_count > 1) {
        gf_set_colour(cr, gf_colour_mix(theme->paper, theme->faint_ink, 0.45), 1);
        stroke_circle(cr, place_of_light(card), LIGHT_RADIUS - 1, 1, FALSE);
        gf_label_draw(cr, "+", place_of_light(card), (GfLabelStyle){1.3 * LIGHT_RADIUS, FALSE, 0.5});
    }
    draw_highlight(cr, theme, card, card->pointed_at, 0.55);
    draw_highlight(cr, theme, card, card->cursor, 1);
    cairo_restore(cr);
}

/* ---- Words ---- */

static void append_content(GString *text, char mark)
{
    if (mark == GF_MARK_EMPTY || mark == GF_MARK_WALL)
        g_string_append(text, mark == GF_MARK_EMPTY ? C_("mark", "empty") : C_("mark", "wall"));
    else
        g_string_append_c(text, mark);
}

char *gf_mark_describe(const GfRuleTable *table, char mark)
{
    char marks[GF_CONTENT_COUNT + 1];
    if (mark == GF_MARK_ANY)
        return g_strdup(C_("mark", "anything"));
    gf_rule_table_list_marks(table, gf_rule_table_contents(table, mark), marks);
    GString *text = g_string_new(NULL);
    for (const char *one = marks; *one; one++) {
        if (one > marks)
            /* Translators: before the last of several marks, as in "L, R or T". */
            g_string_append(text, one[1] ? ", " : _(" or "));
        append_content(text, *one);
    }
    return g_string_free(text, FALSE);
}

char *gf_rule_describe(const GfRuleTable *table, const GfRule *rule)
{
    const char *const actions[GF_STEP_COUNT] = {_("It stays."), _("It steps right."), _("It steps left."),
                                                _("It steps up."), _("It steps down.")};
    GString *text = g_string_new(NULL);
    for (guint row = 0; row <= 2 * table->sight; row++) {
        g_autofree char *marks = gf_rule_format_row(rule, table->sight, row);
        for (const char *mark = marks; *mark; mark++) {
            g_autofree char *words = gf_mark_describe(table, *mark);
            g_string_append_printf(text, "%s%s", words, mark[1] ? ", " : "; ");
        }
    }
    g_string_append(g_string_append(g_string_truncate(text, text->len - 2), ". "), actions[rule->step]);
    if (rule->light)
        g_string_append_printf(g_string_append_c(text, ' '), _("Its new light is %c."), rule->light);
    return g_string_free(text, FALSE);
}
