/* An HD44780's four-bit interface behind an I2C port expander. */
#include "../lcdtext_core.h"

/* A command is a byte in which RS settles, and two for each nibble, with E high and then low. The
 * first is sent even if RS stays, so that 67 microseconds part two commands at 400 kHz. */
enum { COMMAND_BYTES = 5 };

enum instruction {
    RETURN_HOME = 0x02,
    COUNT_UP = 0x06,
    FOUR_BITS = 0x20,
    EIGHT_BITS = 0x30,
    TWO_LINES = 0x08
};

/* The datasheet asks for 40 ms after power, and 4.1 ms after the first nibble. The slowest panels
 * take less than that to return home. */
enum { POWER_MS = 50, STEP_MS = 5 };

void lcdtext_pcf8574_setup(lcdtext_pcf8574 *backpack, uint16_t pins, bool is_lit,
                           lcdtext_i2c_write *write, lcdtext_wait *wait, void *context) {
    backpack->write_ = write;
    backpack->wait_ = wait;
    backpack->context_ = context;
    backpack->rs_ = (uint8_t)(1u << (pins & 7));
    backpack->enable_ = (uint8_t)(1u << (pins >> 3 & 7));
    backpack->data_shift_ = pins >> 6 & 7;
    backpack->light_ = (uint8_t)(1u << (pins >> 9 & 15));
    backpack->rest_ = is_lit == (pins >> 13 & 1) ? 0 : backpack->light_;
    backpack->is_lit_ = is_lit;
    backpack->count_ = 0;
}

static void push(lcdtext_pcf8574 *backpack, uint8_t pins) {
    backpack->buffer_[backpack->count_++] = pins | backpack->rest_;
}

static bool drain(lcdtext_pcf8574 *backpack) {
    uint8_t count = backpack->count_;
    backpack->count_ = 0;
    return count == 0 || backpack->write_(backpack->context_, backpack->buffer_, count);
}

/* Latches the high nibble of a byte. */
static void strobe(lcdtext_pcf8574 *backpack, uint8_t rs, uint8_t byte) {
    uint8_t pins = (uint8_t)(rs | (byte >> 4) << backpack->data_shift_);
    push(backpack, pins | backpack->enable_);
    push(backpack, pins);
}

static void push_command(lcdtext_pcf8574 *backpack, uint8_t rs, uint8_t byte) {
    push(backpack, rs);
    strobe(backpack, rs, byte);
    strobe(backpack, rs, (uint8_t)(byte << 4));
}

static bool drain_and_wait(lcdtext_pcf8574 *backpack) {
    if (!drain(backpack)) return false;
    backpack->wait_(backpack->context_, STEP_MS);
    return true;
}

/* Brings the chip from any state, even half a byte, to a known one. It always waits for power,
 * since the fault that is being repaired may have been a cut. */
static bool start(lcdtext_pcf8574 *backpack, uint8_t lines) {
    backpack->wait_(backpack->context_, POWER_MS);
    push(backpack, 0);
    for (uint8_t nibble = 0; nibble < 4; nibble++) {
        if (!drain_and_wait(backpack)) return false;
        strobe(backpack, 0, nibble < 3 ? EIGHT_BITS : FOUR_BITS);
    }
    push_command(backpack, 0, lines > 1 ? FOUR_BITS | TWO_LINES : FOUR_BITS);
    push_command(backpack, 0, COUNT_UP);
    push_command(backpack, 0, RETURN_HOME);
    return drain_and_wait(backpack);
}

bool lcdtext_pcf8574_send(void *context, lcdtext_action action, uint8_t value) {
    lcdtext_pcf8574 *backpack = (lcdtext_pcf8574 *)context;
    if (action == LCDTEXT_START) return start(backpack, value);
    if (action != LCDTEXT_FINISH) {
        push_command(backpack, action == LCDTEXT_DATA ? backpack->rs_ : 0, value);
        if (backpack->count_ <= sizeof backpack->buffer_ - COMMAND_BYTES) return true;
    }
    return drain(backpack);
}

bool lcdtext_pcf8574_light(lcdtext_pcf8574 *backpack, bool is_lit) {
    if (backpack->is_lit_ != is_lit) backpack->rest_ ^= backpack->light_;
    backpack->is_lit_ = is_lit;
    push(backpack, 0);
    return drain(backpack);
}
