#include "ui/design/pane-words.h"

#include "core/base/number-text.h"
#include "core/base/words.h"

#include <glib/gi18n.h>

static char *count_robots(const GfPattern *pattern, GfSide side)
{
    guint count = gf_pattern_count(pattern);
    if (!gf_pattern_has_stacks(pattern))
        return g_strdup_printf(side == GF_SIDE_START ? ngettext("%s robot", "%s robots", count)
                                                     : ngettext("%s point", "%s points", count),
                               gf_count_text(count).text);
    g_autoptr(GfPattern) plain = gf_pattern_plain(pattern);
    guint points = gf_pattern_count(plain);
    /* Translators: the first number is always 2 or more. */
    return g_strdup_printf(ngettext("%s robots on %s point", "%s robots on %s points", points),
                           gf_count_text(count).text, gf_count_text(points).text);
}

char *gf_pane_describe_amount(GfEditor *editor, GfSide side)
{
    GString *text = g_string_new(NULL);
    g_autofree char *robots = count_robots(gf_editor_shown(editor, side), side);
    GfPoint room = gf_document_scenario(gf_editor_document(editor))->room;
    guint walls = gf_pattern_count(gf_editor_shown_walls(editor));
    g_string_append(text, robots);
    if (side == GF_SIDE_START && room.x > 0)
        /* Translators: this follows a count such as "5 robots". */
        g_string_append_printf(text, _(", a room of %d × %d"), room.x, room.y);
    if (side == GF_SIDE_START && walls > 0)
        /* Translators: this follows a count such as "5 robots". */
        g_string_append_printf(text, ngettext(", %s wall point", ", %s wall points", walls),
                               gf_count_text(walls).text);
    return g_string_free(text, FALSE);
}

static gboolean is_wall(GfEditor *editor, GfPoint at)
{
    const GfScenario *scenario = gf_document_scenario(gf_editor_document(editor));
    GfBox room = gf_scenario_room_box(scenario);
    return gf_pattern_contains(gf_editor_shown_walls(editor), at) ||
           (scenario->room.x > 0 && gf_box_contains(gf_box_grow(room, 1), at) && !gf_box_contains(room, at));
}

char *gf_pane_describe_cursor(GfEditor *editor, GfSide side)
{
    const GfPattern *pattern = gf_editor_shown(editor, side);
    GfPoint at = gf_editor_cursor(editor);
    guint count = gf_pattern_count_at(pattern, at);
    if (count == 0)
        return g_strdup_printf(side == GF_SIDE_START && is_wall(editor, at) ? _("(%d, %d) is a wall.")
                                                                            : _("(%d, %d) is empty."),
                               at.x, at.y);
    if (count > 1)
        return g_strdup_printf(_("(%d, %d) has a stack of %s."), at.x, at.y, gf_count_text(count).text);
    const char *light = gf_pattern_light(
        pattern, gf_points_search(gf_pattern_points(pattern), gf_pattern_count(pattern), at));
    if (!light)
        return g_strdup_printf(_("(%d, %d) is taken."), at.x, at.y);
    g_autofree char *shown = gf_excerpt(light);
    return g_strdup_printf(_("(%d, %d) has a robot with the light “%s”."), at.x, at.y, shown);
}
