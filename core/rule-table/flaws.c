#include "core/rule-table/flaws.h"

enum {
    /* Whether several rules together cover another is a hard question in general. After so many comparisons
     * the answer is taken to be no. */
    MOST_COMPARISONS = 200000,
};

/* The views that have one of these contents in each cell. */
typedef struct {
    GfContents cells[GF_MAX_CELLS];
} Views;

typedef struct {
    guint cells, turn_count;
    Views *turned; /* by rule and turn; the first turn is the identity */
    GfStep *steps; /* likewise */
} Rules;

static gboolean overlap(const Rules *rules, const Views *a, const Views *b)
{
    for (guint cell = 0; cell < rules->cells; cell++)
        if (!(a->cells[cell] & b->cells[cell]))
            return FALSE;
    return TRUE;
}

static gboolean is_within(const Rules *rules, const Views *inner, const Views *outer)
{
    for (guint cell = 0; cell < rules->cells; cell++)
        if (inner->cells[cell] & ~outer->cells[cell])
            return FALSE;
    return TRUE;
}

static guint fewest_robots(const Rules *rules, const Views *views)
{
    guint robots = 0;
    for (guint cell = 0; cell < rules->cells; cell++)
        robots += !(views->cells[cell] & GF_NO_ROBOT_CONTENTS);
    return robots;
}

/* Views that the turned rules before `next` do not match. */
typedef struct {
    Views views;
    guint next;
} Remainder;

/* Adds the parts of the views that lie outside a rule which overlaps them. */
static void split(const Rules *rules, Remainder whole, const Views *rule, GArray *remainders)
{
    for (guint cell = 0; cell < rules->cells; cell++) {
        Remainder part = whole;
        part.views.cells[cell] &= ~rule->cells[cell];
        if (part.views.cells[cell])
            g_array_append_val(remainders, part);
        whole.views.cells[cell] &= rule->cells[cell];
    }
}

/* Whether the rules before this one match all those of the views that have at most so many robots. */
static gboolean are_covered(const Rules *rules, const Views *views, guint rule, guint robots)
{
    g_autoptr(GArray) remainders = g_array_new(FALSE, FALSE, sizeof(Remainder));
    g_array_append_vals(remainders, &(Remainder){*views, 0}, 1);
    guint end = rule * rules->turn_count;
    for (guint comparisons = 0; remainders->len > 0;) {
        Remainder last = g_array_index(remainders, Remainder, remainders->len - 1);
        g_array_set_size(remainders, remainders->len - 1);
        if (fewest_robots(rules, &last.views) > robots)
            continue;
        for (; last.next < end && !overlap(rules, &last.views, &rules->turned[last.next]); last.next++)
            comparisons++;
        if (last.next == end || ++comparisons > MOST_COMPARISONS)
            return FALSE;
        last.next++;
        split(rules, last, &rules->turned[last.next - 1], remainders);
    }
    return TRUE;
}

static gboolean do_axes_choose(const Rules *rules, guint rule, guint robots, gboolean has_walls)
{
    guint first = rule * rules->turn_count;
    for (guint other = first + 1; other < first + rules->turn_count; other++) {
        Views both = rules->turned[first];
        for (guint cell = 0; cell < rules->cells; cell++)
            both.cells[cell] &=
                rules->turned[other].cells[cell] & ~(has_walls ? 0 : gf_contents_of(GF_MARK_WALL));
        if (rules->steps[other] != rules->steps[first] && overlap(rules, &both, &both) &&
            !are_covered(rules, &both, rule, robots))
            return TRUE;
    }
    return FALSE;
}

/* The earlier rules count in all their turns, so it is enough to look at this one unturned. */
static GfFlaw flaw_of(const Rules *rules, guint rule, guint robots, gboolean has_walls)
{
    guint first = rule * rules->turn_count;
    for (guint earlier = 0; earlier < first; earlier++)
        if (is_within(rules, &rules->turned[first], &rules->turned[earlier]))
            return (GfFlaw){GF_FLAW_HIDDEN, earlier / rules->turn_count + 1};
    if (are_covered(rules, &rules->turned[first], rule, G_MAXUINT))
        return (GfFlaw){GF_FLAW_HIDDEN};
    return (GfFlaw){do_axes_choose(rules, rule, robots, has_walls) ? GF_FLAW_AXES_CHOOSE : GF_FLAW_NONE};
}

GfFlaw *gf_flaws_find(const GfRuleTable *table, guint robots, gboolean has_walls, GfMonitor *monitor)
{
    GfSymmetries turns = gf_model_orientations((GfModel){table->axes});
    guint turn_count = (guint)__builtin_popcount(turns);
    g_autofree Views *turned = g_new0(Views, (gsize)table->rules->len * turn_count + 1);
    g_autofree GfStep *steps = g_new0(GfStep, (gsize)table->rules->len * turn_count + 1);
    Rules rules = {gf_diamond_cells(table->sight), turn_count, turned, steps};
    GfFlaw *flaws = g_new0(GfFlaw, table->rules->len + 1);
    for (guint rule = 0, i = 0; rule < table->rules->len && !gf_monitor_is_cancelled(monitor); rule++) {
        for (GfSymmetries left = turns; left; left = gf_frames_rest(left), i++) {
            GfRule picture = gf_rule_turn(gf_rule_at(table, rule), table->sight, gf_frames_first(left));
            for (guint cell = 0; cell < rules.cells; cell++)
                turned[i].cells[cell] = gf_rule_table_contents(table, picture.marks[cell]);
            turned[i].cells[gf_diamond_middle(table->sight)] &= ~GF_NO_ROBOT_CONTENTS;
            steps[i] = picture.step;
        }
        flaws[rule] = flaw_of(&rules, rule, robots, has_walls);
    }
    return flaws;
}
