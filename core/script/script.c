#include "core/script/script.h"

#include "core/script/advice.h"
#include "core/script/description.h"
#include "core/script/machine.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

enum {
    LARGEST_SOURCE = 1 << 20,
};

typedef struct Loaded Loaded;
struct Loaded {
    GfScript *script;
    GfAlgorithm *algorithm;
    Loaded *next;
};

static Loaded *all_loaded;
static GMutex lock;

static void script_free(GfScript *script)
{
    g_free(script->path);
    g_free(script->source);
    g_free(script);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfScript, script_free)

static gboolean refuse(GError **error, GfError code, const GfScript *script, const char *cause)
{
    g_set_error(error, GF_ERROR, (int)code, "%s: %s", script->path, cause);
    return FALSE;
}

static gboolean read_source(const char *path, GfScript *script, GError **error)
{
    GStatBuf status;
    g_autoptr(GError) cause = NULL;
    if (g_stat(path, &status) != 0)
        return refuse(error, GF_ERROR_FILE, script, g_strerror(errno));
    if (!S_ISREG(status.st_mode) || status.st_size > LARGEST_SOURCE)
        return refuse(error, GF_ERROR_LIMIT, script, _("a script must be a file of at most 1 MiB"));
    if (!g_file_get_contents(path, &script->source, &script->size, &cause))
        return refuse(error, GF_ERROR_FILE, script, cause->message);
    if (g_str_has_prefix(script->source, "\xff\xfe") || g_str_has_prefix(script->source, "\xfe\xff"))
        return refuse(error, GF_ERROR_INVALID, script,
                      _("a script must be saved as UTF-8, and this one is UTF-16"));
    /* Lua's own program passes over a byte-order mark and a first line with #. */
    gsize skipped = g_str_has_prefix(script->source, "\xef\xbb\xbf") ? 3 : 0;
    memset(script->source, ' ', script->source[skipped] == '#' ? strcspn(script->source, "\n") : skipped);
    return TRUE;
}

static gboolean describe(GfScript *script, GError **error)
{
    g_autoptr(GfMachine) machine = gf_machine_new(0);
    if (!machine)
        return refuse(error, GF_ERROR_LIMIT, script, g_strerror(ENOMEM));
    int line = 0;
    g_autofree char *cause = gf_machine_run(machine, gf_script_read_description, script, &line);
    g_autofree char *failure =
        cause ? gf_advice_for_failure(script, gf_machine_remarks(machine), line, cause) : NULL;
    if (failure)
        g_set_error_literal(error, GF_ERROR, GF_ERROR_INVALID, failure);
    return failure == NULL;
}

static gboolean switch_off(GfScript *script, const char *name, GError **error)
{
    for (guint i = 0; i < script->switch_count; i++) {
        if (g_str_equal(name, script->switches[i])) {
            script->is_off[i] = TRUE;
            return TRUE;
        }
    }
    g_autofree char *escaped = g_strescape(name, NULL);
    g_set_error(error, GF_ERROR, GF_ERROR_INVALID,
                _("%s:%d: the scenario turns off “%s”, which is not among the script’s switches"),
                script->path, gf_script_line_of_key(script, "switches"), escaped);
    return FALSE;
}

/* In the form that gf_algorithm_new takes, and never that of a built-in one. */
static char *plain_name(const GfScript *script)
{
    g_autofree char *file = g_path_get_basename(script->path);
    file[strcspn(file, ".")] = '\0';
    g_autofree char *name =
        g_strcanon(g_ascii_strdown(*script->name ? script->name : file, -1), G_CSET_a_2_z G_CSET_DIGITS, '-');
    gboolean is_taken = gf_algorithm_find(name, NULL) || g_str_equal(name, "null");
    return g_strconcat(g_ascii_islower(*name) && !is_taken ? "" : "script-", name, NULL);
}

static gboolean set_names(GfAlgorithm *algorithm, const GfScript *script, gboolean are_lights, GError **error)
{
    const char *names[GF_MAX_LIGHTS + GF_MAX_PHASES] = {NULL};
    for (guint i = 0; i < (are_lights ? script->light_count - 1 : script->phase_count); i++)
        names[i] = are_lights ? script->lights[i + 1] : script->phases[i];
    if ((are_lights ? gf_algorithm_set_lights : gf_algorithm_set_phases)(algorithm, names, error))
        return TRUE;
    g_prefix_error(error, "%s:%d: ", script->path,
                   gf_script_line_of_key(script, are_lights ? "lights" : "phases"));
    return FALSE;
}

static GfAlgorithm *make_algorithm(GfScript *script, const char *path, GError **error)
{
    g_autofree char *name = plain_name(script);
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new(name, gf_script_decide, error);
    if (!algorithm || !set_names(algorithm, script, TRUE, error) ||
        !set_names(algorithm, script, FALSE, error))
        return NULL;
    gf_algorithm_describe(algorithm, *script->title ? script->title : script->name, script->description);
    for (guint i = 0; i < script->phase_count; i++)
        gf_algorithm_describe_phase(algorithm, i + 1, script->phase_titles[i], script->phase_captions[i]);
    gf_algorithm_set_axes(algorithm, script->axes);
    gf_algorithm_set_starts(algorithm, script->starts);
    gf_algorithm_set_visibility(algorithm, script->visibility);
    gf_algorithm_set_has_coins(algorithm, gf_script_has_coins(script));
    gf_algorithm_set_user_data(algorithm, script, NULL);

    const char *off[GF_MAX_SWITCHES + 1] = {NULL};
    for (guint i = 0, count = 0; i < script->switch_count; i++)
        if (script->is_off[i])
            off[count++] = script->switches[i];
    gf_algorithm_set_script(algorithm, path, off);
    return g_steal_pointer(&algorithm);
}

static gboolean is_same(const GfScript *a, const GfScript *b)
{
    return g_str_equal(a->path, b->path) && a->size == b->size &&
           memcmp(a->source, b->source, a->size) == 0 && memcmp(a->is_off, b->is_off, sizeof a->is_off) == 0;
}

const GfAlgorithm *gf_script_load(const char *path, const char *const *switches_off, GError **error)
{
    g_autoptr(GfScript) script = g_new0(GfScript, 1);
    script->path = g_filename_display_name(path);
    if (!read_source(path, script, error) || !describe(script, error))
        return NULL;
    for (; switches_off && *switches_off; switches_off++)
        if (!switch_off(script, *switches_off, error))
            return NULL;

    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    for (const Loaded *loaded = all_loaded; loaded; loaded = loaded->next)
        if (is_same(loaded->script, script))
            return loaded->algorithm;
    GfAlgorithm *algorithm = make_algorithm(script, path, error);
    if (algorithm)
        all_loaded = g_memdup2(&(Loaded){g_steal_pointer(&script), algorithm, all_loaded}, sizeof(Loaded));
    return algorithm;
}

const char *gf_script_switch(const GfAlgorithm *algorithm, guint index)
{
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    for (const Loaded *loaded = all_loaded; loaded; loaded = loaded->next)
        if (loaded->algorithm == algorithm && index < loaded->script->switch_count)
            return loaded->script->switches[index];
    return NULL;
}
