#include "ui/export/web/side.h"

#include "ui/export/web/marks.h"
#include "ui/export/web/pictures.h"
#include "ui/render/scenes/goal-words.h"
#include "ui/slides/slide-words.h"

typedef enum {
    FACTS,
    XS,
    YS,
    LIGHTS,
    HOMES,
    REASONS,
    MARKS,
    REEL_COUNT
} ReelKind;

static const char *const reel_names[REEL_COUNT] = {"facts", "xs",      "ys",   "lights",
                                                   "homes", "reasons", "marks"};

struct GfSide {
    const GfShow *show;
    guint track;
    GfValues *values;
    GfMonitor *monitor;
    GfReel *reels[REEL_COUNT];
    GfMarks *marks;
    guint lights[GF_LIGHT_LIMIT]; /* their pictures, once they have been seen */
    const GfTimeline *timeline;   /* of the latest moment */
    GfExplainer *explainer;       /* of that; NULL in a large crowd */
};

GfSide *gf_side_new(const GfShow *show, guint track, GfValues *values, GfMonitor *monitor)
{
    GfSide *side =
        g_memdup2(&(GfSide){show, track, values, monitor, .marks = gf_marks_new(values)}, sizeof(GfSide));
    for (ReelKind kind = 0; kind < REEL_COUNT; kind++)
        side->reels[kind] = gf_reel_new();
    gf_values_hide_folders_of(values, show->tracks[track].recording->scenario->algorithm->script.path);
    return side;
}

void gf_side_free(GfSide *side)
{
    for (ReelKind kind = 0; kind < REEL_COUNT; kind++)
        gf_reel_free(side->reels[kind]);
    gf_marks_free(side->marks);
    g_clear_pointer(&side->explainer, gf_explainer_free);
    g_free(side);
}

/* ---- The stage: what stays the same throughout a leg ---- */

/* Each point is written as the way from the one before. They lie `stride` bytes apart. */
static void append_points(GString *json, const char *name, gconstpointer points, guint count, gsize stride)
{
    GfPoint before = {0, 0};
    g_string_append_printf(json, ",\"%s\":[", name);
    for (guint i = 0; i < count; i++) {
        GfPoint at = *(const GfPoint *)(gconstpointer)((const char *)points + i * stride);
        g_string_append_printf(gf_json_next(json), "%d,%d", at.x - before.x, at.y - before.y);
        before = at;
    }
    g_string_append_c(json, ']');
}

static guint add_stage(GfValues *values, const GfRunScene *scene)
{
    const GfTimeline *timeline = scene->timeline;
    const GfScenario *scenario = timeline->scenario;
    guint *memo = gf_values_memo(values, "stage %p %d", (gconstpointer)timeline, scene->is_opening);
    if (*memo != GF_NO_VALUE)
        return *memo;
    guint count = scene->from->count;
    guint rings = gf_run_scene_shows_rings(scene) ? count : 0;
    guint visits = timeline->visits && !scene->is_opening ? timeline->visits->len : 0;
    g_autoptr(GString) json = g_string_new(NULL);
    g_string_printf(
        json, "\"room\":[%d,%d],\"sight\":%u,\"leastRadius\":%ld,\"hasStacks\":%s,\"isOpening\":%s",
        scenario->room.x, scenario->room.y, scenario->algorithm->model.visibility,
        scene->is_opening ? 0 : lround(gf_run_scene_least_radius(scene)),
        gf_json_truth(gf_model_has_sharing(&timeline->problem.model)), gf_json_truth(scene->is_opening));
    append_points(json, "walls", gf_pattern_points(scenario->walls), gf_pattern_count(scenario->walls),
                  sizeof(GfPoint));
    append_points(json, "rings", timeline->destinations, rings, sizeof(GfPoint));
    append_points(json, "visits", visits > 0 ? &g_array_index(timeline->visits, GfVisit, 0).at : NULL, visits,
                  sizeof(GfVisit));
    g_string_append(json, ",\"spares\":[");
    for (guint robot = 0; timeline->spares && robot < rings; robot++)
        if (timeline->spares[robot])
            g_string_append_printf(gf_json_next(json), "%u", robot);
    /* Only a robot with a sentence or a line of the story shows its number. */
    g_string_append(json, "],\"numbers\":[");
    gboolean is_named = count <= GF_MOST_EXPLAINED_ROBOTS || gf_outcome_is_failure(timeline->outcome);
    for (guint robot = 0; is_named && robot < count; robot++)
        g_string_append_printf(gf_json_next(json), "%u", gf_run_scene_number(scene, robot));
    return *memo = gf_values_add(values, "{%s]}", json->str);
}

/* ---- Moments ---- */

static GfGlyph home_glyph(const GfRunScene *scene, guint robot)
{
    const GfPose *pose = &scene->from->poses[robot];
    gboolean is_spare =
        scene->is_opening ? scene->opening_spare && gf_pattern_contains(scene->opening_spare,
                                                                        (GfPoint){(int)pose->x, (int)pose->y})
                          : scene->timeline->spares && scene->timeline->spares[robot];
    if (is_spare)
        return GF_GLYPH_SPARE;
    return gf_run_scene_is_formed(scene) ? GF_GLYPH_PLACED : GF_GLYPH_IN_RING;
}

/* A robot on an edge must not be rounded onto a point. */
static gint64 in_place_units(double coordinate)
{
    double whole = floor(coordinate);
    gint64 part = llround((coordinate - whole) * GF_PAGE_PLACE_UNITS);
    gboolean is_on_point = fabs(coordinate - round(coordinate)) < 1e-4;
    return (gint64)whole * GF_PAGE_PLACE_UNITS +
           (is_on_point ? part : CLAMP(part, 1, GF_PAGE_PLACE_UNITS - 1));
}

static void record_robots(GfSide *side, const GfRunScene *scene)
{
    const GfPoint *homes = gf_run_scene_homes(scene);
    guint pictures[GF_GLYPH_COUNT] = {GF_NO_VALUE};
    for (guint robot = 0; robot < scene->from->count; robot++) {
        GfVector at = gf_run_scene_point(scene, robot);
        GfLight light = gf_run_scene_nearer_moment(scene)->poses[robot].light;
        if (side->lights[light] == GF_NO_VALUE)
            side->lights[light] =
                gf_picture_of_robot(side->values, gf_run_scene_algorithm(scene), NULL, light);
        guint *home = scene->is_opening || gf_run_scene_is_placed(scene, homes, robot)
                          ? &pictures[home_glyph(scene, robot)]
                          : NULL;
        if (home && *home == GF_NO_VALUE)
            *home = gf_picture_of_glyph(side->values, (GfGlyph)(home - pictures));
        gf_reel_put(side->reels[XS], in_place_units(at.x));
        gf_reel_put(side->reels[YS], in_place_units(at.y));
        gf_reel_put(side->reels[LIGHTS], side->lights[light]);
        gf_reel_put(side->reels[HOMES], home ? *home : GF_NO_VALUE);
    }
    for (ReelKind kind = XS; kind <= HOMES; kind++)
        gf_reel_end_row(side->reels[kind]);
}

static void record_reasons(GfSide *side, const GfRunScene *scene, GfSymmetry turn)
{
    if (side->timeline != scene->timeline && scene->from->count <= GF_MOST_EXPLAINED_ROBOTS) {
        g_clear_pointer(&side->explainer, gf_explainer_free);
        side->explainer = gf_explainer_new(scene->timeline, side->monitor);
    }
    side->timeline = scene->timeline;
    for (guint robot = 0;
         side->explainer && robot < scene->from->count && !gf_monitor_is_cancelled(side->monitor); robot++) {
        g_auto(GfExplanation) why = gf_explainer_ask(side->explainer, scene->from->tick, robot);
        GfCardScene card = gf_card_of(&why, turn);
        guint sentence = gf_values_take_text(side->values, gf_explanation_describe(&why, turn));
        guint picture = card.table ? gf_picture_of_card(side->values, &card) : GF_NO_VALUE;
        gf_reel_put(side->reels[REASONS], gf_values_add(side->values, "[%u,%u]", sentence, picture));
    }
    gf_reel_end_row(side->reels[REASONS]);
}

static guint add_legend(GfValues *values, const GfRunScene *scene)
{
    GfLegendEntry entries[GF_MAX_LEGEND_ENTRIES];
    g_autoptr(GString) json = g_string_new(NULL);
    for (guint i = 0, count = gf_legend_list(scene, entries); i < count; i++)
        if (entries[i].is_in_use)
            g_string_append_printf(gf_json_next(json), "[%u,%u]",
                                   gf_values_add_text(values, entries[i].title),
                                   gf_picture_of_icon(values, entries[i].icon));
    return gf_values_add(values, "[%s]", json->str);
}

static guint add_heading(const GfSide *side)
{
    return gf_values_take_text(
        side->values,
        (gf_show_is_race(side->show) ? gf_slide_race_status : gf_slide_heading)(side->show, side->track));
}

static void record_facts(GfSide *side, const GfTrack *track, GfSymmetry turn)
{
    const GfRunScene *scene = &track->scene;
    GfValues *values = side->values;
    GfReel *facts = side->reels[FACTS];
    const char *notes[3] = {NULL};
    gf_run_scene_describe_turn(scene, turn, notes);
    g_auto(GfProgress) progress = gf_progress_of(scene);
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    GfLap lap = gf_timeline_lap(scene->timeline, scene->from->tick);
    gint64 first_visit = lap.count > 0 ? lap.visits - &g_array_index(scene->timeline->visits, GfVisit, 0) : 0;

    gf_reel_put_named(facts, "stage", add_stage(values, scene));
    gf_reel_put_named(facts, "hasRings", gf_run_scene_shows_rings(scene));
    gf_reel_put_named(facts, "greatestLoad", annotations ? annotations->greatest_load : 0);
    gf_reel_put_named(facts, "firstVisit", first_visit);
    gf_reel_put_named(facts, "visits", lap.count);
    gf_reel_put_named(facts, "lapsBefore", lap.laps_before);
    gf_reel_put_named(facts, "moves", (gint64)track->counters.moves);
    gf_reel_put_named(facts, "movesName", gf_values_add_text(values, gf_moves_name(track->counters.moves)));
    gf_reel_put_named(facts, "progress", (gint64)progress.value);
    gf_reel_put_named(facts, "mostProgress", (gint64)progress.most);
    gf_reel_put_named(facts, "progressName", gf_values_add_text(values, progress.unit));
    gf_reel_put_named(facts, "legend", add_legend(values, scene));
    gf_reel_put_named(facts, "notes", gf_values_take_text(values, g_strjoinv("\n", (char **)notes)));
    gf_reel_put_named(facts, "heading", add_heading(side));
}

void gf_side_record_still(GfSide *side, GfSymmetry turn)
{
    const GfTrack *track = &side->show->tracks[side->track];
    record_facts(side, track, turn);
    record_robots(side, &track->scene);
    record_reasons(side, &track->scene, turn);
    gf_marks_record(side->marks, &track->scene, side->reels[MARKS]);
}

void gf_side_record_playing(GfSide *side)
{
    gf_reel_put_named(side->reels[FACTS], "playingHeading", add_heading(side));
    gf_reel_end_row(side->reels[FACTS]);
}

gsize gf_side_size(const GfSide *side)
{
    gsize size = 0;
    for (ReelKind kind = 0; kind < REEL_COUNT; kind++)
        size += gf_reel_size(side->reels[kind]);
    return size;
}

void gf_side_write(const GfSide *side, GString *json, GByteArray *bytes)
{
    const GfRecording *recording = side->show->tracks[side->track].recording;
    guint name = gf_show_is_race(side->show)
                     ? gf_values_take_text(side->values, gf_slide_side_name(side->show, side->track))
                     : GF_NO_VALUE;
    g_string_append_printf(json, "{\"name\":%u,\"epochs\":%" G_GUINT64_FORMAT ",\"hasCards\":%s", name,
                           recording->totals.epochs,
                           gf_json_truth(recording->scenario->algorithm->table != NULL));
    for (ReelKind kind = 0; kind < REEL_COUNT; kind++) {
        g_string_append_printf(json, ",\"%s\":", reel_names[kind]);
        gf_reel_write(side->reels[kind], json, bytes);
    }
    g_string_append_c(json, '}');
}
