#include "ui/rules/code-view.h"

#define ERROR_TAG "error"

#if GF_HAS_SOURCE_VIEW

#include "ui/widgets/canvas.h"

#include <gtksourceview/gtksource.h>

static void apply_theme(gpointer view)
{
    const char *name =
        gtk_widget_get_root(view) && gf_theme_for(view) == &gf_dark_theme ? "Adwaita-dark" : "Adwaita";
    gtk_source_buffer_set_style_scheme(
        GTK_SOURCE_BUFFER(gtk_text_view_get_buffer(view)),
        gtk_source_style_scheme_manager_get_scheme(gtk_source_style_scheme_manager_get_default(), name));
    g_object_unref(view);
}

/* The window has its new colours only after the change has gone round. */
static void follow_theme(gpointer view)
{
    g_idle_add_once(apply_theme, g_object_ref(view));
}

static GtkTextView *view_new(void)
{
    gtk_source_init();
    g_autoptr(GtkSourceBuffer) buffer = gtk_source_buffer_new(NULL);
    gtk_source_buffer_set_language(
        buffer, gtk_source_language_manager_get_language(gtk_source_language_manager_get_default(), "lua"));
    GtkTextView *view =
        g_object_new(GTK_SOURCE_TYPE_VIEW, "buffer", buffer, "show-line-numbers", TRUE, "auto-indent", TRUE,
                     "tab-width", 2, "insert-spaces-instead-of-tabs", TRUE, NULL);
    g_signal_connect(view, "map", G_CALLBACK(follow_theme), NULL);
    g_signal_connect_object(gtk_settings_get_default(), "notify::gtk-application-prefer-dark-theme",
                            G_CALLBACK(follow_theme), view, G_CONNECT_SWAPPED);
    return view;
}

#else

static GtkTextView *view_new(void)
{
    return GTK_TEXT_VIEW(gtk_text_view_new());
}

#endif

GtkTextView *gf_code_view_new(void)
{
    GtkTextView *view = view_new();
    g_object_set(view, "monospace", TRUE, "left-margin", 6, "top-margin", 4, NULL);
    /* Unless their sizes are whole pixels, GTK cuts the tops off some letters. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
    gtk_widget_set_font_options(GTK_WIDGET(view), options);
    cairo_font_options_destroy(options);
    gtk_text_buffer_create_tag(gtk_text_view_get_buffer(view), ERROR_TAG, "paragraph-background",
                               "rgba(217, 72, 47, 0.28)", "underline", PANGO_UNDERLINE_ERROR, NULL);
    return view;
}

/* Lua counts a line past the last for an error at the end of the file. */
static GtkTextIter start_of_line(GtkTextBuffer *buffer, guint line)
{
    GtkTextIter at;
    gtk_text_buffer_get_iter_at_line(buffer, &at, (int)MIN(line - 1, G_MAXINT));
    if (gtk_text_iter_is_end(&at))
        gtk_text_iter_backward_char(&at);
    gtk_text_iter_set_line_offset(&at, 0);
    return at;
}

void gf_code_view_mark_error(GtkTextView *view, guint line)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(view);
    GtkTextIter from;
    GtkTextIter to;
    gtk_text_buffer_get_bounds(buffer, &from, &to);
    gtk_text_buffer_remove_tag_by_name(buffer, ERROR_TAG, &from, &to);
    if (line == 0)
        return;
    from = to = start_of_line(buffer, line);
    gtk_text_iter_forward_line(&to);
    gtk_text_buffer_apply_tag_by_name(buffer, ERROR_TAG, &from, &to);
}

void gf_code_view_reveal(GtkTextView *view, guint line)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(view);
    GtkTextIter at = start_of_line(buffer, line);
    GtkTextMark *mark = gtk_text_buffer_create_mark(buffer, NULL, &at, TRUE);
    gtk_text_view_scroll_to_mark(view, mark, 0.2, FALSE, 0, 0);
    gtk_text_buffer_delete_mark(buffer, mark);
}

void gf_code_view_go_to(GtkTextView *view, guint line)
{
    GtkTextIter at = start_of_line(gtk_text_view_get_buffer(view), line);
    gtk_text_buffer_place_cursor(gtk_text_view_get_buffer(view), &at);
    gf_code_view_reveal(view, line);
}
