#include "core/io/files/gzip.h"

#include "core/io/files/file.h"

#include <glib/gi18n-lib.h>
#define ZLIB_CONST
#include <zlib.h>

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
