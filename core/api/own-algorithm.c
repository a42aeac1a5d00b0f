/* A user's algorithm: its name, its model and its words, and the plain parts of its decisions. */
#include "core/algorithms/algorithm.h"
#include "core/algorithms/registry.h"
#include "core/base/error.h"
#include "core/base/words.h"
#include "core/io/files/file.h"

#include <glib/gi18n-lib.h>

enum {
    LONGEST_NAME = 40,
};

typedef struct {
    GfAlgorithm algorithm;
    GfLightKind lights[GF_LIGHT_LIMIT];
    GfPhase phases[GF_MAX_PHASES];
    GStringChunk *words;
    GDestroyNotify destroy_user_data;
} OwnAlgorithm;

void gf_decision_set_step(GfDecision *decision, GfStep step)
{
    g_return_if_fail(step < GF_STEP_COUNT);
    decision->step = (guint8)step;
}

void gf_decision_set_light(GfDecision *decision, GfLight light)
{
    g_return_if_fail(light < GF_LIGHT_LIMIT);
    decision->light = (guint8)light;
}

void gf_decision_set_phase(GfDecision *decision, guint phase)
{
    g_return_if_fail(phase <= GF_MAX_PHASES);
    decision->phase = (guint8)phase;
}

/* A saved scenario must neither break as YAML nor pass for one of the paper's algorithms, which "null" would.
 * The names of later built-in ones stay free, as programs may have taken them first. */
static gboolean check_name(const char *name, GError **error)
{
    g_autofree char *shown = gf_excerpt(name);
    if (!gf_is_algorithm_name(name))
        return gf_fail(
            error, GF_ERROR_INVALID,
            _("an algorithm's name must begin with a letter, and have only a to z, digits and “-”, "
              "unlike “%s”"),
            shown);
    if (gf_algorithm_group(gf_algorithm_find(name, NULL)) == GF_GROUP_PAPER || g_str_equal(name, "null"))
        return gf_fail(error, GF_ERROR_INVALID, _("the name “%s” is reserved"), shown);
    return TRUE;
}

/* NULL for no text or an empty one, which gettext would take for its header. */
static const char *keep(GfAlgorithm *algorithm, const char *text)
{
    g_autofree char *printable = text && *text ? gf_printable(text) : NULL;
    return printable ? g_string_chunk_insert(((OwnAlgorithm *)algorithm)->words, printable) : NULL;
}

static void free_own(GfAlgorithm *algorithm)
{
    gf_algorithm_set_user_data(algorithm, NULL, NULL);
    gf_script_name_clear(&algorithm->script);
    g_string_chunk_free(((OwnAlgorithm *)algorithm)->words);
    g_free(algorithm);
}

GfAlgorithm *gf_algorithm_new(const char *name, GfDecideFunc decide, GError **error)
{
    g_return_val_if_fail(name != NULL && decide != NULL, NULL);
    if (!check_name(name, error))
        return NULL;
    OwnAlgorithm *own = g_new(OwnAlgorithm, 1);
    /* Until they are named, the lights are as gridform.h calls them. */
    *own = (OwnAlgorithm){{.light_count = GF_LIGHT_LINE + 1,
                           .lights = own->lights,
                           .may_act_outside_phases = TRUE,
                           .phase_noun = N_("Phase"),
                           .phases_noun = N_("Phases"),
                           .phase_count = GF_MAX_PHASES,
                           .phases = own->phases,
                           .decide = decide,
                           .free = free_own,
                           .references = 1},
                          {{"off", NC_("light", "OFF")}, {"head"}, {"line"}},
                          {{"1"}, {"2"}, {"3"}, {"4"}, {"5"}, {"6"}, {"7"}, {"8"}},
                          g_string_chunk_new(64)};
    own->algorithm.name = own->algorithm.title = keep(&own->algorithm, name);
    return &own->algorithm;
}

/* The user's data goes at once, as gridform.h promises, even if a scenario is freed later. */
void gf_algorithm_free(GfAlgorithm *algorithm)
{
    gf_algorithm_set_user_data(algorithm, NULL, NULL);
    gf_algorithm_unref(algorithm);
}

void gf_algorithm_set_axes(GfAlgorithm *algorithm, GfAxesKind axes)
{
    g_return_if_fail(axes <= GF_AXES_COMPASS);
    algorithm->model.axes = axes;
}

void gf_algorithm_set_starts(GfAlgorithm *algorithm, GfStarts starts)
{
    g_return_if_fail(starts <= GF_STARTS_ANY);
    algorithm->starts = starts;
}

void gf_algorithm_set_visibility(GfAlgorithm *algorithm, guint steps)
{
    algorithm->model.visibility = steps;
}

void gf_algorithm_set_has_coins(GfAlgorithm *algorithm, gboolean has_coins)
{
    algorithm->model.has_coins = has_coins != FALSE;
}

void gf_algorithm_set_stacks(GfAlgorithm *algorithm, GfStacks stacks)
{
    g_return_if_fail(stacks <= GF_STACKS_UNSEEN);
    algorithm->model.stacks = stacks;
}

void gf_algorithm_set_swaps(GfAlgorithm *algorithm, gboolean swaps)
{
    algorithm->model.swaps = swaps != FALSE;
}

void gf_algorithm_set_instant_moves(GfAlgorithm *algorithm, gboolean are_instant)
{
    algorithm->model.has_instant_moves = are_instant != FALSE;
}

void gf_algorithm_set_opaque(GfAlgorithm *algorithm, gboolean is_opaque)
{
    algorithm->model.is_opaque = is_opaque != FALSE;
}

void gf_algorithm_set_scheduler(GfAlgorithm *algorithm, GfScheduler scheduler)
{
    g_return_if_fail(scheduler <= GF_SCHEDULER_FSYNC);
    algorithm->scheduler = scheduler;
}

void gf_algorithm_set_goal(GfAlgorithm *algorithm, GfGoalKind goal)
{
    g_return_if_fail(goal < GF_GOAL_FUNCTION);
    algorithm->aim.kind = goal;
    algorithm->aim.function = NULL;
}

void gf_algorithm_set_goal_function(GfAlgorithm *algorithm, GfJudgeFunc is_reached)
{
    g_return_if_fail(is_reached != NULL);
    algorithm->aim.kind = GF_GOAL_FUNCTION;
    algorithm->aim.function = is_reached;
}

void gf_algorithm_set_always(GfAlgorithm *algorithm, GfJudgeFunc holds)
{
    algorithm->aim.always = holds;
}

void gf_algorithm_set_user_data(GfAlgorithm *algorithm, gpointer data, GDestroyNotify destroy)
{
    OwnAlgorithm *own = (OwnAlgorithm *)algorithm;
    if (own->destroy_user_data)
        own->destroy_user_data(algorithm->user_data);
    algorithm->user_data = data;
    own->destroy_user_data = destroy;
}

/* They go into traces and JSON as they are, and no spreadsheet may take one for a formula. `taken` (optional)
 * is one that is in use already. */
static gboolean check_names(const char *const *names, const char *taken, GError **error)
{
    for (guint i = 0; names[i]; i++) {
        g_autofree char *valid = g_utf8_make_valid(names[i], -1);
        g_autofree char *printable = gf_printable(valid);
        g_autofree char *shown = gf_excerpt(valid);
        if (!g_unichar_isalnum(g_utf8_get_char(valid)) || strlen(valid) > LONGEST_NAME ||
            strpbrk(valid, ",\"\\") || !g_str_equal(printable, names[i]))
            return gf_fail(error, GF_ERROR_INVALID,
                           _("a name begins with a letter or a digit, has up to 40 bytes, and has no comma, "
                             "quote or backslash, unlike “%s”"),
                           shown);
        gboolean is_taken = taken && g_ascii_strcasecmp(taken, valid) == 0;
        for (guint earlier = 0; earlier < i; earlier++)
            is_taken |= g_ascii_strcasecmp(names[earlier], valid) == 0;
        if (is_taken)
            return gf_fail(error, GF_ERROR_INVALID, _("the name “%s” is given twice"), shown);
    }
    return TRUE;
}

/* GF_HUE_PLAIN unless the name is that of a colour. */
static GfHue hue_named(const char *name)
{
    static const struct {
        const char *name;
        GfHue hue;
    } colours[] = {{"red", GF_HUE_ORANGE},   {"orange", GF_HUE_ORANGE}, {"purple", GF_HUE_PURPLE},
                   {"yellow", GF_HUE_AMBER}, {"amber", GF_HUE_AMBER},   {"green", GF_HUE_GREEN},
                   {"blue", GF_HUE_BLUE},    {"grey", GF_HUE_GREY},     {"gray", GF_HUE_GREY}};
    for (gsize i = 0; i < G_N_ELEMENTS(colours); i++)
        if (g_ascii_strcasecmp(name, colours[i].name) == 0)
            return colours[i].hue;
    return GF_HUE_PLAIN;
}

gboolean gf_algorithm_set_lights(GfAlgorithm *algorithm, const char *const *names, GError **error)
{
    /* Green comes late, as targets have it. */
    static const GfSymbol symbols[GF_LIGHT_LIMIT - 1] = {
        {GF_OUTLINE_DISC, '|', GF_HUE_ORANGE},    {GF_OUTLINE_SQUARE, 0, GF_HUE_BLUE},
        {GF_OUTLINE_DIAMOND, 0, GF_HUE_AMBER},    {GF_OUTLINE_HEXAGON, '+', GF_HUE_PURPLE},
        {GF_OUTLINE_DISC, 'x', GF_HUE_GREY},      {GF_OUTLINE_SQUARE, '+', GF_HUE_GREEN},
        {GF_OUTLINE_HEXAGON, '!', GF_HUE_ORANGE}, {GF_OUTLINE_DIAMOND, '|', GF_HUE_BLUE},
        {GF_OUTLINE_DISC, '+', GF_HUE_AMBER},     {GF_OUTLINE_SQUARE, 'x', GF_HUE_PURPLE},
        {GF_OUTLINE_HEXAGON, 0, GF_HUE_GREY},     {GF_OUTLINE_DIAMOND, '+', GF_HUE_GREEN},
        {GF_OUTLINE_SQUARE, '|', GF_HUE_ORANGE},  {GF_OUTLINE_DISC, '!', GF_HUE_BLUE},
        {GF_OUTLINE_HEXAGON, 'x', GF_HUE_AMBER}};
    guint count = g_strv_length((char **)names);
    if (count >= GF_LIGHT_LIMIT)
        return gf_fail(error, GF_ERROR_LIMIT, _("an algorithm has at most 15 lights beside “off”"));
    if (!check_names(names, "off", error))
        return FALSE;
    for (guint i = 0; i < count; i++) {
        g_autofree char *small = g_ascii_strdown(names[i], -1);
        g_autofree char *capitals = g_utf8_strup(names[i], -1);
        GfSymbol symbol = symbols[i];
        symbol.hue = hue_named(small) == GF_HUE_PLAIN ? symbol.hue : hue_named(small);
        ((OwnAlgorithm *)algorithm)->lights[i + 1] =
            (GfLightKind){keep(algorithm, small), keep(algorithm, capitals), symbol};
    }
    algorithm->light_count = count + 1;
    algorithm->names_all_lights = TRUE;
    return TRUE;
}

gboolean gf_algorithm_set_phases(GfAlgorithm *algorithm, const char *const *names, GError **error)
{
    guint count = g_strv_length((char **)names);
    if (count > GF_MAX_PHASES)
        return gf_fail(error, GF_ERROR_LIMIT, _("an algorithm has at most 8 phases"));
    if (!check_names(names, NULL, error))
        return FALSE;
    for (guint i = 0; i < count; i++)
        ((OwnAlgorithm *)algorithm)->phases[i] = (GfPhase){keep(algorithm, names[i])};
    algorithm->phase_count = count;
    return TRUE;
}

void gf_algorithm_describe(GfAlgorithm *algorithm, const char *title, const char *sentence)
{
    algorithm->title = title && *title ? keep(algorithm, title) : algorithm->name;
    algorithm->summary = keep(algorithm, sentence);
}

void gf_algorithm_describe_phase(GfAlgorithm *algorithm, guint phase, const char *title, const char *sentence)
{
    g_return_if_fail(phase >= 1 && phase <= algorithm->phase_count);
    ((OwnAlgorithm *)algorithm)->phases[phase - 1].title = keep(algorithm, title);
    ((OwnAlgorithm *)algorithm)->phases[phase - 1].caption = keep(algorithm, sentence);
}

void gf_algorithm_set_script(GfAlgorithm *algorithm, const char *path, const char *const *switches_off)
{
    gf_script_name_clear(&algorithm->script);
    algorithm->script = (GfScriptName){gf_path_resolve(path, NULL), g_strdupv((char **)switches_off)};
}
