#include "ui/widgets/shortcuts.h"

#include <glib/gi18n.h>

const GfShortcut gf_shortcuts[] = {
    {N_("Files")},
    {N_("New"), "<Control>n", "file.new"},
    {N_("Open"), "<Control>o", "file.open"},
    {N_("Save"), "<Control>s", "file.save"},
    {N_("Save as"), "<Control><Shift>s", "file.save-as"},
    {N_("Examples"), "<Control>g", "win.gallery"},
    {N_("Import as the target"), "<Control>i", "win.import-target"},
    {N_("Import as the start"), "<Control><Shift>i", "win.import-start"},
    {N_("Export the pattern"), "<Control>e", "design.export"},
    {N_("Close the window"), "<Control>w <Control>q", "window.close"},

    {N_("Window")},
    {N_("Design"), "<Control>1", "win.page::design"},
    {N_("Run"), "<Control>2", "win.page::run"},
    {N_("Rules"), "<Control>3", "win.page::rules"},
    {N_("Play from the start"), "<Control>Return", "win.play"},
    {N_("Check all schedules"), "<Control>k", "win.check"},
    /* Translators: these three are the letters that go with Alt. */
    {N_("Choose the algorithm"), NC_("keys", "<Alt>a"), "settings.open::algorithm"},
    {N_("Choose the scheduler"), NC_("keys", "<Alt>s"), "settings.open::scheduler"},
    {N_("Choose the seed"), NC_("keys", "<Alt>d"), "settings.open::seed"},
    {N_("Present"), "F5", "win.present"},
    {N_("Plan a talk"), "<Shift>F5", "win.talk"},
    {N_("Dark theme"), "F9", "app.dark-theme"},
    {N_("Zoom in"), "plus equal KP_Add", "win.zoom(1)"},
    {N_("Zoom out"), "minus KP_Subtract", "win.zoom(-1)"},
    {N_("Fit"), "0", "win.fit"},
    {N_("Help"), "F1", "win.help"},
    {N_("Keyboard shortcuts"), "<Control>question", "win.shortcuts"},

    {N_("Tools")},
    {N_("Pencil"), "p", "design.tool::pencil"},
    {N_("Eraser"), "e", "design.tool::eraser"},
    {N_("Line"), "l", "design.tool::line"},
    {N_("Rectangle"), "r", "design.tool::rectangle"},
    {N_("Ellipse"), "o", "design.tool::ellipse"},
    {N_("Filled shapes"), "f", "design.filled"},
    {N_("Stack robots"), "k", "design.tool::stack"},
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
    {N_("Use a run’s result as the start"), "<Control>u", "run-page.use-result"},

    {N_("With a script or a table")},
    {N_("Draw robots"), "b", "brush.use::robots"},
    {N_("Draw walls"), "w", "brush.use::walls"},
    {N_("Set the room"), "<Control>m", "brush.room"},
    {N_("Save the script, and run it"), "<Control>s", "script.save"},

    {N_("Rule cards")},
    {N_("Switch between the cards and the run"), "F6", "rules.switch-focus"},
    {N_("Add a rule"), "<Control>t", "rules.add"},
    {N_("Duplicate the rule"), "<Control>d", "rules.duplicate"},
    {N_("Delete the rule"), "Delete", "rules.delete"},
    {N_("Next or previous rule"), "Page_Down Page_Up"},
    {N_("Move the rule later"), "<Shift>Page_Down", "rules.move(1)"},
    {N_("Move the rule earlier"), "<Shift>Page_Up", "rules.move(-1)"},
    {N_("Move the cursor"), "Left Right"},
    {N_("Next mark; or type a mark"), "Return"},
    {N_("Step right, or teach that to the selected robot"), "<Shift>Right", "rules.teach(1)"},
    {N_("The same to the left"), "<Shift>Left", "rules.teach(2)"},
    {N_("The same upward"), "<Shift>Up", "rules.teach(3)"},
    {N_("The same downward"), "<Shift>Down", "rules.teach(4)"},
    {N_("Next new light"), "<Control>l", "rules.light"},
    {N_("Write the rule’s reason"), "F2", "rules.why"},
    {N_("Replay the smallest failure"), "<Control>r", "rules.replay"},
    {N_("Export the cards"), "<Control><Shift>e", "rules.export-cards"},
    {N_("Undo"), "<Control>z", "rules.undo"},
    {N_("Redo"), "<Control><Shift>z <Control>y", "rules.redo"},

    {N_("Sequences")},
    {N_("Add a leg"), "<Control>t", "legs.add"},
    {N_("Duplicate the leg"), "<Control><Shift>d", "legs.duplicate"},
    {N_("Rename the leg"), "F2", "legs.rename"},
    {N_("Delete the leg"), "<Shift>Delete", "legs.delete"},
    {N_("Next leg"), "Page_Down", "legs.select(1)"},
    {N_("Previous leg"), "Page_Up", "legs.select(-1)"},
    {N_("Move the leg later"), "<Shift>Page_Down", "legs.move(1)"},
    {N_("Move the leg earlier"), "<Shift>Page_Up", "legs.move(-1)"},
    {N_("End on the start, for a loop"), "<Control>l", "legs.loop"},

    {N_("Running")},
    {N_("Play or pause"), "space", "run.play-pause"},
    {N_("Step"), "Right", "run.step(1)"},
    {N_("Step back"), "Left", "run.step(-1)"},
    {N_("Next phase"), "Page_Down", "run.phase(1)"},
    {N_("Previous phase"), "Page_Up", "run.phase(-1)"},
    {N_("Next leg"), "<Shift>Page_Down", "run.leg(1)"},
    {N_("Previous leg"), "<Shift>Page_Up", "run.leg(-1)"},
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
    {N_("Lane chart"), "c", "run-page.switch::lanes"},
    {N_("Hide targets"), "h", "run-page.switch::hide-targets"},
    {N_("Robots only"), "o", "run-page.switch::robots-only"},
    {N_("Export"), "<Control>e", "run-page.export"},

    {N_("Presenting")},
    {N_("Play or pause"), "space", "run.play-pause", TRUE},
    {N_("Play one phase or leg, or skip to its end"), "Right Page_Down", "talk.forward", TRUE},
    {N_("Go back one phase or leg"), "Left Page_Up", "talk.back", TRUE},
    {N_("Restart"), "Home", "run.jump(-1)", TRUE},
    {N_("Jump to the end"), "End", "run.jump(1)", TRUE},
    {N_("Faster"), "Up", "run.speed(1)", TRUE},
    {N_("Slower"), "Down", "run.speed(-1)", TRUE},
    {N_("Pause at each phase"), "p", "talk.pauses", TRUE},
    {N_("Loop through scenarios"), "l", "talk.loop", TRUE},
    {N_("Race"), "r", "run.toggle-mode::race", TRUE},
    {N_("Be the adversary"), "a", "run.toggle-mode::manual", TRUE},
    {N_("Explain the next robot"), "n", "run.select(1)", TRUE},
    {N_("Explain the previous robot"), "b", "run.select(-1)", TRUE},
    {N_("As the adversary, advance that robot"), "Return", "run.advance", TRUE},
    {N_("Lane chart"), "c", "app.lanes", TRUE},
    {N_("Hide targets"), "h", "app.hide-targets", TRUE},
    {N_("Robots only"), "o", "app.robots-only", TRUE},
    {N_("Dark theme"), "F9", "app.dark-theme", TRUE},
    {N_("Stop explaining, or leave"), "Escape", "talk.escape", TRUE},
    {N_("Leave"), "F5", "talk.leave", TRUE},
};

const gsize gf_shortcut_count = G_N_ELEMENTS(gf_shortcuts);

static const char *keys_of(const GfShortcut *shortcut)
{
    return g_dpgettext2(NULL, "keys", shortcut->keys);
}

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

static void install(gpointer widget, const char *prefix, gboolean is_presenting)
{
    /* The local keys come before the window's own use of Space and the arrows. The managed ones work wherever
     * the focus is. Either way a text field gets its keys first. */
    const GtkShortcutScope scopes[] = {GTK_SHORTCUT_SCOPE_LOCAL, GTK_SHORTCUT_SCOPE_MANAGED};
    for (gsize scope = 0; scope < (GTK_IS_WINDOW(widget) ? 1 : G_N_ELEMENTS(scopes)); scope++) {
        GtkEventController *controller = gtk_shortcut_controller_new();
        gtk_shortcut_controller_set_scope(GTK_SHORTCUT_CONTROLLER(controller), scopes[scope]);
        for (gsize i = 0; i < gf_shortcut_count; i++)
            if (gf_shortcuts[i].action && gf_shortcuts[i].is_for_presenting == is_presenting &&
                g_str_has_prefix(gf_shortcuts[i].action, prefix))
                add_shortcut(controller, keys_of(&gf_shortcuts[i]), gf_shortcuts[i].action);
        gtk_widget_add_controller(widget, controller);
    }
}

void gf_shortcuts_install(gpointer widget, const char *prefix)
{
    install(widget, prefix, FALSE);
}

void gf_shortcuts_install_for_presenting(GtkWindow *window)
{
    install(window, "", TRUE);
}

char **gf_shortcut_list_keys(const GfShortcut *shortcut)
{
    char **keys = g_strsplit(keys_of(shortcut), " ", -1);
    for (char **key = keys; *key; key++) {
        g_autofree char *accelerator = *key;
        guint value = 0;
        GdkModifierType modifiers = 0;
        gtk_accelerator_parse(accelerator, &value, &modifiers);
        *key = gtk_accelerator_get_label(value, modifiers);
    }
    return keys;
}

char *gf_shortcut_describe(const char *action, gboolean is_presenting)
{
    for (gsize i = 0; i < gf_shortcut_count; i++) {
        if (g_strcmp0(gf_shortcuts[i].action, action) != 0 ||
            gf_shortcuts[i].is_for_presenting != is_presenting)
            continue;
        g_auto(GStrv) keys = gf_shortcut_list_keys(&gf_shortcuts[i]);
        return g_strdup(keys[0]);
    }
    return NULL;
}
