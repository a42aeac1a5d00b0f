#include "ui/design/redraw-dialog.h"

#include "ui/design/redrawing.h"
#include "ui/model/job.h"
#include "ui/model/leg-edits.h"
#include "ui/render/scenes/design-scene.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    FEWEST_ROBOTS = 3,
    PREVIEW_COLUMNS = 2,
    MOST_PREVIEWS = 4,
};

struct _GfRedrawDialog {
    GtkDialog parent;
    GfDocument *document;
    GfSources *sources;
    GfJob *job;
    GfRedrawing shown;
    GtkWidget *robots, *preview, *remark;
};

G_DEFINE_FINAL_TYPE(GfRedrawDialog, gf_redraw_dialog, GTK_TYPE_DIALOG)

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    g_autofree char *text = g_strdup_printf(_("%.0f%%"), 100 * gf_monitor_fraction(monitor));
    gf_label_update(GF_REDRAW_DIALOG(owner)->remark, text);
}

static const char *explain_failure(const GfRedrawing *redrawing)
{
    for (guint i = 0; i < gf_scenario_leg_count(redrawing->scenario); i++) {
        g_autoptr(GfPattern) drawing = gf_leg_drawing(gf_scenario_leg(redrawing->scenario, i));
        if (gf_pattern_has_stacks(drawing) && gf_pattern_count(drawing) > redrawing->count)
            return _("A drawing with stacks is kept as it is, and needs more robots.");
    }
    return _("A drawing is too wide to be redrawn with so few.");
}

static void on_redrawn(gpointer owner, gpointer data)
{
    GfRedrawDialog *self = owner;
    gf_redrawing_clear(&self->shown);
    self->shown = *(GfRedrawing *)data;
    *(GfRedrawing *)data = (GfRedrawing){0};
    gf_label_update(self->remark, self->shown.redrawn ? "" : explain_failure(&self->shown));
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, self->shown.redrawn != NULL);
    gtk_widget_queue_draw(self->preview);
}

static void on_count_changed(GfRedrawDialog *self)
{
    static const GfJobKind kind = {gf_redrawing_run, on_redrawn, on_progress, gf_redrawing_clear};
    if (!self->document)
        return;
    GfRedrawing work =
        gf_redrawing_new(self->document, self->sources,
                         (guint)gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->robots)));
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, FALSE);
    gf_job_start(&self->job, &kind, self, &work, sizeof work);
}

/* A number counts as it is typed, so that the button never accepts an older one. */
static void on_typed(GfRedrawDialog *self)
{
    guint64 typed = 0;
    GtkSpinButton *spin = GTK_SPIN_BUTTON(self->robots);
    if (g_ascii_string_to_unsigned(gtk_editable_get_text(GTK_EDITABLE(spin)), 10, FEWEST_ROBOTS,
                                   GF_MAX_ROBOTS, &typed, NULL))
        gtk_adjustment_set_value(gtk_spin_button_get_adjustment(spin), (double)typed);
}

static void draw_preview(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const GfScenario *redrawn = GF_REDRAW_DIALOG(data)->shown.redrawn;
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(area));
    gf_set_colour(cr, theme->paper, 1);
    cairo_paint(cr);
    GfVector cell = {(double)width / PREVIEW_COLUMNS, (double)height * PREVIEW_COLUMNS / MOST_PREVIEWS};
    for (guint i = 0; redrawn && i < MIN(gf_scenario_leg_count(redrawn), MOST_PREVIEWS); i++) {
        guint row = i / PREVIEW_COLUMNS;
        GfVector corner = {cell.x * (i % PREVIEW_COLUMNS), cell.y * row};
        gf_thumbnail_draw(
            cr, theme, gf_bounds_grow((GfBounds){corner, {corner.x + cell.x, corner.y + cell.y}}, -8),
            gf_scenario_leg(redrawn, i).target, gf_scenario_leg(redrawn, i).spare, theme->target);
    }
}

static void on_response(GfRedrawDialog *self, int response)
{
    g_clear_pointer(&self->job, gf_job_drop);
    if (response != GTK_RESPONSE_ACCEPT || !self->shown.redrawn)
        return;
    gf_redrawing_apply(&self->shown, self->document, self->sources);
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))), "win.fit", NULL);
}

static void dispose(GObject *object)
{
    GfRedrawDialog *self = GF_REDRAW_DIALOG(object);
    self->document = NULL;
    g_clear_pointer(&self->job, gf_job_drop);
    gf_redrawing_clear(&self->shown);
    G_OBJECT_CLASS(gf_redraw_dialog_parent_class)->dispose(object);
}

static void gf_redraw_dialog_class_init(GfRedrawDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/redraw-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfRedrawDialog, robots);
    gtk_widget_class_bind_template_child(widget_class, GfRedrawDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, GfRedrawDialog, remark);
    gtk_widget_class_bind_template_callback(widget_class, on_count_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_response);
}

static void gf_redraw_dialog_init(GfRedrawDialog *self)
{
    gf_init_template(self);
    gtk_spin_button_set_range(GTK_SPIN_BUTTON(self->robots), FEWEST_ROBOTS, GF_MAX_ROBOTS);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->preview), draw_preview, self, NULL);
}

void gf_redraw_dialog_open(GtkWidget *parent_widget, GfDocument *document, GfSources *sources)
{
    GfRedrawDialog *self = gf_dialog_new(GF_TYPE_REDRAW_DIALOG, parent_widget);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->robots),
                              gf_legs_count_for_redrawing(gf_document_scenario(document), sources));
    self->document = document;
    self->sources = sources;
    on_count_changed(self);
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    gtk_widget_grab_focus(self->robots);
    gtk_window_present(GTK_WINDOW(self));
}
