/* A state of a search is an array of words: one for each robot, and when exploring those of coverage.h. */
#pragma once

#include "core/model/cycle.h"

/* One robot. These compare as numbers in scan order. From the top: y and x (biased, so that they sort), the
 * next event, the step together with any axes that the robot is held to, the next light and the light. */
typedef guint64 GfPacked;

enum {
    GF_PACKED_BIAS = 1 << 23,
    GF_PACKED_REACH = GF_PACKED_BIAS - 4, /* in half-steps: no robot may be taken further out */
    GF_PACKED_X = 16,
    GF_PACKED_Y = GF_PACKED_X + 24,
    GF_PACKED_NEXT = 14,
    GF_PACKED_STEP = 8,
    GF_PACKED_NEXT_LIGHT = 4,
};

G_STATIC_ASSERT(GF_LIGHT_LIMIT <= 16 && (GF_SYMMETRY_COUNT + 1) * GF_STEP_COUNT <= 64);

static inline GfPacked gf_robot_pack(GfRobot robot)
{
    return (GfPacked)(robot.at.y + GF_PACKED_BIAS) << GF_PACKED_Y |
           (GfPacked)(robot.at.x + GF_PACKED_BIAS) << GF_PACKED_X |
           (guint)(robot.next << GF_PACKED_NEXT | robot.step << GF_PACKED_STEP |
                   robot.next_light << GF_PACKED_NEXT_LIGHT | robot.light);
}

/* In half-steps. */
static inline GfPoint gf_packed_position(GfPacked robot)
{
    return (GfPoint){(int)(robot >> GF_PACKED_X & (2 * GF_PACKED_BIAS - 1)) - GF_PACKED_BIAS,
                     (int)(robot >> GF_PACKED_Y) - GF_PACKED_BIAS};
}

static inline GfEventKind gf_packed_next(GfPacked robot)
{
    return robot >> GF_PACKED_NEXT & 3;
}

static inline GfRobot gf_robot_unpack(GfPacked robot)
{
    return (GfRobot){gf_packed_position(robot), robot & 15, robot >> GF_PACKED_NEXT & 3,
                     robot >> GF_PACKED_NEXT_LIGHT & 15,
                     (guint8)((robot >> GF_PACKED_STEP & 63) % GF_STEP_COUNT)};
}

/* 0 for a robot that may look with any axes, and otherwise one more than those that it is held to. */
static inline guint gf_packed_hold(GfPacked robot)
{
    return (guint)(robot >> GF_PACKED_STEP & 63) / GF_STEP_COUNT;
}

/* Nobody can tell when a robot rests, so a cycle's last event takes it there. */
static inline GfPacked gf_robot_settle(GfRobot robot, guint hold)
{
    if (robot.next == GF_EVENT_REST)
        gf_cycle_rest(&robot);
    return gf_robot_pack(robot) + ((GfPacked)hold * GF_STEP_COUNT << GF_PACKED_STEP);
}

static inline GfBox gf_state_box(const GfPacked *state, guint robots)
{
    GfBox box = {gf_packed_position(state[0]), gf_packed_position(state[0])};
    for (guint i = 1; i < robots; i++)
        box = gf_box_include(box, gf_packed_position(state[i]));
    return box;
}

/* Merges states that differ only in which robot is which. */
static inline void gf_state_sort(GfPacked *state, guint robots)
{
    for (guint i = 1; i < robots; i++) {
        GfPacked robot = state[i];
        guint index = i;
        for (; index > 0 && state[index - 1] > robot; index--)
            state[index] = state[index - 1];
        state[index] = robot;
    }
}

/* Brings this point to the origin, but only by whole steps, or points would turn into edges. */
static inline void gf_state_shift(GfPacked *state, guint robots, GfPoint corner)
{
    GfPacked shift = gf_robot_pack((GfRobot){{corner.x & ~1, corner.y & ~1}}) - gf_robot_pack((GfRobot){0});
    for (guint i = 0; shift != 0 && i < robots; i++)
        state[i] -= shift;
}
