/* Seeded random numbers (SplitMix64). GRand does not fit: its state cannot be stored in a checkpoint as a
 * plain value, it cannot jump to the n-th number, and an environment variable changes its output. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 state;
} GfRandom;

#define GF_RANDOM_STRIDE G_GUINT64_CONSTANT(0x9e3779b97f4a7c15)

static inline guint64 gf_random_next(GfRandom *random)
{
    guint64 bits = random->state += GF_RANDOM_STRIDE;
    bits = (bits ^ (bits >> 30)) * G_GUINT64_CONSTANT(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * G_GUINT64_CONSTANT(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

/* The `index`-th of any number of unrelated streams that one seed gives. */
static inline GfRandom gf_random_stream(guint64 seed, guint64 index)
{
    GfRandom source = {seed + index * GF_RANDOM_STRIDE};
    return (GfRandom){gf_random_next(&source)};
}

static inline guint gf_random_below(GfRandom *random, guint bound)
{
    return (guint)(((gf_random_next(random) >> 32) * bound) >> 32);
}
