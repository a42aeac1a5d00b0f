#include "core/verify/sweep.h"
#include "tests/support.h"
#include "ui/edit/player.h"

static GfPlayer *player_for(const GfAlgorithm *algorithm, guint robots)
{
    g_autoptr(GfScenario) scenario =
        gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, robots, 1, algorithm, GF_POLICY_ASYNC});
    g_autoptr(GfTimeline) timeline = gf_timeline_compute(scenario, GF_DEFAULT_TIMELINE_BUDGET, NULL);
    return gf_player_new(timeline);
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
    g_assert_cmpuint(gf_playhead_moment(gf_player_playhead(player))->tick, ==, 3);
}

TEST(playing, skipping_visits_every_phase_both_ways)
{
    g_autoptr(GfPlayer) player = player_for(&gf_oblivious, 20);
    guint count = 0;
    const GfChapter *chapters = gf_timeline_chapters(gf_player_timeline(player), &count);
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
