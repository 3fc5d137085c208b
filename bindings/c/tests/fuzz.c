/* Takes any bytes as a size, fonts, and a series of calls. A fault is a sanitizer's report or an
 * abort.
 *
 * It is a target for libFuzzer. With -DSTANDALONE it makes its own input: fuzz SEED ROUNDS. */
#include <lcdtext_core.h>
#include <stdlib.h>
#include <string.h>

typedef struct input {
    const uint8_t *at, *end;
} input;

/* Enough of a chip to tell what its memory holds. */
typedef struct chip {
    uint8_t memory[256], counter;
    int failure_in, bytes;
} chip;

static uint8_t next(input *in) {
    return in->at < in->end ? *in->at++ : 0;
}

static int32_t next_number(input *in) {
    uint32_t number = 0;
    for (int byte = 0; byte < 4; byte++) number = number << 8 | next(in);
    return (int32_t)number;
}

/* On the heap and no longer than need be, so that a read past its end is caught. */
static char *next_text(input *in) {
    size_t length = next(in) % 96u, left = (size_t)(in->end - in->at);
    if (length > left) length = left;
    char *text = calloc(length + 1, 1);
    for (size_t at = 0; at < length; at++) text[at] = (char)next(in);
    return text;
}

static bool receive(void *context, lcdtext_action action, uint8_t value) {
    chip *to = context;
    if (--to->failure_in == 0) return false;
    if (action == LCDTEXT_INSTRUCTION && value >= 0x40) to->counter = value;
    if (action == LCDTEXT_DATA) to->memory[to->counter++] = value;
    to->bytes += action != LCDTEXT_FINISH;
    return true;
}

/* Changes must add up to what a fresh start would show, and after them nothing is left to send. */
static void flush_and_check(lcdtext_lcd *lcd, chip *to) {
    if (!lcdtext_flush(lcd, receive, to)) return;
    chip again = *to, fresh = *to;
    lcdtext_lcd copy = *lcd;
    again.failure_in = fresh.failure_in = -1;
    lcdtext_flush(&copy, receive, &again);
    lcdtext_restore(&copy);
    lcdtext_flush(&copy, receive, &fresh);
    if (again.bytes != to->bytes || memcmp(fresh.memory, to->memory, sizeof to->memory)) abort();
    if (lcdtext_inexact(lcd) > lcd->columns_ * lcd->rows_) abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const lcdtext_font *const fonts[] = {&lcdtext_font_icons, &lcdtext_font_greek,
                                                &lcdtext_font_cyrillic, &lcdtext_font_latin, NULL};
    static const uint8_t rows[8] = {1, 2, 3, 4, 5, 6, 7, 8};
    input in = {data, data + size};
    chip to = {{0}, 0, -1, 0};
    lcdtext_lcd *lcd = malloc(sizeof *lcd);
    uint8_t columns = next(&in), choice = next(&in);
    const lcdtext_rom *rom = choice & 8 ? &lcdtext_rom_hd44780_a02 : &lcdtext_rom_hd44780_a00;
    lcdtext_setup(lcd, columns % (columns & 1 ? 83 : 22), choice % 6, rom, fonts + choice / 16 % 5);

    while (in.at < in.end) {
        uint8_t call = next(&in), a = next(&in), b = next(&in);
        lcdtext_area area = {a % 8, a / 64, b, (uint8_t)(a / 8 % 8)};
        if (call & 0x80) area.column = area.row = area.rows = a;
        char *text = call % 16 < 5 ? next_text(&in) : NULL;
        int32_t x = next_number(&in), y = next_number(&in);
        switch (call % 16) {
        case 0:
        case 1: lcdtext_print(lcd, text); break;
        case 2:
        case 3: lcdtext_draw_text(lcd, area, text, (uint8_t)x); break;
        case 4: lcdtext_draw_marquee(lcd, area, text, (uint8_t)x, (uint32_t)y); break;
        case 5: lcdtext_draw_bar(lcd, area, x, y, next_number(&in)); break;
        case 6: lcdtext_set_cursor(lcd, b & 1 ? a : a % 20, b / 2 % 6); break;
        case 7: lcdtext_set_modes(lcd, a, b & 1); break;
        case 8: lcdtext_scroll(lcd, a & 1); break;
        case 9: lcdtext_set_glyph(lcd, a, b & 3 ? rows : NULL); break;
        case 10: b & 1 ? lcdtext_put_code(lcd, a) : lcdtext_put_byte(lcd, a); break;
        case 11: a & 3 ? lcdtext_home(lcd) : lcdtext_clear(lcd); break;
        case 12: to.failure_in = a; break;
        default: flush_and_check(lcd, &to);
        }
        free(text);
    }
    flush_and_check(lcd, &to);
    free(lcd);
    return 0;
}

#ifdef STANDALONE
int main(int count, char **arguments) {
    /* Random bytes are seldom UTF-8, so most come from these, cut anywhere. */
    static const char pieces[] = "žluťoučký kůň\r\nСъешь ещё Юлы\tΆέΐ ガぱ「ー」e\xCC\xA3\xCC\x82 "
                                 "a\xC2\xAD-b 🔒\xE2\x80\x8D🔔🇨🇿\xF4\x8F\xBF\xBF\xED\xA0\x80";
    uint8_t data[1024];
    if (count != 3) return 2;
    srand((unsigned)atoi(arguments[1]));
    for (long round = atol(arguments[2]); round > 0; round--) {
        size_t size = (size_t)rand() % sizeof data, from = 0;
        for (size_t at = 0; at < size; at++) {
            if (rand() % 24 == 0) from = (size_t)rand() % (2 * sizeof pieces);
            data[at] = (uint8_t)(from + 1 < sizeof pieces ? pieces[from++] : rand());
        }
        LLVMFuzzerTestOneInput(data, size);
    }
    return 0;
}
#endif
