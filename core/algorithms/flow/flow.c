/* Flow, this project's own algorithm, which takes any start; docs/flow.md explains it. The head and the tail
 * stand at opposite corners of a stage, and all other robots follow one shortest plan to their places. */
#include "core/algorithms/flow/posts.h"
#include "core/algorithms/flow/route.h"
#include "core/algorithms/flow/stage-size.h"
#include "core/algorithms/flow/stream.h"
#include "core/algorithms/stage/words.h"

#include <math.h>

enum {
    /* The solver needs about 50 bytes for each point. */
    LARGEST_STAGE = 9000000,
};

static void assess(GfSurvey *survey)
{
    static const StageRules own = {
        BID, PHASE_TAIL_HOME, flow_find_candidates, flow_offer_head_posts, flow_find_tail_post, flow_stream};
    stage_assess(survey, &own);
}

static void notice(GfSurvey *survey, const GfChange *change)
{
    flow_posts_notice(survey, change);
    flow_stream_notice(survey, change);
}

static const GfOverlay plan_overlay = {"plan", N_("The Pla_n"), GF_OVERLAY_STYLE_STREAMS, GF_HUE_AMBER, TRUE};

static void mark_stream(FlowStream stream, gpointer survey)
{
    gf_survey_mark_stream(survey, &plan_overlay, gf_point_to_half_steps(stream.from),
                          gf_point_to_half_steps(stream.to), (guint)stream.load, (guint)stream.greatest_load);
}

static void annotate(GfSurvey *survey)
{
    if (stage_annotate(survey))
        flow_route_list_streams(&flow_cache(survey)->plan, mark_stream, survey);
}

static void clear_cache(void *data)
{
    FlowCache *cache = data;
    g_clear_pointer(&cache->biller, flow_biller_free);
    flow_plan_clear(&cache->plan);
}

static const GfRules rules = {GF_SHAPE_WIDE,       assess,     notice, annotate, sizeof(FlowCache),
                              2 * sizeof(GfPoint), clear_cache};

static const GfLightKind lights[] = {
    STAGE_LIGHTS(BID),
    [GO] = {"go", NC_("light", "GO"), {GF_OUTLINE_SQUARE, 'G', GF_HUE_BLUE}, 1 << PHASE_STREAM},
};

static const GfRole roles[] = {STAGE_ROLES};

static const GfCondition conditions[CONDITION_COUNT] = {
    STAGE_CONDITIONS,
    [TAIL_SIGNALS] = {N_("The tail shows GO")},
    [SELF_IS_CANDIDATE] = {N_("This robot is a candidate: it comes first in a frame with the least bill")},
    [ALL_ON_PLACES] = {N_("All inner robots are on their places")},
    [LOAD_LEAVES] = {N_("A stream of the plan leaves this robot’s point")},
    [EDGE_IS_EMPTY] = {N_("No robot is on that edge")},
    [HAS_RIGHT_OF_WAY] = {N_("Its stream has the right of way at the next point")},
    [NEXT_HAS_ROOM] = {N_("The next point is empty")},
};

static const GfReason reasons[] = {
    STAGE_REASONS,
    {GF_ANY_PHASE, TAIL_ON_POST, TRUE, N_("it has reached its post, so the stream can begin"),
     N_("It waits for the tail to show GO.")},
    {PHASE_STREAM, ALL_ON_PLACES, TRUE, N_("all inner robots are on their places"),
     N_("It waits for the tail to end the stream.")},
    {PHASE_STREAM, NEXT_HAS_ROOM, TRUE, N_("the plan leads that way, and it has the right of way"), NULL},
    {PHASE_STREAM, NEXT_HAS_ROOM, FALSE, NULL, N_("It waits for the robot that is in its way to move on.")},
    {PHASE_STREAM, HAS_RIGHT_OF_WAY, FALSE, NULL, N_("It gives way to the stream from the left."),
     GF_STEP_LEFT},
    {PHASE_STREAM, HAS_RIGHT_OF_WAY, FALSE, NULL, N_("It gives way to the stream from the right."),
     GF_STEP_RIGHT},
    {PHASE_STREAM, HAS_RIGHT_OF_WAY, FALSE, NULL, N_("It gives way to the stream from above."), GF_STEP_UP},
    {PHASE_STREAM, HAS_RIGHT_OF_WAY, FALSE, NULL, N_("It gives way to the stream from below."), GF_STEP_DOWN},
    {PHASE_STREAM, EDGE_IS_EMPTY, FALSE, NULL, N_("It waits for the robot ahead of it to leave the edge.")},
    {PHASE_STREAM, LOAD_LEAVES, FALSE, NULL,
     N_("It is on its place, and waits for the others to reach theirs.")},
    {PHASE_STREAM, ALL_ON_PLACES, FALSE, NULL,
     N_("It marks a corner of the stage, and waits until the others are on their places.")},
};

/* clang-format off */
#define PHASES_AFTER_ELECTION \
    {"2", N_("Head to its post"), \
     N_("The head walks out to a corner of the stage, placed so that the others will have little to do."), \
     .is_lone_walk = TRUE}, \
    STAGE_PHASE_TAIL_TO_POST, \
    {"4", N_("Follow the plan"), \
     N_("The tail shows GO, so each robot works out the same shortest plan, and all stream along it."), \
     .is_melt = TRUE}, \
    {"5", N_("Tail goes home"), \
     N_("The streams have run dry, so the tail walks to the target’s last point and turns off."), \
     .is_lone_walk = TRUE}, \
    STAGE_PHASE_HEAD_HOME("6")
/* clang-format on */

static const GfPhase phases[] = {STAGE_PHASE_ELECT, PHASES_AFTER_ELECTION};
static const GfPhase compass_phases[] = {STAGE_PHASE_ELECT_BY_COMPASS, PHASES_AFTER_ELECTION};

/* Beyond the floor, which sees only rows and columns, each of a random crowd walks about 0.6 times the
 * distance between neighbours. */
static guint64 estimate_moves(const GfProblem *problem, const GfPattern *start)
{
    const GfPoint *robots = gf_pattern_points(start);
    GfBox box = {robots[0], robots[0]};
    for (guint i = 1; i < problem->robots; i++)
        box = gf_box_include(box, robots[i]);
    GfPoint span = gf_box_span(box);
    double spacing = sqrt((span.x + 1.0) * (span.y + 1.0) / problem->robots);
    return gf_problem_moves_floor(problem, start) + (guint64)(0.6 * spacing * problem->robots) +
           gf_problem_sizes(problem, start).d;
}

static const GfOverlay *const overlays[] = {&stage_overlay, &plan_overlay, &stage_errand_overlay, NULL};

#define BOTH_VARIANTS                                                                    \
    STAGE_DESCRIPTOR, .model.counts_stacks_for_a_target = TRUE, .shares_its_name = TRUE, \
                      .largest_stage = LARGEST_STAGE, .measure_stage = flow_measure_stage

const GfAlgorithm gf_flow = {
    .name = "flow",
    .title = N_("Flow"),
    .summary = N_("For any start, in nearly the fewest moves: one picture melts into the next."),
    .model.has_coins = TRUE,

    .light_count = G_N_ELEMENTS(lights),
    .phases = phases,
    BOTH_VARIANTS,
};

const GfAlgorithm gf_flow_compass = {
    .name = "flow-compass",
    .title = N_("Flow with Compass"),
    .summary = N_("For words and sequences: each picture melts into the next, and forms as it was drawn."),
    .model.axes = GF_AXES_COMPASS,

    .light_count = GO + 1,
    .phases = compass_phases,
    BOTH_VARIANTS,
};
