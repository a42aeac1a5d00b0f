/* The figures for users' algorithms, in which every robot sums its view. */
#pragma once

#include "core/scenario/schedule.h"

void bench_own_c(GfPolicy policy);
void bench_own_lua(GfPolicy policy);
void bench_few(GfPolicy policy);
void bench_verify_lua(GfPolicy policy);
void bench_script_cores(GfPolicy policy);

/* The figures for the rule table in data/examples/mower.yaml. */
void bench_mower(GfPolicy policy);
