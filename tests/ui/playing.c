#include "core/base/number-text.h"
#include "core/verify/sweep.h"
#include "tests/support.h"
#include "ui/model/player.h"
#include "ui/show/show.h"

static GfShow *show_of(const GfAlgorithm *algorithm, guint robots, gboolean is_race)
{
    g_autoptr(GfScenario) scenario =
        gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, robots, 1, algorithm, GF_POLICY_ASYNC});
    GfRace race = gf_race_default(GF_POLICY_ASYNC);
    return gf_show_compute(scenario, is_race ? &race : NULL, NULL);
}

static guint frames_until_still(GfPlayer *player)
{
    guint frames = 1;
    while (gf_player_advance(player, 1.0 / 60))
        frames++;
    return frames;
}

TEST(playing, any_run_lasts_10_to_30_seconds)
{
    for (guint i = 0; i < 6 * gf_algorithm_count(); i++) {
        g_autoptr(GfShow) show =
            show_of(algorithm_for(i), (const guint[]){3, 30, 150}[i / 2 / gf_algorithm_count()], FALSE);
        GfPlayer *player = &(GfPlayer){show, .speed = 1};
        show->is_even = i / gf_algorithm_count() % 2 == 1;
        gf_player_set_playing(player, TRUE);
        guint frames = frames_until_still(player);
        g_assert_cmpuint(frames, >=, 599);
        g_assert_cmpuint(frames, <=, 1801);
        g_assert_true(gf_player_has_ended(player));
        gf_player_set_playing(player, TRUE);
        g_assert_cmpfloat(player->position, ==, 0);
    }
}

TEST(playing, steps_and_pauses_end_on_whole_ticks)
{
    g_autoptr(GfShow) show = show_of(&gf_luminous, 10, FALSE);
    GfPlayer *player = &(GfPlayer){show, .speed = 1};
    gf_player_step(player, -1);
    for (int i = 0; i < 3; i++)
        gf_player_step(player, 1);
    gf_player_step(player, -1);
    frames_until_still(player);
    g_assert_cmpfloat(player->position, ==, 2);
    gf_player_set_playing(player, TRUE);
    gf_player_advance(player, 0.01);
    gf_player_set_playing(player, FALSE);
    frames_until_still(player);
    g_assert_cmpfloat(player->position, ==, 3);
}

TEST(playing, skipping_visits_every_phase_both_ways)
{
    g_autoptr(GfShow) show = show_of(&gf_oblivious, 20, FALSE);
    GfPlayer *player = &(GfPlayer){show, .speed = 1};
    guint count = show->chapter_count;
    const GfShowChapter *chapters = show->chapters;
    g_assert_cmpuint(count, >=, 6);
    for (guint i = 0; i < count; i++) {
        g_assert_cmpfloat(player->position, ==, chapters[i].begins);
        gf_player_skip(player, GF_STOP_AT_PHASES, 1);
    }
    g_assert_true(gf_player_has_ended(player));
    for (guint i = count; i > 0; i--) {
        gf_player_skip(player, GF_STOP_AT_PHASES, -1);
        g_assert_cmpfloat(player->position, ==, chapters[i - 1].begins);
    }
}

TEST(playing, it_can_pause_at_each_phase)
{
    g_autoptr(GfShow) show = show_of(&gf_luminous, 12, FALSE);
    GfPlayer *player = &(GfPlayer){show, .speed = 1};
    gf_player_play_to_next(player, GF_STOP_AT_PHASES);
    for (guint i = 1; i < show->chapter_count; i++) {
        frames_until_still(player);
        g_assert_cmpfloat(player->position, ==, show->chapters[i].begins);
        player->pauses_at_phases = TRUE;
        gf_player_set_playing(player, TRUE);
    }
}

TEST(playing, both_sides_of_a_race_are_in_the_same_epoch)
{
    g_autoptr(GfShow) race = show_of(&gf_luminous, 30, TRUE);
    guint64 last[] = {race->tracks[0].recording->totals.epochs, race->tracks[1].recording->totals.epochs};
    g_assert_cmpuint(last[0], >, 5 * last[1]);
    g_assert_cmpfloat(race->length, <, 2.0 * (double)last[1]);
    for (guint64 epoch = 0; epoch <= last[0]; epoch++) {
        gf_show_seek(race, gf_show_position_of_epoch(race, (double)epoch));
        g_assert_cmpfloat_with_epsilon(race->epoch, (double)epoch, 1e-6);
        for (int side = 0; side < 2; side++)
            g_assert_cmpfloat_with_epsilon(
                (double)gf_run_scene_nearer_moment(&race->tracks[side].scene)->counters.epochs,
                (double)MIN(epoch, last[side]), 1.5);
    }
    g_assert_true(gf_run_scene_has_ended(&race->tracks[0].scene));
}

TEST(playing, a_long_written_schedule_leaves_time_for_the_rest)
{
    g_autoptr(GfScenario) scenario =
        gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, 60, 1, &gf_luminous, GF_POLICY_FSYNC});
    GfScheduleStep steps[600];
    for (guint i = 0; i < G_N_ELEMENTS(steps); i++)
        steps[i] = (GfScheduleStep){.robot = i % 60, .axes = GF_SEEDED_AXES};
    scenario->schedule = gf_schedule_new(steps, G_N_ELEMENTS(steps), GF_NO_LOOP);
    g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
    g_assert_cmpuint((guint)show->length, <, 2 * G_N_ELEMENTS(steps));
    g_assert_cmpfloat(gf_pace_time_of(gf_show_pace(show), G_N_ELEMENTS(steps)), <,
                      gf_pace_duration(gf_show_pace(show)) / 4);
}

TEST(playing, a_turned_picture_says_so_and_tells_where_the_rows_run)
{
    g_autoptr(GfShow) show = show_of(&gf_luminous, 10, FALSE);
    gf_show_seek(show, show->length / 2);
    guint upright = 0;
    for (GfSymmetry turn = 0; turn < GF_SYMMETRY_COUNT; turn++) {
        const char *lines[2];
        guint count = gf_run_scene_describe_turn(&show->tracks[0].scene, turn, lines);
        g_assert_true((turn != GF_IDENTITY) == (count > 0 && strstr(lines[0], "reads as drawn")));
        upright += count > 0 && strstr(lines[count - 1], "up and down");
    }
    g_assert_cmpuint(upright, ==, GF_SYMMETRY_COUNT / 2);
}

TEST(playing, large_numbers_are_grouped)
{
    g_assert_cmpstr(gf_count_text(999).text, ==, "999");
    g_assert_cmpstr(gf_count_text(1234567).text, ==, "1,234,567");
    g_assert_cmpstr(gf_count_text(G_MAXUINT64).text, ==, "18,446,744,073,709,551,615");
}

TEST(playing, the_time_left_is_told_once_it_can_be)
{
    static const struct {
        double fraction, seconds;
        const char *text;
    } cases[] = {{0.5, 0.4, ""},
                 {0, 20, ""},
                 {0.9, 9, "a few seconds left"},
                 {0.2, 8, "about 35 seconds left"},
                 {0.01, 6, "about 10 minutes left"},
                 {0.002, 20, "about 3 hours left"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = gf_time_left_text_after(cases[i].fraction, cases[i].seconds);
        g_assert_cmpstr(text, ==, cases[i].text);
    }
}

static double seconds_of(const GfShow *show, GfShowChapter chapter)
{
    return gf_pace_time_of(gf_show_pace(show), chapter.ends) -
           gf_pace_time_of(gf_show_pace(show), chapter.begins);
}

TEST_EACH_ALGORITHM(playing, walks_get_a_fifth_of_the_time_and_each_phase_a_second)
{
    for (guint robots = 20; robots <= 200; robots *= 10) {
        g_autoptr(GfShow) show = show_of(algorithm, robots, FALSE);
        double walking = 0;
        show->speed = 1;
        for (guint i = 0; i < show->chapter_count; i++) {
            GfShowChapter chapter = show->chapters[i];
            gboolean is_walk = algorithm->phases[chapter.phase - 1].is_lone_walk;
            walking += is_walk ? seconds_of(show, chapter) : 0;
            g_assert_cmpfloat(seconds_of(show, chapter), >=, 0.99);
            gf_show_seek(show, (chapter.begins + chapter.ends) / 2);
            if (!is_walk || chapter.ends - chapter.begins > 20)
                g_assert_cmpint(gf_show_is_hurried(show), ==, is_walk);
        }
        g_assert_cmpfloat(walking, >, 0);
        g_assert_cmpfloat(walking, <=, gf_pace_duration(gf_show_pace(show)) / 5 + 1e-6);
    }
}

TEST_EACH_ALGORITHM(playing, only_the_caption_of_a_walk_has_the_fast_forward_mark)
{
    g_autoptr(GfShow) show = show_of(algorithm, 200, FALSE);
    show->speed = 1;
    guint marks = 0;
    for (guint i = 1; i < show->chapter_count; i++) {
        for (int quarter = -8; quarter <= 8; quarter++) {
            gf_show_seek(show, show->chapters[i].begins + quarter / 4.0);
            guint phase = gf_run_scene_phase(&show->tracks[0].scene);
            if (gf_show_is_hurried(show) && phase != GF_NO_PHASE) {
                g_assert_true(algorithm->phases[phase - 1].is_lone_walk);
                marks++;
            }
        }
    }
    g_assert_cmpuint(marks, >, 0);
}

TEST_EACH_ALGORITHM(playing, the_speed_never_jumps_and_an_even_pace_keeps_one)
{
    g_autoptr(GfShow) show = show_of(algorithm, 200, FALSE);
    const double step = 1e-4;
    for (guint i = 1; i < show->chapter_count; i++) {
        for (show->is_even = FALSE; show->is_even <= TRUE; show->is_even++) {
            const GfPace *pace = gf_show_pace(show);
            double position = show->chapters[i].begins;
            double time = gf_pace_time_of(pace, position);
            double before = position - gf_pace_position_at(pace, time - step);
            double after = gf_pace_position_at(pace, time + step) - position;
            g_assert_cmpfloat(before, >, 0);
            g_assert_cmpfloat_with_epsilon(after / before, 1, 0.2);
            if (show->is_even)
                g_assert_cmpfloat_with_epsilon(after / step, show->length / gf_pace_duration(pace), 1e-3);
        }
    }
}

TEST(playing, a_sequence_holds_each_result_and_counts_on)
{
    g_autoptr(GfScenario) scenario = random_sequence(&(GfRandom){5}, &gf_weave, 12, 3);
    g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
    GfPlayer *player = &(GfPlayer){show, .speed = 1};
    const GfTrack *track = &show->tracks[0];
    guint formed_frames[3] = {0};
    guint64 moves = 0;
    GfVector last_place = gf_run_scene_point(&track->scene, 7);
    show->selected = 7;
    gf_player_set_playing(player, TRUE);
    for (gboolean goes_on = TRUE; goes_on;) {
        goes_on = gf_player_advance(player, 1.0 / 60);
        gf_show_seek(show, player->position);
        formed_frames[track->when.leg] += (guint)gf_run_scene_is_formed(&track->scene);
        g_assert_cmpuint(track->counters.moves, >=, moves);
        moves = track->counters.moves;
        /* The selected robot stays the same one. */
        GfVector place = gf_run_scene_point(&track->scene, *track->scene.selected);
        g_assert_cmpfloat(ABS(place.x - last_place.x) + ABS(place.y - last_place.y), <, 0.9);
        last_place = place;
    }
    g_assert_cmpuint(MIN(formed_frames[0], formed_frames[1]), >, 90);
    assert_same_counters(&track->counters, &track->recording->totals);

    for (guint leg = 2; leg-- > 0;) {
        gf_player_skip(player, GF_STOP_AT_RESULTS, -1);
        g_assert_cmpfloat(player->position, ==, (double)track->recording->legs[leg].ends);
    }
    gf_player_play_to_next(player, GF_STOP_AT_RESULTS);
    frames_until_still(player);
    g_assert_cmpfloat(player->position, ==, (double)track->recording->legs[1].ends);
}

TEST(playing, the_start_of_a_long_run_needs_one_tick)
{
    g_autoptr(GfScenario) scenario =
        gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, 3000, 1, &gf_luminous, GF_POLICY_ASYNC});
    g_autoptr(GfShow) show = gf_show_compute_start(scenario, NULL, NULL);
    g_assert_cmpfloat(show->length, ==, 1);
    g_assert_false(gf_run_scene_has_ended(&show->tracks[0].scene));
    g_assert_cmpuint(show->tracks[0].scene.from->count, ==, 3000);
}
