/* The built-in algorithms. Menus, help texts, plots and tests all loop over them. */
#pragma once

#include "core/algorithms/algorithm.h"

/* Whose an algorithm is. These are bits, so that several can be asked for. */
typedef enum {
    GF_GROUP_PAPER =
        1, /* they make the default race and the default sweep, and nobody may take their names */
    GF_GROUP_GRIDFORM = 2,
    GF_GROUP_BUILT_IN = GF_GROUP_PAPER | GF_GROUP_GRIDFORM,
    GF_GROUP_USER = 4,
} GfAlgorithmGroup;

guint gf_algorithm_count(void);
/* In the order of every list that a user sees. */
const GfAlgorithm *gf_algorithm_at(guint index);
GfAlgorithmGroup gf_algorithm_group(const GfAlgorithm *algorithm);
/* With `separator` between them. Free it. */
char *gf_algorithm_list_names(GfAlgorithmGroup groups, const char *separator);

/* For a scenario that names none. */
const GfAlgorithm *gf_algorithm_default(void);
/* The one to offer for a start that another refuses. */
const GfAlgorithm *gf_algorithm_for_any_start(void);
/* The one to offer for a target with a stack, with the same axes. */
const GfAlgorithm *gf_algorithm_for_stacks(const GfAlgorithm *instead_of);
/* One that takes any start and forms every target as it is drawn. */
const GfAlgorithm *gf_algorithm_for_sequences(void);
/* One that takes any start on a stage of any size, and has the same axes. */
const GfAlgorithm *gf_algorithm_for_any_size(const GfAlgorithm *instead_of);
