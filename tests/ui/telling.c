/* What a picture says, and keeps to itself: sentences, stories, legends, numbers and hidden targets. */
#include "core/replay/explanation.h"
#include "core/verify/verify.h"
#include "tests/core/broken.h"
#include "tests/support.h"
#include "ui/model/player.h"
#include "ui/render/scenes/legend.h"
#include "ui/render/scenes/run-drawing.h"
#include "ui/slides/slide.h"

enum {
    SIDE = 600,
};

static GfShow *show_of(const GfAlgorithm *algorithm, GfPolicy policy)
{
    g_autoptr(GfScenario) scenario = scenario_of(algorithm, "#..#./..#.#/##...", "###/#../##.");
    scenario->policy = policy;
    return gf_show_compute(scenario, NULL, NULL);
}

static cairo_t *new_picture(void)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIDE, SIDE);
    cairo_t *cr = cairo_create(image);
    cairo_surface_destroy(image);
    return cr;
}

static const guint32 *pixels_of(cairo_t *cr)
{
    cairo_surface_flush(cairo_get_target(cr));
    return (const guint32 *)(gconstpointer)cairo_image_surface_get_data(cairo_get_target(cr));
}

static guint count_pixels(GfShow *show, const GfSlide *slide, GfColour colour)
{
    cairo_t *cr = new_picture();
    gf_show_follow(show, INFINITY);
    gf_slide_draw(slide, show, cr);
    const guint32 *pixels = pixels_of(cr);
    guint count = 0;
    for (guint i = 0; i < SIDE * SIDE; i++)
        count += (pixels[i] & 0xffffff) == colour;
    cairo_destroy(cr);
    return count;
}

TEST_EACH_ALGORITHM(telling, a_sentence_has_the_direction_that_is_seen_or_what_the_robot_waits_for)
{
    static const char *const words[GF_STEP_COUNT] = {"", "step right, because", "step left, because",
                                                     "step up, because", "step down, because"};
    g_autoptr(GfShow) show = show_of(algorithm, GF_POLICY_FSYNC);
    const GfRunScene *scene = &show->tracks[0].scene;
    for (guint tick = 0; tick < show->length; tick++) {
        gf_show_seek(show, tick);
        GfSymmetry turn = tick % GF_SYMMETRY_COUNT;
        for (guint robot = 0; robot < scene->from->count; robot++) {
            GfPose from = scene->from->poses[robot];
            GfPose to = scene->to->poses[robot];
            GfPoint seen = gf_symmetry_apply(turn, (GfPoint){(int)(to.x - from.x), (int)(to.y - from.y)});
            GfStep step = seen.x != 0 ? gf_step_toward_x(0, seen.x) : gf_step_toward_y(0, seen.y);
            g_auto(GfExplanation) why = gf_explain(scene->timeline, tick, robot, NULL);
            g_autofree char *sentence = gf_explanation_describe(&why, turn);
            const char *idle = why.world_side != GF_STAY ? " gives way " : " waits ";
            const char *otherwise = to.light != from.light ? "turn its light to" : idle;
            g_assert_nonnull(strstr(sentence, step != GF_STAY ? words[step] : otherwise));
            g_assert_true(strchr(sentence, '.') == sentence + strlen(sentence) - 1);
        }
    }
}

static char *story_of(const GfScenario *scenario)
{
    g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
    GfPlayer player = {show, .speed = 8};
    GString *told = g_string_new(NULL);
    do {
        gf_player_set_playing(&player, TRUE);
        while (gf_player_advance(&player, 0.1))
            continue;
        gf_show_seek(show, player.position);
        g_string_append_printf(told, "%.0f: %s\n", player.position, gf_show_caption(show));
    } while (!gf_player_has_ended(&player));

    player.is_unattended = TRUE;
    gf_player_set_playing(&player, TRUE);
    while (gf_player_advance(&player, 0.1))
        continue;
    g_assert_true(gf_player_has_ended(&player));
    return g_string_free(told, FALSE);
}

TEST(telling, a_collision_pauses_at_its_looks_and_its_stale_act)
{
    g_autoptr(GfScenario) scenario = scenario_of(&reckless, "#.#....#", "###");
    const GfScheduleStep steps[] = {{0, GF_SEEDED_AXES}, {1, GF_SEEDED_AXES}, {0, GF_SEEDED_AXES},
                                    {0, GF_SEEDED_AXES}, {1, GF_SEEDED_AXES}, {1, GF_SEEDED_AXES}};
    scenario->schedule = gf_schedule_new(steps, G_N_ELEMENTS(steps), GF_NO_LOOP);
    g_autofree char *story = story_of(scenario);
    g_assert_cmpstr(story, ==,
                    "1: Robot 0 looks, and decides to step.\n"
                    "2: Robot 1 looks, and decides to step.\n"
                    "3: Robot 0 sets off.\n"
                    "5: Robot 1 acts on what it saw before robot 0 moved.\n"
                    "6: Robots 0 and 1 collide.\n");
}

TEST(telling, every_kind_of_failure_ends_its_story)
{
    static const struct {
        const GfAlgorithm *algorithm;
        const char *line;
    } cases[] = {{&reckless, " collide.\n"},
                 {&quitter, "No robot has anything to do"},
                 {&pacer, "repeat the same steps"},
                 {&deserter, "goes past the limit"}};
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GfScenario) scenario = scenario_of(cases[i].algorithm, "##....#", "##.#");
        g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, (GfVerifyOptions){.shard = GF_WHOLE});
        g_autofree char *story = story_of(verdict.counterexample);
        g_assert_nonnull(strstr(story, cases[i].line));
    }
    g_autoptr(GfShow) good = show_of(&gf_luminous, GF_POLICY_ASYNC_STALE);
    g_assert_cmpuint(good->story->len, ==, 0);
}

/* Within its outline, and clear of its mark and of a neighbour's glow. */
static GfColour colour_of_glyph(cairo_t *cr, GfVector centre, double radius)
{
    return pixels_of(cr)[lround(centre.y + 0.58 * radius) * SIDE + lround(centre.x + 0.58 * radius)] &
           0xffffff;
}

static gboolean legend_has_colour(const GfRunScene *scene, GfColour colour)
{
    GfLegendEntry entries[GF_MAX_LEGEND_ENTRIES];
    cairo_t *cr = new_picture();
    gboolean has = FALSE;
    for (guint i = 0, count = gf_legend_list(scene, entries); i < count && !has; i++) {
        GfVector centre = {40 + 80 * (i % 7), i < 7 ? 40 : 120};
        gf_legend_draw_icon(cr, &gf_light_theme, entries[i].icon, centre, 2 * GF_GLYPH_REACH * 20);
        has = entries[i].is_in_use && colour_of_glyph(cr, centre, 20) == colour;
    }
    cairo_destroy(cr);
    return has;
}

TEST_EACH_ALGORITHM(telling, the_legend_has_the_colour_of_every_robot)
{
    g_autoptr(GfShow) show = show_of(algorithm, GF_POLICY_FSYNC);
    const GfTrack *track = &show->tracks[0];
    cairo_t *cr = new_picture();
    for (guint tick = 0; tick <= show->length; tick++) {
        gf_show_seek(show, tick);
        GfCamera camera = {SIDE, SIDE};
        gf_camera_fit(&camera, gf_run_scene_bounds(&track->scene), 80);
        gf_run_scene_draw(&track->scene, &(GfPainter){cr, &camera, &gf_light_theme, track->sprites, 1});
        for (guint robot = 0; robot < track->scene.from->count; robot++)
            g_assert_true(legend_has_colour(
                &track->scene,
                colour_of_glyph(cr, gf_camera_project(&camera, gf_run_scene_point(&track->scene, robot)),
                                gf_robot_radius(&camera))));
    }
    cairo_destroy(cr);
}

static gboolean legend_names(const GfRunScene *scene, const char *title)
{
    GfLegendEntry entries[GF_MAX_LEGEND_ENTRIES];
    for (guint i = 0, count = gf_legend_list(scene, entries); i < count; i++)
        if (g_str_equal(entries[i].title, title))
            return entries[i].is_in_use;
    return FALSE;
}

TEST(telling, the_legend_names_the_streams_just_while_they_are_drawn)
{
    g_autoptr(GfShow) show = show_of(&gf_flow, GF_POLICY_FSYNC);
    const GfSlide slide = {SIDE, SIDE, &gf_light_theme};
    GfColour arrowhead = gf_colour_mix(gf_light_theme.hues[GF_HUE_AMBER], gf_light_theme.ink, 0.25);
    guint named = 0;
    for (guint i = 0; i < 3 * show->length; i++) {
        show->hiding = i % 3 == 1 ? GF_HIDE_TARGETS : GF_HIDE_NOTHING;
        show->overlays = i % 3 == 2 ? GF_OVERLAY_BOX : gf_usual_overlays();
        gf_show_seek(show, floor(i / 3.0));
        gboolean is_named = legend_names(&show->tracks[0].scene, "a stream");
        g_assert_cmpint(is_named, ==, count_pixels(show, &slide, arrowhead) > 0);
        named += (guint)is_named;
    }
    g_assert_cmpuint(named, >, 0);
}

TEST(telling, weaves_caption_agrees_with_the_tails_light_at_every_moment)
{
    GfRandom random = {6};
    guint badges = 0;
    for (guint i = 0; i < 4 * GF_POLICY_COUNT; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, &gf_weave, 10);
        scenario->policy = i % GF_POLICY_COUNT;
        g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
        const GfRunScene *scene = &show->tracks[0].scene;
        guint last = 0;
        for (guint halves = 0; halves < 2 * show->length; halves++) {
            gf_show_seek(show, halves / 2.0);
            for (GfLight light = 0; light < gf_weave.light_count; light++) {
                const GfLightKind *kind = &gf_weave.lights[light];
                if (!kind->announced_in || kind->symbol.outline != GF_OUTLINE_SQUARE ||
                    gf_run_scene_nearer_moment(scene)->showing[light] == 0)
                    continue;
                g_assert_nonnull(strstr(gf_show_caption(show), kind->title));
                g_assert_cmpuint(gf_run_scene_phase(scene), >=, last);
                last = gf_run_scene_phase(scene);
                badges++;
            }
        }
        for (guint chapter = 1; chapter < show->chapter_count; chapter++) {
            gf_show_seek(show, show->chapters[chapter].begins);
            if (show->chapters[chapter].phase >= 4 && show->chapters[chapter].phase <= 6)
                g_assert_cmpuint(gf_run_scene_phase(scene), ==, show->chapters[chapter].phase);
        }
    }
    g_assert_cmpuint(badges, >, 100);
}

TEST_EACH_ALGORITHM(telling, hidden_targets_give_nothing_away_until_the_end)
{
    g_autoptr(GfShow) show = show_of(algorithm, GF_POLICY_FSYNC);
    const GfSlide slide = {SIDE, SIDE, &gf_light_theme, TRUE};
    for (int part = 0; part <= 5; part++) {
        for (show->hiding = GF_HIDE_NOTHING; show->hiding <= GF_HIDE_ALL_BUT_ROBOTS; show->hiding++) {
            gf_show_seek(show, floor(show->length * part / 5));
            g_assert_cmpint(count_pixels(show, &slide, gf_light_theme.target) > 0, ==,
                            part == 5 || show->hiding == GF_HIDE_NOTHING);
            gboolean is_bare = show->hiding == GF_HIDE_ALL_BUT_ROBOTS;
            g_assert_cmpint(count_pixels(show, &slide, gf_light_theme.grid) < SIDE, ==, is_bare);
            g_assert_cmpint(count_pixels(show, &slide, gf_light_theme.faint_ink) == 0, ==, is_bare);
        }
    }
}

TEST(telling, robots_are_numbered_for_lanes_and_for_an_explanation)
{
    g_autoptr(GfShow) show = show_of(&gf_oblivious, GF_POLICY_FSYNC);
    GfSlide slide = {SIDE, SIDE, &gf_light_theme};
    g_assert_cmpuint(count_pixels(show, &slide, gf_light_theme.accent), ==, 0);
    show->selected = 3;
    gf_show_seek(show, 0);
    g_assert_cmpuint(count_pixels(show, &slide, gf_light_theme.accent), >, 0);
    slide.lanes = GF_LANES_BELOW;
    count_pixels(show, &slide, 0);
    g_assert_cmpuint(show->tracks[0].in_lanes->len, ==, show->tracks[0].scene.from->count);
}

TEST(telling, a_leg_without_a_title_is_just_formed_and_has_its_own_floor)
{
    g_autoptr(GfScenario) scenario = random_sequence(&(GfRandom){5}, &gf_weave, 12, 3);
    g_autoptr(GArray) legs = gf_legs_copy(scenario->legs);
    *g_array_index(legs, GfLeg, 0).title = '\0';
    gf_scenario_set_legs(scenario, legs);
    g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
    const GfRecordedLeg *recorded = gf_show_recording(show)->legs;
    gf_show_seek(show, gf_show_position_of_step(show, (double)recorded[0].timeline->length));
    g_autofree char *heading = gf_slide_heading(show, 0);
    g_assert_cmpstr(heading, ==, "Formed");
    g_assert_cmpfloat(gf_show_position_of_step(show, (double)recorded[0].timeline->length + 1), ==,
                      (double)recorded[1].begins + 1);
    for (guint leg = 0; leg < 3; leg++) {
        g_autoptr(GfScenario) alone = gf_scenario_new_leg_as_drawn(scenario, leg);
        g_assert_cmpuint(recorded[leg].moves_floor, ==, gf_scenario_moves_floor(alone));
    }
}
