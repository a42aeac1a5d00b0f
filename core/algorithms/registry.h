/* The built-in algorithms. Menus, help texts, plots and tests all loop over this list. */
#pragma once

#include "core/algorithms/algorithm.h"

/* In the order of every list that a user sees. Ends with NULL. */
extern const GfAlgorithm *const gf_algorithms[];
guint gf_algorithm_count(void);

/* For a scenario that names none. */
const GfAlgorithm *gf_algorithm_default(void);
/* The one to offer for a start that another refuses. */
const GfAlgorithm *gf_algorithm_for_any_start(void);

/* The names of all, or of the paper's alone, with `separator` between them. Free it. */
char *gf_algorithm_list_names(gboolean only_from_paper, const char *separator);
/* One that takes any start and forms every target as it is drawn. */
const GfAlgorithm *gf_algorithm_for_sequences(void);
