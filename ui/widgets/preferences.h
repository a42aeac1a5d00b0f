/* Switches that stay as the user left them, through GSettings. Without the schema they are just not kept. */
#pragma once

#include <gio/gio.h>

/* Call once the application exists. The schema is looked for in `folder`, then in the system's places. */
void gf_preferences_open(const char *folder, const char *schema_id);
/* Ties an on-off action to a key, both ways. Until the user has set the key, the action's own state holds. */
void gf_preferences_keep(GActionMap *actions, const char *name, const char *key);
