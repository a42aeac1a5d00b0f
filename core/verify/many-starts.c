/* Checks all starts in a box or in a range of rooms, on many threads. */
#include "core/geometry/generate.h"
#include "core/scenario/refusal.h"
#include "core/verify/checker.h"
#include "core/verify/verify.h"

#include <glib/gi18n-lib.h>

enum {
    /* The starts of a batch share what has been proved and decided. The batches are the same for any number
     * of threads, so the count of states is too. */
    FEWEST_STARTS_IN_A_BATCH = 32,
    /* The starts of a patrol mostly run into one long loop, which each batch has to go through. */
    FEWEST_PATROLS_IN_A_BATCH = 256,
    MOST_BATCHES_IN_A_ROOM = 32,
    MOST_STARTS_IN_ROOMS = 10000000,
};

/* Starts of one problem, for one thread. */
typedef struct {
    GfPattern *target; /* NULL for the scenario's own */
    GfPoint room;      /* 0 in a box */
    guint64 offset;    /* the index among all of this problem's first start */
    guint first, end;  /* among this problem's starts */
} Batch;

typedef struct {
    const GfScenario *scenario;
    const GPtrArray *classes; /* the starts in a box; NULL in rooms */
    GfShard shard_of_starts;
    GfVerifyOptions options;
    GArray *batches;
    GfMonitor until_error;
    GMutex lock;
    GfVerdict *verdict;
} Check;

/* How many positions the start has along each side of the room. */
static GfPoint positions_in(GfPoint room, const GfPattern *start)
{
    GfPoint span = gf_box_span(gf_pattern_box(start));
    return (GfPoint){MAX(room.x - span.x, 0), MAX(room.y - span.y, 0)};
}

static GfPattern *place_in(GfPoint room, const GfPattern *start, guint position)
{
    int columns = positions_in(room, start).x;
    g_assert(columns > 0);
    return gf_pattern_place(start, GF_IDENTITY, (GfPoint){(int)position % columns, (int)position / columns});
}

static GfScenario *scenario_of(const Check *check, const Batch *batch)
{
    if (batch->target)
        return gf_scenario_new_for(check->scenario->algorithm, check->scenario->initial, batch->target);
    GfScenario *scenario = gf_scenario_copy(check->scenario);
    gf_scenario_set_room(scenario, (guint)batch->room.x, (guint)batch->room.y, NULL);
    return scenario;
}

static GfVerdict check_start(const Check *check, const Batch *batch, GfChecker *checker, guint index)
{
    if (check->classes)
        return gf_checker_check_class(checker, check->classes->pdata[index]);
    g_autoptr(GfPattern) start = place_in(batch->room, check->scenario->initial, index);
    return gf_checker_check(checker, start);
}

static void check_batch(guint number, gpointer data)
{
    Check *check = data;
    const Batch *batch = &g_array_index(check->batches, Batch, number);
    GfMonitor states = {.parent = &check->until_error};
    GfVerifyOptions options = check->options;
    options.monitor = &states;
    /* Otherwise the other threads have batches of their own. */
    options.threads = check->batches->len == 1 ? options.threads : 1;
    g_autoptr(GfScenario) scenario = scenario_of(check, batch);
    g_autoptr(GfChecker) checker = gf_checker_new(scenario, options);
    for (guint i = batch->first; i < batch->end && !gf_monitor_is_cancelled(&states); i++) {
        if (!gf_shard_owns(check->shard_of_starts, (guint)(batch->offset + i)))
            continue;
        GfVerdict part = check_start(check, batch, checker, i);
        part.index = batch->offset + i;
        if (part.error)
            gf_monitor_cancel(&check->until_error);
        g_mutex_lock(&check->lock);
        gf_verdict_merge(check->verdict, &part, options.failures_to_keep);
        g_mutex_unlock(&check->lock);
        gf_monitor_advance(check->options.monitor, 1);
    }
}

/* The verdict has its numbers of starts and targets already. */
static void run(Check *check)
{
    GfVerdict *verdict = check->verdict;
    guint64 pairs = verdict->starts * verdict->targets;
    verdict->schedules = gf_verify_schedules(check->options, check->scenario->algorithm);
    check->until_error.parent = check->options.monitor;
    gf_monitor_report(check->options.monitor, 0, pairs);
    g_mutex_init(&check->lock);
    gf_parallel_for(check->batches->len, GF_WHOLE, check->options.threads, &check->until_error, check_batch,
                    check);
    g_mutex_clear(&check->lock);
    gf_verdict_conclude(verdict, pairs, check->scenario->algorithm);
    gf_checker_blame_axes(verdict, check->options);
}

/* `offset` starts come before these. Counts those that the shard owns. */
static void add_batches(Check *check, GfPoint room, guint64 offset, guint starts)
{
    gboolean is_patrol = gf_scenario_goal(check->scenario) == GF_GOAL_PATROL;
    guint size = MAX(is_patrol ? FEWEST_PATROLS_IN_A_BATCH : FEWEST_STARTS_IN_A_BATCH,
                     (starts + MOST_BATCHES_IN_A_ROOM - 1) / MOST_BATCHES_IN_A_ROOM);
    for (guint first = 0; first < starts; first += size)
        g_array_append_vals(check->batches, &(Batch){NULL, room, offset, first, MIN(first + size, starts)},
                            1);
    for (guint i = 0; i < starts; i++)
        check->verdict->starts += (guint64)gf_shard_owns(check->shard_of_starts, (guint)(offset + i));
}

/* ---- Boxes ---- */

/* Starts that lie as the algorithm will see them soon run into each other's states. */
static GPtrArray *list_classes(const GfAlgorithm *algorithm, guint robots, guint box, GError **error)
{
    return gf_classes_list(robots, box, gf_algorithm_shape(algorithm),
                           gf_model_orientations(algorithm->model), error);
}

/* The list holds no references. */
static GPtrArray *list_starts(const GfAlgorithm *algorithm, const GPtrArray *classes, guint box,
                              GError **error)
{
    g_autoptr(GPtrArray) starts = g_ptr_array_new();
    for (guint i = 0; i < classes->len; i++)
        if (algorithm->starts == GF_STARTS_ANY ||
            gf_pattern_find_symmetry(classes->pdata[i], gf_model_orientations(algorithm->model)) ==
                GF_IDENTITY)
            g_ptr_array_add(starts, classes->pdata[i]);
    if (starts->len > 0)
        return g_steal_pointer(&starts);
    gf_fail(error, GF_ERROR_UNRUNNABLE,
            _("every start of %u robots in a %u×%u box is symmetric, so there is nothing to check"),
            gf_pattern_count(classes->pdata[0]), box, box);
    return NULL;
}

/* Against the scenario's own target or goal. */
static gboolean check_starts(const GfScenario *scenario, const GPtrArray *starts, GfVerifyOptions options,
                             GfVerdict *verdict, GError **error)
{
    g_autoptr(GfScenario) first = gf_scenario_new_leg(scenario, 0, starts->pdata[0]);
    g_clear_pointer(&first->schedule, gf_schedule_unref);
    if (!gf_verify_can_check(first, error))
        return FALSE;

    g_autoptr(GArray) batches = g_array_new(FALSE, FALSE, sizeof(Batch));
    Check check = {first, starts, options.shard, options, batches, .verdict = verdict};
    *verdict = (GfVerdict){.targets = 1};
    add_batches(&check, (GfPoint){0, 0}, 0, starts->len);
    run(&check);
    return TRUE;
}

gboolean gf_verify_box(const GfAlgorithm *algorithm, guint robots, guint box, GfVerifyOptions options,
                       GfVerdict *verdict, GError **error)
{
    g_autoptr(GPtrArray) classes = list_classes(algorithm, robots, box, error);
    g_autoptr(GPtrArray) starts = classes ? list_starts(algorithm, classes, box, error) : NULL;
    if (!starts)
        return FALSE;
    g_autoptr(GfScenario) scenario = gf_scenario_new_for(algorithm, starts->pdata[0], NULL);
    if (!gf_algorithm_has_target(algorithm))
        return check_starts(scenario, starts, options, verdict, error);

    g_autoptr(GArray) batches = g_array_new(FALSE, FALSE, sizeof(Batch));
    for (guint i = 0; i < classes->len; i++)
        if (gf_shard_owns(options.shard, i))
            g_array_append_vals(
                batches, &(Batch){classes->pdata[i], {0}, (guint64)i * starts->len, 0, starts->len}, 1);
    *verdict = (GfVerdict){.starts = starts->len, .targets = batches->len};
    run(&(Check){scenario, starts, GF_WHOLE, options, batches, .verdict = verdict});
    return TRUE;
}

static gboolean has_one_leg(const GfScenario *scenario, GError **error)
{
    return !gf_scenario_is_sequence(scenario) ||
           gf_fail(error, GF_ERROR_UNRUNNABLE,
                   _("other starts can be checked against one target, not a sequence"));
}

gboolean gf_verify_starts(const GfScenario *scenario, guint box, GfVerifyOptions options, GfVerdict *verdict,
                          GError **error)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    guint robots = gf_pattern_count(scenario->initial);
    if (scenario->all_walls)
        return gf_fail(error, GF_ERROR_UNRUNNABLE,
                       _("the starts in a box are on the open grid, and this scenario has a room or walls"));
    if (!has_one_leg(scenario, error) || (robots == 0 && !gf_scenario_check(scenario, error)))
        return FALSE;
    g_autoptr(GPtrArray) classes = list_classes(algorithm, robots, box, error);
    g_autoptr(GPtrArray) starts = classes ? list_starts(algorithm, classes, box, error) : NULL;
    return starts && check_starts(scenario, starts, options, verdict, error);
}

/* ---- Rooms ---- */

static guint64 count_starts_in_rooms(const GfPattern *start, int shortest, int longest)
{
    guint64 columns = 0;
    guint64 rows = 0;
    for (int side = shortest; side <= longest; side++) {
        columns += (guint)positions_in((GfPoint){side, side}, start).x;
        rows += (guint)positions_in((GfPoint){side, side}, start).y;
    }
    return columns * rows;
}

/* In the largest room, and with neither the walls nor the schedule that it has. */
static GfScenario *scenario_in_empty_room(const GfScenario *scenario, guint side, GError **error)
{
    g_autoptr(GfPattern) start = gf_pattern_place(scenario->initial, GF_IDENTITY, (GfPoint){0, 0});
    g_autoptr(GfScenario) moved = gf_scenario_new_leg(scenario, 0, start);
    g_clear_pointer(&moved->schedule, gf_schedule_unref);
    g_clear_pointer(&moved->robot_locations, g_array_unref);
    gf_scenario_set_walls(moved, NULL);
    return gf_scenario_set_room(moved, side, side, error) ? g_steal_pointer(&moved) : NULL;
}

gboolean gf_verify_rooms(const GfScenario *scenario, guint shortest, guint longest, GfVerifyOptions options,
                         GfVerdict *verdict, GError **error)
{
    if (shortest == 0 || shortest > longest)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("the rooms’ sides must go from 1 or more up to no less than that"));
    g_autoptr(GfScenario) moved =
        has_one_leg(scenario, error) ? scenario_in_empty_room(scenario, longest, error) : NULL;
    if (!moved)
        return FALSE;
    guint64 starts = count_starts_in_rooms(moved->initial, (int)shortest, (int)longest);
    if (starts == 0)
        return gf_fail(error, GF_ERROR_UNRUNNABLE, _("the start fits no room with sides of at most %u"),
                       longest);
    if (starts > MOST_STARTS_IN_ROOMS)
        return gf_fail(error, GF_ERROR_LIMIT, _("these rooms have more starts than the limit of 10,000,000"));
    if (!gf_verify_can_check(moved, error))
        return FALSE;

    g_autoptr(GArray) batches = g_array_new(FALSE, FALSE, sizeof(Batch));
    Check check = {moved, NULL, options.shard, options, batches, .verdict = verdict};
    *verdict = (GfVerdict){.targets = 1};
    guint64 offset = 0;
    for (GfPoint room = {0, (int)shortest}; room.y <= (int)longest; room.y++) {
        for (room.x = (int)shortest; room.x <= (int)longest; room.x++) {
            GfPoint positions = positions_in(room, moved->initial);
            add_batches(&check, room, offset, (guint)(positions.x * positions.y));
            offset += (guint)(positions.x * positions.y);
        }
    }
    run(&check);
    return TRUE;
}
