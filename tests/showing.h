/* Scenarios with scripts, for the tests of replaying and showing each goal. */
#pragma once

#include "core/scenario/refusal.h"
#include "core/script/script.h"
#include "tests/support.h"

#define SHIPPED "../../data/"

/* Both paths are from tests/cases. */
static inline const GfAlgorithm *load_script(const char *path, const char *switch_off)
{
    g_autofree char *whole = g_test_build_filename(G_TEST_DIST, "cases", path, NULL);
    const GfAlgorithm *script =
        gf_script_load((GfScriptName){whole, (char *[]){(char *)switch_off, NULL}}, NULL);
    g_assert_nonnull(script);
    return script;
}

static inline GfScenario *load_scripted_case(const char *path)
{
    GfScenario *scenario = load_case(path);
    const GfAlgorithm *script = gf_script_load(scenario->algorithm->script, NULL);
    g_assert_nonnull(script);
    gf_scenario_set_algorithm(scenario, script);
    gf_algorithm_unref(script);
    g_assert_true(gf_scenario_check(scenario, NULL));
    return scenario;
}
