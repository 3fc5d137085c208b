#include "reader.h"

#include "flash.h"
#include "map.h"

/* The bits of a reader's `cluster`. */
enum {
    IS_OPEN = 1,        /* Marks belong to the last character. */
    IS_PICTURE = 2,     /* That character is an emoji, */
    AFTER_JOINER = 4,   /* and any other would be part of it, */
    AFTER_HALF_FLAG = 8 /* or the second half of a flag would. */
};

static void begin_cluster(text_pen *pen, uint16_t key, uint8_t role) {
    uint8_t cluster = role >= ROLE_VISIBLE ? IS_OPEN : 0;
    if (role >= ROLE_SKIN_TONE) cluster |= IS_PICTURE;
    if (role == ROLE_HALF_FLAG) cluster |= AFTER_HALF_FLAG;
    pen->reader->cluster = cluster;
    pen->reader->cell = pen->place(pen, key, role);
}

static bool continues_cluster(uint8_t cluster, uint8_t role) {
    if (role == ROLE_MARK || role == ROLE_SKIN_TONE) return cluster & IS_OPEN;
    if (role == ROLE_HALF_FLAG) return cluster & (AFTER_JOINER | AFTER_HALF_FLAG);
    return role == ROLE_PICTURE && cluster & AFTER_JOINER;
}

static void attach(lcdtext_lcd *lcd, uint8_t cell, uint16_t mark) {
    if (cell == NO_CELL) return;
    uint16_t base = lcd->cells_[cell], composed = lcdtext_compose_(base, mark);
    if (composed) {
        lcd->cells_[cell] = composed;
    } else {
        lcdtext_set_cell_(lcd, cell, base, true);
    }
}

static uint16_t key_of(uint8_t plane, uint16_t code) {
    if (plane == 0) {
        uint16_t narrow = lcdtext_look_up_(lcdtext_narrow_forms_, code);
        return narrow ? narrow : code;
    }
    uint16_t emoji = (uint16_t)(code - FIRST_EMOJI);
    return plane == 1 && emoji < EMOJI_COUNT ? (uint16_t)(KEY_EMOJI + emoji)
                                             : (uint16_t)KEY_UNKNOWN;
}

/* A code point comes as its plane and its low 16 bits, which spares an AVR 32-bit arithmetic. */
static void read_character(text_pen *pen, uint8_t plane, uint16_t code) {
    uint8_t role = lcdtext_role_(plane, code), cluster = pen->reader->cluster;
    uint16_t key = key_of(plane, code);
    pen->reader->cluster = cluster & (IS_OPEN | IS_PICTURE);
    if (role == ROLE_JOINER) {
        if (cluster & IS_PICTURE) pen->reader->cluster |= AFTER_JOINER;
    } else if (role == ROLE_ZERO_WIDTH_SPACE || role == ROLE_SOFT_HYPHEN) {
        pen->place(pen, key, role);
    } else if (continues_cluster(cluster, role)) {
        attach(pen->lcd, pen->reader->cell, key);
    } else if (role != ROLE_INVISIBLE) {
        uint16_t sound_mark = role == ROLE_UNSPACED ? lcdtext_split_voiced_(&key) : 0;
        if (sound_mark) {
            pen->place(pen, key, ROLE_VOICED);
            key = sound_mark;
        }
        begin_cluster(pen, key, role);
    }
}

void lcdtext_end_text_(text_pen *pen) {
    lcdtext_reader_ *reader = pen->reader;
    for (uint8_t at = 0; at < reader->pending_count; at++) {
        begin_cluster(pen, KEY_CODES | reader->pending[at], ROLE_VISIBLE);
    }
    reader->pending_count = 0;
}

/* Whether a byte goes on with the pending sequence. Overlong forms, surrogates and code points past
 * U+10FFFF all show in the second byte. */
static bool continues_sequence(const lcdtext_reader_ *reader, uint8_t byte) {
    if (reader->pending_count == 0 || (byte & 0xC0) != 0x80) return false;
    if (reader->pending_count > 1) return true;
    uint8_t lead = reader->pending[0];
    if (lead == (byte < 0xA0 ? 0xE0 : 0xED)) return false;
    return lead != (byte < 0x90 ? 0xF0 : 0xF4);
}

void lcdtext_read_byte_(text_pen *pen, uint8_t byte) {
    lcdtext_reader_ *reader = pen->reader;
    uint8_t plane = 0;
    uint16_t code = byte;
    if (continues_sequence(reader, byte)) {
        /* Each further 1 at the top of the first byte asks for one more. */
        uint8_t count = reader->pending_count, next_bit = (uint8_t)(0x40 >> count);
        if (reader->pending[0] & next_bit) {
            reader->pending[reader->pending_count++] = byte;
            return;
        }
        code = (uint8_t)(reader->pending[0] & (next_bit - 1));
        for (uint8_t at = 1; at <= count; at++) {
            plane = (uint8_t)(code >> 10);
            code = (uint16_t)(code << 6 | ((at < count ? reader->pending[at] : byte) & 0x3F));
        }
        reader->pending_count = 0;
    } else {
        lcdtext_end_text_(pen);
        if (byte >= 0x80) {
            reader->pending[reader->pending_count++] = byte;
            if (byte < 0xC2 || byte > 0xF4) lcdtext_end_text_(pen);
            return;
        }
    }
    read_character(pen, plane, code);
}

void lcdtext_read_text_(text_pen *pen, const char *text, uint8_t style) {
    lcdtext_reader_ reader;
    set_to_zero(&reader, sizeof reader);
    pen->reader = &reader;
    for (const uint8_t *at = (const uint8_t *)text; at; at++) {
        uint8_t byte = text_byte(at, style & LCDTEXT_PROGMEM);
        if (byte == 0) break;
        lcdtext_read_byte_(pen, byte);
    }
    lcdtext_end_text_(pen);
    pen->reader = NULL;
}
