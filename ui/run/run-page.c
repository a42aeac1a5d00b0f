#include "ui/run/run-page.h"

#include "ui/model/saved-state.h"
#include "ui/playback/explain-panel.h"
#include "ui/playback/robot-view.h"
#include "ui/playback/run-actions.h"
#include "ui/playback/run-messages.h"
#include "ui/playback/run-settings.h"
#include "ui/run/export-dialog.h"
#include "ui/run/lane-panel.h"
#include "ui/run/side-panel.h"
#include "ui/run/transport.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

#define LARGEST_FITTED_SCALE 84.0
#define NOTE_SIZE 13.0
#define TIP_SECONDS 6

struct _GfRunPage {
    GtkBox parent;
    GfPlayback *playback;
    GActionMap *actions;
    GfCanvas *canvas;
    GfMessageArea *messages;
    GfTransport *transport;
    GfRunSettings *settings, *left_side, *right_side;
    GfLanePanel *lanes;
    GfSidePanel *panel;
    GfExplainPanel *explanation;
    char *exported; /* the latest file */
    GtkWidget *side;
    gboolean has_given_tip, is_beside_rules;
};

static GtkWidget *locate(gpointer view, GfRunView *where)
{
    GfCanvas *canvas = ((GfRunPage *)view)->canvas;
    const GfCamera *camera = gf_canvas_camera(canvas);
    *where = (GfRunView){{{0, 0}, {camera->width, camera->height}}, *camera};
    return GTK_WIDGET(canvas);
}

G_DEFINE_FINAL_TYPE(GfRunPage, gf_run_page, GTK_TYPE_BOX)

static void paint(gpointer owner, const GfPainter *painter)
{
    GfRunPage *self = owner;
    const GfTrack *track = gf_playback_single_run(self->playback);
    if (track) {
        GfRunScene scene = track->scene;
        scene.in_lanes = gf_prefers_lanes() ? track->in_lanes : NULL;
        gf_run_scene_draw_with_note(&scene, painter, NOTE_SIZE);
        if (gf_show_is_hurried(gf_playback_show(self->playback)) && scene.hiding != GF_HIDE_ALL_BUT_ROBOTS)
            gf_draw_fast_forward(painter->cr, painter->theme,
                                 (GfVector){NOTE_SIZE, painter->camera->height - 1.5 * NOTE_SIZE},
                                 (GfLabelStyle){1.2 * NOTE_SIZE, TRUE});
    } else if (gf_playback_show(self->playback)) {
        GfSlide slide = gf_robot_view_slide(self->canvas);
        gf_slide_draw(&slide, gf_playback_show(self->playback), painter->cr);
    } else {
        gf_painter_draw_grid(painter);
    }
}

static void on_frame(GfRunPage *self)
{
    const GfTrack *track = gf_playback_single_run(self->playback);
    const GfPlayer *player = gf_playback_player(self->playback);
    if (gf_robot_view_of(self->playback) != GTK_WIDGET(self))
        return;
    if (track) {
        GfFraming framing = gf_track_framing(track, gf_preferred_camera());
        if (gf_canvas_is_framing(self->canvas))
            gf_canvas_follow(self->canvas, &framing);
        else
            gf_canvas_set_turn(self->canvas, framing.turn);
        gf_side_panel_update(self->panel, track);
        if (!self->is_beside_rules)
            gf_explain_panel_update(self->explanation, &track->scene, framing.turn, player->is_playing);
    }
    gf_run_messages_post_story(self->messages, self->playback, gf_canvas_camera(self->canvas));
    gf_transport_update(self->transport);
    gf_lane_panel_update(self->lanes);
    gf_canvas_describe_show(self->canvas, gf_playback_show(self->playback), player->is_playing);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

/* Once for each window, until the user has found out. */
static void give_tip(GfRunPage *self)
{
    if (!self->has_given_tip && !gf_saved_state_number("Window", "has-explained", FALSE, TRUE, FALSE))
        gf_message_area_post(self->messages, GF_MESSAGE_TIP,
                             (GfMessage){_("Click a robot to see why it moves"), .seconds = TIP_SECONDS});
    self->has_given_tip = TRUE;
}

static void on_explanation_shown(GfRunPage *self)
{
    gf_message_area_withdraw(self->messages, GF_MESSAGE_TIP);
    if (!gf_saved_state_number("Window", "has-explained", FALSE, TRUE, FALSE))
        gf_saved_state_note_number("Window", "has-explained", TRUE);
}

static void on_changed(GfRunPage *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    gtk_widget_set_visible(self->side,
                           !self->is_beside_rules && gf_playback_mode(self->playback) != GF_MODE_RACE);
    gtk_widget_set_visible(GTK_WIDGET(self->panel), gf_playback_single_run(self->playback) &&
                                                        gf_playback_selected(self->playback) == GF_NO_ROBOT);
    gf_enable_action(self->actions, "export", show != NULL);
    gf_enable_action(self->actions, "use-result",
                     show && gf_recording_outcome(show->tracks[0].recording) == GF_OUTCOME_FORMED);
    gf_run_messages_post_schedule(self->messages, self->playback);
    if (!show) {
        gf_message_area_withdraw(self->messages, GF_MESSAGE_STORY);
        gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
    }
}

void gf_run_page_fit(GfRunPage *self)
{
    const GfTrack *track = gf_playback_single_run(self->playback);
    if (track) {
        GfFraming framing = gf_track_framing(track, gf_preferred_camera());
        gf_canvas_follow(self->canvas, &framing);
    }
    gf_playback_request_frames(self->playback);
}

static void on_ready(GfRunPage *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    gf_message_area_withdraw(self->messages, GF_MESSAGE_NOTE);
    if (gf_show_is_race(show))
        gf_message_area_withdraw(self->messages, GF_MESSAGE_TIP);
    else if (!self->is_beside_rules)
        give_tip(self);
    gf_explain_panel_forget(self->explanation);
    gf_side_panel_prepare(self->panel, &show->tracks[0]);
    if (!gf_playback_is_rerun(self->playback))
        gf_run_page_fit(self);
}

static void on_exported(GfRunPage *self, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *text = g_strdup_printf(_("Exported “%s”"), name);
    g_free(self->exported);
    self->exported = g_strdup(path);
    gf_message_area_withdraw(self->messages, GF_MESSAGE_NOTE);
    gf_message_area_post(self->messages, GF_MESSAGE_NOTE,
                         (GfMessage){text, _("Show in Folder"), "run-page.show-in-folder"});
}

static void on_show_in_folder(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfRunPage *self = data;
    gf_message_area_withdraw(self->messages, GF_MESSAGE_NOTE);
    if (self->exported)
        gf_show_in_folder(self, self->exported);
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfRunPage *self = data;
    GfPlayer *player = gf_playback_player(self->playback);
    gf_player_set_playing(player, FALSE);
    gf_playback_request_frames(self->playback);
    GfExportDialog *dialog =
        gf_export_dialog_open(data, gf_playback_show(self->playback),
                              (GfExport){gf_robot_view_slide(self->canvas), player->resting_position},
                              gf_playback_document(self->playback));
    g_signal_connect_object(dialog, "exported", G_CALLBACK(on_exported), self, G_CONNECT_SWAPPED);
}

/* The result is the target, so it is taken as it was drawn and not as the robots happened to turn it. */
static void on_use_result(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDocument *document = gf_playback_document(GF_RUN_PAGE(data)->playback);
    const GfScenario *run = gf_show_recording(gf_playback_show(GF_RUN_PAGE(data)->playback))->scenario;
    g_autoptr(GfPattern) result = gf_pattern_ref(gf_scenario_leg(run, gf_scenario_leg_count(run) - 1).target);
    gtk_widget_activate_action(data, "win.page", "s", "design");
    gf_document_set_pattern(document, GF_SIDE_START, result);
    gtk_widget_activate_action(data, "win.fit", NULL);
}

/* The switches are the application's, but their keys are for this page alone. */
static void on_switch(GSimpleAction *action, GVariant *name, gpointer data)
{
    g_action_group_activate_action(G_ACTION_GROUP(g_application_get_default()),
                                   g_variant_get_string(name, NULL), NULL);
}

static void dispose(GObject *object)
{
    GfRunPage *self = GF_RUN_PAGE(object);
    if (self->playback) {
        g_signal_handlers_disconnect_by_data(self->playback, self);
        gf_robot_view_set(self->playback, NULL);
    }
    g_clear_pointer(&self->exported, g_free);
    gtk_widget_dispose_template(GTK_WIDGET(self), GF_TYPE_RUN_PAGE);
    G_OBJECT_CLASS(gf_run_page_parent_class)->dispose(object);
}

static void gf_run_page_class_init(GfRunPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_PLAYBACK);
    g_type_ensure(GF_TYPE_CANVAS);
    g_type_ensure(GF_TYPE_EXPLAIN_PANEL);
    g_type_ensure(GF_TYPE_MESSAGE_AREA);
    g_type_ensure(GF_TYPE_SIDE_PANEL);
    g_type_ensure(GF_TYPE_TRANSPORT);
    g_type_ensure(GF_TYPE_RUN_SETTINGS);
    g_type_ensure(GF_TYPE_LANE_PANEL);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/run-page"));
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, playback);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, canvas);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, messages);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, transport);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, settings);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, left_side);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, right_side);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, lanes);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, side);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, panel);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, explanation);
    gtk_widget_class_bind_template_callback(widget_class, on_ready);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_frame);
}

static void gf_run_page_init(GfRunPage *self)
{
    static const GActionEntry entries[] = {{"export", on_export},
                                           {"use-result", on_use_result},
                                           {"show-in-folder", on_show_in_folder},
                                           {"switch", on_switch, "s"}};
    gf_init_template(self);
    gf_robot_view_init(self, locate);
    self->actions = gf_add_actions(self, "run-page", entries, G_N_ELEMENTS(entries));
    gf_run_actions_insert(self->playback, self);
    gf_shortcuts_install(self, "run");
    gf_transport_set_playback(self->transport, self->playback);
    g_signal_connect_swapped(self->explanation, "map", G_CALLBACK(on_explanation_shown), self);
    gf_lane_panel_set_playback(self->lanes, self->playback);
    gf_canvas_set_painter(self->canvas, paint, self, LARGEST_FITTED_SCALE);
    gf_canvas_frame(self->canvas, gf_bounds_of((GfBox){{0, 0}, {24, 24}}));
    gf_robot_clicks_attach(self->canvas, self->playback);
}

void gf_run_page_set_document(GfRunPage *self, GfDocument *document)
{
    gf_playback_set_document(self->playback, document, FALSE);
    gf_run_settings_set_document(self->settings, document, TRUE);
    gf_run_settings_set_side(self->left_side, self->playback, 0);
    gf_run_settings_set_side(self->right_side, self->playback, 1);
}

void gf_run_page_set_beside_rules(GfRunPage *self, gboolean is_beside_rules)
{
    if (is_beside_rules == self->is_beside_rules)
        return;
    self->is_beside_rules = is_beside_rules;
    gf_playback_set_beside_rules(self->playback, is_beside_rules);
}

GfMessageArea *gf_run_page_messages(GfRunPage *self)
{
    return self->messages;
}

GfPlayback *gf_run_page_playback(GfRunPage *self)
{
    return self->playback;
}

GfCanvas *gf_run_page_canvas(GfRunPage *self)
{
    return self->canvas;
}
