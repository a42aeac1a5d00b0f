#include "ui/design/image-dialog.h"

#include "core/base/notes.h"
#include "ui/render/design-scene.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

struct _GfImageDialog {
    GtkDialog parent;
    GfImage *image;
    GfTracing tracing;
    GfPattern *pattern;
    GError *problem;
    GfCanvas *preview;
    GtkWidget *method, *robots, *threshold, *invert, *notes;
    char *file_notes;
    gboolean is_filling_in;
};

/* In the order of the drop-down's rows. */
static const GfTraceMethod methods[] = {GF_TRACE_DIFFERENT, GF_TRACE_DARK, GF_TRACE_DITHER};

G_DEFINE_FINAL_TYPE(GfImageDialog, gf_image_dialog, GTK_TYPE_DIALOG)

static void finalize(GObject *object)
{
    GfImageDialog *self = GF_IMAGE_DIALOG(object);
    gf_image_unref(self->image);
    gf_pattern_replace(&self->pattern, NULL);
    g_clear_error(&self->problem);
    g_free(self->file_notes);
    G_OBJECT_CLASS(gf_image_dialog_parent_class)->finalize(object);
}

static void paint(gpointer owner, const GfPainter *painter)
{
    GfImageDialog *self = owner;
    g_autofree char *hint =
        self->problem ? g_strdup_printf(_("No robots: %s"), self->problem->message) : NULL;
    gf_design_scene_draw(&(GfDesignScene){self->pattern, GF_GLYPH_PLACED, .hint = hint}, painter);
}

static void trace(GfImageDialog *self)
{
    if (!self->image || self->is_filling_in)
        return;
    self->tracing = (GfTracing){
        .threshold = (guint)gtk_range_get_value(GTK_RANGE(self->threshold)),
        .is_inverse = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->invert)),
        .robots = (guint)gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->robots)),
        .method = methods[gtk_drop_down_get_selected(GTK_DROP_DOWN(self->method))],
    };
    g_autoptr(GString) notes = g_string_new(self->file_notes);
    g_clear_error(&self->problem);
    GfPattern *pattern = gf_image_trace(self->image, self->tracing, notes, &self->problem);
    g_autofree char *line = gf_notes_as_line(notes->str);
    gtk_label_set_text(GTK_LABEL(self->notes), line);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, pattern != NULL);
    gf_pattern_replace(&self->pattern, pattern ? pattern : gf_pattern_new(NULL, 0));
    gf_canvas_frame(self->preview, gf_bounds_of(gf_pattern_box(self->pattern)));
}

/* Each method has its own good threshold and number. */
static void on_method_chosen(GfImageDialog *self)
{
    if (!self->image)
        return;
    GfTracing tracing =
        gf_image_suggest(self->image, methods[gtk_drop_down_get_selected(GTK_DROP_DOWN(self->method))]);
    self->is_filling_in = TRUE;
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->robots), tracing.robots);
    gtk_range_set_value(GTK_RANGE(self->threshold), tracing.threshold);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->invert), tracing.is_inverse);
    self->is_filling_in = FALSE;
    trace(self);
}

static void gf_image_dialog_class_init(GfImageDialogClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/image-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, robots);
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, threshold);
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, invert);
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, method);
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, notes);
    gtk_widget_class_bind_template_callback(widget_class, on_method_chosen);
    gtk_widget_class_bind_template_callback(widget_class, trace);
}

static void gf_image_dialog_init(GfImageDialog *self)
{
    gf_init_template(self);
    gf_canvas_set_painter(self->preview, paint, self, 28);
    gf_accessible_name(self->method, _("Where robots go"));
    gf_accessible_name_parts(self->method, _("Where robots go"));
    gf_canvas_set_primary_button_pans(self->preview, TRUE);
    gtk_spin_button_set_range(GTK_SPIN_BUTTON(self->robots), 1, GF_MAX_ROBOTS);
}

GfImageDialog *gf_image_dialog_new(gpointer parent_widget, GfImage *image, const char *notes)
{
    GfImageDialog *self = gf_dialog_new(GF_TYPE_IMAGE_DIALOG, parent_widget);
    GfTraceMethod method = gf_image_suggest_method(image, GF_MAX_ROBOTS);
    for (guint row = 0; row < G_N_ELEMENTS(methods); row++)
        if (methods[row] == method)
            gtk_drop_down_set_selected(GTK_DROP_DOWN(self->method), row);
    /* A template's default is lost when GTK moves its buttons into the header bar. */
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    self->image = image;
    self->file_notes = g_strdup(notes);
    on_method_chosen(self);
    return self;
}

GfPattern *gf_image_dialog_pattern(GfImageDialog *self)
{
    /* A number that was typed but not yet entered counts too. */
    gtk_spin_button_update(GTK_SPIN_BUTTON(self->robots));
    return self->pattern;
}

void gf_image_dialog_add_source(GfImageDialog *self, GfSources *sources)
{
    gf_sources_add_image(sources, self->pattern, self->image, self->tracing);
}
