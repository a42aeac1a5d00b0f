/* Prints what `verify` has found. */
#pragma once

#include "core/verify/verdict.h"

void verdict_print_json(const GfAlgorithm *algorithm, const GfVerdict *verdict);
/* `scope` says what was covered, as in "each of these starts". */
void verdict_print_summary(const GfAlgorithm *algorithm, const GfVerdict *verdict, const char *scope);
/* On stderr, if the failure may be due to axes that change. */
void verdict_print_blame(const GfVerdict *verdict);
