#include "unicode.h"

#include "flash.h"
#include "map.h"

/* A range of roles is the low 16 bits of its first code point, then its plane and its role in four
 * bits each. It ends where the next starts, and the last has all bits set. */
enum { PLANE_AND_ROLE = 2, RANGE_BYTES, LAST_PLANE = 15 };

uint8_t lcdtext_role_(uint8_t plane, uint16_t code) {
    uint8_t role = ROLE_VISIBLE;
    if (plane >= LAST_PLANE) return role;
    /* The ranges are in order, so alphabets with low code points are quick. */
    for (const uint8_t *range = lcdtext_roles_;; range += RANGE_BYTES) {
        uint8_t both = flash_byte(range + PLANE_AND_ROLE), start = both >> 4;
        if (start > plane || (start == plane && flash_word(range) > code)) return role;
        role = both & 15;
    }
}

/* Composed letters come in runs. A run is its first letter times 2, plus 1 if capitals and small
 * letters alternate and share their entries; then how many letters it has, and how many bytes of
 * entries. The low five bits of an entry index the marks, and past their end the letter has no
 * parts. The high three give the base: 0 for that of the entry before, 1 for the letter after
 * that, and otherwise 2 plus an index into the pages, with the low byte following. */
enum { LETTERS = 2, ENTRY_BYTES, RUN_BYTES };
enum { MARK_BITS = 5, MARK_MASK = 31, FIRST_MARK = 0x300, NOT_EQUAL = 0x2260, CYRILLIC_A = 0x410 };

typedef struct letter {
    uint16_t whole, base;
    uint8_t mark; /* Its distance from FIRST_MARK. */
} letter;

static uint16_t small_letter(uint16_t capital) {
    bool is_far = capital < 0x100 || (uint16_t)(capital - CYRILLIC_A) < 0x20;
    return (uint16_t)(capital + (is_far ? 0x20 : 1));
}

/* Completes a letter from the whole, or if that is 0 from its parts. Says whether there is one. */
static bool complete(letter *sought) {
    const uint8_t *entries = lcdtext_accent_entries_;
    uint16_t head;
    for (const uint8_t *run = lcdtext_accent_runs_; (head = flash_word(run)) != 0;
         run += RUN_BYTES) {
        const uint8_t *at = entries;
        uint8_t letters = flash_byte(run + LETTERS), index = 0;
        uint16_t whole = head >> 1, capital = 0;
        entries += flash_byte(run + ENTRY_BYTES);
        if (sought->whole && (uint16_t)(sought->whole - whole) >= letters) continue;
        for (uint8_t offset = 0; offset < letters; offset++, whole++) {
            bool is_small = offset & head & 1;
            if (!is_small) {
                uint8_t entry = flash_byte(at++), step = entry >> MARK_BITS;
                index = entry & MARK_MASK;
                capital = (uint16_t)(capital + step);
                if (step >= 2) {
                    capital = (uint16_t)(flash_byte(lcdtext_accent_pages_ + step - 2) << 8);
                    capital |= flash_byte(at++);
                }
            }
            if (index >= ACCENT_MARK_COUNT) continue;
            uint16_t base = is_small ? small_letter(capital) : capital;
            uint8_t mark = flash_byte(lcdtext_accent_marks_ + index);
            if (sought->whole ? sought->whole == whole
                              : sought->base == base && sought->mark == mark) {
                sought->whole = whole;
                sought->base = base;
                sought->mark = mark;
                return true;
            }
        }
    }
    return false;
}

uint16_t lcdtext_plainer_(uint16_t key) {
    letter split = {key, 0, 0};
    /* A struck-out sign is no accented letter. */
    if (key != NOT_EQUAL && complete(&split)) return split.base;
    return lcdtext_look_up_(lcdtext_katakana_, key);
}

static uint16_t join(uint16_t base, uint8_t mark) {
    letter joined = {0, base, mark};
    complete(&joined);
    return joined.whole;
}

/* Unicode's order of the places where marks sit: attached below, the horn, below, above. */
static uint8_t place_of(uint8_t mark) {
    return mark == 0x27 || mark == 0x28 ? 0 : mark == 0x1B ? 1 : mark >= 0x15 ? 2 : 3;
}

uint16_t lcdtext_compose_(uint16_t base, uint16_t mark_key) {
    uint8_t mark = (uint8_t)mark_key;
    letter earlier = {base, 0, 0};
    if (mark_key >> 8 != FIRST_MARK >> 8) return 0;
    /* Marks in different places may be typed in any order, as in Vietnamese. */
    if (complete(&earlier) && place_of(mark) < place_of(earlier.mark)) {
        base = join(earlier.base, mark);
        mark = earlier.mark;
    }
    return join(base, mark);
}

/* A voicing is how far back the plain kana is, times 2, plus 1 for the second sound mark. */
uint16_t lcdtext_split_voiced_(uint16_t *key) {
    uint16_t number = lcdtext_look_up_(lcdtext_kana_, *key);
    uint8_t voicing = number ? flash_byte(lcdtext_voicings_ + number - 1) : 0;
    *key = (uint16_t)(*key - voicing / 2);
    return voicing ? (uint16_t)(FIRST_SOUND_MARK + voicing % 2) : 0;
}
