// Any UTF-8 through a driver that you already have. Unlike LcdText.h, this does not link Wire.
//
//     LiquidCrystal panel(12, 11, 5, 4, 3, 2);
//     LcdText<LiquidCrystal, 16, 2> lcd(panel);
#ifndef LCDTEXT_DRIVER_H
#define LCDTEXT_DRIVER_H

#include "arduino/LcdTextBase.h"

// A display behind any object with LiquidCrystal's begin, setCursor, write, createChar, and
// display, cursor and blink with their opposites. Write to the display only through this.
template <typename Driver, uint8_t Columns, uint8_t Rows,
          const lcdtext_rom &Rom = lcdtext_rom_hd44780_a00,
          const lcdtext_font &Font = lcdtext_font_latin, const lcdtext_font &...Fonts>
class LcdText : public LcdTextBase {
public:
    explicit LcdText(Driver &driver) : driver_(driver) {
        setUp<Columns, Rows, Font, Fonts...>(Rom);
    }

    // Starts the driver, and clears the display. The size is that of the type, whatever the
    // arguments say. Drivers do not tell of failures, so the result is always true.
    bool begin(uint8_t = Columns, uint8_t = Rows, uint8_t = 0) {
        callInit(driver_, 0);
        return start();
    }
    bool init() { return begin(); }

    // These need the driver to have them only if they are called.
    void backlight() { driver_.backlight(); }
    void noBacklight() { driver_.noBacklight(); }
    void setBacklight(uint8_t level) { driver_.setBacklight(level); }
    void setRowOffsets(int first, int second, int third, int fourth) {
        driver_.setRowOffsets(first, second, third, fourth);
    }

private:
    // The common 16x1 is an 8x2 inside.
    enum { IsSplit = Columns == 16 && Rows == 1, GlyphRows = 8 };

    // Turns the chip's instructions back into the driver's methods.
    struct Translator {
        Driver &driver;
        const lcdtext_lcd &lcd;
        uint8_t slot, missing_rows, rows[GlyphRows];

        void instruct(uint8_t instruction) {
            if (instruction & SetAddress) {
                uint8_t column, row = findRow(lcd, instruction, column);
                driver.setCursor(column, row);
            } else if (instruction & SetGlyphAddress) {
                slot = instruction / GlyphRows % GlyphRows;
                missing_rows = GlyphRows;
            } else {
                instruction &LCDTEXT_UNDERLINE ? driver.cursor() : driver.noCursor();
                instruction &LCDTEXT_BLINK ? driver.blink() : driver.noBlink();
                instruction &LCDTEXT_VISIBLE ? driver.display() : driver.noDisplay();
            }
        }

        void write(uint8_t byte) {
            if (missing_rows == 0) {
                driver.write(byte);
                return;
            }
            rows[GlyphRows - missing_rows] = byte;
            if (--missing_rows == 0) driver.createChar(slot, rows);
        }
    };

    bool transmit() override {
        Translator translator = {driver_, lcd_, 0, 0, {}};
        return lcdtext_flush(&lcd_, translate, &translator);
    }

    static bool translate(void *context, lcdtext_action action, uint8_t value) {
        Translator &translator = *static_cast<Translator *>(context);
        if (action == LCDTEXT_START) callBegin(translator.driver, 0);
        if (action == LCDTEXT_INSTRUCTION) translator.instruct(value);
        if (action == LCDTEXT_DATA) translator.write(value);
        return true;
    }

    // Drivers start in three ways. Of each pair, the first is taken if the driver has that method.
    template <typename D>
    static auto callInit(D &driver, int) -> decltype(driver.init(), void()) {
        driver.init();
    }
    static void callInit(Driver &, long) {}

    template <typename D>
    static auto callBegin(D &driver, int) -> decltype(driver.begin(Columns, Rows), void()) {
        driver.begin(IsSplit ? 8 : Columns, IsSplit ? 2 : Rows);
    }
    template <typename D>
    static void callBegin(D &driver, long) {
        driver.begin();
    }

    Driver &driver_;
};

#endif
