#include "core/scenario/schedule.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

static const char *const names[GF_POLICY_COUNT + 1] = {
    "fsync", "ssync", "round-robin", "async", "async-stale", "async-laggard",
};

static const struct {
    const char *title;
    const char *description;
} texts[GF_POLICY_COUNT] = {
    {N_("Fully synchronous"), N_("In each round every robot looks, and then every robot acts.")},
    {N_("Semi-synchronous"), N_("In each round a random group of robots looks, and then acts.")},
    {N_("Round robin"), N_("The robots take turns, one whole cycle at a time.")},
    {N_("Asynchronous"), N_("Random delays fall between looking, lighting, leaving and arriving.")},
    {N_("Adversary: stale views"), N_("Decisions are held back, so that robots act on old snapshots.")},
    {N_("Adversary: laggards"), N_("Robots with something to do are kept waiting while the others cycle.")},
};

const char *gf_policy_name(GfPolicy policy)
{
    return names[policy];
}

const char *gf_policy_title(GfPolicy policy)
{
    return _(texts[policy].title);
}

const char *gf_policy_description(GfPolicy policy)
{
    return _(texts[policy].description);
}

gboolean gf_policy_find(const char *name, GfPolicy *policy, GError **error)
{
    int index = gf_names_find(names, name, _("scheduler"), error);
    if (index >= 0)
        *policy = (GfPolicy)index;
    return index >= 0;
}

guint gf_steps_in_entry(const GfScheduleStep *steps, guint count)
{
    guint size = 1;
    while (size < count && steps[size].company == GF_JOINS_ROUND)
        size++;
    return size;
}

GfSchedule *gf_schedule_new(const GfScheduleStep *steps, guint length, guint loop_from)
{
    GfSchedule *schedule = g_atomic_rc_box_alloc(sizeof(GfSchedule) + length * sizeof(GfScheduleStep));
    schedule->length = length;
    schedule->loop_from = loop_from;
    schedule->entries = 0;
    for (guint i = 0; i < length; i++) {
        schedule->steps[i] = steps[i];
        schedule->entries += steps[i].company != GF_JOINS_ROUND;
    }
    return schedule;
}

GfSchedule *gf_schedule_ref(GfSchedule *schedule)
{
    return g_atomic_rc_box_acquire(schedule);
}

void gf_schedule_unref(GfSchedule *schedule)
{
    g_atomic_rc_box_release(schedule);
}

gboolean gf_schedule_equal(const GfSchedule *a, const GfSchedule *b)
{
    if (!a || !b)
        return a == b;
    return a->length == b->length && a->loop_from == b->loop_from &&
           memcmp(a->steps, b->steps, a->length * sizeof(GfScheduleStep)) == 0;
}

gboolean gf_schedule_fixes_coins(const GfSchedule *schedule)
{
    for (guint i = 0; i < schedule->length; i++)
        if (schedule->steps[i].coins.count > 0)
            return TRUE;
    return FALSE;
}

gboolean gf_schedule_has_rounds(const GfSchedule *schedule)
{
    for (guint i = 0; i < schedule->length; i++)
        if (schedule->steps[i].company != GF_ALONE)
            return TRUE;
    return FALSE;
}

guint gf_schedule_entries_before_loop(const GfSchedule *schedule)
{
    guint entries = 0;
    for (guint i = 0; i < MIN(schedule->loop_from, schedule->length); i++)
        entries += schedule->steps[i].company != GF_JOINS_ROUND;
    return entries;
}
