#include "ui/slides/figure.h"

#include "core/base/number-text.h"

#include <glib/gi18n.h>
#include <math.h>

/* Lengths are those of a figure 1280 wide, in which this text is 8 points across a page. */
#define TEXT_SIZE 22.0
#define GAP 18.0
#define RIM 24.0
#define LABEL_HEIGHT 40.0
#define LARGEST_SCALE 34.0
/* At this, a robot is half a millimetre wide in print. */
#define SMALLEST_READABLE_SCALE 5.5
/* A camera keeps about this much round what it frames. */
#define CAMERA_MARGINS 72.0

typedef struct {
    double position;
    char *label;
    GfCamera camera;
    GfVector span;   /* of what it shows, in steps */
    GfVector corner; /* of its picture in the figure */
    GfVector label_at;
    double row_width;
} Panel;

struct GfFigure {
    GfShow *show;
    const GfTheme *theme;
    double unit;
    GArray *panels;
    GfVector size;
};

static Panel *panel_at(const GfFigure *figure, guint index)
{
    return &g_array_index(figure->panels, Panel, index);
}

static GArray *list_usual_positions(GfShow *show)
{
    GArray *positions = g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(double)), &(double){0}, 1);
    const GfRecording *recording = gf_show_recording(show);
    for (guint i = 0; !gf_show_is_sequence(show) && i < show->chapter_count; i++)
        g_array_append_vals(positions, &(double){gf_show_find_typical_position(show, i)}, 1);
    /* Without a target or phases, the start and the end alone would say little of how it is done. */
    gboolean needs_more =
        show->chapter_count == 0 && !gf_scenario_has_target(recording->scenario) && show->length >= 2;
    if (needs_more)
        g_array_append_vals(positions, &(double){floor(show->length / 2)}, 1);
    for (guint i = 0; i < recording->leg_count; i++)
        g_array_append_vals(positions, &(double){(double)recording->legs[i].ends}, 1);
    return positions;
}

static char *name_moment(const GfShow *show, gboolean is_chosen)
{
    const GfTrack *track = &show->tracks[0];
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(&track->scene);
    guint phase = gf_run_scene_phase(&track->scene);
    if (gf_run_scene_has_ended(&track->scene))
        return gf_show_is_sequence(show) ? gf_show_leg_name(show, track->when.leg)
                                         : gf_slide_heading(show, 0);
    if (is_chosen || phase == GF_NO_PHASE)
        return g_strdup_printf(_("epoch %s"), gf_count_text(track->counters.epochs).text);
    return g_strconcat(_(algorithm->phase_noun), " ", gf_algorithm_phase_label(algorithm, phase), NULL);
}

/* a to z, then aa, ab and so on. */
static char *label_panel(guint index, const char *name)
{
    char letters[4] = "";
    char *at = letters;
    if (index >= 26 * 27)
        *at++ = (char)('a' + (index - 26) / (26 * 26) - 1);
    if (index >= 26)
        *at++ = (char)('a' + (index / 26 - 1) % 26);
    *at = (char)('a' + index % 26);
    return g_strdup_printf("(%s)%s%s", letters, *name ? " " : "", name);
}

static void seek(GfShow *show, double position)
{
    gf_show_seek(show, position);
    gf_show_follow(show, INFINITY);
}

/* Wide runs get two panels to a row, and the others three. */
static GfVector room_for_a_panel(double unit, const GfFraming *framing, guint count)
{
    GfVector core = gf_bounds_span(gf_bounds_turn(framing->core, framing->turn));
    guint columns = MIN(core.x > 2 * core.y ? 2 : 3, count);
    double width = (1280 - GAP * (columns - 1)) / columns - 2 * RIM - 2;
    return (GfVector){width * unit + CAMERA_MARGINS, 340 * unit + CAMERA_MARGINS};
}

gboolean gf_figure_is_readable_at_true_scale(const GfShow *show, GfCameraOptions options)
{
    options.is_true_scale = TRUE;
    for (guint leg = 0; leg < show->tracks[0].recording->leg_count; leg++) {
        GfFraming framing = gf_track_widest_framing(&show->tracks[0], leg, options);
        GfVector room = room_for_a_panel(1, &framing, G_MAXUINT);
        GfCamera camera = {room.x, room.y};
        gf_camera_frame(&camera, &framing, LARGEST_SCALE);
        if (camera.scale < SMALLEST_READABLE_SCALE)
            return FALSE;
    }
    return TRUE;
}

static void add_panel(GfFigure *figure, const GfSlide *slide, const GArray *positions, gboolean is_chosen)
{
    guint index = figure->panels->len;
    Panel panel = {g_array_index(positions, double, index)};
    seek(figure->show, panel.position);
    g_autofree char *name =
        index == 0 && panel.position == 0 ? g_strdup(_("Start")) : name_moment(figure->show, is_chosen);
    panel.label = label_panel(index, gf_slide_has_words(slide, figure->show) ? name : "");

    GfFraming framing = gf_track_framing(&figure->show->tracks[0], slide->camera);
    GfVector room = room_for_a_panel(figure->unit, &framing, positions->len);
    panel.camera = (GfCamera){room.x, room.y};
    gf_camera_frame(&panel.camera, &framing, LARGEST_SCALE * figure->unit);
    GfVector shown = gf_bounds_span(gf_camera_project_bounds(&panel.camera, framing.bounds));
    panel.span = (GfVector){shown.x / panel.camera.scale, shown.y / panel.camera.scale};
    g_array_append_val(figure->panels, panel);
}

static void crop_to_one_scale(GfFigure *figure)
{
    double scale = G_MAXDOUBLE;
    for (guint i = 0; i < figure->panels->len; i++)
        scale = fmin(scale, panel_at(figure, i)->camera.scale);
    for (guint i = 0; i < figure->panels->len; i++) {
        Panel *panel = panel_at(figure, i);
        panel->camera.scale = scale;
        panel->camera.width = floor((panel->span.x + 1.5) * scale + 2 * RIM * figure->unit);
        panel->camera.height = floor((panel->span.y + 1.5) * scale + 2 * RIM * figure->unit);
    }
}

static double width_of(const GfFigure *figure, const Panel *panel, cairo_t *cr)
{
    return ceil(fmax(panel->camera.width,
                     gf_label_width(cr, panel->label, (GfLabelStyle){TEXT_SIZE * figure->unit})));
}

/* Returns the index after the row's last panel. The pictures stand on their labels. */
static guint lay_out_row(GfFigure *figure, guint first, double most_width, cairo_t *cr)
{
    double gap = round(GAP * figure->unit);
    GfVector size = {-gap, 0};
    guint end = first;
    for (; end < figure->panels->len; end++) {
        Panel *panel = panel_at(figure, end);
        double width = width_of(figure, panel, cr);
        if (end > first && size.x + gap + width > most_width)
            break;
        panel->label_at.x = size.x + gap + width / 2;
        size = (GfVector){size.x + gap + width, fmax(size.y, panel->camera.height)};
    }
    for (Panel *panel = panel_at(figure, first); panel < panel_at(figure, end); panel++) {
        panel->corner = (GfVector){floor(panel->label_at.x - panel->camera.width / 2),
                                   figure->size.y + size.y - panel->camera.height};
        panel->row_width = size.x;
        panel->label_at.y = figure->size.y + size.y + LABEL_HEIGHT * figure->unit * 0.45;
    }
    figure->size =
        (GfVector){fmax(figure->size.x, size.x), figure->size.y + size.y + ceil(LABEL_HEIGHT * figure->unit)};
    return end;
}

static void clear_panel(gpointer panel)
{
    g_free(((Panel *)panel)->label);
}

GfFigure *gf_figure_new(GfShow *show, const GfSlide *slide, const GArray *positions)
{
    GfFigure *figure = g_new(GfFigure, 1);
    *figure = (GfFigure){show, slide->theme, slide->width / 1280, g_array_new(FALSE, FALSE, sizeof(Panel))};
    g_array_set_clear_func(figure->panels, clear_panel);
    g_autoptr(GArray) shown = positions ? g_array_copy((GArray *)positions) : list_usual_positions(show);
    while (figure->panels->len < shown->len)
        add_panel(figure, slide, shown, positions != NULL);
    crop_to_one_scale(figure);

    cairo_surface_t *scratch = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(scratch);
    for (guint next = 0; next < figure->panels->len;)
        next = lay_out_row(figure, next, slide->width, cr);
    for (guint i = 0; i < figure->panels->len; i++) {
        Panel *panel = panel_at(figure, i);
        double to_centre = floor((figure->size.x - panel->row_width) / 2);
        panel->corner.x += to_centre;
        panel->label_at.x += to_centre;
    }
    cairo_destroy(cr);
    cairo_surface_destroy(scratch);
    return figure;
}

void gf_figure_free(GfFigure *figure)
{
    g_array_unref(figure->panels);
    g_free(figure);
}

GfVector gf_figure_size(const GfFigure *figure)
{
    return figure->size;
}

void gf_figure_draw(const GfFigure *figure, cairo_t *cr)
{
    const GfTrack *track = &figure->show->tracks[0];
    gf_set_colour(cr, figure->theme->paper, 1);
    cairo_rectangle(cr, 0, 0, figure->size.x, figure->size.y);
    gf_pen_fill(cr);
    for (guint i = 0; i < figure->panels->len; i++) {
        const Panel *panel = panel_at(figure, i);
        const GfCamera *camera = &panel->camera;
        seek(figure->show, panel->position);
        gf_pen_enter(cr, (GfBounds){panel->corner,
                                    {panel->corner.x + camera->width, panel->corner.y + camera->height}});
        gf_run_scene_draw(&track->scene, &(GfPainter){cr, camera, figure->theme, track->sprites,
                                                      0.8 * TEXT_SIZE * figure->unit});
        gf_set_colour(cr, figure->theme->faint_ink, 1);
        cairo_set_line_width(cr, 1);
        cairo_rectangle(cr, 0.5, 0.5, camera->width - 1, camera->height - 1);
        gf_pen_stroke(cr);
        gf_pen_leave(cr);
        gf_set_colour(cr, figure->theme->ink, 1);
        gf_label_draw(cr, panel->label, panel->label_at,
                      (GfLabelStyle){TEXT_SIZE * figure->unit, FALSE, 0.5});
    }
}
