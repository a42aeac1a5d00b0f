/* libFuzzer's entry to every reader of text. Whatever is accepted must be within the limits and survive a
 * round trip; whatever is refused must get a message with a place. */
#include "core/io/patterns/readers.h"
#include "core/io/files/text-file.h"
#include "core/io/patterns/pattern-file.h"
#include "core/io/scenario/page-scenario.h"
#include "core/io/scenario/scenario-file.h"
#include "core/io/scenario/web-algo.h"

static void check_refusal(const GError *error)
{
    g_assert_nonnull(error);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    g_assert_true(g_ascii_isdigit(error->message[0]) && error->message[0] != '0');
}

static void read_as_scenario(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GfScenario) scenario = gf_scenario_parse(text, NULL, &error);
    if (!scenario) {
        check_refusal(error);
        return;
    }
    g_autofree char *yaml = gf_scenario_format(scenario);
    g_autoptr(GfScenario) again = gf_scenario_parse(yaml, NULL, NULL);
    g_assert_true(again && gf_scenario_equal(scenario, again));
}

static void read_as_page(const char *text)
{
    g_auto(GfPageScenario) found = {0};
    g_autoptr(GError) error = NULL;
    if (!gf_page_has_scenario(text, strlen(text)))
        return;
    if (gf_page_scenario_read(&found, text, NULL, &error))
        read_as_scenario(found.yaml);
    else
        g_assert_nonnull(error);
}

static void read_as_web_algo(const char *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) notes = g_string_new(NULL);
    g_autoptr(GfScenario) scenario = gf_web_algo_parse(text, "a.web-algo", notes, &error);
    g_assert_true(g_utf8_validate(notes->str, -1, NULL));
    if (!scenario) {
        check_refusal(error);
        return;
    }
    scenario->epoch_limit = 3;
    g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
    gf_sim_run(sim);
    g_autofree char *yaml = gf_scenario_format(scenario);
    g_autoptr(GfScenario) from_yaml = gf_scenario_parse(yaml, NULL, NULL);
    g_assert_true(from_yaml && gf_scenario_equal(scenario, from_yaml));
    g_autofree char *written = gf_web_algo_format(scenario, NULL, NULL);
    g_autoptr(GfScenario) again = written ? gf_web_algo_parse(written, "a.web-algo", NULL, NULL) : NULL;
    g_assert_true(!written ||
                  (again && gf_pattern_count(again->initial) == gf_pattern_count(scenario->initial)));
}

static void read_as_pattern(const char *text, const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) notes = g_string_new(NULL);
    g_autoptr(GfPattern) pattern = gf_pattern_parse(text, name, (GfReadOptions){notes}, &error);
    g_assert_true(g_utf8_validate(notes->str, -1, NULL));
    if (!pattern) {
        check_refusal(error);
        return;
    }
    g_assert_true(gf_pattern_is_within_limits(pattern));
    g_autofree char *rle = gf_rle_format(pattern);
    g_autoptr(GfPattern) again = gf_pattern_parse(rle, NULL, (GfReadOptions){0}, NULL);
    g_assert_true(again && gf_pattern_count(again) == gf_pattern_count(pattern));
}

int LLVMFuzzerTestOneInput(const guint8 *bytes, size_t size);

int LLVMFuzzerTestOneInput(const guint8 *bytes, size_t size)
{
    const char *const names[] = {NULL, "a.rle", "a.cells", "a.lif", "a.csv", "a.scen"};
    g_autoptr(GBytes) file = g_bytes_new_static(bytes, size);
    g_autofree char *text = gf_text_decode(file, GF_WORDS_ARE_KEPT, NULL);
    if (text) {
        read_as_scenario(text);
        read_as_page(text);
        read_as_web_algo(text);
        for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
            read_as_pattern(text, names[i]);
    }
    const char *const picks[][4] = {{"2", "1"}, {"x", "3", "1"}};
    for (gsize i = 0; text && i < G_N_ELEMENTS(picks); i++) {
        g_auto(GfTablePreview) preview = {0};
        g_autoptr(GfPattern) picked =
            gf_pattern_parse(text, NULL, (GfReadOptions){NULL, &preview, picks[i]}, NULL);
        g_assert_true(!picked ||
                      (gf_pattern_is_within_limits(picked) && (preview.names || !preview.is_unsure)));
    }
    /* This way goes through gzip and the signatures. */
    g_autoptr(GError) error = NULL;
    g_autoptr(GfPattern) pattern = gf_pattern_decode(file, "a.gz", &error);
    g_assert_true(pattern ? gf_pattern_is_within_limits(pattern) : g_str_has_prefix(error->message, "a.gz:"));
    return 0;
}
