// How a sketch talks to tests/simulate.c and, through it, to the emulator.
#include <Arduino.h>
#include <avr/sleep.h>

#define NOTE(text) note(PSTR(text "\n"))
#define GLASS(rows) NOTE("glass " rows)
#define CHECK(condition)                                                                           \
    if (!(condition)) NOTE("fail " #condition)

static void note(const char *text) {
    while (uint8_t byte = pgm_read_byte(text++)) GPIOR0 = byte;
}

// A recording without this line is that of a sketch that hung.
static void finish() {
    NOTE("finished");
    cli();
    sleep_mode();
}

void loop() {
    finish();
}
