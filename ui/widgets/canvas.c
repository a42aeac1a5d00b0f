#include "ui/widgets/canvas.h"

#include "ui/slides/slide.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

/* Pointer travel, in pixels, that still counts as a click. */
#define CLICK_SLACK 4.0
#define ZOOM_FOR_A_NOTCH 1.25
#define PAN_FOR_A_KEY 60.0
/* Touchpads on Wayland report distances instead of notches. */
#define DISTANCE_OF_A_NOTCH 24.0

struct _GfCanvas {
    GtkWidget parent;
    GfPaintFunc paint;
    gpointer owner;
    GfSpriteCache *sprites;

    GfCamera camera;
    double largest_scale;
    GfFraming framing;
    gboolean is_framing;

    gboolean primary_button_pans;
    GfVector pointer; /* scroll events carry no position */
    GfVector panned;
    gboolean has_panned;
    char *description;
    double pinched;
};

G_DEFINE_FINAL_TYPE(GfCanvas, gf_canvas, GTK_TYPE_WIDGET)

const GfTheme *gf_theme_for(GtkWidget *widget)
{
    GdkRGBA text;
    gtk_style_context_get_color(gtk_widget_get_style_context(GTK_WIDGET(gtk_widget_get_root(widget))), &text);
    return text.red + text.green + text.blue > 2.1 ? &gf_dark_theme : &gf_light_theme;
}

/* A Cairo node would record every sprite and play it back, so it gets only the finished image. A texture of
 * that would be slower: GTK 4.8 copies one by way of floats, which takes longer than all the drawing. */
static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    GfCanvas *self = GF_CANVAS(widget);
    int width = gtk_widget_get_width(widget);
    int height = gtk_widget_get_height(widget);
    int scale = gtk_widget_get_scale_factor(widget);
    if (width <= 0 || height <= 0)
        return;

    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width * scale, height * scale);
    cairo_surface_set_device_scale(image, scale, scale);
    cairo_t *cr = cairo_create(image);
    GfPainter painter = {cr, &self->camera, gf_theme_for(widget), self->sprites};
    self->paint(self->owner, &painter);
    g_signal_emit_by_name(self, "painted", &painter);
    cairo_destroy(cr);
    cairo_t *node =
        gtk_snapshot_append_cairo(snapshot, &GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height));
    cairo_set_source_surface(node, image, 0, 0);
    cairo_paint(node);
    cairo_destroy(node);
    cairo_surface_destroy(image);
}

static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GfCanvas *self = GF_CANVAS(widget);
    self->camera.width = width;
    self->camera.height = height;
    if (self->is_framing)
        gf_camera_frame(&self->camera, &self->framing, self->largest_scale);
}

static void set_framing(GfCanvas *self, gboolean is_framing)
{
    gtk_widget_queue_draw(GTK_WIDGET(self));
    if (is_framing == self->is_framing)
        return;
    self->is_framing = is_framing;
    g_object_notify(G_OBJECT(self), "is-framing");
}

static void hand_camera_to_user(GfCanvas *self)
{
    set_framing(self, FALSE);
}

static void on_motion(GfCanvas *self, double x, double y)
{
    self->pointer = (GfVector){x, y};
}

static gboolean on_scroll(GtkEventControllerScroll *scroll, double across, double down, GfCanvas *self)
{
    gboolean is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    gf_camera_zoom(&self->camera, pow(ZOOM_FOR_A_NOTCH, -down / (is_wheel ? 1 : DISTANCE_OF_A_NOTCH)),
                   self->pointer);
    hand_camera_to_user(self);
    return GDK_EVENT_STOP;
}

static void on_pan_begin(GtkGestureSingle *drag, double x, double y, GfCanvas *self)
{
    guint button = gtk_gesture_single_get_current_button(drag);
    self->panned = (GfVector){0, 0};
    self->has_panned = FALSE;

    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (button == GDK_BUTTON_SECONDARY)
        g_signal_emit_by_name(self, "clicked", x, y, button);
    if (button != GDK_BUTTON_MIDDLE && !(button == GDK_BUTTON_PRIMARY && self->primary_button_pans))
        gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_DENIED);
}

static void on_pan(GtkGestureDrag *drag, double x, double y, GfCanvas *self)
{
    self->has_panned |= hypot(x, y) > CLICK_SLACK;
    if (!self->has_panned)
        return;
    gf_camera_pan(&self->camera, (GfVector){x - self->panned.x, y - self->panned.y});
    self->panned = (GfVector){x, y};
    hand_camera_to_user(self);
}

static void on_pan_end(GtkGestureDrag *drag, double x, double y, GfCanvas *self)
{
    GfVector start = {0, 0};
    guint button = gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag));
    if (!self->has_panned && button == GDK_BUTTON_PRIMARY && self->primary_button_pans &&
        gtk_gesture_drag_get_start_point(drag, &start.x, &start.y))
        g_signal_emit_by_name(self, "clicked", start.x, start.y, button);
}

static gboolean on_key_pressed(GfCanvas *self, guint key, guint code, GdkModifierType modifiers)
{
    GfPoint arrow = gf_arrow_of(key);
    if (!(modifiers & GDK_CONTROL_MASK) || (arrow.x == 0 && arrow.y == 0))
        return GDK_EVENT_PROPAGATE;
    gf_camera_pan(&self->camera, (GfVector){-arrow.x * PAN_FOR_A_KEY, arrow.y * PAN_FOR_A_KEY});
    hand_camera_to_user(self);
    return GDK_EVENT_STOP;
}

/* GTK's own :focus-visible would flash at every key, and a canvas gets most of them. */
static gboolean focus(GtkWidget *widget, GtkDirectionType direction)
{
    gboolean has_arrived = GTK_WIDGET_CLASS(gf_canvas_parent_class)->focus(widget, direction);
    gf_set_css_class(widget, "tabbed-to", has_arrived);
    return has_arrived;
}

static gboolean grab_focus(GtkWidget *widget)
{
    gtk_widget_remove_css_class(widget, "tabbed-to");
    return GTK_WIDGET_CLASS(gf_canvas_parent_class)->grab_focus(widget);
}

static void on_pinch_begin(GfCanvas *self)
{
    self->pinched = 1;
}

static void on_pinch(GtkGesture *pinch, double scale, GfCanvas *self)
{
    GfVector centre = self->pointer;
    gtk_gesture_get_bounding_box_center(pinch, &centre.x, &centre.y);
    gf_camera_zoom(&self->camera, scale / self->pinched, centre);
    self->pinched = scale;
    hand_camera_to_user(self);
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *property)
{
    g_value_set_boolean(value, GF_CANVAS(object)->is_framing);
}

static void finalize(GObject *object)
{
    gf_sprite_cache_free(GF_CANVAS(object)->sprites);
    g_free(GF_CANVAS(object)->description);
    G_OBJECT_CLASS(gf_canvas_parent_class)->finalize(object);
}

static void gf_canvas_class_init(GfCanvasClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    G_OBJECT_CLASS(class)->get_property = get_property;
    g_object_class_install_property(G_OBJECT_CLASS(class), 1,
                                    g_param_spec_boolean("is-framing", NULL, NULL, FALSE, G_PARAM_READABLE));
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
    GTK_WIDGET_CLASS(class)->focus = focus;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
    g_signal_new("clicked", GF_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 3,
                 G_TYPE_DOUBLE, G_TYPE_DOUBLE, G_TYPE_UINT);
    g_signal_new("painted", GF_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_POINTER);
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "canvas");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void gf_canvas_init(GfCanvas *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    self->sprites = gf_sprite_cache_new();
    self->camera.scale = 1;
    g_object_set(self, "hexpand", TRUE, "vexpand", TRUE, "focusable", TRUE, "width-request", 160,
                 "height-request", 160, NULL);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    gtk_widget_add_controller(widget, motion);

    GtkEventController *scroll = gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    g_signal_connect(scroll, "scroll", G_CALLBACK(on_scroll), self);
    gtk_widget_add_controller(widget, scroll);

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_pan_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_pan), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_pan_end), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), self);
    gtk_widget_add_controller(widget, keys);

    GtkGesture *pinch = gtk_gesture_zoom_new();
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(pinch));
}

void gf_canvas_set_painter(GfCanvas *self, GfPaintFunc paint, gpointer owner, double largest_scale)
{
    self->paint = paint;
    self->owner = owner;
    self->largest_scale = largest_scale;
}

const GfCamera *gf_canvas_camera(GfCanvas *self)
{
    return &self->camera;
}

void gf_canvas_set_turn(GfCanvas *self, GfSymmetry turn)
{
    self->camera.centre =
        gf_vector_turn(self->camera.centre, gf_symmetry_then(gf_symmetry_invert(self->camera.turn), turn));
    self->camera.turn = turn;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void gf_canvas_set_primary_button_pans(GfCanvas *self, gboolean pans)
{
    if (pans != self->primary_button_pans)
        gtk_widget_set_cursor_from_name(GTK_WIDGET(self), pans ? "grab" : NULL);
    self->primary_button_pans = pans;
}

void gf_canvas_frame(GfCanvas *self, GfBounds world)
{
    gf_canvas_follow(self, &(GfFraming){world, self->camera.turn});
}

void gf_canvas_follow(GfCanvas *self, const GfFraming *framing)
{
    self->framing = *framing;
    gf_camera_frame(&self->camera, framing, self->largest_scale);
    set_framing(self, TRUE);
}

gboolean gf_canvas_is_framing(GfCanvas *self)
{
    return self->is_framing;
}

void gf_canvas_zoom(GfCanvas *self, int direction)
{
    gf_camera_zoom(&self->camera, pow(ZOOM_FOR_A_NOTCH, direction),
                   (GfVector){self->camera.width / 2, self->camera.height / 2});
    hand_camera_to_user(self);
}

void gf_canvas_reveal(GfCanvas *self, GfPoint point)
{
    GfCamera *camera = &self->camera;
    GfVector at = gf_camera_project(camera, gf_vector_of(point));
    double rim = fmin(camera->scale, 40);
    GfVector shift = {CLAMP(at.x, rim, camera->width - rim) - at.x,
                      CLAMP(at.y, rim, camera->height - rim) - at.y};
    if (shift.x == 0 && shift.y == 0)
        return;
    gf_camera_pan(camera, shift);
    hand_camera_to_user(self);
}

void gf_canvas_describe(GfCanvas *self, const char *description)
{
    if (g_strcmp0(description, self->description) == 0)
        return;
    gf_accessible_describe(self, description);
    g_free(self->description);
    self->description = g_strdup(description);
}

void gf_canvas_describe_show(GfCanvas *self, const GfShow *show, gboolean is_playing)
{
    /* Nobody could follow numbers that are read out in every frame. */
    g_autofree char *description = is_playing ? g_strdup(_("Playing")) : gf_slide_describe(show);
    gf_canvas_describe(self, description);
}
