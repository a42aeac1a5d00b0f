#include "ui/model/leg-edits.h"

#include "ui/model/spares.h"

#include <glib/gi18n.h>

static GArray *list_legs(GfDocument *document)
{
    return gf_scenario_list_legs(gf_document_scenario(document));
}

static GfLeg selected_leg(GfDocument *document)
{
    return gf_scenario_leg(gf_document_scenario(document), gf_document_leg(document));
}

static void commit(GfDocument *document, const GArray *legs, guint selected)
{
    gf_document_set_legs(document, gf_document_pattern(document, GF_SIDE_START), legs, selected);
}

gboolean gf_document_has_room_for_legs(GfDocument *document, guint more)
{
    return gf_scenario_leg_count(gf_document_scenario(document)) + more <= GF_MAX_LEGS;
}

/* Takes the leg. */
static void insert(GfDocument *document, guint index, GfLeg leg)
{
    g_autoptr(GArray) legs = list_legs(document);
    g_array_insert_val(legs, index, leg);
    if (gf_document_has_room_for_legs(document, 1))
        commit(document, legs, index);
}

/* The last leg of a loop stays the last. */
static guint place_for_new_legs(GfDocument *document)
{
    const GfScenario *scenario = gf_document_scenario(document);
    return MIN(gf_document_leg(document) + 1,
               gf_scenario_leg_count(scenario) - (guint)gf_scenario_loops(scenario));
}

void gf_document_add_leg(GfDocument *document)
{
    g_autoptr(GfPattern) empty = gf_pattern_new(NULL, 0);
    insert(document, place_for_new_legs(document), gf_leg_new("", empty, NULL));
}

void gf_document_duplicate_leg(GfDocument *document)
{
    insert(document, place_for_new_legs(document), gf_leg_copy(selected_leg(document)));
}

void gf_document_insert_legs(GfDocument *document, GfPattern *start, const GArray *more)
{
    g_autoptr(GArray) legs = list_legs(document);
    gboolean is_empty = gf_pattern_count(selected_leg(document).target) == 0;
    guint first = is_empty ? gf_document_leg(document) : place_for_new_legs(document);
    if (is_empty)
        g_array_remove_index(legs, first);
    for (guint i = 0; i < more->len; i++) {
        GfLeg copy = gf_leg_copy(g_array_index(more, GfLeg, i));
        g_array_insert_val(legs, first + i, copy);
    }
    if (legs->len <= GF_MAX_LEGS)
        gf_document_set_legs(document, start ? start : gf_document_pattern(document, GF_SIDE_START), legs,
                             first);
}

void gf_document_delete_leg(GfDocument *document)
{
    g_autoptr(GArray) legs = list_legs(document);
    g_array_remove_index(legs, gf_document_leg(document));
    if (legs->len > 0)
        commit(document, legs, MIN(gf_document_leg(document), legs->len - 1));
}

void gf_document_move_leg(GfDocument *document, guint to)
{
    g_autoptr(GArray) legs = list_legs(document);
    if (to >= legs->len)
        return;
    GfLeg moved = gf_leg_copy(selected_leg(document));
    g_array_remove_index(legs, gf_document_leg(document));
    g_array_insert_val(legs, to, moved);
    commit(document, legs, to);
}

void gf_document_rename_leg(GfDocument *document, const char *title)
{
    g_autoptr(GArray) legs = list_legs(document);
    GfLeg *leg = &g_array_index(legs, GfLeg, gf_document_leg(document));
    g_free(leg->title);
    leg->title = g_strdup(title);
    commit(document, legs, gf_document_leg(document));
}

void gf_document_take_patterns(GfDocument *document, const GfScenario *scenario)
{
    g_autoptr(GArray) legs = gf_scenario_list_legs(scenario);
    gf_document_set_legs(document, scenario->initial, legs, gf_document_leg(document));
}

gboolean gf_document_can_close_loop(GfDocument *document)
{
    const GfScenario *scenario = gf_document_scenario(document);
    return gf_pattern_count(scenario->initial) > 0 && !gf_scenario_loops(scenario) &&
           gf_document_has_room_for_legs(document, 1);
}

void gf_document_close_loop(GfDocument *document)
{
    const GfScenario *scenario = gf_document_scenario(document);
    if (gf_document_can_close_loop(document))
        insert(document, gf_scenario_leg_count(scenario),
               gf_leg_new_of_start(scenario, _("Start"), scenario->initial));
}
