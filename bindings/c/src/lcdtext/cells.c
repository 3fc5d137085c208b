#include "cells.h"

uint8_t lcdtext_bit_(uint8_t number) {
    return number < 8 ? (uint8_t)(1u << number) : 0;
}

uint8_t lcdtext_cell_shown_(const lcdtext_lcd *lcd, uint8_t place) {
    uint8_t row_start = 0;
    for (; place >= lcd->columns_; place -= lcd->columns_) row_start += lcd->line_;
    place += lcd->shift_;
    if (place >= lcd->line_) place -= lcd->line_;
    return (uint8_t)(row_start + place);
}

uint8_t lcdtext_place_of_(const lcdtext_lcd *lcd, uint8_t column, uint8_t row) {
    if (column >= lcd->line_ || row >= lcd->rows_) return NO_CELL;
    if (column < lcd->shift_) column += lcd->line_;
    column -= lcd->shift_;
    return column < lcd->columns_ ? (uint8_t)(row * lcd->columns_ + column) : (uint8_t)NO_CELL;
}

void lcdtext_set_cell_(lcdtext_lcd *lcd, uint8_t cell, uint16_t key, bool is_partial) {
    uint8_t *bits = &lcd->partial_[cell / 8], bit = lcdtext_bit_(cell % 8);
    *bits = (uint8_t)(is_partial ? *bits | bit : *bits & ~bit);
    lcd->cells_[cell] = key;
}

bool lcdtext_is_partial_(const lcdtext_lcd *lcd, uint8_t cell) {
    return lcd->partial_[cell / 8] & lcdtext_bit_(cell % 8);
}
