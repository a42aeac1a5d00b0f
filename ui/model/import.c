#include "ui/model/import.h"

#include "core/base/error.h"
#include "core/io/files/file.h"
#include "core/io/files/signatures.h"
#include "core/io/files/text-file.h"
#include "core/io/patterns/pattern-file.h"
#include "core/io/scenario/page-scenario.h"
#include "core/io/scenario/scenario-file.h"
#include "core/io/scenario/web-algo.h"
#include "ui/model/image/decode-process.h"

#include <glib/gi18n.h>

char *gf_import_extensions(void)
{
    g_autofree char *pictures = gf_decode_extensions();
    g_autofree char *texts = gf_pattern_extensions();
    return g_strconcat(texts, " ", pictures, NULL);
}

/* Errors name the cause alone. */
static gboolean read_picture(GfImport *import, GBytes *bytes, const char *loader, GfMonitor *monitor,
                             GError **error)
{
    g_autofree GfPixels *pixels = gf_decode_isolated(bytes, loader, monitor, error);
    if (!pixels)
        return FALSE;
    if (pixels->is_animated)
        gf_note(import->notes, _("Only the first frame of the animation is read."));
    import->image = gf_image_new_of_pixels(pixels, g_str_equal(loader, "jpeg"));
    return TRUE;
}

/* Sets `loader` for a picture, and fails for what is neither that nor text. Only TGA and a few other formats
 * need their extension to be known. */
static gboolean choose_loader(GBytes *bytes, const char *name, char **loader, GError **error)
{
    const GfSignature *signature = gf_signature_of(bytes);
    if (signature) {
        *loader = g_strdup(signature->loader);
        return (*loader && (g_str_equal(*loader, "ico") || gf_decode_has_loader(*loader))) ||
               gf_signature_refuse(signature, error);
    }
    g_autofree char *texts = gf_pattern_extensions();
    *loader = gf_path_has_extension(name, texts) ? NULL : gf_decode_find_loader(name);
    return !*loader || !gf_path_has_extension(name, "png jpg jpeg gif bmp") ||
           gf_fail(error, GF_ERROR_INVALID, _("this is not a picture, though it is named like one"));
}

static gboolean looks_like_scenario(const char *text)
{
    /* One of the two keys, in YAML or JSON, before something that begins a pattern. */
    static const char keys[] =
        "^(initial|target) *: *([[{|#.'\"]|$)|\"(initial|target)\" *: *(\\[\\s*\\[|\\{|\"[#.])";
    return g_regex_match_simple(keys, text, G_REGEX_MULTILINE | G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

gboolean gf_import_bytes(GfImport *import, GBytes *bytes, const char *name, GfMonitor *monitor,
                         GError **error)
{
    import->notes = g_string_new(NULL);
    g_autoptr(GError) cause = NULL;
    g_autofree char *loader = NULL;
    g_autofree char *inner_name = gf_gzip_inner_name(name);
    g_autoptr(GBytes) unpacked = gf_gzip_unpack(bytes, &cause);
    if (!unpacked || !choose_loader(unpacked, inner_name, &loader, &cause) ||
        (loader && !read_picture(import, unpacked, loader, monitor, &cause)))
        return gf_fail_in_file(error, cause->domain == GF_ERROR ? (GfError)cause->code : GF_ERROR_FILE, name,
                               cause->message);
    if (loader)
        return TRUE;
    g_autofree char *text = gf_text_decode(unpacked, GF_WORDS_ARE_SKIPPED, error);
    if (text && (looks_like_scenario(text) || gf_web_algo_begins(text))) {
        import->is_scenario = unpacked == bytes;
        return import->is_scenario || gf_fail_in_file(error, GF_ERROR_INVALID, name,
                                                      _("this is a packed scenario; unpack it first"));
    }
    GfReadOptions options = {import->notes, &import->table, import->columns, import->takes_starts};
    import->pattern = text ? gf_pattern_parse(text, inner_name, options, error) : NULL;
    if (!import->pattern)
        gf_prefix_error_with_path(error, name);
    import->bytes = import->table.names ? g_bytes_ref(unpacked) : NULL;
    return import->pattern != NULL;
}

gboolean gf_import_file(GfImport *import, const char *path, GfMonitor *monitor, GError **error)
{
    import->is_scenario = gf_path_has_extension(path, GF_TABLE_EXTENSIONS);
    gboolean is_page = gf_path_has_extension(path, GF_PAGE_EXTENSIONS);
    g_autoptr(GBytes) bytes =
        import->is_scenario ? NULL
                            : gf_file_read(path, is_page ? GF_MAX_OWN_FILE_SIZE : GF_MAX_FILE_SIZE, error);
    if (is_page && bytes)
        import->is_scenario = gf_page_has_scenario(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return import->is_scenario || (bytes && gf_import_bytes(import, bytes, path, monitor, error));
}

void gf_import_clear(GfImport *import)
{
    gf_pattern_replace(&import->pattern, NULL);
    g_clear_pointer(&import->image, gf_image_unref);
    gf_table_preview_clear(&import->table);
    g_clear_pointer(&import->bytes, g_bytes_unref);
    if (import->notes)
        g_string_free(g_steal_pointer(&import->notes), TRUE);
}
