#include "ui/model/image/chunks.h"

#include <math.h>

enum {
    PNG_SIGNATURE = 8,
    PNG_FRAMING = 12, /* length, type and checksum */
    EXIF_ORIENTATION = 0x112,
    EXIF_ENTRY = 12,
};

typedef struct {
    const guint8 *data;
    gsize size;
    gboolean is_little_endian;
} Bytes;

static Bytes bytes_of(GBytes *bytes)
{
    return (Bytes){g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes)};
}

/* Bytes past the end read as 0. */
static gsize number_at(Bytes bytes, gsize at, guint length)
{
    gsize number = 0;
    for (guint i = 0; i < length; i++) {
        gsize index = at + (bytes.is_little_endian ? length - 1 - i : i);
        number = number << 8 | (index < bytes.size ? bytes.data[index] : 0);
    }
    return number;
}

/* Without data if the chunk is missing or cut. */
static Bytes find_png_chunk(Bytes png, const char *type)
{
    for (gsize at = PNG_SIGNATURE; at + PNG_FRAMING <= png.size;) {
        gsize length = number_at(png, at, 4);
        if (length > png.size - at - PNG_FRAMING)
            break;
        if (memcmp(png.data + at + 4, type, 4) == 0)
            return (Bytes){png.data + at + 8, length};
        at += PNG_FRAMING + length;
    }
    return (Bytes){0};
}

static gboolean png_is_whole(Bytes png)
{
    return find_png_chunk(png, "IEND").data != NULL;
}

/* Segments are skipped whole, as a thumbnail within one has an end mark of its own. */
static gboolean jpeg_is_whole(Bytes jpeg)
{
    gboolean has_scan = FALSE;
    for (gsize at = 2; at + 1 < jpeg.size;) {
        guint8 marker = jpeg.data[at + 1];
        if (jpeg.data[at] != 0xff || marker == 0xff || marker <= 1 || (marker >= 0xd0 && marker <= 0xd8)) {
            at++;
            continue;
        }
        if (marker == 0xd9)
            return has_scan;
        has_scan |= marker == 0xda;
        at += 2 + number_at(jpeg, at + 2, 2);
    }
    return FALSE;
}

static gsize gif_palette_size(gsize flags)
{
    return flags & 0x80 ? (gsize)6 << (flags & 7) : 0;
}

static gboolean gif_is_whole(Bytes gif)
{
    gsize at = 13 + gif_palette_size(number_at(gif, 10, 1));
    while (at < gif.size && gif.data[at] != ';') {
        at += gif.data[at] == ',' ? 11 + gif_palette_size(number_at(gif, at + 9, 1)) : 2;
        while (at < gif.size && gif.data[at] > 0)
            at += gif.data[at] + 1U;
        at++;
    }
    return at < gif.size;
}

static gboolean bmp_is_whole(Bytes bmp)
{
    bmp.is_little_endian = TRUE;
    guint field = number_at(bmp, 14, 4) == 12 ? 2 : 4;
    gsize start = number_at(bmp, 10, 4);
    gsize width = number_at(bmp, 18, field);
    gint64 height = (gint32)number_at(bmp, 18 + field, field);
    gsize bits = number_at(bmp, 20 + 2 * field, 2);
    gsize compression = field == 4 ? number_at(bmp, 30, 4) : 0;
    gsize stride = (width * bits + 31) / 32 * 4;
    gboolean has_runs = compression == 1 || compression == 2;
    double length = has_runs ? (double)number_at(bmp, 34, 4) : (double)stride * (double)ABS(height);
    return (double)start + length <= (double)bmp.size;
}

/* Skips spaces and comments, and then a number of up to so many digits. */
static gboolean read_pnm_number(Bytes pnm, gsize *at, guint most_digits, double *number)
{
    for (gboolean is_comment = FALSE; *at < pnm.size && (is_comment || !g_ascii_isdigit(pnm.data[*at]));
         (*at)++)
        is_comment = pnm.data[*at] == '#' || (is_comment && pnm.data[*at] != '\n');
    guint digits = 0;
    for (*number = 0; *at < pnm.size && g_ascii_isdigit(pnm.data[*at]) && digits < most_digits; digits++)
        *number = 10 * *number + (pnm.data[(*at)++] - '0');
    return digits > 0;
}

static gboolean pnm_is_whole(Bytes pnm)
{
    gsize kind = number_at(pnm, 1, 1) - '1';
    gboolean is_bits = kind % 3 == 0;
    gsize at = 2;
    double header[3] = {0}; /* width, height and the largest value */
    for (int i = 0; i < (is_bits ? 2 : 3); i++)
        read_pnm_number(pnm, &at, 12, &header[i]);
    double samples = header[0] * header[1] * (kind % 3 == 2 ? 3 : 1);
    if (kind >= 3)
        return (double)at + 1 +
                   (is_bits ? ceil(header[0] / 8) * header[1] : samples * (1 + (header[2] > 255))) <=
               (double)pnm.size;
    gsize found = 0;
    for (double sample = 0; read_pnm_number(pnm, &at, is_bits ? 1 : 12, &sample);)
        found++;
    return (double)found >= samples;
}

static gboolean ico_is_whole(Bytes ico)
{
    ico.is_little_endian = TRUE;
    for (gsize i = 0; i < number_at(ico, 4, 2); i++)
        if (22 + 16 * i > ico.size ||
            number_at(ico, 14 + 16 * i, 4) + number_at(ico, 18 + 16 * i, 4) > ico.size)
            return FALSE;
    return TRUE;
}

static gboolean tga_is_whole(Bytes tga)
{
    tga.is_little_endian = TRUE;
    gsize at = 18 + number_at(tga, 0, 1) + number_at(tga, 5, 2) * ((number_at(tga, 7, 1) + 7) / 8);
    gsize pixel = (number_at(tga, 16, 1) + 7) / 8;
    gsize pixels = number_at(tga, 12, 2) * number_at(tga, 14, 2);
    gboolean has_runs = (number_at(tga, 2, 1) & 8) != 0;
    while (has_runs && pixels > 0 && at < tga.size) {
        gsize run = (tga.data[at] & 0x7fU) + 1;
        at += 1 + pixel * (tga.data[at] & 0x80 ? 1 : run);
        pixels -= MIN(run, pixels);
    }
    return at + pixels * pixel <= tga.size;
}

/* XPM and XBM are C source. */
static gboolean source_is_whole(Bytes source)
{
    gsize end = source.size;
    while (end > 0 && (g_ascii_isspace(source.data[end - 1]) || source.data[end - 1] == ';'))
        end--;
    return end > 0 && source.data[end - 1] == '}';
}

gboolean gf_chunks_are_whole(GBytes *bytes, const char *loader)
{
    static const struct {
        const char *loader;
        gboolean (*is_whole)(Bytes bytes);
    } checks[] = {
        {"png", png_is_whole}, {"jpeg", jpeg_is_whole},  {"gif", gif_is_whole},
        {"bmp", bmp_is_whole}, {"pnm", pnm_is_whole},    {"ico", ico_is_whole},
        {"tga", tga_is_whole}, {"xpm", source_is_whole}, {"xbm", source_is_whole},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(checks); i++)
        if (g_str_equal(loader, checks[i].loader))
            return checks[i].is_whole(bytes_of(bytes));
    return TRUE;
}

static double png_pixels(Bytes png)
{
    return (double)number_at(png, 16, 4) * (double)number_at(png, 20, 4);
}

static double jpeg_pixels(Bytes jpeg)
{
    for (gsize at = 2; number_at(jpeg, at, 1) == 0xff; at += 2 + number_at(jpeg, at + 2, 2)) {
        gsize marker = number_at(jpeg, at + 1, 1);
        /* Three of these sixteen begin tables, and the others a frame. */
        if (marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc)
            return (double)number_at(jpeg, at + 5, 2) * (double)number_at(jpeg, at + 7, 2);
    }
    return 0;
}

double gf_chunks_count_pixels(GBytes *bytes, const char *loader)
{
    Bytes file = bytes_of(bytes);
    if (g_str_equal(loader, "png"))
        return png_pixels(file);
    if (g_str_equal(loader, "jpeg"))
        return jpeg_pixels(file);
    double sides[2] = {0, 0};
    gsize at = 2;
    gboolean is_gif = g_str_equal(loader, "gif");
    file.is_little_endian = TRUE;
    for (gsize i = 0; i < 2; i++) {
        if (g_str_equal(loader, "pnm"))
            read_pnm_number(file, &at, 12, &sides[i]);
        else if (is_gif || g_str_equal(loader, "tga"))
            sides[i] = (double)number_at(file, (is_gif ? 6 : 12) + 2 * i, 2);
        else if (g_str_equal(loader, "bmp") && number_at(file, 14, 4) != 12)
            sides[i] = fabs((double)(gint32)number_at(file, 18 + 4 * i, 4));
    }
    return sides[0] * sides[1];
}

GBytes *gf_chunks_png_in_icon(GBytes *bytes)
{
    Bytes ico = bytes_of(bytes);
    Bytes best = {0};
    ico.is_little_endian = TRUE;
    for (gsize i = 0; i < number_at(ico, 4, 2); i++) {
        gsize size = number_at(ico, 14 + 16 * i, 4);
        gsize start = number_at(ico, 18 + 16 * i, 4);
        if (size < PNG_SIGNATURE || start == 0 || start + size > ico.size ||
            memcmp(ico.data + start, "\x89PNG", 4) != 0)
            continue;
        Bytes png = {ico.data + start, size};
        best = png_pixels(png) > png_pixels(best) ? png : best;
    }
    return best.data ? g_bytes_new_from_bytes(bytes, (gsize)(best.data - ico.data), best.size) : NULL;
}

static guint orientation_in(Bytes exif)
{
    /* Some programs keep the prefix that the data has in a JPEG. */
    if (exif.size > 6 && memcmp(exif.data, "Exif", 4) == 0)
        exif = (Bytes){exif.data + 6, exif.size - 6};
    exif.is_little_endian = number_at(exif, 0, 1) == 'I';
    gsize directory = number_at(exif, 4, 4);
    for (gsize i = 0; i < number_at(exif, directory, 2); i++) {
        gsize entry = directory + 2 + i * EXIF_ENTRY;
        gsize value = number_at(exif, entry + 8, number_at(exif, entry + 2, 2) == 4 ? 4 : 2);
        if (number_at(exif, entry, 2) == EXIF_ORIENTATION)
            return value <= 8 ? (guint)value : 0;
    }
    return 0;
}

GBytes *gf_chunks_take_png_orientation(GBytes *bytes, guint *orientation)
{
    Bytes png = bytes_of(bytes);
    Bytes exif = find_png_chunk(png, "eXIf");
    *orientation = orientation_in(exif);
    if (!exif.data)
        return g_bytes_ref(bytes);
    GByteArray *rest = g_byte_array_append(g_byte_array_new(), png.data, (guint)png.size);
    g_byte_array_remove_range(rest, (guint)(exif.data - png.data) - 8, (guint)exif.size + PNG_FRAMING);
    return g_byte_array_free_to_bytes(rest);
}
