/* Asking a plain function for one decision or a judge for one ruling, and what it may say beside that. */
#pragma once

#include "core/algorithms/algorithm.h"
#include "core/model/coins.h"
#include "core/model/view.h"

/* A decision that failed, with the view that it failed on. It never changes. */
typedef struct {
    GfFault *fault;
    char *message; /* the same in words */
    const GfAlgorithm *algorithm;
    guint count;
    GfSighting *view;
    gboolean is_of_judge; /* the view is then the world */
} GfLookError;

GfLookError *gf_look_error_ref(GfLookError *error);
void gf_look_error_unref(GfLookError *error);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfLookError, gf_look_error_unref)

/* Of the latest decision. A zeroed struct is ready for use. */
typedef struct {
    gboolean wants_reason;
    char *reason;
    GfFault *slip;
    GfLookError *error;
    guint odds[GF_MAX_TOSSES]; /* the n of each toss */
} GfLookNotes;

void gf_look_notes_clear(GfLookNotes *notes);

/* What the function's GfDecision is the start of. */
typedef struct {
    GfDecision decision;
    const GfAlgorithm *algorithm;
    GfView *view;
    const GfCoins *coins;
    GfLookNotes *notes;
} GfLook;

/* The step is in the view's axes. A decision that fails does nothing. */
GfDecision gf_look_decide(const GfAlgorithm *algorithm, GfView *view, const GfCoins *coins,
                          GfLookNotes *notes);
/* FALSE also if the judge fails. */
gboolean gf_look_judge(const GfAlgorithm *algorithm, GfJudgeFunc judge, GfView *world, GfLookNotes *notes);
