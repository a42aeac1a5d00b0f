#include "ui/design/brush-menu.h"

#include "ui/design/room-dialog.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    LONGEST_LIGHT_TITLE = 14,
};

typedef struct {
    GfEditor *editor;
    GActionMap *actions;
    GtkMenuButton *button;
    GMenu *lights;
    const GfAlgorithm *listed_for;
} BrushMenu;

static BrushMenu *menu_of(gpointer page)
{
    return g_object_get_data(page, "brush-menu");
}

/* The action's state: "robots", "walls", or a light's number. */
static GVariant *key_of(GfBrush brush)
{
    if (brush.kind == GF_BRUSH_LIGHT)
        return g_variant_new_printf("%u", (guint)brush.light);
    return g_variant_new_string(brush.kind == GF_BRUSH_WALLS ? "walls" : "robots");
}

static GfBrush brush_of(const char *key)
{
    if (g_ascii_isdigit(*key))
        return (GfBrush){GF_BRUSH_LIGHT, (GfLight)g_ascii_strtoull(key, NULL, 10)};
    return (GfBrush){g_str_equal(key, "walls") ? GF_BRUSH_WALLS : GF_BRUSH_ROBOTS};
}

static void on_use(GSimpleAction *action, GVariant *key, gpointer page)
{
    GfEditor *editor = menu_of(page)->editor;
    GfBrush brush = brush_of(g_variant_get_string(key, NULL));
    GfTool tool = gf_editor_tool(editor);
    /* Whoever picks something to draw wants a tool that draws it. */
    if (tool == GF_TOOL_ERASER || tool == GF_TOOL_SELECT || tool == GF_TOOL_PAN ||
        (tool == GF_TOOL_STACK && brush.kind == GF_BRUSH_WALLS))
        gtk_widget_activate_action(page, "design.tool", "s", "pencil");
    gf_editor_set_brush(editor, brush);
    gf_focus_canvas(page);
}

static void on_room(GSimpleAction *action, GVariant *parameter, gpointer page)
{
    gf_room_dialog_open(page, gf_editor_document(menu_of(page)->editor));
}

static void list_lights(BrushMenu *menu, const GfAlgorithm *algorithm)
{
    gf_algorithm_hold(&menu->listed_for, algorithm);
    g_menu_remove_all(menu->lights);
    if (!gf_algorithm_takes_any_setting(algorithm) || !gf_algorithm_has_lights(algorithm))
        return;
    for (GfLight light = 0; light < algorithm->light_count; light++) {
        g_autoptr(GString) label = g_string_new(gf_algorithm_light_title(algorithm, light));
        g_string_replace(label, "_", "__", 0); /* one alone would mark a mnemonic */
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target_value(item, "brush.use", key_of((GfBrush){GF_BRUSH_LIGHT, light}));
        g_menu_append_item(menu->lights, item);
    }
}

static char *name_brush(GfBrush brush, const GfAlgorithm *algorithm)
{
    if (brush.kind != GF_BRUSH_LIGHT)
        return g_strdup(brush.kind == GF_BRUSH_WALLS ? _("Draw Walls") : _("Draw Robots"));
    const char *title = gf_algorithm_light_title(algorithm, brush.light);
    g_autofree char *cut = g_utf8_substring(title, 0, MIN(g_utf8_strlen(title, -1), LONGEST_LIGHT_TITLE));
    /* Translators: %s is the name of a light. */
    return g_strdup_printf(_("Light: %s"), cut);
}

static void display(gpointer page)
{
    BrushMenu *menu = menu_of(page);
    const GfAlgorithm *algorithm = gf_document_scenario(gf_editor_document(menu->editor))->algorithm;
    gboolean is_of_use = gf_algorithm_takes_any_setting(algorithm);
    GfBrush brush = gf_editor_brush(menu->editor);
    gtk_widget_set_visible(GTK_WIDGET(menu->button), is_of_use);
    gf_enable_action(menu->actions, "use", is_of_use);
    gf_enable_action(menu->actions, "room", is_of_use);
    if (algorithm != menu->listed_for)
        list_lights(menu, algorithm);
    gf_set_action_state(menu->actions, "use", key_of(brush));
    g_autofree char *name = name_brush(brush, algorithm);
    if (g_strcmp0(name, gtk_menu_button_get_label(menu->button)) == 0)
        return;
    gtk_menu_button_set_label(menu->button, name);
    gf_accessible_name(menu->button, name);
    gf_accessible_name_parts(menu->button, name);
}

static void brush_menu_free(gpointer data)
{
    gf_algorithm_hold(&((BrushMenu *)data)->listed_for, NULL);
    g_free(data);
}

GtkWidget *gf_brush_menu_new(gpointer page, GfEditor *editor)
{
    static const GActionEntry entries[] = {{"use", on_use, "s", "'robots'"}, {"room", on_room}};
    g_autoptr(GMenu) model = g_menu_new();
    GMenu *kinds = gf_menu_add_section(model, NULL);
    g_menu_append(kinds, _("Ro_bots"), "brush.use::robots");
    g_menu_append(kinds, _("_Walls"), "brush.use::walls");
    GMenu *lights = gf_menu_add_section(model, _("Robots with a First Light"));
    g_menu_append(gf_menu_add_section(model, NULL), _("_Room…"), "brush.room");
    GtkMenuButton *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "menu-model", model, "valign", GTK_ALIGN_CENTER, "tooltip-text",
                     _("What the tools draw, and the room"), NULL);
    g_signal_connect_swapped(gtk_menu_button_get_popover(button), "closed", G_CALLBACK(gf_focus_canvas),
                             page);

    BrushMenu menu = {editor, gf_add_actions(page, "brush", entries, G_N_ELEMENTS(entries)), button, lights};
    g_object_set_data_full(page, "brush-menu", g_memdup2(&menu, sizeof menu), brush_menu_free);
    gf_shortcuts_install(page, "brush.");
    g_signal_connect_object(editor, "changed", G_CALLBACK(display), page, G_CONNECT_SWAPPED);
    display(page);
    return GTK_WIDGET(button);
}
