#include "ui/design/leg-actions.h"

#include "ui/design/redraw-dialog.h"
#include "ui/design/redrawing.h"
#include "ui/model/job.h"
#include "ui/model/leg-edits.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

typedef struct {
    GfDocument *document;
    GfSources *sources;
    GfLegStrip *strip;
    GfMessageArea *messages;
    GActionMap *actions;
    GfJob *redrawing;
} Legs;

static Legs *legs_of(gpointer page)
{
    return g_object_get_data(page, "leg-editing");
}

static void on_add(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gf_document_add_leg(legs_of(page)->document);
}

static void on_duplicate(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gf_document_duplicate_leg(legs_of(page)->document);
}

static void on_rename(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gf_leg_strip_rename(legs_of(page)->strip);
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gf_document_delete_leg(legs_of(page)->document);
}

/* Before the first, that is a number past the last, which the document ignores. */
static guint neighbour(gpointer page, GVariant *direction)
{
    return gf_document_leg(legs_of(page)->document) + (guint)g_variant_get_int32(direction);
}

static void on_select(GSimpleAction *action, GVariant *direction, gpointer page)
{
    gf_document_select_leg(legs_of(page)->document, neighbour(page, direction));
}

static void on_move(GSimpleAction *action, GVariant *direction, gpointer page)
{
    gf_document_move_leg(legs_of(page)->document, neighbour(page, direction));
}

static void on_loop(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gf_document_close_loop(legs_of(page)->document);
}

static void on_redraw(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gf_redraw_dialog_open(page, legs_of(page)->document, legs_of(page)->sources);
}

static void stop_redrawing(gpointer page)
{
    Legs *legs = legs_of(page);
    if (legs->redrawing)
        gf_message_area_withdraw(legs->messages, GF_MESSAGE_PROGRESS);
    g_clear_pointer(&legs->redrawing, gf_job_drop);
}

static void on_stop(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    stop_redrawing(page);
}

static void on_progress(gpointer page, GfMonitor *monitor)
{
    g_autofree char *text = g_strdup_printf(_("Redrawing: %.0f%%"), 100 * gf_monitor_fraction(monitor));
    gf_message_area_post(legs_of(page)->messages, GF_MESSAGE_PROGRESS,
                         (GfMessage){text, _("Cancel"), "legs.stop"});
}

static void on_redrawn(gpointer page, gpointer data)
{
    const Legs *legs = legs_of(page);
    GfRedrawing *redrawing = data;
    gf_message_area_withdraw(legs->messages, GF_MESSAGE_PROGRESS);
    if (!redrawing->redrawn) {
        /* There the user can try other counts, and is told what is wrong. */
        gtk_widget_activate_action(page, "legs.redraw", NULL);
        return;
    }
    gf_redrawing_apply(redrawing, legs->document, legs->sources);
    gtk_widget_activate_action(page, "win.fit", NULL);
}

static void on_redraw_wrong(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    static const GfJobKind kind = {gf_redrawing_run, on_redrawn, on_progress, gf_redrawing_clear};
    Legs *legs = legs_of(page);
    GfRedrawing work = gf_redrawing_new(legs->document, legs->sources, 0);
    gf_job_start(&legs->redrawing, &kind, page, &work, sizeof work);
}

static void on_add_spares(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    GfDocument *document = legs_of(page)->document;
    const GfScenario *scenario = gf_document_scenario(document);
    g_autoptr(GfScenario) matched = gf_scenario_match_counts(
        scenario, gf_legs_largest_drawing(scenario), NULL, &(GfRandom){(guint64)g_get_real_time()}, NULL);
    gf_document_take_patterns(document, matched);
    gtk_widget_activate_action(page, "win.fit", NULL);
}

static gboolean has_empty_leg(const GfScenario *scenario)
{
    for (guint i = 0; i < gf_scenario_leg_count(scenario); i++)
        if (gf_pattern_count(gf_scenario_leg(scenario, i).target) == 0)
            return TRUE;
    return FALSE;
}

static void update_actions(gpointer page)
{
    static const char *const need_a_sequence[] = {"rename", "delete", "select", "move"};
    const Legs *legs = legs_of(page);
    const GfScenario *scenario = gf_document_scenario(legs->document);
    gboolean has_target = gf_scenario_has_target(scenario);
    gboolean can_add = has_target && gf_document_has_room_for_legs(legs->document, 1);
    for (gsize i = 0; i < G_N_ELEMENTS(need_a_sequence); i++)
        gf_enable_action(legs->actions, need_a_sequence[i], has_target && gf_scenario_is_sequence(scenario));
    gf_enable_action(legs->actions, "add", can_add);
    gf_enable_action(legs->actions, "duplicate", can_add);
    gf_enable_action(legs->actions, "loop", has_target && gf_document_can_close_loop(legs->document));
    gf_enable_action(legs->actions, "redraw", has_target && !has_empty_leg(scenario));
    gf_enable_action(legs->actions, "add-spares", has_target && !has_empty_leg(scenario));
}

void gf_leg_actions_insert(gpointer page, GfDocument *document, GfSources *sources, GfLegStrip *strip,
                           GfMessageArea *messages)
{
    static const GActionEntry entries[] = {
        {"add", on_add},       {"duplicate", on_duplicate},   {"rename", on_rename},
        {"delete", on_delete}, {"select", on_select, "i"},    {"move", on_move, "i"},
        {"loop", on_loop},     {"redraw", on_redraw},         {"redraw-wrong", on_redraw_wrong},
        {"stop", on_stop},     {"add-spares", on_add_spares},
    };
    Legs legs = {document, sources, strip, messages,
                 gf_add_actions(page, "legs", entries, G_N_ELEMENTS(entries))};
    g_object_set_data_full(page, "leg-editing", g_memdup2(&legs, sizeof legs), g_free);
    gf_shortcuts_install(page, "legs.");
    g_signal_connect_object(document, "changed", G_CALLBACK(update_actions), page, G_CONNECT_SWAPPED);
    /* Its result would undo a change that was made in the meantime. */
    g_signal_connect_object(document, "changed", G_CALLBACK(stop_redrawing), page, G_CONNECT_SWAPPED);
    g_signal_connect(page, "unrealize", G_CALLBACK(stop_redrawing), NULL);
    update_actions(page);
}
