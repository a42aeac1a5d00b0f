"""Writes a copy of an algorithm's rules with one fault: make-mutant.py NAME SOURCE_ROOT OUT.c

So the verifier is tested on the very rules that ship, and they need no switches for it.
"""
import re
import sys
from pathlib import Path

WEAVE = ["stage/election.c", "stage/walks.c", "stage/stage.c", "weave/posts.c", "weave/sweeps.c", "weave/weave.c"]
FLOW = ["flow/stream.c", "flow/flow.c"]

# The sources, what stands in them, and what takes its place.
MUTANTS = {
    "blind_slider": (WEAVE, "SELF_IS_BLOCKED, is_blocked)", "SELF_IS_BLOCKED, is_blocked && FALSE)"),
    "blind_walker": (WEAVE, "!is_open(survey, walker, point, is_home)",
                     "(!is_open(survey, walker, point, is_home) && FALSE)"),
    "head_shut_out": (WEAVE, "if (gf_box_contains(between, gf_survey_target(survey, rank)) &&",
                      "if (gf_box_contains(between, gf_survey_target(survey, rank)) && FALSE &&"),
    "hasty_again": (WEAVE, "ANSWER_SHOWS, answers > 0)", "ANSWER_SHOWS, own != lights.again)"),
    "always_bids": (WEAVE, "gf_survey_toss(survey, decision, candidates)",
                    "gf_survey_toss(survey, decision, candidates) || TRUE"),
    "restless_weave": (WEAVE, "is_target_in(survey, gf_frames_first(leading))",
                       "is_target_in(survey, gf_frames_first(leading)) && FALSE"),
    "tailgater": (FLOW, "is_empty(survey, next) ||", "TRUE || is_empty(survey, next) ||"),
    "pusher": (FLOW, "HAS_RIGHT_OF_WAY, decision.side == GF_STAY)", "HAS_RIGHT_OF_WAY, TRUE)"),
    "restless_oblivious": (["paper/oblivious.c"], "if (s0_formed(survey))\n        return;",
                           "if (s0_formed(survey)) {\n gf_survey_order_step(survey, 1, gf_survey_last(survey), "
                           "GF_STEP_UP);\n return;\n }"),
}

name, root, out = sys.argv[1:]
files, right, wrong = MUTANTS[name]
code = "\n".join(Path(root, "core/algorithms", file).read_text() for file in files)
pattern = r"\s+".join(map(re.escape, right.split()))  # The formatter may break a line anywhere.
code, count = re.subn(pattern, lambda found: wrong, code)
if count != 1:
    sys.exit(f"{name}: the rules have {right!r} {count} times instead of once")
code = re.sub(r"\bgf_(weave|flow|oblivious)(\b|(?=_compass))", name, code)
# All else that the copy defines for other files gets a name of its own too, also in the headers.
shared = re.findall(r"^\w[\w ]* \*?((?:stage|weave|flow)_\w+)(?:\(| =)", code, re.MULTILINE)
Path(out).write_text("".join(f"#define {word} {name}_{word}\n" for word in shared) + code)
