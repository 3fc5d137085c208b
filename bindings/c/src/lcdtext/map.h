/* Searches the maps that tables/format.h describes. */
#ifndef LCDTEXT_MAP_H
#define LCDTEXT_MAP_H

#include <stdint.h>

/* The value of a key, or 0. */
uint16_t lcdtext_look_up_(const uint8_t *map, uint16_t key);

#endif
