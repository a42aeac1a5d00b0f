#include "tests/core/plain-search.h"

#include <stdlib.h>

enum {
    MOST_STATES = 1000,
    LOOK = 0,
    LIGHT,
    DEPART,
    ARRIVE,
    LEFT_OUT = GF_SYMMETRY_COUNT,
};

typedef struct {
    int x, y, light, next, next_light, dx, dy, axes;
} Robot;

typedef struct {
    Robot robots[PLAIN_MOST_ROBOTS];
    guint visited;
} State;

/* What the scheduler can choose, with each way in which the coins can then fall. */
typedef struct {
    guint from, robots, count;
    guint to[1 << PLAIN_MOST_ROBOTS], moves[1 << PLAIN_MOST_ROBOTS];
} Pick;

typedef struct {
    const GfScenario *scenario;
    GfModel model;
    GfGoalKind goal;
    PlainRules rules;
    GfSchedules schedules;
    int count;
    GArray *states, *picks;
    GHashTable *numbers;
    guint failures;
} Search;

/* ---- Sight ---- */

static gboolean is_wall(const Search *self, int x, int y)
{
    GfPoint room = self->scenario->room;
    return x == -1 || y == -1 || x == room.x || y == room.y ||
           gf_pattern_contains(self->scenario->walls, (GfPoint){x, y});
}

static gboolean is_hidden(const Search *self, const State *state, Robot from, Robot to)
{
    for (const Robot *other = state->robots; other < state->robots + self->count; other++) {
        int ax = from.x - other->x;
        int ay = from.y - other->y;
        int bx = to.x - other->x;
        int by = to.y - other->y;
        if (ax * by == ay * bx && ax * bx + ay * by < 0)
            return TRUE;
    }
    return FALSE;
}

static int compare_entries(const void *first, const void *second)
{
    const int *a = first;
    const int *b = second;
    return 1000 * (a[1] - b[1]) + 20 * (a[0] - b[0]) + a[2] - b[2];
}

static gboolean is_in_sight(GfModel model, GfPoint at)
{
    return model.visibility == 0 || abs(at.x) + abs(at.y) <= 2 * (int)model.visibility;
}

static void add_walls(const Search *self, GfModel model, Robot from, PlainView *view)
{
    for (int y = -1; y <= self->scenario->room.y; y++) {
        for (int x = -1; x <= self->scenario->room.x; x++) {
            GfPoint at = gf_symmetry_apply((guint)from.axes, (GfPoint){2 * x - from.x, 2 * y - from.y});
            if (is_wall(self, x, y) && is_in_sight(model, at))
                view->walls[view->wall_count++] = at;
        }
    }
    gf_points_sort(view->walls, (guint)view->wall_count);
}

static PlainView look_from(const Search *self, GfModel model, const State *state, Robot from)
{
    PlainView view = {0};
    for (int i = 0; i < self->count; i++) {
        Robot other = state->robots[i];
        GfPoint at = gf_symmetry_apply((guint)from.axes, (GfPoint){other.x - from.x, other.y - from.y});
        gboolean is_repeat = FALSE;
        gboolean has_company = FALSE;
        for (int j = 0; j < self->count; j++) {
            gboolean is_with = j != i && state->robots[j].x == other.x && state->robots[j].y == other.y;
            has_company |= is_with;
            is_repeat |= is_with && j < i && state->robots[j].light == other.light;
        }
        if (!is_in_sight(model, at) || (model.is_opaque && is_hidden(self, state, from, other)) ||
            (is_repeat && model.stacks > GF_STACKS_COUNTED))
            continue;
        view.robots[view.count].x = at.x;
        view.robots[view.count].y = at.y;
        view.robots[view.count].light = other.light;
        view.robots[view.count++].many = has_company && model.stacks == GF_STACKS_SEEN;
    }
    qsort(view.robots, (gsize)view.count, sizeof view.robots[0], compare_entries);
    for (int i = view.count; i-- > 0;)
        if (view.robots[i].x == 0 && view.robots[i].y == 0 && view.robots[i].light == from.light)
            view.self = i;
    add_walls(self, model, from, &view);
    return view;
}

static PlainView whole_world(const Search *self, const State *state)
{
    PlainView world = look_from(self, (GfModel){0}, state, (Robot){0});
    world.self = 0;
    return world;
}

/* ---- Cycles ---- */

static Robot decide(const Search *self, const State *state, int index, int axes, gboolean coin)
{
    Robot robot = state->robots[index];
    Robot looker = robot;
    looker.axes = axes;
    PlainView view = look_from(self, self->model, state, looker);
    PlainAction action = self->rules.decide(&view, coin, self->rules.data);
    GfPoint way = gf_symmetry_apply(gf_symmetry_invert((guint)axes), gf_step_offset(action.step));
    robot.dx = way.x;
    robot.dy = way.y;
    robot.next = action.step == GF_STAY ? LOOK : DEPART;
    if (action.light != robot.light) {
        robot.next = LIGHT;
        robot.next_light = action.light;
    }
    return robot;
}

static void go_on(Robot *robot)
{
    if (robot->next == LIGHT) {
        robot->light = robot->next_light;
        robot->next_light = 0;
        robot->next = robot->dx || robot->dy ? DEPART : LOOK;
        return;
    }
    robot->x += robot->dx;
    robot->y += robot->dy;
    robot->next = robot->next == DEPART ? ARRIVE : LOOK;
    if (robot->next == LOOK)
        robot->dx = robot->dy = 0;
}

static gboolean has_collision(const Search *self, const State *state)
{
    for (int i = 0; i < self->count; i++) {
        Robot robot = state->robots[i];
        gboolean is_on_point = robot.x % 2 == 0 && robot.y % 2 == 0;
        if (is_on_point && is_wall(self, robot.x / 2, robot.y / 2))
            return TRUE;
        for (int j = 0; j < i; j++)
            if (state->robots[j].x == robot.x && state->robots[j].y == robot.y &&
                (is_on_point ? self->model.stacks == GF_STACKS_NONE : !self->model.swaps))
                return TRUE;
    }
    return FALSE;
}

static guint points_stood_on(const Search *self, const State *state)
{
    guint points = 0;
    for (const Robot *robot = state->robots; robot < state->robots + self->count; robot++)
        if (robot->x % 2 == 0 && robot->y % 2 == 0)
            points |= 1U << (robot->y / 2 * self->scenario->room.x + robot->x / 2);
    return points;
}

static guint points_of_room(const Search *self)
{
    guint points = 0;
    for (int i = 0; i < self->scenario->room.x * self->scenario->room.y; i++)
        points |= is_wall(self, i % self->scenario->room.x, i / self->scenario->room.x) ? 0 : 1U << i;
    return points;
}

static guint number_of(Search *self, State state)
{
    state.visited |= self->goal == GF_GOAL_EXPLORE ? points_stood_on(self, &state) : 0;
    g_autoptr(GBytes) key = g_bytes_new(&state, sizeof state);
    gpointer number = NULL;
    if (g_hash_table_lookup_extended(self->numbers, key, NULL, &number))
        return GPOINTER_TO_UINT(number);
    g_hash_table_insert(self->numbers, g_bytes_ref(key), GUINT_TO_POINTER(self->states->len));
    return g_array_append_val(self->states, state)->len - 1;
}

static void add_outcome(Search *self, Pick *pick, State state, guint moves, gboolean has_collided)
{
    has_collided |= has_collision(self, &state);
    self->failures |= has_collided ? 1U << GF_OUTCOME_COLLISION : 0;
    pick->moves[pick->count] = moves;
    pick->to[pick->count++] = has_collided ? G_MAXUINT : number_of(self, state);
}

static gboolean may_use(const Search *self, Robot robot, int axes)
{
    return self->schedules.has_fixed_axes
               ? axes == robot.axes
               : gf_symmetries_have(gf_model_orientations(self->model), (guint)axes);
}

static void add_events(Search *self, guint from, const State *state, int index)
{
    Robot robot = state->robots[index];
    State next = *state;
    for (int axes = 0; axes < GF_SYMMETRY_COUNT && robot.next == LOOK; axes++) {
        Pick pick = {from, 1U << index};
        for (int coin = 0; coin <= self->model.has_coins && may_use(self, robot, axes); coin++) {
            next.robots[index] = decide(self, state, index, axes, coin);
            add_outcome(self, &pick, next, 0, FALSE);
        }
        if (pick.count > 0)
            g_array_append_val(self->picks, pick);
    }
    if (robot.next == LOOK)
        return;
    Pick pick = {from, 1U << index};
    go_on(&next.robots[index]);
    if (robot.next == DEPART && self->model.has_instant_moves)
        go_on(&next.robots[index]);
    add_outcome(self, &pick, next, robot.next != LIGHT && next.robots[index].next == LOOK, FALSE);
    g_array_append_val(self->picks, pick);
}

/* `decided` has each robot after a Look with each of its coin's sides. */
static void add_round(Search *self, Pick pick, const State *state, Robot decided[][2])
{
    for (guint coins = 0; coins < (self->model.has_coins ? 1U << self->count : 1); coins++) {
        State next = *state;
        guint moves = 0;
        gboolean has_collided = FALSE;
        for (int i = 0; i < self->count; i++)
            next.robots[i] = decided[i][coins >> i & 1];
        for (int event = LIGHT; event <= ARRIVE; event++) {
            for (Robot *robot = next.robots; robot < next.robots + self->count; robot++) {
                moves += event == ARRIVE && robot->next == ARRIVE;
                if (robot->next == event)
                    go_on(robot);
            }
            has_collided |= has_collision(self, &next);
        }
        add_outcome(self, &pick, next, moves, has_collided);
    }
    g_array_append_val(self->picks, pick);
}

static void add_rounds(Search *self, guint from, const State *state)
{
    Robot looks[PLAIN_MOST_ROBOTS][LEFT_OUT + 1][2];
    int count = self->count;
    g_assert(count <= PLAIN_MOST_ROBOTS);
    int mixtures = 1;
    for (int i = 0; i < count; i++, mixtures *= LEFT_OUT + 1)
        for (int axes = 0; axes <= LEFT_OUT; axes++)
            for (int coin = 0; coin < 2; coin++)
                looks[i][axes][coin] =
                    axes == LEFT_OUT ? state->robots[i] : decide(self, state, i, axes, coin);
    for (int mixture = 0; mixture < mixtures; mixture++) {
        Pick pick = {from};
        Robot decided[PLAIN_MOST_ROBOTS][2];
        gboolean is_allowed = TRUE;
        for (int i = 0, rest = mixture; i < count; i++, rest /= LEFT_OUT + 1) {
            int axes = rest % (LEFT_OUT + 1);
            is_allowed &= axes == LEFT_OUT ? self->schedules.scheduler == GF_SCHEDULER_SSYNC
                                           : may_use(self, state->robots[i], axes);
            pick.robots |= axes == LEFT_OUT ? 0 : 1U << i;
            memcpy(decided[i], looks[i][axes], sizeof decided[i]);
        }
        if (is_allowed && pick.robots)
            add_round(self, pick, state, decided);
    }
}

/* ---- Goals ---- */

static gboolean is_idle(const Search *self, const State *state, int index, int axes)
{
    return state->robots[index].next == LOOK && decide(self, state, index, axes, FALSE).next == LOOK &&
           decide(self, state, index, axes, self->model.has_coins).next == LOOK;
}

static gboolean can_all_stop(const Search *self, const State *state)
{
    for (int i = 0; i < self->count; i++) {
        gboolean can_stop = FALSE;
        for (int axes = 0; axes < GF_SYMMETRY_COUNT && !can_stop; axes++)
            can_stop = may_use(self, state->robots[i], axes) && is_idle(self, state, i, axes);
        if (!can_stop)
            return FALSE;
    }
    return TRUE;
}

static gboolean is_formed(const Search *self, const State *state)
{
    GfPoint points[PLAIN_MOST_ROBOTS];
    for (int i = 0; i < self->count; i++) {
        points[i] = (GfPoint){state->robots[i].x / 2, state->robots[i].y / 2};
        for (int axes = 0; axes < GF_SYMMETRY_COUNT; axes++)
            if (state->robots[i].light != 0 ||
                (gf_symmetries_have(gf_model_orientations(self->model), (guint)axes) &&
                 !is_idle(self, state, i, axes)))
                return FALSE;
    }
    g_autoptr(GfPattern) pattern = gf_pattern_new_with_stacks(points, (guint)self->count);
    return gf_pattern_congruent(pattern, gf_scenario_target(self->scenario),
                                gf_model_orientations(self->model), NULL);
}

static gboolean is_at_goal(const Search *self, const State *state)
{
    PlainView world = whole_world(self, state);
    guint points = points_stood_on(self, state);
    switch (self->goal) {
    case GF_GOAL_FORM:
        return is_formed(self, state);
    case GF_GOAL_GATHER:
        return (points & (points - 1)) == 0;
    case GF_GOAL_FUNCTION:
        return self->rules.goal(&world, self->rules.data);
    default:
        return (points | state->visited) == points_of_room(self);
    }
}

static void expand(Search *self, guint number)
{
    State state = g_array_index(self->states, State, number);
    PlainView world = whole_world(self, &state);
    if (self->rules.always && !self->rules.always(&world, self->rules.data))
        self->failures |= 1U << GF_OUTCOME_VIOLATED;
    if (can_all_stop(self, &state) && !is_at_goal(self, &state))
        self->failures |= 1U << GF_OUTCOME_DEADLOCK;
    for (int i = 0; i < self->count && self->schedules.scheduler == GF_SCHEDULER_ASYNC; i++)
        add_events(self, number, &state, i);
    if (self->schedules.scheduler != GF_SCHEDULER_ASYNC)
        add_rounds(self, number, &state);
}

/* ---- Loops: the greatest set of states from which, without leaving it, each debt can be paid again ---- */

/* A debt is a robot's number, or their count for any change at all. Returns whether a state was dropped. */
static gboolean keep_those_that_can_pay(const Search *self, guint8 *is_kept, int debt)
{
    g_autofree guint8 *can_pay = g_new0(guint8, self->states->len);
    for (gboolean has_grown = TRUE; has_grown;) {
        has_grown = FALSE;
        for (guint i = self->picks->len; i-- > 0;) {
            const Pick *pick = &g_array_index(self->picks, Pick, i);
            gboolean stays = is_kept[pick->from] && !can_pay[pick->from];
            gboolean pays = (pick->robots >> debt & 1) != 0;
            for (guint n = 0; n < pick->count && stays; n++) {
                stays = pick->to[n] != G_MAXUINT && is_kept[pick->to[n]];
                pays |= stays && (can_pay[pick->to[n]] || (debt == self->count && pick->to[n] != pick->from));
            }
            can_pay[pick->from] |= stays && pays;
            has_grown |= stays && pays;
        }
    }
    gboolean has_dropped = memcmp(is_kept, can_pay, self->states->len) != 0;
    memcpy(is_kept, can_pay, self->states->len);
    return has_dropped;
}

static gboolean has_fair_loop_without(const Search *self, guint points)
{
    g_autofree guint8 *is_kept = g_new(guint8, self->states->len);
    for (guint i = 0; i < self->states->len; i++)
        is_kept[i] = !(points_stood_on(self, &g_array_index(self->states, State, i)) & points);
    for (gboolean has_dropped = TRUE; has_dropped;) {
        has_dropped = FALSE;
        for (int debt = 0; debt <= self->count; debt++)
            has_dropped |= keep_those_that_can_pay(self, is_kept, debt);
    }
    return memchr(is_kept, TRUE, self->states->len) != NULL;
}

static gboolean has_livelock(const Search *self)
{
    if (self->goal != GF_GOAL_PATROL)
        return has_fair_loop_without(self, 0);
    for (guint left = points_of_room(self); left; left &= left - 1)
        if (has_fair_loop_without(self, left & -left))
            return TRUE;
    return FALSE;
}

/* A path without a loop has fewer steps than there are states. */
static guint64 find_worst_moves(const Search *self, guint starts)
{
    g_autofree guint64 *worst = g_new0(guint64, self->states->len);
    for (guint pass = 0; pass <= self->states->len; pass++) {
        gboolean has_grown = FALSE;
        for (guint i = self->picks->len; i-- > 0;) {
            const Pick *pick = &g_array_index(self->picks, Pick, i);
            has_grown |= pick->moves[0] + worst[pick->to[0]] > worst[pick->from];
            worst[pick->from] = MAX(worst[pick->from], pick->moves[0] + worst[pick->to[0]]);
        }
        for (guint start = 0; start < starts && !has_grown; start++)
            worst[0] = MAX(worst[0], worst[start]);
        if (!has_grown)
            return worst[0];
    }
    return GF_UNBOUNDED;
}

static void add_starts(Search *self)
{
    const GfPattern *start = self->scenario->initial;
    for (int assignment = 0; assignment < (self->schedules.has_fixed_axes ? 1 << 3 * self->count : 1);
         assignment++) {
        State state = {0};
        gboolean is_allowed = TRUE;
        for (int i = 0; i < self->count; i++) {
            GfPoint at = gf_pattern_points(start)[i];
            const char *light = gf_pattern_light(start, (guint)i);
            state.robots[i] =
                (Robot){2 * at.x, 2 * at.y, gf_algorithm_find_light(self->scenario->algorithm, light),
                        .axes = assignment >> 3 * i & 7};
            is_allowed &= gf_symmetries_have(gf_model_orientations(self->model), (guint)state.robots[i].axes);
        }
        if (is_allowed)
            number_of(self, state);
    }
}

PlainFinding plain_search(const GfScenario *scenario, PlainRules rules, GfSchedules schedules)
{
    g_autoptr(GArray) states = g_array_new(FALSE, FALSE, sizeof(State));
    g_autoptr(GArray) picks = g_array_new(FALSE, FALSE, sizeof(Pick));
    g_autoptr(GHashTable) numbers =
        g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
    Search self = {scenario,
                   scenario->algorithm->model,
                   gf_scenario_goal(scenario),
                   rules,
                   schedules,
                   (int)gf_pattern_count(scenario->initial),
                   states,
                   picks,
                   numbers};
    add_starts(&self);
    guint starts = states->len;
    for (guint number = 0; number < states->len; number++) {
        if (states->len > MOST_STATES || picks->len > 8 * MOST_STATES)
            return (PlainFinding){.is_too_large = TRUE};
        expand(&self, number);
    }
    self.failures |= has_livelock(&self) ? 1U << GF_OUTCOME_LIVELOCK : 0;
    gboolean has_most = self.failures == 0 && !self.model.has_coins && self.goal != GF_GOAL_PATROL;
    return (PlainFinding){FALSE, self.failures, has_most ? find_worst_moves(&self, starts) : GF_UNBOUNDED};
}
