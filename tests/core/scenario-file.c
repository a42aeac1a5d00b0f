#include "core/io/scenario/scenario-file.h"
#include "core/io/files/text-file.h"
#include "core/scenario/refusal.h"
#include "tests/support.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

static const char *const CLEAN =
    "title: Café\nalgorithm: oblivious\nscheduler: {policy: round-robin, seed: 7}\n"
    "initial: [[0, 0], [1, 0], [-4, 2]]\ntarget: |\n  #..\n  .##\n";

static GfScenario *parse_bytes(const char *bytes, gsize size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) content = g_bytes_new_static(bytes, size);
    g_autofree char *text = gf_text_decode(content, GF_WORDS_ARE_KEPT, &error);
    g_assert_no_error(error);
    GfScenario *scenario = gf_scenario_parse(text, NULL, &error);
    g_assert_no_error(error);
    return scenario;
}

/* A file of each released format version stays in tests/formats for good. */
TEST(scenario, version_1_opens_whole_and_is_written_the_same)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "version-1.yaml", NULL);
    g_autoptr(GfScenario) scenario = gf_scenario_load(path, NULL);
    g_assert_cmpstr(scenario->title, ==, "Every field: “quotes”, <markup> & a\ttab");
    g_assert_cmpstr(scenario->description, ==, "Two\nlines");
    g_assert_true(scenario->algorithm == &gf_oblivious);
    g_assert_cmpuint(scenario->policy, ==, GF_POLICY_ASYNC_STALE);
    g_assert_cmpuint(scenario->seed, ==, G_MAXUINT64);
    const GfPoint target[] = {{-1, 5}, {0, 5}, {-2, 6}};
    assert_same_bytes(gf_pattern_points(gf_scenario_target(scenario)),
                      gf_pattern_count(gf_scenario_target(scenario)) * sizeof(GfPoint), target,
                      sizeof target);
    g_assert_cmpuint(scenario->schedule->loop_from, ==, 3);
    g_assert_cmpuint(scenario->schedule->steps[2].axes, ==, 5);

    g_autofree char *original = gf_text_file_read(path, GF_MAX_FILE_SIZE, GF_WORDS_ARE_KEPT, NULL);
    g_autofree char *written = gf_scenario_format(scenario);
    g_assert_cmpstr(written, ==, original);
}

TEST(scenario, version_3_opens_whole_and_is_written_the_same)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "version-3.yaml", NULL);
    g_autofree char *original = gf_text_file_read(path, GF_MAX_FILE_SIZE, GF_WORDS_ARE_KEPT, NULL);
    g_autoptr(GfScenario) scenario = gf_scenario_parse(original, NULL, NULL);
    g_assert_true(gf_point_equal(scenario->room, (GfPoint){8, 6}));
    g_assert_cmpuint(gf_pattern_count(scenario->all_walls), ==, 10 * 8 - 8 * 6 + 2);
    g_assert_true(gf_pattern_contains(scenario->walls, (GfPoint){3, 4}));
    g_assert_cmpstr(gf_pattern_light(scenario->initial, 1), ==, "TWO");
    g_assert_cmpuint(gf_pattern_count_at(gf_scenario_target(scenario), (GfPoint){0, 0}), ==, 2);
    g_assert_cmpuint(scenario->schedule->entries, ==, 3);
    g_assert_cmpuint(scenario->schedule->steps[1].company, ==, GF_JOINS_ROUND);
    g_assert_cmpuint(scenario->schedule->steps[1].axes, ==, 5);
    g_autofree char *written = gf_scenario_format(scenario);
    g_assert_cmpstr(written, ==, original);
}

TEST(scenario, a_file_is_written_in_the_lowest_version_that_holds_it)
{
    const char *const cases[][2] = {
        {"version: 3\ninitial: [[0, 0, OFF]]\nwalls: []\nroom:", "version: 1\n"},
        {"version: 3\nalgorithm: {script: a.lua}\ninitial: '#'", "version: 2\n"},
        {"room: ['2', 1.0]\ninitial: [[0, 0, 'null'], [0, 0, 'a b']]", "version: 3\n"},
        {"walls: '#'", "version: 3\n"},
        {"version: 3\ntarget: '##'\nthen: [{target: [[0, 0], [0, 0]], spare: [[1, 1]]}]", "version: 3\n"},
        {"initial: '#'\nschedule: {steps: [{Round: [0]}]}", "version: 3\n"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GfScenario) scenario = gf_scenario_parse(cases[i][0], NULL, NULL);
        g_autofree char *written = gf_scenario_format(scenario);
        g_autoptr(GfScenario) again = gf_scenario_parse(written, NULL, NULL);
        g_assert_true(g_str_has_prefix(written, cases[i][1]));
        g_assert_true(gf_scenario_equal(scenario, again));
    }
}

TEST(scenario, absent_keys_have_their_defaults)
{
    g_autoptr(GfScenario) scenario = gf_scenario_parse("target: '##'\n", NULL, NULL);
    g_assert_true(scenario->algorithm == &gf_luminous);
    g_assert_cmpuint(scenario->policy, ==, GF_POLICY_ASYNC);
    g_assert_cmpuint(scenario->seed, ==, 1);
    g_assert_cmpuint(gf_pattern_count(scenario->initial), ==, 0);
    assert_picture(gf_scenario_target(scenario), "##");
}

TEST(scenario, saving_and_reopening_keeps_everything)
{
    const char *const titles[] = {"",
                                  "null",
                                  "123",
                                  " a: [b] #c ",
                                  "\"'\\\n\r\t",
                                  "<b>&amp;</b>",
                                  "日本語 🤖\xe2\x80\xa8\x01\xef\xbb\xbf"};
    GfRandom random = {13};
    for (guint i = 0; i < 140; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 60);
        g_free(scenario->title);
        scenario->title = g_strdup(titles[i % G_N_ELEMENTS(titles)]);
        g_free(scenario->description);
        scenario->description = g_strnfill(3 * (gsize)i, i % 2 ? ' ' : 'x');
        scenario->policy = i % GF_POLICY_COUNT;
        if (i % 9 == 0)
            gf_pattern_replace(&scenario->initial, gf_pattern_new(NULL, 0));
        g_autofree char *yaml = gf_scenario_format(scenario);
        g_autoptr(GfScenario) reopened = parse_bytes(yaml, strlen(yaml));
        g_assert_true(gf_scenario_equal(scenario, reopened));
    }
}

TEST(scenario, files_as_people_save_them_read_like_a_clean_one)
{
    g_autoptr(GfScenario) clean = gf_scenario_parse(CLEAN, NULL, NULL);
    const char *const encodings[] = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"};
    const char *const spellings[] = {
        CLEAN,
        "Title: Café\r\nALGORITHM: Oblivious\r\nscheduler:\r\n  Policy: Round_Robin\r\n  seed: '7'\r\n"
        "initial: [['0', \"0\"], [+1, 0], [-4, 2]]\r\ntarget: |\r\n  #\r\n  .##  \r\n\r\n",
        "# A comment\n---\nversion: \"1\"\ntitle: Café # why\nalgorithm: oblivious\ndescription:\n"
        "scheduler: {policy: round robin, seed: 7}\ninitial:\n  - &o [0, 0]\n  - [1, 0]\n  - [-4, 2]\n"
        "target:\n  at: *o\n  picture: |-\n    #\n    .##\n#####\n# The end\n...\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(encodings) * G_N_ELEMENTS(spellings); i++) {
        gsize size = 0;
        g_autofree char *bytes =
            g_convert(spellings[i % 3], -1, encodings[i / 3], "UTF-8", NULL, &size, NULL);
        g_autoptr(GfScenario) scenario = parse_bytes(bytes, size);
        g_assert_true(gf_scenario_equal(scenario, clean));
    }
    g_autofree char *marked = g_strconcat("\xef\xbb\xbf", CLEAN, NULL);
    g_autoptr(GfScenario) scenario = parse_bytes(marked, strlen(marked));
    g_assert_true(gf_scenario_equal(scenario, clean));
}

TEST(scenario, a_title_in_another_code_page_is_refused_instead_of_garbled)
{
    const char *const files[] = {"\ntitle: \xcc\xe8\xf0\xfb", "\ntitle: caf\xc3\xa9 \xe9"};
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(GBytes) content = g_bytes_new_static(files[i], strlen(files[i]));
        g_assert_null(gf_text_decode(content, GF_WORDS_ARE_KEPT, &error));
        g_assert_true(g_str_has_prefix(error->message, "2:11: the encoding is ambiguous"));
        g_autofree char *skimmed = gf_text_decode(content, GF_WORDS_ARE_SKIPPED, NULL);
        g_assert_true(g_str_has_prefix(skimmed, "\ntitle: "));
    }
}

TEST(scenario, slips_of_hand_and_chat_are_read_and_told)
{
    const char *const cases[][4] = {
        {"target: |\n    #\n   # #\n  #   #\n", "..#../.#.#./#...#", "", "*below line 1, each space*"},
        {"target: |\n  #   #\n   # #\n    #\ntitle: V\n", "#...#/.#.#./..#..", "V", "*each space*"},
        {"target: |\n  #\n # #\n#   #\n", "..#../.#.#./#...#", "", "*each space*"},
        {"target:\n  picture: |\n      #\n\n    #   #\n    # words\n", "#", "", "*line 5 for a comment*"},
        {"target:\n  picture: |\n      #\n\n    #   #\n# words\n", "..#../...../#...#", "", "*each space*"},
        {"target: |\n    ##\n\n  #\n  # words\n", "##", "", "*line 4 for a comment*"},
        {"target: |\n    .#\n  # #\n", "#", "", "*line 3 for a comment*"},
        {"target: |\n  ##\n  ##\n#####\n# words\n", "##/##", "", ""},
        {"version: 1.0\nscheduler: {seed: 7.0}\ntarget: [[0.0, 0.], [2.0, 1e0], [0.9999999999999996, 0]]",
         "..#/##.", "", ""},
        {"```yaml\ntarget: |\n  #.\n  ##\n```\n", "#./##", "", ""},
        {"Here it is:\n\n~~~\ntarget: '##'\n~~~\nEnjoy: it is yours\n", "##", "", "The words outside*"},
        {"title: Kept\n```\ntarget: '##'\n```\n", "##", "Kept", ""},
        {"title: Talk #3\ntarget: '#'", "#", "Talk", "On line 1, *“#3” for a comment*'Talk #3'\n"},
        {"title: #1 hit\ntarget: '#'", "#", "", "On line 1, *'#1 hit'\n"},
        {"target: '#'\nthen:\n  - title: Leg #2\n    target: '#'", "#", "", "On line 3, *"},
        {"title: C# talk   # optional\ntarget: '#'", "#", "C# talk", ""},
        {"title: 'Talk #3' # quoted\ntarget: '#'", "#", "Talk #3", ""},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i][0]);
        g_autoptr(GError) error = NULL;
        g_autoptr(GString) notes = g_string_new(NULL);
        g_autoptr(GfScenario) scenario = gf_scenario_parse(cases[i][0], notes, &error);
        g_assert_no_error(error);
        assert_picture(gf_scenario_target(scenario), cases[i][1]);
        g_assert_cmpstr(scenario->title, ==, cases[i][2]);
        if (!g_pattern_match_simple(cases[i][3], notes->str))
            g_assert_cmpstr(notes->str, ==, cases[i][3]);
    }
}

static void assert_refused(const char *yaml, const char *message)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GfScenario) scenario = gf_scenario_parse(yaml, NULL, &error);
    g_assert_true(!scenario || !gf_scenario_check(scenario, &error));
    if (!g_pattern_match_simple(message, error->message))
        g_assert_cmpstr(error->message, ==, message);
}

TEST(scenario, a_message_names_the_place_and_the_cause)
{
    const char *const cases[][2] = {
        {"", "1:1: this is not a scenario*"},
        {"initial: [[0, 0]\ntarget: x", "2:1: malformed YAML: *"},
        {"title: a\x01", "1:9: malformed YAML: *"},
        {"title: a\ntargte: '#'", "2:1: unknown key “targte”; did you mean “target”?*"},
        {"title: a\ntitle: b", "2:1: *already given on line 1"},
        {"scheduler:\n\tseed: 1", "2:1: malformed YAML: *indented with a tab*"},
        {"title: [a]", "1:8: “title” must be plain text*"},
        {"algorithm: luminus", "1:12: unknown algorithm “luminus”; did you mean “luminous”?*"},
        {"scheduler: chaos", "1:12: unknown scheduler “chaos” (valid: fsync, *"},
        {"scheduler: {seed: -1}", "1:19: the seed must be a whole number*"},
        {"future: 1\nversion: 4", "2:10: *format version 4, which is newer*"},
        {"initial: [[0, 0],\n  [1, 0], [0, 0]]",
         "2:11: duplicate point (0, 0); *line 1, column 11; *version: 3”"},
        {"version: 2\ntarget: [[0, 0], [0, 0]]", "2:18: duplicate point*"},
        {"version: 2\ninitial: [[0, 0, red]]", "2:11: *for a first light, the file needs “version: 3”"},
        {"version: 3\ntarget: [[0, 0, red]]", "2:10: a point must be two numbers, written [x, y]"},
        {"version: 3\ninitial: [[0, 0, ~]]", "2:18: *the name of a light*"},
        {"version: 3\nwalls: [[0, 0], [0, 0]]", "2:17: duplicate point*"},
        {"room: 8x6", "1:7: a room must be two numbers*"},
        {"room: [8, 0]", "1:11: a room is at least one point*"},
        {"room: [8, -1]", "1:11: a side of the room must be a whole number*"},
        {"room: [1001, 2]", "1:7: *limit of 1,000 points on each side"},
        {"room: [2, 4294967298]", "1:7: *limit of 1,000 points on each side"},
        {"initial: '##'\nschedule: {steps: [{round: []}]}", "2:20: a round needs at least one robot"},
        {"initial: '##'\nschedule: {steps: [{round: [1, 0, 1]}]}", "2:35: robot 1 is in this round already"},
        {"initial: '##'\nschedule: {steps: [{round: 1}]}", "2:28: this must be a list*"},
        {"initial: '##'\nschedule: {steps: [{round: [0], robot: 1}]}", "2:33: unknown key “robot”*"},
        {"initial: [[0, 0.5]]", "1:15: a coordinate must be a whole number, not “0.5”"},
        {"initial: [[0, 0, 0]]", "1:11: a point must be two numbers*"},
        {"initial: [[0, 1000001]]", "1:11: *±1,000,000*"},
        {"initial: [[0, 99999999999999999999999]]", "1:11: *±1,000,000*"},
        {"target: |\n  #.\n  .x\n", "3:4: *“x”*"},
        {"target: >\n  #.\n  .#\n", "1:9: *space*"},
        {"target:\n  ##.\n  #.#\n", "2:1: YAML takes this row of the picture for a comment*"},
        {"target:\n  .#.\n  #.#\n", "3:1: *for a comment*"},
        {"target: ##.#\n", "1:1: *for a comment*"},
        {"target: |\n   .#\n  ##\n", "3:1: *for a comment*"},
        {"target:\n  # #\n   #\n", "2:1: *for a comment*"},
        {"target: |\n#   #\n # #\n", "2:1: *for a comment*"},
        {"target: |\n  # . #\n", "2:4: *space*"},
        {"target: >\n  ##\n  ##\n", "1:9: *space*"},
        {"target: [['1,000', 2]]", "1:11: *not “1,000”"},
        {"title: Al's talk: part 2", "1:17: *colon*single quotes, like this: 'Al''s talk: part 2'"},
        {"target: '#'\nthen:\n  - title: Next: a dot\n", "3:16: *colon*'Next: a dot'"},
        {"description: \"C:\\data\"", "1:17: *backslash*like this: 'C:\\data'"},
        {"title: \"Hello\" world", "1:16: *single quotes, like this: '\"Hello\" world'"},
        {"title: *new* shape", "1:*single quotes, like this: '*new* shape'"},
        {"```\ntarget: '#'\ntitel: x\n```\n", "3:1: unknown key*"},
        {"target: {at: [1, 1]}", "1:9: “picture” *missing*"},
        {"target: '#'\n---\ntarget: '##'", "3:1: a second YAML document*"},
        {"target: &a [*a]", "1:13: the alias*"},
        {"initial: '##'\nschedule: {steps: [{robot: 0, coins: [heads]}]}",
         "2:39: a coin must be true or false"},
        {"initial: '##'\nschedule: {steps: [{coins: true}]}", "2:20: a step must be*"},
        {"initial: '##'\nschedule: {steps: [{robot: 0, coin: true}]}",
         "2:31: unknown key “coin”; did you mean “coins”*"},
        {"initial: '##'\nschedule: {steps: [2]}",
         "2:20: a robot's number must be a whole number from 0 to 1*"},
        {"title: x\ninitial: '##.#'\ntarget: '####'", "2:1: the start has 3 robots, but the target needs 4"},
        {"initial: '#'\ntarget: []", "2:1: the target is empty"},
        {"target: '##.#'\ninitial: '###'",
         "2:1: the start is symmetric (it mirrors about the vertical line x = 1)*"},
        {"initial: [[0,0],[1,0],[1,1],[2,1]]\ntarget: '####'", "1:1: *a half turn about (1, 0.5)*"},
        {"initial: '##'\ntarget: '#.#'", "1:1: two robots are always symmetric*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(cases[i][0], cases[i][1]);
}

static char *repeated(const char *before, const char *item, guint times, const char *after)
{
    GString *text = g_string_new(before);
    for (guint i = 0; i < times; i++)
        g_string_append(text, item);
    return g_string_free(g_string_append(text, after), FALSE);
}

TEST(scenario, limits_hold_after_aliases_are_expanded)
{
    g_autofree char *deep = repeated("target: ", "[", 100000, "");
    g_autofree char *crowded = repeated("target: |\n  ", "#", GF_MAX_ROBOTS + 1, "\n");
    g_autofree char *aliased = repeated("target: [&p [0, 0]", ", *p", GF_MAX_ROBOTS, "]");
    g_autofree char *full = repeated("target: |\n  ", "#", GF_MAX_ROBOTS, "\n");
    g_autofree char *walled = repeated("walls: [&p [0, 0]", ", *p", GF_MAX_ROBOTS, "]");
    g_autofree char *rounds = repeated("initial: '##'\nschedule: {steps: [&r {round: [0, 1]}", ", *r",
                                       GF_MAX_SCHEDULE_STEPS / 2, "]}");
    assert_refused(walled, "1:8: the walls have more than the limit of 100,000 points");
    assert_refused(rounds, "2:*100,000 steps");
    assert_refused(deep, "1:40: *32 levels");
    assert_refused(crowded, "2:100003: *100,000 robots");
    assert_refused(aliased, "1:9: *100,000 robots");
    assert_refused(full, "*the start has no robots");

    g_autoptr(GString) laughs = g_string_new("title: [&a0 [x, x]");
    for (int level = 1; level < 40; level++)
        g_string_append_printf(laughs, ", &a%d [*a%d, *a%d]", level, level - 1, level - 1);
    assert_refused(g_string_append(laughs, "]")->str, "1:*: *32 levels");

    g_autoptr(GError) error = NULL;
    g_assert_null(gf_scenario_load("/dev/zero", &error));
    g_assert_error(error, GF_ERROR, GF_ERROR_LIMIT);
}

TEST(scenario, a_failed_save_leaves_the_old_file_and_nothing_else)
{
    g_autofree char *path = scratch_path("kept.yaml");
    g_autoptr(GfScenario) scenario = gf_scenario_parse(CLEAN, NULL, NULL);
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));

    /* A limit on file size fails a write halfway, as a full disk does, and it binds root too. */
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    (void)signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){20, usual.rlim_max});
    g_autoptr(GError) error = NULL;
    gboolean saved = gf_scenario_save(scenario, path, &error);
    setrlimit(RLIMIT_FSIZE, &usual);

    g_assert_false(saved);
    g_assert_true(g_pattern_match_simple("*kept.yaml: cannot save: *", error->message));
    g_autofree char *content = gf_text_file_read(path, GF_MAX_FILE_SIZE, GF_WORDS_ARE_KEPT, NULL);
    g_assert_cmpstr(content, ==, "old");
    g_autofree char *folder_path = g_path_get_dirname(path);
    g_autoptr(GDir) folder = g_dir_open(folder_path, 0, NULL);
    g_assert_cmpstr(g_dir_read_name(folder), ==, "kept.yaml");
    g_assert_null(g_dir_read_name(folder));
}

TEST(scenario, saving_keeps_links_and_permissions)
{
    g_autofree char *path = scratch_path("real.yaml");
    g_autofree char *link = scratch_path("link.yaml");
    g_autoptr(GfScenario) scenario = gf_scenario_parse(CLEAN, NULL, NULL);
    g_assert_true(g_file_set_contents(path, "old", -1, NULL));
    g_assert_no_errno(g_chmod(path, 0640));
    g_assert_no_errno(symlink(path, link));
    g_assert_true(gf_scenario_save(scenario, link, NULL));

    GStatBuf status;
    g_assert_no_errno(g_stat(path, &status));
    g_assert_cmphex(status.st_mode & 0777, ==, 0640);
    g_autoptr(GfScenario) reopened = gf_scenario_load(path, NULL);
    g_assert_true(gf_scenario_equal(reopened, scenario));
}

TEST(scenario, version_2_fixes_coins_and_is_written_only_for_them)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "version-2-coins.yaml", NULL);
    g_autofree char *saved = NULL;
    g_assert_true(g_file_get_contents(path, &saved, NULL, NULL));
    g_autoptr(GfScenario) scenario = gf_scenario_load(path, NULL);
    const GfScheduleStep expected[] = {
        {0, GF_SEEDED_AXES, {1, 1}}, {1, 5, {3, 4}}, {0, GF_SEEDED_AXES}, {1, 2}};
    assert_same_bytes(scenario->schedule->steps, scenario->schedule->length * sizeof(GfScheduleStep),
                      expected, sizeof expected);
    g_autofree char *written = gf_scenario_format(scenario);
    g_assert_cmpstr(written, ==, saved);

    gf_schedule_unref(scenario->schedule);
    scenario->schedule = gf_schedule_new(expected + 2, 2, GF_NO_LOOP);
    g_autofree char *without_coins = gf_scenario_format(scenario);
    g_assert_true(g_str_has_prefix(without_coins, "version: 1\n"));
}
