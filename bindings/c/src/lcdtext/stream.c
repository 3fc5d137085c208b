/* Gives the plan's glyphs their slots, and sends the difference from what the chip holds.
 *
 * A slot that the glass still shows must not be reloaded, or its cells would flash an unrelated
 * glyph. So there are two rounds of loading and painting. The first loads the slots that are out of
 * sight, and moves every cell off the others. The second does the rest. */
#include "cells.h"
#include "flash.h"
#include "plan.h"
#include "repertoire.h"

enum instruction { DISPLAY_CONTROL = 0x08, CGRAM_ADDRESS = 0x40, DDRAM_ADDRESS = 0x80 };
enum { GLYPH_ROWS = 8, SECOND_LINE = 0x40, UNKNOWN = 0 };

typedef struct stream {
    lcdtext_lcd *lcd;
    lcdtext_send *send;
    void *context;
    bool has_failed;
    uint8_t size;
    spot spots[LCDTEXT_CELLS_];
} stream;

void lcdtext_set_glyph(lcdtext_lcd *lcd, uint8_t slot, const uint8_t rows[8]) {
    slot %= LCDTEXT_SLOT_COUNT_;
    uint8_t bit = lcdtext_bit_(slot);
    lcd->slots_[slot] = rows;
    lcd->own_slots_ = (uint8_t)(rows ? lcd->own_slots_ | bit : lcd->own_slots_ & ~bit);
    lcd->unsent_slots_ |= bit;
}

void lcdtext_restore(lcdtext_lcd *lcd) {
    lcd->control_ = UNKNOWN;
}

/* The best slot for some dots: the one that has them, or else a free one. Of those it is one out of
 * sight, and then an empty one. */
static uint8_t best_slot(const lcdtext_lcd *lcd, const uint8_t *dots, uint8_t taken,
                         uint8_t shown) {
    uint8_t best = 0, least_harm = UINT8_MAX;
    for (uint8_t slot = 0, bit = 1; bit; slot++, bit = (uint8_t)(bit << 1)) {
        if (lcd->slots_[slot] == dots && !(lcd->own_slots_ & bit)) return slot;
        uint8_t harm = shown & bit ? 2 : lcd->slots_[slot] ? 1 : 0;
        if (!(taken & bit) && harm < least_harm) {
            least_harm = harm;
            best = slot;
        }
    }
    return best;
}

/* In the first round, glyphs that are loaded already claim their slots. */
static void assign_slots(stream *out, uint8_t shown) {
    lcdtext_lcd *lcd = out->lcd;
    uint8_t taken = lcd->own_slots_;
    for (uint8_t round = 0; round < 2; round++) {
        spot *at = out->spots;
        for (uint8_t left = out->size; left > 0; left--, at++) {
            if (!at->dots) continue;
            uint8_t slot = best_slot(lcd, at->dots, taken, shown), bit = lcdtext_bit_(slot);
            if (lcd->slots_[slot] != at->dots) {
                if (round == 0) continue;
                lcd->slots_[slot] = at->dots;
                lcd->unsent_slots_ |= bit;
            }
            taken |= bit;
            at->dots = NULL;
            at->is.code = slot;
        }
    }
}

/* Shows the bytes of an unfinished UTF-8 sequence as codes, which they are if no more of it comes.
 * Returns the cursor's place after them. */
static uint8_t show_pending_bytes(stream *out) {
    const lcdtext_lcd *lcd = out->lcd;
    uint8_t column = lcd->column_;
    for (uint8_t at = 0;; at++) {
        uint8_t place = lcdtext_place_of_(lcd, column, lcd->row_);
        if (at == lcd->reader_.pending_count) return place;
        if (place != NO_CELL) out->spots[place].is.code = lcd->reader_.pending[at];
        if (column < lcd->line_)
            column = (uint8_t)(column + (lcd->modes_ & LCDTEXT_LEFTWARD ? -1 : 1));
    }
}

static void emit(stream *out, lcdtext_action action, uint8_t value) {
    if (!out->has_failed) out->has_failed = !out->send(out->context, action, value);
}

static void point(stream *out, uint8_t instruction) {
    if (out->lcd->counter_ != instruction) emit(out, LCDTEXT_INSTRUCTION, instruction);
    out->lcd->counter_ = instruction;
}

/* The cells with consecutive addresses: a row, or half of a 16x1. */
static uint8_t strip_width(const lcdtext_lcd *lcd) {
    return lcd->rows_ == 1 && lcd->columns_ == 16 ? 8 : lcd->columns_;
}

/* Returns how many places of its strip there are from that one on. */
static uint8_t point_at(stream *out, uint8_t place) {
    const uint8_t *start = out->lcd->row_starts_;
    uint8_t width = strip_width(out->lcd);
    for (; place >= width; place -= width) start++;
    point(out, (uint8_t)(DDRAM_ADDRESS | (*start + place)));
    return (uint8_t)(width - place);
}

/* One row of a font's glyph, on the baseline of the ROM's letters. */
static uint8_t glyph_row(const lcdtext_lcd *lcd, const uint8_t *dots, uint8_t y) {
    if (flash_byte(&lcd->rom_->is_low_)) y--;
    uint8_t row = 0, bit = lcdtext_bit_(y % GLYPH_ROWS);
    for (uint8_t left = CELL_DOTS; left > 0; left--, dots++) {
        row = (uint8_t)(row << 1);
        if (flash_byte(dots) & bit) row++;
    }
    return row;
}

static void load(stream *out, uint8_t slots) {
    lcdtext_lcd *lcd = out->lcd;
    lcd->unsent_slots_ &= (uint8_t)~slots;
    for (uint8_t slot = 0, bit = 1; bit; slot++, bit = (uint8_t)(bit << 1)) {
        const uint8_t *dots = lcd->slots_[slot];
        if (!(slots & bit) || !dots) continue;
        emit(out, LCDTEXT_INSTRUCTION, (uint8_t)(CGRAM_ADDRESS + slot * GLYPH_ROWS));
        lcd->counter_ = UNKNOWN;
        for (uint8_t y = 0; y < GLYPH_ROWS; y++) {
            emit(out, LCDTEXT_DATA, lcd->own_slots_ & bit ? dots[y] : glyph_row(lcd, dots, y));
        }
    }
}

static void paint(stream *out, bool paints_all) {
    lcdtext_lcd *lcd = out->lcd;
    for (uint8_t place = 0; place < out->size; place++) {
        uint8_t code = out->spots[place].is.code, held = lcd->held_[place];
        if (code == held && !paints_all) continue;
        if (lcdtext_bit_(code) & lcd->unsent_slots_) {
            if (!(lcdtext_bit_(held) & lcd->unsent_slots_)) continue;
            code = flash_byte(&lcd->rom_->blank_);
        }
        /* Where the counter goes after a row depends on the chip. */
        bool is_last = point_at(out, place) == 1;
        lcd->counter_ = (uint8_t)(is_last ? UNKNOWN : lcd->counter_ + 1);
        emit(out, LCDTEXT_DATA, lcd->held_[place] = code);
    }
}

static void control(stream *out, uint8_t cursor_place) {
    lcdtext_lcd *lcd = out->lcd;
    /* These modes have the bits that they have in the instruction. */
    uint8_t cursor =
        cursor_place == NO_CELL ? 0 : lcd->modes_ & (LCDTEXT_UNDERLINE | LCDTEXT_BLINK);
    uint8_t instruction = DISPLAY_CONTROL | (lcd->modes_ & LCDTEXT_VISIBLE) | cursor;
    if (cursor) point_at(out, cursor_place);
    if (lcd->control_ != instruction) emit(out, LCDTEXT_INSTRUCTION, instruction);
    lcd->control_ = instruction;
}

bool lcdtext_flush(lcdtext_lcd *lcd, lcdtext_send *send, void *context) {
    stream out;
    out.lcd = lcd;
    out.send = send;
    out.context = context;
    out.size = glass_size(lcd);
    out.has_failed = out.size == 0;
    lcdtext_plan_(lcd, out.spots);
    lcdtext_widen_(lcd, out.spots);

    bool is_lost = lcd->control_ == UNKNOWN;
    uint8_t shown = 0;
    if (is_lost) {
        bool is_split = lcd->columns_ == 16 && lcd->row_starts_[1] >= SECOND_LINE;
        emit(&out, LCDTEXT_START, lcd->rows_ > 1 || is_split ? 2 : 1);
        lcd->unsent_slots_ = UINT8_MAX;
        lcd->counter_ = UNKNOWN;
    } else {
        for (uint8_t place = 0; place < out.size; place++) shown |= lcdtext_bit_(lcd->held_[place]);
    }
    assign_slots(&out, shown);
    uint8_t cursor_place = show_pending_bytes(&out);

    load(&out, lcd->unsent_slots_ & (uint8_t)~shown);
    paint(&out, is_lost);
    if (lcd->unsent_slots_) {
        load(&out, lcd->unsent_slots_);
        paint(&out, false);
    }
    control(&out, cursor_place);
    emit(&out, LCDTEXT_FINISH, 0);
    if (out.has_failed) lcdtext_restore(lcd);
    return !out.has_failed;
}
