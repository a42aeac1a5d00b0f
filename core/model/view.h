/* What a robot sees. gridform.h has the functions that read it. */
#pragma once

#include "core/model/problem.h"

struct GfView {
    const GfProblem *problem;
    gpointer user_data;
    GfLight own_light;

    /* These are filled in by `open` when the view is first read. Until then the count is 0. */
    guint count;
    guint self;
    const GfPoint *points; /* in scan order of the robot's axes, but from another origin */
    const guint8 *lights;
    GfPoint origin;

    void (*open)(GfView *view);
    gpointer source;
    /* Room for all robots, once they are measured from the robot's own origin or some are left out. `points`
     * and `lights` may be these already. */
    GfPoint *point_room;
    guint8 *light_room;
};

/* For a view that has been filled with all robots: leaves those that the model lets the robot see. */
void gf_view_keep_visible(GfView *view);
void gf_view_list(const GfView *view, GfSighting *sightings);
