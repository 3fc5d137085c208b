#include "map.h"

#include "flash.h"

/* Offsets in a map, and in a run. */
enum { WIDTH, RUN_COUNT, RUNS = 3 };
enum { FIRST_KEY, KEY_COUNT = 2, VALUE, NARROW_WIDTH };

uint16_t lcdtext_look_up_(const uint8_t *map, uint16_t key) {
    if (!map) return 0;
    uint8_t width = flash_byte(map + WIDTH);
    uint16_t low = 0, high = flash_word(map + RUN_COUNT);
    while (low < high) {
        uint16_t middle = (uint16_t)((low + high) / 2u);
        const uint8_t *run = map + RUNS + middle * width;
        uint16_t first = flash_word(run + FIRST_KEY), offset = (uint16_t)(key - first);
        if (key < first) {
            high = middle;
        } else if (offset >= flash_byte(run + KEY_COUNT)) {
            low = (uint16_t)(middle + 1);
        } else {
            first = width == NARROW_WIDTH ? flash_byte(run + VALUE) : flash_word(run + VALUE);
            return (uint16_t)(first + offset);
        }
    }
    return 0;
}
