#include "cursor.h"

#include "reader.h"

bool lcdtext_setup(lcdtext_lcd *lcd, uint8_t columns, uint8_t rows, const lcdtext_rom *rom,
                   const lcdtext_font *const *fonts) {
    set_to_zero(lcd, sizeof *lcd);
    lcd->rom_ = rom;
    lcd->fonts_ = fonts;
    lcd->modes_ = LCDTEXT_VISIBLE;
    lcd->line_ = (uint8_t)(rows > 2   ? LCDTEXT_CELLS_ / 4
                           : rows > 1 ? LCDTEXT_CELLS_ / 2
                                      : LCDTEXT_CELLS_);
    lcdtext_clear(lcd);
    if (columns == 0 || columns > lcd->line_ || rows == 0 || rows > 4) return false;
    lcd->columns_ = columns;
    lcd->rows_ = rows;
    lcd->row_starts_[1] = 0x40;
    lcd->row_starts_[2] = columns;
    lcd->row_starts_[3] = (uint8_t)(0x40 + columns);
    return true;
}

void lcdtext_set_row_starts(lcdtext_lcd *lcd, const uint8_t starts[4]) {
    for (uint8_t row = 0; row < sizeof lcd->row_starts_; row++)
        lcd->row_starts_[row] = starts[row] & 0x7F;
    lcdtext_restore(lcd);
}

void lcdtext_scroll(lcdtext_lcd *lcd, bool is_leftward) {
    uint8_t shift = (uint8_t)(lcd->shift_ + (is_leftward ? 1 : lcd->line_ - 1));
    lcd->shift_ = shift < lcd->line_ ? shift : (uint8_t)(shift - lcd->line_);
}

/* Writes a key and moves on. Past the end of its row the cursor stays, and writes nothing. */
static uint8_t put(lcdtext_lcd *lcd, uint16_t key) {
    if (lcd->column_ >= lcd->line_ || lcd->row_ >= lcd->rows_) return NO_CELL;
    uint8_t cell = cell_at(lcd, lcd->column_, lcd->row_);
    bool is_leftward = lcd->modes_ & LCDTEXT_LEFTWARD;
    lcdtext_set_cell_(lcd, cell, key, false);
    lcd->column_ = (uint8_t)(lcd->column_ + (is_leftward ? -1 : 1));
    if (lcd->modes_ & LCDTEXT_AUTOSCROLL) {
        lcdtext_scroll(lcd, !is_leftward);
        if (lcd->column_ >= lcd->line_) lcd->column_ = is_leftward ? (uint8_t)(lcd->line_ - 1) : 0;
    }
    return cell;
}

static uint8_t place_at_cursor(text_pen *pen, uint16_t key, uint8_t role) {
    lcdtext_lcd *lcd = pen->lcd;
    if (role == ROLE_LINE_END) {
        lcd->column_ = 0;
        if (key != '\r' && lcd->row_ < lcd->rows_) lcd->row_++;
    } else if (role == ROLE_SPACE || role == ROLE_TAB) {
        while (put(lcd, ' ') != NO_CELL && role == ROLE_TAB && lcd->column_ % TAB_STOP != 0) {
        }
    } else if (role >= ROLE_VISIBLE) {
        /* Without its mark, a voiced kana would read as another. */
        bool is_last = lcd->column_ + 1 == lcd->line_ && lcd->modes_ < LCDTEXT_LEFTWARD;
        if (role == ROLE_VOICED && is_last) key = ' ';
        return put(lcd, key);
    }
    return NO_CELL;
}

void lcdtext_put_byte(lcdtext_lcd *lcd, uint8_t byte) {
    text_pen pen = {lcd, &lcd->reader_, place_at_cursor};
    lcdtext_read_byte_(&pen, byte);
}

void lcdtext_print(lcdtext_lcd *lcd, const char *text) {
    while (text && *text) lcdtext_put_byte(lcd, (uint8_t)*text++);
}

void lcdtext_end_print_(lcdtext_lcd *lcd) {
    text_pen pen = {lcd, &lcd->reader_, place_at_cursor};
    lcdtext_end_text_(&pen);
    lcd->reader_.cluster = 0;
}

void lcdtext_put_code(lcdtext_lcd *lcd, uint8_t code) {
    lcdtext_end_print_(lcd);
    put(lcd, code < 2 * LCDTEXT_SLOT_COUNT_ ? code : (uint16_t)(KEY_CODES | code));
}

void lcdtext_set_cursor(lcdtext_lcd *lcd, uint8_t column, uint8_t row) {
    lcdtext_end_print_(lcd);
    lcd->column_ = column;
    lcd->row_ = row < lcd->rows_ ? row : (uint8_t)(lcd->rows_ - 1);
}

void lcdtext_set_modes(lcdtext_lcd *lcd, uint8_t modes, bool is_on) {
    lcdtext_end_print_(lcd);
    lcd->modes_ = (uint8_t)(is_on ? lcd->modes_ | modes : lcd->modes_ & ~modes);
}

void lcdtext_home(lcdtext_lcd *lcd) {
    lcdtext_set_cursor(lcd, 0, 0);
    lcd->shift_ = 0;
}

void lcdtext_clear(lcdtext_lcd *lcd) {
    lcdtext_home(lcd);
    for (uint8_t cell = 0; cell < LCDTEXT_CELLS_; cell++) lcdtext_set_cell_(lcd, cell, ' ', false);
}
