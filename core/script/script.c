#include "core/script/script.h"

#include "core/script/description.h"
#include "core/script/machine.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

/* The algorithms of all scripts that are in use. This holds no references. */
static GSList *all_loaded;
static guint64 last_serial;
static GMutex lock;

static void script_free(GfScript *script)
{
    g_free(script->path);
    g_free(script->source);
    g_free(script);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfScript, script_free)

static gboolean refuse(GfFault **fault, const GfScript *script, int line, const char *cause)
{
    *fault = gf_script_fault(script, line, cause);
    return FALSE;
}

static gboolean read_source(const char *path, GfScript *script, GfFault **fault)
{
    GStatBuf status;
    g_autoptr(GError) cause = NULL;
    if (g_stat(path, &status) != 0)
        return refuse(fault, script, 0, g_strerror(errno));
    if (!S_ISREG(status.st_mode) || status.st_size > GF_LARGEST_SCRIPT)
        return refuse(fault, script, 0, _("a script must be a file of at most 1 MiB"));
    if (!g_file_get_contents(path, &script->source, &script->size, &cause))
        return refuse(fault, script, 0, cause->message);
    if (g_str_has_prefix(script->source, "\xff\xfe") || g_str_has_prefix(script->source, "\xfe\xff"))
        return refuse(fault, script, 0, _("a script must be saved as UTF-8, and this one is UTF-16"));
    /* Lua's own program passes over a byte-order mark and a first line with #. */
    gsize skipped = g_str_has_prefix(script->source, "\xef\xbb\xbf") ? 3 : 0;
    memset(script->source, ' ', script->source[skipped] == '#' ? strcspn(script->source, "\n") : skipped);
    return TRUE;
}

static gboolean describe(GfScript *script, GfFault **fault)
{
    g_autoptr(GfMachine) machine = gf_machine_new(0);
    if (!machine)
        return refuse(fault, script, 0, g_strerror(ENOMEM));
    int line = 0;
    g_autofree char *cause = gf_machine_run(machine, gf_script_read_description, script, &line);
    *fault = cause ? gf_advice_for_failure(script, gf_machine_remarks(machine), line, cause) : NULL;
    return cause == NULL;
}

static gboolean switch_off(GfScript *script, const char *name, GfFault **fault)
{
    for (guint i = 0; i < script->switch_count; i++) {
        if (g_str_equal(name, script->switches[i])) {
            script->is_off[i] = TRUE;
            return TRUE;
        }
    }
    g_autofree char *escaped = g_strescape(name, NULL);
    g_autofree char *cause =
        g_strdup_printf(_("“%s” cannot be turned off, as it is not among the script’s switches"), escaped);
    return refuse(fault, script, gf_script_line_of_key(script, "switches"), cause);
}

static char *plain_name(const GfScript *script)
{
    g_autofree char *file = g_path_get_basename(script->path);
    file[strcspn(file, ".")] = '\0';
    return gf_algorithm_name_for(*script->name ? script->name : file, "script-");
}

static gboolean set_names(GfAlgorithm *algorithm, const GfScript *script, gboolean are_lights,
                          GfFault **fault)
{
    const char *names[GF_LIGHT_LIMIT + GF_MAX_PHASES] = {NULL};
    for (guint i = 0; i < (are_lights ? script->light_count - 1 : script->phase_count); i++)
        names[i] = are_lights ? script->lights[i + 1] : script->phases[i];
    g_autoptr(GError) error = NULL;
    return (are_lights ? gf_algorithm_set_lights : gf_algorithm_set_phases)(algorithm, names, &error) ||
           refuse(fault, script, gf_script_line_of_key(script, are_lights ? "lights" : "phases"),
                  error->message);
}

static GfAlgorithm *make_algorithm(const GfScript *script, const char *path, GfFault **fault)
{
    g_autofree char *name = plain_name(script);
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new(name, gf_script_decide, NULL);
    if (!set_names(algorithm, script, TRUE, fault) || !set_names(algorithm, script, FALSE, fault))
        return NULL;
    gf_algorithm_describe(algorithm, *script->title ? script->title : script->name, script->description);
    for (guint i = 0; i < script->phase_count; i++)
        gf_algorithm_describe_phase(algorithm, i + 1, script->phase_titles[i], script->phase_captions[i]);
    algorithm->model = script->model;
    algorithm->is_slow = TRUE;
    gf_algorithm_set_has_coins(algorithm, gf_script_has_coins(script));
    gf_algorithm_set_starts(algorithm, script->starts);
    gf_algorithm_set_scheduler(algorithm, script->scheduler);
    gf_algorithm_set_always(algorithm, script->has_always ? gf_script_judge_always : NULL);
    if (script->goal == GF_GOAL_FUNCTION)
        gf_algorithm_set_goal_function(algorithm, gf_script_judge_goal);
    else
        gf_algorithm_set_goal(algorithm, script->goal);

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

/* Its algorithm calls this as the last reference goes. */
static void unload(gpointer script)
{
    g_mutex_lock(&lock);
    GSList *link = all_loaded;
    while (((const GfAlgorithm *)link->data)->user_data != script)
        link = link->next;
    all_loaded = g_slist_delete_link(all_loaded, link);
    g_mutex_unlock(&lock);
    script_free(script);
}

const GfAlgorithm *gf_script_read(GfScriptName name, GfFault **fault)
{
    g_autoptr(GfScript) script = g_new0(GfScript, 1);
    script->path = g_filename_display_name(name.path);
    if (!read_source(name.path, script, fault) || !describe(script, fault))
        return NULL;
    for (char **off = name.switches_off; off && *off; off++)
        if (!switch_off(script, *off, fault))
            return NULL;

    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    for (const GSList *link = all_loaded; link; link = link->next)
        if (is_same(((const GfAlgorithm *)link->data)->user_data, script) && gf_algorithm_try_ref(link->data))
            return link->data;
    GfAlgorithm *algorithm = make_algorithm(script, name.path, fault);
    if (!algorithm)
        return NULL;
    script->serial = ++last_serial;
    gf_algorithm_set_user_data(algorithm, g_steal_pointer(&script), unload);
    all_loaded = g_slist_prepend(all_loaded, algorithm);
    return algorithm;
}

const GfAlgorithm *gf_script_load(GfScriptName name, GError **error)
{
    g_autoptr(GfFault) fault = NULL;
    const GfAlgorithm *algorithm = gf_script_read(name, &fault);
    g_autofree char *message = fault ? gf_fault_describe(fault, TRUE) : NULL;
    if (message)
        g_set_error_literal(error, GF_ERROR, GF_ERROR_INVALID, message);
    return algorithm;
}

static const GfScript *script_of(const GfAlgorithm *algorithm)
{
    return algorithm->decide == gf_script_decide ? algorithm->user_data : NULL;
}

GBytes *gf_script_source(const GfAlgorithm *algorithm)
{
    const GfScript *script = script_of(algorithm);
    return script ? g_bytes_new(script->source, script->size) : NULL;
}

const char *gf_script_switch(const GfAlgorithm *algorithm, guint index)
{
    const GfScript *script = script_of(algorithm);
    return script && index < script->switch_count ? script->switches[index] : NULL;
}
