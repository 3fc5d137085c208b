/* Reads tables and text that may lie in flash. */
#ifndef LCDTEXT_FLASH_H
#define LCDTEXT_FLASH_H

#include <stdint.h>

#if defined(__AVR__)
#include <avr/pgmspace.h>
#define flash_byte(at) pgm_read_byte(at)
#define flash_word(at) pgm_read_word(at)
#define flash_pointer(type, at) ((type)pgm_read_word(at))
#else

#if defined(ESP8266) || defined(__lx106__)
/* The ESP8266 faults on any read of flash but that of a whole, aligned word. */
static inline uint8_t flash_byte(const uint8_t *at) {
    uintptr_t address = (uintptr_t)at;
    return (uint8_t)(*(const volatile uint32_t *)(address & ~3u) >> (address & 3u) * 8);
}
#else
#define flash_byte(at) (*(at))
#endif

static inline uint16_t flash_word(const uint8_t *at) {
    return (uint16_t)(flash_byte(at) | flash_byte(at + 1) << 8);
}
#define flash_pointer(type, at) (*(at))
#endif

#define flash_table(at) flash_pointer(const uint8_t *, at)

static inline uint8_t text_byte(const uint8_t *at, int is_in_flash) {
    if (is_in_flash) return flash_byte(at);
    return *at;
}

#endif
