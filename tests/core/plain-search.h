/* A second verifier for tiny rooms, as plain as can be. It shares no code of the model with the first: it has
 * its own sight, cycles, rounds, collisions, goals and loops. */
#pragma once

#include "core/verify/verdict.h"

enum {
    PLAIN_MOST_ROBOTS = 3,
    PLAIN_MOST_WALLS = 30,
};

/* In half-steps, and with zeros in all that is unused. */
typedef struct {
    int count, self, wall_count;
    struct {
        int x, y, light, many;
    } robots[PLAIN_MOST_ROBOTS];
    GfPoint walls[PLAIN_MOST_WALLS];
} PlainView;

typedef struct {
    GfStep step;
    int light;
} PlainAction;

/* The algorithm, in the plain search's terms. */
typedef struct {
    PlainAction (*decide)(const PlainView *view, gboolean coin, gconstpointer data);
    gboolean (*goal)(const PlainView *world, gconstpointer data);
    gboolean (*always)(const PlainView *world, gconstpointer data);
    gconstpointer data;
} PlainRules;

typedef struct {
    gboolean is_too_large;
    guint failures; /* a bit for each GfOutcome that some schedule leads to */
    guint64 worst_moves;
} PlainFinding;

/* The scenario has a room, and its algorithm gives the model and the kind of goal. */
PlainFinding plain_search(const GfScenario *scenario, PlainRules rules, GfSchedules schedules);
