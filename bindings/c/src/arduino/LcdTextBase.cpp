// PlatformIO builds this file for other frameworks too.
#ifdef ARDUINO

#include "LcdTextBase.h"

#include <stdlib.h>
#include <string.h>

bool LcdTextBase::showUnless(uint8_t flags) {
    if (has(flags) || transmit()) return true;
    setWriteError();
    return false;
}

bool LcdTextBase::start() {
    set(Unstarted, false);
    lcdtext_clear(&lcd_);
    lcdtext_restore(&lcd_);
    return showUnless(0);
}

void LcdTextBase::flush() {
    showUnless(Unstarted);
}

void LcdTextBase::noFrameMode() {
    set(Frames, false);
    show();
}

void LcdTextBase::restore() {
    lcdtext_restore(&lcd_);
    show();
}

size_t LcdTextBase::write(uint8_t byte) {
    lcdtext_put_byte(&lcd_, byte);
    return show();
}

size_t LcdTextBase::write(const uint8_t *bytes, size_t count) {
    for (size_t at = 0; at < count; at++) lcdtext_put_byte(&lcd_, bytes[at]);
    return show() ? count : 0;
}

size_t LcdTextBase::endPrint(size_t count) {
    set(Printing, false);
    return show() ? count : 0;
}

void LcdTextBase::writeCode(uint8_t code) {
    lcdtext_put_code(&lcd_, code);
    show();
}

void LcdTextBase::clear() {
    lcdtext_clear(&lcd_);
    show();
}

void LcdTextBase::home() {
    lcdtext_home(&lcd_);
    show();
}

void LcdTextBase::setCursor(uint8_t column, uint8_t row) {
    lcdtext_set_cursor(&lcd_, column, row);
    if (lcd_.modes_ & (LCDTEXT_UNDERLINE | LCDTEXT_BLINK)) show();
}

void LcdTextBase::setMode(uint8_t mode, bool is_on) {
    lcdtext_set_modes(&lcd_, mode, is_on);
    show();
}

void LcdTextBase::scroll(bool is_leftward) {
    lcdtext_scroll(&lcd_, is_leftward);
    show();
}

void LcdTextBase::setRowOffsets(int first, int second, int third, int fourth) {
    const uint8_t starts[] = {uint8_t(first), uint8_t(second), uint8_t(third), uint8_t(fourth)};
    lcdtext_set_row_starts(&lcd_, starts);
    show();
}

void LcdTextBase::createChar(uint8_t slot, const uint8_t rows[8]) {
    enum { GLYPH_BYTES = 8 };
    slot %= LCDTEXT_SLOT_COUNT_;
    bool has_copy = lcd_.own_slots_ >> slot & 1;
    void *copy = has_copy ? const_cast<uint8_t *>(lcd_.slots_[slot]) : malloc(GLYPH_BYTES);
    if (!copy) return setWriteError();
    lcdtext_set_glyph(&lcd_, slot, static_cast<uint8_t *>(memcpy(copy, rows, GLYPH_BYTES)));
    show();
}

uint8_t LcdTextBase::findRow(const lcdtext_lcd &lcd, uint8_t instruction, uint8_t &column) {
    uint8_t found = 0, rows = lcd.rows_ == 1 && lcd.columns_ == 16 ? 2 : lcd.rows_;
    column = 255;
    for (uint8_t row = 0; row < rows; row++) {
        uint8_t distance = uint8_t(instruction - SetAddress - lcd.row_starts_[row]);
        if (distance < column) {
            column = distance;
            found = row;
        }
    }
    return found;
}

void LcdTextBase::command(uint8_t instruction) {
    enum { CLEAR = 1, HOME = 2, ENTRY_MODE = 4, CONTROL = 8, SHIFT = 0x10, FUNCTION_SET = 0x20 };
    enum { SCROLLS = 1, COUNTS_UP = 2, TO_THE_RIGHT = 4, SHIFTS_DISPLAY = 8 };
    if (instruction >= SetAddress) {
        uint8_t column, row = findRow(lcd_, instruction, column);
        lcdtext_set_cursor(&lcd_, uint8_t(row < lcd_.rows_ ? column : column + 8), row);
    } else if (instruction >= FUNCTION_SET) {
        if (instruction >= SetGlyphAddress) setWriteError();
    } else if (instruction >= SHIFT + SHIFTS_DISPLAY) {
        lcdtext_scroll(&lcd_, !(instruction & TO_THE_RIGHT));
    } else if (instruction >= SHIFT) {
        int step = instruction & TO_THE_RIGHT ? 1 : -1;
        lcdtext_set_cursor(&lcd_, uint8_t(lcd_.column_ + step), lcd_.row_);
    } else if (instruction >= CONTROL) {
        lcdtext_set_modes(&lcd_, CONTROL - 1, false);
        lcdtext_set_modes(&lcd_, instruction % CONTROL, true);
    } else if (instruction >= ENTRY_MODE) {
        lcdtext_set_modes(&lcd_, LCDTEXT_LEFTWARD, !(instruction & COUNTS_UP));
        lcdtext_set_modes(&lcd_, LCDTEXT_AUTOSCROLL, instruction & SCROLLS);
    } else if (instruction >= HOME) {
        lcdtext_home(&lcd_);
    } else if (instruction == CLEAR) {
        lcdtext_clear(&lcd_);
    }
    show();
}

bool LcdTextBase::text(LcdTextArea area, LcdTextString text, uint8_t style) {
    bool fits = lcdtext_draw_text(&lcd_, area, text.text_, style | text.style_);
    show();
    return fits;
}

void LcdTextBase::marquee(LcdTextArea area, LcdTextString text, uint32_t tick, uint8_t style) {
    lcdtext_draw_marquee(&lcd_, area, text.text_, style | text.style_, tick);
    show();
}

void LcdTextBase::bar(LcdTextArea area, int32_t value, int32_t low, int32_t high) {
    lcdtext_draw_bar(&lcd_, area, value, low, high);
    show();
}

#endif
