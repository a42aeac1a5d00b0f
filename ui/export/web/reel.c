#include "ui/export/web/reel.h"

struct GfReel {
    GArray *latest; /* the gint64 that each entry last had */
    GString *places, *changes, *names;
    GString *places_in_row; /* they wait for the row's length */
    guint rows, length, after_change;
};

GfReel *gf_reel_new(void)
{
    return g_memdup2(&(GfReel){g_array_new(FALSE, TRUE, sizeof(gint64)), g_string_new(NULL),
                               g_string_new(NULL), g_string_new(NULL), g_string_new(NULL)},
                     sizeof(GfReel));
}

void gf_reel_free(GfReel *reel)
{
    g_array_unref(reel->latest);
    GString *strings[] = {reel->places, reel->changes, reel->names, reel->places_in_row};
    for (gsize i = 0; i < G_N_ELEMENTS(strings); i++)
        g_string_free(strings[i], TRUE);
    g_free(reel);
}

static void append_number(GString *bytes, guint64 number)
{
    for (; number >= 0x80; number >>= 7)
        g_string_append_c(bytes, (char)(number | 0x80));
    g_string_append_c(bytes, (char)number);
}

void gf_reel_put(GfReel *reel, gint64 value)
{
    if (reel->length == reel->latest->len)
        g_array_set_size(reel->latest, reel->length + 1);
    gint64 *latest = &g_array_index(reel->latest, gint64, reel->length++);
    gint64 change = value - *latest;
    if (change == 0)
        return;
    append_number(reel->places_in_row, reel->length - reel->after_change);
    append_number(reel->changes, (guint64)(change > 0 ? 2 * change : -2 * change - 1));
    reel->after_change = reel->length;
    *latest = value;
}

void gf_reel_put_named(GfReel *reel, const char *name, gint64 value)
{
    if (reel->rows == 0)
        g_string_append_printf(reel->names, "%s\"%s\"", reel->names->len > 0 ? "," : "", name);
    gf_reel_put(reel, value);
}

void gf_reel_end_row(GfReel *reel)
{
    append_number(reel->places, reel->length);
    g_string_append_len(reel->places, reel->places_in_row->str, (gssize)reel->places_in_row->len);
    append_number(reel->places, 0);
    g_string_truncate(reel->places_in_row, 0);
    reel->length = reel->after_change = 0;
    reel->rows++;
}

gsize gf_reel_size(const GfReel *reel)
{
    return reel->places->len + reel->changes->len;
}

void gf_reel_write(const GfReel *reel, GString *json, GByteArray *bytes)
{
    g_string_append_printf(json, "{\"rows\":%u,\"width\":%u,\"names\":[%s],\"places\":%u,\"changes\":%zu}",
                           reel->rows, reel->latest->len, reel->names->str, bytes->len,
                           bytes->len + reel->places->len);
    g_byte_array_append(bytes, (const guint8 *)reel->places->str, (guint)reel->places->len);
    g_byte_array_append(bytes, (const guint8 *)reel->changes->str, (guint)reel->changes->len);
}
