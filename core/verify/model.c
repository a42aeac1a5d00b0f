#include "core/verify/model.h"

#include "core/decide/formed.h"
#include "core/geometry/moments.h"

G_STATIC_ASSERT(GF_ANY_AXES == GF_SEEDED_AXES);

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
    const GfAlgorithm *algorithm;
    guint robots;
    GfPattern *target;
    guint64 target_spread;
    GfChoices *choices;
    GfSighting *sightings;
    GfTransition *transitions;
    guint capacity;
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
    model->algorithm = algorithm;
    model->choices = gf_choices_new(algorithm, target);
    model->sightings = g_new(GfSighting, model->robots);
    return model;
}

void gf_model_free(GfModel *model)
{
    g_free(model->transitions);
    g_free(model->sightings);
    gf_choices_free(model->choices);
    gf_pattern_unref(model->target);
    g_free(model);
}

gboolean gf_model_has_coins(const GfModel *model)
{
    return model->algorithm->has_coins;
}

GfLookError *gf_model_error(const GfModel *model)
{
    return gf_choices_error(model->choices);
}

guint gf_model_robots(const GfModel *model)
{
    return model->robots;
}

static gboolean is_formed(const GfModel *model)
{
    GfMoments moments = {0};
    for (guint i = 0; i < model->robots; i++)
        gf_moments_add(&moments, model->sightings[i].at, 1);
    return gf_moments_spread(moments, model->robots) == model->target_spread &&
           gf_is_formed(model->algorithm, model->target, model->sightings, model->choices);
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
    return (GfTransition){{index, GF_SEEDED_AXES}, pack(robot), collides};
}

static inline GfTransition look(guint index, Robot robot, GfChoice choice)
{
    robot.step = choice.step;
    if (choice.light != robot.light) {
        robot.next_light = choice.light;
        robot.stage = GF_STAGE_LIGHT;
    } else if (choice.step != GF_STAY) {
        robot.stage = GF_STAGE_DEPART;
    }
    return (GfTransition){{index, choice.axes, choice.tosses}, pack(robot), FALSE};
}

/* Appends the robot's transitions, and returns whether the scheduler can keep it idle. */
static inline gboolean add_transitions(GfModel *model, guint index, GfPacked packed, guint *count)
{
    if (G_UNLIKELY(*count + GF_MOST_CHOICES > model->capacity)) {
        model->capacity = 2 * (*count + GF_MOST_CHOICES);
        model->transitions = g_renew(GfTransition, model->transitions, model->capacity);
    }
    Robot robot = unpack(packed);
    if (robot.stage != GF_STAGE_LOOK) {
        model->transitions[(*count)++] = advance(model, index, robot);
        return FALSE;
    }
    GfChoice choices[GF_MOST_CHOICES];
    gboolean may_idle = FALSE;
    for (guint i = 0, listed = gf_choices_list(model->choices, index, choices); i < listed; i++) {
        GfTransition transition = look(index, robot, choices[i]);
        model->transitions[(*count)++] = transition;
        may_idle |= transition.becomes == packed && choices[i].tosses.count == 0;
    }
    return may_idle;
}

GfExpansion gf_model_expand(GfModel *model, const GfPacked *state)
{
    GfPacked any_bits = 0;
    for (guint i = 0; i < model->robots; i++) {
        model->sightings[i] = (GfSighting){gf_packed_position(state[i]), unpack(state[i]).light};
        any_bits |= state[i];
    }
    Robot any = unpack(any_bits);
    if (any.stage == GF_STAGE_LOOK && any.light == GF_LIGHT_OFF && is_formed(model))
        return (GfExpansion){.is_formed = TRUE};

    GfExpansion expansion = {.may_deadlock = TRUE};
    gf_choices_load(model->choices, model->sightings);
    for (guint i = 0; i < model->robots; i++)
        expansion.may_deadlock &= add_transitions(model, i, state[i], &expansion.count);
    expansion.transitions = model->transitions;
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
