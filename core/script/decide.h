/* One Look of a robot whose algorithm is a script. */
#pragma once

#include "core/gridform.h"

/* The view's user data is a GfScript, which must last for as long as any thread that has used it. */
void gf_script_decide(const GfView *view, GfDecision *decision);
