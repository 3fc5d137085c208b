/* What everything that draws in a rectangle shares. */
#ifndef LCDTEXT_AREA_H
#define LCDTEXT_AREA_H

#include "reader.h"

/* Blanks the part of an area that is on the glass, and returns that part. */
lcdtext_area lcdtext_begin_area_(lcdtext_lcd *lcd, lcdtext_area area);

/* How many of a row's spare cells come before its text. */
static inline uint8_t indent_for(uint8_t style, uint8_t spare) {
    return (uint8_t)(style & LCDTEXT_RIGHT ? spare : style & LCDTEXT_CENTER ? spare / 2 : 0);
}

#endif
