#include "ui/design/image-dialog.h"

#include "core/base/error.h"
#include "ui/render/scenes/design-scene.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    THUMBNAIL_WIDTH = 104,
    THUMBNAIL_HEIGHT = 64,
    RIM = 12,
};

struct _GfImageDialog {
    GtkDialog parent;
    GfReadings *readings;
    GfReading reading;
    cairo_surface_t *picture;
    GfTracing tracing;
    GfPattern *pattern;
    GError *problem;
    GfCanvas *preview;
    GtkWidget *original, *choices, *robots, *threshold, *invert, *notes;
    char *file_notes;
    gboolean is_filling_in;
};

G_DEFINE_FINAL_TYPE(GfImageDialog, gf_image_dialog, GTK_TYPE_DIALOG)

static void finalize(GObject *object)
{
    GfImageDialog *self = GF_IMAGE_DIALOG(object);
    gf_readings_free(self->readings);
    cairo_surface_destroy(self->picture);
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

static void draw_original(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    GfImageDialog *self = data;
    const GfImage *image = self->readings->image;
    double scale = fmin((double)(width - 2 * RIM) / image->width, (double)(height - 2 * RIM) / image->height);
    /* Black and white both show on this grey, where the picture is transparent. */
    gf_set_colour(cr, 0x9aa1ab, 1);
    cairo_paint(cr);
    cairo_translate(cr, round((width - scale * image->width) / 2),
                    round((height - scale * image->height) / 2));
    cairo_scale(cr, scale, scale);
    cairo_set_source_surface(cr, self->picture, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), scale > 2 ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_GOOD);
    cairo_paint(cr);
}

static cairo_surface_t *surface_of(const GfImage *image)
{
    gsize stride = 4 * (gsize)image->width;
    g_autoptr(GBytes) bytes = g_bytes_new_static(image->rgba, stride * (gsize)image->height);
    g_autoptr(GdkTexture) texture =
        gdk_memory_texture_new(image->width, image->height, GDK_MEMORY_R8G8B8A8, bytes, stride);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, image->width, image->height);
    gdk_texture_download(texture, cairo_image_surface_get_data(surface),
                         (gsize)cairo_image_surface_get_stride(surface));
    cairo_surface_mark_dirty(surface);
    return surface;
}

static void display_number(GfImageDialog *self, guint robots)
{
    self->is_filling_in = TRUE;
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->robots), robots);
    self->is_filling_in = FALSE;
}

static void trace(GfImageDialog *self)
{
    if (!self->readings || self->is_filling_in)
        return;
    const GfImage *image = self->readings->image;
    self->tracing.threshold = (guint)gtk_range_get_value(GTK_RANGE(self->threshold));
    self->tracing.is_inverse = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->invert));
    self->tracing.robots = (guint)gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->robots));
    g_autoptr(GString) notes = g_string_new(self->file_notes);
    g_clear_error(&self->problem);
    GfPattern *pattern = gf_reading_recount(self->reading, image, &self->tracing, &self->problem)
                             ? gf_image_trace(image, self->tracing, notes, &self->problem)
                             : NULL;
    if (self->reading >= GF_READING_PIXELS)
        display_number(self, self->tracing.robots);
    g_autofree char *line = gf_notes_as_line(notes->str);
    gtk_label_set_text(GTK_LABEL(self->notes), line);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, pattern != NULL);
    gf_pattern_replace(&self->pattern, pattern ? pattern : gf_pattern_new(NULL, 0));
    gf_canvas_frame(self->preview, gf_bounds_of(gf_pattern_box(self->pattern)));
}

/* Each reading has its own good threshold and number. */
static void on_reading_chosen(GtkToggleButton *button, GfImageDialog *self)
{
    if (!gtk_toggle_button_get_active(button))
        return;
    self->reading = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "reading"));
    self->tracing = self->readings->tracings[self->reading];
    self->is_filling_in = TRUE;
    gtk_range_set_value(GTK_RANGE(self->threshold), self->tracing.threshold);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->invert), self->tracing.is_inverse);
    gtk_widget_set_sensitive(self->robots, self->reading < GF_READING_PIXELS);
    display_number(self, self->tracing.robots);
    trace(self);
}

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer pattern)
{
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(gf_window_of(area)));
    gf_set_colour(cr, theme->paper, 1);
    cairo_paint(cr);
    if (!pattern)
        return;
    /* A robot is drawn a pixel wide at least, which would turn every shade of a large pattern black. */
    GfPoint span = gf_box_span(gf_pattern_box(pattern));
    double fineness = fmax(fmax((double)span.x / width, (double)span.y / height), 1);
    cairo_scale(cr, 1 / fineness, 1 / fineness);
    gf_thumbnail_draw(cr, theme, (GfBounds){{0, 0}, {fineness * width, fineness * height}}, pattern, NULL,
                      theme->ink);
}

static GtkWidget *choice_new(GfImageDialog *self, GfReading reading)
{
    GtkWidget *content = gf_box_new(GTK_ORIENTATION_VERTICAL, 2, NULL);
    GtkWidget *thumbnail =
        gf_append(content, g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", THUMBNAIL_WIDTH,
                                        "content-height", THUMBNAIL_HEIGHT, NULL));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(thumbnail), draw_thumbnail,
                                   self->readings->patterns[reading], NULL);
    GtkWidget *title = gf_append(content, gf_wrapping_label_new(gf_reading_title(reading), "small", 1));
    g_object_set(title, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, "vexpand", TRUE, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", content, "focus-on-click", FALSE,
                                     "vexpand", FALSE, NULL);
    gtk_widget_add_css_class(button, "reading");
    gf_accessible_name(button, gf_reading_title(reading));
    g_object_set_data(G_OBJECT(button), "reading", GUINT_TO_POINTER(reading));
    g_signal_connect(button, "toggled", G_CALLBACK(on_reading_chosen), self);
    return button;
}

static void offer_readings(GfImageDialog *self)
{
    GtkToggleButton *suggested = NULL;
    GtkToggleButton *last = NULL;
    for (GfReading reading = 0; reading < GF_READING_COUNT; reading++) {
        if (!self->readings->patterns[reading] && reading != self->readings->suggested)
            continue;
        GtkToggleButton *button = GTK_TOGGLE_BUTTON(gf_append(self->choices, choice_new(self, reading)));
        gtk_toggle_button_set_group(button, last);
        last = button;
        suggested = reading == self->readings->suggested ? button : suggested;
    }
    gtk_toggle_button_set_active(suggested, TRUE);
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
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, original);
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, choices);
    gtk_widget_class_bind_template_child(widget_class, GfImageDialog, notes);
    gtk_widget_class_bind_template_callback(widget_class, trace);
}

static void gf_image_dialog_init(GfImageDialog *self)
{
    gf_init_template(self);
    gf_canvas_set_painter(self->preview, paint, self, 28);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->original), draw_original, self, NULL);
    gf_canvas_set_primary_button_pans(self->preview, TRUE);
    gtk_spin_button_set_range(GTK_SPIN_BUTTON(self->robots), 1, GF_MAX_ROBOTS);
}

GfImageDialog *gf_image_dialog_new(gpointer parent_widget, GfReadings *readings, const char *notes)
{
    GfImageDialog *self = gf_dialog_new(GF_TYPE_IMAGE_DIALOG, parent_widget);
    /* A template's default is lost when GTK moves its buttons into the header bar. */
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    self->readings = readings;
    self->picture = surface_of(readings->image);
    self->file_notes = g_strdup(notes);
    offer_readings(self);
    gtk_window_set_focus(GTK_WINDOW(self),
                         gtk_dialog_get_widget_for_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT));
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
    gf_sources_add_image(sources, self->pattern, self->readings->image, self->tracing);
}
