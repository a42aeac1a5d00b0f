#include "core/verify/rounds.h"

enum {
    MOST_MEMBERS_IN_ALL = 1 << 21,
};

/* The indexes are among the Looks. */
typedef struct {
    guint first, end;
    gboolean may_be_left_out;
    guint pick;    /* the first outcome of the Look that the scheduler gives it, or `end` to leave it out */
    guint outcome; /* the one that its coins show */
} Member;

struct GfRounds {
    GfProblem problem;
    GfScheduler scheduler;
    Member *members;
    GfPoint *places; /* the points that all robots end on, and the edges that some go through */
    GfTransitions list;
};

GfRounds *gf_rounds_new(const GfProblem *problem, GfScheduler scheduler)
{
    GfRounds rounds = {*problem, scheduler, g_new(Member, problem->robots),
                       g_new(GfPoint, 2 * (gsize)problem->robots)};
    return g_memdup2(&rounds, sizeof rounds);
}

void gf_rounds_free(GfRounds *rounds)
{
    g_free(rounds->list.items);
    g_free(rounds->places);
    g_free(rounds->members);
    g_free(rounds);
}

static gboolean has_collision(GfRounds *rounds, guint count)
{
    const GfPoint *places = rounds->places;
    gf_points_sort(rounds->places, count);
    for (guint i = 0; i < count; i++)
        if (gf_problem_collides(&rounds->problem, places[i],
                                i > 0 && gf_point_equal(places[i - 1], places[i])))
            return TRUE;
    return FALSE;
}

/* Returns FALSE if it has no member. */
static gboolean add_round(GfRounds *rounds, const GfPacked *state, const GfTransition *looks,
                          gboolean is_other_outcome)
{
    gf_transitions_reserve(&rounds->list, rounds->problem.robots);
    GfTransition *round = rounds->list.items + rounds->list.count;
    guint size = 0;
    guint places = 0;
    for (guint i = 0; i < rounds->problem.robots; i++) {
        const Member *member = &rounds->members[i];
        if (member->pick == member->end) {
            rounds->places[places++] = gf_packed_position(state[i]);
            continue;
        }
        GfTransition part = looks[member->outcome];
        GfRobot robot = gf_robot_unpack(part.becomes);
        if (robot.next == GF_EVENT_LIGHT)
            gf_cycle_light(&robot);
        if (robot.next == GF_EVENT_DEPART) {
            gf_cycle_half_step(&robot);
            rounds->places[places++] = robot.at;
            gf_cycle_half_step(&robot);
        }
        rounds->places[places++] = robot.at;
        part.step.company = size == 0 ? GF_OPENS_ROUND : GF_JOINS_ROUND;
        part.becomes = gf_robot_settle(robot, gf_packed_hold(part.becomes));
        round[size++] = part;
    }
    if (size == 0)
        return FALSE;
    round->size = size;
    round->moves = places - rounds->problem.robots;
    round->collides = round->moves > 0 && has_collision(rounds, places);
    round->is_other_outcome = is_other_outcome;
    rounds->list.count += size;
    return TRUE;
}

/* These two count through all mixtures as an odometer does, and return FALSE when they are back at the first.
 */
static gboolean next_outcomes(GfRounds *rounds, const GfTransition *looks)
{
    for (Member *member = rounds->members; member < rounds->members + rounds->problem.robots; member++) {
        if (++member->outcome < member->end && looks[member->outcome].is_other_outcome)
            return TRUE;
        member->outcome = member->pick;
    }
    return FALSE;
}

static gboolean next_picks(GfRounds *rounds, const GfTransition *looks)
{
    for (Member *member = rounds->members; member < rounds->members + rounds->problem.robots; member++) {
        do
            member->pick++;
        while (member->pick < member->end && looks[member->pick].is_other_outcome);
        gboolean goes_on =
            member->pick < member->end || (member->pick == member->end && member->may_be_left_out);
        member->outcome = member->pick = goes_on ? member->pick : member->first;
        if (goes_on)
            return TRUE;
    }
    return FALSE;
}

const GfTransitions *gf_rounds_list(GfRounds *rounds, const GfPacked *state, const GfTransitions *looks)
{
    for (guint robot = 0, i = 0; robot < rounds->problem.robots; robot++) {
        Member member = {i, i, rounds->scheduler == GF_SCHEDULER_SSYNC, i, i};
        /* To leave out a robot that can look to no effect gains the scheduler nothing. */
        for (; i < looks->count && looks->items[i].step.robot == robot; i++)
            member.may_be_left_out &=
                looks->items[i].becomes != state[robot] || !looks->items[i].is_surely_idle;
        member.end = i;
        rounds->members[robot] = member;
    }
    rounds->list.count = 0;
    do {
        gboolean goes_on = add_round(rounds, state, looks->items, FALSE);
        while (goes_on && rounds->list.count <= MOST_MEMBERS_IN_ALL && next_outcomes(rounds, looks->items))
            add_round(rounds, state, looks->items, TRUE);
    } while (rounds->list.count <= MOST_MEMBERS_IN_ALL && next_picks(rounds, looks->items));
    return rounds->list.count <= MOST_MEMBERS_IN_ALL ? &rounds->list : NULL;
}
