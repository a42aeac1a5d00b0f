/* Patterns to and from the world outside the document: the clipboard, pattern files and pictures. */
#pragma once

#include "ui/edit/editor.h"

#include <gtk/gtk.h>

typedef struct GfExchange GfExchange;

/* Adds itself to the widget `owner`, and lasts as long. `arrived` is called with `owner` when a pattern has
 * come in on the editor's current side. */
GfExchange *gf_exchange_attach(gpointer owner, GfEditor *editor, void (*arrived)(gpointer owner));

void gf_exchange_copy(GfExchange *exchange);
/* What is pasted becomes the editor's stamp. */
void gf_exchange_paste(GfExchange *exchange);
/* An import replaces the current side, in one undo step. */
void gf_exchange_import(GfExchange *exchange, const char *path);
void gf_exchange_choose_import(GfExchange *exchange);
void gf_exchange_choose_export(GfExchange *exchange);
/* Imports files that are dropped on `target` into this side. A dropped scenario is opened instead. */
void gf_exchange_accept_drops(GfExchange *exchange, GtkWidget *target, GfSide side);
