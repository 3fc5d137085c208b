/* Setting a display up, and writing at its cursor as the chip itself would. */
#ifndef LCDTEXT_CURSOR_H
#define LCDTEXT_CURSOR_H

#include "../lcdtext_core.h"

/* Ends the text at the cursor, so that no later byte joins it. */
void lcdtext_end_print_(lcdtext_lcd *lcd);

#endif
