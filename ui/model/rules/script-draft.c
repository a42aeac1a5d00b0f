#include "ui/model/rules/script-draft.h"

#include "core/io/files/file.h"
#include "core/script/script.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

GfScriptDraft *gf_script_draft_copy(const GfScriptDraft *draft)
{
    return g_memdup2(&(GfScriptDraft){g_strdup(draft->path), g_strdup(draft->text), g_strdup(draft->base)},
                     sizeof *draft);
}

void gf_script_draft_free(GfScriptDraft *draft)
{
    g_free(draft->path);
    g_free(draft->text);
    g_free(draft->base);
    g_free(draft);
}

char *gf_script_text_read(const char *path, GError **error)
{
    GStatBuf status;
    /* A pipe would keep the window waiting. */
    if (g_stat(path, &status) == 0 && (!S_ISREG(status.st_mode) || status.st_size > GF_LARGEST_SCRIPT)) {
        gf_fail_in_file(error, GF_ERROR_LIMIT, path, _("a script must be a file of at most 1 MiB"));
        return NULL;
    }
    g_autoptr(GBytes) bytes = gf_file_read(path, GF_MAX_FILE_SIZE, error);
    gsize size = 0;
    const char *text = bytes ? g_bytes_get_data(bytes, &size) : NULL;
    if (!bytes || size == 0)
        return bytes ? g_strdup("") : NULL;
    if (g_utf8_validate_len(text, size, NULL))
        return g_strndup(text, size);
    gf_fail_in_file(error, GF_ERROR_INVALID, path,
                    _("only a script that is saved as UTF-8 can be edited here"));
    return NULL;
}

char *gf_script_text_checksum(const char *text)
{
    return g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);
}

gboolean gf_script_draft_is_stale(const GfScriptDraft *draft)
{
    g_autofree char *text = gf_script_text_read(draft->path, NULL);
    if (!text)
        return g_file_test(draft->path, G_FILE_TEST_EXISTS);
    g_autofree char *checksum = gf_script_text_checksum(text);
    return !g_str_equal(checksum, draft->base) && !g_str_equal(text, draft->text);
}

char *gf_script_draft_format(const GfScriptDraft *draft)
{
    g_autofree char *path = g_uri_escape_string(draft->path, "/", FALSE);
    g_autofree char *text = g_uri_escape_string(draft->text, NULL, FALSE);
    return g_strjoin(",", path, draft->base, text, NULL);
}

GfScriptDraft *gf_script_draft_parse(const char *line)
{
    g_auto(GStrv) parts = g_strsplit(line, ",", -1);
    if (g_strv_length(parts) != 3)
        return NULL;
    g_autofree char *path = g_uri_unescape_string(parts[0], NULL);
    g_autofree char *text = g_uri_unescape_string(parts[2], NULL);
    return path && text && g_utf8_validate(text, -1, NULL)
               ? gf_script_draft_copy(&(GfScriptDraft){path, text, parts[1]})
               : NULL;
}
