/* The library under remote control, for the tests in tools/.
 *
 *     remote COLUMNS ROWS WIRING ROM [FONT...]
 *
 * Each line of input is a command, its numbers, a colon, and its text in hexadecimal. The output is
 * what the command sent, in the form of tools/src/recording.rs, and then its result. */
#include <lcdtext_core.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct named {
    const char *name;
    const void *table;
} named;

#include "named.h"

enum { MAX_FONTS = 32, MAX_NUMBERS = 8, WIRE_BUFFER = 32 };

static lcdtext_lcd lcd;
static lcdtext_pcf8574 backpack;
static uint8_t own_rows[8][8];
/* How many more bytes arrive before a write fails, if this is not negative. */
static long bytes_left = -1;

static bool write_i2c(void *context, const uint8_t *bytes, uint8_t count) {
    (void)context;
    if (count > WIRE_BUFFER) abort();
    printf("i2c ");
    for (; count > 0 && bytes_left-- != 0; count--) printf("%02X", *bytes++);
    printf("\n");
    return count == 0;
}

static void wait_ms(void *context, uint8_t milliseconds) {
    (void)context;
    printf("wait %d\n", milliseconds * 1000);
}

static const void *table(const char *name) {
    for (size_t at = 0; at < sizeof TABLES / sizeof *TABLES; at++) {
        if (strcmp(TABLES[at].name, name) == 0) return TABLES[at].table;
    }
    abort();
}

static uint16_t wiring(const char *name) {
    if (strcmp(name, "lcm1602") == 0) return LCDTEXT_LCM1602;
    if (strcmp(name, "mjkdz") == 0) return LCDTEXT_MJKDZ;
    return strcmp(name, "lcdxio") == 0 ? LCDTEXT_LCDXIO : LCDTEXT_YWROBOT;
}

static int run(const char *command, const long *n, const char *text) {
#define IS(name) (strcmp(command, name) == 0)
    lcdtext_area area = {(uint8_t)n[0], (uint8_t)n[1], (uint8_t)n[2], (uint8_t)n[3]};
    if (IS("flush")) return lcdtext_flush(&lcd, lcdtext_pcf8574_send, &backpack);
    if (IS("inexact")) return lcdtext_inexact(&lcd);
    if (IS("light")) return lcdtext_pcf8574_light(&backpack, n[0]);
    if (IS("text")) return lcdtext_draw_text(&lcd, area, text, (uint8_t)n[4]);
    if (IS("marquee")) lcdtext_draw_marquee(&lcd, area, text, (uint8_t)n[4], (uint32_t)n[5]);
    else if (IS("bar")) lcdtext_draw_bar(&lcd, area, (int32_t)n[4], (int32_t)n[5], (int32_t)n[6]);
    else if (IS("print")) lcdtext_print(&lcd, text);
    else if (IS("cursor")) lcdtext_set_cursor(&lcd, area.column, area.row);
    else if (IS("clear")) lcdtext_clear(&lcd);
    else if (IS("restore")) lcdtext_restore(&lcd);
    else if (IS("glyph")) lcdtext_set_glyph(&lcd, (uint8_t)n[0], memcpy(own_rows[n[0]], text, 8));
    else if (IS("starts")) lcdtext_set_row_starts(&lcd, (const uint8_t *)text);
    else if (IS("fail-after")) bytes_left = n[0];
    else abort();
    return 0;
}

int main(int count, char **arguments) {
    static const lcdtext_font *fonts[MAX_FONTS + 1];
    static char line[1 << 16];
    for (int at = 5; at < count && at - 5 < MAX_FONTS; at++) fonts[at - 5] = table(arguments[at]);
    uint8_t columns = (uint8_t)atoi(arguments[1]), rows = (uint8_t)atoi(arguments[2]);
    if (!lcdtext_setup(&lcd, columns, rows, table(arguments[4]), fonts)) return 1;
    lcdtext_pcf8574_setup(&backpack, wiring(arguments[3]), true, write_i2c, wait_ms, NULL);

    while (fgets(line, sizeof line, stdin)) {
        char *hex = strchr(line, ':') + 1, *next = strchr(line, ' ');
        long numbers[MAX_NUMBERS];
        *next++ = '\0';
        for (int at = 0; at < MAX_NUMBERS; at++) numbers[at] = strtol(next, &next, 10);
        /* On the heap and no longer than need be, so that a read past its end is caught. */
        size_t length = strlen(hex) / 2;
        unsigned char *text = calloc(length + 1, 1);
        for (size_t at = 0; at < length; at++) sscanf(hex + 2 * at, "%2hhx", &text[at]);
        printf("%d\n", run(line, numbers, (const char *)text));
        fflush(stdout);
        free(text);
    }
    return 0;
}
