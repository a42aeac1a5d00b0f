#include "ui/window/shortcuts-dialog.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

static GtkWidget *describe_row(gsize index)
{
    /* The arrows come in pairs; of other keys, the first is enough to learn. */
    g_autofree char *keys = g_strndup(
        gf_shortcuts[index].keys, strcspn(gf_shortcuts[index].keys, gf_shortcuts[index].action ? " " : ""));
    GtkWidget *row = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 12, NULL);
    gtk_widget_set_hexpand(gf_append(row, gf_wrapping_label_new(_(gf_shortcuts[index].title), NULL, 24)),
                           TRUE);
    gtk_widget_set_valign(gf_append(row, gtk_shortcut_label_new(keys)), GTK_ALIGN_CENTER);
    return row;
}

/* GtkShortcutsWindow is taller than a small screen, and in GTK 4.8 its page buttons raise warnings. */
void gf_shortcuts_dialog_show(GtkWidget *parent)
{
    GtkWidget *columns = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 36, "shortcuts");
    GtkWidget *column = NULL;
    for (gsize i = 0, rows = 0; i < gf_shortcut_count; i++, rows++) {
        if (!gf_shortcuts[i].keys && (!column || rows > gf_shortcut_count / 2)) {
            column = gf_append(columns, gf_box_new(GTK_ORIENTATION_VERTICAL, 4, NULL));
            rows = 0;
        }
        gf_append(column,
                  gf_shortcuts[i].keys ? describe_row(i) : gf_label_new(_(gf_shortcuts[i].title), "section"));
    }
    gf_show_scrolling_dialog(parent, _("Keyboard Shortcuts"), columns);
}
