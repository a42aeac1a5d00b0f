#include "ui/slides/slide.h"

#include "core/base/number-text.h"
#include "ui/render/scenes/goal-words.h"
#include "ui/render/scenes/legend.h"
#include "ui/slides/charts.h"

#include <math.h>

/* Lengths are those of a slide of 720 lines, times `unit`. */
typedef struct {
    const GfSlide *slide;
    GfShow *show;
    cairo_t *cr;
    double unit, margin;
    gboolean has_words;
} Page;

static void draw_robots(const Page *page, guint index, GfRunView view)
{
    const GfTrack *track = &page->show->tracks[index];
    GfRunScene scene = track->scene;
    scene.in_lanes = page->slide->lanes == GF_LANES_BELOW ? track->in_lanes : NULL;
    GfPainter painter = {page->cr, &view.camera, page->slide->theme, track->sprites, 19 * page->unit};
    gf_pen_enter(page->cr, view.area);
    gboolean has_note = page->has_words && gf_slide_column_width(page->slide, page->show) == 0;
    gf_run_scene_draw_with_note(&scene, &painter, has_note ? 17 * page->unit : 0);
    gf_pen_leave(page->cr);
}

static void draw_legend(const Page *page, guint index, GfBounds beneath)
{
    if (page->has_words)
        gf_legend_draw(
            page->cr, page->slide->theme, &page->show->tracks[index].scene,
            (GfVector){beneath.low.x + page->margin, beneath.high.y + GF_LEGEND_HEIGHT / 2 * page->unit},
            gf_bounds_span(beneath).x - page->margin, 19 * page->unit);
}

/* The lanes come first, as they decide which robots show their numbers. */
static void draw_robots_and_lanes(const Page *page)
{
    const GfSlide *slide = page->slide;
    GfBounds area = gf_slide_area_of_lanes(slide, page->show);
    if (slide->lanes != GF_LANES_HIDDEN) {
        gf_pen_enter(page->cr, area);
        gf_lane_chart_draw(page->cr, &page->show->tracks[0], slide->theme, gf_bounds_span(area),
                           gf_slide_lane_text_size(slide, page->show));
        gf_pen_leave(page->cr);
    }
    if (slide->lanes == GF_LANES_ALONE)
        return;
    draw_robots(page, 0, gf_slide_view(slide, page->show, 0));
    draw_legend(page, 0, area);
}

/* Returns the number of lines. */
static int write_text(const Page *page, const char *text, GfVector at, double size, GfColour colour,
                      double width, int lines)
{
    gf_set_colour(page->cr, colour, 1);
    return gf_label_draw_wrapped(page->cr, text, at, (GfLabelStyle){size * page->unit, size > 26, 0}, width,
                                 lines);
}

/* On one line. It shrinks by up to a quarter before it is cut short. */
static void write_line(const Page *page, const char *text, GfVector at, double size, GfColour colour,
                       double width)
{
    GfLabelStyle style = {size * page->unit, size > 26};
    style.size *= CLAMP((width - style.size) / fmax(gf_label_width(page->cr, text, style), 1), 0.75, 1);
    gf_set_colour(page->cr, colour, 1);
    gf_label_draw_wrapped(page->cr, text, at, style, width, 1);
}

typedef const char *(*NameFor)(guint64 count);

/* Right-aligned, in room for its final value so that nothing shifts. Returns the room that it takes. */
static double draw_named_number(const Page *page, const char *name, guint64 value, const char *last_name,
                                guint64 last, GfVector at, double size)
{
    GfLabelStyle large = {size * page->unit, TRUE, 1};
    GfLabelStyle small = {20 * page->unit, FALSE, 1};
    gf_set_colour(page->cr, page->slide->theme->faint_ink, 1);
    gf_label_draw(page->cr, name, (GfVector){at.x, at.y + (size * 0.4 + 17) * page->unit}, small);
    gf_set_colour(page->cr, page->slide->theme->ink, 1);
    gf_label_draw(page->cr, gf_count_text(value).text, at, large);

    double name_width = gf_label_width(page->cr, last_name, small);
    return fmax(name_width, gf_label_width(page->cr, gf_count_text(last).text, large)) + 36 * page->unit;
}

static double draw_counter(const Page *page, NameFor name_for, guint64 value, guint64 last, GfVector at,
                           double size)
{
    return draw_named_number(page, name_for(value), value, name_for(last), last, at, size);
}

typedef struct {
    char *title, *setting, *heading, *caption;
} Words;

static void write_above_and_below(const Page *page, const Words *words)
{
    const GfSlide *slide = page->slide;
    const GfTheme *theme = slide->theme;
    const GfTrack *track = &page->show->tracks[0];
    const GfCounters *totals = &track->recording->totals;
    gboolean is_narrow = gf_slide_is_narrow(slide, page->show);
    double unit = page->unit;
    double left = page->margin;
    double right = slide->width - left;
    double heading = slide->height - (is_narrow ? 148 : 114) * unit;
    if (gf_show_is_hurried(page->show))
        gf_draw_fast_forward(page->cr, theme,
                             (GfVector){right, gf_slide_area_of_lanes(slide, page->show).low.y - 24 * unit},
                             (GfLabelStyle){22 * unit, TRUE, 1});
    write_line(page, words->heading, (GfVector){left, heading}, 36, theme->accent, right - left);
    write_text(page, words->caption, (GfVector){left, heading + 44 * unit}, 26, theme->ink, right - left,
               is_narrow ? 3 : 2);
    right -= draw_counter(page, gf_epochs_name, track->counters.epochs, totals->epochs,
                          (GfVector){right, 42 * unit}, 48);
    right -= draw_counter(page, gf_moves_name, track->counters.moves, totals->moves,
                          (GfVector){right, 42 * unit}, 48);
    g_auto(GfProgress) progress = gf_progress_of(&track->scene);
    if (progress.title)
        right -= draw_named_number(page, progress.unit, progress.value, progress.unit, progress.most,
                                   (GfVector){right, 42 * unit}, 48);
    write_line(page, words->title, (GfVector){left, 40 * unit}, 32, theme->ink, right - left);
    write_line(page, words->setting, (GfVector){left, (is_narrow ? 116 : 78) * unit}, 20, theme->faint_ink,
               (is_narrow ? slide->width : right) - left);
}

static void write_counter(const Page *page, const char *name, guint64 value, double y)
{
    gf_set_colour(page->cr, page->slide->theme->ink, 1);
    gf_label_draw(page->cr, gf_count_text(value).text, (GfVector){page->margin, y},
                  (GfLabelStyle){42 * page->unit, TRUE});
    gf_set_colour(page->cr, page->slide->theme->faint_ink, 1);
    gf_label_draw(page->cr, name, (GfVector){page->margin, y + 33 * page->unit},
                  (GfLabelStyle){20 * page->unit});
}

/* From `bottom` upward. Returns where the lowest line above it may stand. */
static double write_turn_note(const Page *page, double width, double bottom)
{
    const char *lines[2];
    GfSymmetry turn = gf_track_framing(&page->show->tracks[0], page->slide->camera).turn;
    for (guint i = gf_run_scene_describe_turn(&page->show->tracks[0].scene, turn, lines); i-- > 0;) {
        double fitting =
            (width - 20 * page->unit) / gf_label_width(page->cr, lines[i], (GfLabelStyle){page->unit});
        write_text(page, lines[i], (GfVector){page->margin, bottom}, CLAMP(fitting, 11, 16),
                   page->slide->theme->faint_ink, width, 1);
        bottom -= 24 * page->unit;
    }
    return bottom;
}

static void write_in_column(const Page *page, const Words *words, double column)
{
    const GfTheme *theme = page->slide->theme;
    const GfCounters *counters = &page->show->tracks[0].counters;
    double unit = page->unit;
    double width = column - page->margin;
    GfVector at = {page->margin, 44 * unit};
    gboolean is_long = gf_label_width(page->cr, words->title, (GfLabelStyle){32 * unit, TRUE}) > 1.5 * width;
    double size = is_long ? 22 : 32;
    gf_set_colour(page->cr, theme->ink, 1);
    at.y += GF_LINE_HEIGHT * size * unit *
            gf_label_draw_wrapped(page->cr, words->title, at, (GfLabelStyle){size * unit, TRUE}, width,
                                  is_long ? 3 : 2);
    at.y += GF_LINE_HEIGHT * 18 * unit * write_text(page, words->setting, at, 18, theme->faint_ink, width, 3);

    at.y = fmax(218 * unit, at.y + 50 * unit);
    if (gf_show_is_hurried(page->show))
        gf_draw_fast_forward(page->cr, theme, (GfVector){at.x, at.y - 40 * unit},
                             (GfLabelStyle){20 * unit, TRUE});
    /* A heading that needs two lines breaks after the phase's number. */
    g_autofree char *heading = g_strdup(words->heading);
    char *colon = strstr(heading, ": ");
    if (colon && gf_label_width(page->cr, heading, (GfLabelStyle){32 * unit, TRUE}) > width - 16 * unit)
        colon[1] = '\n';
    int lines = write_text(page, heading, at, 32, theme->accent, width, 3);
    at.y += (GF_LINE_HEIGHT * 32 * lines + 4) * unit;
    g_auto(GfProgress) progress = gf_progress_of(&page->show->tracks[0].scene);
    double bottom = write_turn_note(page, width, page->slide->height - (progress.title ? 256 : 180) * unit);
    write_text(page, words->caption, at, 24, theme->ink, width,
               (int)((bottom - at.y) / (GF_LINE_HEIGHT * 24 * unit)) + 1);

    if (progress.title)
        write_counter(page, progress.unit, progress.value, page->slide->height - 210 * unit);
    write_counter(page, gf_moves_name(counters->moves), counters->moves, page->slide->height - 134 * unit);
    write_counter(page, gf_epochs_name(counters->epochs), counters->epochs, page->slide->height - 58 * unit);
}

static void draw_run(const Page *page)
{
    const GfShow *show = page->show;
    g_autofree char *title = gf_slide_title(show);
    double column = gf_slide_column_width(page->slide, show);
    g_autofree char *setting = gf_slide_setting(show, page->slide->place, column > 0);
    g_autofree char *heading = gf_slide_heading(show, 0);
    g_autofree char *caption = gf_slide_caption(show);
    Words words = {title, setting, heading, caption};
    draw_robots_and_lanes(page);
    if (column > 0)
        write_in_column(page, &words, column);
    else
        write_above_and_below(page, &words);
}

static void draw_side(const Page *page, guint index)
{
    const GfSlide *slide = page->slide;
    const GfRunScene *scene = &page->show->tracks[index].scene;
    double unit = page->unit;
    GfRunView view = gf_slide_view(slide, page->show, index);
    GfBounds area = view.area;
    if (page->has_words) {
        g_autofree char *status = gf_slide_race_status(page->show, index);
        g_autofree char *name = gf_slide_side_name(page->show, index);
        double left = area.low.x + page->margin;
        double right = area.high.x - page->margin;
        right -= draw_counter(page, gf_moves_name, scene->from->counters.moves, scene->timeline->totals.moves,
                              (GfVector){right, 36 * unit}, 36);
        double fitting =
            (right - left - 34 * unit) / gf_label_width(page->cr, name, (GfLabelStyle){unit, TRUE});
        write_text(page, name, (GfVector){left, 36 * unit}, CLAMP(fitting, 18, 32),
                   gf_race_colour(slide->theme, index), right - left, 1);
        write_line(page, status, (GfVector){left, 68 * unit}, 20, slide->theme->ink,
                   right - left + 60 * unit);
    }
    draw_robots(page, index, view);
    draw_legend(page, index, area);
}

static void draw_race(const Page *page)
{
    const GfSlide *slide = page->slide;
    const GfShow *show = page->show;
    double bottom =
        gf_slide_view(slide, show, 0).area.high.y + (page->has_words ? GF_LEGEND_HEIGHT * page->unit : 0);
    for (guint index = 0; index < show->track_count; index++)
        draw_side(page, index);
    gf_set_colour(page->cr, slide->theme->faint_ink, 0.6);
    cairo_rectangle(page->cr, round(slide->width / 2 - 1), 0, 2, round(bottom));
    gf_pen_fill(page->cr);
    if (!page->has_words)
        return;
    guint64 last = (guint64)show->clock.slower;
    double right = slide->width - page->margin;
    if (gf_show_is_hurried(show))
        gf_draw_fast_forward(page->cr, slide->theme, (GfVector){right, bottom + 26 * page->unit},
                             (GfLabelStyle){18 * page->unit, TRUE, 1});
    right -= draw_counter(page, gf_epochs_name, (guint64)ceil(show->epoch), last,
                          (GfVector){right, bottom + 84 * page->unit}, 56);
    gf_race_chart_draw(
        page->cr, show, slide->theme,
        (GfBounds){{page->margin, bottom + 12 * page->unit}, {right, slide->height - 6 * page->unit}},
        page->unit);
}

void gf_slide_draw(const GfSlide *slide, GfShow *show, cairo_t *cr)
{
    double unit = gf_slide_unit(slide, show);
    Page page = {slide, show, cr, unit, 32 * unit, gf_slide_has_words(slide, show)};
    gf_set_colour(cr, slide->theme->paper, 1);
    cairo_rectangle(cr, 0, 0, slide->width, slide->height);
    gf_pen_fill(cr);
    if (gf_show_is_race(show))
        draw_race(&page);
    else if (page.has_words)
        draw_run(&page);
    else
        draw_robots_and_lanes(&page);
}
