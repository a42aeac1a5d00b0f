#include "ui/design/pattern-pane.h"

#include "core/base/number-text.h"
#include "ui/design/drawing-input.h"
#include "ui/design/pane-words.h"
#include "ui/render/scenes/design-scene.h"
#include "ui/render/scenes/setting.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

#define LARGEST_FITTED_SCALE 28.0

struct _GfPatternPane {
    GtkBox parent;
    GfEditor *editor;
    GfSide side;
    GfDiagnosis *diagnosis;
    GfCanvas *canvas;
    GfDrawingInput *input;
    GtkWidget *heading, *title, *count, *coordinates, *scatter, *fit, *menu_button, *turning, *add_leg;
};

G_DEFINE_FINAL_TYPE(GfPatternPane, gf_pattern_pane, GTK_TYPE_BOX)

static GfSymmetry shown_symmetry(GfPatternPane *self)
{
    /* While the counts differ, their fix comes first, and it breaks the symmetry too. */
    gboolean is_in_the_way =
        self->side == GF_SIDE_START && self->diagnosis->refusal != GF_REFUSAL_UNEQUAL_COUNTS;
    return is_in_the_way ? self->diagnosis->symmetry : GF_IDENTITY;
}

/* What Match Count would make of this side, or NULL. Nothing is proposed in the middle of an edit. */
static const GfPattern *proposed_pattern(GfPatternPane *self)
{
    gboolean is_editing = gf_editor_is_pressed(self->editor) || gf_editor_has_stamp(self->editor);
    return self->side == GF_SIDE_START && !is_editing ? gf_diagnosis_matched_start(self->diagnosis) : NULL;
}

static const GfPattern *spare_of(GfPatternPane *self)
{
    const GfDiagnosis *diagnosis = self->diagnosis;
    return self->side == GF_SIDE_TARGET && diagnosis->drawn
               ? gf_scenario_leg(diagnosis->drawn, diagnosis->leg).spare
               : NULL;
}

static const GfScenario *scenario_of(GfPatternPane *self)
{
    return gf_document_scenario(gf_editor_document(self->editor));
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
        .spare = spare_of(self),
        .highlighted = gf_editor_highlighted(self->editor, self->side),
        .selection = gf_editor_selection(self->editor, self->side),
        .cursor = shows_cursor ? &cursor : NULL,
        .symmetry = shown_symmetry(self),
        .proposed_move = is_start && self->diagnosis->has_move && !gf_editor_is_pressed(self->editor)
                             ? self->diagnosis->move
                             : NULL,
        .proposed = proposed_pattern(self),
        .hint = is_start ? _("Draw the robots here, or scatter them")
                         : _("Draw a pattern here, or press T for text"),
        .faults = is_start ? self->diagnosis->start_faults : self->diagnosis->target_faults,
    };
    if (is_start) {
        scene.algorithm = scenario_of(self)->algorithm;
        scene.room = scenario_of(self)->room;
        scene.walls = gf_editor_shown_walls(self->editor);
        /* It would cover them. */
        if (scene.room.x > 0 || gf_pattern_count(scene.walls) > 0 || gf_editor_is_on_walls(self->editor))
            scene.hint = NULL;
    }
    gf_design_scene_draw(&scene, painter);
}

static gboolean holds_stamp(GfPatternPane *self)
{
    return gf_editor_has_stamp(self->editor) && gf_editor_side(self->editor) == self->side;
}

static gboolean awaits_first_stack(GfPatternPane *self)
{
    gboolean takes_stacks =
        self->side == GF_SIDE_TARGET || (gf_algorithm_takes_stacked_start(scenario_of(self)->algorithm) &&
                                         !gf_editor_is_on_walls(self->editor));
    return takes_stacks && gf_editor_tool(self->editor) == GF_TOOL_STACK &&
           gf_editor_side(self->editor) == self->side &&
           !gf_pattern_has_stacks(gf_editor_shown(self->editor, self->side));
}

const char *gf_pattern_pane_tip(GfPatternPane *self)
{
    if (holds_stamp(self))
        return _("Click or press Enter to place it. Escape cancels.");
    if (awaits_first_stack(self))
        return _(
            "Click a robot to add another to its point. The right button, or the pencil, takes one away.");
    const GfPattern *proposed = proposed_pattern(self);
    if (proposed)
        return gf_pattern_count(proposed) > gf_pattern_count(self->diagnosis->start)
                   ? _("Match Count would add the pale robots.")
                   : _("Match Count would remove the marked robots.");
    GfSymmetry symmetry = shown_symmetry(self);
    if (symmetry == GF_IDENTITY)
        return NULL;
    if (symmetry == (GF_FLIP_X | GF_FLIP_Y) || symmetry == (GF_SWAP_AXES | GF_FLIP_X))
        return _(
            "Robots that a turn about this centre swaps see the same and act the same, so none can lead.");
    return _("Robots that face each other across this line see the same and act the same, so none can lead.");
}

static void describe_canvas(GfPatternPane *self, const char *amount)
{
    g_autofree char *point = gf_pane_describe_cursor(self->editor, self->side);
    g_autofree char *description = g_strdup_printf("%s %s.", point, amount);
    gf_canvas_describe(self->canvas, gf_drawing_input_shows_cursor(self->input) ? description : amount);
}

void gf_pattern_pane_refresh(GfPatternPane *self)
{
    g_autofree char *amount = gf_pane_describe_amount(self->editor, self->side);
    GfPoint cursor = gf_editor_cursor(self->editor);
    g_autofree char *coordinates = g_strdup_printf(_("(%d, %d)"), cursor.x, cursor.y);
    guint spares = spare_of(self) ? gf_pattern_count(spare_of(self)) : 0;
    /* Translators: as in "58 points + 15 spares". */
    g_autofree char *with_spares = g_strdup_printf(ngettext("%s + %s spare", "%s + %s spares", spares),
                                                   amount, gf_count_text(spares).text);
    gf_label_update(self->count, spares > 0 ? with_spares : amount);
    g_autofree char *leg = g_strdup_printf(_("Target %u"), self->diagnosis->leg + 1);
    if (self->side == GF_SIDE_TARGET)
        gf_label_update(self->title, gf_scenario_is_sequence(self->diagnosis->drawn) ? leg : _("Target"));
    gf_label_update(self->coordinates, gf_drawing_input_shows_cursor(self->input) ? coordinates : "");
    gtk_widget_set_visible(self->turning,
                           holds_stamp(self) || (gf_editor_selection(self->editor, self->side) &&
                                                 !gf_editor_is_pressed(self->editor)));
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
    if (spare_of(self))
        bounds = gf_bounds_union(bounds, gf_bounds_of(gf_pattern_box(spare_of(self))));
    if (proposed_pattern(self))
        bounds = gf_bounds_union(bounds, gf_bounds_of(gf_pattern_box(proposed_pattern(self))));
    if (self->side == GF_SIDE_START)
        bounds = gf_setting_include(bounds, scenario_of(self)->room, gf_editor_shown_walls(self->editor));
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

static void gf_pattern_pane_class_init(GfPatternPaneClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/pattern-pane"));
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, heading);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, title);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, count);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, coordinates);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, scatter);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, fit);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, menu_button);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, turning);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, add_leg);
    gtk_widget_class_bind_template_child(widget_class, GfPatternPane, canvas);
    gtk_widget_class_bind_template_callback(widget_class, gf_pattern_pane_fit);
    gtk_widget_class_bind_template_callback(widget_class, make_current);
}

static void gf_pattern_pane_init(GfPatternPane *self)
{
    gf_init_template(self);
    gf_canvas_set_painter(self->canvas, paint, self, LARGEST_FITTED_SCALE);
}

GfPatternPane *gf_pattern_pane_new(GfEditor *editor, GfSide side, GfDiagnosis *diagnosis)
{
    GfPatternPane *self = g_object_new(GF_TYPE_PATTERN_PANE, NULL);
    gboolean is_start = side == GF_SIDE_START;
    const char *menu_name = is_start ? _("Start menu") : _("Target menu");
    self->editor = editor;
    self->side = side;
    self->diagnosis = diagnosis;
    self->input = gf_drawing_input_attach(self->canvas, editor, side, on_cursor_shown_or_hidden, self);
    gf_label_update(self->title, is_start ? _("Start") : _("Target"));
    gtk_widget_set_visible(self->scatter, is_start);
    gtk_widget_set_visible(self->add_leg, !is_start);
    gf_name_control(self->fit, is_start ? _("Fit the start") : _("Fit the target"));
    gf_name_control(self->menu_button, menu_name);
    gf_accessible_name_parts(self->menu_button, menu_name);
    gf_accessible_name(self->canvas, is_start ? _("Start canvas") : _("Target canvas"));
    return self;
}

void gf_pattern_pane_add_control(GfPatternPane *self, GtkWidget *control)
{
    gtk_box_insert_child_after(GTK_BOX(self->heading), control, self->coordinates);
}

GfCanvas *gf_pattern_pane_canvas(GfPatternPane *self)
{
    return self->canvas;
}
