#include "ui/render/scenes/goal-words.h"

#include "core/base/number-text.h"

#include <glib/gi18n.h>

static GfProgress progress_of_visits(const GfRunScene *scene)
{
    const GfTimeline *timeline = scene->timeline;
    GfLap lap = gf_timeline_lap(timeline, scene->from->tick);
    GfCountText points = gf_count_text(timeline->room_points);
    GfProgress progress = {_("Points visited"), lap.count, timeline->room_points};
    if (timeline->room_points == 0) {
        progress.most = timeline->visits->len;
        progress.unit = g_strdup(ngettext("point visited", "points visited", lap.count));
        /* Translators: follows a number of points that has reached the limit of counting. */
        progress.whole = g_strdup(lap.count >= GF_MOST_VISITS ? _("or more") : "");
    } else if (timeline->problem.aim.kind == GF_GOAL_PATROL) {
        /* Translators: follows the number of points visited, as in "12 of 48 in lap 2". */
        progress.unit = g_strdup_printf(_("of %s in lap %u"), points.text, lap.laps_before + 1);
        progress.whole = g_strdup(progress.unit);
    } else {
        /* Translators: follows a number of points, as in "12 of 40 visited". */
        progress.unit = g_strdup_printf(_("of %s visited"), points.text);
        /* Translators: follows a number of points, as in "12 of 40". */
        progress.whole = g_strdup_printf(_("of %s"), points.text);
    }
    return progress;
}

GfProgress gf_progress_of(const GfRunScene *scene)
{
    GfAim aim = scene->timeline->problem.aim;
    guint stacks = scene->from->occupied;
    if (aim.kind == GF_GOAL_GATHER)
        return (GfProgress){_("Stacks"), stacks, scene->from->count,
                            g_strdup(ngettext("stack", "stacks", stacks)), g_strdup("")};
    return gf_aim_is_to_visit(aim) ? progress_of_visits(scene) : (GfProgress){0};
}

void gf_progress_clear(GfProgress *progress)
{
    g_clear_pointer(&progress->unit, g_free);
    g_clear_pointer(&progress->whole, g_free);
}

static const struct {
    const char *task, *success;
} titles[] = {
    [GF_GOAL_FORM] = {N_("Pattern formation"), N_("Formed")},
    [GF_GOAL_GATHER] = {N_("Gathering"), N_("Gathered")},
    [GF_GOAL_EXPLORE] = {N_("Exploration"), N_("Explored")},
    [GF_GOAL_PATROL] = {N_("Patrol"), N_("Patrolled")},
    [GF_GOAL_FUNCTION] = {NULL, N_("Goal reached")},
};

const char *gf_goal_title(const GfAlgorithm *algorithm)
{
    const char *task = titles[algorithm->aim.kind].task;
    return task ? _(task) : algorithm->title;
}

const char *gf_ending_title(const GfTimeline *timeline)
{
    if (gf_outcome_is_success(timeline->outcome))
        return _(titles[timeline->problem.aim.kind].success);
    return timeline->outcome == GF_OUTCOME_UNFINISHED ? _("Unfinished") : _("Failed");
}

guint64 gf_ending_period(const GfTimeline *timeline)
{
    return timeline->outcome == GF_OUTCOME_DEADLOCK ? 0 : timeline->period;
}
