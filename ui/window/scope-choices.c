#include "ui/window/scope-choices.h"

#include "core/geometry/generate.h"
#include "ui/widgets/widget-helpers.h"

struct _GfScopeChoices {
    GtkBox parent;
    GtkWidget *kinds, *box_row, *rooms_row, *scheduler_row, *fixed_axes;
    GtkSpinButton *box, *shortest, *longest;
    GtkToggleButton *this_start, *small_starts, *small_rooms, *async, *ssync, *fsync;
};

G_DEFINE_FINAL_TYPE(GfScopeChoices, gf_scope_choices, GTK_TYPE_BOX)

GfScope gf_scope_choices_get(GfScopeChoices *self)
{
    GfScope scope = {GF_SCOPE_THIS_START,
                     (guint)gtk_spin_button_get_value_as_int(self->box),
                     (guint)gtk_spin_button_get_value_as_int(self->shortest),
                     (guint)gtk_spin_button_get_value_as_int(self->longest),
                     {GF_SCHEDULER_ASYNC, gtk_check_button_get_active(GTK_CHECK_BUTTON(self->fixed_axes))}};
    if (!gtk_toggle_button_get_active(self->this_start))
        scope.kind =
            gtk_toggle_button_get_active(self->small_starts) ? GF_SCOPE_SMALL_STARTS : GF_SCOPE_SMALL_ROOMS;
    if (!gtk_toggle_button_get_active(self->async))
        scope.schedules.scheduler =
            gtk_toggle_button_get_active(self->ssync) ? GF_SCHEDULER_SSYNC : GF_SCHEDULER_FSYNC;
    return scope;
}

static void on_changed(GfScopeChoices *self, GtkWidget *control)
{
    /* The button of a group that goes off is followed by the one that goes on. */
    if (GTK_IS_TOGGLE_BUTTON(control) && !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(control)))
        return;
    GfScope scope = gf_scope_choices_get(self);
    if (scope.shortest > scope.longest) {
        gboolean has_raised = control == GTK_WIDGET(self->shortest);
        gtk_spin_button_set_value(has_raised ? self->longest : self->shortest,
                                  has_raised ? scope.shortest : scope.longest);
        return;
    }
    gtk_widget_set_visible(self->box_row, scope.kind == GF_SCOPE_SMALL_STARTS);
    gtk_widget_set_visible(self->rooms_row, scope.kind == GF_SCOPE_SMALL_ROOMS);
    g_signal_emit_by_name(self, "changed");
}

static void gf_scope_choices_class_init(GfScopeChoicesClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_signal_new("changed", GF_TYPE_SCOPE_CHOICES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/scope-choices"));
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, kinds);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, box_row);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, rooms_row);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, scheduler_row);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, fixed_axes);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, box);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, shortest);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, longest);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, this_start);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, small_starts);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, small_rooms);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, async);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, ssync);
    gtk_widget_class_bind_template_child(widget_class, GfScopeChoices, fsync);
    gtk_widget_class_bind_template_callback(widget_class, on_changed);
}

static void gf_scope_choices_init(GfScopeChoices *self)
{
    gf_init_template(self);
}

void gf_scope_choices_fill(GfScopeChoices *self, const GfScenario *scenario)
{
    GtkToggleButton *kinds[] = {self->this_start, self->small_starts, self->small_rooms};
    GtkToggleButton *schedulers[] = {self->async, self->ssync, self->fsync};
    GfScope scope = gf_scope_for(scenario);
    guint offered = 0;
    for (GfScopeKind kind = 0; kind < GF_SCOPE_COUNT; kind++) {
        gtk_widget_set_visible(GTK_WIDGET(kinds[kind]), gf_scope_is_offered(scenario, kind));
        offered += (guint)gf_scope_is_offered(scenario, kind);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->fsync), scope.schedules.scheduler == GF_SCHEDULER_FSYNC);
    gtk_widget_set_visible(self->kinds, offered > 1);
    gtk_widget_set_visible(self->scheduler_row, scope.schedules.scheduler != GF_SCHEDULER_ASYNC);
    gtk_widget_set_visible(GTK_WIDGET(self), offered > 1 || scope.kind != GF_SCOPE_THIS_START ||
                                                 scope.schedules.scheduler != GF_SCHEDULER_ASYNC);

    gtk_adjustment_set_lower(gtk_spin_button_get_adjustment(self->box),
                             gf_scatter_side(gf_pattern_count(scenario->initial), 1));
    gtk_spin_button_set_value(self->box, scope.box);
    gtk_spin_button_set_value(self->longest, scope.longest);
    gtk_spin_button_set_value(self->shortest, scope.shortest);
    gtk_toggle_button_set_active(kinds[scope.kind], TRUE);
    gtk_toggle_button_set_active(schedulers[scope.schedules.scheduler], TRUE);
}

void gf_scope_choices_offer_fixed_axes(GfScopeChoices *self)
{
    gtk_widget_set_visible(self->fixed_axes, TRUE);
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
}
