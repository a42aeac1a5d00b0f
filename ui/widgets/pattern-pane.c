#include "ui/widgets/pattern-pane.h"

#include "ui/render/design-scene.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/drawing-input.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

#define LARGEST_FITTED_SCALE 28.0

struct _GfPatternPane {
    GtkBox parent;
    GfEditor *editor;
    GfSide side;
    const GfDiagnosis *diagnosis;
    GfCanvas *canvas;
    GfDrawingInput *input;
    GtkWidget *count, *coordinates, *note;
};

G_DEFINE_FINAL_TYPE(GfPatternPane, gf_pattern_pane, GTK_TYPE_BOX)

static void gf_pattern_pane_class_init(GfPatternPaneClass *class)
{
}

static void gf_pattern_pane_init(GfPatternPane *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "pane");
}

static GfSymmetry shown_symmetry(GfPatternPane *self)
{
    return self->side == GF_SIDE_START ? self->diagnosis->symmetry : GF_IDENTITY;
}

static void paint(gpointer owner, const GfPainter *painter)
{
    GfPatternPane *self = owner;
    gboolean is_start = self->side == GF_SIDE_START;
    gboolean shows_cursor = gf_drawing_input_shows_cursor(self->input) &&
                            gf_editor_tool(self->editor) != GF_TOOL_PAN && !gf_editor_has_stamp(self->editor);
    GfPoint cursor = gf_editor_cursor(self->editor);
    GfDesignScene scene = {
        .pattern = gf_editor_shown(self->editor, self->side),
        .glyph = is_start ? GF_GLYPH_ROBOT : GF_GLYPH_PLACED,
        .highlighted = gf_editor_highlighted(self->editor, self->side),
        .selection = gf_editor_selection(self->editor, self->side),
        .cursor = shows_cursor ? &cursor : NULL,
        .symmetry = shown_symmetry(self),
        .proposed_move = is_start && self->diagnosis->has_move && !gf_editor_is_pressed(self->editor)
                             ? self->diagnosis->move
                             : NULL,
        .hint = is_start ? _("Draw the robots here, or scatter them")
                         : _("Draw a pattern here, or press T for text"),
    };
    gf_design_scene_draw(&scene, painter);
}

static void refresh_note(GfPatternPane *self)
{
    GfSymmetry symmetry = shown_symmetry(self);
    gboolean is_rotation = symmetry == (GF_FLIP_X | GF_FLIP_Y) || symmetry == (GF_SWAP_AXES | GF_FLIP_X);
    gboolean holds_stamp = gf_editor_has_stamp(self->editor) && gf_editor_side(self->editor) == self->side;
    gtk_widget_set_visible(self->note, holds_stamp || symmetry != GF_IDENTITY);
    if (holds_stamp)
        gf_label_update(self->note, _("Click or press Enter to place it. Escape cancels."));
    else if (is_rotation)
        gf_label_update(
            self->note,
            _("Robots that a turn about this centre swaps see the same and act the same, so none can lead."));
    else
        gf_label_update(self->note, _("Robots that face each other across this line see the same and act the "
                                      "same, so none can lead."));
}

/* All that one needs to draw without seeing the canvas. */
static void describe_canvas(GfPatternPane *self, const char *amount)
{
    GfPoint cursor = gf_editor_cursor(self->editor);
    gboolean is_taken = gf_pattern_contains(gf_editor_shown(self->editor, self->side), cursor);
    /* Translators: the cursor's coordinates, then a count such as "5 robots". */
    g_autofree char *description = g_strdup_printf(
        is_taken ? _("(%d, %d) is taken. %s.") : _("(%d, %d) is empty. %s."), cursor.x, cursor.y, amount);
    gf_canvas_describe(self->canvas, gf_drawing_input_shows_cursor(self->input) ? description : amount);
}

void gf_pattern_pane_refresh(GfPatternPane *self)
{
    guint count = gf_pattern_count(gf_editor_shown(self->editor, self->side));
    g_autofree char *amount =
        g_strdup_printf(self->side == GF_SIDE_START ? ngettext("%'u robot", "%'u robots", count)
                                                    : ngettext("%'u point", "%'u points", count),
                        count);
    GfPoint cursor = gf_editor_cursor(self->editor);
    g_autofree char *coordinates = g_strdup_printf(_("(%d, %d)"), cursor.x, cursor.y);
    gf_label_update(self->count, amount);
    gf_label_update(self->coordinates, gf_drawing_input_shows_cursor(self->input) ? coordinates : "");
    refresh_note(self);
    describe_canvas(self, amount);
    gf_set_css_class(GTK_WIDGET(self), "current", gf_editor_side(self->editor) == self->side);
    gf_canvas_set_primary_button_pans(self->canvas, gf_editor_tool(self->editor) == GF_TOOL_PAN &&
                                                        !gf_editor_has_stamp(self->editor));
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_cursor_shown_or_hidden(gpointer owner, gpointer unused)
{
    if (gtk_widget_get_mapped(owner))
        gf_pattern_pane_refresh(owner);
}

static GfBounds content_bounds(GfPatternPane *self)
{
    const GfPattern *pattern = gf_editor_shown(self->editor, self->side);
    const GfPattern *highlighted = gf_editor_highlighted(self->editor, self->side);
    GfBounds bounds =
        gf_bounds_of(gf_pattern_box(highlighted && gf_pattern_count(pattern) == 0 ? highlighted : pattern));
    return highlighted ? gf_bounds_union(bounds, gf_bounds_of(gf_pattern_box(highlighted))) : bounds;
}

void gf_pattern_pane_fit(GfPatternPane *self)
{
    gf_canvas_frame(self->canvas, content_bounds(self));
}

void gf_pattern_pane_reveal(GfPatternPane *self)
{
    const GfCamera *camera = gf_canvas_camera(self->canvas);
    GfCamera fitted = *camera;
    gf_camera_fit(&fitted, content_bounds(self), LARGEST_FITTED_SCALE);
    if (!gf_camera_shows(camera, content_bounds(self)) || fitted.scale > 3 * camera->scale)
        gf_pattern_pane_fit(self);
}

/* The page's commands act on the current side, so a pane's own controls make it current first. */
static void make_current(GfPatternPane *self)
{
    gf_editor_set_side(self->editor, self->side);
}

static GtkWidget *build_menu_button(GfPatternPane *self)
{
    gboolean is_start = self->side == GF_SIDE_START;
    g_autoptr(GMenu) menu = g_menu_new();
    GMenu *files = gf_menu_add_section(menu, NULL);
    g_menu_append(files, _("_Import…"), "design.import");
    g_menu_append(files, _("_Export…"), "design.export");
    GMenu *clipboard = gf_menu_add_section(menu, NULL);
    g_menu_append(clipboard, _("Cu_t"), "design.cut");
    g_menu_append(clipboard, _("_Copy"), "design.copy");
    g_menu_append(clipboard, _("_Paste"), "design.paste");
    g_menu_append(clipboard, _("Select _All"), "design.select-all");
    GMenu *sides = gf_menu_add_section(menu, NULL);
    g_menu_append(sides, is_start ? _("C_opy to Target") : _("C_opy to Start"), "design.copy-across");
    g_menu_append(sides, _("_Swap Start and Target"), "design.swap");
    g_menu_append(sides, _("C_lear"), "design.clear");

    GtkWidget *button =
        gf_menu_button_new("view-more-symbolic", is_start ? _("Start menu") : _("Target menu"), menu);
    gtk_menu_button_set_has_frame(GTK_MENU_BUTTON(button), FALSE);
    g_signal_connect_object(gtk_menu_button_get_popover(GTK_MENU_BUTTON(button)), "show",
                            G_CALLBACK(make_current), self, G_CONNECT_SWAPPED);
    return button;
}

static void build_heading(GfPatternPane *self)
{
    gboolean is_start = self->side == GF_SIDE_START;
    GtkWidget *heading = gf_append(self, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, "pane-heading"));
    gf_append(heading, gf_label_new(is_start ? _("Start") : _("Target"), "pane-title"));
    self->count = gf_append(heading, gf_label_new("", "numeric"));
    self->coordinates = gf_append(heading, gf_label_new("", "dim-label"));
    g_object_set(self->coordinates, "hexpand", TRUE, "xalign", 1.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    if (is_start)
        gf_append(heading, gf_text_button_new(_("Scatter Start"), "design.scatter"));

    GtkWidget *fit = gf_append(heading, gtk_button_new_from_icon_name("gridform-fit-symbolic"));
    g_object_set(fit, "has-frame", FALSE, "focus-on-click", FALSE, NULL);
    gf_name_control(fit, is_start ? _("Fit the start") : _("Fit the target"));
    g_signal_connect_swapped(fit, "clicked", G_CALLBACK(gf_pattern_pane_fit), self);
    gf_append(heading, build_menu_button(self));
}

GfPatternPane *gf_pattern_pane_new(GfEditor *editor, GfSide side, const GfDiagnosis *diagnosis)
{
    GfPatternPane *self = g_object_new(GF_TYPE_PATTERN_PANE, NULL);
    self->editor = editor;
    self->side = side;
    self->diagnosis = diagnosis;
    build_heading(self);

    self->canvas = gf_canvas_new(side == GF_SIDE_START ? _("Start canvas") : _("Target canvas"),
                                 LARGEST_FITTED_SCALE, paint, self);
    self->input = gf_drawing_input_attach(self->canvas, editor, side, on_cursor_shown_or_hidden, self);
    self->note = gf_wrapping_label_new("", "canvas-note", 60);
    g_object_set(self->note, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_END, "can-target", FALSE,
                 "justify", GTK_JUSTIFY_CENTER, "xalign", 0.5, NULL);
    GtkOverlay *overlay = GTK_OVERLAY(gf_append(self, gtk_overlay_new()));
    gtk_overlay_set_child(overlay, GTK_WIDGET(self->canvas));
    gtk_overlay_add_overlay(overlay, self->note);
    return self;
}

GfCanvas *gf_pattern_pane_canvas(GfPatternPane *self)
{
    return self->canvas;
}
