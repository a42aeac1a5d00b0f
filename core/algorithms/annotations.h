/* What a picture can show of the rules' reasoning in one configuration, in the world's grid points. */
#pragma once

#include "core/algorithms/algorithm.h"

/* Each frame can single out one robot. */
#define GF_MAX_ROLE_HOLDERS GF_SYMMETRY_COUNT

typedef struct {
    guint robot;
    const GfRole *role;
} GfRoleHolder;

/* One part of an overlay. */
typedef struct {
    const GfOverlay *overlay;
    GfBox box;      /* a single point for a spot or a destination */
    guint robot;    /* of a destination */
    GfStep heading; /* of a stream, and so is the load */
    guint load;
    const char *label; /* of a spot or an area; to be translated */
} GfOverlayMark;

typedef struct {
    gboolean has_frame; /* if not, there are neither axes nor ranks */
    GfStep x_axis, y_axis;
    guint holder_count;
    GfRoleHolder holders[GF_MAX_ROLE_HOLDERS];
    guint greatest_load; /* that any stream has had in this run */
    GArray *marks;       /* of GfOverlayMark; its owner makes and frees it */
} GfAnnotations;

/* NULL for most robots. */
static inline const GfRole *gf_annotations_role_of(const GfAnnotations *annotations, guint robot)
{
    for (guint i = 0; i < annotations->holder_count; i++)
        if (annotations->holders[i].robot == robot)
            return annotations->holders[i].role;
    return NULL;
}
