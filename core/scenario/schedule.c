#include "core/scenario/schedule.h"

GfSchedule *gf_schedule_new(const GfScheduleStep *steps, guint length, guint loop_from)
{
    GfSchedule *schedule = g_atomic_rc_box_alloc(sizeof(GfSchedule) + length * sizeof(GfScheduleStep));
    schedule->length = length;
    schedule->loop_from = loop_from;
    for (guint i = 0; i < length; i++)
        schedule->steps[i] = steps[i];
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
