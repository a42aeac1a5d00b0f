/* Weave, this project's own algorithm, which takes any start; docs/weave.md explains it. The head and the
 * tail stand at opposite corners of a stage, and the tail's light conducts three sweeps of all other robots.
 */
#include "core/algorithms/stage/words.h"
#include "core/algorithms/weave/posts.h"
#include "core/algorithms/weave/sweeps.h"

#include <math.h>

static GfFrames find_candidates(GfSurvey *survey, GfFrames leading)
{
    return leading;
}

static void assess(GfSurvey *survey)
{
    static const StageRules own = {
        BID, PHASE_TAIL_HOME, find_candidates, weave_offer_head_posts, weave_find_tail_post, weave_sweep};
    stage_assess(survey, &own);
}

static const GfOverlay slots = {"slots", N_("The Sweep’s S_lots"), GF_OVERLAY_STYLE_DESTINATIONS,
                                GF_HUE_AMBER};

static void annotate(GfSurvey *survey)
{
    if (!stage_annotate(survey))
        return;
    for (guint rank = 1; rank < gf_survey_last(survey); rank++)
        gf_survey_mark_destination(survey, &slots, rank, weave_cache(survey)->slots[rank]);
    if (gf_survey_phase(survey) == PHASE_COLUMNS)
        gf_survey_mark_axes_swapped(survey);
}

static const GfRules rules = {GF_SHAPE_WIDE,      assess,         weave_notice, annotate,
                              sizeof(WeaveCache), sizeof(GfPoint)};

static const GfLightKind lights[] = {
    STAGE_LIGHTS(BID),
    [ROWS] = {"rows",
              NC_("light", "ROWS"),
              {GF_OUTLINE_SQUARE, 'R', GF_HUE_PURPLE},
              1 << PHASE_SPREAD | 1 << PHASE_PLACE},
    [COLUMNS] = {"columns",
                 NC_("light", "COLUMNS"),
                 {GF_OUTLINE_SQUARE, 'C', GF_HUE_BLUE},
                 1 << PHASE_COLUMNS},
};

static const GfRole roles[] = {STAGE_ROLES};

static const GfCondition conditions[CONDITION_COUNT] = {
    STAGE_CONDITIONS,
    [TAIL_SIGNALS] = {N_("The tail shows ROWS or COLUMNS")},
    [TAIL_SHOWS_COLUMNS] = {N_("The tail shows COLUMNS")},
    [ROWS_MATCH] = {N_("Every row has as many robots as the target needs there")},
    [ALL_ON_SLOTS] = {N_("All inner robots are on their slots")},
    [SELF_ON_SLOT] = {N_("This robot is on its slot")},
    [SELF_IS_BLOCKED] = {N_("Another robot is in its way")},
    [SELF_IS_CANDIDATE] = {N_("This robot is a candidate: it comes first in a leading frame")},
};

static const GfReason reasons[] = {
    STAGE_REASONS,
    {GF_ANY_PHASE, TAIL_ON_POST, TRUE, N_("it has reached its post, so the first sweep can begin"),
     N_("It waits for the tail to begin the first sweep.")},
    {GF_ANY_PHASE, ALL_ON_SLOTS, TRUE, N_("all inner robots are on their slots"),
     N_("It waits for the tail to end this sweep.")},
    {GF_ANY_PHASE, SELF_IS_BLOCKED, TRUE, NULL, N_("It waits for the robot that is in its way to move on.")},
    {GF_ANY_PHASE, SELF_ON_SLOT, FALSE, N_("it is not yet on its slot of this sweep")},
    {GF_ANY_PHASE, SELF_ON_SLOT, TRUE, NULL,
     N_("It is on its slot, and waits for the others to reach theirs.")},
    {GF_ANY_PHASE, ALL_ON_SLOTS, FALSE, NULL,
     N_("It marks a corner of the stage, and waits until the others are on their slots.")},
};

/* clang-format off */
#define PHASES_AFTER_ELECTION \
    {"2", N_("Head to its post"), \
     N_("The head walks out to a corner of the stage, which gives all robots the same origin and axes."), \
     .is_lone_walk = TRUE}, \
    STAGE_PHASE_TAIL_TO_POST, \
    {"4", N_("Spread along rows"), \
     N_("The tail shows ROWS, so all slide along their rows until they are evenly spread.")}, \
    {"5", N_("Slide along columns"), \
     N_("The tail shows COLUMNS, so all slide along their columns to the rows that need them.")}, \
    {"6", N_("Slide into place"), \
     N_("The tail shows ROWS again, and each robot slides along its row to its target point.")}, \
    {"7", N_("Tail goes home"), \
     N_("The sweeps are over, so the tail walks to the target’s last point and turns off."), \
     .is_lone_walk = TRUE}, \
    STAGE_PHASE_HEAD_HOME("8")
/* clang-format on */

static const GfPhase phases[] = {STAGE_PHASE_ELECT, PHASES_AFTER_ELECTION};
static const GfPhase compass_phases[] = {STAGE_PHASE_ELECT_BY_COMPASS, PHASES_AFTER_ELECTION};

/* Beyond what any algorithm needs, evening out a lane of random points takes about √D steps for each robot.
 */
static guint64 estimate_moves(const GfProblem *problem, const GfPattern *start)
{
    guint side = gf_problem_sizes(problem, start).d;
    return gf_problem_moves_floor(problem, start) + (guint64)(problem->robots * sqrt(side)) + side;
}

static const GfOverlay *const overlays[] = {&stage_overlay, &slots, &stage_errand_overlay, NULL};

const GfAlgorithm gf_weave = {
    .name = "weave",
    .title = N_("Weave"),
    .summary = N_("For any start, even a symmetric one, in far fewer moves."),
    .model.has_coins = TRUE,
    .light_count = G_N_ELEMENTS(lights),
    .phases = phases,
    STAGE_DESCRIPTOR,
};

const GfAlgorithm gf_weave_compass = {
    .name = "weave-compass",
    .title = N_("Weave with Compass"),
    .summary = N_("For words and sequences, as the pattern always forms as it was drawn."),
    .model.axes = GF_AXES_COMPASS,
    .light_count = COLUMNS + 1,
    .phases = compass_phases,
    STAGE_DESCRIPTOR,
};
