#include "ui/export/film-check.h"

#include <sys/stat.h>
#include <unistd.h>

#define MP4_INDEX 0x6d6f6f76 /* "moov" */
#define WEBM_SEGMENT 0x18538067

static guint64 size_of(int descriptor)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 ? (guint64)status.st_size : 0;
}

/* Big-endian, of up to eight bytes. Past the end it is 0. */
static guint64 read_number(int descriptor, guint64 at, guint length)
{
    guint8 bytes[8];
    guint64 number = 0;
    if (pread(descriptor, bytes, length, (off_t)at) != (gssize)length)
        return 0;
    for (guint i = 0; i < length; i++)
        number = number << 8 | bytes[i];
    return number;
}

/* A row of boxes, each with its length and its name. A length of 1 says that a longer one follows. */
gboolean gf_mp4_is_whole(int descriptor)
{
    guint64 size = size_of(descriptor);
    gboolean has_index = FALSE;
    for (guint64 at = 0, length = 0; at < size; at += length) {
        length = read_number(descriptor, at, 4);
        length = length == 1 ? read_number(descriptor, at + 8, 8) : length;
        if (length < 8 || length > size - at)
            return FALSE;
        has_index |= read_number(descriptor, at + 4, 4) == MP4_INDEX;
    }
    return has_index;
}

/* A header and a segment, each with a name of four bytes and a length. The first bit that is set in a length
 * tells how many bytes it has. */
gboolean gf_webm_is_whole(int descriptor)
{
    guint64 at = 0;
    guint64 name = 0;
    for (int element = 0; element < 2; element++) {
        name = read_number(descriptor, at, 4);
        guint bytes = 9 - g_bit_storage(read_number(descriptor, at + 4, 1));
        at += 4 + bytes + (read_number(descriptor, at + 4, bytes) & ~(G_GUINT64_CONSTANT(1) << 7 * bytes));
    }
    return name == WEBM_SEGMENT && at == size_of(descriptor);
}
