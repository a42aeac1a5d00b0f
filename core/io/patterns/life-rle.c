#include "core/base/error.h"
#include "core/base/words.h"
#include "core/io/patterns/readers.h"

#include <glib/gi18n-lib.h>

/* Any rule may take these endings: LifeHistory, B36/S23Super. After a colon comes the shape of the grid. */
GfLifeRule gf_life_rule_named(const char *name)
{
    g_autofree char *small = g_strstrip(g_ascii_strdown(name, (gssize)strcspn(name, ":,")));
    return (GfLifeRule){g_str_has_suffix(small, "history") || g_str_has_suffix(small, "super")};
}

gboolean gf_life_rule_is_alive(GfLifeRule *rule, guint state, GString *notes)
{
    if (state > 1 && !rule->has_been_noted) {
        rule->has_been_noted = TRUE;
        gf_note(notes, "%s",
                rule->only_odd_live
                    ? _("Under this rule only odd states are alive, and only they become robots.")
                    : _("The pattern has several states. Each but the empty one becomes a robot."));
    }
    return rule->only_odd_live ? state % 2 == 1 : state > 0;
}

enum {
    /* The format's own limit for writers. */
    LONGEST_LINE = 70,
    LONGEST_RUN = 2 * GF_MAX_COORDINATE + 1,
};

typedef struct {
    gint64 x, y;      /* from the top left */
    gint64 run;       /* may be spread over two lines */
    guint high_state; /* what a letter from p to y adds to the capital after it */
    gint64 declared_rows, rows_reached;
    GfLifeRule rule;
    gboolean has_run, has_ended, has_begun;
} Pen;

gboolean gf_rle_is_header(const char *line)
{
    line += strspn(line, " \t");
    return g_ascii_tolower(*line) == 'x' && line[1 + strspn(line + 1, " \t")] == '=';
}

#define SIZE "\\bx\\s*+=\\s*+\\d++\\s*+,\\s*+y\\s*+=\\s*+\\d++"
#define RULE "(\\s*+,\\s*+rule\\s*+=\\s*+(B3/S23(?=[bo])|\\S++))?"

/* Where a header with its runs begins, anywhere in a text, or −1. `end` (optional) receives where the runs
 * do. */
static int find_header(const char *text, const char *runs, int *end)
{
    g_autofree char *expression = g_strconcat(SIZE RULE "(?=", runs, ")", NULL);
    g_autoptr(GRegex) header = g_regex_new(expression, G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = -1;
    if (g_regex_match(header, text, 0, &match))
        g_match_info_fetch_pos(match, 0, &start, end);
    return start;
}

static int find_whole_pattern(const char *text)
{
    return find_header(text, "(?-i)[\\dbo$.A-Xp-y>\\s]++!", NULL);
}

gboolean gf_rle_is_within(const char *text)
{
    return find_whole_pattern(text) >= 0;
}

static void read_header(Pen *pen, const char *line)
{
    g_autofree char *small = g_ascii_strdown(line, -1);
    for (const char *field = small; *field; field += strcspn(field, ",")) {
        field += strspn(field, ", \t");
        const char *equals = field + strcspn(field, "=,");
        if (*equals == '=' && *field == 'y')
            pen->declared_rows = g_ascii_strtoll(equals + 1, NULL, 10);
        else if (*equals == '=' && g_str_has_prefix(field, "rule"))
            pen->rule = gf_life_rule_named(equals + 1);
    }
}

/* The format asks two-state readers to take every letter but b for a living cell. Files with many states
 * write '.' for state 0 and A to X for 1 to 24, and put p to y before those for each 24 more. */
static guint state_of(char tag, guint high_state)
{
    if (tag >= 'A' && tag <= 'X')
        return high_state + (guint)(tag - 'A') + 1;
    return tag != 'b' && tag != '.';
}

static gboolean read_tag(Pen *pen, const char *at, GfCollector *collector, GError **error)
{
    if (*at >= 'p' && *at <= 'y' && at[1] >= 'A' && at[1] <= 'X') {
        pen->high_state = 24 * (guint)(*at - 'p' + 1);
        return TRUE;
    }
    gint64 run = pen->has_run ? pen->run : 1;
    guint state = state_of(*at, pen->high_state);
    pen->run = pen->has_run = 0;
    pen->high_state = 0;
    if (*at == '!') {
        pen->has_ended = TRUE;
    } else if (*at == '$') {
        pen->x = 0;
        pen->y += run;
    } else if (*at == '.' || g_ascii_isalpha(*at)) {
        gboolean is_alive = gf_life_rule_is_alive(&pen->rule, state, collector->notes);
        for (gint64 i = 0; i < run && is_alive; i++)
            if (!gf_collector_add_cell(collector, pen->x + i, pen->y, error))
                return FALSE;
        pen->x += run;
        pen->rows_reached = pen->y + 1;
    } else {
        g_autofree char *shown = gf_excerpt(at);
        return gf_fail(error, GF_ERROR_INVALID,
                       _("RLE has only numbers, letters, “$” and “!”, but here is “%s”"), shown);
    }
    return TRUE;
}

static gboolean read_runs(Pen *pen, const char *line, GfCollector *collector, GError **error)
{
    for (const char *at = line; *at && !pen->has_ended; at++) {
        collector->location.column = (guint)(at - line) + 1;
        if (g_ascii_isspace(*at))
            continue;
        pen->has_begun = TRUE;
        if (g_ascii_isdigit(*at)) {
            pen->run = pen->run * 10 + g_ascii_digit_value(*at);
            pen->has_run = TRUE;
        } else if (!read_tag(pen, at, collector, error)) {
            return FALSE;
        }
        if (pen->run > LONGEST_RUN)
            return gf_fail(error, GF_ERROR_LIMIT,
                           _("this run is longer than the limit of ±1,000,000 on coordinates allows"));
    }
    return TRUE;
}

/* A chat or a forum may have joined the lines, so that the runs follow on the header's own. */
static gboolean read_header_line(Pen *pen, char *line, GfCollector *collector, GError **error)
{
    int end = 0;
    gboolean has_runs = find_header(line, "(?-i)[\\dbo$\\s]++$|[\\dbo$.A-Xp-y\\s]*[$!]", &end) >= 0;
    g_autofree char *header = has_runs ? g_strndup(line, (gsize)end) : g_strdup(line);
    /* Without a space, the last digits of the header could be the first of a run. */
    if (strpbrk(header, "$!") || (has_runs && line[end] != ' ' && !g_str_has_suffix(header, "S23")))
        return gf_fail(error, GF_ERROR_INVALID,
                       _("the header runs into the pattern here; put a line break between them"));
    read_header(pen, header);
    memset(line, ' ', strlen(header));
    return read_runs(pen, line, collector, error);
}

/* Blanks out the words that a post has above its pattern, and the marks of a quotation. Comments stay. */
static void skip_words(char *text, GString *notes)
{
    char *first = text;
    while (*first == '#' || g_ascii_isspace(*first))
        first += *first == '#' ? strcspn(first, "\n") : 1;
    int start = gf_rle_is_header(first) ? -1 : find_whole_pattern(text);
    if (start < 0)
        return;
    char *header = text + start;
    for (char *at = text; at < header; at++) {
        gsize length = strcspn(at, "\n");
        if (*at != '#' || at + length > header)
            memset(at, ' ', MIN(length, (gsize)(header - at)));
        at += length;
    }
    for (char *at = header; *at != '!'; at++)
        *at = (char)(*at == '>' ? ' ' : *at);
    gf_note(notes, _("The words above the pattern are left out."));
}

/* Above runs that have no header, any letter of a sentence would be a living cell. */
static gboolean is_sentence(const char *line, const char *rest)
{
    return !strchr(line, '$') && strpbrk(line, "acdefghijklmn") && strpbrk(line, " :") && *rest != '\0';
}

gboolean gf_rle_read(char *text, GfCollector *collector, GError **error)
{
    Pen pen = {0};
    gboolean ends_in_line_break = g_str_has_suffix(text, "\n");
    gboolean has_header = FALSE;
    skip_words(text, collector->notes);
    for (char *line = NULL; !pen.has_ended && (line = gf_collector_next_line(collector, &text));) {
        const char *first = line + strspn(line, " \t");
        if (!pen.has_begun && gf_rle_is_header(line)) {
            has_header = TRUE;
            if (!read_header_line(&pen, line, collector, error))
                return FALSE;
        } else if (!pen.has_begun && g_str_has_prefix(first, "#r")) {
            pen.rule = gf_life_rule_named(first + 2);
        } else if (!pen.has_begun && !has_header && *first != '#' && is_sentence(line, text)) {
            gf_note(collector->notes, _("The words above the pattern are left out."));
        } else if (*first != '#' && !read_runs(&pen, line, collector, error)) {
            return FALSE;
        }
    }
    if (pen.has_ended && gf_rle_is_within(text))
        gf_note(collector->notes, _("Only the first of the file’s patterns is read."));
    if (pen.has_ended)
        return TRUE;
    /* Without this, a download that broke off would pass for a smaller pattern. */
    if (!ends_in_line_break || pen.has_run || pen.declared_rows <= 0 || pen.rows_reached != pen.declared_rows)
        return gf_fail(error, GF_ERROR_INVALID, _("the RLE stops before its closing “!”; is it cut short?"));
    gf_note(collector->notes,
            _("The closing “!” is missing. The RLE reaches its last row, so it is taken to be whole."));
    return TRUE;
}

static void append_run(GString *rle, gsize *line_start, int run, char tag)
{
    char item[16];
    if (run == 0)
        return;
    int length =
        run == 1 ? g_snprintf(item, sizeof item, "%c", tag) : g_snprintf(item, sizeof item, "%d%c", run, tag);
    if (rle->len - *line_start + (gsize)length > LONGEST_LINE)
        *line_start = g_string_append_c(rle, '\n')->len;
    g_string_append(rle, item);
}

char *gf_rle_format(const GfPattern *pattern)
{
    g_autoptr(GfPattern) top_first = gf_pattern_place(pattern, GF_FLIP_Y, (GfPoint){0, 0});
    const GfPoint *points = gf_pattern_points(top_first);
    guint count = gf_pattern_count(top_first);
    GfPoint size = gf_point_add(gf_pattern_box(top_first).high, (GfPoint){count > 0, count > 0});
    GString *rle = g_string_new(NULL);
    g_string_append_printf(rle, "x = %d, y = %d, rule = B3/S23\n", size.x, size.y);

    gsize line_start = rle->len;
    GfPoint pen = {0, 0};
    for (guint first = 0, end = 0; first < count; first = end) {
        for (end = first + 1;
             end < count && gf_point_equal(points[end], (GfPoint){points[end - 1].x + 1, points[first].y});)
            end++;
        append_run(rle, &line_start, points[first].y - pen.y, '$');
        append_run(rle, &line_start, points[first].x - (points[first].y == pen.y ? pen.x : 0), 'b');
        append_run(rle, &line_start, (int)(end - first), 'o');
        pen = (GfPoint){points[end - 1].x + 1, points[first].y};
    }
    append_run(rle, &line_start, 1, '!');
    return g_string_free(g_string_append_c(rle, '\n'), FALSE);
}
