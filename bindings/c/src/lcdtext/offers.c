/* What follows a letter of two cells moves right, as far as the next spare blank, which makes way.
 * So words stay apart, and whatever stands after a gap keeps its column. */
#include "offers.h"

#include "cells.h"
#include "flash.h"
#include "map.h"
#include "tables/text.h"

/* A likeness is three keys: the letter, its look-alike or left half, and any right half. */
enum { FIRST = 2, SECOND = 4, LIKENESS_BYTES = 6 };

/* One of those parts of a letter's likeness, or 0. */
static uint16_t likeness(uint16_t letter, uint8_t part) {
    uint16_t other;
    if (letter < FIRST_LIKENESS) return 0;
    for (const uint8_t *at = lcdtext_likenesses_; (other = flash_word(at)) != 0;
         at += LIKENESS_BYTES) {
        if (other == letter) return flash_word(at + part);
    }
    return 0;
}

static uint8_t code_of(const lcdtext_lcd *lcd, uint16_t key) {
    return (uint8_t)lcdtext_look_up_(flash_table(&lcd->rom_->codes_), key);
}

static uint16_t key_at(const lcdtext_lcd *lcd, uint8_t place) {
    return lcd->cells_[lcdtext_cell_shown_(lcd, place)];
}

/* Bars and the caller's glyphs must stay in line with the other rows. */
static bool is_fixed(uint16_t key) {
    return key < 2 * LCDTEXT_SLOT_COUNT_ || (key > KEY_BAR && key <= KEY_BAR + CELL_DOTS);
}

/* Whether each row that has `letter` has room for all its letters that could take two cells. A
 * blank is spare if another follows it, or if it ends the row. */
static bool have_room(const lcdtext_lcd *lcd, uint16_t letter) {
    for (uint8_t place = 0; place < glass_size(lcd);) {
        uint8_t moved = 0;
        bool has_letter = false, is_blocked = false;
        for (uint8_t left = lcd->columns_; left > 0; left--) {
            uint16_t key = key_at(lcd, place++);
            if (key == letter) has_letter = true;
            if (likeness(key, SECOND)) {
                moved++;
            } else if (moved > 0 && key == ' ' && (left == 1 || key_at(lcd, place) == ' ')) {
                moved--;
            } else if (moved > 0 && is_fixed(key)) {
                is_blocked = true;
            }
        }
        if (has_letter && (is_blocked || moved > 0)) return false;
    }
    return true;
}

static bool find(const lcdtext_lcd *lcd, offer *made) {
    made->loss = LCDTEXT_LIKE_;
    made->code = (uint8_t)lcdtext_look_up_(flash_table(&lcd->rom_->guesses_), made->letter);
    if (made->code || made->has_near_step) return made->code;
    uint16_t first = likeness(made->letter, FIRST), second = likeness(made->letter, SECOND);
    if (!first) return false;
    made->code = code_of(lcd, first);
    if (!made->code || !second) return made->code;
    /* Only a letter as it was drawn is widened, and none while a cursor points at a cell. */
    made->loss = LCDTEXT_PAIR_;
    return likeness(made->drawn, FIRST) && !(lcd->modes_ & (LCDTEXT_UNDERLINE | LCDTEXT_BLINK)) &&
           code_of(lcd, second) && have_room(lcd, made->drawn);
}

static bool is_blank(const lcdtext_lcd *lcd, const spot *at) {
    return !at->dots && !at->is_replaced && at->is.code == flash_byte(&lcd->rom_->blank_);
}

/* Puts a code in after a spot, if its row has a spare blank from there on. */
static bool insert(const lcdtext_lcd *lcd, spot *after, spot *last, uint8_t code) {
    spot *spare = after;
    while (!is_blank(lcd, spare) || (spare < last && !is_blank(lcd, spare + 1))) {
        if (spare++ == last) return false;
    }
    for (; spare > after; spare--) *spare = spare[-1];
    after[1].is.code = code;
    return true;
}

static uint8_t widen(const lcdtext_lcd *lcd, spot *spots) {
    uint8_t widened = 0;
    /* From the right, so that the spots still to be looked at have not moved. */
    for (uint8_t place = glass_size(lcd); place > 0;) {
        spot *last = &spots[place - 1];
        for (uint8_t left = lcd->columns_; left > 0; left--) {
            spot *at = &spots[--place];
            if (at->dots || !at->is_replaced) continue;
            uint16_t key = key_at(lcd, place), second = likeness(key, SECOND);
            uint8_t code = second ? code_of(lcd, second) : 0;
            if (code && at->is.code == code_of(lcd, likeness(key, FIRST))) {
                widened = (uint8_t)(widened + insert(lcd, at, last, code));
            }
        }
    }
    return widened;
}

const offering LCDTEXT_IN_FLASH_(lcdtext_offers_) = {find, widen};
