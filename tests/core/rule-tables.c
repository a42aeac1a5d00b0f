/* Rule tables against plain readings of their rules, and their two file formats. */
#include "core/io/files/atomic-file.h"
#include "core/io/files/text-file.h"
#include "core/io/scenario/scenario-file.h"
#include "core/io/scenario/web-algo.h"
#include "core/rule-table/flaws.h"
#include "core/scenario/refusal.h"
#include "core/script/script.h"
#include "core/verify/verify.h"
#include "tests/support.h"

static char pick(GfRandom *random, const char *marks)
{
    return marks[gf_random_below(random, (guint)strlen(marks))];
}

/* Most rules step onto a point that they see to be free, so that runs go on for a while. */
static GfRule random_rule(GfRandom *random, const GfRuleTable *table, const char *lights)
{
    g_autofree char *marks = g_strconcat("..WX", lights, NULL);
    g_autofree char *middles = g_strconcat(lights, lights, "X?", NULL);
    guint cells = gf_diamond_cells(table->sight);
    GfRule rule = {.step = gf_random_below(random, GF_STEP_COUNT)};
    memset(rule.marks, '?', cells);
    for (guint count = gf_random_below(random, 4); count > 0; count--)
        rule.marks[gf_random_below(random, cells)] = pick(random, marks);
    if (gf_random_below(random, 10) > 0)
        rule.marks[gf_diamond_cell(table->sight, gf_step_offset(rule.step))] = '.';
    rule.marks[cells / 2] = pick(random, middles);
    rule.light = (char)(gf_random_below(random, 2) ? pick(random, lights) : 0);
    return rule;
}

static GfRuleTable *random_table(GfRandom *random, GfAxesKind axes, guint sight, guint most_rules)
{
    GfRuleTable *table = gf_rule_table_new();
    g_autofree char *lights = g_strndup("FLR", 1 + gf_random_below(random, 3));
    table->goal = gf_random_below(random, 2) ? GF_GOAL_PATROL : GF_GOAL_EXPLORE;
    table->scheduler = GF_SCHEDULER_FSYNC;
    table->axes = axes;
    table->sight = sight;
    for (const char *light = lights; *light; light++)
        g_assert_true(
            gf_rule_table_add_light(table, (char[]){*light, '\0'}, gf_random_below(random, 1 << 24), NULL));
    table->sets['X' - 'A'] = gf_contents_of(pick(random, lights)) | gf_contents_of(pick(random, ".WF"));
    for (guint count = 1 + gf_random_below(random, most_rules); count > 0; count--)
        gf_rule_table_insert(table, table->rules->len, random_rule(random, table, lights));
    return table;
}

static GfScenario *random_room(GfRandom *random, const GfRuleTable *table, guint side, guint most_robots)
{
    GfScenario *scenario = gf_scenario_new();
    GfRobotList robots = gf_robot_list_new(most_robots);
    guint first = gf_random_below(random, side * side);
    for (guint i = 0, count = 1 + gf_random_below(random, most_robots); i < count; i++) {
        guint point = (first + i * (side + 2)) % (side * side);
        GfLight light = gf_random_below(random, table->light_count);
        gf_robot_list_add(&robots, (GfPoint){(int)(point % side), (int)(point / side)},
                          light > 0 ? g_intern_string((char[]){table->lights[light].letter, '\0'}) : NULL);
    }
    gf_pattern_replace(&scenario->initial, gf_robot_list_finish(robots));
    gf_scenario_set_room(scenario, side, side, NULL);
    gf_scenario_set_table(scenario, table);
    g_assert_true(gf_scenario_check(scenario, NULL));
    return scenario;
}

/* Returns the moves. */
static guint64 assert_same_run(const GfScenario *a, const GfScenario *b)
{
    g_autoptr(GfSim) first = gf_sim_new(a, GF_ENGINE_FAST);
    g_autoptr(GfSim) second = gf_sim_new(b, GF_ENGINE_LITERAL);
    g_autoptr(GArray) events = record_events(first, TRUE);
    g_autoptr(GArray) others = record_events(second, TRUE);
    g_assert_cmpuint(gf_sim_outcome(first), ==, gf_sim_outcome(second));
    g_assert_cmpuint(events->len, ==, others->len);
    for (guint i = 0; i < events->len; i++) {
        GfEvent event = g_array_index(events, GfEvent, i);
        GfEvent other = g_array_index(others, GfEvent, i);
        g_assert_true(event.time == other.time && event.robot == other.robot && event.kind == other.kind &&
                      gf_point_equal(event.at, other.at) && event.light == other.light);
    }
    return gf_sim_counters(first)->moves;
}

/* It reads the rows as they stand in a file. Its light "off" is the table's first. */
static const char SCRIPT[] =
    "local turns = { own = { 0, 1, 2, 3, 4, 5, 6, 7 }, chirality = { 0, 3, 5, 6 }, compass = { 0 } }\n"
    "local offsets = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 }, [0] = { 0, 0 } }\n"
    "local function turn(how, x, y)\n"
    "  if how & 4 ~= 0 then x, y = y, x end\n"
    "  return how & 1 ~= 0 and -x or x, how & 2 ~= 0 and -y or y\n"
    "end\n"
    "local function matches(rule, how, mark)\n"
    "  for row, marks in ipairs(rule) do\n"
    "    for column = 1, #marks do\n"
    "      local wanted = marks:sub(column, column)\n"
    "      local seen = mark(turn(how, column - 1 - #marks // 2, sight + 1 - row))\n"
    "      if wanted ~= '?' and not (wanted == 'X' and set or wanted):find(seen, 1, true) then return false "
    "end\n"
    "    end\n"
    "  end\n"
    "  return true\n"
    "end\n"
    "return { goal = goal, axes = axes, visibility = sight, swaps = swaps, moves = 'instant',\n"
    "  scheduler = 'fsync', lights = { 'l', 'r' }, decide = function(view)\n"
    "  local robot, wall = grid.occupancy(view.robots), grid.occupancy(view.walls)\n"
    "  local function mark(x, y)\n"
    "    local light = robot(x, y) and robot(x, y).light\n"
    "    return wall(x, y) and 'W' or light == 'off' and 'F' or light and light:upper() or '.'\n"
    "  end\n"
    "  for _, rule in ipairs(rules) do\n"
    "    for _, how in ipairs(turns[axes]) do\n"
    "      if matches(rule, how, mark) then\n"
    "        local x, y = turn(how, table.unpack(offsets[rule.step]))\n"
    "        return { step = grid.toward({ x = 0, y = 0 }, { x = x, y = y }),\n"
    "                 light = rule.light == 'F' and 'off' or rule.light ~= '' and rule.light:lower() or nil "
    "}\n"
    "      end\n"
    "    end\n"
    "  end\n"
    "end }\n";

static const GfAlgorithm *script_of(const GfRuleTable *table)
{
    char set[GF_CONTENT_COUNT + 1];
    g_autoptr(GString) text = g_string_new(NULL);
    gf_rule_table_list_marks(table, table->sets['X' - 'A'], set);
    g_string_printf(text, "local goal, axes, sight, swaps, set = '%s', '%s', %u, %s, '%s'\nlocal rules = {\n",
                    table->goal == GF_GOAL_PATROL ? "patrol" : "explore",
                    (const char *[]){"own", "chirality", "compass"}[table->axes], table->sight,
                    table->swaps ? "true" : "false", set);
    for (guint i = 0; i < table->rules->len; i++) {
        const GfRule *rule = gf_rule_at(table, i);
        g_string_append_printf(text, "{ step = %u, light = '%s'", rule->step, (char[]){rule->light, '\0'});
        for (int y = (int)table->sight, first = 0; y >= -(int)table->sight; y--) {
            int width = 2 * ((int)table->sight - ABS(y)) + 1;
            g_string_append_printf(text, ", '%.*s'", width, rule->marks + first);
            first += width;
        }
        g_string_append(text, " },\n");
    }
    g_string_append(g_string_append(text, "}\n"), SCRIPT);
    g_autofree char *path = scratch_path("table.lua");
    g_autoptr(GError) error = NULL;
    g_assert_true(gf_file_replace(path, text->str, text->len, NULL));
    const GfAlgorithm *script = gf_script_load((GfScriptName){path}, &error);
    g_assert_no_error(error);
    return script;
}

/* A wall beyond the room's makes the script's views find their walls in the general way. */
static GfScenario *scripted_twin(const GfScenario *scenario)
{
    GfScenario *twin = gf_scenario_copy(scenario);
    const GfAlgorithm *script = script_of(scenario->algorithm->table);
    g_autoptr(GfPattern) far = gf_pattern_new(&(GfPoint){50, 50}, 1);
    gf_scenario_set_algorithm(twin, script);
    gf_scenario_set_walls(twin, far);
    gf_algorithm_unref(script);
    return twin;
}

TEST(rule_tables, random_tables_do_what_the_same_rules_do_as_a_script)
{
    GfRandom random = {23};
    guint64 moves[GF_AXES_COMPASS + 1] = {0};
    guint outcomes = 0;
    for (guint i = 0; i < 180; i++) {
        g_autoptr(GfRuleTable) table =
            random_table(&random, i % 3, i % 20 < 17 ? 1 + i % 2 : 3 + i % 2, i % 7 == 0 ? 40 : 8);
        table->swaps = i % 5 == 0;
        g_autoptr(GfScenario) scenario = random_room(&random, table, 5, 4);
        scenario->epoch_limit = 30;
        gf_scenario_set_scheduler(scenario, (i / 3) % GF_POLICY_COUNT, i);
        g_autoptr(GfScenario) twin = scripted_twin(scenario);
        moves[table->axes] += assert_same_run(scenario, twin);
        if (gf_pattern_count(scenario->initial) > 2 || table->goal != GF_GOAL_PATROL)
            continue;
        GfVerifyOptions options = {
            .threads = 1, .names_scheduler = TRUE, .schedules = {i / 3 % 3, i % 2 == 1}};
        g_auto(GfVerdict) of_table = gf_verify_scenario(scenario, options);
        g_auto(GfVerdict) of_script = gf_verify_scenario(twin, options);
        g_assert_cmpuint(of_table.outcome, ==, of_script.outcome);
        g_assert_cmpuint(of_table.states, ==, of_script.states);
        outcomes |= 1U << of_table.outcome;
    }
    for (GfAxesKind axes = 0; axes <= GF_AXES_COMPASS; axes++)
        g_assert_cmpuint(moves[axes], >, 300);
    g_assert_cmpint(__builtin_popcount(outcomes), >=, 3);
}

/* With one change, the mower works from some starts of a room and not from others. */
TEST(rule_tables, starts_that_share_their_proofs_fail_as_they_do_alone)
{
    GfRandom random = {24};
    g_autoptr(GfScenario) mower = load_case("problems/mower-table.yaml");
    guint mixed = 0;
    for (guint i = 0; i < 60; i++) {
        g_autoptr(GfRuleTable) table = gf_rule_table_copy(mower->algorithm->table);
        g_autoptr(GfScenario) scenario = gf_scenario_copy(mower);
        GfRule *rule = gf_rule_at(table, 2 + gf_random_below(&random, 6));
        rule->marks[gf_random_below(&random, 2) ? 4 : 0] = pick(&random, "?.W");
        rule->light = (char)(i % 2 ? pick(&random, "LRT") : rule->light);
        table->axes = i % 5 == 0 ? GF_AXES_OWN : GF_AXES_CHIRALITY;
        gf_scenario_set_table(scenario, table);
        guint side = 2 + i % 4;
        g_auto(GfVerdict) together = {0};
        GfVerifyOptions options = {.shard = GF_WHOLE, .threads = 1};
        g_assert_true(gf_verify_rooms(scenario, side, side, options, &together, NULL));
        guint64 failures[GF_OUTCOME_COUNT] = {0};
        gf_scenario_set_room(scenario, side, side, NULL);
        for (int at = 0; at < (int)(side * (side - 1)); at++) {
            gf_pattern_replace(
                &scenario->initial,
                gf_pattern_place(mower->initial, GF_IDENTITY, (GfPoint){at / (int)side, at % (int)side}));
            g_auto(GfVerdict) alone = gf_verify_scenario(scenario, options);
            failures[alone.outcome] += alone.failures;
        }
        assert_same_bytes(failures, sizeof failures, together.failures_by_outcome, sizeof failures);
        mixed += together.failures > 0 && together.failures < together.starts;
    }
    g_assert_cmpuint(mixed, >=, 3);
}

static gboolean matches(const GfRuleTable *table, GfRule rule, const char *view)
{
    for (guint cell = 0; view[cell]; cell++)
        if (!(gf_rule_table_contents(table, rule.marks[cell]) & gf_contents_of(view[cell])))
            return FALSE;
    return TRUE;
}

/* Sets a bit for each step that the first rule to match gives, in that rule's entry. */
static void find_steps(const GfRuleTable *table, const char *view, guint *steps)
{
    for (guint i = 0; i < table->rules->len; i++) {
        for (GfSymmetry turn = 0; turn < GF_SYMMETRY_COUNT; turn++) {
            GfRule turned = gf_rule_turn(gf_rule_at(table, i), 1, turn);
            if (gf_symmetries_have(gf_model_orientations((GfModel){table->axes}), turn) &&
                matches(table, turned, view))
                steps[i] |= 1U << turned.step;
        }
        if (steps[i])
            return;
    }
}

/* Goes through every view of one step. */
static void find_flaws_plainly(const GfRuleTable *table, guint robots, gboolean has_walls, GfFlawKind *flaws)
{
    char marks[GF_CONTENT_COUNT + 1];
    gf_rule_table_list_marks(table, G_MAXUINT32, marks);
    guint kinds = table->light_count + 2;
    for (guint i = 0; i < table->rules->len; i++)
        flaws[i] = GF_FLAW_HIDDEN;
    for (guint code = 0; code < kinds * kinds * kinds * kinds * table->light_count; code++) {
        char view[6] = {0};
        guint seen = 0;
        guint steps[16] = {0};
        for (guint i = 0, rest = code; i < 5; i++, rest /= kinds) {
            view[(i + 3) % 5] = marks[rest % kinds];
            seen += rest % kinds < table->light_count;
        }
        find_steps(table, view, steps);
        for (guint i = 0; i < table->rules->len; i++) {
            if (__builtin_popcount(steps[i]) > 1 && seen <= robots && (has_walls || !strchr(view, 'W')))
                flaws[i] = GF_FLAW_AXES_CHOOSE;
            else if (steps[i] && flaws[i] == GF_FLAW_HIDDEN)
                flaws[i] = GF_FLAW_NONE;
        }
    }
}

TEST(rule_tables, flaws_are_those_that_going_through_all_views_finds)
{
    GfRandom random = {25};
    guint found[GF_FLAW_UNUSED] = {0};
    guint hidden_by_several = 0;
    for (guint i = 0; i < 150; i++) {
        g_autoptr(GfRuleTable) table = random_table(&random, i % 3, 1, 16);
        guint robots = 1 + i % 4;
        GfFlawKind expected[16] = {0};
        g_autofree GfFlaw *flaws = gf_flaws_find(table, robots, i % 5 > 0, NULL);
        find_flaws_plainly(table, robots, i % 5 > 0, expected);
        for (guint rule = 0; rule < table->rules->len; rule++) {
            g_assert_cmpuint(flaws[rule].kind, ==, expected[rule]);
            found[expected[rule]]++;
            hidden_by_several += flaws[rule].kind == GF_FLAW_HIDDEN && flaws[rule].hidden_by == 0;
        }
    }
    for (GfFlawKind kind = 0; kind < GF_FLAW_UNUSED; kind++)
        g_assert_cmpuint(found[kind], >, 50);
    g_assert_cmpuint(hidden_by_several, >, 3);
}

TEST(rule_tables, random_tables_come_back_from_both_formats)
{
    GfRandom random = {26};
    for (guint i = 0; i < 200; i++) {
        g_autoptr(GfRuleTable) table = random_table(&random, i % 2, 1 + i % GF_MAX_SIGHT, 12);
        table->goal = GF_GOAL_PATROL;
        gf_rule_table_set_text(&gf_rule_at(table, 0)->why,
                               (const char *[]){"a: \"b\" # c", "null", "x\ny", " -> "}[i % 4]);
        g_autoptr(GfScenario) scenario = random_room(&random, table, 5, 4);
        g_autofree char *yaml = gf_scenario_format(scenario);
        g_autoptr(GfScenario) from_yaml = gf_scenario_parse(yaml, NULL, NULL);
        g_assert_true(gf_scenario_equal(scenario, from_yaml));

        g_autoptr(GString) notes = g_string_new(NULL);
        g_autofree char *text = gf_web_algo_format(scenario, notes, NULL);
        g_autoptr(GfScenario) from_text = gf_web_algo_parse(text, "a.web-algo", notes, NULL);
        g_assert_cmpstr(notes->str, ==, "");
        scenario->epoch_limit = from_text->epoch_limit = 40;
        assert_same_run(scenario, from_text);
    }
}

TEST(rule_tables, the_released_file_opens_whole_and_is_written_as_it_was)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "version-3-table.yaml", NULL);
    g_autofree char *text = gf_text_file_read(path, GF_MAX_FILE_SIZE, GF_WORDS_ARE_KEPT, NULL);
    g_autoptr(GfScenario) scenario = gf_scenario_load(path, NULL);
    g_autofree char *again = gf_scenario_format(scenario);
    g_assert_cmpstr(again, ==, text);
    g_assert_cmpstr(scenario->algorithm->name, ==, "every-key");
    g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_REACHED);
}

static char *mower_text(void)
{
    return gf_text_file_read(g_test_get_filename(G_TEST_DIST, "cases", "problems", "mower.web-algo", NULL),
                             GF_MAX_FILE_SIZE, GF_WORDS_ARE_KEPT, NULL);
}

/* Only a cut between two rules leaves a file that is whole. */
TEST(rule_tables, a_file_that_is_cut_short_is_refused_at_its_end)
{
    g_autofree char *text = mower_text();
    g_autoptr(GfScenario) whole = gf_web_algo_parse(text, "a", NULL, NULL);
    for (gsize length = 0, line = 1; text[length]; line += text[length++] == '\n') {
        g_autofree char *part = g_strndup(text, length);
        g_autoptr(GError) error = NULL;
        g_autoptr(GfScenario) scenario = gf_web_algo_parse(part, "a", NULL, &error);
        const GfRuleTable *table = scenario ? scenario->algorithm->table : NULL;
        guint arrows = 0;
        for (const char *at = part; (at = strstr(at, "->")); at++)
            arrows++;
        g_assert_true(!table || table->rules->len == arrows);
        for (guint i = 0; table && i < table->rules->len; i++)
            g_assert_true(gf_rule_equal(gf_rule_at(table, i), gf_rule_at(whole->algorithm->table, i)));
        guint64 blamed = error ? g_ascii_strtoull(error->message, NULL, 10) : line;
        g_assert_true(blamed <= line && blamed + 5 >= line);
    }
}

static char *replace_first(const char *text, const char *old, const char *fresh)
{
    GString *changed = g_string_new(text);
    g_assert_cmpuint(g_string_replace(changed, old, fresh, 1), ==, 1);
    return g_string_free(changed, FALSE);
}

TEST(rule_tables, a_malformed_web_algo_gets_its_line_and_its_cause)
{
    static const char *const cases[][3] = {
        {"dimension: 2", "dimension: 3", "17:*must be 2*"},
        {"visibilityRange: 1", "visibilityRange: 5", "11:*sight of 1 to 4*"},
        {"visibilityRange: 1", "visibilityRange: 2", "37:*only the middle row*"},
        {"chirality: true", "chirality: maybe", "10:*“maybe”*"},
        {"L: 16711680", "L: 16777216", "14:*0 to 16777215*"},
        {"L: 16711680", "F: 1", "14:*“F” is given twice*"},
        {"L: 16711680", "l: 1", "14:*capital*"},
        {"colors:", "colours:", "1:*no “colors”*"},
        {" RULES ", " RULEZ ", "31:*did you mean “RULES”*"},
        {".W..FL....W.", ".W..FL...W.", "26:*11 wide*12 wide*"},
        {".W..FL....W.", "FW...L....W.", "26:1: *outside the ring*"},
        {".W..FL....W.", ".W..F1....W.", "26:6: *only “.”, “W”*"},
        {".W..FL....W.", ".W..FX....W.", "26:*only “.”, “W”*"},
        {".W..FL....W.", ".W........W.", "20:*no robots*"},
        {"X {L,R,T}", "X {L,R,T", "33:*@alias X {.,W,F}"},
        {"X {L,R,T}", "A {L,R,T}", "33:*“A” is given twice"},
        {"AFX -> right, F", "AFQ -> right, F", "37:*“Q” is neither*"},
        {"AFX -> right, F", "AF -> right, F", "37:*row 2*2 wide*3 wide"},
        {"AFX -> right, F", "AWX -> right, F", "37:*not “W”"},
        {"AFX -> right, F", "AFX", "37:*ends in “-> direction, colour”"},
        {"AFX -> right, F", "AFX -> rihgt, F", "37:*did you mean “right”*"},
        {"AFX -> right, F", "AFX -> up, F", "37:*third dimension*"},
        {"AFX -> right, F", "AFX -> right, X", "37:*new light “X”*"},
        {"# follow\n A\n", "# follow\n\n", "37:*row 1*3 wide*"},
    };
    g_autofree char *text = mower_text();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changed = replace_first(text, cases[i][0], cases[i][1]);
        g_autoptr(GError) error = NULL;
        g_assert_null(gf_web_algo_parse(changed, "a", NULL, &error));
        if (!g_pattern_match_simple(cases[i][2], error->message))
            g_test_fail_printf("%s: %s", cases[i][1], error->message);
    }
}

TEST(rule_tables, a_web_algo_may_be_untidy)
{
    static const char *const cases[][3] = {
        {"chirality: true", "   chirality: true  "},
        {"  L: 16711680", "L:   0xff0000"},
        {"    - 10", "  - 99"},
        {"dimension: 2", "  W: 0\n  X: 5\ngraphics: fancy", "*“graphics” on line 19*"},
        {"visibilityRange: 1", ""},
        {".W..FL....W.", "  . W . . F L . . . . W"},
        {"\n****** RULES", "\n# another\nFL\n\n****** RULES", "*line 32 on*"},
        {"@alias X {L,R,T}", "@alias  X  { L , R , T , O }  # the leader"},
        {"@alias X {L,R,T}", "@alias X {L,R,T,Q}", "*“Q”, which no robot*"},
        {"AFX -> right, F\n", "\tA F X->right ,F # on\n# within\n\n"},
        {"****** OPTIONS ******", "\n  *** OPTIONS ***"},
    };
    g_autofree char *text = mower_text();
    g_autoptr(GfScenario) tidy = gf_web_algo_parse(text, "a", NULL, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *changed = replace_first(text, cases[i][0], cases[i][1]);
        g_autoptr(GString) notes = g_string_new(NULL);
        g_autoptr(GError) error = NULL;
        g_autoptr(GfScenario) scenario = gf_web_algo_parse(changed, "a", notes, &error);
        g_assert_no_error(error);
        g_assert_true(gf_scenario_equal(scenario, tidy));
        g_assert_true(g_pattern_match_simple(cases[i][2] ? cases[i][2] : "", notes->str));
    }
}

TEST(rule_tables, a_malformed_table_gets_its_place_and_its_cause)
{
    static const char *const cases[][2] = {
        {"goal: gather", "1:19: *cannot gather*"},
        {"axes: mirror", "1:19: *chirality*"},
        {"lights: [F, L]", "1:21: *letters with colours*"},
        {"lights: {W: red}", "1:22: *other than W*"},
        {"lights: {F: redd}", "1:25: *did you mean “red”*"},
        {"lights: {F: '#12345'}", "1:25: *#rrggbb*"},
        {"lights: {F: }", "1:22: *needs a colour*"},
        {"sets: {R: '.'}", "1:20: *given twice"},
        {"sets: {X: RQ}", "1:23: *“Q” is neither*"},
        {"sets: {X: ''}", "1:20: *letter with its marks*"},
        {"sight: 5", "1:20: *1 to 4*"},
        {"rules: [{step: up}]", "1:21: *needs “see”*"},
        {"rules: [{see: ['.', '.R.']}]", "1:27: *3, 5, 7 or 9 rows*"},
        {"rules: [{see: ['.', '.R', '.']}]", "1:33: *row 2*"},
        {"rules: [{see: ['.', '...', '.']}]", "1:33: *robot itself*"},
        {"rules: [{see: ['.', '.r.', '.']}]", "1:33: *“r” is neither*"},
        {"sight: 2, rules: [{see: ['.', '.R.', '.']}]", "1:37: *sight of 1*one of 2"},
        {"rules: [{see: ['.', '.R.', '.'], step: front}]", "1:52: *“front”*"},
        {"rules: [{see: ['.', '.R.', '.'], light: L}]", "1:53: *“L”*(R)"},
        {"rules: [], stacks: seen", "1:24: *“stacks”*"},
        {"name: a, script: a.lua", "1:13: *“name”*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strdup_printf("algorithm: {%s}\n", cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_assert_null(gf_scenario_parse(text, NULL, &error));
        if (!g_pattern_match_simple(cases[i][1], error->message))
            g_test_fail_printf("%s: %s", cases[i][0], error->message);
    }
}
