/* What a display's ROM and fonts can show, and what they offer in a character's place. */
#ifndef LCDTEXT_REPERTOIRE_H
#define LCDTEXT_REPERTOIRE_H

#include "../lcdtext_core.h"

/* How a cell is shown: by these dots in a slot, or if they are NULL by a code. */
typedef struct shape {
    const uint8_t *dots;
    uint8_t code;
} shape;

/* Says whether a key has a shape. The user's own glyphs replace the ROM's if `has_spare_slots`. */
bool lcdtext_find_shape_(const lcdtext_lcd *lcd, uint16_t key, bool has_spare_slots, shape *found);

/* The key that may replace this one, or 0. Raises `loss` to what that costs. */
uint16_t lcdtext_next_best_(const lcdtext_lcd *lcd, uint16_t key, uint8_t *loss);

/* The capital of a small letter, or 0. */
uint16_t lcdtext_capital_(const lcdtext_lcd *lcd, uint16_t key);

/* NULL, unless the ROM or a font needs offers.c. */
const struct lcdtext_offering_ *lcdtext_find_offers_(const lcdtext_lcd *lcd);

#endif
