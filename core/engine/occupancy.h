/* Which robot is where, to detect collisions without relying on any algorithm's bookkeeping. Each bucket is
 * a chain through the robots, so that a move allocates nothing; GHashTable is several times slower here. */
#pragma once

#include "core/geometry/point.h"

#define GF_VACANT G_MAXUINT

typedef struct {
    GfPoint at;
    guint next;
} GfOccupant;

typedef struct {
    guint mask;
    guint *buckets;
    GfOccupant *occupants;
} GfOccupancy;

static inline void gf_occupancy_init(GfOccupancy *occupancy, guint robots)
{
    guint buckets = 8U << g_bit_storage(robots);
    *occupancy = (GfOccupancy){buckets - 1, g_new(guint, buckets), g_new(GfOccupant, robots)};
}

static inline void gf_occupancy_clear(GfOccupancy *occupancy)
{
    g_clear_pointer(&occupancy->buckets, g_free);
    g_clear_pointer(&occupancy->occupants, g_free);
}

static inline void gf_occupancy_vacate_all(GfOccupancy *occupancy)
{
    memset(occupancy->buckets, 0xff, ((gsize)occupancy->mask + 1) * sizeof(guint));
}

/* Neighbours along either axis mostly share a cache line: only the 4×4 tile is scattered. */
static inline guint *gf_occupancy_bucket(const GfOccupancy *occupancy, GfPoint at)
{
    guint x = (guint)at.x;
    guint y = (guint)at.y;
    guint tile = ((x >> 2) * 0x9e3779b1U + (y >> 2) * 0x85ebca6bU) >> 12;
    return &occupancy->buckets[(tile ^ (x & 3) ^ (y & 3) << 2) & occupancy->mask];
}

/* The robot that is there, or GF_VACANT. */
static inline guint gf_occupancy_find(const GfOccupancy *occupancy, GfPoint at)
{
    guint robot = *gf_occupancy_bucket(occupancy, at);
    while (robot != GF_VACANT && !gf_point_equal(occupancy->occupants[robot].at, at))
        robot = occupancy->occupants[robot].next;
    return robot;
}

/* Returns the robot that is already there, or GF_VACANT. */
static inline guint gf_occupancy_enter(GfOccupancy *occupancy, guint robot, GfPoint at)
{
    guint other = gf_occupancy_find(occupancy, at);
    guint *bucket = gf_occupancy_bucket(occupancy, at);
    occupancy->occupants[robot] = (GfOccupant){at, *bucket};
    *bucket = robot;
    return other;
}

static inline void gf_occupancy_leave(GfOccupancy *occupancy, guint robot)
{
    guint *link = gf_occupancy_bucket(occupancy, occupancy->occupants[robot].at);
    while (*link != robot)
        link = &occupancy->occupants[*link].next;
    *link = occupancy->occupants[robot].next;
}
