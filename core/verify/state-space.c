#include "core/verify/state-space.h"

#include "core/decide/formed.h"
#include "core/geometry/spread.h"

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

typedef struct {
    GfPoint at;
    GfLight light, next_light;
    GfStep step;
    GfEventKind next;
} Robot;

struct GfStateSpace {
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
           robot.next << NEXT_SHIFT | robot.step << STEP_SHIFT | robot.next_light << NEXT_LIGHT_SHIFT |
           robot.light;
}

GfPoint gf_packed_position(GfPacked robot)
{
    return (GfPoint){(int)(robot >> X_SHIFT & (2 * BIAS - 1)) - BIAS, (int)(robot >> Y_SHIFT) - BIAS};
}

static inline Robot unpack(GfPacked robot)
{
    return (Robot){gf_packed_position(robot), robot & 7, robot >> NEXT_LIGHT_SHIFT & 7,
                   robot >> STEP_SHIFT & 7, robot >> NEXT_SHIFT & 3};
}

GfStateSpace *gf_state_space_new(const GfAlgorithm *algorithm, GfPattern *target)
{
    GfStateSpace *space = g_new0(GfStateSpace, 1);
    space->robots = gf_pattern_count(target);
    space->target = gf_pattern_ref(target);
    space->target_spread = gf_spread(gf_spread_sums_of(target), space->robots);
    space->algorithm = algorithm;
    space->choices = gf_choices_new(algorithm, target);
    space->sightings = g_new(GfSighting, space->robots);
    return space;
}

void gf_state_space_free(GfStateSpace *space)
{
    g_free(space->transitions);
    g_free(space->sightings);
    gf_choices_free(space->choices);
    gf_pattern_unref(space->target);
    g_free(space);
}

gboolean gf_state_space_has_coins(const GfStateSpace *space)
{
    return space->algorithm->has_coins;
}

GfLookError *gf_state_space_error(const GfStateSpace *space)
{
    return gf_choices_error(space->choices);
}

guint gf_state_space_robots(const GfStateSpace *space)
{
    return space->robots;
}

static gboolean is_formed(const GfStateSpace *space)
{
    GfSpreadSums sums = {0};
    for (guint i = 0; i < space->robots; i++)
        gf_spread_sums_add(&sums, space->sightings[i].at, 1);
    return gf_spread(sums, space->robots) == space->target_spread &&
           gf_is_formed(space->algorithm, space->target, space->sightings, space->choices);
}

static gboolean is_taken(const GfStateSpace *space, GfPoint at)
{
    for (guint i = 0; i < space->robots; i++)
        if (gf_point_equal(space->sightings[i].at, at))
            return TRUE;
    return FALSE;
}

/* Fields that no longer matter are zeroed, so that equal situations give equal numbers. */
static inline GfTransition advance(const GfStateSpace *space, guint index, Robot robot)
{
    gboolean collides = FALSE;
    if (robot.next == GF_EVENT_LIGHT) {
        robot =
            (Robot){robot.at, robot.next_light, 0, robot.step, robot.step ? GF_EVENT_DEPART : GF_EVENT_LOOK};
    } else {
        robot.at = gf_point_add(robot.at, gf_step_offset(robot.step));
        collides = is_taken(space, robot.at);
        robot = robot.next == GF_EVENT_DEPART ? (Robot){robot.at, robot.light, 0, robot.step, GF_EVENT_ARRIVE}
                                              : (Robot){robot.at, robot.light};
    }
    return (GfTransition){{index, GF_SEEDED_AXES}, pack(robot), collides};
}

static inline GfTransition look(guint index, Robot robot, GfChoice choice)
{
    robot.step = choice.step;
    if (choice.light != robot.light) {
        robot.next_light = choice.light;
        robot.next = GF_EVENT_LIGHT;
    } else if (choice.step != GF_STAY) {
        robot.next = GF_EVENT_DEPART;
    }
    return (GfTransition){{index, choice.axes, choice.tosses}, pack(robot), FALSE};
}

/* Appends the robot's transitions, and returns whether the scheduler can keep it idle. */
static inline gboolean add_transitions(GfStateSpace *space, guint index, GfPacked packed, guint *count)
{
    if (G_UNLIKELY(*count + GF_MOST_CHOICES > space->capacity)) {
        space->capacity = 2 * (*count + GF_MOST_CHOICES);
        space->transitions = g_renew(GfTransition, space->transitions, space->capacity);
    }
    Robot robot = unpack(packed);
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
    for (guint i = 0; i < space->robots; i++) {
        space->sightings[i] = (GfSighting){gf_packed_position(state[i]), unpack(state[i]).light};
        any_bits |= state[i];
    }
    Robot any = unpack(any_bits);
    if (any.next == GF_EVENT_LOOK && any.light == GF_LIGHT_OFF && is_formed(space))
        return (GfExpansion){.is_formed = TRUE};

    GfExpansion expansion = {.may_deadlock = TRUE};
    gf_choices_load(space->choices, space->sightings);
    for (guint i = 0; i < space->robots; i++)
        expansion.may_deadlock &= add_transitions(space, i, state[i], &expansion.count);
    expansion.transitions = space->transitions;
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
        guint index = i;
        for (; index > 0 && state[index - 1] > robot; index--)
            state[index] = state[index - 1];
        state[index] = robot;
    }
    /* Only by whole steps, or points would turn into edges. */
    GfPacked shift = pack((Robot){{box.low.x & ~1, box.low.y & ~1}}) - pack((Robot){0});
    for (guint i = 0; shift != 0 && i < robots; i++)
        state[i] -= shift;
    return MAX(gf_box_span(box).x, gf_box_span(box).y);
}
