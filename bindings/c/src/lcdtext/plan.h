/* Decides what each place on the glass shows: a code of the ROM, or a glyph.
 *
 * The planner counts the glyphs that the screen wants, and gives up the cheapest until the rest
 * fit. What a screen shows never depends on the one before. */
#ifndef LCDTEXT_PLAN_H
#define LCDTEXT_PLAN_H

#include "../lcdtext_core.h"

/* The plan for one place. It takes four bytes on an AVR, since a flush has 80 on its stack. */
typedef struct spot {
    /* The glyph, or NULL for a code of the ROM. Places with equal dots have the same pointer. */
    const uint8_t *dots;
    union {
        uint8_t code;
        /* With a glyph: in the place that first wanted it, how many do; in the others 0. */
        uint8_t wanted_by;
    } is;
    /* In that first place, the least that giving the glyph up can cost. */
    unsigned char least_loss : 7;
    unsigned char is_replaced : 1;
} spot;

void lcdtext_plan_(const lcdtext_lcd *lcd, spot spots[LCDTEXT_CELLS_]);

/* Finishes a plan: gives a second place to each letter that takes two, and returns their number. */
uint8_t lcdtext_widen_(const lcdtext_lcd *lcd, spot spots[LCDTEXT_CELLS_]);

#endif
