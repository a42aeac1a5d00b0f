/* Where the robots of a run have been, for the goals that ask. All points are in half-steps. */
#pragma once

#include "core/base/number-map.h"
#include "core/engine/events.h"

typedef struct {
    guint points; /* in this lap */
    guint laps;   /* that are over */
} GfVisitCounts;

/* Only `lap` goes into checkpoints. The rest serves a run from its start: it counts on the open grid, and
 * finds where a patrol ends. */
typedef struct {
    GfProblem problem;
    guint64 *lap; /* as in coverage.h; NULL without a room */
    guint points; /* of the room */

    GfNumberMap *tiles;    /* without a room: the points visited */
    guint64 *arrivals;     /* for a patrol, by point of the room: the time of the last */
    GfNumberMap *pictures; /* one more than the time at which each was first seen */
    guint64 next_picture;  /* the earliest time that has none yet */
    GArray *log;           /* optional, and not its own: of GfVisit */
} GfVisits;

GfVisits *gf_visits_new(const GfProblem *problem);
void gf_visits_free(GfVisits *visits);
/* After a jump to another time. */
void gf_visits_forget_history(GfVisits *visits);

/* A robot stands on this point, or has come to it at this time. */
void gf_visits_add(GfVisits *visits, GfVisitCounts *counts, GfPoint at, guint64 tick);
void gf_visits_note_arrival(GfVisits *visits, GfPoint at, guint64 time);
void gf_visits_begin_lap(GfVisits *visits, GfVisitCounts *counts);

/* The earlier time at which the robots stood and shone like this, whichever was which. If there is none,
 * remembers this one and returns it. */
guint64 gf_visits_find_picture(GfVisits *visits, const GfSighting *world, guint64 time);
/* Whether each point of the room has a robot now, or has had an arrival after this time. */
gboolean gf_visits_cover_room_since(const GfVisits *visits, const GfSighting *world, guint64 time);
