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
