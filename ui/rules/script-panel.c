#include "ui/rules/script-panel.h"

#include "core/scenario/refusal.h"
#include "ui/model/installed.h"
#include "ui/rules/code-view.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

struct _GfScriptPanel {
    GtkBox parent;
    GfDocument *document;
    GtkWidget *name, *scroller, *line;
    GtkTextView *view;
    char *path;       /* of the text on show, or NULL */
    char *base;       /* the checksum of that file as it was last shown; NULL if it could not be */
    char *unreadable; /* then, why */
    gboolean had_draft, is_stale, is_showing;
    guint taking;   /* the source that will put an edit into the document */
    GfFault *fault; /* that is marked */
};

G_DEFINE_FINAL_TYPE(GfScriptPanel, gf_script_panel, GTK_TYPE_BOX)

static char *text_of(GfScriptPanel *self)
{
    char *text = NULL;
    g_object_get(gtk_text_view_get_buffer(self->view), "text", &text, NULL);
    return text;
}

/* Within one file the change can be undone, and the cursor keeps its line. */
static void show_text(GfScriptPanel *self, const char *text, gboolean is_same_file)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->view);
    g_autofree char *shown = text_of(self);
    GtkTextIter from;
    GtkTextIter to;
    if (is_same_file && g_str_equal(shown, text))
        return;
    gtk_text_buffer_get_iter_at_mark(buffer, &from, gtk_text_buffer_get_insert(buffer));
    guint line = is_same_file ? (guint)gtk_text_iter_get_line(&from) + 1 : 1;
    self->is_showing = TRUE;
    (is_same_file ? gtk_text_buffer_begin_user_action : gtk_text_buffer_begin_irreversible_action)(buffer);
    gtk_text_buffer_get_bounds(buffer, &from, &to);
    gtk_text_buffer_delete(buffer, &from, &to);
    gtk_text_buffer_insert(buffer, &from, text, -1);
    (is_same_file ? gtk_text_buffer_end_user_action : gtk_text_buffer_end_irreversible_action)(buffer);
    self->is_showing = FALSE;
    gf_code_view_go_to(self->view, line);
    gf_code_view_mark_error(self->view, self->fault ? self->fault->line : 0);
}

static void show_file(GfScriptPanel *self, gboolean is_same_file)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = self->path ? gf_script_text_read(self->path, &error) : NULL;
    g_free(self->base);
    g_free(self->unreadable);
    self->base = text ? gf_script_text_checksum(text) : NULL;
    self->unreadable = error ? g_strdup(error->message) : NULL;
    show_text(self, text ? text : "", is_same_file);
}

static char *describe(GfScriptPanel *self, const GfScriptDraft *draft, gboolean *is_bad)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    g_autofree char *refusal = NULL;
    *is_bad = draft ? self->is_stale : self->unreadable || self->fault;
    if (draft && self->is_stale)
        return g_strdup(_("Another program has changed the file. Both texts are kept until you save."));
    if (draft && g_strcmp0(draft->path, scenario->algorithm->script.path) != 0)
        return g_strdup(_("This script is no longer the algorithm. Save or discard its changes."));
    if (draft)
        return g_strdup(_("Not saved yet. The run follows each save."));
    if (self->unreadable)
        return g_strdup(self->unreadable);
    if (self->fault)
        return gf_fault_describe(self->fault, FALSE);
    if (gf_scenario_find_refusal(scenario, &refusal) != GF_REFUSAL_NONE)
        return g_strdup_printf(_("Cannot run: %s."), refusal);
    return g_strdup(gf_script_is_shipped(self->path)
                        ? _("This is an example. Your changes are saved as a copy.")
                        : _("Saved. The run follows each save."));
}

static void display_state(GfScriptPanel *self)
{
    const GfScriptDraft *draft = gf_document_draft(self->document);
    gboolean is_bad = FALSE;
    if (!self->path)
        return;
    g_autofree char *name = g_filename_display_basename(self->path);
    g_autofree char *title = g_strconcat(draft ? "• " : "", name, NULL);
    g_autofree char *line = describe(self, draft, &is_bad);
    gf_label_update(self->name, title);
    gf_label_update(self->line, line);
    gf_set_css_class(self->line, "bad", is_bad);
    gtk_text_view_set_editable(self->view, draft || self->base);
}

static void on_document_changed(GfScriptPanel *self)
{
    const GfScriptDraft *draft = gf_document_draft(self->document);
    const char *path = draft ? draft->path : gf_document_scenario(self->document)->algorithm->script.path;
    gboolean is_same_file = g_strcmp0(path, self->path) == 0;
    if (!is_same_file) {
        g_free(self->path);
        self->path = g_strdup(path);
    }
    if (draft)
        show_text(self, draft->text, is_same_file);
    else if (self->had_draft || !is_same_file)
        show_file(self, is_same_file);
    if (!draft || !self->had_draft)
        self->is_stale = draft && gf_script_draft_is_stale(draft);
    self->had_draft = draft != NULL;
    display_state(self);
}

static void on_document_replaced(GfScriptPanel *self)
{
    g_clear_pointer(&self->path, g_free);
}

static void on_file_read(GfScriptPanel *self)
{
    const GfScriptDraft *draft = gf_document_draft(self->document);
    self->is_stale = draft && gf_script_draft_is_stale(draft);
    if (!draft)
        show_file(self, TRUE);
    display_state(self);
}

static void on_trouble_changed(GfScriptPanel *self, GfScriptWatcher *watcher)
{
    const char *path = gf_document_scenario(self->document)->algorithm->script.path;
    GfFault *fault =
        path && g_strcmp0(path, self->path) == 0 ? (GfFault *)gf_script_watcher_trouble(watcher).fault : NULL;
    if (fault == self->fault)
        return;
    g_clear_pointer(&self->fault, gf_fault_unref);
    self->fault = fault ? gf_fault_ref(fault) : NULL;
    gf_code_view_mark_error(self->view, fault ? fault->line : 0);
    /* A run can fail late, when the user is typing again. */
    if (fault && fault->line > 0 && !gf_document_draft(self->document))
        gf_code_view_reveal(self->view, fault->line);
    display_state(self);
}

static gboolean take_text(gpointer panel)
{
    GfScriptPanel *self = panel;
    self->taking = 0;
    const GfScriptDraft *old = gf_document_draft(self->document);
    g_autofree char *text = text_of(self);
    g_autofree char *checksum = gf_script_text_checksum(text);
    GfScriptDraft draft = {self->path, text, old ? old->base : self->base};
    if (draft.path && draft.base)
        gf_document_set_draft(self->document, g_str_equal(checksum, draft.base) ? NULL : &draft);
    return G_SOURCE_REMOVE;
}

/* Not at once: the buffer may be in the middle of an undo, and a draft that ends changes the buffer. */
static void on_edited(GfScriptPanel *self)
{
    if (!self->is_showing && self->taking == 0)
        self->taking = g_idle_add_full(G_PRIORITY_HIGH, take_text, self, NULL);
}

void gf_script_panel_begin_editing(GfScriptPanel *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
    if (self->fault && self->fault->line > 0 && !gf_document_draft(self->document))
        gf_code_view_go_to(self->view, self->fault->line);
}

static void dispose(GObject *object)
{
    GfScriptPanel *self = GF_SCRIPT_PANEL(object);
    g_clear_handle_id(&self->taking, g_source_remove);
    g_clear_pointer(&self->path, g_free);
    g_clear_pointer(&self->base, g_free);
    g_clear_pointer(&self->unreadable, g_free);
    g_clear_pointer(&self->fault, gf_fault_unref);
    G_OBJECT_CLASS(gf_script_panel_parent_class)->dispose(object);
}

static void gf_script_panel_class_init(GfScriptPanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("rules/script-panel"));
    gtk_widget_class_bind_template_child(widget_class, GfScriptPanel, name);
    gtk_widget_class_bind_template_child(widget_class, GfScriptPanel, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfScriptPanel, line);
}

static void gf_script_panel_init(GfScriptPanel *self)
{
    gf_init_template(self);
    self->view = gf_code_view_new();
    gtk_scrolled_window_set_child(GTK_SCROLLED_WINDOW(self->scroller), GTK_WIDGET(self->view));
    /* GTK 4.8 may lay the text out while drawing it. Scroll bars that were drawn later would flicker and
     * warn. */
    gtk_widget_insert_before(GTK_WIDGET(self->view), self->scroller, NULL);
    gf_accessible_name_parts(self->scroller, _("Script"));
    gf_accessible_name(self->view, _("Script text"));
    g_signal_connect_object(gtk_text_view_get_buffer(self->view), "changed", G_CALLBACK(on_edited), self,
                            G_CONNECT_SWAPPED);
    gf_shortcuts_install(self, "script.");
}

GfScriptPanel *gf_script_panel_new(GfDocument *document, GfScriptWatcher *watcher)
{
    GfScriptPanel *self = g_object_new(GF_TYPE_SCRIPT_PANEL, NULL);
    self->document = document;
    g_signal_connect_object(document, "replaced", G_CALLBACK(on_document_replaced), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(watcher, "read", G_CALLBACK(on_file_read), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(watcher, "changed", G_CALLBACK(on_trouble_changed), self, G_CONNECT_SWAPPED);
    on_document_changed(self);
    on_trouble_changed(self, watcher);
    return self;
}
