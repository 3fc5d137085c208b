/* Turns bytes into what a pen has to place: one key for each grapheme cluster. */
#ifndef LCDTEXT_READER_H
#define LCDTEXT_READER_H

#include "cells.h"
#include "unicode.h"

enum { TAB_STOP = 4 };

typedef struct text_pen text_pen;

/* Lays out one key, and returns the cell that it wrote, or NO_CELL. From ROLE_VISIBLE on, a role
 * takes a cell, and ROLE_VOICED needs room for another after it. */
typedef uint8_t place_function(text_pen *pen, uint16_t key, uint8_t role);

/* The first member of each way to lay text out. */
struct text_pen {
    lcdtext_lcd *lcd;
    lcdtext_reader_ *reader;
    place_function *place;
};

void lcdtext_read_byte_(text_pen *pen, uint8_t byte);

/* Ends a text. The bytes of a sequence that is not whole are codes of the ROM. */
void lcdtext_end_text_(text_pen *pen);

/* Reads a whole string, which may be NULL, with a reader of its own. */
void lcdtext_read_text_(text_pen *pen, const char *text, uint8_t style);

#endif
