/* What a robot sees. gridform.h has the functions that read it. */
#pragma once

#include "core/model/problem.h"

/* Added to a light in a view's list. */
#define GF_VIEW_MANY 0x80U

/* Memory for the views of one problem, one at a time. */
typedef struct {
    GfPoint *points; /* for all robots, once they are measured from the robot or some are left out */
    guint8 *lights;
    GArray *walls;
    GfPoint *directions; /* for opaque robots: a hash table of those in which somebody stands */
} GfViewMemory;

void gf_view_memory_init(GfViewMemory *memory, const GfProblem *problem);
void gf_view_memory_clear(GfViewMemory *memory);

struct GfView {
    const GfProblem *problem;
    gpointer user_data;
    GfViewMemory *memory;
    GfSighting looker; /* in the world */
    GfSymmetry axes;   /* from the world's to its own */
    gboolean is_of_judge;

    /* These are filled in by `open` when the view is first read. Until then the count is 0. */
    guint count;
    guint self;
    const GfPoint
        *points; /* in scan order of the robot's axes, but from another origin; may be the memory's */
    const guint8 *lights;
    GfPoint origin;
    gboolean has_walls_listed;

    void (*open)(GfView *view);
    gpointer source;
};

/* Into the order of a view: scan order, and within one place by light. */
void gf_sightings_sort(GfSighting *sightings, guint count);
/* Fills an unopened view with the whole world in that order. `sorting` has room for all robots. */
void gf_view_fill(GfView *view, const GfSighting *world, GfSighting *sorting);

/* For a view that has been filled with all robots: leaves those that the model lets the robot see. */
void gf_view_keep_visible(GfView *view);

void gf_view_list(const GfView *view, GfSighting *sightings);
