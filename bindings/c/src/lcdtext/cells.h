/* The cells that are drawn on. Each holds a key: a character in 16 bits. */
#ifndef LCDTEXT_CELLS_H
#define LCDTEXT_CELLS_H

#include "../lcdtext_core.h"

/* A key is its code point, but for these, which take the places of surrogates and noncharacters. */
#define KEY_CODES 0xD800u   /* Plus a code of the ROM. */
#define KEY_EMOJI 0xD900u   /* Plus the distance from FIRST_EMOJI. */
#define KEY_BAR 0xFDD0u     /* Plus the lit columns of a bar's cell, from 1 to 5. */
#define KEY_UNKNOWN 0xFFFFu /* Any other character. */
#define FIRST_EMOJI 0xF300u /* In plane 1. */
#define EMOJI_COUNT 0x700u

enum { NO_CELL = 0xFF, CELL_DOTS = 5 };

static inline uint8_t glass_size(const lcdtext_lcd *lcd) {
    return (uint8_t)(lcd->columns_ * lcd->rows_);
}

static inline uint8_t cell_at(const lcdtext_lcd *lcd, uint8_t column, uint8_t row) {
    return (uint8_t)(row * lcd->line_ + column);
}

/* The bit with that number, or 0 from 8 on. */
uint8_t lcdtext_bit_(uint8_t number);

/* As memset with 0, since a freestanding compiler has no <string.h>. */
static inline void set_to_zero(void *object, size_t size) {
    for (uint8_t *byte = (uint8_t *)object; size > 0; size--) *byte++ = 0;
}

/* The cell that a place on the glass shows. Places count in reading order. */
uint8_t lcdtext_cell_shown_(const lcdtext_lcd *lcd, uint8_t place);

/* The place that shows a column of a row, or NO_CELL. */
uint8_t lcdtext_place_of_(const lcdtext_lcd *lcd, uint8_t column, uint8_t row);

/* `is_partial` says that the key is only the start of a grapheme cluster. */
void lcdtext_set_cell_(lcdtext_lcd *lcd, uint8_t cell, uint16_t key, bool is_partial);

bool lcdtext_is_partial_(const lcdtext_lcd *lcd, uint8_t cell);

#endif
