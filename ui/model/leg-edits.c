#include "ui/model/leg-edits.h"

#include "ui/model/repair.h"
#include "ui/model/robot-edits.h"
#include "ui/model/spares.h"

#include <glib/gi18n.h>

static GArray *list_legs(GfDocument *document)
{
    return gf_legs_copy(gf_document_scenario(document)->legs);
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

void gf_document_keep_first_leg(GfDocument *document)
{
    g_autoptr(GArray) legs = g_array_set_size(list_legs(document), 1);
    commit(document, legs, 0);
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
    g_autoptr(GArray) legs = gf_legs_copy(scenario->legs);
    gf_document_set_legs(document, scenario->initial, legs, gf_document_leg(document));
}

gboolean gf_document_can_close_loop(GfDocument *document)
{
    const GfScenario *scenario = gf_document_scenario(document);
    /* No target has lights, so none is the same as a lit start. */
    return gf_pattern_count(scenario->initial) > 0 && !gf_pattern_is_lit(scenario->initial) &&
           !gf_scenario_loops(scenario) && gf_document_has_room_for_legs(document, 1);
}

void gf_document_close_loop(GfDocument *document)
{
    const GfScenario *scenario = gf_document_scenario(document);
    if (gf_document_can_close_loop(document))
        insert(document, gf_scenario_leg_count(scenario),
               gf_leg_new_of_start(scenario, _("Start"), scenario->initial));
}

static guint drawn_legs(const GfScenario *scenario)
{
    return gf_scenario_leg_count(scenario) - (guint)gf_scenario_loops(scenario);
}

guint gf_legs_largest_drawing(const GfScenario *scenario)
{
    guint most = 0;
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        GfLeg leg = gf_scenario_leg(scenario, i);
        most = MAX(most, gf_pattern_count(leg.target) - (leg.spare ? gf_pattern_count(leg.spare) : 0));
    }
    return most;
}

guint gf_legs_count_for_redrawing(const GfScenario *scenario, const GfSources *sources)
{
    guint most = 0;
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        g_autoptr(GfPattern) drawing = gf_leg_drawing(gf_scenario_leg(scenario, i));
        guint fewest = gf_sources_fewest_robots(sources, drawing);
        most = MAX(most, fewest);
    }
    return MIN(most, GF_MAX_ROBOTS);
}

gboolean gf_legs_have_source(const GfScenario *scenario, const GfSources *sources)
{
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        g_autoptr(GfPattern) drawing = gf_leg_drawing(gf_scenario_leg(scenario, i));
        if (gf_pattern_count(gf_scenario_leg(scenario, i).target) != gf_pattern_count(scenario->initial) &&
            gf_sources_know(sources, drawing))
            return TRUE;
    }
    return FALSE;
}

/* Whether some legs have the start's count, and all others can be redrawn well with that. */
static gboolean can_keep_count(const GfScenario *scenario, const GfSources *sources)
{
    guint robots = gf_pattern_count(scenario->initial);
    gboolean has_right_leg = FALSE;
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        g_autoptr(GfPattern) drawing = gf_leg_drawing(gf_scenario_leg(scenario, i));
        if (gf_pattern_count(gf_scenario_leg(scenario, i).target) == robots)
            has_right_leg = TRUE;
        else if (!gf_sources_can_redraw(sources, drawing, robots))
            return FALSE;
    }
    return has_right_leg;
}

/* Stacks and lights would not survive it. */
static GfPattern *redraw(GfSources *sources, GfPattern *drawing, guint count)
{
    return !gf_pattern_is_plain(drawing) ? NULL : gf_sources_redraw(sources, drawing, count);
}

static GfPattern *match_start(const GfScenario *scenario, const GfPattern *target, GfSources *sources,
                              GfRandom *random)
{
    GfStarts starts = scenario->algorithm->starts;
    guint count = gf_pattern_count(target);
    if (gf_pattern_count(scenario->initial) == count)
        return gf_pattern_ref(scenario->initial);
    if (gf_pattern_count(scenario->initial) == 0)
        return gf_repair_scatter_start(scenario, target, random);
    g_autoptr(GfPattern) redrawn = sources && gf_sources_know(sources, scenario->initial)
                                       ? redraw(sources, scenario->initial, count)
                                       : NULL;
    return redrawn ? g_steal_pointer(&redrawn) : gf_repair_match_count(scenario->initial, count, starts);
}

static GfScenario *match_counts(const GfScenario *scenario, guint count, GfSources *sources,
                                gboolean keeps_right_legs, GfRandom *random, GfMonitor *monitor)
{
    g_autoptr(GArray) legs = gf_legs_copy(scenario->legs);
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        GfLeg leg = gf_scenario_leg(scenario, i);
        g_autoptr(GfPattern) drawing = gf_leg_drawing(leg);
        gboolean is_kept = keeps_right_legs && gf_pattern_count(leg.target) == count;
        GfPattern *redrawn = sources && !is_kept ? redraw(sources, drawing, count) : NULL;
        if (redrawn)
            gf_pattern_replace(&drawing, redrawn);
        if (gf_pattern_count(drawing) > count || gf_monitor_is_cancelled(monitor))
            return NULL;
        if (redrawn || gf_pattern_count(leg.target) != count)
            gf_legs_replace(legs, i,
                            gf_leg_new_with_count(leg.title, drawing, count, scenario->algorithm->starts));
        gf_monitor_report(monitor, i + 1, legs->len);
    }
    GfScenario *matched = gf_scenario_copy(scenario);
    GfPattern *start = match_start(scenario, g_array_index(legs, GfLeg, 0).target, sources, random);
    if (start) /* two robots cannot be made asymmetric */
        gf_pattern_replace(&matched->initial, start);
    if (gf_scenario_loops(scenario))
        gf_legs_replace(
            legs, legs->len - 1,
            gf_leg_new_of_start(scenario, gf_scenario_leg(scenario, legs->len - 1).title, matched->initial));
    gf_scenario_set_legs(matched, legs);
    return matched;
}

GfScenario *gf_scenario_match_counts(const GfScenario *scenario, guint count, GfSources *sources,
                                     GfRandom *random, GfMonitor *monitor)
{
    return match_counts(scenario, count, sources, FALSE, random, monitor);
}

GfScenario *gf_scenario_redraw_wrong_legs(const GfScenario *scenario, GfSources *sources, GfRandom *random,
                                          GfMonitor *monitor)
{
    guint count = can_keep_count(scenario, sources) ? gf_pattern_count(scenario->initial)
                                                    : gf_legs_count_for_redrawing(scenario, sources);
    return match_counts(scenario, count, sources, TRUE, random, monitor);
}
