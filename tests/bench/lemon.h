/* LEMON's network simplex, as a rival for Flow's solver. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* The least total load that evens out the spares of a full grid, which are listed row by row. `seconds`
 * receives the time of the solving alone, without building the graph. */
long long lemon_least_load(int columns, int rows, const int *spares, double *seconds);

#ifdef __cplusplus
}
#endif
