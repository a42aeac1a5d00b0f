/* One HTML file with the web player and one or more recorded shows. Needs no display, and may run on any
 * thread. */
#pragma once

#include "core/io/files/atomic-file.h"
#include "ui/slides/slide-layout.h"

/* The bytes that one recorded show may take in a page. */
#define GF_USUAL_RECORD_SIZE 5000000

typedef struct GfWebPage GfWebPage;

/* What a page looks like on a wide screen. It keeps only the camera, the words and, for a preview, the theme.
 */
static inline GfSlide gf_web_page_slide(GfSlide slide)
{
    return (GfSlide){1280, 720, slide.theme, slide.has_words, slide.camera};
}

GfWebPage *gf_web_page_new(const GfSlide *slide, gsize record_size);
void gf_web_page_free(GfWebPage *page);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfWebPage, gf_web_page_free)

/* Moves the show, which is not needed afterwards. A cancel returns FALSE with no error. The monitor counts
 * moments. */
gboolean gf_web_page_add(GfWebPage *page, GfShow *show, GfMonitor *monitor, GError **error);
/* What the page says of the latest show if it has left moments out, or NULL. */
const char *gf_web_page_note(const GfWebPage *page);

/* Fills a file that the caller commits. */
void gf_web_page_write(const GfWebPage *page, GfAtomicFile *output);
/* Atomic. */
gboolean gf_web_page_save(const GfWebPage *page, const char *path, GError **error);
