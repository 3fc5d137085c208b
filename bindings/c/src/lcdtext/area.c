#include "area.h"

#include "cursor.h"

/* Cuts a span down to what lies below `limit`. */
static void clip(uint8_t *first, uint8_t *count, uint8_t limit) {
    if (*first > limit) *first = limit;
    if (*count > limit - *first) *count = (uint8_t)(limit - *first);
}

lcdtext_area lcdtext_begin_area_(lcdtext_lcd *lcd, lcdtext_area area) {
    lcdtext_end_print_(lcd);
    clip(&area.column, &area.columns, lcd->columns_);
    clip(&area.row, &area.rows, lcd->rows_);
    for (uint8_t row = 0; row < area.rows; row++) {
        uint8_t cell = cell_at(lcd, area.column, (uint8_t)(area.row + row));
        for (uint8_t left = area.columns; left > 0; left--) {
            lcdtext_set_cell_(lcd, cell++, ' ', false);
        }
    }
    return area;
}
