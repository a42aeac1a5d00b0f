#include "ui/widgets/shortcuts.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

/* A row without keys begins a group. One without an action is a key that a canvas handles itself. */
static const struct {
    const char *title;
    const char *keys; /* separated by spaces */
    const char *action;
} table[] = {
    {N_("Files")},
    {N_("New"), "<Control>n", "file.new"},
    {N_("Open"), "<Control>o", "file.open"},
    {N_("Save"), "<Control>s", "file.save"},
    {N_("Save as"), "<Control><Shift>s", "file.save-as"},
    {N_("Examples"), "<Control>g", "win.gallery"},
    {N_("Import a pattern"), "<Control>i", "design.import"},
    {N_("Export the pattern"), "<Control>e", "design.export"},
    {N_("Close the window"), "<Control>w <Control>q", "window.close"},

    {N_("Window")},
    {N_("Design"), "<Control>1", "win.page::design"},
    {N_("Run"), "<Control>2", "win.page::run"},
    {N_("Play from the start"), "<Control>Return", "win.play"},
    {N_("Check all schedules"), "<Control>k", "win.check"},
    {N_("Present"), "F5", "win.present"},
    {N_("Dark theme"), "F9", "app.dark-theme"},
    {N_("Zoom in"), "plus equal KP_Add", "win.zoom(1)"},
    {N_("Zoom out"), "minus KP_Subtract", "win.zoom(-1)"},
    {N_("Fit"), "0", "win.fit"},
    {N_("Keyboard shortcuts"), "<Control>question F1", "win.shortcuts"},

    {N_("Tools")},
    {N_("Pencil"), "p", "design.tool::pencil"},
    {N_("Eraser"), "e", "design.tool::eraser"},
    {N_("Line"), "l", "design.tool::line"},
    {N_("Rectangle"), "r", "design.tool::rectangle"},
    {N_("Ellipse"), "o", "design.tool::ellipse"},
    {N_("Filled shapes"), "f", "design.filled"},
    {N_("Text"), "t", "design.text"},
    {N_("Select and move"), "s", "design.tool::select"},
    {N_("Pan"), "h", "design.tool::pan"},

    {N_("Drawing by keyboard")},
    {N_("Switch between Start and Target"), "F6", "design.other-side"},
    {N_("Move the cursor"), "Left Right"},
    {N_("Move it by ten"), "<Control>Left <Control>Right"},
    {N_("Drag with the tool"), "<Shift>Left <Shift>Right"},
    {N_("Click, or place a stamp"), "space Return"},
    {N_("Move the selection"), "<Alt>Left <Alt>Right"},
    {N_("Cancel"), "Escape", "design.cancel"},

    {N_("Editing")},
    {N_("Undo"), "<Control>z", "design.undo"},
    {N_("Redo"), "<Control><Shift>z <Control>y", "design.redo"},
    {N_("Cut"), "<Control>x", "design.cut"},
    {N_("Copy"), "<Control>c", "design.copy"},
    {N_("Paste"), "<Control>v", "design.paste"},
    {N_("Select all"), "<Control>a", "design.select-all"},
    {N_("Delete the selection"), "Delete BackSpace", "design.delete"},
    {N_("Rotate left"), "bracketleft", "design.turn::left"},
    {N_("Rotate right"), "bracketright", "design.turn::right"},
    {N_("Flip left to right"), "x", "design.turn::across"},
    {N_("Flip top to bottom"), "y", "design.turn::over"},

    {N_("Start and Target")},
    {N_("Scatter start"), "<Control>r", "design.scatter"},
    {N_("Apply the offered fix"), "<Control>period", "design.fix"},
    {N_("Copy to the other canvas"), "<Control>d", "design.copy-across"},
    {N_("Swap them"), "<Control><Shift>x", "design.swap"},
    {N_("Clear the canvas"), "<Control>Delete", "design.clear"},
    {N_("Use a run’s result as the start"), "<Control>u", "run.use-result"},

    {N_("Running")},
    {N_("Play or pause"), "space", "run.play-pause"},
    {N_("Step"), "Right", "run.step(1)"},
    {N_("Step back"), "Left", "run.step(-1)"},
    {N_("Next phase"), "Page_Down", "run.phase(1)"},
    {N_("Previous phase"), "Page_Up", "run.phase(-1)"},
    {N_("Restart"), "Home", "run.jump(-1)"},
    {N_("Jump to the end"), "End", "run.jump(1)"},
    {N_("Faster"), "period", "run.speed(1)"},
    {N_("Slower"), "comma", "run.speed(-1)"},
    {N_("Move the view"), "<Control>Left <Control>Right"},
    {N_("Watch"), "w", "run.mode::watch"},
    {N_("Race"), "r", "run.mode::race"},
    {N_("Be the adversary"), "a", "run.mode::manual"},
    {N_("Explain the next robot"), "n", "run.select(1)"},
    {N_("Explain the previous robot"), "b", "run.select(-1)"},
    {N_("Stop explaining"), "Escape", "run.deselect"},
    {N_("As the adversary, advance that robot"), "Return", "run.advance"},
    {N_("Export"), "<Control>e", "run.export"},

    {N_("Presenting")},
    {N_("Play or pause"), "space", "talk.play-pause"},
    {N_("Play one phase, or skip to its end"), "Right Page_Down", "talk.phase(1)"},
    {N_("Go back one phase"), "Left Page_Up", "talk.phase(-1)"},
    {N_("Restart"), "Home", "talk.jump(-1)"},
    {N_("Jump to the end"), "End", "talk.jump(1)"},
    {N_("Faster"), "Up", "talk.speed(1)"},
    {N_("Slower"), "Down", "talk.speed(-1)"},
    {N_("Pause at each phase"), "p", "talk.pauses"},
    {N_("Loop through scenarios"), "l", "talk.loop"},
    {N_("Race"), "r", "talk.race"},
    {N_("Leave"), "Escape F5", "talk.leave"},
};

static void add_shortcut(GtkEventController *controller, const char *keys, const char *action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_autofree char *trigger = g_strdelimit(g_strdup(keys), " ", '|');
    g_action_parse_detailed_name(action, &name, &target, NULL);
    GtkShortcut *shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger), gtk_named_action_new(name));
    gtk_shortcut_set_arguments(shortcut, target);
    gtk_shortcut_controller_add_shortcut(GTK_SHORTCUT_CONTROLLER(controller), shortcut);
}

void gf_shortcuts_install(gpointer widget, const char *prefix)
{
    /* The local keys come before the window's own use of Space and the arrows. The managed ones work wherever
     * the focus is. Either way a text field gets its keys first. */
    const GtkShortcutScope scopes[] = {GTK_SHORTCUT_SCOPE_LOCAL, GTK_SHORTCUT_SCOPE_MANAGED};
    for (gsize scope = 0; scope < (GTK_IS_WINDOW(widget) ? 1 : G_N_ELEMENTS(scopes)); scope++) {
        GtkEventController *controller = gtk_shortcut_controller_new();
        gtk_shortcut_controller_set_scope(GTK_SHORTCUT_CONTROLLER(controller), scopes[scope]);
        for (gsize i = 0; i < G_N_ELEMENTS(table); i++)
            if (table[i].action && g_str_has_prefix(table[i].action, prefix))
                add_shortcut(controller, table[i].keys, table[i].action);
        gtk_widget_add_controller(widget, controller);
    }
}

char *gf_shortcut_describe(const char *action)
{
    for (gsize i = 0; i < G_N_ELEMENTS(table); i++) {
        if (g_strcmp0(table[i].action, action) != 0)
            continue;
        g_autofree char *first = g_strndup(table[i].keys, strcspn(table[i].keys, " "));
        guint key = 0;
        GdkModifierType modifiers = 0;
        gtk_accelerator_parse(first, &key, &modifiers);
        return gtk_accelerator_get_label(key, modifiers);
    }
    return NULL;
}

static GtkWidget *describe_row(gsize index)
{
    /* The arrows come in pairs; of other keys, the first is enough to learn. */
    g_autofree char *keys =
        g_strndup(table[index].keys, strcspn(table[index].keys, table[index].action ? " " : ""));
    GtkWidget *row = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 12, NULL);
    gtk_widget_set_hexpand(gf_append(row, gf_wrapping_label_new(_(table[index].title), NULL, 24)), TRUE);
    gtk_widget_set_valign(gf_append(row, gtk_shortcut_label_new(keys)), GTK_ALIGN_CENTER);
    return row;
}

/* GtkShortcutsWindow is taller than a small screen, and in GTK 4.8 its page buttons raise warnings. */
void gf_shortcuts_show_window(GtkWindow *parent)
{
    GtkWidget *columns = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 36, "shortcuts");
    GtkWidget *column = NULL;
    for (gsize i = 0, rows = 0; i < G_N_ELEMENTS(table); i++, rows++) {
        if (!table[i].keys && (!column || rows > G_N_ELEMENTS(table) / 2)) {
            column = gf_append(columns, gf_box_new(GTK_ORIENTATION_VERTICAL, 4, NULL));
            rows = 0;
        }
        gf_append(column, table[i].keys ? describe_row(i) : gf_label_new(_(table[i].title), "section"));
    }
    GtkWidget *content = NULL;
    GtkDialog *dialog = gf_dialog_new(GTK_TYPE_DIALOG, parent, _("Keyboard Shortcuts"), &content);
    gf_dialog_fill_scrolling(dialog, content, columns);
    gtk_window_present(GTK_WINDOW(dialog));
}
