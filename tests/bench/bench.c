/* Measures the figures in docs/performance.md. Each runs in a process of its own, so that peak memory is its
 * own. An argument picks the figures whose names contain it. */
#include "core/algorithms/registry.h"
#include "core/io/scenario/scenario-file.h"
#include "core/scenario/refusal.h"
#include "core/verify/sweep.h"
#include "core/verify/verify.h"
#include "tests/bench/own-algorithms.h"
#include "ui/export/export.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* Short runs are repeated for this long, and the quickest counts. */
#define REPEAT_SECONDS 1.0

extern const GfAlgorithm gf_oblivious, gf_luminous, gf_weave, gf_flow;

static double now(void)
{
    return (double)g_get_monotonic_time() / G_USEC_PER_SEC;
}

static double peak_megabytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return (double)usage.ru_maxrss * 1024 / 1e6;
}

static GfScenario *quarter_filled(const GfAlgorithm *algorithm, guint robots, GfPolicy policy)
{
    return gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, robots, 1, algorithm, policy});
}

typedef struct {
    double seconds, moves, activations;
} Timing;

static Timing time_run(const GfAlgorithm *algorithm, guint robots, GfPolicy policy, GfEngine engine)
{
    g_autoptr(GfScenario) scenario = quarter_filled(algorithm, robots, policy);
    Timing best = {G_MAXDOUBLE};
    for (double first = now(); now() - first < REPEAT_SECONDS;) {
        double began = now();
        g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
        double seconds = now() - began;
        best = (Timing){MIN(best.seconds, seconds), (double)gf_sim_counters(sim)->moves,
                        (double)gf_sim_counters(sim)->activations};
    }
    return best;
}

static void engines(GfPolicy policy)
{
    Timing fast = time_run(&gf_luminous, 300, policy, GF_ENGINE_FAST);
    Timing literal = time_run(&gf_luminous, 300, policy, GF_ENGINE_LITERAL);
    printf("luminous, 300 robots: fast %.1f ms, literal %.2f s, %.0f times faster\n", fast.seconds * 1e3,
           literal.seconds, literal.seconds / fast.seconds);
}

static void luminous(GfPolicy policy)
{
    Timing small = time_run(&gf_luminous, 1000, policy, GF_ENGINE_FAST);
    Timing large = time_run(&gf_luminous, 10000, policy, GF_ENGINE_FAST);
    double each[] = {small.seconds / small.activations * 1e9, large.seconds / large.activations * 1e9};
    printf("an activation: %.1f ns at 1,000 robots, %.1f ns at 10,000, ratio %.2f; 10,000 robots: %.3g moves "
           "in %.1f s, %.0f MB\n",
           each[0], each[1], each[1] / each[0], large.moves, large.seconds, peak_megabytes());
}

static void crowd(const GfAlgorithm *algorithm, GfPolicy policy)
{
    Timing small = time_run(algorithm, 10000, policy, GF_ENGINE_FAST);
    Timing large = time_run(algorithm, 100000, policy, GF_ENGINE_FAST);
    double megabytes = peak_megabytes();
    Timing rival = time_run(&gf_luminous, 10000, policy, GF_ENGINE_FAST);
    double each[] = {small.seconds / small.activations * 1e9, large.seconds / large.activations * 1e9};
    printf("an activation: %.1f ns at 10,000 robots, %.1f ns at 100,000, ratio %.2f; 100,000 robots: %.3g "
           "moves in %.2f s, "
           "%.0f MB, which is %.2f of the %.1f s of 10,000 luminous robots\n",
           each[0], each[1], each[1] / each[0], large.moves, large.seconds, megabytes,
           large.seconds / rival.seconds, rival.seconds);
}

static void weave(GfPolicy policy)
{
    crowd(&gf_weave, policy);
}

static void flow(GfPolicy policy)
{
    crowd(&gf_flow, policy);
}

static void oblivious(GfPolicy policy)
{
    Timing small = time_run(&gf_oblivious, 100, policy, GF_ENGINE_FAST);
    Timing large = time_run(&gf_oblivious, 1000, policy, GF_ENGINE_FAST);
    double each[] = {small.seconds / small.moves * 1e9, large.seconds / large.moves * 1e9};
    printf(
        "a move: %.0f ns at 100 robots, %.0f ns at 1,000, ratio %.2f; 1,000 robots: %.3g moves in %.2f s\n",
        each[0], each[1], each[1] / each[0], large.moves, large.seconds);
}

static void verify(GfPolicy policy)
{
    for (guint i = 0; i < gf_algorithm_count(); i++) {
        g_auto(GfVerdict) verdict = {0};
        double began = now();
        g_assert_true(
            gf_verify_box(gf_algorithm_at(i), 4, 4, (GfVerifyOptions){0, GF_WHOLE, 1}, &verdict, NULL));
        printf("%s %.1f; ", gf_algorithm_at(i)->name, (double)verdict.states / (now() - began) / 1e6);
    }
    printf("millions of states a second\n");
}

static void far_apart(GfPolicy policy)
{
    g_autoptr(GfPattern) start = gf_pattern_new((GfPoint[]){{0, 0}, {1000000, 3}, {-5, 1000000}}, 3);
    g_autoptr(GfPattern) target = gf_pattern_new((GfPoint[]){{0, 0}, {1, 0}, {0, 1}}, 3);
    for (guint i = 0; i < gf_algorithm_count(); i++) {
        g_autoptr(GfScenario) scenario = gf_scenario_new_for(gf_algorithm_at(i), start, target);
        if (!gf_scenario_check(scenario, NULL))
            continue;
        scenario->policy = policy;
        double began = now();
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
        printf("%s %.1f s; ", gf_algorithm_at(i)->name, now() - began);
    }
    printf("3 robots a million apart: %.0f MB\n", peak_megabytes());
}

/* A seek costs most for the tick just before a checkpoint, so that one is tried before every checkpoint. */
static void time_seeks(GfTimeline *timeline, GfPlayhead *playhead)
{
    double slowest = 0;
    double sum = 0;
    guint seeks = 0;
    for (guint64 end = timeline->length; end > 0; seeks++) {
        double began = now();
        gf_moment_unref(gf_playhead_capture(playhead, end - 1));
        double seconds = now() - began;
        slowest = MAX(slowest, seconds);
        sum += seconds;
        end = gf_checkpoint_tick(gf_timeline_checkpoint_for(timeline, end - 1));
    }
    printf("  seek to just before each of %u checkpoints: mean %.0f ms, slowest %.0f ms\n", seeks,
           sum / seeks * 1e3, slowest * 1e3);
}

/* The zoom changes in every frame, so that the cost of making new sprites is in the figure. */
static void time_frames(GfTimeline *timeline, GfPlayhead *playhead)
{
    enum {
        FRAMES = 30
    };
    g_autoptr(GfSpriteCache) sprites = gf_sprite_cache_new();
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 1920, 1080);
    cairo_t *cr = cairo_create(image);
    double slowest = 0;
    double sum = 0;
    int views = 0;
    for (guint64 eighth = 0; eighth <= 8; eighth++) {
        g_autoptr(GfMoment) from = gf_playhead_capture(playhead, timeline->length * eighth / 8);
        g_autoptr(GfMoment) to = gf_playhead_capture(playhead, from->tick + 1);
        GfRunScene scene = {timeline, from, to, 0.4, gf_usual_overlays()};
        GfCamera camera = {1920, 1080};
        gf_camera_fit(&camera, gf_run_scene_bounds(&scene), 100);
        camera.centre = gf_vector_of(timeline->destinations[5000]);
        for (; camera.scale < 200; views++) {
            double began = now();
            for (int frame = 0; frame < FRAMES; frame++) {
                gf_run_scene_draw(&scene, &(GfPainter){cr, &camera, &gf_light_theme, sprites});
                camera.scale *= 1.01;
            }
            double seconds = (now() - began) / FRAMES;
            slowest = MAX(slowest, seconds);
            sum += seconds;
        }
    }
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    printf("  a frame at 1920×1080, over %d moments and zooms: mean %.1f ms, slowest %.1f ms\n", views,
           sum / views * 1e3, slowest * 1e3);
}

static void timeline(GfPolicy policy)
{
    g_autoptr(GfScenario) scenario = quarter_filled(&gf_luminous, 10000, policy);
    double began = now();
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    g_autoptr(GfTimeline) computed = gf_timeline_record(sim, GF_DEFAULT_TIMELINE_BUDGET, G_MAXUINT64);
    g_clear_pointer(&sim, gf_sim_free);
    g_autoptr(GfPlayhead) playhead = gf_playhead_new(computed, NULL);
    printf("luminous, 10,000 robots: computed in %.1f s, %.0f MB\n", now() - began, peak_megabytes());
    time_seeks(computed, playhead);
    time_frames(computed, playhead);
}

static void gif(GfPolicy policy)
{
    g_autoptr(GfScenario) scenario = quarter_filled(&gf_luminous, 200, policy);
    g_autofree char *folder = g_dir_make_tmp("gridform-bench-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "film.gif", NULL);
    double began = now();
    g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
    g_assert_true(
        gf_export(show, &(GfExport){{1280, 720, &gf_light_theme, TRUE}, .seconds = 10}, path, NULL, NULL));
    printf("10 s of 200 robots at 1280×720: %.1f s, %.0f MB\n", now() - began, peak_megabytes());
    unlink(path);
    rmdir(folder);
}

/* For window.py: the path, the algorithm, the number of robots and the policy. */
static gboolean write_scenario(char **words)
{
    GfPolicy policy = GF_POLICY_FSYNC;
    const GfAlgorithm *algorithm = gf_algorithm_find(words[1], NULL);
    if (!algorithm || !gf_policy_find(words[3], &policy, NULL))
        return FALSE;
    g_autoptr(GfScenario) scenario =
        quarter_filled(algorithm, (guint)g_ascii_strtoull(words[2], NULL, 10), policy);
    return gf_scenario_save(scenario, words[0], NULL);
}

int main(int argc, char **argv)
{
    if (argc == 6 && g_str_equal(argv[1], "--write"))
        return write_scenario(argv + 2) ? 0 : 1;
    const struct {
        const char *name;
        void (*measure)(GfPolicy policy);
        GfPolicy policy;
    } figures[] = {
        {"engines", engines, GF_POLICY_FSYNC},
        {"luminous", luminous, GF_POLICY_FSYNC},
        {"luminous", luminous, GF_POLICY_ASYNC},
        {"weave", weave, GF_POLICY_FSYNC},
        {"weave", weave, GF_POLICY_ASYNC},
        {"flow", flow, GF_POLICY_FSYNC},
        {"flow", flow, GF_POLICY_ASYNC},
        {"oblivious", oblivious, GF_POLICY_FSYNC},
        {"oblivious", oblivious, GF_POLICY_ASYNC},
        {"own-c", bench_own_c, GF_POLICY_FSYNC},
        {"own-c", bench_own_c, GF_POLICY_ASYNC},
        {"own-lua", bench_own_lua, GF_POLICY_FSYNC},
        {"own-lua", bench_own_lua, GF_POLICY_ASYNC},
        {"few", bench_few, GF_POLICY_FSYNC},
        {"few", bench_few, GF_POLICY_ASYNC},
        {"verify", verify, GF_POLICY_ASYNC},
        {"script-states", bench_verify_lua, GF_POLICY_ASYNC},
        {"script-cores", bench_script_cores, GF_POLICY_ASYNC},
        {"mower", bench_mower, GF_POLICY_FSYNC},
        {"far-apart", far_apart, GF_POLICY_ASYNC},
        {"timeline", timeline, GF_POLICY_FSYNC},
        {"timeline", timeline, GF_POLICY_ASYNC},
        {"gif", gif, GF_POLICY_ASYNC},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(figures); i++) {
        g_autofree char *name = g_strdup_printf("%s/%s", figures[i].name, gf_policy_name(figures[i].policy));
        if (argc > 1 && !strstr(name, argv[1]))
            continue;
        pid_t child = fork();
        if (child == 0) {
            printf("%s: ", name);
            figures[i].measure(figures[i].policy);
            return 0;
        }
        int status = 0;
        if (waitpid(child, &status, 0) < 0 || status != 0)
            return 1;
    }
    return 0;
}
