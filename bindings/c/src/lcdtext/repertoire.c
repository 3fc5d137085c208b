#include "repertoire.h"

#include "cells.h"
#include "flash.h"
#include "map.h"
#include "unicode.h"

enum { FIRST_GLYPH = 0x100 };

/* Offsets in a stand-in. */
enum { REPLACEMENT = 2, LOSS = 4, STAND_IN_BYTES };

/* The ROM's own font, then the display's, then NULL. */
static const lcdtext_font *font_at(const lcdtext_lcd *lcd, uint8_t index) {
    if (index == 0) return &lcd->rom_->own_;
    return lcd->fonts_[index - 1];
}

static bool shape_in(const lcdtext_font *font, uint16_t key, shape *found) {
    uint16_t value = lcdtext_look_up_(flash_table(&font->shapes_), key);
    if (!value) return false;
    found->code = (uint8_t)value;
    found->dots = NULL;
    if (value >= FIRST_GLYPH) {
        found->dots = flash_table(&font->dots_) + (value - FIRST_GLYPH) * CELL_DOTS;
    }
    return true;
}

bool lcdtext_find_shape_(const lcdtext_lcd *lcd, uint16_t key, bool has_spare_slots, shape *found) {
    found->dots = NULL;
    found->code = (uint8_t)key;
    /* Codes 08 to 0F are the slots again. */
    if (key < 2 * LCDTEXT_SLOT_COUNT_) {
        found->code %= LCDTEXT_SLOT_COUNT_;
        return lcd->own_slots_ & lcdtext_bit_(found->code);
    }
    if (key >> 8 == KEY_CODES >> 8) return true;

    found->code = (uint8_t)lcdtext_look_up_(flash_table(&lcd->rom_->codes_), key);
    if (found->code && !has_spare_slots) return true;
    if (shape_in(&lcd->rom_->own_, key, found) || found->code) return true;
    for (const lcdtext_font *const *font = lcd->fonts_; *font; font++) {
        if (shape_in(*font, key, found)) {
            shape_in(&lcd->rom_->forms_, key, found);
            return true;
        }
    }
    return false;
}

uint16_t lcdtext_next_best_(const lcdtext_lcd *lcd, uint16_t key, uint8_t *loss) {
    const lcdtext_font *font;
    for (uint8_t index = 0; (font = font_at(lcd, index)) != NULL; index++) {
        const uint8_t *at = flash_table(&font->stand_ins_);
        for (uint16_t other; at && (other = flash_word(at)) != 0; at += STAND_IN_BYTES) {
            if (other != key) continue;
            uint8_t step_loss = flash_byte(at + LOSS);
            if (step_loss > *loss) *loss = step_loss;
            return flash_word(at + REPLACEMENT);
        }
    }
    return lcdtext_plainer_(key);
}

uint16_t lcdtext_capital_(const lcdtext_lcd *lcd, uint16_t key) {
    const lcdtext_font *font;
    uint16_t capital = 0;
    for (uint8_t index = 0; !capital && (font = font_at(lcd, index)) != NULL; index++) {
        capital = lcdtext_look_up_(flash_table(&font->capitals_), key);
    }
    return capital;
}

const struct lcdtext_offering_ *lcdtext_find_offers_(const lcdtext_lcd *lcd) {
    const lcdtext_font *font;
    const struct lcdtext_offering_ *offers = NULL;
    for (uint8_t index = 0; !offers && (font = font_at(lcd, index)) != NULL; index++) {
        offers = flash_pointer(const struct lcdtext_offering_ *, &font->offers_);
    }
    return offers;
}
