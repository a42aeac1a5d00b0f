#include "ui/show/race.h"

#include "core/algorithms/registry.h"
#include "core/scenario/refusal.h"

#include <glib/gi18n.h>
#include <math.h>

void gf_race_hold(GfRace *holder, GfRace race)
{
    GfRace former = *holder;
    *holder = (GfRace){0};
    for (guint side = 0; side < GF_RACE_SIDES; side++) {
        gf_algorithm_hold(&holder->sides[side].algorithm, race.sides[side].algorithm);
        holder->sides[side].policy = race.sides[side].policy;
    }
    for (guint side = 0; side < GF_RACE_SIDES; side++)
        gf_algorithm_hold(&former.sides[side].algorithm, NULL);
}

GfRace gf_race_default(GfPolicy policy)
{
    GfRace race = {0};
    for (guint i = 0, side = 0; i < gf_algorithm_count() && side < GF_RACE_SIDES; i++)
        if (gf_algorithm_group(gf_algorithm_at(i)) == GF_GROUP_PAPER)
            race.sides[side++] = (GfEntrant){gf_algorithm_at(i), policy};
    return race;
}

GfRace gf_race_for(const GfScenario *scenario)
{
    GfEntrant own = {scenario->algorithm, scenario->policy};
    if (gf_algorithm_group(own.algorithm) == GF_GROUP_PAPER)
        return gf_race_default(own.policy);
    GfRace race = {{{gf_algorithm_default(), own.policy}, own}};
    for (guint i = 0; i < gf_algorithm_count() && !gf_race_check(race, scenario, NULL); i++)
        if (gf_algorithm_at(i) != own.algorithm)
            race.sides[0].algorithm = gf_algorithm_at(i);
    if (!gf_scenario_has_target(scenario) || !gf_race_check(race, scenario, NULL))
        race.sides[0] =
            (GfEntrant){own.algorithm, own.policy == GF_POLICY_FSYNC ? GF_POLICY_SSYNC : GF_POLICY_FSYNC};
    return race;
}

GfScenario *gf_race_scenario(GfRace race, guint side, const GfScenario *scenario)
{
    GfScenario *entrant = gf_scenario_new_leg_as_drawn(scenario, 0);
    gf_algorithm_hold(&entrant->algorithm, race.sides[side].algorithm);
    entrant->policy = race.sides[side].policy;
    g_clear_pointer(&entrant->schedule, gf_schedule_unref);
    return entrant;
}

gboolean gf_race_check(GfRace race, const GfScenario *scenario, GError **error)
{
    for (guint side = 0; side < GF_RACE_SIDES; side++) {
        g_autoptr(GfScenario) entrant = gf_race_scenario(race, side, scenario);
        g_autofree char *cause = NULL;
        if (gf_scenario_find_refusal(entrant, &cause) != GF_REFUSAL_NONE)
            return gf_fail(error, GF_ERROR_UNRUNNABLE, _("%s cannot join a race: %s"),
                           _(race.sides[side].algorithm->title), cause);
    }
    return TRUE;
}

/* The positions for what the slower side has left, as a part of those until then. */
#define CATCHING_UP 0.6

GfRaceClock gf_race_clock(guint64 epochs, guint64 other_epochs)
{
    double slower = (double)MAX(epochs, other_epochs);
    /* A side may fail before its first epoch. */
    double quicker = fmax((double)MIN(epochs, other_epochs), fmin(slower, 1));
    return (GfRaceClock){quicker, slower, ceil(fmin(slower, quicker * (1 + CATCHING_UP)))};
}

double gf_race_clock_epoch_at(GfRaceClock clock, double position)
{
    if (position >= clock.length)
        return clock.slower;
    if (position <= clock.quicker)
        return position;
    return clock.quicker *
           pow(clock.slower / clock.quicker, (position - clock.quicker) / (clock.length - clock.quicker));
}

double gf_race_clock_position_of(GfRaceClock clock, double epoch)
{
    if (epoch >= clock.slower)
        return clock.length;
    if (epoch <= clock.quicker)
        return epoch;
    return clock.quicker +
           (clock.length - clock.quicker) * log(epoch / clock.quicker) / log(clock.slower / clock.quicker);
}
