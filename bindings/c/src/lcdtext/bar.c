#include "area.h"

/* `total * part / whole` to the nearest, for `part < whole`. Adding modulo `whole` is exact for any
 * values, and links no 64-bit arithmetic. */
static uint16_t share(uint16_t total, uint32_t part, uint32_t whole) {
    uint16_t quotient = 0;
    uint32_t remainder = 0;
    while (total-- > 0) {
        if (remainder >= whole - part) {
            remainder -= whole - part;
            quotient++;
        } else {
            remainder += part;
        }
    }
    return (uint16_t)(quotient + (remainder >= whole - remainder));
}

static uint16_t length_of(int32_t value, int32_t low, int32_t high, uint16_t full) {
    if (value <= low || full == 0) return 0;
    if (value >= high) return full;
    uint16_t nearest = share(full, (uint32_t)value - (uint32_t)low, (uint32_t)high - (uint32_t)low);
    /* "Almost done" must not look like "done". */
    return nearest == 0 ? 1 : nearest == full ? (uint16_t)(full - 1) : nearest;
}

void lcdtext_draw_bar(lcdtext_lcd *lcd, lcdtext_area area, int32_t value, int32_t low,
                      int32_t high) {
    area = lcdtext_begin_area_(lcd, area);
    uint16_t left = length_of(value, low, high, (uint16_t)(area.columns * CELL_DOTS));
    for (uint8_t column = area.column; left > 0; column++) {
        uint8_t dots = left < CELL_DOTS ? (uint8_t)left : (uint8_t)CELL_DOTS;
        for (uint8_t row = 0; row < area.rows; row++) {
            uint8_t cell = cell_at(lcd, column, (uint8_t)(area.row + row));
            lcdtext_set_cell_(lcd, cell, (uint16_t)(KEY_BAR + dots), false);
        }
        left -= dots;
    }
}
