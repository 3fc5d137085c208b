/* What Unicode and the rules of layout say of a character, whatever the ROM and the fonts. */
#ifndef LCDTEXT_UNICODE_H
#define LCDTEXT_UNICODE_H

#include <stdbool.h>

#include "tables/text.h"

/* What a character does to the text around it. From ROLE_VISIBLE on, each takes a cell unless it
 * continues a cluster, and from ROLE_SKIN_TONE on each is an emoji. */
enum role {
    ROLE_INVISIBLE,
    ROLE_JOINER,
    ROLE_ZERO_WIDTH_SPACE,
    ROLE_SOFT_HYPHEN,
    ROLE_SPACE,
    ROLE_TAB,
    ROLE_LINE_END,
    ROLE_VISIBLE,
    ROLE_DASH,
    ROLE_MARK,
    ROLE_UNSPACED, /* Chinese and Japanese, which break between characters. */
    ROLE_VOICED,   /* A kana whose sound mark follows. No character has this role by itself. */
    ROLE_SKIN_TONE,
    ROLE_PICTURE,
    ROLE_HALF_FLAG
};

/* The role of a code point, given as its plane and its low 16 bits. */
uint8_t lcdtext_role_(uint8_t plane, uint16_t code);

/* The letter without its last accent, or hiragana as katakana, or 0. */
uint16_t lcdtext_plainer_(uint16_t key);

/* The one character that a base and a mark make, or 0. */
uint16_t lcdtext_compose_(uint16_t base, uint16_t mark);

/* If `key` is a voiced kana, makes it the plain one and returns its sound mark; or else 0. */
uint16_t lcdtext_split_voiced_(uint16_t *key);

/* The bit of a small letter's alphabet. */
static inline uint8_t alphabet_of(uint16_t letter) {
    return letter < FIRST_GREEK ? 1 : letter < FIRST_CYRILLIC ? 2 : 4;
}

#endif
