#include "ui/render/slide.h"

#include "core/base/words.h"
#include "ui/render/race-chart.h"

#include <glib/gi18n.h>
#include <math.h>

/* Lengths are those of a slide of 720 lines, times `unit`. */
typedef struct {
    const GfSlide *slide;
    const GfShow *show;
    cairo_t *cr;
    double unit, margin;
} Page;

static const GfAlgorithm *algorithm_of(const GfRunScene *scene)
{
    return gf_timeline_scenario(scene->timeline)->algorithm;
}

static char *heading_of(const GfRunScene *scene)
{
    guint phase = gf_run_scene_phase(scene);
    if (gf_run_scene_has_ended(scene))
        return g_strdup(gf_timeline_outcome(scene->timeline) == GF_OUTCOME_FORMED ? _("Formed")
                                                                                  : _("Failed"));
    if (phase == GF_NO_PHASE)
        return g_strdup(_("Looking"));
    const GfPhase *texts = &algorithm_of(scene)->phases[phase - 1];
    return g_strdup_printf(algorithm_of(scene)->has_lights ? _("Procedure %s: %s") : _("Phase %s: %s"),
                           texts->name, _(texts->title));
}

static void draw_stage(const Page *page, guint index, GfBounds area)
{
    const GfTrack *track = &page->show->tracks[index];
    GfBounds pixels = {{round(area.low.x), round(area.low.y)}, {round(area.high.x), round(area.high.y)}};
    GfCamera camera = {pixels.high.x - pixels.low.x, pixels.high.y - pixels.low.y,
                       page->slide->keeps_its_turn ? GF_IDENTITY : track->reading_turn};
    gf_camera_fit(&camera, track->framed, 90 * page->unit);
    gf_pen_enter(page->cr, pixels);
    gf_run_scene_draw(&track->scene, &(GfPainter){page->cr, &camera, page->slide->theme, track->stamper});
    gf_pen_leave(page->cr);
}

static void write_text(const Page *page, const char *text, GfVector at, double size, GfColour colour,
                       double width, int lines)
{
    gf_set_colour(page->cr, colour, 1);
    gf_label_draw_wrapped(page->cr, text, at, (GfLabelStyle){size * page->unit, size > 26, 0}, width, lines);
}

typedef const char *(*NameFor)(guint64 count);

static const char *moves_name(guint64 count)
{
    return ngettext("move", "moves", count);
}

static const char *epochs_name(guint64 count)
{
    return ngettext("epoch", "epochs", count);
}

/* Right-aligned, in room for its final value so that nothing shifts. Returns the room that it takes. */
static double draw_counter(const Page *page, NameFor name_for, guint64 value, guint64 last, GfVector at,
                           double size)
{
    char number[40];
    GfLabelStyle large = {size * page->unit, TRUE, 1};
    GfLabelStyle small = {20 * page->unit, FALSE, 1};
    gf_set_colour(page->cr, page->slide->theme->faint_ink, 1);
    gf_label_draw(page->cr, name_for(value), (GfVector){at.x, at.y + (size * 0.4 + 17) * page->unit}, small);
    gf_set_colour(page->cr, page->slide->theme->ink, 1);
    g_snprintf(number, sizeof number, "%'" G_GUINT64_FORMAT, value);
    gf_label_draw(page->cr, number, at, large);
    g_snprintf(number, sizeof number, "%'" G_GUINT64_FORMAT, last);
    double name_width = gf_label_width(page->cr, name_for(last), small);
    return fmax(name_width, gf_label_width(page->cr, number, large)) + 36 * page->unit;
}

static void draw_run(const Page *page)
{
    const GfSlide *slide = page->slide;
    const GfRunScene *scene = &page->show->tracks[0].scene;
    const GfScenario *scenario = gf_timeline_scenario(scene->timeline);
    const GfCounters *totals = gf_timeline_totals(scene->timeline);
    double unit = page->unit;
    draw_stage(page, 0, (GfBounds){{0, 108 * unit}, {slide->width, slide->height - 148 * unit}});

    double right = slide->width - page->margin;
    right -= draw_counter(page, epochs_name, scene->from->counters.epochs, totals->epochs,
                          (GfVector){right, 42 * unit}, 48);
    right -= draw_counter(page, moves_name, scene->from->counters.moves, totals->moves,
                          (GfVector){right, 42 * unit}, 48);
    g_autofree char *title = gf_printable(*page->show->title ? page->show->title : _("Pattern formation"));
    g_autofree char *setting =
        g_strdup_printf(ngettext("%s · %s · %'u robot", "%s · %s · %'u robots", scene->from->count),
                        _(scenario->algorithm->title), gf_policy_title(scenario->policy), scene->from->count);
    write_text(page, title, (GfVector){page->margin, 40 * unit}, 32, slide->theme->ink, right - page->margin,
               1);
    write_text(page, setting, (GfVector){page->margin, 78 * unit}, 20, slide->theme->faint_ink,
               right - page->margin, 1);

    g_autofree char *heading = heading_of(scene);
    double width = slide->width - 2 * page->margin;
    write_text(page, heading, (GfVector){page->margin, slide->height - 114 * unit}, 36, slide->theme->accent,
               width, 1);
    write_text(page, gf_run_scene_caption(scene), (GfVector){page->margin, slide->height - 70 * unit}, 26,
               slide->theme->ink, width, 2);
}

static char *race_status_of(const GfRunScene *scene)
{
    guint64 epochs = gf_timeline_totals(scene->timeline)->epochs;
    if (gf_run_scene_has_ended(scene) && gf_timeline_outcome(scene->timeline) == GF_OUTCOME_FORMED)
        return g_strdup_printf(ngettext("Formed in %'llu epoch", "Formed in %'llu epochs", epochs),
                               (unsigned long long)epochs);
    return heading_of(scene);
}

static void draw_lane(const Page *page, guint index, double bottom)
{
    const GfSlide *slide = page->slide;
    const GfRunScene *scene = &page->show->tracks[index].scene;
    double unit = page->unit;
    GfBounds area = {{index * slide->width / 2 + index * 6 * unit, 0},
                     {(index + 1) * slide->width / 2 - (1 - index) * 6 * unit, bottom}};
    if (slide->has_words) {
        g_autofree char *status = race_status_of(scene);
        double left = area.low.x + page->margin;
        double right = area.high.x - page->margin;
        right -= draw_counter(page, moves_name, scene->from->counters.moves,
                              gf_timeline_totals(scene->timeline)->moves, (GfVector){right, 36 * unit}, 36);
        write_text(page, _(algorithm_of(scene)->title), (GfVector){left, 36 * unit}, 32,
                   gf_race_colour(slide->theme, index), right - left, 1);
        write_text(page, status, (GfVector){left, 68 * unit}, 20, slide->theme->ink, right - left + 60 * unit,
                   1);
        area.low.y = 92 * unit;
    }
    draw_stage(page, index, area);
}

static void draw_race(const Page *page)
{
    const GfSlide *slide = page->slide;
    const GfShow *show = page->show;
    double bottom = slide->has_words ? slide->height - 190 * page->unit : slide->height;
    for (guint index = 0; index < show->track_count; index++)
        draw_lane(page, index, bottom);
    gf_set_colour(page->cr, slide->theme->faint_ink, 0.6);
    cairo_rectangle(page->cr, round(slide->width / 2 - 1), 0, 2, round(bottom));
    gf_pen_fill(page->cr);
    if (!slide->has_words)
        return;
    guint64 last = MAX(gf_timeline_totals(show->tracks[0].timeline)->epochs,
                       gf_timeline_totals(show->tracks[1].timeline)->epochs);
    double right = slide->width - page->margin;
    right -= draw_counter(page, epochs_name, (guint64)ceil(show->epoch), last,
                          (GfVector){right, bottom + 84 * page->unit}, 56);
    gf_race_chart_draw(
        page->cr, show, slide->theme,
        (GfBounds){{page->margin, bottom + 12 * page->unit}, {right, slide->height - 6 * page->unit}},
        page->unit);
}

void gf_slide_draw(const GfSlide *slide, const GfShow *show, cairo_t *cr)
{
    double unit = fmin(slide->height / 720, slide->width / (gf_show_is_race(show) ? 1200 : 1040));
    Page page = {slide, show, cr, unit, 32 * unit};
    gf_set_colour(cr, slide->theme->paper, 1);
    cairo_rectangle(cr, 0, 0, slide->width, slide->height);
    gf_pen_fill(cr);
    if (gf_show_is_race(show))
        draw_race(&page);
    else if (slide->has_words)
        draw_run(&page);
    else
        draw_stage(&page, 0, (GfBounds){{0, 0}, {slide->width, slide->height}});
}

char *gf_slide_describe(const GfShow *show)
{
    GString *text = g_string_new(NULL);
    for (const GfTrack *track = show->tracks; track < show->tracks + show->track_count; track++) {
        g_autofree char *heading = heading_of(&track->scene);
        g_string_append_printf(text, _("%s. %s. Moves: %llu. Epochs: %llu. "),
                               _(algorithm_of(&track->scene)->title), heading,
                               (unsigned long long)track->scene.from->counters.moves,
                               (unsigned long long)track->scene.from->counters.epochs);
    }
    return g_string_free(text, FALSE);
}
