#include "ui/design/table-dialog.h"

#include "core/base/error.h"
#include "core/base/number-text.h"
#include "core/io/reading/number.h"
#include "ui/model/job.h"
#include "ui/render/scenes/design-scene.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

/* The drop-downs, in the order of `--columns`. That of ALIVE has "Every row" before the columns. */
enum {
    X,
    Y,
    ALIVE,
    PICK_COUNT,
};

struct _GfTableDialog {
    GtkDialog parent;
    char *name;
    GfImport first; /* as it was read without the user's help */
    GfPattern *pattern;
    GfJob *job;
    GfCanvas *preview;
    GtkWidget *scroller, *rows, *x, *y, *alive, *notes;
};

G_DEFINE_FINAL_TYPE(GfTableDialog, gf_table_dialog, GTK_TYPE_DIALOG)

static void dispose(GObject *object)
{
    g_clear_pointer(&GF_TABLE_DIALOG(object)->job, gf_job_drop);
    G_OBJECT_CLASS(gf_table_dialog_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    GfTableDialog *self = GF_TABLE_DIALOG(object);
    g_free(self->name);
    gf_import_clear(&self->first);
    gf_pattern_replace(&self->pattern, NULL);
    G_OBJECT_CLASS(gf_table_dialog_parent_class)->finalize(object);
}

static void paint(gpointer owner, const GfPainter *painter)
{
    gf_design_scene_draw(&(GfDesignScene){GF_TABLE_DIALOG(owner)->pattern, GF_GLYPH_PLACED}, painter);
}

static void display_result(GfTableDialog *self, const GfImport *import, const GError *problem)
{
    gf_pattern_replace(&self->pattern, problem ? gf_pattern_new(NULL, 0) : gf_pattern_ref(import->pattern));
    guint count = gf_pattern_count(self->pattern);
    g_autofree char *robots =
        g_strdup_printf(ngettext("These columns give %s robot.", "These columns give %s robots.", count),
                        gf_count_text(count).text);
    g_autofree char *notes = gf_notes_as_line(import->notes->str);
    g_autofree char *text = g_strconcat(robots, " ", notes, NULL);
    gtk_label_set_text(GTK_LABEL(self->notes), problem ? problem->message : text);
    gf_set_css_class(self->notes, "bad", problem != NULL);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, problem == NULL);
    gf_canvas_frame(self->preview, gf_bounds_of(gf_pattern_box(self->pattern)));
}

typedef struct {
    char *name;
    GBytes *bytes;
    char *columns[PICK_COUNT + 1];
    GfImport result;
    GError *error;
} Rereading;

static void clear_rereading(gpointer data)
{
    Rereading *rereading = data;
    g_free(rereading->name);
    g_bytes_unref(rereading->bytes);
    for (int i = 0; i < PICK_COUNT; i++)
        g_free(rereading->columns[i]);
    gf_import_clear(&rereading->result);
    g_clear_error(&rereading->error);
}

static void reread(gpointer data, GfMonitor *monitor)
{
    Rereading *rereading = data;
    rereading->result.columns = (const char *const *)rereading->columns;
    gf_import_bytes(&rereading->result, rereading->bytes, rereading->name, monitor, &rereading->error);
}

static void on_reread(gpointer owner, gpointer data)
{
    GfTableDialog *self = owner;
    const Rereading *rereading = data;
    display_result(self, &rereading->result, rereading->error);
}

static void on_slow(gpointer owner, GfMonitor *monitor)
{
    gf_label_update(GF_TABLE_DIALOG(owner)->notes, _("Reading the table…"));
}

static void list_picks(GfTableDialog *self, int picks[PICK_COUNT])
{
    picks[X] = (int)gtk_drop_down_get_selected(GTK_DROP_DOWN(self->x));
    picks[Y] = (int)gtk_drop_down_get_selected(GTK_DROP_DOWN(self->y));
    picks[ALIVE] = (int)gtk_drop_down_get_selected(GTK_DROP_DOWN(self->alive)) - 1;
}

static void mark_picked_columns(GfTableDialog *self)
{
    int picks[PICK_COUNT];
    list_picks(self, picks);
    for (GtkWidget *cell = gtk_widget_get_first_child(self->rows); cell;
         cell = gtk_widget_get_next_sibling(cell)) {
        int column = 0;
        gtk_grid_query_child(GTK_GRID(self->rows), cell, &column, NULL, NULL, NULL);
        gf_set_css_class(cell, "picked", column == picks[X] || column == picks[Y] || column == picks[ALIVE]);
    }
}

static void on_picked(GfTableDialog *self)
{
    static const GfJobKind kind = {reread, on_reread, on_slow, clear_rereading};
    if (!self->name)
        return;
    int picks[PICK_COUNT];
    list_picks(self, picks);
    Rereading rereading = {g_strdup(self->name), g_bytes_ref(self->first.bytes)};
    for (int i = 0; i < PICK_COUNT && picks[i] >= 0; i++)
        rereading.columns[i] = g_strdup_printf("%d", picks[i] + 1);
    mark_picked_columns(self);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, FALSE);
    gf_job_start(&self->job, &kind, self, &rereading, sizeof rereading);
}

static void gf_table_dialog_class_init(GfTableDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/table-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfTableDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, GfTableDialog, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfTableDialog, rows);
    gtk_widget_class_bind_template_child(widget_class, GfTableDialog, x);
    gtk_widget_class_bind_template_child(widget_class, GfTableDialog, y);
    gtk_widget_class_bind_template_child(widget_class, GfTableDialog, alive);
    gtk_widget_class_bind_template_child(widget_class, GfTableDialog, notes);
    gtk_widget_class_bind_template_callback(widget_class, on_picked);
}

static void gf_table_dialog_init(GfTableDialog *self)
{
    gf_init_template(self);
    self->pattern = gf_pattern_new(NULL, 0);
    gf_canvas_set_painter(self->preview, paint, self, 28);
    gf_canvas_set_primary_button_pans(self->preview, TRUE);
    gf_accessible_name_parts(self->scroller, _("The table’s first rows"));
}

static void add_cell(GfTableDialog *self, const char *text, guint column, guint row)
{
    GtkWidget *cell = gf_label_new(text, "table-cell");
    g_object_set(cell, "xalign", 1.0, "hexpand", TRUE, NULL);
    gf_set_css_class(cell, "name", row == 0);
    gtk_grid_attach(GTK_GRID(self->rows), cell, (int)column, (int)row, 1, 1);
}

/* Returns the names that the columns go by. */
static GStrv display_rows(GfTableDialog *self, const GfTablePreview *table)
{
    GStrv titles = g_new0(char *, table->names->len + 1);
    for (guint column = 0; column < table->names->len; column++) {
        const char *name = table->names->pdata[column];
        titles[column] = *name ? g_strdup(name) : g_strdup_printf(_("Column %u"), column + 1);
        add_cell(self, titles[column], column, 0);
        for (guint row = 0; row < table->rows->len; row++) {
            GStrv cells = table->rows->pdata[row];
            add_cell(self, column < g_strv_length(cells) ? cells[column] : "", column, row + 1);
        }
    }
    return titles;
}

static void offer_columns(GtkWidget *drop_down, const char *name, const char *first, GStrv titles,
                          int selected)
{
    g_autoptr(GtkStringList) list = gtk_string_list_new((const char *[]){first, NULL});
    for (char **title = titles; *title; title++)
        /* Translators: this follows "Robots in". %s is the name of a column. */
        gtk_string_list_take(list,
                             first ? g_strdup_printf(_("Rows marked in “%s”"), *title) : g_strdup(*title));
    gtk_drop_down_set_model(GTK_DROP_DOWN(drop_down), G_LIST_MODEL(list));
    gtk_drop_down_set_selected(GTK_DROP_DOWN(drop_down), (guint)selected);
    gf_accessible_name(drop_down, name);
    gf_accessible_name_parts(drop_down, name);
}

/* The next column with a number in the first row, or else just the next. */
static int find_numbers(const GfTablePreview *table, int after)
{
    GStrv cells = table->rows->len > 0 ? table->rows->pdata[0] : (char *[]){NULL};
    for (int column = after + 1; column < (int)g_strv_length(cells); column++)
        if (gf_is_number(cells[column], NULL))
            return column;
    return after + 1;
}

GfTableDialog *gf_table_dialog_new(gpointer parent_widget, const char *name, GfImport *import)
{
    GfTableDialog *self = gf_dialog_new(GF_TYPE_TABLE_DIALOG, parent_widget);
    self->first = *import;
    *import = (GfImport){0};
    const GfTablePreview *table = &self->first.table;
    g_auto(GStrv) titles = display_rows(self, table);
    int x = table->x >= 0 ? table->x : find_numbers(table, -1);
    offer_columns(self->x, _("Column for x"), NULL, titles, x);
    offer_columns(self->y, _("Column for y"), NULL, titles,
                  table->x >= 0 ? table->y : find_numbers(table, x));
    offer_columns(self->alive, _("Column that marks the robots"), _("Every row"), titles, table->alive + 1);
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    gtk_window_set_focus(GTK_WINDOW(self),
                         gtk_dialog_get_widget_for_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT));
    self->name = g_filename_display_basename(name);
    mark_picked_columns(self);
    /* Where nothing could be read, the columns that are offered first are tried at once. */
    if (!self->first.pattern)
        on_picked(self);
    else
        display_result(self, &self->first, NULL);
    return self;
}

GfPattern *gf_table_dialog_pattern(GfTableDialog *self)
{
    return self->pattern;
}
