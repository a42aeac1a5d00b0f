#include "ui/widgets/settings-bar.h"

#include "core/base/words.h"
#include "ui/widgets/access.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    /* Short enough to read out to an audience. */
    RANDOM_SEEDS = 100000,
};

struct _GfSettingsBar {
    GtkBox parent;
    GfDocument *document;
    GtkWidget *algorithm, *policy, *seed, *remark;
    gboolean is_showing;
};

G_DEFINE_FINAL_TYPE(GfSettingsBar, gf_settings_bar, GTK_TYPE_BOX)

static void gf_settings_bar_class_init(GfSettingsBarClass *class)
{
}

static void gf_settings_bar_init(GfSettingsBar *self)
{
    gtk_box_set_spacing(GTK_BOX(self), 8);
    gtk_widget_add_css_class(GTK_WIDGET(self), "settings-bar");
}

static gboolean read_seed(GfSettingsBar *self, guint64 *seed, GError **error)
{
    return gf_parse_unsigned(gtk_editable_get_text(GTK_EDITABLE(self->seed)), _("The seed"), 0, GF_MAX_SEED,
                             seed, error);
}

static void show_remark(GfSettingsBar *self, const GError *problem)
{
    const char *text =
        problem ? problem->message : gf_policy_description(gf_document_scenario(self->document)->policy);
    gf_label_update(self->remark, text);
    gtk_widget_set_tooltip_text(self->remark, text);
    gf_set_css_class(self->remark, "bad", problem != NULL);
    gf_set_css_class(self->remark, "quiet", problem == NULL);
    gf_set_css_class(self->seed, "error", problem != NULL);
}

static void show_document(GfSettingsBar *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    guint64 typed = 0;
    self->is_showing = TRUE;
    for (guint i = 0; i < GF_ALGORITHM_COUNT; i++)
        if (gf_algorithms[i] == scenario->algorithm)
            gtk_drop_down_set_selected(GTK_DROP_DOWN(self->algorithm), i);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->policy), scenario->policy);
    if (!read_seed(self, &typed, NULL) || typed != scenario->seed) {
        g_autofree char *text = g_strdup_printf("%" G_GUINT64_FORMAT, scenario->seed);
        gtk_editable_set_text(GTK_EDITABLE(self->seed), text);
    }
    show_remark(self, NULL);
    self->is_showing = FALSE;
}

static void apply(GfSettingsBar *self, guint64 seed)
{
    gf_document_set_run(self->document,
                        gf_algorithms[gtk_drop_down_get_selected(GTK_DROP_DOWN(self->algorithm))],
                        gtk_drop_down_get_selected(GTK_DROP_DOWN(self->policy)), seed);
}

static void on_seed_typed(GfSettingsBar *self)
{
    guint64 seed = 0;
    g_autoptr(GError) problem = NULL;
    if (self->is_showing)
        return;
    if (read_seed(self, &seed, &problem))
        apply(self, seed);
    show_remark(self, problem);
}

static void on_seed_entered(GfSettingsBar *self)
{
    show_document(self);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static void on_selected(GfSettingsBar *self)
{
    if (self->is_showing)
        return;
    apply(self, gf_document_scenario(self->document)->seed);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
}

static void on_new_seed(GfSettingsBar *self)
{
    apply(self, (guint64)g_random_int_range(1, RANDOM_SEEDS));
}

static void add_setting(GfSettingsBar *self, const char *mnemonic, GtkWidget *control, GtkWidget *shown)
{
    GtkWidget *label = gf_append(self, gtk_label_new_with_mnemonic(mnemonic));
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), control);
    gf_access_name_parts(control, gtk_label_get_text(GTK_LABEL(label)));
    gtk_widget_set_margin_end(gf_append(self, shown), 8);
}

GtkWidget *gf_settings_bar_new(GfDocument *document)
{
    const char *algorithms[GF_ALGORITHM_COUNT + 1] = {NULL};
    const char *policies[GF_POLICY_COUNT + 1] = {NULL};
    for (guint i = 0; i < GF_ALGORITHM_COUNT; i++)
        algorithms[i] = _(gf_algorithms[i]->title);
    for (GfPolicy policy = 0; policy < GF_POLICY_COUNT; policy++)
        policies[policy] = gf_policy_title(policy);

    GfSettingsBar *self = g_object_new(GF_TYPE_SETTINGS_BAR, NULL);
    self->document = document;
    self->algorithm = gtk_drop_down_new_from_strings(algorithms);
    self->policy = gtk_drop_down_new_from_strings(policies);
    GtkWidget *seed_group = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "linked");
    self->seed = gf_append(seed_group, g_object_new(GTK_TYPE_ENTRY, "width-chars", 6, "max-width-chars", 6,
                                                    "input-purpose", GTK_INPUT_PURPOSE_DIGITS, NULL));
    GtkWidget *new_seed =
        gf_append(seed_group, g_object_new(GTK_TYPE_BUTTON, "icon-name", "view-refresh-symbolic",
                                           "focus-on-click", FALSE, NULL));
    gf_name_control(new_seed, _("Pick a new seed"));
    add_setting(self, _("_Algorithm"), self->algorithm, self->algorithm);
    add_setting(self, _("_Scheduler"), self->policy, self->policy);
    add_setting(self, _("See_d"), self->seed, seed_group);
    self->remark = gf_append(self, gf_label_new("", NULL));
    g_object_set(self->remark, "hexpand", TRUE, "wrap", TRUE, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END,
                 NULL);
    gtk_widget_add_css_class(self->remark, "small");
    /* As high as its neighbours, since Tab visits higher controls first. */
    gtk_widget_set_valign(gf_append(self, gf_text_button_new(_("Check All Schedules"), "win.check")),
                          GTK_ALIGN_FILL);

    show_document(self);
    g_signal_connect_swapped(self->algorithm, "notify::selected", G_CALLBACK(on_selected), self);
    g_signal_connect_swapped(self->policy, "notify::selected", G_CALLBACK(on_selected), self);
    g_signal_connect_swapped(self->seed, "changed", G_CALLBACK(on_seed_typed), self);
    g_signal_connect_swapped(self->seed, "activate", G_CALLBACK(on_seed_entered), self);
    g_signal_connect_swapped(new_seed, "clicked", G_CALLBACK(on_new_seed), self);
    g_signal_connect_object(document, "changed", G_CALLBACK(show_document), self, G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
