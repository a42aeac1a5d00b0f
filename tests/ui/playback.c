/* Computing and playing a document's run, and following its script on disk, without a window. */
#include "core/geometry/generate.h"
#include "core/io/files/atomic-file.h"
#include "core/script/script.h"
#include "tests/support.h"
#include "ui/model/script-watcher.h"

#include <glib/gstdio.h>

/* The right one of two robots with a compass walks up to the other. */
#define SCRIPT(last_lines)                                                        \
    "return { axes = 'compass', switches = { 'walk' }, decide = function(view)\n" \
    "  if view.me == 1 or view.robots[1].x >= -1 then return end\n" last_lines "\nend }\n"
#define GOOD SCRIPT("  if view.switches.walk then return { step = 'left' } end")

static GfPlayback *watch(GfDocument *document, const GfAlgorithm *algorithm, const char *start,
                         const char *target)
{
    g_autoptr(GfScenario) scenario = scenario_of(algorithm, start, target);
    GfPlayback *playback = g_object_new(GF_TYPE_PLAYBACK, NULL);
    gf_document_replace(document, scenario, NULL, FALSE);
    gf_playback_set_document(playback, document, FALSE);
    gf_playback_set_watched(playback, TRUE);
    AWAIT(gf_playback_is_current(playback));
    return playback;
}

/* Returns the seconds of playing until all is at rest. Frames that only wait for the replay do not count. */
static double play_out(GfPlayback *playback)
{
    guint frames = 0;
    double before = -1;
    while (gf_playback_advance(playback, 0.05)) {
        frames += gf_playback_player(playback)->position > before;
        before = gf_playback_player(playback)->position;
    }
    return frames * 0.05;
}

static void count_up(guint *count)
{
    ++*count;
}

TEST(playback, a_run_plays_to_its_end_at_the_chosen_speed_and_then_needs_no_frames)
{
    g_autoptr(GfDocument) document = gf_document_new();
    g_autoptr(GfPlayback) playback = watch(document, &gf_luminous, "##.#/#...", "####");
    guint wakes = 0;
    g_signal_connect_swapped(playback, "wake", G_CALLBACK(count_up), &wakes);
    double duration = gf_pace_duration(gf_show_pace(gf_playback_show(playback)));
    for (int doublings = 0; doublings < 2; doublings++) {
        gf_playback_set_speed(playback, doublings);
        gf_playback_play_from_start(playback);
        g_assert_cmpfloat_with_epsilon(play_out(playback), duration / (1 << doublings), 0.2);
        g_assert_true(gf_player_has_ended(gf_playback_player(playback)));
        g_assert_false(gf_playback_advance(playback, 0.05));
    }
    g_assert_cmpuint(wakes, ==, 3);
    gf_playback_set_speed(playback, -1000);
    g_assert_cmpfloat(gf_playback_speed(playback).value, ==, gf_playback_speed(playback).slowest);
}

static gboolean says_solving(GfPlayback *playback)
{
    g_autofree char *text = NULL;
    g_object_get(playback, "progress-text", &text, NULL);
    return g_str_has_prefix(text, "Solving the plan: ");
}

TEST(playback, the_progress_is_that_of_the_solver_while_nobody_moves)
{
    GfRandom random = {1};
    g_autoptr(GfPattern) start = gf_scatter(&random, 10000, 2000);
    g_autoptr(GfPattern) target = gf_scatter(&random, 10000, 2000);
    g_autoptr(GfScenario) scenario = gf_scenario_new_for(&gf_flow_compass, start, target);
    g_autoptr(GfDocument) document = gf_document_new();
    g_autoptr(GfPlayback) playback = watch(document, &gf_luminous, "##.#/#...", "####");
    gf_document_replace(document, scenario, NULL, FALSE);
    AWAIT(says_solving(playback) || gf_playback_is_current(playback));
    g_assert_true(says_solving(playback));

    g_autoptr(GfScenario) small = scenario_of(&gf_flow, "##.#/#...", "####");
    gf_document_replace(document, small, NULL, FALSE);
    AWAIT(gf_playback_is_current(playback));
    g_assert_false(says_solving(playback));
}

TEST(playback, only_a_change_to_the_run_computes_it_again_and_only_while_it_is_watched)
{
    g_autoptr(GfDocument) document = gf_document_new();
    g_autoptr(GfPlayback) playback = watch(document, &gf_luminous, "##.#/#...", "####");
    gf_document_set_texts(document, "New", "");
    g_assert_true(gf_playback_is_current(playback));
    g_assert_cmpstr(gf_playback_show(playback)->words->title, ==, "New");

    gf_document_set_run(document, &gf_oblivious, GF_POLICY_FSYNC, 2);
    g_assert_false(gf_playback_is_current(playback));
    g_assert_true(gf_show_recording(gf_playback_show(playback))->scenario->algorithm == &gf_luminous);
    AWAIT(gf_playback_is_current(playback));
    g_assert_true(gf_show_recording(gf_playback_show(playback))->scenario->algorithm == &gf_oblivious);

    gf_playback_set_watched(playback, FALSE);
    gf_document_set_run(document, &gf_weave, GF_POLICY_FSYNC, 2);
    g_assert_null(gf_playback_show(playback));
}

TEST(playback, a_race_has_two_tracks_and_refuses_a_side_that_cannot_run)
{
    g_autoptr(GfDocument) document = gf_document_new();
    g_autoptr(GfPlayback) playback = watch(document, &gf_weave, "#.#.#", "###");
    g_autoptr(GError) error = NULL;
    gf_playback_select(playback, 1);
    g_assert_true(gf_playback_set_mode(playback, GF_MODE_RACE, NULL));
    AWAIT(gf_playback_is_current(playback));
    g_assert_null(gf_playback_single_run(playback));
    g_assert_cmpuint(gf_playback_selected(playback), ==, GF_NO_ROBOT);
    g_assert_true(gf_playback_race(playback).sides[0].algorithm == &gf_weave_compass);

    g_assert_false(gf_playback_choose_race(playback, gf_race_default(GF_POLICY_FSYNC), &error));
    g_assert_true(g_str_has_prefix(error->message, "Oblivious cannot join a race"));
    g_assert_true(gf_playback_is_current(playback));
}

static void write_script(const char *path, const char *text)
{
    g_assert_true(gf_file_replace(path, text, strlen(text), NULL));
}

static GfScriptTrouble await_state(GfScriptWatcher *watcher, GfScriptState state)
{
    AWAIT(gf_script_watcher_trouble(watcher).state == state);
    return gf_script_watcher_trouble(watcher);
}

TEST(playback, each_edit_of_a_script_runs_and_a_bad_one_gives_its_file_line_and_cause)
{
    g_autofree char *path = scratch_path("a:1: b.lua");
    g_autoptr(GfDocument) document = gf_document_new();
    g_autoptr(GfPlayback) playback = watch(document, &gf_weave, "#..#", "##");
    g_autoptr(GfScriptWatcher) watcher = gf_script_watcher_new(document, playback);
    write_script(path, GOOD);
    gf_script_watcher_load(watcher, (GfScriptName){path});
    AWAIT(gf_document_scenario(document)->algorithm->script.path && gf_playback_is_current(playback));
    const GfShow *good = gf_playback_show(playback);
    g_assert_cmpuint(gf_show_recording(good)->totals.moves, ==, 2);

    write_script(path, SCRIPT("  return {{"));
    const GfFault *fault = await_state(watcher, GF_SCRIPT_DOES_NOT_LOAD).fault;
    g_assert_true(g_str_has_suffix(fault->file, "/a:1: b.lua"));
    g_assert_cmpuint(fault->line, ==, 4);
    g_assert_cmpstr(fault->quote, ==, "end }");

    write_script(path, SCRIPT("  error('no way')"));
    fault = await_state(watcher, GF_SCRIPT_FAILS).fault;
    g_assert_cmpuint(fault->line, ==, 3);
    g_assert_cmpstr(fault->cause, ==, "no way");
    g_assert_true(gf_playback_show(playback) == good);

    write_script(path, SCRIPT("  print('a:1: b.lua:9: this is no slip')\n  return { step = left }"));
    fault = await_state(watcher, GF_SCRIPT_HAS_SLIP).fault;
    g_assert_cmpuint(fault->line, ==, 4);
    g_assert_true(g_str_has_prefix(fault->cause, "without quotes, left is"));

    g_assert_no_errno(g_unlink(path));
    await_state(watcher, GF_SCRIPT_IS_MISSING);
    write_script(path, GOOD);
    await_state(watcher, GF_SCRIPT_IS_FINE);
}

static guint scripts_freed;
static void (*free_script)(GfAlgorithm *algorithm);

static void count_and_free(GfAlgorithm *algorithm)
{
    scripts_freed++;
    free_script(algorithm);
}

/* A new script may get the address of a freed one, and must not be run by that one's Lua state. */
TEST(playback, a_script_is_freed_with_the_last_run_that_uses_it)
{
    g_autofree char *path = scratch_path("mine.lua");
    g_autoptr(GfScenario) scenario = scenario_of(&gf_weave, "#..#", "##");
    write_script(path, GOOD);
    for (guint edit = 0; edit < 20; edit++) {
        GfScriptName name = {path, edit % 2 ? (char *[]){(char *)"walk", NULL} : NULL};
        GfAlgorithm *script = (GfAlgorithm *)gf_script_load(name, NULL);
        free_script = script->free;
        script->free = count_and_free;
        g_assert_true(gf_script_load(name, NULL) == script);
        gf_algorithm_unref(script);

        gf_algorithm_hold(&scenario->algorithm, script);
        gf_algorithm_unref(script);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
        gf_algorithm_hold(&scenario->algorithm, &gf_weave);
        g_assert_cmpuint(timeline->totals.moves, ==, edit % 2 ? 0 : 2);
        g_assert_cmpuint(scripts_freed, ==, edit);
    }
    g_assert_cmpuint(scripts_freed, ==, 20);
}
