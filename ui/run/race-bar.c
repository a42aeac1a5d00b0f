#include "ui/run/race-bar.h"

#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/run-choices.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

struct _GfRaceBar {
    GtkBox parent;
    GfPlayback *playback;
    GtkWidget *algorithms[GF_RACE_SIDES], *policies[GF_RACE_SIDES];
    gboolean is_showing;
};

G_DEFINE_FINAL_TYPE(GfRaceBar, gf_race_bar, GTK_TYPE_BOX)

static const GfScenario *scenario_of(GfRaceBar *self)
{
    return gf_document_scenario(gf_playback_document(self->playback));
}

static void on_selected(GfRaceBar *self)
{
    GfRace race;
    if (self->is_showing)
        return;
    for (guint side = 0; side < GF_RACE_SIDES; side++)
        race.sides[side] = (GfEntrant){gf_algorithm_choice_get(self->algorithms[side], scenario_of(self)),
                                       gtk_drop_down_get_selected(GTK_DROP_DOWN(self->policies[side]))};
    gf_focus_canvas(self);
    g_autoptr(GError) error = NULL;
    if (!gf_playback_choose_race(self->playback, race, &error))
        gf_error_dialog_open(self, _("This scenario cannot be raced"), error->message);
}

static void on_changed(GfRaceBar *self)
{
    if (gf_playback_mode(self->playback) != GF_MODE_RACE)
        return;
    GfRace race = gf_playback_race(self->playback);
    self->is_showing = TRUE;
    for (guint side = 0; side < GF_RACE_SIDES; side++) {
        gf_algorithm_choice_set(self->algorithms[side], scenario_of(self), race.sides[side].algorithm);
        gtk_drop_down_set_selected(GTK_DROP_DOWN(self->policies[side]), race.sides[side].policy);
    }
    self->is_showing = FALSE;
}

static GtkWidget *add_choice(GfRaceBar *self, GtkWidget *box, void (*fill)(GtkWidget *), const char *name)
{
    GtkWidget *choice = gf_append(box, gtk_drop_down_new(NULL, NULL));
    fill(choice);
    gf_accessible_name(choice, name);
    gf_accessible_name_parts(choice, name);
    g_signal_connect_swapped(choice, "notify::selected", G_CALLBACK(on_selected), self);
    return choice;
}

static void gf_race_bar_class_init(GfRaceBarClass *class)
{
}

static void gf_race_bar_init(GfRaceBar *self)
{
    gtk_box_set_homogeneous(GTK_BOX(self), TRUE);
    gtk_widget_add_css_class(GTK_WIDGET(self), "race-bar");
    for (guint side = 0; side < GF_RACE_SIDES; side++) {
        GtkWidget *box = gf_append(self, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL));
        self->algorithms[side] = add_choice(self, box, gf_algorithm_choice_fill,
                                            side == 0 ? _("Left algorithm") : _("Right algorithm"));
        self->policies[side] = add_choice(self, box, gf_policy_choice_fill,
                                          side == 0 ? _("Left scheduler") : _("Right scheduler"));
    }
}

void gf_race_bar_set_playback(GfRaceBar *self, GfPlayback *playback)
{
    self->playback = playback;
    g_object_bind_property(playback, "is-race", self, "visible", G_BINDING_SYNC_CREATE);
    g_signal_connect_object(playback, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
}
