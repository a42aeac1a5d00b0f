/* The bar below a run: its buttons, the slider marked with the phases, and the speed. It acts through the
 * "run" actions. */
#pragma once

#include "ui/edit/player.h"
#include "ui/render/show.h"

#include <gtk/gtk.h>

#define GF_TYPE_TRANSPORT (gf_transport_get_type())
G_DECLARE_FINAL_TYPE(GfTransport, gf_transport, GF, TRANSPORT, GtkBox)

/* Emits "speed-changed". */
GfTransport *gf_transport_new(void);
/* Call once for each run, while the player is at speed 1, and then for each frame. */
void gf_transport_prepare(GfTransport *self, const GfShow *show, const GfPlayer *player);
void gf_transport_show(GfTransport *self, const GfPlayer *player);

double gf_transport_speed(GfTransport *self);
/* Doubles (1) or halves (−1) the speed. */
void gf_transport_shift_speed(GfTransport *self, int direction);
