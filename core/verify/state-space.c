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
    gboolean is_loaded; /* the choices have them */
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
    GfStateSpace space = {*problem, gf_choices_new(algorithm, problem), g_new0(GfSighting, problem->robots)};
    return g_memdup2(&space, sizeof space);
}

void gf_state_space_free(GfStateSpace *space)
{
    g_free(space->transitions);
    g_free(space->sightings);
    gf_choices_free(space->choices);

    g_free(space);
}

void gf_state_space_set_monitor(GfStateSpace *space, GfMonitor *monitor)
{
    gf_choices_set_monitor(space->choices, monitor);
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

/* Appends the robot's transitions, and returns whether the scheduler can keep it idle. */
static inline gboolean add_looks(GfStateSpace *space, guint index, GfPacked packed, guint *count)
{
    GfChoice choices[GF_MOST_CHOICES];
    gboolean may_idle = FALSE;
    for (guint i = 0, listed = gf_choices_list(space->choices, index, choices); i < listed; i++) {
        GfRobot robot = unpack(packed);
        gf_cycle_look(&robot, choices[i].step, choices[i].light);
        gboolean is_idle = robot.next == GF_EVENT_REST;
        space->transitions[(*count)++] = (GfTransition){{index, choices[i].axes, choices[i].tosses},
                                                        is_idle ? packed : gf_robot_pack(robot)};
        may_idle |= is_idle && choices[i].tosses.count == 0;
    }
    return may_idle;
}

GfExpansion gf_state_space_expand(GfStateSpace *space, const GfPacked *state)
{
    /* A Look changes nothing that can be seen, so the state that follows one is often decided already. */
    GfPacked any_bits = 0;
    for (guint i = 0; i < space->problem.robots; i++) {
        GfSighting sighting = gf_robot_sighting(unpack(state[i]));
        space->is_loaded &= memcmp(&sighting, &space->sightings[i], sizeof sighting) == 0;
        space->sightings[i] = sighting;
        any_bits |= state[i];
    }
    if (unpack(any_bits).next == GF_EVENT_LOOK && gf_choices_reach_goal(space->choices, space->sightings))
        return (GfExpansion){0};
    if (!space->is_loaded)
        gf_choices_load(space->choices, space->sightings);
    space->is_loaded = TRUE;

    guint count = 0;
    guint may_idle = 0;
    for (guint i = 0; i < space->problem.robots; i++) {
        if (G_UNLIKELY(count + GF_MOST_CHOICES > space->capacity)) {
            space->capacity = 2 * (count + GF_MOST_CHOICES);
            space->transitions = g_renew(GfTransition, space->transitions, space->capacity);
        }
        if (unpack(state[i]).next == GF_EVENT_LOOK)
            may_idle += (guint)add_looks(space, i, state[i], &count);
        else
            space->transitions[count++] = advance(space, i, unpack(state[i]));
    }
    return (GfExpansion){count, space->transitions, may_idle == space->problem.robots};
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
