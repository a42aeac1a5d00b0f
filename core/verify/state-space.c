#include "core/verify/state-space.h"

#include "core/decide/choices.h"

G_STATIC_ASSERT(GF_ANY_AXES == GF_SEEDED_AXES);

/* From the top: y and x (biased, so that they sort), then event, step, next light and light. */
enum {
    COORDINATE_BITS = 26,
    BIAS = 1 << (COORDINATE_BITS - 1),
    X_SHIFT = 11,
    Y_SHIFT = X_SHIFT + COORDINATE_BITS,
    NEXT_SHIFT = 9,
    STEP_SHIFT = 6,
    NEXT_LIGHT_SHIFT = 3,
};

struct GfStateSpace {
    GfProblem problem;
    GfChoices *choices;
    GfSighting *sightings;
    GfTransition *transitions;
    guint capacity;
};

GfPacked gf_robot_pack(GfRobot robot)
{
    return (GfPacked)(robot.at.y + BIAS) << Y_SHIFT | (GfPacked)(robot.at.x + BIAS) << X_SHIFT |
           (guint)(robot.next << NEXT_SHIFT | robot.step << STEP_SHIFT |
                   robot.next_light << NEXT_LIGHT_SHIFT | robot.light);
}

GfPoint gf_packed_position(GfPacked robot)
{
    return (GfPoint){(int)(robot >> X_SHIFT & (2 * BIAS - 1)) - BIAS, (int)(robot >> Y_SHIFT) - BIAS};
}

static inline GfRobot unpack(GfPacked robot)
{
    return (GfRobot){gf_packed_position(robot), robot & 7, robot >> NEXT_SHIFT & 3,
                     robot >> NEXT_LIGHT_SHIFT & 7, robot >> STEP_SHIFT & 7};
}

GfStateSpace *gf_state_space_new(const GfAlgorithm *algorithm, const GfProblem *problem)
{
    GfStateSpace space = {*problem, gf_choices_new(algorithm, problem), g_new(GfSighting, problem->robots)};
    return g_memdup2(&space, sizeof space);
}

void gf_state_space_free(GfStateSpace *space)
{
    g_free(space->transitions);
    g_free(space->sightings);
    gf_choices_free(space->choices);

    g_free(space);
}

GfLookError *gf_state_space_error(const GfStateSpace *space)
{
    return gf_choices_error(space->choices);
}

const GfProblem *gf_state_space_problem(const GfStateSpace *space)
{
    return &space->problem;
}

static gboolean is_taken(const GfStateSpace *space, GfPoint at)
{
    for (guint i = 0; i < space->problem.robots; i++)
        if (gf_point_equal(space->sightings[i].at, at))
            return TRUE;
    return FALSE;
}

/* Nobody can tell when a robot rests, so a cycle's last event takes it there. */
static inline GfPacked settle(GfRobot robot)
{
    if (robot.next == GF_EVENT_REST)
        gf_cycle_rest(&robot);
    return gf_robot_pack(robot);
}

static inline GfTransition advance(const GfStateSpace *space, guint index, GfRobot robot)
{
    gboolean collides = FALSE;
    if (robot.next == GF_EVENT_LIGHT) {
        gf_cycle_light(&robot);
    } else {
        gf_cycle_half_step(&robot);
        collides = gf_model_collides(space->problem.model, is_taken(space, robot.at));
    }
    return (GfTransition){{index, GF_SEEDED_AXES}, settle(robot), collides};
}

static inline GfTransition look(guint index, GfRobot robot, GfChoice choice)
{
    gf_cycle_look(&robot, choice.step, choice.light);
    return (GfTransition){{index, choice.axes, choice.tosses}, settle(robot), FALSE};
}

/* Appends the robot's transitions, and returns whether the scheduler can keep it idle. */
static inline gboolean add_transitions(GfStateSpace *space, guint index, GfPacked packed, guint *count)
{
    if (G_UNLIKELY(*count + GF_MOST_CHOICES > space->capacity)) {
        space->capacity = 2 * (*count + GF_MOST_CHOICES);
        space->transitions = g_renew(GfTransition, space->transitions, space->capacity);
    }
    GfRobot robot = unpack(packed);
    if (robot.next != GF_EVENT_LOOK) {
        space->transitions[(*count)++] = advance(space, index, robot);
        return FALSE;
    }
    GfChoice choices[GF_MOST_CHOICES];
    gboolean may_idle = FALSE;
    for (guint i = 0, listed = gf_choices_list(space->choices, index, choices); i < listed; i++) {
        GfTransition transition = look(index, robot, choices[i]);
        space->transitions[(*count)++] = transition;
        may_idle |= transition.becomes == packed && choices[i].tosses.count == 0;
    }
    return may_idle;
}

GfExpansion gf_state_space_expand(GfStateSpace *space, const GfPacked *state)
{
    GfPacked any_bits = 0;
    for (guint i = 0; i < space->problem.robots; i++) {
        space->sightings[i] = gf_robot_sighting(unpack(state[i]));
        any_bits |= state[i];
    }
    if (unpack(any_bits).next == GF_EVENT_LOOK && gf_choices_reach_goal(space->choices, space->sightings))
        return (GfExpansion){0};

    GfExpansion expansion = {.may_deadlock = TRUE};
    gf_choices_load(space->choices, space->sightings);
    for (guint i = 0; i < space->problem.robots; i++)
        expansion.may_deadlock &= add_transitions(space, i, state[i], &expansion.count);
    expansion.transitions = space->transitions;
    return expansion;
}

void gf_state_from_pattern(GfPacked *state, const GfPattern *pattern)
{
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        state[i] = gf_robot_pack((GfRobot){gf_point_to_half_steps(gf_pattern_points(pattern)[i])});
}

int gf_state_normalise(GfPacked *state, guint robots)
{
    GfBox box = {gf_packed_position(state[0]), gf_packed_position(state[0])};
    for (guint i = 1; i < robots; i++) {
        GfPacked robot = state[i];
        box = gf_box_include(box, gf_packed_position(robot));
        guint index = i;
        for (; index > 0 && state[index - 1] > robot; index--)
            state[index] = state[index - 1];
        state[index] = robot;
    }
    /* Only by whole steps, or points would turn into edges. */
    GfPacked shift = gf_robot_pack((GfRobot){{box.low.x & ~1, box.low.y & ~1}}) - gf_robot_pack((GfRobot){0});
    for (guint i = 0; shift != 0 && i < robots; i++)
        state[i] -= shift;
    return MAX(gf_box_span(box).x, gf_box_span(box).y);
}
