#include "core/io/scenario/yaml-source.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

const char *gf_yaml_next_line(const char *at)
{
    at += strcspn(at, "\n");
    return *at ? at + 1 : at;
}

const char *gf_yaml_find_line(GfYamlSource *source, guint line)
{
    if (source->line == 0 || source->line > line)
        *source = (GfYamlSource){source->text, source->notes, source->text, 1};
    for (; source->line < line && *source->at; source->line++)
        source->at = gf_yaml_next_line(source->at);
    return source->at;
}

static gboolean is_fence(const char *line)
{
    return g_str_has_prefix(line, "```") || g_str_has_prefix(line, "~~~");
}

static gboolean has_scenario_key(const char *from, const char *to)
{
    g_autofree char *words = g_strndup(from, (gsize)(to - from));
    return g_regex_match_simple(
        "^(version|title|description|algorithm|scheduler?|initial|target\\w*|spare|then) *:", words,
        G_REGEX_MULTILINE | G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

char *gf_yaml_remove_fence(const char *text, GString *notes)
{
    const char *fences[2] = {NULL, text + strlen(text)};
    guint count = 0;
    for (const char *line = text; *line; line = gf_yaml_next_line(line))
        if (is_fence(line) && count++ < 2)
            fences[count - 1] = line;
    if (count == 0)
        return NULL;
    /* Words round the block are left out, but never what could be part of the scenario. */
    gboolean stands_alone =
        count <= 2 && !has_scenario_key(text, fences[0]) && !has_scenario_key(fences[1], text + strlen(text));
    GString *bare = g_string_new(NULL);
    for (const char *line = text; *line; line = gf_yaml_next_line(line)) {
        gboolean is_outside = stands_alone && (line < fences[0] || line > fences[1]);
        if (is_outside && line[strspn(line, " \t")] != '\n')
            gf_note(notes, _("The words outside the block of code are left out."));
        if (!is_outside && !is_fence(line))
            g_string_append_len(bare, line, (gssize)strcspn(line, "\n"));
        g_string_append_c(bare, '\n');
    }
    return g_string_free(bare, FALSE);
}

/* libyaml's own words for these two do not say what is wrong. */
const char *gf_yaml_invisible_cause(GfYamlSource *source, guint line)
{
    const char *text = gf_yaml_find_line(source, line);
    if (text[strspn(text, " ")] == '\t')
        return _("this line is indented with a tab, and YAML takes only spaces");
    return g_strstr_len(text, (gssize)strcspn(text, "\n"), "\u00a0")
               ? _("this line has a no-break space in it")
               : NULL;
}

/* For a line that gives a title or a description, all that follows the key. Otherwise NULL. Free it. */
static char *find_words(GfYamlSource *source, guint number)
{
    static const char *const keys[] = {"title", "description", "target-title", NULL};
    const char *line = gf_yaml_find_line(source, number);
    line += strspn(line, " -");
    gsize length = strcspn(line, ":\n");
    g_autofree char *key = g_strchomp(g_strndup(line, length));
    if (line[length] != ':' || gf_names_find(keys, key, "", NULL) < 0)
        return NULL;
    return g_strstrip(g_strndup(line + length + 1, strcspn(line + length + 1, "\n")));
}

/* In single quotes nothing has a meaning but the quote itself. */
static char *quote(const char *words)
{
    gsize length = strlen(words);
    gboolean is_quoted = length >= 2 && strchr("\"'", *words) && words[length - 1] == *words;
    g_autofree char *bare = is_quoted ? g_strndup(words + 1, length - 2) : g_strdup(words);
    g_autofree char *shown = gf_printable(bare);
    g_autoptr(GString) doubled = g_string_new(shown);
    g_string_replace(doubled, "'", "''", 0);
    return g_strdup_printf("'%s'", doubled->str);
}

gboolean gf_yaml_check_quoting(GfYamlSource *source, GfLocation location, GError **error)
{
    g_autofree char *words = find_words(source, location.line);
    const char *line = gf_yaml_find_line(source, location.line);
    if (!words || location.column <= strcspn(line, ":") + 1)
        return TRUE;
    const char *cause = _("YAML cannot read this text as it stands");
    if (*words == '"' && strchr(words, '\\'))
        cause = _("within double quotes, YAML takes a backslash for the start of an escape");
    else if (strchr(words, ':') && !strchr("\"'", *words))
        cause = _("YAML takes the colon in this text for the end of a key");
    g_autofree char *quoted = quote(words);
    return gf_fail_at(error, GF_ERROR_INVALID, location,
                      _("%s; put the text in single quotes, like this: %s"), cause, quoted);
}

void gf_yaml_note_cut_text(GfYamlSource *source, guint line)
{
    g_autofree char *words = find_words(source, line);
    if (!words || strchr("\"'|>", *words))
        return;
    const char *mark = *words == '#' ? words : strstr(words, " #");
    /* A comment that is meant as one is set apart, as in "title: Hello   # optional". */
    if (!mark || (mark > words && mark[-1] == ' ' && mark[2] == ' '))
        return;
    g_autofree char *lost = gf_excerpt(mark + (*mark == ' '));
    g_autofree char *quoted = quote(words);
    gf_note(source->notes,
            _("On line %u, YAML takes “%s” for a comment. To keep it, put the text in quotes: %s"), line,
            lost, quoted);
}
