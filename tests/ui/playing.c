#include "core/verify/sweep.h"
#include "tests/support.h"
#include "ui/edit/player.h"
#include "ui/render/show.h"

static GfShow *show_of(const GfAlgorithm *algorithm, guint robots, gboolean is_race)
{
    g_autoptr(GfScenario) scenario =
        gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, robots, 1, algorithm, GF_POLICY_ASYNC});
    return gf_show_compute(scenario, is_race, NULL);
}

static GfPlayer *player_for(const GfAlgorithm *algorithm, guint robots)
{
    g_autoptr(GfShow) show = show_of(algorithm, robots, FALSE);
    return gf_player_new(show->length, show->chapters, show->chapter_count);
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
    for (guint i = 0; i < 6; i++) {
        g_autoptr(GfPlayer) player = player_for(gf_algorithms[i % 2], (const guint[]){3, 30, 150}[i / 2]);
        gf_player_set_playing(player, TRUE);
        guint frames = frames_until_still(player);
        g_assert_cmpuint(frames, >=, 599);
        g_assert_cmpuint(frames, <=, 1801);
        g_assert_true(gf_player_has_ended(player));
        gf_player_set_playing(player, TRUE);
        g_assert_cmpfloat(gf_player_position(player), ==, 0);
    }
}

TEST(playing, steps_and_pauses_end_on_whole_ticks)
{
    g_autoptr(GfPlayer) player = player_for(&gf_luminous, 10);
    gf_player_step(player, -1);
    for (int i = 0; i < 3; i++)
        gf_player_step(player, 1);
    gf_player_step(player, -1);
    frames_until_still(player);
    g_assert_cmpfloat(gf_player_position(player), ==, 2);
    gf_player_set_playing(player, TRUE);
    gf_player_advance(player, 0.01);
    gf_player_set_playing(player, FALSE);
    frames_until_still(player);
    g_assert_cmpfloat(gf_player_position(player), ==, 3);
}

TEST(playing, skipping_visits_every_phase_both_ways)
{
    g_autoptr(GfShow) show = show_of(&gf_oblivious, 20, FALSE);
    g_autoptr(GfPlayer) player = player_for(&gf_oblivious, 20);
    guint count = show->chapter_count;
    const GfChapter *chapters = show->chapters;
    g_assert_cmpuint(count, >=, 6);
    for (guint i = 0; i < count; i++) {
        g_assert_cmpfloat(gf_player_position(player), ==, (double)chapters[i].tick);
        gf_player_skip_phase(player, 1);
    }
    g_assert_true(gf_player_has_ended(player));
    for (guint i = count; i > 0; i--) {
        gf_player_skip_phase(player, -1);
        g_assert_cmpfloat(gf_player_position(player), ==, (double)chapters[i - 1].tick);
    }
}

TEST(playing, it_can_pause_at_each_phase)
{
    g_autoptr(GfShow) show = show_of(&gf_luminous, 12, FALSE);
    g_autoptr(GfPlayer) player = player_for(&gf_luminous, 12);
    gf_player_play_one_phase(player);
    for (guint i = 1; i < show->chapter_count; i++) {
        frames_until_still(player);
        g_assert_cmpfloat(gf_player_position(player), ==, (double)show->chapters[i].tick);
        gf_player_set_pauses_at_phases(player, TRUE);
        gf_player_set_playing(player, TRUE);
    }
}

TEST(playing, both_sides_of_a_race_are_in_the_same_epoch)
{
    g_autoptr(GfShow) race = show_of(&gf_luminous, 30, TRUE);
    guint64 last[] = {gf_timeline_totals(race->tracks[0].timeline)->epochs,
                      gf_timeline_totals(race->tracks[1].timeline)->epochs};
    g_assert_cmpuint(last[0], >, 5 * last[1]);
    g_assert_cmpuint(race->length, <, 2 * last[1]);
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
