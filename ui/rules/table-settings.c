#include "ui/rules/table-settings.h"

#include "core/rule-table/light-colours.h"
#include "ui/model/rules/table-edits.h"
#include "ui/render/scenes/rule-card.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    LIGHTS_IN_A_ROW = 4,
    MARKS_IN_A_ROW = 9,
};

struct _GfTableSettings {
    GtkBox parent;
    GfDocument *document; /* NULL until the controls are filled */
    GtkDropDown *goal, *scheduler, *axes, *sight;
    GtkCheckButton *swaps, *one_start;
    GtkWidget *name, *lights, *sets_heading, *sets, *letter, *add_light, *add_set;
    GPtrArray *removers;
};

G_DEFINE_FINAL_TYPE(GfTableSettings, gf_table_settings, GTK_TYPE_BOX)

static const GfGoalKind goals[] = {GF_GOAL_FORM, GF_GOAL_EXPLORE, GF_GOAL_PATROL};

/* NULL if a script that was being loaded has taken the table's place. */
static const GfRuleTable *table_of(GfTableSettings *self)
{
    return self->document ? gf_document_scenario(self->document)->algorithm->table : NULL;
}

static GfRuleTable *copy_table(GfTableSettings *self)
{
    return table_of(self) ? gf_rule_table_copy(table_of(self)) : NULL;
}

/* Each control of a light or a set knows its letter, and a set's also its mark. */
static char get_mark(gpointer control, const char *key)
{
    return (char)GPOINTER_TO_INT(g_object_get_data(control, key));
}

static GtkWidget *add_control(GfTableSettings *self, GtkWidget *control, char letter, const char *signal,
                              GCallback handler)
{
    g_object_set_data(G_OBJECT(control), "letter", GINT_TO_POINTER(letter));
    g_signal_connect_swapped(control, signal, handler, self);
    return control;
}

static char typed_letter(GfTableSettings *self)
{
    return g_ascii_toupper(*gtk_editable_get_text(GTK_EDITABLE(self->letter)));
}

static void update_buttons(GfTableSettings *self)
{
    const GfRuleTable *table = table_of(self);
    if (!table)
        return;
    gboolean is_free = gf_rule_table_has_free_letter(table, typed_letter(self));
    gtk_widget_set_sensitive(self->add_light, is_free && table->light_count < GF_LIGHT_LIMIT);
    gtk_widget_set_sensitive(self->add_set, is_free);
    gf_set_css_class(self->letter, "error", !is_free);
    for (guint i = 0; i < self->removers->len; i++)
        gtk_widget_set_sensitive(self->removers->pdata[i],
                                 !gf_table_needs_letter(gf_document_scenario(self->document),
                                                        get_mark(self->removers->pdata[i], "letter")));
}

static void on_letter_typed(GfTableSettings *self)
{
    update_buttons(self);
}

static void on_setting_changed(GfTableSettings *self)
{
    g_autoptr(GfRuleTable) table = copy_table(self);
    if (!table)
        return;
    gf_rule_table_set_text(&table->name, gtk_editable_get_text(GTK_EDITABLE(self->name)));
    table->goal = goals[gtk_drop_down_get_selected(self->goal)];
    table->scheduler = gtk_drop_down_get_selected(self->scheduler);
    table->axes = gtk_drop_down_get_selected(self->axes);
    table->swaps = gtk_check_button_get_active(self->swaps);
    table->is_for_one_start = gtk_check_button_get_active(self->one_start);
    gf_table_set_sight(table, gtk_drop_down_get_selected(self->sight) + 1);
    gf_document_set_table(self->document, table);
    update_buttons(self);
}

/* ---- Lights and sets ---- */

static void on_colour_set(GfTableSettings *self, GtkColorChooser *button)
{
    g_autoptr(GfRuleTable) table = copy_table(self);
    int light = table ? gf_rule_table_find_light(table, get_mark(button, "letter")) : -1;
    GdkRGBA colour;
    if (light < 0)
        return;
    gtk_color_chooser_get_rgba(button, &colour);
    table->lights[light].colour = (guint32)(lroundf(255 * colour.red) << 16 |
                                            lroundf(255 * colour.green) << 8 | lroundf(255 * colour.blue));
    gf_document_set_table(self->document, table);
}

/* A set keeps its last mark. */
static void on_member_toggled(GfTableSettings *self, GtkToggleButton *button)
{
    g_autoptr(GfRuleTable) table = copy_table(self);
    if (!table)
        return;
    GfContents *set = &table->sets[gf_content_of(get_mark(button, "letter"))];
    GfContents member = gf_contents_of(get_mark(button, "mark"));
    *set = gtk_toggle_button_get_active(button) ? *set | member : *set & ~member;
    if (gf_table_takes_set(table, get_mark(button, "letter")))
        gf_document_set_table(self->document, table);
    else
        gtk_toggle_button_set_active(button, TRUE);
    update_buttons(self);
}

static void list_letters(GfTableSettings *self);

static void on_remove(GfTableSettings *self, GtkWidget *button)
{
    g_autoptr(GfRuleTable) table = copy_table(self);
    if (!table)
        return;
    gf_table_remove_letter(table, get_mark(button, "letter"));
    gf_document_set_table(self->document, table);
    gtk_widget_grab_focus(self->letter);
    list_letters(self);
}

static void on_add(GfTableSettings *self, GtkWidget *button)
{
    g_autoptr(GfRuleTable) table = copy_table(self);
    if (!table)
        return;
    if (button == self->add_set)
        table->sets[gf_content_of(typed_letter(self))] =
            gf_rule_table_contents(table, GF_MARK_ANY) & ~GF_NO_ROBOT_CONTENTS;
    else
        gf_rule_table_add_light(table, (char[]){typed_letter(self), '\0'},
                                gf_light_colour_usual(table->light_count), NULL);
    gf_document_set_table(self->document, table);
    list_letters(self);
}

static GtkWidget *row_new(char letter)
{
    GtkWidget *row = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 4, NULL);
    gtk_label_set_width_chars(GTK_LABEL(gf_append(row, gf_label_new((char[]){letter, '\0'}, "heading"))), 2);
    return row;
}

static void add_remover(GfTableSettings *self, GtkWidget *row, char letter)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "user-trash-symbolic", "has-frame", FALSE,
                                     "valign", GTK_ALIGN_CENTER, NULL);
    g_autofree char *name = g_strdup_printf(_("Remove %c, if nothing uses it"), letter);
    gf_name_control(button, name);
    g_ptr_array_add(self->removers,
                    gf_append(row, add_control(self, button, letter, "clicked", G_CALLBACK(on_remove))));
}

static GtkWidget *light_row_new(GfTableSettings *self, GfTableLight light)
{
    GtkWidget *row = row_new(light.letter);
    g_autofree char *shade = g_strdup_printf("#%06x", gf_light_colour_shade(light.colour));
    g_autofree char *name = g_strdup_printf(_("Colour of %c"), light.letter);
    GdkRGBA colour;
    gdk_rgba_parse(&colour, shade);
    GtkWidget *button = gtk_color_button_new_with_rgba(&colour);
    gf_name_control(button, name);
    gf_accessible_name(gtk_widget_get_first_child(button), name);
    gf_append(row, add_control(self, button, light.letter, "color-set", G_CALLBACK(on_colour_set)));
    add_remover(self, row, light.letter);
    return row;
}

static GtkWidget *set_row_new(GfTableSettings *self, const GfRuleTable *table, char letter)
{
    GtkWidget *row = row_new(letter);
    GtkWidget *members =
        gf_append(row, g_object_new(GTK_TYPE_GRID, "row-spacing", 2, "column-spacing", 2, NULL));
    char marks[GF_CONTENT_COUNT + 1];
    gf_rule_table_list_marks(table, G_MAXUINT32, marks);
    for (int i = 0; marks[i]; i++) {
        g_autofree char *words = gf_mark_describe(table, marks[i]);
        /* Translators: as in "Set X: wall". */
        g_autofree char *name = g_strdup_printf(_("Set %c: %s"), letter, words);
        GtkWidget *button =
            g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", words, "active",
                         (gf_rule_table_contents(table, letter) & gf_contents_of(marks[i])) != 0, NULL);
        gf_accessible_name(button, name);
        gtk_widget_add_css_class(button, "member");
        g_object_set_data(G_OBJECT(button), "mark", GINT_TO_POINTER(marks[i]));
        gtk_grid_attach(GTK_GRID(members),
                        add_control(self, button, letter, "toggled", G_CALLBACK(on_member_toggled)),
                        i % MARKS_IN_A_ROW, i / MARKS_IN_A_ROW, 1, 1);
    }
    add_remover(self, row, letter);
    return row;
}

static void list_letters(GfTableSettings *self)
{
    const GfRuleTable *table = table_of(self);
    char free_letter[2] = {0};
    g_ptr_array_set_size(self->removers, 0);
    gf_remove_children(self->lights);
    gf_remove_children(self->sets);
    for (int i = 0; i < (int)table->light_count; i++)
        gtk_grid_attach(GTK_GRID(self->lights), light_row_new(self, table->lights[i]), i % LIGHTS_IN_A_ROW,
                        i / LIGHTS_IN_A_ROW, 1, 1);
    for (const char *letter = G_CSET_A_2_Z; *letter; letter++) {
        if (table->sets[gf_content_of(*letter)] != 0)
            gf_append(self->sets, set_row_new(self, table, *letter));
        if (!*free_letter && gf_rule_table_has_free_letter(table, *letter))
            *free_letter = *letter;
    }
    gtk_widget_set_visible(self->sets_heading, gtk_widget_get_first_child(self->sets) != NULL);
    gtk_editable_set_text(GTK_EDITABLE(self->letter), free_letter);
    update_buttons(self);
}

static void dispose(GObject *object)
{
    GfTableSettings *self = GF_TABLE_SETTINGS(object);
    g_clear_object(&self->document);
    g_clear_pointer(&self->removers, g_ptr_array_unref);
    G_OBJECT_CLASS(gf_table_settings_parent_class)->dispose(object);
}

static void gf_table_settings_class_init(GfTableSettingsClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("rules/table-settings"));
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, goal);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, scheduler);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, axes);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, sight);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, swaps);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, one_start);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, name);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, lights);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, sets_heading);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, sets);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, letter);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, add_light);
    gtk_widget_class_bind_template_child(widget_class, GfTableSettings, add_set);
    gtk_widget_class_bind_template_callback(widget_class, on_setting_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_letter_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_add);
}

static void gf_table_settings_init(GfTableSettings *self)
{
    self->removers = g_ptr_array_new();
    gf_init_template(self);
    gf_accessible_name_parts(self->goal, _("Goal"));
    gf_accessible_name_parts(self->scheduler, _("Meant for"));
    gf_accessible_name_parts(self->axes, _("Rules match"));
    gf_accessible_name_parts(self->sight, _("Sight"));
}

void gf_table_settings_open(GtkWidget *parent_widget, GfDocument *document)
{
    GfTableSettings *self = g_object_new(GF_TYPE_TABLE_SETTINGS, NULL);
    const GfRuleTable *table = gf_document_scenario(document)->algorithm->table;
    gtk_editable_set_text(GTK_EDITABLE(self->name), table->name ? table->name : "");
    for (guint i = 0; i < G_N_ELEMENTS(goals); i++)
        if (goals[i] == table->goal)
            gtk_drop_down_set_selected(self->goal, i);
    gtk_drop_down_set_selected(self->scheduler, table->scheduler);
    gtk_drop_down_set_selected(self->axes, table->axes);
    gtk_drop_down_set_selected(self->sight, table->sight - 1);
    gtk_check_button_set_active(self->swaps, table->swaps);
    gtk_check_button_set_active(self->one_start, table->is_for_one_start);
    self->document = g_object_ref(document);
    list_letters(self);
    gf_scrolling_dialog_open(parent_widget, _("Lights, Goal and Model"), GTK_WIDGET(self));
}
