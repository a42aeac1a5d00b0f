/* One line of a table, as spreadsheets and people write them. */
#pragma once

#include <glib.h>

#define GF_CSV_MOST_CELLS 64

typedef struct {
    guint count;
    char *cells[GF_CSV_MOST_CELLS];   /* without quotes and outer spaces; any further cells are left out */
    guint columns[GF_CSV_MOST_CELLS]; /* where in the line each begins, from 1 */
} GfCsvRow;

/* Cuts up `line` at tabs, or if it has none outside quotes at semicolons, bars, commas or spaces. */
void gf_csv_split(char *line, GfCsvRow *row);
/* The index of the cell with this text in any letter case, or −1. */
int gf_csv_find(const GfCsvRow *row, const char *text);
