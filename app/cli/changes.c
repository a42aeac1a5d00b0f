#include "app/cli/convert.h"

typedef enum {
    REPLACED,
    ADDED,
    REMOVED,
    KEPT,
    FATE_COUNT,
} Fate;

/* For each fate, the names of the parts that met it. */
typedef struct {
    GPtrArray *parts[FATE_COUNT];
} Changes;

static void compare(Changes *changes, const char *name, gboolean was_there, gboolean is_there,
                    gboolean is_same)
{
    Fate if_both = is_same ? KEPT : REPLACED;
    Fate if_one = is_there ? ADDED : REMOVED;
    if (was_there || is_there)
        g_ptr_array_add(changes->parts[was_there && is_there ? if_both : if_one], g_strdup(name));
}

static void compare_texts(Changes *changes, const char *name, const char *old, const char *fresh)
{
    compare(changes, name, *old != '\0', *fresh != '\0', g_str_equal(old, fresh));
}

/* Either may be NULL. */
static void compare_patterns(Changes *changes, const char *name, const GfPattern *old, const GfPattern *fresh)
{
    guint before = old ? gf_pattern_count(old) : 0;
    guint after = fresh ? gf_pattern_count(fresh) : 0;
    gboolean is_same = old && fresh && gf_pattern_equal(old, fresh);
    guint first = before > 0 ? before : after;
    g_autofree char *change =
        before > 0 && after > 0 && !is_same ? g_strdup_printf(", now %u", after) : g_strdup("");
    g_autofree char *counted =
        g_strdup_printf("%s (%u point%s%s)", name, first, first == 1 ? "" : "s", change);
    compare(changes, counted, before > 0, after > 0, is_same);
}

static void compare_leg(Changes *changes, const char *of_leg, GfLeg old, GfLeg fresh)
{
    g_autofree char *target = g_strconcat("the target", of_leg, NULL);
    g_autofree char *spares = g_strconcat("the spares", of_leg, NULL);
    g_autofree char *title = g_strconcat(*of_leg ? "the title" : "the target's title", of_leg, NULL);
    g_autoptr(GfPattern) old_drawing = old.target ? gf_leg_drawing(old) : NULL;
    g_autoptr(GfPattern) new_drawing = fresh.target ? gf_leg_drawing(fresh) : NULL;
    compare_patterns(changes, target, old_drawing, new_drawing);
    compare_patterns(changes, spares, old.spare, fresh.spare);
    compare_texts(changes, title, old.target ? old.title : "", fresh.target ? fresh.title : "");
}

static GfLeg leg_or_none(const GfScenario *scenario, guint index)
{
    return index < gf_scenario_leg_count(scenario) ? gf_scenario_leg(scenario, index) : (GfLeg){0};
}

static Fate fate_of(GfLeg old, GfLeg fresh)
{
    if (!old.target || !fresh.target)
        return old.target ? REMOVED : ADDED;
    return gf_leg_looks_like(old, fresh) && g_str_equal(old.title, fresh.title) ? KEPT : REPLACED;
}

/* One leg that has changed is told in full. Others are only counted, as there may be a thousand. */
static void compare_legs(Changes *changes, const GfScenario *old, const GfScenario *fresh)
{
    guint legs = MAX(gf_scenario_leg_count(old), gf_scenario_leg_count(fresh));
    guint counts[FATE_COUNT] = {0};
    guint changed = 0;
    for (guint i = 0; i < legs; i++) {
        Fate fate = fate_of(leg_or_none(old, i), leg_or_none(fresh, i));
        counts[fate]++;
        changed = fate == KEPT ? changed : i;
    }
    gboolean tells_one = legs == 1 || counts[KEPT] == legs - 1;
    g_autofree char *of_leg = legs > 1 ? g_strdup_printf(" of leg %u", changed + 1) : g_strdup("");
    if (tells_one)
        compare_leg(changes, of_leg, leg_or_none(old, changed), leg_or_none(fresh, changed));
    for (Fate fate = tells_one ? KEPT : 0; fate < FATE_COUNT && legs > 1; fate++)
        if (counts[fate] > 0)
            g_ptr_array_add(changes->parts[fate],
                            g_strdup_printf("%u %sleg%s", counts[fate], tells_one ? "other " : "",
                                            counts[fate] == 1 ? "" : "s"));
}

static gboolean have_one_algorithm(const GfScenario *old, const GfScenario *fresh)
{
    GfScenario changed = *old;
    changed.algorithm = fresh->algorithm;
    return gf_scenario_equal(old, &changed);
}

char *changes_describe(const GfScenario *old, const GfScenario *fresh)
{
    static const char *const verbs[FATE_COUNT] = {"Replaced ", "Added ", "Removed ", "Kept "};
    Changes changes;
    for (Fate fate = 0; fate < FATE_COUNT; fate++)
        changes.parts[fate] = g_ptr_array_new_with_free_func(g_free);
    compare_texts(&changes, "the title", old->title, fresh->title);
    compare_texts(&changes, "the description", old->description, fresh->description);
    compare(&changes, "the algorithm", TRUE, TRUE, have_one_algorithm(old, fresh));
    compare(&changes, "the scheduler", TRUE, TRUE, old->policy == fresh->policy && old->seed == fresh->seed);
    compare(&changes, "the room", old->room.x > 0, fresh->room.x > 0, gf_point_equal(old->room, fresh->room));
    compare_patterns(&changes, "the walls", old->walls, fresh->walls);
    compare_patterns(&changes, "the start", old->initial, fresh->initial);
    compare_legs(&changes, old, fresh);
    compare(&changes, "the written schedule", old->schedule != NULL, fresh->schedule != NULL,
            gf_schedule_equal(old->schedule, fresh->schedule));

    GString *text = g_string_new(changes.parts[REPLACED]->len > 0 ? "" : "Replaced nothing. ");
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        g_autoptr(GPtrArray) parts = changes.parts[fate];
        for (guint i = 0; i < parts->len; i++) {
            const char *joint = i + 1 == parts->len ? " and " : ", ";
            g_string_append_printf(text, "%s%s%s", i == 0 ? verbs[fate] : joint, (char *)parts->pdata[i],
                                   i + 1 == parts->len ? ". " : "");
        }
    }
    return g_strchomp(g_string_free(text, FALSE));
}
