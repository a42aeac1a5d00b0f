#include "core/engine/visits.h"

#include "core/base/random.h"
#include "core/model/coverage.h"

GfVisits *gf_visits_new(const GfProblem *problem)
{
    GfVisits *visits = g_memdup2(&(GfVisits){*problem, .pictures = gf_number_map_new()}, sizeof(GfVisits));
    if (problem->room.x == 0) {
        visits->tiles = gf_number_map_new();
        return visits;
    }
    visits->lap = g_new(guint64, gf_coverage_words(problem));
    visits->points = gf_coverage_begin(problem, visits->lap);
    if (problem->aim.kind == GF_GOAL_PATROL)
        visits->arrivals = g_new0(guint64, (gsize)problem->room.x * (gsize)problem->room.y);
    return visits;
}

void gf_visits_free(GfVisits *visits)
{
    g_clear_pointer(&visits->tiles, gf_number_map_free);
    gf_number_map_free(visits->pictures);
    g_free(visits->arrivals);
    g_free(visits->lap);
    g_free(visits);
}

void gf_visits_forget_history(GfVisits *visits)
{
    g_clear_pointer(&visits->tiles, gf_number_map_free);
    gf_number_map_free(visits->pictures);
    visits->pictures = gf_number_map_new();
    visits->next_picture = 0;
    visits->log = NULL;
}

/* A tile has a bit for each of 8×8 points. */
static gboolean add_to_tile(GfNumberMap *tiles, GfPoint point)
{
    guint64 *tile = gf_number_map_at(tiles, (guint64)gf_point_key((GfPoint){point.x & ~7, point.y & ~7}));
    guint64 before = *tile;
    *tile |= G_GUINT64_CONSTANT(1) << ((point.y & 7) * 8 + (point.x & 7));
    return *tile != before;
}

void gf_visits_add(GfVisits *visits, GfVisitCounts *counts, GfPoint at, guint64 tick)
{
    gboolean is_new = visits->lap ? gf_coverage_add(&visits->problem, visits->lap, at)
                                  : visits->tiles && counts->points < GF_MOST_VISITS &&
                                        add_to_tile(visits->tiles, gf_point_to_grid(at));
    counts->points += (guint)is_new;
    if (is_new && visits->log && visits->log->len < GF_MOST_VISITS)
        g_array_append_vals(visits->log, &(GfVisit){tick, gf_point_to_grid(at), counts->laps}, 1);
}

void gf_visits_note_arrival(GfVisits *visits, GfPoint at, guint64 time)
{
    if (visits->arrivals)
        visits->arrivals[gf_coverage_index(&visits->problem, at)] = time;
}

void gf_visits_begin_lap(GfVisits *visits, GfVisitCounts *counts)
{
    gf_coverage_begin(&visits->problem, visits->lap);
    *counts = (GfVisitCounts){0, counts->laps + 1};
}

/* A picture goes by a 64-bit sum, so two of a run's could be taken for one about once in 10⁹ of the longest
 * runs. The verifier compares whole states. */
guint64 gf_visits_find_picture(GfVisits *visits, const GfSighting *world, guint64 time)
{
    guint64 sum = 0;
    for (guint i = 0; i < visits->problem.robots; i++)
        sum += gf_random_stream(gf_random_stream((guint64)gf_point_key(world[i].at), 0).state, world[i].light)
                   .state;
    visits->next_picture = time + 1;
    guint64 *after_first = gf_number_map_at(visits->pictures, sum);
    if (*after_first == 0)
        *after_first = time + 1;
    return *after_first - 1;
}

gboolean gf_visits_cover_room_since(const GfVisits *visits, const GfSighting *world, guint64 time)
{
    const GfProblem *problem = &visits->problem;
    if (!visits->arrivals)
        return FALSE;
    g_autofree guint64 *bits = g_new(guint64, gf_coverage_words(problem));
    gf_coverage_begin(problem, bits);
    for (guint i = 0; i < problem->robots; i++)
        if (!gf_point_is_on_edge(world[i].at))
            gf_coverage_add(problem, bits, world[i].at);
    for (GfPoint at = {0, 0}; at.y < GF_UNIT * problem->room.y; at.y += GF_UNIT)
        for (at.x = 0; at.x < GF_UNIT * problem->room.x; at.x += GF_UNIT)
            if (visits->arrivals[gf_coverage_index(problem, at)] > time)
                gf_coverage_add(problem, bits, at);
    return gf_coverage_is_whole(problem, bits);
}
