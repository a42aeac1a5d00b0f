#include "core/base/error.h"

G_DEFINE_QUARK(gf_error, gf_error)

gboolean gf_fail(GError **error, GfError code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(GF_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean gf_fail_at(GError **error, GfError code, GfLocation location, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(GF_ERROR, (int)code, format, arguments));
    va_end(arguments);
    return gf_blame(location, error);
}

gboolean gf_blame(GfLocation location, GError **error)
{
    g_prefix_error(error, "%u:%u: ", location.line, location.column);
    return FALSE;
}

enum {
    LONGEST_NOTES = 1000,
};

void gf_note(GString *notes, const char *format, ...)
{
    if (!notes || notes->len > LONGEST_NOTES)
        return;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!strstr(notes->str, sentence))
        g_string_append_printf(notes, "%s\n", sentence);
}

char *gf_notes_as_line(const char *notes)
{
    return g_strchomp(g_strdelimit(g_strdup(notes), "\n", ' '));
}

GfFault *gf_fault_new(const char *file, guint line, const char *cause, const char *source)
{
    const char *quote = source && line > 0 ? source : "";
    for (guint i = 1; i < line && *quote; i++)
        quote += strcspn(quote, "\n") + (strchr(quote, '\n') != NULL);
    GfFault fault = {g_strdup(file), line, g_utf8_make_valid(cause, -1),
                     g_utf8_make_valid(quote, (gssize)strcspn(quote, "\n"))};
    return g_atomic_rc_box_dup(sizeof fault, &fault);
}

GfFault *gf_fault_ref(GfFault *fault)
{
    return g_atomic_rc_box_acquire(fault);
}

static void clear_fault(gpointer data)
{
    GfFault *fault = data;
    g_free(fault->file);
    g_free(fault->cause);
    g_free(fault->quote);
}

void gf_fault_unref(GfFault *fault)
{
    g_atomic_rc_box_release_full(fault, clear_fault);
}

char *gf_fault_describe(const GfFault *fault, gboolean with_folders)
{
    if (!fault->file)
        return g_strdup(fault->cause);
    const char *slash = with_folders ? NULL : strrchr(fault->file, '/');
    const char *file = slash ? slash + 1 : fault->file;
    return fault->line > 0 ? g_strdup_printf("%s:%u: %s", file, fault->line, fault->cause)
                           : g_strdup_printf("%s: %s", file, fault->cause);
}
