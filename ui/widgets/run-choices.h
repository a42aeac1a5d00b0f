/* The algorithms and the policies, as the choices of a GfChooser. */
#pragma once

#include "ui/model/document.h"
#include "ui/widgets/chooser.h"

/* The paper's, Gridform's, the shipped scripts and the user's. The last are the document's table and script
 * and, with `lists_recent`, those that were used before. */
void gf_algorithm_choice_fill(GfChooser *chooser, GfDocument *document, gboolean lists_recent);

/* A script's path or a built-in algorithm's name. All tables have one key. */
const char *gf_algorithm_choice_key(const GfAlgorithm *algorithm);

/* A new reference. It is NULL, with no error, for a user's script other than the scenario's: that may be slow
 * to load. */
const GfAlgorithm *gf_algorithm_choice_load(const char *key, GfDocument *document, GError **error);

/* The keys are their names. */
void gf_policy_choice_fill(GfChooser *chooser);
