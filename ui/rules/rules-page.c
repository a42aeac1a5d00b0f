#include "ui/rules/rules-page.h"

#include "ui/playback/explain-panel.h"
#include "ui/playback/run-actions.h"
#include "ui/rules/script-panel.h"
#include "ui/rules/table-panel.h"
#include "ui/widgets/widget-helpers.h"

/* Of the window's width, until the user moves the divider. At 1024 pixels, the first holds three cards. */
#define SHARE_FOR_A_TABLE 0.455
#define SHARE_FOR_A_SCRIPT 0.58

struct _GfRulesPage {
    GtkBox parent;
    GfRulesSetting setting;
    /* Each is made when it is first shown, as most windows never need it. */
    GtkWidget *table, *script;
    GfExplainPanel *explanation;
    double share;   /* that was last given */
    guint followed; /* the robot whose rule was last made the current one */
};

G_DEFINE_FINAL_TYPE(GfRulesPage, gf_rules_page, GTK_TYPE_BOX)

gboolean gf_rules_page_is_of_use(GfDocument *document)
{
    const GfAlgorithm *algorithm = gf_document_scenario(document)->algorithm;
    return algorithm->table || algorithm->script.path || gf_document_draft(document);
}

static GtkWidget *add_panel(GfRulesPage *self, gpointer panel)
{
    gtk_widget_set_vexpand(panel, TRUE);
    gtk_box_prepend(GTK_BOX(self), panel);
    return panel;
}

static void take_share(GfRulesPage *self, double share)
{
    GtkWidget *window = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self)));
    if (share != self->share && gtk_widget_get_width(window) > 0)
        gtk_paned_set_position(GTK_PANED(gtk_widget_get_parent(GTK_WIDGET(self))),
                               (int)(share * gtk_widget_get_width(window)));
    self->share = share;
}

/* The divider's F6 would stop at the first button, where the cards' own goes to the cards. */
static gboolean on_cycle_focus(GtkPaned *paned, gboolean is_reversed, GfRulesPage *self)
{
    if (self->table && gtk_widget_get_mapped(self->table))
        g_signal_stop_emission_by_name(paned, "cycle-child-focus");
    return GDK_EVENT_PROPAGATE;
}

static void display_panel(GfRulesPage *self)
{
    GfRulesSetting setting = self->setting;
    gboolean is_table = gf_document_scenario(setting.document)->algorithm->table != NULL;
    if (!gtk_widget_get_visible(GTK_WIDGET(self)) || !gf_rules_page_is_of_use(setting.document))
        return;
    take_share(self, is_table ? SHARE_FOR_A_TABLE : SHARE_FOR_A_SCRIPT);
    if (is_table && !self->table)
        self->table = add_panel(
            self, gf_table_panel_new(setting.document, setting.playback, setting.canvas, setting.messages));
    if (!is_table && !self->script)
        self->script = add_panel(self, gf_script_panel_new(setting.document, setting.watcher));
    if (self->table)
        gtk_widget_set_visible(self->table, is_table);
    if (self->script)
        gtk_widget_set_visible(self->script, !is_table);
}

static void on_frame(GfRulesPage *self, GfPlayback *playback)
{
    const GfTrack *track = gf_playback_single_run(playback);
    if (!track || !gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    const GfRunScene *scene = &track->scene;
    gf_explain_panel_update(self->explanation, scene, gf_canvas_camera(self->setting.canvas)->turn,
                            gf_playback_player(playback)->is_playing);
    if (gf_playback_selected(playback) != self->followed && scene->selected && self->table &&
        scene->from->poses[*scene->selected].rule > 0)
        gf_table_panel_show_rule(GF_TABLE_PANEL(self->table), scene->from->poses[*scene->selected].rule);
    self->followed = gf_playback_selected(playback);
}

gboolean gf_rules_page_begin_editing(GfRulesPage *self)
{
    gboolean has_text = self->script && gtk_widget_get_visible(self->script);
    if (has_text)
        gf_script_panel_begin_editing(GF_SCRIPT_PANEL(self->script));
    return has_text;
}

static void gf_rules_page_class_init(GfRulesPageClass *class)
{
}

static void gf_rules_page_init(GfRulesPage *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "rules-page");
    self->explanation = GF_EXPLAIN_PANEL(gf_append(self, g_object_new(GF_TYPE_EXPLAIN_PANEL, NULL)));
    gf_explain_panel_make_brief(self->explanation);
    self->followed = GF_NO_ROBOT;
}

void gf_rules_page_set_up(GfRulesPage *self, GfRulesSetting setting)
{
    self->setting = setting;
    gf_run_actions_insert(setting.playback, self);
    g_object_bind_property(setting.playback, "is-explaining", self->explanation, "visible",
                           G_BINDING_SYNC_CREATE);
    g_signal_connect_object(setting.playback, "ready", G_CALLBACK(gf_explain_panel_forget), self->explanation,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(setting.playback, "frame", G_CALLBACK(on_frame), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(setting.document, "changed", G_CALLBACK(display_panel), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(gtk_widget_get_parent(GTK_WIDGET(self)), "cycle-child-focus",
                            G_CALLBACK(on_cycle_focus), self, 0);
    g_signal_connect(self, "notify::visible", G_CALLBACK(display_panel), NULL);
}
