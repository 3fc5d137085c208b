// All that LcdTextI2C and LcdText share. A function that takes any display takes an LcdTextBase &.
#ifndef LCDTEXT_BASE_H
#define LCDTEXT_BASE_H

#include <Arduino.h>

#include "../lcdtext_core.h"

// The number of a whole row, {column, row, columns}, or {column, row, columns, rows}.
struct LcdTextArea : lcdtext_area {
    LcdTextArea(int row) : LcdTextArea(0, row, 255) {}
    LcdTextArea(int column, int row, int columns, int rows = 1)
        : lcdtext_area{limit(column), limit(row), limit(columns), limit(rows)} {}

private:
    static uint8_t limit(int number) {
        return number < 0 ? 0 : number > 255 ? 255 : uint8_t(number);
    }
};

// Text as a literal, an F("...") or a String.
struct LcdTextString {
    LcdTextString(const char *text) : text_(text), style_(0) {}
    LcdTextString(const String &text) : text_(text.c_str()), style_(0) {}
    LcdTextString(const __FlashStringHelper *text)
        : text_(reinterpret_cast<const char *>(text)), style_(LCDTEXT_PROGMEM) {}

    const char *text_;
    uint8_t style_;
};

// Each method shows its result at once, unless frame mode is on. If that fails, getWriteError()
// says so, and the next change restores the display.
class LcdTextBase : public Print {
public:
    // ---- As in LiquidCrystal ----

    void clear();
    void home();
    void setCursor(uint8_t column, uint8_t row);
    void display() { setMode(LCDTEXT_VISIBLE, true); }
    void noDisplay() { setMode(LCDTEXT_VISIBLE, false); }
    void cursor() { setMode(LCDTEXT_UNDERLINE, true); }
    void noCursor() { setMode(LCDTEXT_UNDERLINE, false); }
    void blink() { setMode(LCDTEXT_BLINK, true); }
    void noBlink() { setMode(LCDTEXT_BLINK, false); }
    void rightToLeft() { setMode(LCDTEXT_LEFTWARD, true); }
    void leftToRight() { setMode(LCDTEXT_LEFTWARD, false); }
    void autoscroll() { setMode(LCDTEXT_AUTOSCROLL, true); }
    void noAutoscroll() { setMode(LCDTEXT_AUTOSCROLL, false); }
    void scrollDisplayLeft() { scroll(true); }
    void scrollDisplayRight() { scroll(false); }
    void setRowOffsets(int first, int second, int third, int fourth);

    // Keeps slot 0 to 7 for the sketch. Each slot takes 8 bytes from the heap for good, so that its
    // glyph can be restored.
    void createChar(uint8_t slot, const uint8_t rows[8]);

    // Follows an HD44780 instruction. "Function set" is ignored, and "set CGRAM address" is a write
    // error: use createChar.
    void command(uint8_t instruction);

    // A byte that is no part of valid UTF-8 is a code of the ROM.
    size_t write(uint8_t byte) override;
    size_t write(const uint8_t *bytes, size_t count) override;
    size_t write(int byte) { return write(uint8_t(byte)); }
    size_t write(unsigned byte) { return write(uint8_t(byte)); }
    size_t write(long byte) { return write(uint8_t(byte)); }
    size_t write(unsigned long byte) { return write(uint8_t(byte)); }
    using Print::write;

    // Print writes flash strings and numbers in pieces. These plan the screen once for the whole.
    template <typename... Arguments>
    size_t print(const Arguments &...arguments) {
        set(Printing, true);
        return endPrint(Print::print(arguments...));
    }
    template <typename... Arguments>
    size_t println(const Arguments &...arguments) {
        set(Printing, true);
        return endPrint(Print::println(arguments...));
    }

    // ---- Beyond it ----

    // Writes a code of the ROM, whatever it would mean in UTF-8.
    void writeCode(uint8_t code);

    // Each of these replaces all that an area held, and leaves the cursor where it is.

    // `style` is LCDTEXT_LEFT, LCDTEXT_CENTER or LCDTEXT_RIGHT, to which LCDTEXT_WRAP may be added.
    // Returns whether all of the text fitted.
    bool text(LcdTextArea area, LcdTextString text, uint8_t style = LCDTEXT_LEFT);
    // Text that is too long moves by a cell for each tick, such as millis() / 300.
    void marquee(LcdTextArea area, LcdTextString text, uint32_t tick, uint8_t style = LCDTEXT_LEFT);
    void bar(LcdTextArea area, int32_t value, int32_t low = 0, int32_t high = 100);

    // In frame mode nothing is sent until flush(), so redrawing does not flicker.
    void frameMode() { set(Frames, true); }
    void noFrameMode();
    // Not every core's Print has this, so it cannot say `override`.
    void flush();

    // Starts the chip again and sends everything. That repairs a garbled display.
    void restore();

    // How many cells show something other than what was written.
    uint8_t inexact() const { return lcdtext_inexact(&lcd_); }

protected:
    enum Flag { Unstarted = 1, Frames = 2, Printing = 4, Dark = 8 };
    enum Instruction { SetAddress = 0x80, SetGlyphAddress = 0x40 };

    // Not the constructor, which would keep this class's table of virtual methods in an AVR's RAM.
    template <uint8_t Columns, uint8_t Rows, const lcdtext_font &...Fonts>
    void setUp(const lcdtext_rom &rom) {
        static_assert(Columns > 0 && Rows > 0 && Rows <= 4 &&
                          Columns * (Rows == 3 ? 4 : Rows) <= 80,
                      "One chip drives up to 80x1, 40x2 or 20x4. The columns come first.");
        static const lcdtext_font *const fonts[] = {&Fonts..., nullptr};
        lcdtext_setup(&lcd_, Columns, Rows, &rom, fonts);
    }

    // Flushes `lcd_` through the bus.
    virtual bool transmit() = 0;

    bool start();
    bool has(uint8_t flags) const { return flags_ & flags; }
    void set(Flag flag, bool is_on) { flags_ = uint8_t(is_on ? flags_ | flag : flags_ & ~flag); }

    // The row and column of a "set address" instruction. The halves of a 16x1 count as rows.
    static uint8_t findRow(const lcdtext_lcd &lcd, uint8_t instruction, uint8_t &column);

    lcdtext_lcd lcd_;

private:
    void setMode(uint8_t mode, bool is_on);
    void scroll(bool is_leftward);
    size_t endPrint(size_t count);
    bool showUnless(uint8_t flags);
    bool show() { return showUnless(Unstarted | Frames | Printing); }

    uint8_t flags_ = Unstarted;
};

#endif
