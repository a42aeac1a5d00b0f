#include "tests/core/broken.h"

typedef struct {
    int distance; /* in half-steps */
    GfStep toward, away;
    int row_length;
} Neighbour;

static Neighbour nearest(const GfView *view)
{
    Neighbour found = {G_MAXINT};
    for (guint i = 0; i < gf_view_count(view); i++) {
        GfPoint at = gf_view_position(view, i);
        if (i != gf_view_self(view) && ABS(at.x + at.y) < found.distance)
            found =
                (Neighbour){ABS(at.x + at.y), at.x ? gf_step_toward_x(0, at.x) : gf_step_toward_y(0, at.y)};
    }
    GfPoint span =
        gf_point_subtract(gf_view_position(view, gf_view_count(view) - 1), gf_view_position(view, 0));
    found.row_length = span.x + span.y;
    found.away = gf_step_turn(found.toward, GF_FLIP_X | GF_FLIP_Y);
    return found;
}

static GfStep approach(const GfView *view, int points)
{
    return nearest(view).distance > points * GF_UNIT ? nearest(view).toward : GF_STAY;
}

static void decide_reckless(const GfView *view, GfDecision *decision)
{
    gf_decision_set_step(decision, approach(view, 0));
}

static void decide_quitter(const GfView *view, GfDecision *decision)
{
    gf_decision_set_step(decision, approach(view, 3));
}

static void decide_closer(const GfView *view, GfDecision *decision)
{
    gf_decision_set_step(decision, approach(view, 2));
}

static void decide_one_handed(const GfView *view, GfDecision *decision)
{
    if (nearest(view).toward == GF_STEP_RIGHT)
        gf_decision_set_step(decision, approach(view, 2));
}

static void decide_pacer(const GfView *view, GfDecision *decision)
{
    gf_decision_set_step(decision,
                         nearest(view).distance == 3 * GF_UNIT ? nearest(view).away : approach(view, 3));
}

static void decide_deserter(const GfView *view, GfDecision *decision)
{
    if (nearest(view).distance > GF_UNIT)
        gf_decision_set_step(decision, nearest(view).away);
}

static void decide_fidget(const GfView *view, GfDecision *decision)
{
    gboolean blinks = approach(view, 2) == GF_STAY && nearest(view).row_length > 3 * GF_UNIT &&
                      gf_view_light(view, gf_view_self(view)) == GF_LIGHT_OFF;
    gf_decision_set_step(decision, approach(view, 2));
    gf_decision_set_light(decision, blinks ? GF_LIGHT_LINE : GF_LIGHT_OFF);
}

static void decide_lit_stepper(const GfView *view, GfDecision *decision)
{
    gf_decision_set_step(decision, approach(view, 2));
    gf_decision_set_light(decision, approach(view, 2) == GF_STAY ? GF_LIGHT_OFF : GF_LIGHT_HEAD);
}

const GfAlgorithm reckless = {.name = "reckless", .decide = decide_reckless};
const GfAlgorithm quitter = {.name = "quitter", .decide = decide_quitter};
const GfAlgorithm one_handed = {.name = "one-handed", .decide = decide_one_handed};
const GfAlgorithm pacer = {.name = "pacer", .decide = decide_pacer};
const GfAlgorithm deserter = {.name = "deserter", .decide = decide_deserter};
const GfAlgorithm closer = {.name = "closer", .decide = decide_closer};
const GfAlgorithm fidget = {.name = "fidget", .decide = decide_fidget};
const GfAlgorithm lit_stepper = {.name = "lit-stepper", .decide = decide_lit_stepper};
