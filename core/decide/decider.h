#pragma once

/* Both give the same run. */
typedef enum {
    GF_ENGINE_FAST,    /* one survey shared by all robots; robots with nothing to do are passed over */
    GF_ENGINE_LITERAL, /* each Look builds the robot's own view and surveys it afresh */
} GfEngine;
