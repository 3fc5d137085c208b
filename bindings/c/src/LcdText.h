// Any UTF-8 on a character LCD, with the methods of LiquidCrystal.
//
//     LcdTextI2C<20, 4> lcd(0x27);               behind a PCF8574 backpack
//     LcdText<LiquidCrystal, 20, 4> lcd(panel);  through a driver that you have
//
// After the size may come a ROM, and then fonts. The default is ROM A00 with the Latin font:
//
//     LcdTextI2C<16, 2, lcdtext_rom_hd44780_a00, lcdtext_font_latin, lcdtext_font_greek> lcd(0x27);
#ifndef LCDTEXT_H
#define LCDTEXT_H

#include <Wire.h>

#include "LcdTextDriver.h"

// A display behind a PCF8574.
template <uint8_t Columns, uint8_t Rows, const lcdtext_rom &Rom = lcdtext_rom_hd44780_a00,
          const lcdtext_font &Font = lcdtext_font_latin, const lcdtext_font &...Fonts>
class LcdTextI2C : public LcdTextBase {
public:
    // `pins` is one of the wirings in lcdtext_core.h.
    explicit LcdTextI2C(uint8_t address = 0x27, uint16_t pins = LCDTEXT_YWROBOT,
                        TwoWire &wire = Wire)
        : wire_(wire), pins_(pins), address_(address) {
        setUp<Columns, Rows, Font, Fonts...>(Rom);
    }

    // Starts Wire and the display, and clears it. Returns false if nothing answers at the address.
    // The size is that of the type, whatever the arguments say.
    bool begin(uint8_t = Columns, uint8_t = Rows, uint8_t = 0) {
        wire_.begin();
        return start();
    }
    bool init() { return begin(); }

    // The backlight is switched at once, even in frame mode.
    void backlight() { setBacklight(true); }
    void noBacklight() { setBacklight(false); }
    void setBacklight(bool is_lit) {
        set(Dark, !is_lit);
        if (has(Unstarted)) return;
        lcdtext_pcf8574 backpack;
        wireUp(backpack);
        if (!lcdtext_pcf8574_light(&backpack, is_lit)) setWriteError();
    }

private:
    bool transmit() override {
        lcdtext_pcf8574 backpack;
        wireUp(backpack);
        return lcdtext_flush(&lcd_, lcdtext_pcf8574_send, &backpack);
    }

    // The backpack's buffer is needed only while sending, so it lives on the stack.
    void wireUp(lcdtext_pcf8574 &backpack) {
        lcdtext_pcf8574_setup(&backpack, pins_, !has(Dark), transfer, wait, this);
    }

    static bool transfer(void *context, const uint8_t *bytes, uint8_t count) {
        LcdTextI2C &self = *static_cast<LcdTextI2C *>(context);
        self.wire_.beginTransmission(self.address_);
        bool is_whole = self.wire_.write(bytes, count) == count;
        return self.wire_.endTransmission() == 0 && is_whole;
    }

    static void wait(void *, uint8_t milliseconds) { delay(milliseconds); }

    TwoWire &wire_;
    uint16_t pins_;
    uint8_t address_;
};

#endif
