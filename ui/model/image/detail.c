#include "ui/model/image/detail.h"

#include "ui/model/image/backdrop.h"
#include "ui/model/image/ink.h"

#include <math.h>

enum {
    /* A mark on a tile on a card. */
    MOST_LAYERS = 3,
    DEEPEST_SOFT_EDGE = 3,
    /* The grey in which ROS saves what a robot has not seen. */
    UNKNOWN_GREY = 205,
};

/* A plain shape fills so much of the edge of its convex outline, and of the whole even with a mark cut out.
 */
#define LEAST_EDGE 0.93
#define LEAST_FILL 0.65

typedef struct {
    const GfPixels *pixels;
    gboolean has_few_colours;
    GfInk ink; /* what the last step found; `spare` is the plane for the next */
    guint8 *spare;
} Search;

static gsize count_pixels(const GfPixels *pixels)
{
    return (gsize)pixels->width * (gsize)pixels->height;
}

static int saturation(const GfBackground *colour)
{
    const guint8 *rgb = colour->rgb;
    return MAX(MAX(rgb[0], rgb[1]), rgb[2]) - MIN(MIN(rgb[0], rgb[1]), rgb[2]);
}

static void fill_with_likeness(guint8 *plane, const GfPixels *pixels, const GfHull *area,
                               const GfBackground *colour)
{
    memset(plane, 255, count_pixels(pixels));
    for (int y = 0; y < area->height; y++)
        for (int x = area->left[y]; x <= area->right[y]; x++)
            plane[y * pixels->width + x] =
                (guint8)(255 - gf_palette_distance(colour, gf_pixels_at(pixels, x, y)));
}

/* Black walls round white floor, and grey for what is unknown. */
static gboolean find_walls(GfDetail *detail, const GfPixels *pixels, const GfHull *whole)
{
    enum {
        WALL,
        UNKNOWN,
        FLOOR,
        TONES
    };
    GfPalette palette = gf_palette_of(pixels, whole, NULL);
    double shares[TONES] = {0};
    guint unknown = 0;
    for (guint i = palette.count; i-- > 0;) {
        guint grey = gf_luminance(palette.colours[i].rgb);
        int tone = (grey > 64) + (grey > 235);
        shares[tone] += saturation(&palette.colours[i]) <= GF_FLAT ? palette.shares[i] : 0;
        unknown = tone == UNKNOWN ? grey : unknown;
    }
    if (shares[WALL] + shares[UNKNOWN] + shares[FLOOR] < 0.9 || shares[WALL] == 0 || shares[UNKNOWN] < 0.02 ||
        shares[FLOOR] < 2 * shares[WALL])
        return FALSE;
    fill_with_likeness(detail->plane, pixels, whole,
                       &(GfBackground){{(guint8)unknown, (guint8)unknown, (guint8)unknown}});
    GfInk grey = {detail->plane, pixels->width, pixels->height, 255 - GF_ALIKE, .is_inverse = TRUE};
    gboolean is_like_ros = ABS((int)unknown - UNKNOWN_GREY) <= 1 && shares[UNKNOWN] > shares[WALL];
    if (!is_like_ros && gf_hull_rim_share(whole, &grey) < 0.25)
        return FALSE;
    for (gsize i = 0; i < count_pixels(pixels); i++)
        detail->plane[i] = (guint8)MAX(gf_luminance(pixels->rgba + 4 * i), 255U - pixels->rgba[4 * i + 3]);
    *detail = (GfDetail){detail->plane, unknown / 2, GF_DETAIL_WALLS, TRUE};
    return TRUE;
}

/* Shading passes through every tone, but a mark has few pixels halfway. */
static gboolean has_sharp_edges(GfInk ink, const GfHull *area, guint halfway)
{
    guint counts[2];
    for (guint i = 0; i < 2; i++) {
        ink.threshold = (guint)MAX((int)halfway + (i == 0 ? -1 : 1) * (255 - (int)halfway) / 4, 1);
        counts[i] = gf_hull_count(area, &ink);
    }
    return counts[1] - counts[0] < 0.5 * counts[0];
}

/* Makes the spare plane the ink, if something stands out in it. */
static gboolean accept_spare(Search *search, const GfHull *area)
{
    GfInk ink = {search->spare, search->ink.width, search->ink.height};
    double clarity = 0;
    guint best = gf_threshold_best(&ink, area, &clarity);
    guint faintest = gf_threshold_faintest(&ink, search->has_few_colours);
    /* What is much fainter than the mark is a gloss or a shadow. */
    ink.threshold = faintest && 3 * (255 - faintest) > 255 - best ? faintest : best;
    if (clarity < 0.7 || !has_sharp_edges(ink, area, best) || ink.threshold > 255 - GF_ALIKE / 2 ||
        gf_hull_rim_share(area, &ink) > 0.25)
        return FALSE;
    search->ink = ink;
    return TRUE;
}

static int soft_edge_of(const GfHull *hull)
{
    return MIN((int)sqrt(hull->area) / 24, DEEPEST_SOFT_EDGE);
}

/* The shape's own colour: that of its edge, unless that is only a border. */
static gboolean find_ground(const GfPixels *pixels, const GfHull *shape, GfBackground *ground)
{
    g_auto(GfHull) inner = gf_hull_shrink(shape, soft_edge_of(shape));
    g_auto(GfHull) core = gf_hull_shrink(&inner, 1);
    GfPalette all = gf_palette_of(pixels, &inner, NULL);
    GfPalette edge = gf_palette_of(pixels, &inner, &core);
    *ground = all.colours[0];
    for (guint i = 1; i < all.count; i++)
        if (all.shares[i] > 0.3 && gf_colour_distance(&all.colours[i], &edge.colours[0]) <= GF_ALIKE)
            *ground = all.colours[i];
    return all.count > 0;
}

/* The face of a shape, without any border, shadow or soft edge. */
static GfHull find_face(Search *search, const GfHull *shape, const GfBackground *ground)
{
    fill_with_likeness(search->spare, search->pixels, shape, ground);
    GfInk unlike = {search->spare, search->ink.width, search->ink.height};
    unlike.threshold = MAX(gf_threshold_best(&unlike, shape, NULL), 255 - 3 * GF_ALIKE);
    for (int y = 0; y < unlike.height; y++)
        for (int x = 0; x < unlike.width; x++) {
            guint8 *pixel = &search->spare[y * unlike.width + x];
            *pixel =
                x >= shape->left[y] && x <= shape->right[y] && gf_ink_at(&search->ink, x, y) ? *pixel : 0;
        }
    unlike.is_inverse = TRUE;
    g_auto(GfHull) face = gf_hull_round(&unlike);
    return gf_hull_shrink(&face, soft_edge_of(&face));
}

/* A ring or a letter has holes too, but they are plain. A black tile is read as it is drawn. */
static gboolean is_cut_out_mark(const Search *search, const GfBackground *ground)
{
    g_auto(GfHull) mark = gf_hull_round(&search->ink);
    guint count = gf_hull_count(&mark, &search->ink);
    guint opaque = 0;
    for (int y = 0; y < mark.height; y++)
        for (int x = mark.left[y]; x <= mark.right[y]; x++)
            opaque += gf_pixels_at(search->pixels, x, y)[3] > 128;
    return saturation(ground) > 2 * GF_ALIKE && count < 0.7 * mark.area && opaque == mark.area;
}

/* If the ink is one plain shape with detail inside, makes that detail the ink. */
static gboolean look_inside(Search *search, gboolean *is_likelier)
{
    g_auto(GfHull) shape = gf_hull_round(&search->ink);
    g_auto(GfHull) inner = gf_hull_shrink(&shape, soft_edge_of(&shape));
    double fill = (double)gf_hull_count(&shape, &search->ink) / MAX(shape.area, 1);
    double rim = gf_hull_rim_share(&inner, &search->ink);
    GfBackground ground;
    if (fill < LEAST_FILL || rim < LEAST_EDGE || !find_ground(search->pixels, &shape, &ground))
        return FALSE;
    guint holes = inner.area - gf_hull_count(&inner, &search->ink);
    g_auto(GfHull) face = find_face(search, &shape, &ground);
    if (face.area < shape.area / 2)
        return FALSE;
    if (!gf_backdrop_remove(search->pixels, &face, search->spare))
        fill_with_likeness(search->spare, search->pixels, &face, &ground);
    if (!accept_spare(search, &face))
        return FALSE;
    guint detail = gf_hull_count(&face, &search->ink);
    *is_likelier = holes < detail / 2 || (rim == 1 && is_cut_out_mark(search, &ground));
    /* What lies only along the edge, such as a folded corner, is no mark. */
    g_auto(GfHull) middle = gf_hull_shrink(&face, (int)sqrt(face.area) / 6);
    return gf_hull_count(&middle, &search->ink) > MAX(detail / 4, face.area / 500);
}

static void keep(GfDetail *detail, Search *search, GfDetailKind kind, gboolean is_likelier)
{
    memcpy(detail->plane, search->spare, count_pixels(search->pixels));
    *detail = (GfDetail){detail->plane, search->ink.threshold, kind, is_likelier};
    search->ink.plane = detail->plane;
}

/* A white card that fills most of a picture is taken for its paper, and the margin round it for ink. Then the
 * shape is what differs from that margin. */
static void leave_out_margin(Search *search, const GfHull *whole, guint8 *plane)
{
    if (gf_hull_rim_share(whole, &search->ink) < LEAST_EDGE)
        return;
    g_auto(GfHull) inner = gf_hull_shrink(whole, 1);
    GfPalette margin = gf_palette_of(search->pixels, whole, &inner);
    fill_with_likeness(plane, search->pixels, whole, &margin.colours[0]);
    search->ink = (GfInk){plane, search->ink.width, search->ink.height, 255 - GF_ALIKE};
}

void gf_detail_find(GfDetail *detail, const GfPixels *pixels, const GfInk *foreground,
                    gboolean has_few_colours)
{
    g_auto(GfHull) whole = gf_hull_of_picture(pixels->width, pixels->height);
    g_autofree guint8 *spare = g_malloc(count_pixels(pixels));
    Search search = {pixels, has_few_colours, *foreground, spare};
    if (gf_backdrop_remove(pixels, &whole, spare) && accept_spare(&search, &whole))
        keep(detail, &search, GF_DETAIL_ON_A_BACKDROP, TRUE);
    else if (!find_walls(detail, pixels, &whole))
        leave_out_margin(&search, &whole, detail->plane);
    gboolean is_likelier = detail->kind != GF_DETAIL_WALLS;
    for (int layer = 0; layer < MOST_LAYERS && is_likelier && look_inside(&search, &is_likelier); layer++)
        if (is_likelier || detail->kind == GF_DETAIL_NONE)
            keep(detail, &search, GF_DETAIL_IN_A_SHAPE, is_likelier);
}
