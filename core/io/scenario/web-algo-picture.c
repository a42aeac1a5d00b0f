#include "core/io/scenario/web-algo-picture.h"

#include "core/rule-table/light-colours.h"

#include <glib/gi18n-lib.h>

/* Points count from the bottom-left character. */
typedef struct {
    char *const *rows;
    guint count, line;
    GArray *walls, *robots;
} Picture;

static GfLocation locate(const Picture *picture, GfPoint at)
{
    return (GfLocation){picture->line + picture->count - 1 - (guint)at.y, (guint)at.x + 1};
}

static const char *row_at(const Picture *picture, int y)
{
    return picture->rows[picture->count - 1 - (guint)y];
}

static gboolean add_missing_light(GfRuleTable *table, const char *mark, GString *notes, GError **error)
{
    if (!gf_rule_table_has_free_letter(table, *mark))
        return gf_rule_table_find_light(table, *mark) >= 0 ||
               gf_fail(error, GF_ERROR_INVALID, _("a picture has only “.”, “W” and the letters of colours"));
    gf_note(notes, _("The robot “%c” of the picture is not among the colours, so it has been given one."),
            *mark);
    return gf_rule_table_add_light(table, (char[]){*mark, '\0'}, gf_light_colour_usual(table->light_count),
                                   error);
}

static gboolean collect(Picture *picture, GfRuleTable *table, GString *notes, GError **error)
{
    for (GfPoint at = {0, (int)picture->count - 1}; at.y >= 0; at.y--) {
        const char *row = row_at(picture, at.y);
        for (at.x = 0; row[at.x]; at.x++) {
            if (row[at.x] == GF_MARK_EMPTY)
                continue;
            if (row[at.x] != GF_MARK_WALL && !add_missing_light(table, row + at.x, notes, error))
                return gf_blame(locate(picture, at), error);
            GArray *points = row[at.x] == GF_MARK_WALL ? picture->walls : picture->robots;
            g_array_append_val(points, at);
            if (points->len > GF_MAX_ROBOTS || !gf_point_is_within_limits(at))
                return gf_fail_at(error, GF_ERROR_LIMIT, locate(picture, at),
                                  _("a pattern is past the limits of 100,000 robots and coordinates within "
                                    "±1,000,000"));
        }
    }
    return picture->robots->len > 0 || gf_fail_at(error, GF_ERROR_INVALID, (GfLocation){picture->line, 1},
                                                  _("the picture has no robots"));
}

/* Whether the walls fill the whole rim of their box, and that has an inside. */
static gboolean has_ring(const GfPattern *walls)
{
    GfBox box = gf_pattern_box(walls);
    GfPoint span = gf_box_span(box);
    if (MIN(span.x, span.y) < 2)
        return FALSE;
    g_autoptr(GfPattern) inner = gf_pattern_crop(walls, gf_box_grow(box, -1));
    return gf_pattern_count(walls) - gf_pattern_count(inner) == 2 * (guint)(span.x + span.y);
}

/* Without a ring, nothing else would show that a row has lost or gained a point. */
static gboolean check_widths(const Picture *picture, GError **error)
{
    gsize width = strlen(picture->rows[0]);
    for (guint row = 1; row < picture->count; row++)
        if (strlen(picture->rows[row]) != width)
            return gf_fail_at(error, GF_ERROR_INVALID, (GfLocation){picture->line + row, 1},
                              _("this row of the picture is %u wide, but the first is %u wide"),
                              (guint)strlen(picture->rows[row]), (guint)width);
    return TRUE;
}

static gboolean set_room(const Picture *picture, const GfPattern *walls, GfBox room, GfScenario *scenario,
                         GError **error)
{
    for (guint i = 0; i < picture->robots->len; i++)
        if (!gf_box_contains(room, g_array_index(picture->robots, GfPoint, i)))
            return gf_fail_at(error, GF_ERROR_INVALID,
                              locate(picture, g_array_index(picture->robots, GfPoint, i)),
                              _("this robot is outside the ring of walls"));
    g_autoptr(GfPattern) inner = gf_pattern_crop(walls, room);
    g_autoptr(GfPattern) moved =
        gf_pattern_place(inner, GF_IDENTITY, gf_point_subtract(gf_pattern_box(inner).low, room.low));
    gf_scenario_set_walls(scenario, moved);
    return gf_scenario_set_room(scenario, (guint)gf_box_span(room).x + 1, (guint)gf_box_span(room).y + 1,
                                error) ||
           gf_blame((GfLocation){picture->line, 1}, error);
}

static void set_start(const Picture *picture, GfPoint origin, GfScenario *scenario)
{
    GfRobotList robots = gf_robot_list_new(picture->robots->len);
    for (guint i = 0; i < picture->robots->len; i++) {
        GfPoint at = g_array_index(picture->robots, GfPoint, i);
        gf_robot_list_add(&robots, gf_point_subtract(at, origin),
                          g_intern_string((char[]){row_at(picture, at.y)[at.x], '\0'}));
    }
    gf_pattern_replace(&scenario->initial, gf_robot_list_finish(robots));
    scenario->initial_location = scenario->walls_location = (GfLocation){picture->line, 1};
}

gboolean gf_web_algo_picture_read(char *const *rows, guint count, guint line, GfRuleTable *table,
                                  GfScenario *scenario, GString *notes, GError **error)
{
    g_autoptr(GArray) wall_points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    g_autoptr(GArray) robots = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    Picture picture = {rows, count, line, wall_points, robots};
    if (!collect(&picture, table, notes, error))
        return FALSE;
    g_autoptr(GfPattern) walls = gf_pattern_new_from_array(wall_points);
    if (has_ring(walls)) {
        GfBox room = gf_box_grow(gf_pattern_box(walls), -1);
        set_start(&picture, room.low, scenario);
        return set_room(&picture, walls, room, scenario, error);
    }
    if (wall_points->len > 0)
        gf_note(notes, _("The walls of the picture are no closed ring, so there is no room."));
    set_start(&picture, (GfPoint){0, 0}, scenario);
    gf_scenario_set_walls(scenario, walls);
    return check_widths(&picture, error);
}

GfBox gf_web_algo_picture_box(const GfScenario *scenario)
{
    GfBox box = gf_pattern_box(scenario->initial);
    if (scenario->all_walls) {
        GfBox walls = gf_pattern_box(scenario->all_walls);
        box = gf_box_include(gf_box_include(box, walls.low), walls.high);
    }
    return gf_box_grow(box, 1);
}

void gf_web_algo_picture_append(const GfScenario *scenario, GString *text)
{
    GfBox box = gf_web_algo_picture_box(scenario);
    gsize stride = (gsize)gf_box_span(box).x + 2;
    gsize begins = text->len;
    for (int y = box.high.y; y >= box.low.y; y--) {
        for (GfPoint at = {box.low.x, y}; at.x <= box.high.x; at.x++)
            g_string_append_c(text, scenario->all_walls && gf_pattern_contains(scenario->all_walls, at)
                                        ? GF_MARK_WALL
                                        : GF_MARK_EMPTY);
        g_string_append_c(text, '\n');
    }
    for (guint i = 0; i < gf_pattern_count(scenario->initial); i++) {
        GfPoint at = gf_pattern_points(scenario->initial)[i];
        int light = gf_algorithm_find_light(scenario->algorithm, gf_pattern_light(scenario->initial, i));
        text->str[begins + (gsize)(box.high.y - at.y) * stride + (gsize)(at.x - box.low.x)] =
            scenario->algorithm->table->lights[light].letter;
    }
}
