#include "ui/design/toolbar.h"

#include "core/base/number-text.h"
#include "ui/model/leg-edits.h"
#include "ui/model/lettering.h"
#include "ui/playback/run-settings.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

struct _GfToolbar {
    GtkBox parent;
    GfEditor *editor;
    GfRunSettings *settings;
    GtkWidget *shapes, *text_button, *sides, *on_start, *on_target, *text, *height, *summary, *place,
        *scroller;
    GtkTextBuffer *lines;
    gboolean is_accepted;
};

G_DEFINE_FINAL_TYPE(GfToolbar, gf_toolbar, GTK_TYPE_BOX)

enum {
    LONGEST_LINE = 80,
};

static gboolean has_target(GfToolbar *self)
{
    return gf_scenario_has_target(gf_document_scenario(gf_editor_document(self->editor)));
}

/* Those that are not blank, without the spaces at their ends. */
static GStrv read_lines(GfToolbar *self)
{
    g_autofree char *text = NULL;
    g_object_get(self->lines, "text", &text, NULL);
    /* Without a target there is no sequence to make of them. */
    if (!has_target(self))
        g_strdelimit(text, "\r\n", ' ');
    g_auto(GStrv) all = g_strsplit_set(text, "\r\n", -1);
    g_autoptr(GStrvBuilder) kept = g_strv_builder_new();
    for (char **line = all; *line; line++)
        if (*g_strstrip(*line))
            g_strv_builder_add(kept, *line);
    return g_strv_builder_end(kept);
}

/* NULL if it is too large. */
static GfPattern *set_line(GfToolbar *self, const char *line)
{
    return g_utf8_strlen(line, -1) <= LONGEST_LINE
               ? gf_lettering(line, gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->height)))
               : NULL;
}

/* Of several lines, the first is shown. */
static void update_stamp(GfToolbar *self)
{
    if (!self->editor)
        return;
    g_auto(GStrv) lines = read_lines(self);
    guint line_count = g_strv_length(lines);
    gboolean fits =
        line_count < 2 || gf_document_has_room_for_legs(gf_editor_document(self->editor), line_count);
    g_autoptr(GfPattern) stamp = fits ? set_line(self, line_count > 0 ? lines[0] : "") : NULL;
    guint count = stamp ? gf_pattern_count(stamp) : 0;
    g_autofree char *amount =
        line_count > 1 ? g_strdup_printf(ngettext("%u line", "%u lines", line_count), line_count)
                       : g_strdup_printf(ngettext("%s point", "%s points", count), gf_count_text(count).text);
    gf_label_update(self->summary, stamp ? amount : _("Too large"));
    gtk_widget_set_sensitive(self->place, count > 0);
    gf_editor_set_stamp(self->editor, stamp);
    g_signal_emit_by_name(self, "stamp-changed");
}

/* Returns NULL, and says why, if one is too large. */
static GArray *make_legs(GfToolbar *self, char **lines)
{
    g_autoptr(GArray) legs = gf_legs_new();
    for (char **line = lines; *line; line++) {
        g_autoptr(GfPattern) drawing = set_line(self, *line);
        if (!drawing) {
            g_autofree char *cause = g_strdup_printf(_("Line %u is too large"), legs->len + 1);
            gf_label_update(self->summary, cause);
            return NULL;
        }
        gf_sources_add_text(gf_editor_sources(self->editor), drawing, *line);
        GfLeg leg = gf_leg_new(*line, drawing, NULL);
        g_array_append_val(legs, leg);
    }
    return g_steal_pointer(&legs);
}

/* Written on the start, the first line is the start and the others are legs. */
static void insert_legs(GfToolbar *self, GArray *legs)
{
    g_autoptr(GfPattern) start = NULL;
    if (gf_editor_side(self->editor) == GF_SIDE_START) {
        start = gf_pattern_ref(g_array_index(legs, GfLeg, 0).target);
        g_array_remove_index(legs, 0);
    }
    gf_editor_set_stamp(self->editor, NULL);
    gf_document_insert_legs(gf_editor_document(self->editor), start, legs);
}

/* In a sequence, one line on an empty target gives that its title too. */
static gboolean fills_empty_leg(GfToolbar *self)
{
    GfDocument *document = gf_editor_document(self->editor);
    return gf_editor_side(self->editor) == GF_SIDE_TARGET &&
           gf_scenario_is_sequence(gf_document_scenario(document)) &&
           gf_pattern_count(gf_document_pattern(document, GF_SIDE_TARGET)) == 0 &&
           !*gf_scenario_leg(gf_document_scenario(document), gf_document_leg(document)).title;
}

static void on_side_chosen(GfToolbar *self)
{
    gboolean is_start = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->on_start));
    gf_editor_set_side(self->editor, is_start ? GF_SIDE_START : GF_SIDE_TARGET);
    update_stamp(self);
}

/* Text is nearly always meant for the target, whichever canvas was touched last. */
static void on_text_shown(GfToolbar *self)
{
    self->is_accepted = FALSE;
    gtk_widget_set_visible(self->sides, has_target(self));
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->on_target), TRUE);
    on_side_chosen(self);
    gtk_widget_grab_focus(self->text);
    g_signal_emit_by_name(self->text, "select-all", TRUE);
}

static void on_text_closed(GfToolbar *self)
{
    if (!self->is_accepted)
        gf_editor_set_stamp(self->editor, NULL);
}

static void accept_text(GfToolbar *self)
{
    GfSide side = gf_editor_side(self->editor);
    g_auto(GStrv) lines = read_lines(self);
    g_autoptr(GArray) legs = gtk_widget_get_sensitive(self->place) ? make_legs(self, lines) : NULL;
    if (!legs && *lines)
        return;
    self->is_accepted = TRUE;
    gtk_menu_button_popdown(GTK_MENU_BUTTON(self->text_button));
    gf_editor_set_side(self->editor, side); /* closing may have given the focus back to the other canvas */
    if (legs && (legs->len > 1 || fills_empty_leg(self)))
        insert_legs(self, legs);
    g_signal_emit_by_name(self, "stamp-accepted");
}

static gboolean on_text_key(GfToolbar *self, guint key, guint code, GdkModifierType modifiers)
{
    if ((key != GDK_KEY_Return && key != GDK_KEY_KP_Enter) || modifiers & GDK_SHIFT_MASK)
        return GDK_EVENT_PROPAGATE;
    accept_text(self);
    return GDK_EVENT_STOP;
}

static void gf_toolbar_class_init(GfToolbarClass *class)
{
    g_signal_new("stamp-changed", GF_TYPE_TOOLBAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("stamp-accepted", GF_TYPE_TOOLBAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_RUN_SETTINGS);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/toolbar"));
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, settings);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, shapes);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, text_button);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, sides);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, on_start);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, on_target);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, text);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, height);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, summary);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, place);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, lines);
    gtk_widget_class_bind_template_child(widget_class, GfToolbar, scroller);
    gtk_widget_class_bind_template_callback(widget_class, gf_focus_canvas);
    gtk_widget_class_bind_template_callback(widget_class, on_text_key);
    gtk_widget_class_bind_template_callback(widget_class, on_text_shown);
    gtk_widget_class_bind_template_callback(widget_class, on_text_closed);
    gtk_widget_class_bind_template_callback(widget_class, on_side_chosen);
    gtk_widget_class_bind_template_callback(widget_class, update_stamp);
    gtk_widget_class_bind_template_callback(widget_class, accept_text);
}

static void gf_toolbar_init(GfToolbar *self)
{
    gf_init_template(self);
    gf_accessible_name_parts(self->scroller, _("Lines of text"));
    gtk_spin_button_set_range(GTK_SPIN_BUTTON(self->height), GF_LETTERING_SMALLEST, GF_LETTERING_LARGEST);
}

/* The three shapes and the stack tool share one button, which shows the last that was chosen. */
static void display_shape(GfToolbar *self)
{
    static const char *const icons[GF_TOOL_COUNT] = {[GF_TOOL_LINE] = "gridform-line-symbolic",
                                                     [GF_TOOL_RECTANGLE] = "gridform-rectangle-symbolic",
                                                     [GF_TOOL_ELLIPSE] = "gridform-ellipse-symbolic",
                                                     [GF_TOOL_STACK] = "gridform-stack-symbolic"};
    const char *icon = icons[gf_editor_tool(self->editor)];
    gf_set_css_class(self->shapes, "current", icon != NULL);
    if (icon && g_strcmp0(icon, gtk_menu_button_get_icon_name(GTK_MENU_BUTTON(self->shapes))) != 0)
        gtk_menu_button_set_icon_name(GTK_MENU_BUTTON(self->shapes), icon);
}

void gf_toolbar_set_editor(GfToolbar *self, GfEditor *editor)
{
    self->editor = editor;
    gf_run_settings_set_document(self->settings, gf_editor_document(editor), FALSE);
    g_signal_connect_object(editor, "changed", G_CALLBACK(display_shape), self, G_CONNECT_SWAPPED);
}

void gf_toolbar_ask_for_text(GfToolbar *self)
{
    gtk_menu_button_popup(GTK_MENU_BUTTON(self->text_button));
}
