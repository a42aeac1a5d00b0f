/* An algorithm as a list of small pictures: this view, that step and light. docs/rule-tables.md is the
 * reference. A table is a plain value to fill in; table-algorithm.h makes it run. */
#pragma once

#include "core/algorithms/algorithm.h"

#define GF_MAX_SIGHT 4
#define GF_MAX_CELLS (2 * GF_MAX_SIGHT * (GF_MAX_SIGHT + 1) + 1)
#define GF_MAX_RULES 4000

/* ---- Marks. Any other is the capital letter of a light or of a set. ---- */

#define GF_MARK_EMPTY '.'
#define GF_MARK_WALL 'W'
#define GF_MARK_ANY '?'

/* What can be on a point has a number: a light or a wall by its letter's place in the alphabet, and this. */
#define GF_CONTENT_EMPTY 26
#define GF_CONTENT_COUNT 27

/* A bit for each content. */
typedef guint32 GfContents;

static inline guint gf_content_of(char mark)
{
    return mark == GF_MARK_EMPTY ? GF_CONTENT_EMPTY : (guint)(mark - 'A');
}

static inline GfContents gf_contents_of(char mark)
{
    return 1U << gf_content_of(mark);
}

#define GF_NO_ROBOT_CONTENTS (gf_contents_of(GF_MARK_EMPTY) | gf_contents_of(GF_MARK_WALL))

/* ---- The diamond of points that a robot sees. Its cells count row by row from the top. ---- */

static inline guint gf_diamond_cells(guint sight)
{
    return 2 * sight * (sight + 1) + 1;
}

static inline guint gf_diamond_middle(guint sight)
{
    return gf_diamond_cells(sight) / 2;
}

static inline guint gf_diamond_row_width(guint sight, guint row)
{
    return 2 * MIN(row, 2 * sight - row) + 1;
}

/* From the middle, with y upward. */
GfPoint gf_diamond_offset(guint sight, guint cell);

/* −1 for a point outside it. */
static inline int gf_diamond_cell(guint sight, GfPoint offset)
{
    int reach = (int)sight;
    if (ABS(offset.x) + ABS(offset.y) > reach)
        return -1;
    /* The n rows nearest to either tip have n² cells. */
    int rows = reach - ABS(offset.y);
    int from_tip = rows * rows + rows;
    return offset.x + (offset.y >= 0 ? from_tip : (int)gf_diamond_cells(sight) - 1 - from_tip);
}

/* ---- The table ---- */

typedef struct {
    char marks[GF_MAX_CELLS + 1]; /* by cell */
    GfStep step;
    char light; /* the new one's letter, or 0 to keep it */
    char *why;  /* a GRefString, or NULL */
} GfRule;

typedef struct {
    char letter;
    guint32 colour; /* 0xRRGGBB */
} GfTableLight;

struct GfRuleTable {
    char *name; /* a GRefString, or NULL */
    GfGoalKind goal;
    GfScheduler scheduler;
    GfAxesKind axes;
    gboolean swaps;
    gboolean is_for_one_start; /* it makes no claim about other starts */
    guint sight;
    guint light_count;
    GfTableLight lights[GF_LIGHT_LIMIT];
    GfContents sets[GF_CONTENT_EMPTY]; /* by letter; 0 for a letter that is no set */
    GArray *rules;
};

/* With a sight of one step, and no lights yet. */
GfRuleTable *gf_rule_table_new(void);
GfRuleTable *gf_rule_table_copy(const GfRuleTable *table);
void gf_rule_table_free(GfRuleTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfRuleTable, gf_rule_table_free)
gboolean gf_rule_table_equal(const GfRuleTable *a, const GfRuleTable *b);

/* For a name or a `why`. An empty text becomes NULL. */
void gf_rule_table_set_text(char **holder, const char *text);

static inline GfRule *gf_rule_at(const GfRuleTable *table, guint index)
{
    return &g_array_index(table->rules, GfRule, index);
}

/* The rule's `why` may be any string, and is copied. */
void gf_rule_table_insert(GfRuleTable *table, guint index, GfRule rule);
gboolean gf_rule_equal(const GfRule *a, const GfRule *b);
/* Its marks and its step, turned. It shares the `why`. */
GfRule gf_rule_turn(const GfRule *rule, guint sight, GfSymmetry turn);

/* −1 if the table has no such light. */
int gf_rule_table_find_light(const GfRuleTable *table, char letter);
/* Whether a new light or set may take it. */
gboolean gf_rule_table_has_free_letter(const GfRuleTable *table, char letter);
/* What the mark allows on its point; nothing if the table does not know it. */
GfContents gf_rule_table_contents(const GfRuleTable *table, char mark);
/* Writes the marks of single contents, lights first, as a string of up to GF_CONTENT_COUNT characters. */
void gf_rule_table_list_marks(const GfRuleTable *table, GfContents contents, char *marks);

/* The marks of one row, as a new string. */
char *gf_rule_format_row(const GfRule *rule, guint sight, guint row);

/* ---- For readers. Their errors name the cause alone. ---- */

/* Whether the text is a letter that a new light or set may take. */
gboolean gf_rule_table_check_letter(const GfRuleTable *table, const char *letter, GError **error);
/* Whether the text begins with a mark that the table knows. */
gboolean gf_rule_table_check_mark(const GfRuleTable *table, const char *text, GError **error);
gboolean gf_rule_table_add_light(GfRuleTable *table, const char *letter, guint32 colour, GError **error);
/* Adds the next row to a rule that began zeroed. Spaces do not count. */
gboolean gf_rule_table_read_row(const GfRuleTable *table, const char *text, guint row, GfRule *rule,
                                GError **error);
/* The rule's new light, as a capital or a small letter. */
gboolean gf_rule_table_read_light(const GfRuleTable *table, const char *letter, GfRule *rule, GError **error);
