#include "core/verify/model.h"

#include "core/algorithms/eyes.h"
#include "core/algorithms/survey.h"
#include "core/geometry/moments.h"

/* From the top: y and x (biased, so that they sort), then stage, step, next light and light. */
enum {
    COORDINATE_BITS = 26,
    BIAS = 1 << (COORDINATE_BITS - 1),
    X_SHIFT = 11,
    Y_SHIFT = X_SHIFT + COORDINATE_BITS,
    STAGE_SHIFT = 9,
    STEP_SHIFT = 6,
    NEXT_LIGHT_SHIFT = 3,
};

typedef struct {
    GfPoint at;
    GfLight light, next_light;
    GfStep step;
    GfStage stage;
} Robot;

struct GfModel {
    guint robots;
    GfPattern *target;
    guint64 target_spread;
    GfSurvey *survey; /* for an algorithm with rules, */
    GfEyes *eyes;     /* or else these */
    GfSighting *sightings;
    GfTransition *transitions;
};

static inline GfPacked pack(Robot robot)
{
    return (GfPacked)(robot.at.y + BIAS) << Y_SHIFT | (GfPacked)(robot.at.x + BIAS) << X_SHIFT |
           robot.stage << STAGE_SHIFT | robot.step << STEP_SHIFT | robot.next_light << NEXT_LIGHT_SHIFT |
           robot.light;
}

GfPoint gf_packed_position(GfPacked robot)
{
    return (GfPoint){(int)(robot >> X_SHIFT & (2 * BIAS - 1)) - BIAS, (int)(robot >> Y_SHIFT) - BIAS};
}

static inline Robot unpack(GfPacked robot)
{
    return (Robot){gf_packed_position(robot), robot & 7, robot >> NEXT_LIGHT_SHIFT & 7,
                   robot >> STEP_SHIFT & 7, robot >> STAGE_SHIFT & 3};
}

GfModel *gf_model_new(const GfAlgorithm *algorithm, GfPattern *target)
{
    GfModel *model = g_new0(GfModel, 1);
    model->robots = gf_pattern_count(target);
    model->target = gf_pattern_ref(target);
    model->target_spread = gf_moments_spread(gf_moments_of(target), model->robots);
    if (algorithm->rules)
        model->survey = gf_survey_new(algorithm->rules, target);
    else
        model->eyes = gf_eyes_new(algorithm, target);
    model->sightings = g_new(GfSighting, model->robots);
    model->transitions = g_new(GfTransition, (gsize)model->robots * GF_SYMMETRY_COUNT);
    return model;
}

void gf_model_free(GfModel *model)
{
    g_free(model->transitions);
    g_free(model->sightings);
    g_clear_pointer(&model->eyes, gf_eyes_free);
    g_clear_pointer(&model->survey, gf_survey_free);
    gf_pattern_unref(model->target);
    g_free(model);
}

guint gf_model_robots(const GfModel *model)
{
    return model->robots;
}

static gboolean stands_in_target(const GfModel *model)
{
    GfMoments moments = {0};
    for (guint i = 0; i < model->robots; i++)
        gf_moments_add(&moments, model->sightings[i].at, 1);
    if (gf_moments_spread(moments, model->robots) != model->target_spread)
        return FALSE;

    g_autofree GfPoint *points = g_new(GfPoint, model->robots);
    for (guint i = 0; i < model->robots; i++)
        points[i] = gf_point_to_grid(model->sightings[i].at);
    g_autoptr(GfPattern) positions = gf_pattern_new(points, model->robots);
    return gf_pattern_congruent(positions, model->target, NULL);
}

static gboolean is_taken(const GfModel *model, GfPoint at)
{
    for (guint i = 0; i < model->robots; i++)
        if (gf_point_equal(model->sightings[i].at, at))
            return TRUE;
    return FALSE;
}

/* Fields that no longer matter are zeroed, so that equal situations give equal numbers. */
static inline GfTransition advance(const GfModel *model, guint index, Robot robot)
{
    gboolean collides = FALSE;
    if (robot.stage == GF_STAGE_LIGHT) {
        robot =
            (Robot){robot.at, robot.next_light, 0, robot.step, robot.step ? GF_STAGE_DEPART : GF_STAGE_LOOK};
    } else {
        robot.at = gf_point_add(robot.at, gf_step_offset(robot.step));
        collides = is_taken(model, robot.at);
        robot = robot.stage == GF_STAGE_DEPART
                    ? (Robot){robot.at, robot.light, 0, robot.step, GF_STAGE_ARRIVE}
                    : (Robot){robot.at, robot.light};
    }
    return (GfTransition){{index, GF_OWN_AXES}, pack(robot), collides};
}

static inline GfPacked look(GfModel *model, guint index, Robot robot, GfSymmetry axes)
{
    GfDecision decision = model->survey ? gf_survey_decide(model->survey, index, axes)
                                        : gf_eyes_look(model->eyes, model->sightings, index, axes);
    robot.step = decision.step;
    if (decision.light != robot.light) {
        robot.next_light = decision.light;
        robot.stage = GF_STAGE_LIGHT;
    } else if (decision.step != GF_STAY) {
        robot.stage = GF_STAGE_DEPART;
    }
    return pack(robot);
}

/* Returns how many transitions were written. */
static inline guint list_looks(GfModel *model, guint index, Robot robot, guint axes_to_try,
                               GfTransition *looks)
{
    guint count = 0;
    for (GfSymmetry axes = 0; axes < axes_to_try; axes++) {
        GfPacked becomes = look(model, index, robot, axes);
        guint same = 0;
        while (same < count && looks[same].becomes != becomes)
            same++;
        if (same == count)
            looks[count++] = (GfTransition){{index, axes}, becomes, FALSE};
    }
    if (count == 1)
        looks[0].step.axes = GF_OWN_AXES;
    return count;
}

GfExpansion gf_model_expand(GfModel *model, const GfPacked *state)
{
    GfExpansion expansion = {0, model->transitions};
    GfPacked any_bits = 0;
    for (guint i = 0; i < model->robots; i++) {
        model->sightings[i] = (GfSighting){gf_packed_position(state[i]), unpack(state[i]).light};
        any_bits |= state[i];
    }
    Robot any = unpack(any_bits);
    expansion.is_formed = any.stage == GF_STAGE_LOOK && any.light == GF_LIGHT_OFF &&
                          stands_in_target(model) &&
                          (model->survey || gf_eyes_would_all_rest(model->eyes, model->sightings));
    if (expansion.is_formed)
        return expansion;

    if (model->survey)
        gf_survey_load(model->survey, model->sightings);
    guint axes_to_try = model->survey && !gf_survey_has_tie(model->survey) ? 1 : GF_SYMMETRY_COUNT;
    for (guint i = 0; i < model->robots; i++) {
        Robot robot = unpack(state[i]);
        GfTransition *next = model->transitions + expansion.count;
        if (robot.stage == GF_STAGE_LOOK) {
            expansion.count += list_looks(model, i, robot, axes_to_try, next);
        } else {
            *next = advance(model, i, robot);
            expansion.count++;
        }
    }

    guint may_idle = 0;
    for (guint i = 0; i < expansion.count; i++)
        may_idle += model->transitions[i].becomes == state[model->transitions[i].step.robot];
    expansion.may_deadlock = may_idle == model->robots;
    return expansion;
}

void gf_state_from_pattern(GfPacked *state, const GfPattern *pattern)
{
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        state[i] = pack((Robot){gf_point_to_half_steps(gf_pattern_points(pattern)[i])});
}

int gf_state_normalise(GfPacked *state, guint robots)
{
    GfBox box = {gf_packed_position(state[0]), gf_packed_position(state[0])};
    for (guint i = 1; i < robots; i++) {
        GfPacked robot = state[i];
        box = gf_box_include(box, gf_packed_position(robot));
        guint place = i;
        for (; place > 0 && state[place - 1] > robot; place--)
            state[place] = state[place - 1];
        state[place] = robot;
    }
    /* Only by whole steps, or points would turn into edges. */
    GfPacked shift = pack((Robot){{box.low.x & ~1, box.low.y & ~1}}) - pack((Robot){0});
    for (guint i = 0; shift != 0 && i < robots; i++)
        state[i] -= shift;
    return MAX(gf_box_span(box).x, gf_box_span(box).y);
}
