/* Users' text in LaTeX. What is written needs no package, and looks the same in any font encoding. */
#pragma once

#include <glib.h>

typedef enum {
    GF_TEX_ANYWHERE,
    GF_TEX_WITH_CYRILLIC, /* only a document that has loaded the T2A encoding can set it */
    GF_TEX_NOWHERE,
} GfTexSupport;

GfTexSupport gf_tex_support(const char *text);
/* The text must have some support. */
void gf_tex_append(GString *tex, const char *text);
/* Begins a \gridformtext, which tells PDF readers that its second argument reads as `text`. Close the
 * brace. */
void gf_tex_begin_actual_text(GString *tex, const char *text);

/* Defines \gridformtext, and makes harmless the characters to which Babel gives meanings. For use in a
 * group. */
extern const char GF_TEX_SETUP[];
