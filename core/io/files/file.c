#include "core/io/files/file.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

gboolean gf_path_has_extension(const char *path, const char *extensions)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *extension = g_ascii_strdown(dot ? dot + 1 : "", -1);
    g_auto(GStrv) known = g_strsplit(extensions, " ", -1);
    return g_strv_contains((const char *const *)known, extension);
}

gboolean gf_fail_in_file(GError **error, GfError code, const char *path, const char *cause)
{
    g_autofree char *shown = g_filename_display_name(path);
    return gf_fail(error, code, "%s: %s", shown, cause);
}

gboolean gf_fail_with_errno(GError **error, const char *path, const char *doing)
{
    g_autofree char *cause = g_strdup_printf("%s: %s", doing, g_strerror(errno));
    return gf_fail_in_file(error, GF_ERROR_FILE, path, cause);
}

void gf_prefix_error_with_path(GError **error, const char *path)
{
    g_autofree char *shown = g_filename_display_name(path);
    g_prefix_error(error, "%s:", shown);
}

/* Reads in pieces and stops just past the limit, as a pipe or a device has no size to ask for. */
static gboolean read_bounded(const char *path, gsize most, GString *content, GError **error)
{
    FILE *file = g_fopen(path, "rb");
    if (!file)
        return gf_fail_with_errno(error, path, _("cannot open"));
    char piece[BUFSIZ];
    gsize got = 0;
    while (content->len <= most && (got = fread(piece, 1, sizeof piece, file)) > 0)
        g_string_append_len(content, piece, (gssize)got);
    gboolean whole = !ferror(file) || gf_fail_with_errno(error, path, _("cannot read"));
    (void)fclose(file);
    return whole;
}

GBytes *gf_file_read(const char *path, gsize most, GError **error)
{
    g_autoptr(GString) content = g_string_new(NULL);
    if (!read_bounded(path, most, content, error))
        return NULL;
    if (content->len <= most)
        return g_string_free_to_bytes(g_steal_pointer(&content));
    g_autofree char *cause =
        g_strdup_printf(_("the file is larger than the limit of %u MiB"), (guint)(most >> 20));
    gf_fail_in_file(error, GF_ERROR_LIMIT, path, cause);
    return NULL;
}
