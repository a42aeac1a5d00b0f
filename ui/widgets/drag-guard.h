/* Keeps a click or a drag whole, from the press of a mouse button to its release. */
#pragma once

/* Call once. It covers every window and popover from then on, GTK's own included. */
void gf_drag_guard_install(void);
