/* Mouse and keys on the cards. */
#pragma once

#include "ui/rules/card-list.h"

void gf_card_input_attach(GfCardList *list, GfTableEditor *editor);
