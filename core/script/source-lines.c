#include "core/script/source-lines.h"

/* The end of what begins with "[[" or "[=[", or NULL if this is no such bracket. */
static const char *skip_long_bracket(const char *at)
{
    gsize level = *at == '[' ? strspn(at + 1, "=") : 0;
    if (*at != '[' || at[1 + level] != '[')
        return NULL;
    for (at += level + 2; *at; at++)
        if (*at == ']' && strspn(at + 1, "=") == level && at[1 + level] == ']')
            return at + level + 2;
    return at;
}

/* The end of the word, string, comment or single character at `at`. */
static const char *skip_token(const char *at)
{
    gboolean is_comment = at[0] == '-' && at[1] == '-';
    const char *end = skip_long_bracket(is_comment ? at + 2 : at);
    if (end || is_comment)
        return end ? end : at + strcspn(at, "\n");
    if (*at != '"' && *at != '\'')
        return at + MAX(strspn(at, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_"), 1);
    for (end = at + 1; *end && *end != *at; end++)
        end += end[0] == '\\' && end[1];
    return *end ? end + 1 : end;
}

static gboolean is_text(const char *at, const char *end, const char *text)
{
    return (gsize)(end - at) == strlen(text) && strncmp(at, text, strlen(text)) == 0;
}

static gboolean sets_key(const char *at, const char *end, const char *key)
{
    const char *next = end + strspn(end, " \t");
    return is_text(at, end, key) && next[0] == '=' && next[1] != '=';
}

static int line_at(const char *source, const char *place)
{
    int line = 1;
    for (; place && source < place; source++)
        line += *source == '\n';
    return place ? line : 0;
}

int gf_source_line_of_key(const char *source, const char *key)
{
    for (const char *at = source; *at; at = skip_token(at))
        if (sets_key(at, skip_token(at), key))
            return line_at(source, at);
    return 0;
}

int gf_source_line_of_text(const char *source, const char *key, const char *text)
{
    const char *first = NULL;
    gboolean is_after_key = FALSE;
    for (const char *at = source; *at; at = skip_token(at)) {
        const char *end = skip_token(at);
        is_after_key = sets_key(at, end, key) || (is_after_key && !strchr(",}\n", *at));
        if (!strchr("\"'", *at) || !is_text(at + 1, end - 1, text))
            continue;
        if (is_after_key)
            return line_at(source, at);
        first = first ? first : at;
    }
    return line_at(source, first);
}
