/* What the commands of gridform-cli share. */
#pragma once

#include "core/algorithms/registry.h"
#include "core/base/monitor.h"
#include "core/base/parallel.h"
#include "core/decide/look.h"
#include "core/io/scenario/scenario-file.h"

typedef enum {
    EXIT_GOOD = 0,
    EXIT_FOUND_FAILURE = 1,
    EXIT_BAD_INPUT = 2,
    EXIT_INCOMPLETE = 3,
    EXIT_INTERRUPTED = 130,
} ExitStatus;

/* argv[0] is the command's name. An error is set together with EXIT_BAD_INPUT, and only then. */
ExitStatus command_run(int argc, char **argv, GError **error);
ExitStatus command_verify(int argc, char **argv, GError **error);
ExitStatus command_sweep(int argc, char **argv, GError **error);
ExitStatus command_export(int argc, char **argv, GError **error);
ExitStatus command_convert(int argc, char **argv, GError **error);

/* Frees the strings that parsing left in the entries' variables. */
typedef const GOptionEntry *OptionValues;
void command_free_values(OptionValues entries);
G_DEFINE_AUTO_CLEANUP_FREE_FUNC(OptionValues, command_free_values, NULL)

/* Removes the options from argv, which keeps the name and at most `most_operands` operands. */
gboolean command_parse(const char *operands, const char *summary, const GOptionEntry *entries,
                       int most_operands, int *argc, char ***argv, GError **error);

/* Sets a usage error. */
ExitStatus command_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Prints "path: note: …" to stderr for each line of `notes`. */
void command_note(const char *path, const char *notes);

/* Prints them to stderr, after the results. */
void command_print_reasons(const char *reasons);

/* Whether `typed` is a number in this range, followed by `ending` and nothing else. */
gboolean command_read_decimal(const char *typed, const char *ending, double least, double most,
                              double *value);

#define COMMAND_ALGORITHM_EXTENSIONS GF_SCRIPT_EXTENSIONS " " GF_TABLE_EXTENSIONS

/* By its name, from a scenario with a rule table, or from a .lua file: one that is there, or else a shipped
 * one. Its reference is kept until the command ends. */
const GfAlgorithm *command_find_algorithm(const char *name, GError **error);
/* The same script with these switches off as well, which `typed` lists with commas between them. Without
 * `typed`, the algorithm itself. */
const GfAlgorithm *command_switch_off(const GfAlgorithm *algorithm, const char *typed, GError **error);
#define COMMAND_OFF_ENTRY(variable)                                                                       \
    {                                                                                                     \
        "off", 0, 0, G_OPTION_ARG_STRING, variable, "Turn these switches of the script off", "SWITCH,…" \
    }
/* For --help. Free it. */
char *command_list_algorithms(void);
/* Sets an error with the decision's message, and on further lines the view that it failed on. */
ExitStatus command_fail_for_decision(const GfLookError *failure, GError **error);

/* From now on, all that is translated is in this language, such as "de". NULL keeps to English. Call it
 * before any other thread starts. */
gboolean command_use_language(const char *language, GError **error);

/* Reads --shard and --jobs, either of which may be absent. */
gboolean command_read_division(const char *typed_shard, const char *typed_jobs, GfShard *shard,
                               guint *threads, GError **error);

/* Loads a scenario, which may be a draft, and prints what had to be assumed. */
GfScenario *command_open_scenario(const char *path, GError **error);
/* The same with its script loaded, or with `algorithm` in place of the file's, and with these switches off.
 * Both are optional. */
GfScenario *command_open_with_algorithm(const char *path, const char *algorithm, const char *off,
                                        GError **error);
/* The same, and checks that it can run. */
GfScenario *command_load_scenario(const char *path, const char *algorithm, const char *off, GError **error);

/* An error begins with `path`, and offers another algorithm as the value of `option` if that would help. */
gboolean command_check_scenario(const GfScenario *scenario, const char *path, const char *option,
                                GError **error);

/* Prints what the format leaves out. */
ExitStatus command_save_web_algo(const GfScenario *scenario, const char *path, GError **error);

/* Reads --scheduler and --seed, either of which may be absent. */
gboolean command_apply_scheduler(const char *policy, const char *seed, GfScenario *scenario, GError **error);

/* Prints a member of a JSON object on a line of its own, with a comma after it. */
void command_print_json_text(const char *key, const char *text);

/* For a failure, as it reads after "a". */
const char *command_failure_noun(GfOutcome outcome);
ExitStatus command_status_for(GfOutcome outcome);

/* A progress line on stderr, if that is a terminal, and a clean stop on Ctrl+C, SIGTERM or SIGHUP. `unit`
 * names what the monitor counts, such as "moves". One piece of work at a time. */
GfMonitor *progress_begin(const char *unit);
/* Erases the line. */
void progress_end(void);
/* For a command's last step, the writing of its files: Ctrl+C lets that end, so no draft is left behind. */
void progress_hold_interrupts(void);
