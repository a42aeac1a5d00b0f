#include "core/rule-table/light-colours.h"

#include "core/base/error.h"
#include "core/base/words.h"

#include <glib/gi18n-lib.h>

/* The values are those of the web. A shade of 0 is the colour itself. */
static const struct {
    const char *name;
    guint32 colour, shade;
} named[] = {
    {"grey", 0x808080, 0x667285},
    {"red", 0xff0000, 0xc8321e},
    {"blue", 0x0000ff, 0x0072b2},
    {"yellow", 0xffff00, 0xf5cb26},
    {"green", 0x008000, 0x009e73},
    {"purple", 0x800080, 0x9c4f96},
    {"orange", 0xffa500, 0xee8100},
    {"cyan", 0x00ffff, 0x4fcbe0},
    {"pink", 0xffc0cb, 0xf2a3bd},
    {"brown", 0xa52a2a, 0x86532d},
    {"black", 0x000000},
    {"lime", 0x00ff00, 0x8bd346},
    {"magenta", 0xff00ff, 0xe033c4},
    {"navy", 0x000080},
    {"olive", 0x808000},
    {"teal", 0x008080},
    {"amber", 0xffbf00},
    {"gold", 0xffd700},
    {"indigo", 0x4b0082},
    {"maroon", 0x800000},
    {"silver", 0xc0c0c0},
    {"violet", 0xee82ee},
    {"white", 0xffffff},
    {"gray", 0x808080},
};

gboolean gf_light_colour_parse(const char *text, guint32 *colour, GError **error)
{
    if (*text == '#') {
        g_autofree char *shown = gf_excerpt(text);
        *colour = (guint32)g_ascii_strtoull(text + 1, NULL, 16);
        return (strlen(text) == strlen("#rrggbb") &&
                text[1 + strspn(text + 1, "0123456789abcdefABCDEF")] == '\0') ||
               gf_fail(error, GF_ERROR_INVALID, _("a colour is a name or “#rrggbb”, unlike “%s”"), shown);
    }
    const char *names[G_N_ELEMENTS(named) + 1] = {NULL};
    for (gsize i = 0; i < G_N_ELEMENTS(named); i++)
        names[i] = named[i].name;
    int index = gf_names_find(names, text, _("colour"), error);
    *colour = named[MAX(index, 0)].colour;
    return index >= 0;
}

static int find(guint32 colour)
{
    for (gsize i = 0; i < G_N_ELEMENTS(named); i++)
        if (named[i].colour == colour)
            return (int)i;
    return -1;
}

char *gf_light_colour_format(guint32 colour)
{
    int index = find(colour);
    return index >= 0 ? g_strdup(named[index].name) : g_strdup_printf("#%06x", colour);
}

guint32 gf_light_colour_shade(guint32 colour)
{
    int index = find(colour);
    return index >= 0 && named[index].shade != 0 ? named[index].shade : colour;
}

guint32 gf_light_colour_usual(guint index)
{
    return named[index % G_N_ELEMENTS(named)].colour;
}
