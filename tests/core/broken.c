#include "tests/core/broken.h"

typedef struct {
    int distance; /* in half-steps */
    GfStep toward, away;
    int row_length;
} Neighbour;

static Neighbour nearest(const GfView *view)
{
    Neighbour found = {G_MAXINT};
    for (guint i = 0; i < view->count; i++) {
        GfPoint at = view->robots[i].at;
        if (i != view->self && ABS(at.x + at.y) < found.distance)
            found =
                (Neighbour){ABS(at.x + at.y), at.x ? gf_step_toward_x(0, at.x) : gf_step_toward_y(0, at.y)};
    }
    GfPoint span = gf_point_subtract(view->robots[view->count - 1].at, view->robots[0].at);
    found.row_length = span.x + span.y;
    found.away = gf_step_turn(found.toward, GF_FLIP_X | GF_FLIP_Y);
    return found;
}

static GfDecision step_if(gboolean condition, GfStep step)
{
    return (GfDecision){(guint8)(condition ? step : GF_STAY), GF_LIGHT_OFF};
}

static GfDecision approach(const GfView *view, int points)
{
    return step_if(nearest(view).distance > points * GF_UNIT, nearest(view).toward);
}

static GfDecision decide_reckless(const GfView *view)
{
    return approach(view, 0);
}

static GfDecision decide_quitter(const GfView *view)
{
    return approach(view, 3);
}

static GfDecision decide_closer(const GfView *view)
{
    return approach(view, 2);
}

static GfDecision decide_one_handed(const GfView *view)
{
    return step_if(nearest(view).toward == GF_STEP_RIGHT, approach(view, 2).step);
}

static GfDecision decide_pacer(const GfView *view)
{
    return nearest(view).distance == 3 * GF_UNIT ? step_if(TRUE, nearest(view).away) : approach(view, 3);
}

static GfDecision decide_deserter(const GfView *view)
{
    return step_if(nearest(view).distance > GF_UNIT, nearest(view).away);
}

static GfDecision decide_fidget(const GfView *view)
{
    GfDecision decision = approach(view, 2);
    if (decision.step == GF_STAY && nearest(view).row_length > 3 * GF_UNIT &&
        view->robots[view->self].light == GF_LIGHT_OFF)
        decision.light = GF_LIGHT_LINE;
    return decision;
}

static GfDecision decide_lit_stepper(const GfView *view)
{
    GfDecision decision = approach(view, 2);
    decision.light = decision.step == GF_STAY ? GF_LIGHT_OFF : GF_LIGHT_HEAD;
    return decision;
}

const GfAlgorithm reckless = {.name = "reckless", .decide = decide_reckless};
const GfAlgorithm quitter = {.name = "quitter", .decide = decide_quitter};
const GfAlgorithm one_handed = {.name = "one-handed", .decide = decide_one_handed};
const GfAlgorithm pacer = {.name = "pacer", .decide = decide_pacer};
const GfAlgorithm deserter = {.name = "deserter", .decide = decide_deserter};
const GfAlgorithm closer = {.name = "closer", .decide = decide_closer};
const GfAlgorithm fidget = {.name = "fidget", .decide = decide_fidget};
const GfAlgorithm lit_stepper = {.name = "lit-stepper", .decide = decide_lit_stepper};
