/* What a picture of a run says about its goal. The side panel and the slides say the same. All is translated.
 */
#pragma once

#include "ui/render/scenes/run-scene.h"

/* How far a run without a target has come: the points visited, or the stacks that have yet to join. */
typedef struct {
    const char *title; /* such as "Points visited"; NULL if the goal has no such number */
    guint64 value, most;
    char *unit;  /* follows the value where there is no title, such as "of 40 visited" */
    char *whole; /* follows it beneath the title, such as "of 40"; may be empty */
} GfProgress;

GfProgress gf_progress_of(const GfRunScene *scene);
void gf_progress_clear(GfProgress *progress);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfProgress, gf_progress_clear)

/* For a scenario without a title, such as "Gathering". */
const char *gf_goal_title(const GfAlgorithm *algorithm);
/* How the run ends, in a word or two: "Formed", "Gathered", "Failed". */
const char *gf_ending_title(const GfTimeline *timeline);
/* The length in rounds of the loop in which a patrol ends, or 0. */
guint64 gf_ending_period(const GfTimeline *timeline);
