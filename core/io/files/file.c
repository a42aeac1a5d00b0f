#include "core/io/files/file.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>

#define ZLIB_CONST
#include <zlib.h>

gboolean gf_path_has_extension(const char *path, const char *extensions)
{
    const char *dot = strrchr(path, '.');
    g_autofree char *extension = g_ascii_strdown(dot ? dot + 1 : "", -1);
    g_auto(GStrv) known = g_strsplit(extensions, " ", -1);
    return g_strv_contains((const char *const *)known, extension);
}

static int compare_names(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

GPtrArray *gf_folder_list(const char *folder)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    if (!entries)
        return NULL;
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (const char *name = NULL; (name = g_dir_read_name(entries));)
        g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, compare_names);
    return names;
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
    if (error && *error)
        g_prefix_error(error, g_ascii_isdigit(*(*error)->message) ? "%s:" : "%s: ", shown);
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

static char *real_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    char *real = realpath(folder, NULL);
    return real ? real : g_canonicalize_filename(folder, NULL);
}

char *gf_path_resolve(const char *path, const char *beside)
{
    g_autofree char *start = beside && !g_path_is_absolute(path) ? real_folder_of(beside) : NULL;
    g_autofree char *whole = start ? g_build_filename(start, path, NULL) : g_strdup(path);
    g_autofree char *folder = real_folder_of(whole);
    g_autofree char *name = g_path_get_basename(whole);
    return g_build_filename(folder, name, NULL);
}

char *gf_path_make_relative(const char *path, const char *beside)
{
    g_autofree char *real = real_folder_of(beside ? beside : ".");
    g_autofree char *folder = g_build_filename(real, "/", NULL);
    gsize common = 0;
    for (gsize i = 0; folder[i] && folder[i] == path[i]; i++)
        common = folder[i] == '/' ? i + 1 : common;
    GString *relative = g_string_new(NULL);
    for (const char *at = folder + common; *at; at++)
        g_string_append(relative, *at == '/' ? "../" : "");
    return g_string_free(g_string_append(relative, path + common), FALSE);
}

static gboolean is_packed(const guint8 *data, gsize size)
{
    return size >= 2 && data[0] == 0x1f && data[1] == 0x8b;
}

/* Returns zlib's last status. */
static int inflate_bounded(z_stream *stream, GByteArray *unpacked)
{
    int status = Z_OK;
    while (status == Z_OK && unpacked->len <= GF_MAX_FILE_SIZE) {
        guint8 piece[1 << 15];
        stream->next_out = piece;
        stream->avail_out = sizeof piece;
        status = inflate(stream, Z_NO_FLUSH);
        g_byte_array_append(unpacked, piece, (guint)sizeof piece - stream->avail_out);
        /* Packed files may be joined, and some are padded with zeros. */
        while (status == Z_STREAM_END && stream->avail_in > 0 && *stream->next_in == 0) {
            stream->next_in++;
            stream->avail_in--;
        }
        if (status == Z_STREAM_END && stream->avail_in > 0)
            status = inflateReset(stream);
    }
    stream->next_out = NULL;
    return status;
}

GBytes *gf_gzip_unpack(GBytes *bytes, GError **error)
{
    gsize size = 0;
    const guint8 *data = g_bytes_get_data(bytes, &size);
    if (!is_packed(data, size))
        return g_bytes_ref(bytes);
    z_stream stream = {.next_in = data, .avail_in = (uInt)size};
    g_autoptr(GByteArray) unpacked = g_byte_array_new();
    int status = inflateInit2(&stream, MAX_WBITS + 16);
    status = status == Z_OK ? inflate_bounded(&stream, unpacked) : status;
    inflateEnd(&stream);
    if (unpacked->len > GF_MAX_FILE_SIZE)
        gf_fail(error, GF_ERROR_LIMIT, _("the file unpacks to more than the limit of 16 MiB"));
    else if (status != Z_STREAM_END)
        gf_fail(error, GF_ERROR_INVALID, _("the gzip file is damaged or cut short"));
    else if (is_packed(unpacked->data, unpacked->len))
        gf_fail(error, GF_ERROR_LIMIT, _("the file is packed more than once; unpack it first"));
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&unpacked));
    return NULL;
}

char *gf_gzip_inner_name(const char *name)
{
    return g_strndup(name, strlen(name) - (gf_path_has_extension(name, "gz") ? strlen(".gz") : 0));
}
