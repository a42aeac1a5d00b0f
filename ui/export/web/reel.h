/* Rows of whole numbers, each stored as its differences from the row before. ui/web/reel.js reads them.
 *
 * A reel has two strings of numbers. For each row, the first has the row's length, then the distance to each
 * entry that has changed, and a 0. The second has the changes, doubled, and less 1 if they are negative. A
 * number takes seven bits of each byte, the lowest first, and the eighth bit says that another follows. */
#pragma once

#include <glib.h>

typedef struct GfReel GfReel;

GfReel *gf_reel_new(void);
void gf_reel_free(GfReel *reel);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfReel, gf_reel_free)

/* The next entry of the row. */
void gf_reel_put(GfReel *reel, gint64 value);
/* The same in a reel whose rows all have the same entries, which the player then finds by name. */
void gf_reel_put_named(GfReel *reel, const char *name, gint64 value);
void gf_reel_end_row(GfReel *reel);

/* In bytes. */
gsize gf_reel_size(const GfReel *reel);
/* Appends its bytes, and a JSON object that says where they are. */
void gf_reel_write(const GfReel *reel, GString *json, GByteArray *bytes);
