/* The controls that say what a check covers. Only those that the scenario gives a choice for are shown. Emits
 * "changed". */
#pragma once

#include "ui/model/check.h"

#include <gtk/gtk.h>

#define GF_TYPE_SCOPE_CHOICES (gf_scope_choices_get_type())
G_DECLARE_FINAL_TYPE(GfScopeChoices, gf_scope_choices, GF, SCOPE_CHOICES, GtkBox)

void gf_scope_choices_fill(GfScopeChoices *self, const GfScenario *scenario);
GfScope gf_scope_choices_get(GfScopeChoices *self);
/* The choice of fixed axes appears only once a failure has called for it. */
void gf_scope_choices_offer_fixed_axes(GfScopeChoices *self);
