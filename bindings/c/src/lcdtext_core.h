/* Any UTF-8 on an HD44780 or a compatible chip, for C99 and C++.
 *
 * Draw on an lcdtext_lcd, then flush it. The flush plans the chip's eight glyph slots with the
 * whole screen in view, and sends only what has changed. There is no heap, no global state and no
 * I/O but the callback. Names that end in an underscore are private. */
#ifndef LCDTEXT_CORE_H
#define LCDTEXT_CORE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "lcdtext/tables/built_in.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What one chip has. */
enum { LCDTEXT_CELLS_ = 80, LCDTEXT_SLOT_COUNT_ = 8 };

/* How far a text has been read. */
typedef struct lcdtext_reader_ {
    uint8_t pending[3], pending_count; /* The start of a UTF-8 sequence. */
    uint8_t cluster;                   /* What may still join the last character. */
    uint8_t cell;                      /* Where that character is. */
} lcdtext_reader_;

/* A display: what is drawn on it, and what its chip holds. */
typedef struct lcdtext_lcd {
    const lcdtext_rom *rom_;
    const lcdtext_font *const *fonts_;
    uint8_t columns_, rows_;
    uint8_t line_;  /* The cells kept for each row, which may be more than the glass shows. */
    uint8_t shift_; /* The first of them that it shows. */
    uint8_t row_starts_[4];
    uint8_t column_, row_, modes_;
    lcdtext_reader_ reader_;
    uint8_t control_; /* The last "display control" sent, or 0 if the chip's state is unknown. */
    uint8_t counter_; /* The instruction that would put the chip's address counter where it is. */
    uint8_t own_slots_, unsent_slots_;          /* One bit a slot. */
    const uint8_t *slots_[LCDTEXT_SLOT_COUNT_]; /* A font's dots, the caller's rows, or NULL. */
    uint8_t partial_[LCDTEXT_CELLS_ / 8];       /* One bit for each cell that has lost a mark. */
    uint8_t held_[LCDTEXT_CELLS_];              /* The codes on the glass. */
    uint16_t cells_[LCDTEXT_CELLS_];
} lcdtext_lcd;

/* ---- Setting up. No function but lcdtext_flush sends anything. ---- */

/* Sets up a blank display. The first font that has a character serves it. Their list ends with
 * NULL, and must outlive the display. Returns false, and leaves a display with no cells, unless one
 * chip can drive that size: up to 80x1, 40x2 or 20x4. */
bool lcdtext_setup(lcdtext_lcd *lcd, uint8_t columns, uint8_t rows, const lcdtext_rom *rom,
                   const lcdtext_font *const *fonts);

/* Gives the DDRAM address at which each row starts, for glass that is not wired the usual way. The
 * two halves of a 16x1 count as rows: they start at 00 and 40, or rarely at 00 and 08. */
void lcdtext_set_row_starts(lcdtext_lcd *lcd, const uint8_t starts[4]);

/* Keeps slot 0 to 7 for the caller's own glyph, which the byte with that value then shows. `rows`
 * has bit 4 leftmost. It is read by later flushes, so it must stay valid; call again after changing
 * it. NULL gives the slot back. */
void lcdtext_set_glyph(lcdtext_lcd *lcd, uint8_t slot, const uint8_t rows[8]);

enum lcdtext_mode {
    LCDTEXT_BLINK = 1,      /* The cursor's cell blinks. */
    LCDTEXT_UNDERLINE = 2,  /* The cursor is a line. */
    LCDTEXT_VISIBLE = 4,    /* The glass shows its text. This alone is on at first. */
    LCDTEXT_LEFTWARD = 8,   /* The cursor moves left after each character. */
    LCDTEXT_AUTOSCROLL = 16 /* The rows scroll so that the cursor stays where it is. */
};

/* Turns modes on or off. */
void lcdtext_set_modes(lcdtext_lcd *lcd, uint8_t modes, bool is_on);

/* ---- Writing at the cursor ---- */

/* Blanks the screen, and returns the cursor and the scrolling to the start. */
void lcdtext_clear(lcdtext_lcd *lcd);

/* Returns the cursor and the scrolling to the start. */
void lcdtext_home(lcdtext_lcd *lcd);

/* Moves the cursor. A row past the last is the last. */
void lcdtext_set_cursor(lcdtext_lcd *lcd, uint8_t column, uint8_t row);

/* Writes UTF-8. A character may be split over several calls, and a byte that is no part of valid
 * UTF-8 is a code of the ROM. LF goes to the start of the next row, and CR to that of this one.
 * Text does not wrap. */
void lcdtext_print(lcdtext_lcd *lcd, const char *text);

/* Writes one byte of such text. */
void lcdtext_put_byte(lcdtext_lcd *lcd, uint8_t byte);

/* Writes a code of the ROM, whatever it would mean in UTF-8. */
void lcdtext_put_code(lcdtext_lcd *lcd, uint8_t code);

/* Moves all rows one cell to the left or right. Each is a ring of 80 / rows cells. */
void lcdtext_scroll(lcdtext_lcd *lcd, bool is_leftward);

/* ---- Drawing in a rectangle. Each replaces all that it held, and leaves the cursor. ---- */

/* Whatever part of it lies outside the glass is left out. */
typedef struct lcdtext_area {
    uint8_t column, row, columns, rows;
} lcdtext_area;

/* One alignment, and any of the others added to it. */
enum lcdtext_style {
    LCDTEXT_LEFT = 0,
    LCDTEXT_CENTER = 1,
    LCDTEXT_RIGHT = 2,
    LCDTEXT_WRAP = 4,   /* Long lines break between words, where otherwise they are cut off. */
    LCDTEXT_PROGMEM = 8 /* The text is in the flash of an AVR or ESP8266. */
};

/* Lays out UTF-8. Returns whether all of it fitted. */
bool lcdtext_draw_text(lcdtext_lcd *lcd, lcdtext_area area, const char *text, uint8_t style);

/* Draws one line that moves left by a cell each tick, and comes round again. Count ticks from 0 at
 * any pace. Text that fits stands still, and line breaks become spaces. */
void lcdtext_draw_marquee(lcdtext_lcd *lcd, lcdtext_area area, const char *text, uint8_t style,
                          uint32_t tick);

/* Draws a bar from the left, to the nearest dot. It is empty only at or below `low`, and full only
 * at or above `high`. */
void lcdtext_draw_bar(lcdtext_lcd *lcd, lcdtext_area area, int32_t value, int32_t low,
                      int32_t high);

/* ---- Showing it ---- */

/* What a flush asks of its callback. */
typedef enum lcdtext_action {
    /* Start the chip from any state, in a mode with `value` lines (1 or 2), unshifted and with its
     * address counting up. It need not be cleared. */
    LCDTEXT_START,
    LCDTEXT_INSTRUCTION, /* Send `value` with RS low. None takes longer than a data byte. */
    LCDTEXT_DATA,        /* Send `value`, which may be 0, with RS high. */
    LCDTEXT_FINISH       /* Send whatever is still in a buffer. */
} lcdtext_action;

/* Returns false if the bus failed. */
typedef bool lcdtext_send(void *context, lcdtext_action action, uint8_t value);

/* Brings the glass up to date. The first flush starts the chip. If `send` fails, the flush stops
 * and returns false, and the next one restores the display. */
bool lcdtext_flush(lcdtext_lcd *lcd, lcdtext_send *send, void *context);

/* Has the next flush start the chip again and send everything, without blanking the glass. That
 * repairs a display garbled by noise or a loss of power. */
void lcdtext_restore(lcdtext_lcd *lcd);

/* How many cells show, or would at the next flush, something other than what was drawn. */
uint8_t lcdtext_inexact(const lcdtext_lcd *lcd);

/* ---- A PCF8574 backpack ---- */

/* A wiring: the pins of RS, E, D4 (with D5 to D7 after it) and the backlight (8 for none), and
 * whether the backlight is on when its pin is low. Other pins are held low. */
#define LCDTEXT_PINS(rs, e, d4, backlight, is_active_low)                                          \
    ((uint16_t)((rs) | (e) << 3 | (d4) << 6 | (backlight) << 9 | (is_active_low) << 13))

#define LCDTEXT_YWROBOT LCDTEXT_PINS(0, 2, 4, 3, 0) /* Also DFRobot, SainSmart and most others. */
#define LCDTEXT_LCM1602 LCDTEXT_PINS(0, 2, 4, 3, 1)
#define LCDTEXT_MJKDZ LCDTEXT_PINS(6, 4, 0, 7, 1) /* Also GY-I2CLCD. */
#define LCDTEXT_LCDXIO LCDTEXT_PINS(4, 6, 0, 8, 0)

/* Writes up to 30 bytes in one I2C transfer, at 400 kHz at most. Returns false if it failed. */
typedef bool lcdtext_i2c_write(void *context, const uint8_t *bytes, uint8_t count);

/* Waits at least that long. */
typedef void lcdtext_wait(void *context, uint8_t milliseconds);

typedef struct lcdtext_pcf8574 {
    lcdtext_i2c_write *write_;
    lcdtext_wait *wait_;
    void *context_;
    uint8_t rs_, enable_, data_shift_, light_, rest_;
    bool is_lit_;
    uint8_t count_, buffer_[30];
} lcdtext_pcf8574;

/* Sets up a backpack, with its backlight to be on or off. Both callbacks get `context`. */
void lcdtext_pcf8574_setup(lcdtext_pcf8574 *backpack, uint16_t pins, bool is_lit,
                           lcdtext_i2c_write *write, lcdtext_wait *wait, void *context);

/* The callback for lcdtext_flush, whose context is the backpack. */
bool lcdtext_pcf8574_send(void *backpack, lcdtext_action action, uint8_t value);

/* Switches the backlight at once. Returns false if the write failed. */
bool lcdtext_pcf8574_light(lcdtext_pcf8574 *backpack, bool is_lit);

#ifdef __cplusplus
}
#endif

#endif
