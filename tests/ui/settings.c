/* Stacks, walls, the room and first lights in the editor, and the scheduler that follows the algorithm. */
#include "core/io/scenario/scenario-file.h"
#include "core/script/script.h"
#include "tests/support.h"
#include "ui/model/diagnosis.h"
#include "ui/model/editor.h"
#include "ui/model/leg-edits.h"
#include "ui/model/repair.h"

#define GATHERING "goal = 'gather', stacks = 'counted', lights = {'off', 'red', 'blue'}"

static const GfAlgorithm *script_with(const char *keys)
{
    g_autofree char *path = scratch_path("mine.lua");
    g_autofree char *text =
        g_strdup_printf("return {name = 'mine', starts = 'any', %s, decide = function() end}", keys);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    GfFault *fault = NULL;
    const GfAlgorithm *script = gf_script_read((GfScriptName){path}, &fault);
    g_assert_nonnull(script);
    return script;
}

/* `keys` are those of a script, or NULL for the default algorithm. */
static GfEditor *editor_with(const char *keys, const char *yaml)
{
    g_autofree char *text = g_strconcat("version: 3\n", yaml, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(GfScenario) scenario = gf_scenario_parse(text, NULL, &error);
    g_assert_no_error(error);
    const GfAlgorithm *algorithm = keys ? script_with(keys) : gf_algorithm_default();
    gf_scenario_set_algorithm(scenario, algorithm);
    gf_algorithm_unref(algorithm);
    g_autoptr(GfDocument) document = gf_document_new();
    gf_document_replace(document, scenario, "opened.yaml", FALSE);
    return gf_editor_new(document);
}

static const GfScenario *scenario_in(GfEditor *editor)
{
    return gf_document_scenario(gf_editor_document(editor));
}

static void stroke(GfEditor *editor, GfTool tool, GfPoint from, GfPoint to, gboolean erases)
{
    gf_editor_set_tool(editor, tool);
    gf_editor_move_cursor(editor, from);
    gf_editor_press(editor, erases);
    gf_editor_move_cursor(editor, to);
    gf_editor_release(editor);
}

static void click(GfEditor *editor, GfTool tool, int x, int y)
{
    stroke(editor, tool, (GfPoint){x, y}, (GfPoint){x, y}, FALSE);
}

/* As in "0,0 1,0:red". */
static void assert_robots(const GfPattern *pattern, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < gf_pattern_count(pattern); i++) {
        const char *light = gf_pattern_light(pattern, i);
        g_string_append_printf(text, "%s%d,%d%s%s", i > 0 ? " " : "", gf_pattern_points(pattern)[i].x,
                               gf_pattern_points(pattern)[i].y, light ? ":" : "", light ? light : "");
    }
    g_assert_cmpstr(text->str, ==, expected);
}

static void count_call(guint *count)
{
    (*count)++;
}

TEST(settings, a_stack_grows_and_shrinks_by_one_and_is_erased_whole)
{
    g_autoptr(GfEditor) editor = editor_with(NULL, "initial: [[0, 0]]\ntarget: [[0, 0], [1, 0]]");
    for (int i = 0; i < 4; i++)
        click(editor, GF_TOOL_STACK, 1, 0);
    stroke(editor, GF_TOOL_STACK, (GfPoint){1, 0}, (GfPoint){1, 0}, TRUE);
    click(editor, GF_TOOL_PENCIL, 1, 0);
    stroke(editor, GF_TOOL_LINE, (GfPoint){0, 0}, (GfPoint){2, 0}, FALSE);
    assert_robots(gf_editor_whole(editor), "0,0 1,0 1,0 1,0 2,0");
    click(editor, GF_TOOL_ERASER, 1, 0);
    assert_robots(gf_editor_whole(editor), "0,0 2,0");

    guint remarks = 0;
    g_signal_connect_swapped(editor, "remark", G_CALLBACK(count_call), &remarks);
    gf_editor_set_side(editor, GF_SIDE_START);
    click(editor, GF_TOOL_STACK, 0, 0);
    assert_robots(gf_editor_whole(editor), "0,0");
    g_assert_cmpuint(remarks, ==, 1);
}

TEST(settings, moving_and_turning_carry_stacks_and_lights)
{
    g_autoptr(GfEditor) editor = editor_with(GATHERING, "initial: [[0, 0, red], [0, 0, blue], [2, 0]]");
    click(editor, GF_TOOL_SELECT, 0, 0);
    gf_editor_nudge_selection(editor, (GfPoint){2, 0});
    assert_robots(gf_editor_whole(editor), "2,0 2,0:red 2,0:blue");
    gf_editor_nudge_selection(editor, (GfPoint){1, 0});
    gf_editor_cancel(editor);
    gf_editor_turn(editor, GF_FLIP_X);
    assert_robots(gf_editor_whole(editor), "2,0:red 2,0:blue 3,0");
}

TEST(settings, only_a_light_brush_changes_lights_and_a_target_takes_none)
{
    g_autoptr(GfEditor) editor =
        editor_with("lights = {'off', 'red'}", "initial: [[0, 0]]\ntarget: [[5, 5]]");
    gf_editor_set_brush(editor, (GfBrush){GF_BRUSH_LIGHT, 1});
    stroke(editor, GF_TOOL_LINE, (GfPoint){0, 0}, (GfPoint){1, 0}, FALSE);
    gf_editor_set_brush(editor, (GfBrush){GF_BRUSH_LIGHT, GF_LIGHT_OFF});
    click(editor, GF_TOOL_PENCIL, 1, 0);
    gf_editor_set_brush(editor, (GfBrush){GF_BRUSH_ROBOTS});
    stroke(editor, GF_TOOL_PENCIL, (GfPoint){0, 0}, (GfPoint){2, 0}, FALSE);
    assert_robots(scenario_in(editor)->initial, "0,0:red 1,0 2,0");

    guint remarks = 0;
    g_signal_connect_swapped(editor, "remark", G_CALLBACK(count_call), &remarks);
    gf_editor_swap_sides(editor);
    assert_robots(gf_scenario_target(scenario_in(editor)), "0,0 1,0 2,0");
    g_assert_cmpuint(remarks, ==, 1);
}

TEST(settings, walls_and_the_room_are_edits_like_any_other)
{
    g_autoptr(GfEditor) editor = editor_with(GATHERING, "initial: [[0, 0]]\nschedule: {steps: [0]}");
    GfDocument *document = gf_editor_document(editor);
    gf_editor_set_brush(editor, (GfBrush){GF_BRUSH_WALLS});
    stroke(editor, GF_TOOL_LINE, (GfPoint){2, 0}, (GfPoint){2, 1}, FALSE);
    assert_robots(scenario_in(editor)->walls, "2,0 2,1");
    assert_robots(scenario_in(editor)->initial, "0,0");
    g_assert_null(scenario_in(editor)->schedule);
    gf_document_undo(document);
    g_assert_false(gf_document_is_modified(document));
    gf_document_set_setting(document, (GfPoint){2, 1}, scenario_in(editor)->walls);
    g_assert_cmpuint(gf_pattern_count(scenario_in(editor)->all_walls), ==, 10);
    g_assert_null(scenario_in(editor)->schedule);
    g_assert_true(gf_document_is_modified(document));

    guint refusals = 0;
    g_signal_connect_swapped(editor, "refused", G_CALLBACK(count_call), &refusals);
    gf_editor_set_filled(editor, TRUE);
    stroke(editor, GF_TOOL_RECTANGLE, (GfPoint){0, 0}, (GfPoint){400, 400}, FALSE);
    g_assert_cmpuint(refusals, ==, 1);
}

TEST(settings, the_editor_follows_the_algorithm_and_keeps_the_target)
{
    g_autoptr(GfEditor) editor = editor_with(GATHERING, "initial: [[0, 0]]\ntarget: [[5, 5]]");
    gf_editor_set_side(editor, GF_SIDE_TARGET);
    g_assert_cmpuint(gf_editor_side(editor), ==, GF_SIDE_START);
    gf_editor_set_brush(editor, (GfBrush){GF_BRUSH_WALLS});
    gf_document_choose_algorithm(gf_editor_document(editor), &gf_luminous);
    g_assert_false(gf_editor_is_on_walls(editor));
    gf_editor_set_side(editor, GF_SIDE_TARGET);
    assert_robots(gf_editor_whole(editor), "5,5");
}

static GfPoint any_point(GfRandom *random)
{
    int x = (int)gf_random_below(random, 4);
    return (GfPoint){x, (int)gf_random_below(random, 3)};
}

TEST(settings, any_edits_can_be_saved_undone_and_redone)
{
    static const GfBrush brushes[] = {
        {GF_BRUSH_ROBOTS}, {GF_BRUSH_WALLS}, {GF_BRUSH_LIGHT, 0}, {GF_BRUSH_LIGHT, 1}, {GF_BRUSH_LIGHT, 2}};
    g_autoptr(GfEditor) editor = editor_with("stacks = 'counted', lights = {'off', 'red', 'blue'}",
                                             "initial: [[0, 0]]\ntarget: [[0, 0]]");
    GfDocument *document = gf_editor_document(editor);
    g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free);
    g_ptr_array_add(states, gf_scenario_copy(scenario_in(editor)));
    GfRandom random = {22};
    for (int i = 0; i < 1500; i++) {
        guint any = gf_random_below(&random, 40);
        GfPoint from = any_point(&random);
        if (any < 5)
            gf_editor_set_brush(editor, brushes[any]);
        else if (any == 5)
            gf_editor_set_side(editor, GF_SIDE_TARGET);
        else if (any == 6)
            gf_editor_swap_sides(editor);
        else if (any == 7)
            gf_editor_turn(editor, GF_SWAP_AXES);
        else if (any == 8)
            gf_document_set_setting(document, gf_point_add(from, (GfPoint){1, 1}),
                                    scenario_in(editor)->walls);
        else
            stroke(editor, any < 24 ? GF_TOOL_STACK : any % GF_TOOL_COUNT, from, any_point(&random),
                   any % 5 == 0);
        if (!gf_scenario_equal(scenario_in(editor), states->pdata[states->len - 1]))
            g_ptr_array_add(states, gf_scenario_copy(scenario_in(editor)));
    }
    g_assert_cmpuint(states->len, >, 500);
    for (guint i = states->len - 1; i > 0; i--) {
        g_autofree char *text = gf_scenario_format(scenario_in(editor));
        g_autoptr(GfScenario) read = gf_scenario_parse(text, NULL, NULL);
        g_assert_true(read && gf_scenario_equal(read, states->pdata[i]));
        gf_document_undo(document);
        g_assert_true(gf_scenario_equal(scenario_in(editor), states->pdata[i - 1]));
    }
    for (guint i = 1; i < states->len; i++) {
        gf_document_redo(document);
        g_assert_true(gf_scenario_equal(scenario_in(editor), states->pdata[i]));
    }
}

TEST(settings, robots_at_fault_are_marked_and_mended)
{
    const struct {
        const char *keys, *yaml, *marked, *mended;
        GfPattern *(*mend)(const GfScenario *scenario);
    } cases[] = {
        {GATHERING, "room: [4, 4]\ninitial: [[-2, 1, red], [0, 1]]", "-2,1", "0,1:red 2,1", gf_repair_settle},
        {GATHERING, "walls: [[0, 0]]\ninitial: [[0, 0], [0, 0], [1, 0]]", "0,0", "1,0 0,1 0,1",
         gf_repair_settle},
        {GATHERING, "room: [2, 1]\ninitial: [[0, 0], [90, 0]]", "90,0", "0,0 1,0", gf_repair_settle},
        {"goal = 'explore'", "initial: [[0, 0], [0, 0], [4, 0]]", "0,0", "0,0 1,0 4,0", gf_repair_settle},
        {GATHERING, "initial: [[0, 0, red], [1, 0, pink]]", "1,0", "0,0:red 1,0", gf_repair_lights},
        {NULL, "initial: [[0, 0, head]]\ntarget: [[0, 0]]", "0,0", "0,0", gf_repair_lights},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GfEditor) editor = editor_with(cases[i].keys, cases[i].yaml);
        const GfScenario *scenario = scenario_in(editor);
        GfDiagnosis diagnosis = {0};
        gf_diagnosis_update(&diagnosis, scenario, 0, scenario->initial, gf_scenario_leg(scenario, 0).target);
        assert_robots(diagnosis.start_faults, cases[i].marked);
        g_autoptr(GfPattern) mended = cases[i].mend(scenario);
        assert_robots(mended, cases[i].mended);
        gf_diagnosis_update(&diagnosis, scenario, 0, mended, gf_scenario_leg(scenario, 0).target);
        g_assert_cmpuint(diagnosis.refusal, ==, GF_REFUSAL_NONE);
        gf_diagnosis_clear(&diagnosis);
    }
}

TEST(settings, scattering_keeps_to_the_free_points_of_the_room)
{
    g_autoptr(GfEditor) editor =
        editor_with(GATHERING, "room: [2, 2]\nwalls: [[1, 0]]\ninitial: [[7, 0, red], [8, 0], [9, 0]]");
    const GfScenario *scenario = scenario_in(editor);
    GfRandom random = {5};
    g_autoptr(GfPattern) start = gf_repair_scatter_start(scenario, gf_scenario_target(scenario), &random);
    assert_robots(start, "0,0:red 0,1 1,1");
    click(editor, GF_TOOL_PENCIL, 10, 0);
    g_assert_null(gf_repair_scatter_start(scenario, gf_scenario_target(scenario), &random));
    g_assert_null(gf_repair_settle(scenario));
}

TEST(settings, other_repairs_keep_stacks_and_lights)
{
    g_autoptr(GfEditor) editor =
        editor_with(NULL, "initial: [[0, 0, a], [1, 0, a], [2, 0, a]]\ntarget: [[0, 0], [0, 0], [0, 0]]");
    const GfScenario *scenario = scenario_in(editor);
    g_autoptr(GfPattern) broken = gf_repair_break_symmetry(scenario->initial);
    assert_robots(broken, "0,0:a 1,0:a 3,0:a");
    g_autoptr(GfPattern) fewer = gf_repair_match_count(gf_scenario_target(scenario), 2, GF_STARTS_ANY);
    assert_robots(fewer, "0,0 0,0");
    g_autoptr(GfScenario) redrawn =
        gf_scenario_match_counts(scenario, 4, gf_editor_sources(editor), &(GfRandom){1}, NULL);
    g_assert_cmpuint(gf_pattern_count_at(gf_scenario_target(redrawn), (GfPoint){0, 0}), ==, 3);
    g_assert_cmpuint(gf_pattern_count(gf_scenario_target(redrawn)), ==, 4);
}

static void use_script(GfDocument *document, void (*use)(GfDocument *, const GfAlgorithm *), const char *keys)
{
    const GfAlgorithm *script = script_with(keys);
    use(document, script);
    gf_algorithm_unref(script);
}

TEST(settings, an_unnamed_policy_follows_a_reloaded_script_without_being_unsaved_work)
{
    g_autoptr(GfEditor) editor = editor_with(GATHERING, "initial: [[0, 0]]");
    use_script(gf_editor_document(editor), gf_document_reload_script, "scheduler = 'fsync'");
    g_assert_cmpuint(scenario_in(editor)->policy, ==, GF_POLICY_FSYNC);
    g_assert_false(gf_document_is_modified(gf_editor_document(editor)));
}

TEST(settings, a_chosen_algorithm_brings_a_milder_scheduler_and_the_user_a_harder_one)
{
    g_autoptr(GfEditor) editor =
        editor_with(NULL, "scheduler: async-stale\ninitial: [[0, 0]]\ntarget: [[0, 0]]");
    GfDocument *document = gf_editor_document(editor);
    const GfScenario *scenario = scenario_in(editor);
    gf_document_choose_algorithm(document, &gf_flow);
    g_assert_cmpuint(scenario->policy, ==, GF_POLICY_ASYNC_STALE);
    use_script(document, gf_document_choose_algorithm, "scheduler = 'ssync'");
    g_assert_cmpuint(scenario->policy, ==, GF_POLICY_SSYNC);
    gf_document_set_run(document, scenario->algorithm, GF_POLICY_ASYNC, 1);
    use_script(document, gf_document_reload_script, "scheduler = 'fsync'");
    g_autofree char *text = gf_scenario_format(scenario);
    g_assert_nonnull(strstr(text, "policy: async\n"));
    gf_document_set_run(document, scenario->algorithm, GF_POLICY_FSYNC, 1);
    gf_document_choose_algorithm(document, &gf_flow);
    g_assert_cmpuint(scenario->policy, ==, GF_POLICY_FSYNC);
}
