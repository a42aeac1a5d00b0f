#include "core/engine/world.h"

/* Separate streams, so that a change of policy leaves the robots' axes as they are. */
enum {
    STREAM_AXES,
    STREAM_POLL_ORDER,
    STREAM_SCHEDULER,
    STREAM_COINS,
};

void gf_world_rebuild_indexes(GfSim *sim)
{
    guint watched = 0;
    gf_occupancy_vacate_all(&sim->occupancy);
    for (guint i = 0; i < sim->count; i++) {
        const GfSimRobot *robot = &sim->robots[i];
        gf_occupancy_enter(&sim->occupancy, i, robot->body.at);

        if (robot->is_watched) {
            sim->index_in_watched[i] = watched;
            sim->watched[watched++] = i;
        }
    }
    gf_sim_fill_sightings(sim, sim->sightings);
    gf_decider_load(&sim->decider, sim->sightings);
}

static void allocate(GfSim *sim)
{
    const GfScenario *scenario = sim->scenario;
    sim->own_axes = g_new(guint8, sim->count);
    sim->robots = g_new0(GfSimRobot, sim->count);
    sim->unfinished = g_new(guint64, gf_world_bitset_words(sim));
    sim->tossing_looks = sim->decider.problem.model.has_coins ? g_new0(guint, sim->count) : NULL;
    sim->rules = scenario->algorithm->table ? g_new0(guint16, sim->count) : NULL;
    sim->members = g_new(guint64, gf_world_bitset_words(sim));
    sim->sightings = g_new(GfSighting, sim->count);
    sim->watched = g_new(guint, sim->count);
    sim->index_in_watched = g_new(guint, sim->count);
    sim->acting = g_new(guint, sim->count);
    gf_occupancy_init(&sim->occupancy, sim->count);
    gf_poll_orders_init(&sim->poll_orders, sim->count, scenario->policy >= GF_POLICY_ASYNC,
                        gf_random_stream(scenario->seed, STREAM_POLL_ORDER).state);
}

static GfSymmetry pick_axes(GfRandom *random, GfSymmetries allowed)
{
    for (guint skipped = gf_random_below(random, (guint)__builtin_popcount(allowed)); skipped > 0; skipped--)
        allowed = gf_frames_rest(allowed);
    return gf_frames_first(allowed);
}

GfSim *gf_world_new(const GfScenario *scenario, GfEngine engine)
{
    GfProblem problem = gf_scenario_problem(scenario);
    guint count = problem.robots;
    GfSim *sim = g_new0(GfSim, 1);
    sim->scenario = gf_scenario_copy(scenario);
    sim->count = count;
    sim->limits = gf_problem_limits(&problem, scenario->initial);
    if (scenario->epoch_limit != GF_USUAL_EPOCHS)
        sim->limits.epochs = scenario->epoch_limit;
    sim->judge = gf_judge_new(scenario->algorithm, &problem);
    sim->visits = gf_aim_is_to_visit(problem.aim) ? gf_visits_new(&problem) : NULL;
    sim->decider = gf_decider_new(scenario->algorithm, &problem, engine);
    allocate(sim);

    GfRandom axes = gf_random_stream(scenario->seed, STREAM_AXES);
    for (guint i = 0; i < count; i++) {
        sim->own_axes[i] = (guint8)pick_axes(&axes, gf_model_orientations(problem.model));
        sim->robots[i].body.at = gf_point_to_half_steps(gf_pattern_points(scenario->initial)[i]);
        sim->robots[i].body.light =
            (guint8)gf_algorithm_find_light(scenario->algorithm, gf_pattern_light(scenario->initial, i));
        sim->robots[i].is_watched = TRUE;
        gf_tally_add(&sim->state.tally, gf_robot_sighting(sim->robots[i].body), 1);
    }
    sim->state.random = gf_random_stream(scenario->seed, STREAM_SCHEDULER);
    sim->state.watched_count = count;
    gf_world_rebuild_indexes(sim);
    return sim;
}

void gf_sim_free(GfSim *sim)
{
    gf_decider_clear(&sim->decider);
    g_clear_pointer(&sim->error, gf_look_error_unref);
    g_clear_pointer(&sim->choices, gf_choices_free);
    g_clear_pointer(&sim->visits, gf_visits_free);
    gf_judge_free(sim->judge);
    g_free(sim->violation);

    gf_poll_orders_clear(&sim->poll_orders);
    gf_occupancy_clear(&sim->occupancy);
    g_free(sim->last_steps);
    g_free(sim->acting);
    g_free(sim->index_in_watched);
    g_free(sim->watched);
    g_free(sim->sightings);
    g_free(sim->members);
    g_free(sim->rules);
    g_free(sim->tossing_looks);
    g_free(sim->unfinished);
    g_free(sim->robots);
    g_free(sim->own_axes);
    gf_scenario_free(sim->scenario);
    g_free(sim);
}

void gf_sim_fill_sightings(const GfSim *sim, GfSighting *sightings)
{
    for (guint i = 0; i < sim->count; i++)
        sightings[i] = gf_robot_sighting(sim->robots[i].body);
}

GfCoins gf_world_coins(const GfSim *sim, guint robot, GfTosses fixed)
{
    if (!sim->tossing_looks)
        return (GfCoins){0};
    GfRandom of_robot = gf_random_stream(gf_random_stream(sim->scenario->seed, STREAM_COINS).state, robot);
    return (GfCoins){gf_random_stream(of_robot.state, sim->tossing_looks[robot]).state, fixed};
}
