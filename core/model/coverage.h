/* Which points of a room have been stood on: a bit for each, in words that the caller keeps. The bits of
 * walls are set from the beginning. */
#pragma once

#include "core/model/problem.h"

/* 0 unless the goal is to visit a room. */
static inline guint gf_coverage_words(const GfProblem *problem)
{
    return gf_aim_is_to_visit(problem->aim) ? ((guint)(problem->room.x * problem->room.y) + 63) / 64 : 0;
}

/* `at` is a point of the room, in half-steps. */
static inline guint gf_coverage_index(const GfProblem *problem, GfPoint at)
{
    return (guint)(at.y / GF_UNIT * problem->room.x + at.x / GF_UNIT);
}

static inline gboolean gf_coverage_has(const GfProblem *problem, const guint64 *bits, GfPoint at)
{
    guint index = gf_coverage_index(problem, at);
    return (bits[index / 64] >> (index % 64) & 1) != 0;
}

/* Returns whether the point is new. */
static inline gboolean gf_coverage_add(const GfProblem *problem, guint64 *bits, GfPoint at)
{
    guint index = gf_coverage_index(problem, at);
    guint64 before = bits[index / 64];
    bits[index / 64] |= G_GUINT64_CONSTANT(1) << (index % 64);
    return bits[index / 64] != before;
}

/* Begins with no point visited, and returns how many there are to visit. */
guint gf_coverage_begin(const GfProblem *problem, guint64 *bits);
gboolean gf_coverage_is_whole(const GfProblem *problem, const guint64 *bits);
/* The points of the room that are no wall; 0 without a room. */
guint gf_coverage_points(const GfProblem *problem);
