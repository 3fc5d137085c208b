/* The form of the tables that `lcdtext` generates. Do not write them by hand.
 *
 * A KEY is a character in 16 bits: its code point, or one of those listed in cells.h.
 *
 * A MAP takes keys to values above 0. It starts with the width of a run and, in two bytes, their
 * number. Each run, in the order of keys, is its first key (two bytes), how many keys it has, and
 * the first one's value, from which the others count up. That value has one byte in a width of 4
 * and two in a width of 5. Low bytes come first. A table that would be empty is NULL. */
#ifndef LCDTEXT_TABLES_FORMAT_H
#define LCDTEXT_TABLES_FORMAT_H

#include <stddef.h>
#include <stdint.h>

/* Generated headers check this. */
#define LCDTEXT_TABLES_FORMAT 1

/* Keeps a table out of RAM on the two processors that would copy it there. */
#if defined(__AVR__)
#define LCDTEXT_IN_FLASH_(name) name __attribute__((__progmem__))
#define LCDTEXT_TABLE_(name) const uint8_t name[] __attribute__((__progmem__))
#elif defined(ESP8266) || defined(__lx106__)
#define LCDTEXT_IN_FLASH_(name) name __attribute__((section(".irom.text." #name)))
#define LCDTEXT_TABLE_(name) const uint8_t name[] __attribute__((section(".irom.text." #name)))
#else
#define LCDTEXT_IN_FLASH_(name) name
#define LCDTEXT_TABLE_(name) const uint8_t name[]
#endif

/* What a reader loses by a stand-in, least first. */
enum { LCDTEXT_ACCENT_, LCDTEXT_NEAR_, LCDTEXT_LIKE_, LCDTEXT_PAIR_, LCDTEXT_HINT_, LCDTEXT_ALL_ };

#ifdef __cplusplus
extern "C" {
#endif
/* The code in offers.c, which is linked only if a table points to it. */
extern const struct lcdtext_offering_ lcdtext_offers_;
#ifdef __cplusplus
}
#endif

/* Glyphs, and what may replace them. */
typedef struct lcdtext_font {
    const uint8_t *shapes_;    /* A map to a code of the ROM, or to 256 plus a glyph's number. */
    const uint8_t *dots_;      /* Five columns a glyph, from the left, the lowest bit on top. */
    const uint8_t *stand_ins_; /* Each is a key, the next best key, and the loss. Key 0 ends them. */
    const uint8_t *capitals_;  /* A map from small letters. */
    const struct lcdtext_offering_ *offers_;
} lcdtext_font;

/* What a chip's character ROM holds. */
typedef struct lcdtext_rom {
    /* Comes before all fonts: the ASCII that the ROM lacks, bars, and the user's own glyphs. */
    lcdtext_font own_;
    /* The shapes that a built-in font's glyphs take beside this ROM, where those differ. */
    lcdtext_font forms_;
    const uint8_t *codes_; /* A map to the code. */
    const uint8_t *guesses_; /* The same, for codes that are only inferred. */
    uint8_t mark_, blank_; /* The codes for what cannot be shown, and for a space. */
    /* Letters stand on the eighth row, so all dots are loaded a row lower, with the last on top. */
    uint8_t is_low_;
    uint8_t replaces_codes_; /* `own_` has characters that the ROM has too. */
} lcdtext_rom;

#endif
