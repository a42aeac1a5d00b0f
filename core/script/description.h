/* A script's source, and what the table that it returns says of the algorithm. */
#pragma once

#include "core/algorithms/algorithm.h"
#include "core/script/machine.h"

#include <lua.h>

#define GF_MAX_SWITCHES 8

/* Plain arrays, as they are filled by work that may be cut off. A text that is absent is empty. */
typedef char GfScriptWord[48];
typedef char GfScriptSentence[400];

typedef struct {
    char *path; /* as it was given, for messages */
    char *source;
    gsize size;
    guint64 serial; /* no two loaded scripts have the same, though they may have one address, one after the
                       other */

    GfScriptWord name, title;
    GfScriptSentence description;
    guint light_count, phase_count, switch_count; /* the first light is "off" */
    GfScriptWord lights[GF_LIGHT_LIMIT], phases[GF_MAX_PHASES], phase_titles[GF_MAX_PHASES],
        switches[GF_MAX_SWITCHES];
    GfScriptSentence phase_captions[GF_MAX_PHASES];
    gboolean is_off[GF_MAX_SWITCHES];
    GfModel model;
    GfStarts starts;
    GfScheduler scheduler;
    GfGoalKind goal;
    gboolean has_always;
} GfScript;

/* These two run in a machine. The first opens the library, runs the source, and leaves the script's table. */
void gf_script_run_source(lua_State *lua, const GfScript *script);
/* The machine's data is the script, which this fills in. */
int gf_script_read_description(lua_State *lua);

/* A script declares no coins. One that never writes the word has none, which spares the verifier some work.
 */
static inline gboolean gf_script_has_coins(const GfScript *script)
{
    return g_strstr_len(script->source, -1, "toss") != NULL;
}

static inline GfFault *gf_script_fault(const GfScript *script, int line, const char *cause)
{
    return gf_fault_new(script->path, (guint)line, cause, script->source);
}

/* The first line on which the source sets this key, or else 1. */
int gf_script_line_of_key(const GfScript *script, const char *key);
/* Of the table on top of the stack: the first key in alphabetical order that is not among `known`, or NULL.
 */
const char *gf_script_find_unknown_key(lua_State *lua, const char *const *known);
/* Its index among the script's lights or phases, or −1. */
int gf_script_find_word(const char *word, const GfScriptWord *words, guint count);

/* These two find the line to blame for a fault that shows only after its code has run. They pass over
 * comments, and return 0 for none. The first line that sets this key: */
int gf_source_line_of_key(const char *source, const char *key);
/* The line that has this text in quotes, and of several the first that gives it to `key`. */
int gf_source_line_of_text(const char *source, const char *key, const char *text);

/* One Look of a robot. The view's user data is a GfScript. */
void gf_script_decide(const GfView *view, GfDecision *decision);
/* Its two judges. */
gboolean gf_script_judge_goal(const GfView *world, GfDecision *ruling);
gboolean gf_script_judge_always(const GfView *world, GfDecision *ruling);

/* ---- advice.c ---- */

/* The cause gets its remedy, and below that what was printed. */
GfFault *gf_advice_for_failure(const GfScript *script, const GfRemarks *remarks, int line, const char *cause);
/* Gives the decision its reason: `why`, what was printed, and a line "file:line: advice" for each slip. An
 * unset name that could be meant is left out unless the robot `stays`. */
void gf_advice_explain(GfDecision *decision, const GfScript *script, const GfRemarks *remarks,
                       const char *why, gboolean stays);
