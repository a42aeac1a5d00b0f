/* The scenario inside an exported web page. It is there once, as the address of the link that downloads it,
 * and a script has a second link. docs/export.md is the reference. */
#pragma once

#include "core/scenario/scenario.h"

/* The links, as HTML. `title` names the download, and `script` is the text of its script, if it has one.
 * Free it. */
char *gf_scenario_format_links(const GfScenario *scenario, const char *title, GBytes *script, GError **error);

/* Whether this is HTML with such a link. */
gboolean gf_page_has_scenario(const char *html, gsize size);

/* Of the first scenario in a page. A zeroed struct is ready for use. */
typedef struct {
    char *yaml;
    GBytes *script; /* NULL if it has none */
} GfPageScenario;

/* The error is a cause alone. */
gboolean gf_page_scenario_read(GfPageScenario *found, const char *html, GString *notes, GError **error);
/* A script must be a file, for its editor and for the scenario once that is saved. So this puts the page's
 * among the user's data, unless it lies beside the page already, and names it in the scenario. */
gboolean gf_page_scenario_place_script(const GfPageScenario *found, GfScenario *scenario, const char *page,
                                       GString *notes, GError **error);
void gf_page_scenario_clear(GfPageScenario *found);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfPageScenario, gf_page_scenario_clear)
