/* In a round all members look, then change their lights, then leave, then arrive. */
#include "core/engine/schedulers/schedulers.h"

enum {
    /* Keeps ssync fair by construction: whoever has missed this many rounds of an epoch joins the next. */
    LONGEST_ABSENCE = 16,
};

static guint choose_random_members(GfSim *sim)
{
    gsize words = gf_world_bitset_words(sim);
    gboolean overdue = sim->state.rounds_in_epoch >= LONGEST_ABSENCE;
    guint size = 0;
    while (size == 0) {
        for (gsize word = 0; word < words; word++) {
            sim->members[word] = gf_random_next(&sim->state.random) | (overdue ? sim->unfinished[word] : 0);
            if (word == words - 1)
                sim->members[word] &= G_MAXUINT64 >> (64 * words - sim->count);
            size += (guint)__builtin_popcountll(sim->members[word]);
        }
    }
    return size;
}

static gboolean is_member(const GfSim *sim, guint robot)
{
    return sim->scenario->policy == GF_POLICY_FSYNC || gf_bitset_has(sim->members, robot);
}

/* Fills `acting` with the robots whose cycles have to be played out, and returns their number. */
static guint look(GfSim *sim)
{
    guint members = sim->scenario->policy == GF_POLICY_FSYNC ? sim->count : choose_random_members(sim);
    GfActors actors;
    gboolean only_actors = gf_world_list_actors(sim, &actors);
    guint candidates = only_actors ? actors.count : sim->count;
    guint acting = 0;
    for (guint i = 0; i < candidates && gf_world_is_running(sim); i++) {
        guint robot = only_actors ? actors.robots[i] : i;
        if (!is_member(sim, robot))
            continue;
        GfDecision decision = gf_play_foresee(sim, robot);
        if (!gf_play_is_traceless(sim, decision) ||
            !gf_decision_is_idle(decision, sim->robots[robot].body.light)) {
            gf_play_look(sim, robot, decision);
            sim->acting[acting++] = robot;
        }
    }
    sim->state.counters.activations += members - acting;
    return acting;
}

static gboolean everyone_has_finished(GfSim *sim)
{
    if (sim->scenario->policy == GF_POLICY_FSYNC)
        return TRUE;
    for (gsize word = 0; word < gf_world_bitset_words(sim); word++) {
        sim->state.unfinished_count -=
            (guint)__builtin_popcountll(sim->unfinished[word] & sim->members[word]);
        sim->unfinished[word] &= ~sim->members[word];
    }
    return sim->state.unfinished_count == 0;
}

static gboolean play_round(GfSim *sim)
{
    if (G_UNLIKELY(sim->visits))
        gf_ending_between_rounds(sim, FALSE);
    sim->state.time++;
    guint acting = look(sim);
    gboolean anyone_is_busy = sim->state.busy > 0;
    gf_play_together(sim, acting);
    if (G_UNLIKELY(sim->visits))
        gf_ending_between_rounds(sim, anyone_is_busy);
    if (sim->state.busy > 0)
        return TRUE;

    sim->state.rounds_in_epoch++;
    if (everyone_has_finished(sim))
        gf_epochs_close(sim);
    return anyone_is_busy;
}

/* A written schedule may stop in the middle of cycles, and a round begins with everyone at rest. */
static void finish_open_cycles(GfSim *sim)
{
    sim->state.time++;
    for (guint robot = 0; robot < sim->count; robot++) {
        while (sim->robots[robot].body.next != GF_EVENT_LOOK && gf_world_is_running(sim))
            gf_play_advance(sim, robot);
        if (sim->state.unfinished_count == 0)
            gf_epochs_close(sim);
    }
}

void gf_rounds_tick(GfSim *sim)
{
    if (sim->state.busy > 0) {
        finish_open_cycles(sim);
        return;
    }
    while (!play_round(sim) && gf_world_is_running(sim))
        continue;
}
