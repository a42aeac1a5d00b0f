/* All that a robot could decide in one configuration, over the axes that its model allows and all that its
 * coins can show. The verifier branches on these, and the goal is reached only if there is nothing among them
 * but to rest. */
#pragma once

#include "core/base/monitor.h"
#include "core/decide/memo.h"

/* In place of axes that make no difference. */
#define GF_ANY_AXES GF_SYMMETRY_COUNT
#define GF_MOST_CHOICES (GF_SYMMETRY_COUNT * GF_ACTION_COUNT)

/* Choices with the same axes follow each other, and are the outcomes of one Look. */
typedef struct {
    GfSymmetry axes;
    GfTosses tosses; /* none if they make no difference */
    guint8 step;     /* in the world's axes */
    guint8 light;
} GfChoice;

typedef struct GfChoices GfChoices;

GfChoices *gf_choices_new(const GfAlgorithm *algorithm, const GfProblem *problem);
void gf_choices_free(GfChoices *choices);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfChoices, gf_choices_free)

/* NULL unless decisions are remembered. */
GfMemo *gf_choices_memo(const GfChoices *choices);
/* Once it is cancelled, the choices mean nothing. */
void gf_choices_set_monitor(GfChoices *choices, GfMonitor *monitor);
/* `world` must stay as it is while the choices are read. */
void gf_choices_load(GfChoices *choices, const GfSighting *world);

/* Both return how many they wrote. The first writes up to GF_MOST_CHOICES, and leaves out axes that lead to
 * nothing new. The second writes up to GF_ACTION_COUNT. */
guint gf_choices_list(GfChoices *choices, guint robot, GfChoice *list);
guint gf_choices_list_for_axes(GfChoices *choices, guint robot, GfSymmetry axes, GfChoice *list);

/* Whether no robot has anything to do, whatever its coins show: with the axes that `own_axes` gives each, or
 * if that is NULL with any. A goal needs this, or rules that walk through it and on would pass. */
gboolean gf_choices_are_only_to_rest(GfChoices *choices, const guint8 *own_axes);

/* That of the first decision that failed, or NULL. From then on every robot is listed as resting. */
GfLookError *gf_choices_error(const GfChoices *choices);
