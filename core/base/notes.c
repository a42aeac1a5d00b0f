#include "core/base/notes.h"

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
