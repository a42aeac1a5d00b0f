#include "core/io/patterns/readers.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

/* Of two marks, the one that comes earlier here is the empty point. Any other mark goes at the question
 * mark. */
static const char FAINTEST_FIRST[] = ".·⋅∙_-0░□◻⬜○◯⚪☐°~'`:⬛b+o?O▒1*@xX▓■●#█";
/* Alone among spaces, these draw nothing. */
static const char NEVER_INK[] = ".·_-0░⬜";
static const char HALF_BLOCKS[] = "▀▄█";

enum {
    MOST_MARKS = 4,
};

typedef struct {
    const char *start, *end; /* without trailing spaces */
    guint number;
} Line;

typedef struct {
    Line first;
    guint title_line; /* the first line of words above, unless it is marked as a comment */
    gboolean has_words, has_table_signs, has_digits, has_inner_space;
    gunichar marks[MOST_MARKS];
    guint mark_count;
    GfLocation third_mark, inner_space, ragged_row;
    guint rows;
    guint margin;        /* the column of the leftmost mark */
    guint pitch;         /* every mark's column is a multiple of this away from every other's */
    guint longest_chain; /* of marks in a row that are two columns apart */
    gboolean has_neighbouring_rows, has_odd_run;
} Sketch;

static gboolean next_line(Line *line)
{
    const char *start = line->end + (line->number > 0 ? strcspn(line->end, "\n") : 0);
    start += line->number > 0 && *start;
    const char *end = start + strcspn(start, "\n");
    while (end > start && g_ascii_isspace(end[-1]))
        end--;
    *line = (Line){start, end, line->number + 1};
    return *start != '\0';
}

/* A row with a slip in it must not pass for words, so those need two letters that no drawing is made of. */
static gboolean is_words(Line line)
{
    gunichar first = 0;
    for (const char *at = line.start; at < line.end; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (!g_unichar_isalpha(letter) || g_utf8_strchr("oOxX", -1, letter))
            continue;
        if (first && letter != first)
            return TRUE;
        first = letter;
    }
    return FALSE;
}

static gboolean has_three_marks(Line line)
{
    gunichar marks[2] = {0, 0};
    for (const char *at = line.start; at < line.end; at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        if (letter == ' ' || letter == marks[0] || letter == marks[1])
            continue;
        if (marks[1])
            return TRUE;
        marks[marks[0] != 0] = letter;
    }
    return FALSE;
}

static void count_mark(Sketch *sketch, gunichar letter, GfLocation location)
{
    for (guint i = 0; i < sketch->mark_count; i++)
        if (sketch->marks[i] == letter)
            return;
    sketch->has_digits |= letter == '0' || letter == '1';
    sketch->has_table_signs |= letter < 128 && strchr("23456789,;|\t[](){}\"", (int)letter);
    if (sketch->mark_count == 2)
        sketch->third_mark = location;
    if (sketch->mark_count < MOST_MARKS)
        sketch->marks[sketch->mark_count++] = letter;
}

static void study_row(Sketch *sketch, Line line)
{
    guint column = 0;
    guint last_mark = G_MAXUINT;
    guint chain = 0;
    gunichar before = ' ';
    for (const char *at = line.start; at < line.end; at = g_utf8_next_char(at), column++) {
        gunichar letter = g_utf8_get_char(at);
        GfLocation location = {line.number, column + 1};
        sketch->has_odd_run |= column % 2 == 1 && letter != before;
        before = letter;
        if (letter == ' ' && last_mark != G_MAXUINT && !sketch->has_inner_space) {
            sketch->has_inner_space = TRUE;
            sketch->inner_space = location;
        }
        if (letter == ' ')
            continue;
        sketch->margin = sketch->mark_count == 0 ? column : sketch->margin;
        if (sketch->pitch != 1)
            sketch->pitch =
                (guint)gf_greatest_common_divisor((int)sketch->pitch, ABS((int)column - (int)sketch->margin));
        sketch->margin = MIN(sketch->margin, column);
        chain = column >= 2 && last_mark == column - 2 ? chain + 1 : 1;
        sketch->longest_chain = MAX(sketch->longest_chain, chain);
        last_mark = column;
        count_mark(sketch, letter, location);
    }
    sketch->has_odd_run |= column % 2 == 1;
}

static Sketch study(const char *text)
{
    Sketch sketch = {0};
    Line line = {text, text, 0};
    gboolean has_line = FALSE;
    while ((has_line = next_line(&line)) &&
           (line.start == line.end || *line.start == '!' || (is_words(line) && has_three_marks(line)))) {
        sketch.has_words |= line.start < line.end;
        if (line.start < line.end && !strchr("!#%/", *line.start) && !sketch.title_line)
            sketch.title_line = line.number;
    }
    sketch.first = line;
    for (; has_line && !sketch.has_table_signs; has_line = next_line(&line)) {
        if (line.start == line.end)
            continue;
        guint row = line.number - sketch.first.number;
        sketch.has_neighbouring_rows |= row > 0 && sketch.rows == row;
        sketch.rows = row + 1;
        if (line.end - line.start != sketch.first.end - sketch.first.start && !sketch.ragged_row.line)
            sketch.ragged_row = (GfLocation){line.number, 1};
        study_row(&sketch, line);
    }
    return sketch;
}

static gboolean is_one_of(gunichar letter, const char *letters)
{
    return g_utf8_strchr(letters, -1, letter) != NULL;
}

static gboolean has_half_blocks(const Sketch *sketch)
{
    guint blocks = 0;
    gboolean has_half = FALSE;
    for (guint i = 0; i < sketch->mark_count; i++) {
        blocks += (guint)is_one_of(sketch->marks[i], HALF_BLOCKS);
        has_half |= is_one_of(sketch->marks[i], "▀▄");
    }
    return has_half && blocks == sketch->mark_count;
}

GfDrawingOdds gf_drawing_judge(const char *text)
{
    Sketch sketch = study(text);
    /* Digits with spaces between them are a table. */
    if (sketch.mark_count == 0 || sketch.has_table_signs || (sketch.has_digits && sketch.has_inner_space))
        return GF_DRAWING_NONE;
    if (sketch.mark_count > 2 && !has_half_blocks(&sketch))
        return sketch.rows > 1 ? GF_DRAWING_LIKELY : GF_DRAWING_NONE;
    /* "x y" is the header of an empty table. */
    if (sketch.rows == 1 && sketch.mark_count == 2 && g_unichar_isalpha(sketch.marks[0]) &&
        g_unichar_isalpha(sketch.marks[1]))
        return GF_DRAWING_NONE;
    return sketch.has_words ? GF_DRAWING_LIKELY : GF_DRAWING_SURE;
}

static gssize weight_of(gunichar mark)
{
    const char *at = g_utf8_strchr(FAINTEST_FIRST, -1, mark);
    return (at ? at : strchr(FAINTEST_FIRST, '?')) - FAINTEST_FIRST;
}

static gunichar choose_ink(const Sketch *sketch, GString *notes)
{
    if (sketch->mark_count == 1)
        return is_one_of(sketch->marks[0], NEVER_INK) ? 0 : sketch->marks[0];
    int ink = weight_of(sketch->marks[1]) > weight_of(sketch->marks[0]);
    if (sketch->marks[!ink] != '.') {
        char letters[2][8] = {{0}};
        g_unichar_to_utf8(sketch->marks[ink], letters[0]);
        g_unichar_to_utf8(sketch->marks[!ink], letters[1]);
        g_autofree char *robot = gf_excerpt(letters[0]);
        g_autofree char *empty = gf_excerpt(letters[1]);
        gf_note(notes, _("“%s” is read as a robot, and “%s” as an empty point."), robot, empty);
    }
    return sketch->marks[ink];
}

/* Characters are narrow, so people space them out or double them to make cells look square. */
static guint choose_pitch(const Sketch *sketch, gunichar ink, GString *notes)
{
    if (sketch->mark_count == 2 && sketch->pitch > 1)
        return sketch->pitch;
    gboolean is_spaced = sketch->pitch == 2 && sketch->longest_chain >= 3 && sketch->has_neighbouring_rows;
    gboolean is_doubled = !sketch->has_odd_run && is_one_of(ink, "█▓▒");
    if (!is_spaced && !is_doubled)
        return 1;
    gf_note(notes, _("Each point is taken to be two characters wide."));
    return 2;
}

static gboolean check(const Sketch *sketch, GfCollector *collector, GError **error)
{
    if (sketch->mark_count > 2) {
        char letter[8] = {0};
        g_unichar_to_utf8(sketch->marks[2], letter);
        g_autofree char *shown = gf_excerpt(letter);
        collector->location = sketch->third_mark;
        return gf_fail(
            error, GF_ERROR_INVALID,
            _("a drawing has one mark for a robot and one for an empty point, but “%s” is a third"), shown);
    }
    collector->location = sketch->inner_space;
    if (sketch->mark_count == 2 && sketch->has_inner_space && sketch->pitch == 1)
        return gf_fail(
            error, GF_ERROR_INVALID,
            _("this space may be an empty point or only a gap; use the same mark for every empty point"));
    collector->location = sketch->ragged_row;
    if (sketch->has_digits && sketch->ragged_row.line)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("this row of 0 and 1 is not as long as the first; were its zeros lost?"));
    return TRUE;
}

static gboolean add_half_blocks(gunichar letter, gint64 column, gint64 row, GfCollector *collector,
                                GError **error)
{
    return (!is_one_of(letter, "▀█") || gf_collector_add_cell(collector, column, 2 * row, error)) &&
           (!is_one_of(letter, "▄█") || gf_collector_add_cell(collector, column, 2 * row + 1, error));
}

gboolean gf_drawing_read(char *text, GfCollector *collector, GError **error)
{
    Sketch sketch = study(text);
    gboolean has_halves = has_half_blocks(&sketch);
    if (!has_halves && !check(&sketch, collector, error))
        return FALSE;
    if (sketch.title_line)
        gf_note(collector->notes, _("The words on line %u are taken for a title."), sketch.title_line);
    gunichar ink = has_halves ? 0 : choose_ink(&sketch, collector->notes);
    guint pitch = has_halves ? 1 : choose_pitch(&sketch, ink, collector->notes);
    /* What Copy writes comes back as in a scenario, with its bottom-left character at the origin. */
    collector->keeps_place = ink == '#';
    Line line = sketch.first;
    for (guint row = 0; row < sketch.rows; row++, next_line(&line)) {
        guint column = 0;
        for (const char *at = line.start; at < line.end; at = g_utf8_next_char(at), column++) {
            gunichar letter = g_utf8_get_char(at);
            guint x = (column - sketch.margin) / pitch;
            collector->location = (GfLocation){line.number, column + 1};
            if (has_halves && !add_half_blocks(letter, x, row, collector, error))
                return FALSE;
            if (letter == ink && (column - sketch.margin) % pitch == 0 &&
                !(collector->keeps_place ? gf_collector_add(collector, x, sketch.rows - 1 - row, error)
                                         : gf_collector_add_cell(collector, x, row, error)))
                return FALSE;
        }
    }
    return TRUE;
}
