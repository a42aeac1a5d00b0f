#include "core/io/reading/bracket-tree.h"

#include <glib/gi18n-lib.h>

enum {
    DEEPEST = 32,
    MOST_VALUES = 4000000,
};

static const char OPENING[] = "[({";
static const char CLOSING[] = "])}";

typedef struct {
    GfBracketTree *tree;
    const char *at, *line_start;
    guint line;
    GfLocation location; /* of the present token */
    guint depth;
    struct {
        guint index;
        char closing;
    } open[DEEPEST + 1];
    const char *key;
    gboolean follows_comma, begins_row;
} Parser;

static GfValue *value_at(const Parser *parser, guint index)
{
    return &g_array_index(parser->tree->values, GfValue, index);
}

static gboolean add(Parser *parser, const char *text, gboolean is_quoted, GError **error)
{
    if (parser->tree->values->len > MOST_VALUES)
        return gf_fail(error, GF_ERROR_LIMIT, _("the file has more than the limit of 4 million values"));
    value_at(parser, parser->open[parser->depth].index)->count++;
    GfValue value = {text, parser->key, parser->location, 1, 0, is_quoted != 0, parser->begins_row != 0};
    g_array_append_val(parser->tree->values, value);
    parser->key = NULL;
    parser->follows_comma = parser->begins_row = FALSE;
    return TRUE;
}

static gboolean open_list(Parser *parser, GError **error)
{
    if (parser->depth == DEEPEST)
        return gf_fail(error, GF_ERROR_LIMIT, _("brackets are nested deeper than the limit of 32 levels"));
    if (!add(parser, NULL, FALSE, error))
        return FALSE;
    parser->depth++;
    parser->open[parser->depth].index = parser->tree->values->len - 1;
    parser->open[parser->depth].closing = CLOSING[strchr(OPENING, *parser->at++) - OPENING];
    return TRUE;
}

static gboolean close_list(Parser *parser, GError **error)
{
    if (parser->open[parser->depth].closing != *parser->at || parser->key)
        return gf_fail(error, GF_ERROR_INVALID, _("“%c” does not belong here"), *parser->at);
    guint index = parser->open[parser->depth--].index;
    value_at(parser, index)->size = parser->tree->values->len - index;
    parser->at++;
    parser->follows_comma = FALSE;
    return TRUE;
}

/* The length of what makes the word before it a key, or 0. */
static gsize assignment_at(const char *at)
{
    gsize spaces = strspn(at, " \t");
    if (g_str_has_prefix(at + spaces, "<-") || g_str_has_prefix(at + spaces, ":=") ||
        g_str_has_prefix(at + spaces, "=>"))
        return spaces + 2;
    return at[spaces] == ':' || at[spaces] == '=' ? spaces + 1 : 0;
}

static gboolean read_word(Parser *parser, GError **error)
{
    gboolean is_quoted = *parser->at == '"' || *parser->at == '\'';
    const char *start = parser->at + is_quoted;
    const char *end = start;
    if (is_quoted) {
        while (*end && *end != '\n' && *end != *parser->at)
            end += end[0] == '\\' && end[1] && end[1] != '\n' ? 2 : 1;
        if (*end != *parser->at)
            return gf_fail(error, GF_ERROR_INVALID, _("this quote is never closed; is the file cut short?"));
    } else {
        end += strcspn(start, " \t\n,;:=<[](){}\"");
        if (end == start)
            return gf_fail(error, GF_ERROR_INVALID, _("“%c” does not belong here"), *start);
    }
    parser->at = end + is_quoted;
    /* The name in Point(1, 2) or np.array([…]) adds nothing, and nor does "return" or "const". */
    gboolean is_name = !is_quoted && (g_ascii_isalpha(*start) || *start == '_');
    gsize assignment = assignment_at(parser->at);
    if (is_name && !assignment && ((*end && strchr(OPENING, *end)) || parser->depth == 0))
        return TRUE;
    const char *word = g_string_chunk_insert_len(parser->tree->strings, start, end - start);
    if (!assignment)
        return add(parser, word, is_quoted, error);
    parser->key = word;
    parser->at += assignment;
    return TRUE;
}

static gboolean is_comment(const char *at)
{
    return *at == '#' || *at == '%' || (at[0] == '/' && at[1] == '/') || (at[0] == '-' && at[1] == '-');
}

static gboolean read_token(Parser *parser, GError **error)
{
    char letter = *parser->at;
    parser->location = (GfLocation){parser->line, (guint)(parser->at - parser->line_start) + 1};
    if (strchr(OPENING, letter))
        return open_list(parser, error);
    if (strchr(CLOSING, letter))
        return close_list(parser, error);
    if (is_comment(parser->at)) {
        parser->at += strcspn(parser->at, "\n");
        return TRUE;
    }
    if (!strchr(" \t\n,;", letter))
        return read_word(parser, error);
    /* In [1,,2] a value is missing. */
    if (letter == ',' && parser->follows_comma && parser->depth > 0)
        return gf_fail(error, GF_ERROR_INVALID, _("“%c” does not belong here"), letter);
    parser->follows_comma |= letter == ',';
    parser->begins_row |= letter == ';' || (letter == '\n' && !parser->follows_comma);
    parser->at++;
    if (letter == '\n') {
        parser->line++;
        parser->line_start = parser->at;
    }
    return TRUE;
}

gboolean gf_bracket_tree_parse(GfBracketTree *tree, const char *text, GfLocation *location, GError **error)
{
    *tree = (GfBracketTree){g_array_new(FALSE, FALSE, sizeof(GfValue)), g_string_chunk_new(1 << 16)};
    g_array_append_vals(tree->values, &(GfValue){.location = {1, 1}}, 1);
    Parser parser = {tree, text, text, 1};
    gboolean is_read = TRUE;
    while (is_read && *parser.at)
        is_read = read_token(&parser, error);
    value_at(&parser, 0)->size = tree->values->len;
    *location = parser.location;
    if (!is_read || parser.depth == 0)
        return is_read;
    *location = value_at(&parser, parser.open[parser.depth].index)->location;
    return gf_fail(error, GF_ERROR_INVALID, _("this bracket is never closed; is the file cut short?"));
}

void gf_bracket_tree_clear(GfBracketTree *tree)
{
    g_clear_pointer(&tree->values, g_array_unref);
    g_clear_pointer(&tree->strings, g_string_chunk_free);
}
