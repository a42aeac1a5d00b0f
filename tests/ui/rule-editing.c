/* Editing a table beside its run, its background check, and drafts of scripts, without a window. */
#include "core/io/files/atomic-file.h"
#include "core/rule-table/lookup.h"
#include "tests/support.h"
#include "ui/model/examples.h"
#include "ui/model/rules/table-check.h"
#include "ui/model/rules/table-editor.h"
#include "ui/model/rules/table-edits.h"

typedef struct {
    GfDocument *document;
    GfPlayback *playback;
    GfTableEditor *editor;
    GfTableCheck *check;
} Page;

static void page_clear(Page *page)
{
    g_object_unref(page->check);
    g_object_unref(page->editor);
    g_object_unref(page->playback);
    g_object_unref(page->document);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Page, page_clear)

/* Takes the scenario. */
static Page page_of(GfScenario *scenario)
{
    Page page = {gf_document_new(), g_object_new(GF_TYPE_PLAYBACK, NULL)};
    gf_document_replace(page.document, scenario, NULL, FALSE);
    gf_scenario_free(scenario);
    gf_playback_set_document(page.playback, page.document, FALSE);
    gf_playback_set_beside_rules(page.playback, TRUE);
    gf_playback_set_watched(page.playback, TRUE);
    page.editor = gf_table_editor_new(page.document, page.playback);
    page.check = gf_table_check_new(page.document);
    gf_table_check_set_watched(page.check, TRUE);
    return page;
}

static GfTableFindings await_findings(Page page)
{
    AWAIT(g_strcmp0(gf_table_check_findings(page.check).line, "Checking…") != 0);
    return gf_table_check_findings(page.check);
}

/* Returns the first robot without a rule where the run has paused, or GF_NO_ROBOT. */
static guint play_to_pause(Page page)
{
    AWAIT(gf_playback_is_current(page.playback));
    while (gf_playback_advance(page.playback, 0.1))
        continue;
    const GfMoment *moment = gf_table_editor_lesson_moment(page.editor);
    for (guint robot = 0; moment && robot < moment->count; robot++)
        if (moment->poses[robot].rule == 0)
            return robot;
    return GF_NO_ROBOT;
}

/* What someone who knows the mower does: a drag, and then perhaps a click on the light. Returns the clicks.
 */
static guint teach_like(Page page, guint robot, const GfRuleTable *known)
{
    gf_table_editor_teach(page.editor, robot, GF_STAY, GF_IDENTITY);
    GfRule rule = *gf_table_editor_rule(page.editor);
    guint8 contents[GF_MAX_CELLS] = {0};
    for (guint cell = 0; rule.marks[cell]; cell++)
        contents[cell] = (guint8)gf_content_of(rule.marks[cell]);
    GfLookup lookup = gf_lookup_new(known);
    GfSymmetry turn = GF_IDENTITY;
    int found = gf_lookup_find(&lookup, contents, &turn);
    gf_lookup_clear(&lookup);
    g_assert_cmpint(found, >=, 0);
    rule.step = gf_step_turn(gf_rule_at(known, (guint)found)->step, turn);
    guint clicks = 0;
    for (; rule.light != gf_rule_at(known, (guint)found)->light; clicks++)
        gf_rule_cycle_light(known, &rule, 1);
    gf_table_editor_replace(page.editor, rule);
    return clicks;
}

TEST(rule_editing, the_mower_is_taught_by_following_the_pauses)
{
    g_autoptr(GfScenario) mower = load_case("problems/mower-table.yaml");
    g_auto(Page) page = page_of(gf_table_playground());
    guint clicks = 0;
    guint replays = 0;
    for (;; replays++) {
        for (guint robot = play_to_pause(page); robot != GF_NO_ROBOT; robot = play_to_pause(page))
            clicks += teach_like(page, robot, mower->algorithm->table);
        if (await_findings(page).standing == GF_TABLE_WORKS)
            break;
        g_assert_cmpuint(replays, <, 5);
        g_autoptr(GfScenario) failure = gf_scenario_copy(await_findings(page).failure);
        gf_table_editor_replay(page.editor, failure);
    }
    g_assert_cmpstr(await_findings(page).line, ==, "Works in all 1,287 starts");
    g_test_message("%u drags, %u clicks, %u replays", gf_table_editor_table(page.editor)->rules->len, clicks,
                   replays);
    g_assert_cmpuint(gf_table_editor_table(page.editor)->rules->len, <=, 32);
}

static GfScenario *example_named(const char *name)
{
    guint index = 0;
    while (!g_str_equal(gf_example_name(index), name))
        index++;
    return gf_example_load(index);
}

TEST(rule_editing, each_exercise_fails_until_it_has_its_solution)
{
    static const char *const exercises[][4] = {
        {"exercise-wall", "Fails from this start. Deadlock.", "exercises/wall.yaml", "Works from this start"},
        {"exercise-pair", "Fails in 3 of 4 starts. Deadlock.", "exercises/pair.yaml",
         "Works in all 4 starts"},
        {"exercise-corner", "Fails in 1,152 of 1,287 starts. Collision in a 4×4 room.",
         "problems/mower-table.yaml", "Works in all 1,287 starts"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(exercises); i++) {
        g_auto(Page) page = page_of(example_named(exercises[i][0]));
        g_autoptr(GfScenario) solution = load_case(exercises[i][2]);
        const GfRuleTable *solved = solution->algorithm->table;
        g_assert_cmpstr(await_findings(page).line, ==, exercises[i][1]);
        for (guint rule = gf_table_editor_table(page.editor)->rules->len; rule < solved->rules->len; rule++) {
            gf_table_editor_select(page.editor, rule);
            gf_table_editor_add(page.editor, *gf_rule_at(solved, rule));
        }
        g_assert_cmpstr(await_findings(page).line, ==, exercises[i][3]);
        for (guint rule = 0; rule < solved->rules->len; rule++)
            g_assert_cmpuint(await_findings(page).flaws[rule].kind, ==, GF_FLAW_NONE);
    }
}

TEST(rule_editing, teaching_a_robot_that_has_a_rule_changes_only_that_view)
{
    g_auto(Page) page = page_of(example_named("mower"));
    for (GfStep step = GF_STEP_UP; step <= GF_STEP_DOWN; step++) {
        play_to_pause(page);
        gf_player_play_between(gf_playback_player(page.playback), 0, 0);
        play_to_pause(page);
        gf_table_editor_teach(page.editor, 1, step, GF_IDENTITY);
        g_assert_cmpuint(gf_table_editor_table(page.editor)->rules->len, ==, 9);
        g_assert_cmpuint(gf_table_editor_index(page.editor), ==, 1);
        g_assert_true(gf_rule_equal(gf_table_editor_rule(page.editor), &(GfRule){".FL..", step}));
    }
}

TEST(rule_editing, a_table_outlasts_another_algorithm_and_undo_brings_back_each_state)
{
    g_auto(Page) page = page_of(example_named("mower"));
    GfDocument *document = page.document;
    g_autoptr(GfScenario) first = gf_scenario_copy(gf_document_scenario(document));
    gf_document_choose_algorithm(document, &gf_luminous);
    g_assert_false(gf_document_is_modified(document));
    gf_document_choose_algorithm(document, gf_document_table(document));
    gf_table_editor_move(page.editor, 5);
    gf_table_editor_delete(page.editor);
    g_autoptr(GfRuleTable) harder = gf_rule_table_copy(gf_table_editor_table(page.editor));
    harder->scheduler = GF_SCHEDULER_SSYNC;
    gf_table_set_sight(harder, 3);
    gf_document_set_table(document, harder);
    g_assert_cmpuint(gf_document_scenario(document)->policy, ==, GF_POLICY_SSYNC);
    gf_document_choose_algorithm(document, &gf_flow);
    g_assert_true(gf_document_is_modified(document));
    g_assert_true(gf_rule_table_equal(gf_document_table(document)->table, harder));
    while (gf_document_can_undo(document))
        gf_document_undo(document);
    g_assert_true(gf_scenario_equal(gf_document_scenario(document), first));
    g_assert_false(gf_document_is_modified(document));
}

TEST(rule_editing, a_draft_knows_of_a_change_by_another_program)
{
    g_autofree char *path = scratch_path("a, b.lua");
    g_autofree char *base = gf_script_text_checksum("old\r\n");
    g_autofree char *line = gf_script_draft_format(&(GfScriptDraft){path, (char *)"mine, 100%\n", base});
    g_autoptr(GfScriptDraft) draft = gf_script_draft_parse(line);
    g_assert_cmpstr(draft->path, ==, path);
    g_assert_false(gf_script_draft_is_stale(draft));
    const char *const files[] = {"old\r\n", "mine, 100%\n", "old\n", "", "\xff"};
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_assert_true(gf_file_replace(path, files[i], strlen(files[i]), NULL));
        g_assert_cmpint(gf_script_draft_is_stale(draft), ==, i >= 2);
    }
}
