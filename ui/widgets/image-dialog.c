#include "ui/widgets/image-dialog.h"

#include "ui/render/design-scene.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

struct _GfImageDialog {
    GtkDialog parent;
    GfImage *image;
    GfPattern *pattern;
    GError *problem;
    GfCanvas *preview;
    GtkWidget *robots, *threshold, *invert;
};

G_DEFINE_FINAL_TYPE(GfImageDialog, gf_image_dialog, GTK_TYPE_DIALOG)

static void finalize(GObject *object)
{
    GfImageDialog *self = GF_IMAGE_DIALOG(object);
    gf_image_free(self->image);
    gf_pattern_replace(&self->pattern, NULL);
    g_clear_error(&self->problem);
    G_OBJECT_CLASS(gf_image_dialog_parent_class)->finalize(object);
}

static void gf_image_dialog_class_init(GfImageDialogClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void gf_image_dialog_init(GfImageDialog *self)
{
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
    GfTracing tracing = {
        .threshold = (guint)gtk_range_get_value(GTK_RANGE(self->threshold)),
        .is_inverse = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->invert)),
        .robots = (guint)gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->robots)),
    };
    g_clear_error(&self->problem);
    GfPattern *pattern = gf_image_trace(self->image, tracing, &self->problem);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, pattern != NULL);
    gf_pattern_replace(&self->pattern, pattern ? pattern : gf_pattern_new(NULL, 0));
    gf_canvas_frame(self->preview, gf_bounds_of(gf_pattern_box(self->pattern)));
}

static void build_controls(GfImageDialog *self, GtkWidget *row, GfTracing tracing)
{
    gf_append(row, gf_label_new(_("Robots"), NULL));
    self->robots = gf_append(row, gtk_spin_button_new_with_range(1, GF_MAX_ROBOTS, 50));
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->robots), tracing.robots);
    gf_name_control(self->robots, _("Number of robots"));
    gf_append(row, gf_label_new(_("Threshold"), NULL));
    self->threshold = gf_append(row, gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 1, 255, 1));
    gtk_widget_set_hexpand(self->threshold, TRUE);
    gtk_range_set_value(GTK_RANGE(self->threshold), tracing.threshold);
    gf_name_control(self->threshold, _("The grey that parts dark from light"));
    self->invert = gf_append(row, gtk_check_button_new_with_mnemonic(_("Robots on _light areas")));
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->invert), tracing.is_inverse);

    g_signal_connect_swapped(self->robots, "value-changed", G_CALLBACK(trace), self);
    g_signal_connect_swapped(self->threshold, "value-changed", G_CALLBACK(trace), self);
    g_signal_connect_swapped(self->invert, "toggled", G_CALLBACK(trace), self);
}

GfImageDialog *gf_image_dialog_new(gpointer parent_widget, GfImage *image)
{
    GtkWidget *content = NULL;
    GfImageDialog *self = gf_dialog_new(GF_TYPE_IMAGE_DIALOG, parent_widget, _("Import Picture"), &content);
    self->image = image;
    gtk_dialog_add_buttons(GTK_DIALOG(self), _("_Cancel"), GTK_RESPONSE_CANCEL, _("_Import"),
                           GTK_RESPONSE_ACCEPT, NULL);
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);

    self->preview = gf_canvas_new(_("Preview"), 28, paint, self);
    g_object_set(self->preview, "width-request", 640, "height-request", 360, "focusable", FALSE, NULL);
    gf_canvas_set_primary_button_pans(self->preview, TRUE);
    gf_append(gf_append(content, gf_box_new(GTK_ORIENTATION_VERTICAL, 0, "pane")), GTK_WIDGET(self->preview));
    build_controls(self, gf_append(content, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 10, NULL)),
                   gf_image_suggest(image));
    trace(self);
    return self;
}

GfPattern *gf_image_dialog_pattern(GfImageDialog *self)
{
    /* A number that was typed but not yet entered counts too. */
    gtk_spin_button_update(GTK_SPIN_BUTTON(self->robots));
    return self->pattern;
}
