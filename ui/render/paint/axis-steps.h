/* Round numbers for the marks along an axis. */
#pragma once

#include <math.h>

/* 1, 2 or 5 times a power of ten, such that there are at most `marks` marks up to `most`. */
static inline double gf_axis_step(double most, int marks)
{
    double power = pow(10, floor(log10(fmax(most / marks, 1))));
    if (most <= marks * power)
        return power;
    if (most <= 2 * marks * power)
        return 2 * power;
    return most <= 5 * marks * power ? 5 * power : 10 * power;
}
