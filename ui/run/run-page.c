#include "ui/run/run-page.h"

#include "ui/playback/explain-panel.h"
#include "ui/playback/robot-view.h"
#include "ui/playback/run-actions.h"
#include "ui/playback/schedule-notice.h"
#include "ui/run/export-dialog.h"
#include "ui/run/lane-panel.h"
#include "ui/run/race-bar.h"
#include "ui/run/side-panel.h"
#include "ui/run/transport.h"
#include "ui/widgets/glyph-icon.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

#define LARGEST_FITTED_SCALE 84.0
#define NOTE_SIZE 13.0

struct _GfRunPage {
    GtkBox parent;
    GfPlayback *playback;
    GActionMap *actions;
    GMenu *view_menu;
    GfOverlays offered_overlays;

    GfCanvas *canvas;
    GfTransport *transport;
    GfRaceBar *race_bar;
    GfLanePanel *lanes;
    GfSidePanel *panel;
    GfExplainPanel *explanation;
    GfScheduleNotice *notice;
    GtkWidget *legend;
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
        gf_run_scene_draw_with_note(&track->scene, painter, NOTE_SIZE);
        if (gf_show_is_hurried(gf_playback_show(self->playback)))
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
        gf_explain_panel_update(self->explanation, &track->scene, player->is_playing);
    }
    gf_transport_update(self->transport);
    gf_lane_panel_update(self->lanes);
    gf_canvas_describe_show(self->canvas, gf_playback_show(self->playback), player->is_playing);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_changed(GfRunPage *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    gf_enable_action(self->actions, "export", show != NULL);
    gf_enable_action(self->actions, "use-result",
                     show && gf_recording_outcome(show->tracks[0].recording) == GF_OUTCOME_FORMED);
    gf_schedule_notice_update(self->notice, self->playback);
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

static void add_to_legend(GfRunPage *self, GtkWidget *icon, const char *meaning)
{
    GtkWidget *entry = gf_append(self->legend, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 2, NULL));
    gf_append(entry, icon);
    gtk_label_set_ellipsize(GTK_LABEL(gf_append(entry, gf_label_new(meaning, NULL))), PANGO_ELLIPSIZE_END);
}

/* Colours stand for lights, which the side panel lists. This has the rest, and a script's lights, as it has
 * no roles. */
static void fill_legend(GfRunPage *self, const GfScenario *scenario)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    gf_remove_children(self->legend);
    for (guint role = 0; role < algorithm->role_count; role++)
        add_to_legend(self, gf_glyph_icon_new_robot(&algorithm->roles[role], NULL),
                      _(algorithm->roles[role].title));
    for (GfLight light = 1; algorithm->script.path && light < algorithm->light_count; light++)
        add_to_legend(self, gf_glyph_icon_new_robot(NULL, gf_lit_kind(algorithm, light)),
                      gf_algorithm_light_title(algorithm, light));
    add_to_legend(self, gf_glyph_icon_new(GF_GLYPH_RING), _("target point"));
    add_to_legend(self, gf_glyph_icon_new(GF_GLYPH_IN_RING), _("on its target"));
    gboolean has_spares = FALSE;
    for (guint leg = 0; leg < gf_scenario_leg_count(scenario); leg++)
        has_spares |= gf_scenario_leg(scenario, leg).spare != NULL;
    if (has_spares)
        add_to_legend(self, gf_glyph_icon_new(GF_GLYPH_SPARE), _("spare"));
}

static void on_ready(GfRunPage *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    GfOverlays offered = 0;
    for (guint i = 0; i < show->track_count; i++)
        offered |= gf_overlays_of(gf_run_scene_algorithm(&show->tracks[i].scene));
    if (offered != self->offered_overlays)
        gf_preferences_fill_view_menu(self->view_menu, offered);
    self->offered_overlays = offered;

    fill_legend(self, show->tracks[0].recording->scenario);
    gf_explain_panel_forget(self->explanation);
    gf_side_panel_prepare(self->panel, &show->tracks[0]);
    if (!gf_playback_is_rerun(self->playback))
        gf_run_page_fit(self);
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfRunPage *self = data;
    GfPlayer *player = gf_playback_player(self->playback);
    gf_player_set_playing(player, FALSE);
    gf_playback_request_frames(self->playback);
    gf_export_dialog_open(data, gf_playback_show(self->playback),
                          (GfExport){gf_robot_view_slide(self->canvas), player->resting_position},
                          gf_playback_document(self->playback));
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

/* The switch is the application's, but its key is for this page alone. */
static void on_lanes(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_widget_activate_action(data, "app.lanes", NULL);
}

static void dispose(GObject *object)
{
    GfRunPage *self = GF_RUN_PAGE(object);
    if (self->playback) {
        g_signal_handlers_disconnect_by_data(self->playback, self);
        gf_robot_view_set(self->playback, NULL);
    }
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
    g_type_ensure(GF_TYPE_SCHEDULE_NOTICE);
    g_type_ensure(GF_TYPE_SIDE_PANEL);
    g_type_ensure(GF_TYPE_TRANSPORT);
    g_type_ensure(GF_TYPE_RACE_BAR);
    g_type_ensure(GF_TYPE_LANE_PANEL);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/run-page"));
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, playback);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, view_menu);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, canvas);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, transport);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, panel);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, explanation);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, notice);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, legend);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, race_bar);
    gtk_widget_class_bind_template_child(widget_class, GfRunPage, lanes);
    gtk_widget_class_bind_template_callback(widget_class, on_ready);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_frame);
    gtk_widget_class_bind_template_callback(widget_class, gf_focus_canvas);
}

static void gf_run_page_init(GfRunPage *self)
{
    static const GActionEntry entries[] = {
        {"export", on_export}, {"use-result", on_use_result}, {"lanes", on_lanes}};
    gf_init_template(self);
    gf_robot_view_init(self, locate);
    self->actions = gf_add_actions(self, "run-page", entries, G_N_ELEMENTS(entries));
    gf_run_actions_insert(self->playback, self);
    gf_shortcuts_install(self, "run");
    gf_transport_set_playback(self->transport, self->playback);
    gf_race_bar_set_playback(self->race_bar, self->playback);
    gf_lane_panel_set_playback(self->lanes, self->playback);
    gf_canvas_set_painter(self->canvas, paint, self, LARGEST_FITTED_SCALE);
    gf_canvas_frame(self->canvas, gf_bounds_of((GfBox){{0, 0}, {24, 24}}));
    gf_robot_clicks_attach(self->canvas, self->playback);
}

GfPlayback *gf_run_page_playback(GfRunPage *self)
{
    return self->playback;
}

GfCanvas *gf_run_page_canvas(GfRunPage *self)
{
    return self->canvas;
}
