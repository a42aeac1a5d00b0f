#include "core/io/scenario/page-scenario.h"

#include "core/io/files/atomic-file.h"
#include "core/io/files/text-file.h"
#include "core/io/scenario/scenario-file.h"

#include <glib/gi18n-lib.h>

/* No title or description can pass for these, as its quotes and angle brackets are escaped. */
#define SCENARIO_LINK "<a href=\"data:application/x-gridform-scenario;base64,"
#define SCRIPT_LINK "<a href=\"data:application/x-gridform-script;base64,"

enum {
    LONGEST_NAME = 60,
    DIGITS_OF_A_FOLDER = 12,
};

static void append_link(GString *html, const char *beginning, const char *name, gconstpointer bytes,
                        gsize size)
{
    g_autofree char *encoded = g_base64_encode(bytes, size);
    g_autofree char *ending = g_markup_printf_escaped("\" download=\"%s\">%s</a>\n", name, name);
    g_string_append(g_string_append(g_string_append(html, beginning), encoded), ending);
}

char *gf_scenario_format_links(const GfScenario *scenario, const char *title, GBytes *script, GError **error)
{
    /* The two downloads land in one folder, and the author's own folders are nobody's business. */
    g_autoptr(GfScenario) copy = gf_scenario_copy(scenario);
    GfScriptName named = scenario->algorithm->script;
    g_autofree char *script_name = named.path ? g_filename_display_basename(named.path) : NULL;
    if (script_name) {
        gf_scenario_name_script(copy, (GfScriptName){script_name, named.switches_off});
        copy->names_policy = TRUE;
    }
    g_autofree char *yaml = gf_scenario_format_for_file(copy, NULL, error);
    if (!yaml)
        return NULL;
    g_autofree char *stem = g_utf8_substring(title, 0, MIN(g_utf8_strlen(title, -1), LONGEST_NAME));
    g_autofree char *name = g_strconcat(g_strdelimit(stem, "/\\:*?\"<>|", '-'), ".yaml", NULL);
    GString *html = g_string_new(NULL);
    append_link(html, SCENARIO_LINK, name, yaml, strlen(yaml));
    if (script_name && script)
        append_link(html, SCRIPT_LINK, script_name, g_bytes_get_data(script, NULL), g_bytes_get_size(script));
    return g_string_free(html, FALSE);
}

gboolean gf_page_has_scenario(const char *html, gsize size)
{
    gsize first = 0;
    while (first < size &&
           (g_ascii_isspace(html[first]) || (guchar)html[first] >= 0x80)) /* or a byte-order mark */
        first++;
    return first < size && html[first] == '<' && g_strstr_len(html, (gssize)size, SCENARIO_LINK);
}

/* GLib's decoder would pass over anything that does not belong. */
static GBytes *decode(const char *encoded, GError **error)
{
    gsize length = strspn(encoded, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "+/=");
    if (encoded[length] != '"' || length % 4 != 0) {
        gf_fail(error, GF_ERROR_INVALID, _("the scenario in this web page is damaged or cut short"));
        return NULL;
    }
    if (length / 4 * 3 > GF_MAX_FILE_SIZE + 2) {
        gf_fail(error, GF_ERROR_LIMIT, _("the scenario in this web page is larger than the limit of 16 MiB"));
        return NULL;
    }
    g_autofree char *copy = g_strndup(encoded, length);
    gsize size = 0;
    guchar *bytes = g_base64_decode(copy, &size);
    return g_bytes_new_take(bytes, size);
}

gboolean gf_page_scenario_read(GfPageScenario *found, const char *html, GString *notes, GError **error)
{
    const char *first = strstr(html, SCENARIO_LINK);
    g_return_val_if_fail(first, FALSE);
    const char *second = strstr(first + 1, SCENARIO_LINK);
    const char *script = g_strstr_len(first, second ? second - first : -1, SCRIPT_LINK);
    g_autoptr(GBytes) bytes = decode(first + strlen(SCENARIO_LINK), error);
    found->yaml = bytes ? gf_text_decode(bytes, GF_WORDS_ARE_KEPT, error) : NULL;
    found->script = found->yaml && script ? decode(script + strlen(SCRIPT_LINK), error) : NULL;
    if (second)
        gf_note(notes, _("This web page has several scenarios, and the first is opened. In a browser, the "
                         "page offers each as a download."));
    return found->yaml && (found->script || !script);
}

static gboolean holds(const char *path, GBytes *script)
{
    g_autoptr(GBytes) content =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? gf_file_read(path, GF_MAX_FILE_SIZE, NULL) : NULL;
    return content && g_bytes_equal(content, script);
}

/* A copy that the user has changed since is neither used nor overwritten. */
static char *unpack_script(GBytes *script, const char *name, GError **error)
{
    g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, script);
    for (guint copy = 1;; copy++) {
        g_autofree char *folder = g_strdup_printf("%s/gridform/scripts-from-pages/%.*s-%u",
                                                  g_get_user_data_dir(), DIGITS_OF_A_FOLDER, digest, copy);
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (holds(path, script))
            return g_steal_pointer(&path);
        if (g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        gboolean is_written =
            (g_mkdir_with_parents(folder, 0700) == 0 ||
             gf_fail_with_errno(error, folder, _("cannot unpack the page’s script"))) &&
            gf_file_replace(path, g_bytes_get_data(script, NULL), g_bytes_get_size(script), error);
        return is_written ? g_steal_pointer(&path) : NULL;
    }
}

gboolean gf_page_scenario_place_script(const GfPageScenario *found, GfScenario *scenario, const char *page,
                                       GString *notes, GError **error)
{
    if (!found->script || !gf_scenario_lacks_script(scenario))
        return TRUE;
    GfScriptName named = scenario->algorithm->script;
    g_autofree char *name = g_path_get_basename(named.path);
    g_autofree char *beside = gf_path_resolve(name, page);
    gboolean is_beside = holds(beside, found->script);
    g_autofree char *path = named.path =
        is_beside ? g_strdup(beside) : unpack_script(found->script, name, error);
    if (!path)
        return FALSE;
    g_autofree char *shown = g_filename_display_name(path);
    if (!is_beside)
        gf_note(notes, _("The page’s script is now at %s."), shown);
    gf_scenario_name_script(scenario, named);
    return TRUE;
}

void gf_page_scenario_clear(GfPageScenario *found)
{
    g_clear_pointer(&found->yaml, g_free);
    g_clear_pointer(&found->script, g_bytes_unref);
}
