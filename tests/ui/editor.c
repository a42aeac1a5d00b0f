#include "ui/model/editor.h"
#include "tests/support.h"
#include "ui/model/diagnosis.h"
#include "ui/model/lettering.h"
#include "ui/model/repair.h"
#include "ui/model/shapes.h"

static GfEditor *editor_on(const char *target)
{
    g_autoptr(GfDocument) document = gf_document_new();
    g_autoptr(GfScenario) scenario = scenario_of(&gf_luminous, "##.#", target);
    gf_document_replace(document, scenario, NULL, FALSE);
    return gf_editor_new(document);
}

static void drag(GfEditor *editor, GfTool tool, GfPoint from, GfPoint to)
{
    gf_editor_set_tool(editor, tool);
    gf_editor_move_cursor(editor, from);
    gf_editor_press(editor, FALSE);
    gf_editor_move_cursor(editor, to);
    gf_editor_release(editor);
}

static void assert_target(GfEditor *editor, const char *rows)
{
    assert_picture(gf_document_pattern(gf_editor_document(editor), GF_SIDE_TARGET), rows);
}

TEST(editor, a_fast_stroke_has_no_gaps_and_is_one_undo_step)
{
    g_autoptr(GfEditor) editor = editor_on("");
    GfDocument *document = gf_editor_document(editor);
    gf_editor_press(editor, FALSE);
    gf_editor_move_cursor(editor, (GfPoint){5, 0});
    gf_editor_move_cursor(editor, (GfPoint){3, 2});
    assert_picture(gf_editor_shown(editor, GF_SIDE_TARGET), "...#../....#./######");
    g_assert_false(gf_document_is_modified(document));
    gf_editor_release(editor);
    assert_target(editor, "...#../....#./######");
    g_assert_true(gf_document_is_modified(document));
    gf_document_undo(document);
    g_assert_false(gf_document_can_undo(document));
    g_assert_false(gf_document_is_modified(document));
}

TEST(editor, a_click_toggles_but_a_drag_from_a_robot_draws)
{
    g_autoptr(GfEditor) editor = editor_on("###");
    drag(editor, GF_TOOL_PENCIL, (GfPoint){1, 0}, (GfPoint){1, 0});
    assert_target(editor, "#.#");
    drag(editor, GF_TOOL_PENCIL, (GfPoint){2, 0}, (GfPoint){2, 1});
    assert_target(editor, "..#/#.#");
    drag(editor, GF_TOOL_ERASER, (GfPoint){1, 0}, (GfPoint){9, 0});
    assert_target(editor, "..#/#..");
}

TEST(editor, shapes_look_right)
{
    const struct {
        GfTool tool;
        gboolean is_filled;
        GfPoint to;
        const char *rows;
    } cases[] = {
        {GF_TOOL_LINE, FALSE, {5, -2}, "##..../..##../....##"},
        {GF_TOOL_RECTANGLE, FALSE, {-3, 2}, "####/#..#/####"},
        {GF_TOOL_RECTANGLE, TRUE, {2, 2}, "###/###/###"},
        {GF_TOOL_RECTANGLE, FALSE, {0, 2}, "#/#/#"},
        {GF_TOOL_ELLIPSE, FALSE, {2, 2}, ".#./#.#/.#."},
        {GF_TOOL_ELLIPSE, FALSE, {6, 6}, "..###../.#...#./#.....#/#.....#/#.....#/.#...#./..###.."},
        {GF_TOOL_ELLIPSE, TRUE, {3, 3}, ".##./####/####/.##."},
        {GF_TOOL_ELLIPSE, FALSE, {3, 0}, "####"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GfEditor) editor = editor_on("");
        gf_editor_set_filled(editor, cases[i].is_filled);
        drag(editor, cases[i].tool, (GfPoint){0, 0}, cases[i].to);
        assert_target(editor, cases[i].rows);
    }
}

static void count_signal(guint *count)
{
    (*count)++;
}

TEST(editor, an_edit_past_the_limits_is_refused)
{
    g_autoptr(GfEditor) editor = editor_on("#");
    guint refusals = 0;
    g_signal_connect_swapped(editor, "refused", G_CALLBACK(count_signal), &refusals);
    gf_editor_set_filled(editor, TRUE);
    for (GfTool tool = GF_TOOL_LINE; tool <= GF_TOOL_ELLIPSE; tool++)
        drag(editor, tool, (GfPoint){0, 0}, (GfPoint){G_MAXINT, G_MAXINT});
    gf_editor_select_all(editor);
    gf_editor_nudge_selection(editor, (GfPoint){GF_MAX_COORDINATE + 1, 0});
    g_assert_cmpuint(refusals, ==, 4);
    g_assert_false(gf_document_can_undo(gf_editor_document(editor)));
}

TEST(editor, a_selection_moves_and_turns_without_swallowing_what_it_crosses)
{
    g_autoptr(GfEditor) editor = editor_on("#...../##..#.");
    drag(editor, GF_TOOL_SELECT, (GfPoint){0, 0}, (GfPoint){1, 1});
    assert_picture(gf_editor_subject(editor), "#./##");
    drag(editor, GF_TOOL_SELECT, (GfPoint){0, 0}, (GfPoint){4, 0});
    assert_target(editor, "#./##");
    gf_editor_nudge_selection(editor, (GfPoint){2, 0});
    assert_target(editor, "..#./#.##");
    gf_editor_turn(editor, GF_SWAP_AXES | GF_FLIP_X);
    assert_target(editor, "...#/#.##");
    gf_editor_delete(editor);
    assert_target(editor, "#");
}

TEST(editor, four_quarter_turns_end_where_they_began)
{
    g_autoptr(GfEditor) editor = editor_on("#..../#####");
    for (int i = 0; i < 4; i++)
        gf_editor_turn(editor, GF_SWAP_AXES | GF_FLIP_Y);
    g_assert_true(gf_document_can_undo(gf_editor_document(editor)));
    g_assert_false(gf_document_is_modified(gf_editor_document(editor)));
}

TEST(editor, a_stamp_is_only_a_preview_until_it_is_placed)
{
    g_autoptr(GfEditor) editor = editor_on("#");
    g_autoptr(GfPattern) stamp = picture("##.#");
    gf_editor_set_stamp(editor, stamp);
    gf_editor_turn(editor, GF_FLIP_X);
    gf_editor_move_cursor(editor, (GfPoint){1, 1});
    assert_target(editor, "#");
    gf_editor_press(editor, FALSE);
    gf_editor_release(editor);
    assert_target(editor, "#.##/#...");
    g_assert_false(gf_editor_has_stamp(editor));
}

static void edit_at_random(GfEditor *editor, GfRandom *random)
{
    GfDocument *document = gf_editor_document(editor);
    GfPoint point = {(int)gf_random_below(random, 9) - 4, 0};
    point.y = (int)gf_random_below(random, 9) - 4;
    guint any = gf_random_below(random, 56);
    switch (gf_random_below(random, 16)) {
    case 0:
        gf_editor_set_tool(editor, any % GF_TOOL_COUNT);
        break;
    case 1:
        gf_editor_set_side(editor, any % GF_SIDE_COUNT);
        break;
    case 2:
        gf_editor_set_filled(editor, any % 2 == 0);
        break;
    case 3:
        gf_editor_turn(editor, any % GF_SYMMETRY_COUNT);
        break;
    case 4:
        gf_editor_set_stamp(editor, gf_editor_subject(editor));
        break;
    case 5:
        gf_editor_nudge_selection(editor, point);
        break;
    case 6:
        (any % 2 ? gf_editor_select_all : gf_editor_delete)(editor);
        break;
    case 7:
        (any % 2 ? gf_document_undo : gf_document_redo)(document);
        break;
    case 8:
        gf_document_set_patterns(document, gf_document_pattern(document, GF_SIDE_TARGET),
                                 gf_document_pattern(document, GF_SIDE_START));
        break;
    case 9:
    case 10:
        gf_editor_press(editor, any % 4 == 0);
        break;
    case 11:
        gf_editor_release(editor);
        break;
    default:
        gf_editor_move_cursor(editor, point);
    }
}

TEST(editor, undoing_any_sequence_of_edits_restores_the_start)
{
    GfRandom random = {15};
    for (int round = 0; round < 200; round++) {
        g_autoptr(GfEditor) editor = editor_on("#../###");
        GfDocument *document = gf_editor_document(editor);
        g_autoptr(GfScenario) before = gf_scenario_copy(gf_document_scenario(document));
        before->schedule = gf_schedule_new(&(GfScheduleStep){2, GF_SEEDED_AXES}, 1, GF_NO_LOOP);
        gf_document_replace(document, before, NULL, FALSE);
        for (int i = 0; i < 120; i++)
            edit_at_random(editor, &random);
        g_autoptr(GfScenario) after = gf_scenario_copy(gf_document_scenario(document));

        guint steps = 0;
        for (; gf_document_can_undo(document); steps++)
            gf_document_undo(document);
        g_assert_true(gf_scenario_equal(gf_document_scenario(document), before));
        for (; steps > 0; steps--)
            gf_document_redo(document);
        g_assert_true(gf_scenario_equal(gf_document_scenario(document), after));
    }
}

TEST(editor, breaking_a_symmetry_moves_one_robot_as_little_as_it_can)
{
    const char *const starts[] = {"###",   "##/##",   "#####/#####/#####", ".#./#.#/.#.",
                                  "#./##", ".##/##.", "#...#/..#../#...#"};
    for (gsize i = 0; i < G_N_ELEMENTS(starts); i++) {
        g_autoptr(GfPattern) start = picture(starts[i]);
        g_autoptr(GfPattern) line =
            gf_shape_line((GfPoint){0, 0}, (GfPoint){0, 2 * (int)gf_pattern_count(start)});
        g_autoptr(GfPattern) target =
            gf_repair_match_count(line, gf_pattern_count(start), GF_STARTS_ASYMMETRIC);
        g_autoptr(GfScenario) scenario = gf_scenario_new();
        GfDiagnosis diagnosis = {0};
        gf_diagnosis_update(&diagnosis, scenario, 0, start, target);
        g_assert_cmpuint(diagnosis.refusal, ==, GF_REFUSAL_SYMMETRIC_START);
        GfPoint step = gf_point_subtract(diagnosis.move[1], diagnosis.move[0]);
        g_assert_cmpint(ABS(step.x) + ABS(step.y), ==, 1);

        g_autoptr(GfPattern) repaired = gf_repair_break_symmetry(start);
        g_autoptr(GfPattern) previewed = gf_pattern_new(diagnosis.move, 2);
        g_autoptr(GfPattern) changed = gf_pattern_combine(start, repaired, GF_JUST_ONE);
        g_assert_true(gf_pattern_equal(changed, previewed));
        gf_diagnosis_update(&diagnosis, scenario, 0, repaired, target);
        g_assert_cmpuint(diagnosis.refusal, ==, GF_REFUSAL_NONE);
        gf_diagnosis_clear(&diagnosis);
    }
    g_autoptr(GfPattern) pair = picture("#.#");
    g_assert_null(gf_repair_break_symmetry(pair));
}

TEST(editor, matching_the_count_only_adds_or_removes_and_stays_solvable)
{
    g_autoptr(GfPattern) start = picture("####/####/####");
    for (guint count = 1; count < 40; count++) {
        if (count == 2 || count == 12)
            continue;
        g_autoptr(GfPattern) matched = gf_repair_match_count(start, count, GF_STARTS_ASYMMETRIC);
        g_autoptr(GfPattern) kept = gf_pattern_combine(start, matched, GF_BOTH);
        g_assert_cmpuint(gf_pattern_count(matched), ==, count);
        g_assert_cmpuint(gf_pattern_count(kept), ==, MIN(count, 12));
        g_assert_cmpuint(gf_pattern_find_symmetry(matched, GF_ALL_SYMMETRIES), ==, GF_IDENTITY);
    }
    g_autoptr(GfPattern) block = picture("##/##");
    g_autoptr(GfPattern) three = gf_repair_match_count(block, 3, GF_STARTS_ASYMMETRIC);
    g_assert_cmpuint(gf_pattern_find_symmetry(three, GF_ALL_SYMMETRIES), ==, GF_IDENTITY);
}

TEST(editor, matching_the_count_keeps_a_drawing_recognisable)
{
    g_autoptr(GfPattern) block = picture("#####/#####/#####/#####");
    g_autoptr(GfPattern) fewer = gf_repair_match_count(block, 14, GF_STARTS_ANY);
    g_autoptr(GfPattern) more = gf_repair_match_count(block, 27, GF_STARTS_ANY);
    assert_picture(fewer, "#####/#...#/#...#/#####");
    assert_picture(more, "#####/#####/#####/#####/...../#####/##...");
}

TEST(editor, text_comes_out_upright_at_the_height_asked_for)
{
    g_autoptr(GfPattern) small = gf_lettering("Li", GF_LETTERING_SMALLEST);
    assert_picture(small, "#....###/#.....#./#.....#./#.....#./#.....#./#.....#./####.###");

    g_autoptr(GfPattern) large = gf_lettering("L", 21);
    GfBox box = gf_pattern_box(large);
    g_assert_cmpint(ABS(box.high.y + 1 - 21), <=, 2);
    g_assert_true(gf_pattern_contains(large, (GfPoint){box.high.x, 0}));
    g_assert_false(gf_pattern_contains(large, box.high));

    g_autoptr(GfPattern) accented = gf_lettering("É", GF_LETTERING_SMALLEST);
    g_assert_cmpuint(gf_pattern_count(accented), >, 15);
}

TEST(editor, two_robots_can_be_scattered_for_an_algorithm_that_takes_any_start)
{
    GfRandom random = {21};
    g_autoptr(GfPattern) pair = picture("#.#");
    g_autoptr(GfPattern) block = picture("##/##");
    g_autoptr(GfPattern) scattered = gf_repair_scatter(pair, GF_STARTS_ANY, &random);
    g_autoptr(GfPattern) matched = gf_repair_match_count(block, 2, GF_STARTS_ANY);
    g_assert_cmpuint(gf_pattern_count(scattered), ==, 2);
    g_assert_cmpuint(gf_pattern_count(matched), ==, 2);
}
