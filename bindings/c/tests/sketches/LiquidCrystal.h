// Stands in for Arduino's driver, which Debian lacks. It has the methods that LcdText calls, and
// sends through a PCF8574 in place of its pins, so that the emulator can follow it.
#include <Wire.h>

class LiquidCrystal {
public:
    LiquidCrystal(uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t) {}

    void begin(uint8_t columns, uint8_t) {
        columns_ = columns;
        Wire.begin();
        delay(50);
        put(0);
        for (uint8_t step = 0; step < 4; step++) {
            delay(5);
            strobe(step < 3 ? 0x30 : 0x20);
        }
        send(0x28, 0);
        send(0x06, 0);
        send(0x01, 0);
        delay(5);
    }
    void setCursor(uint8_t column, uint8_t row) {
        send(0x80 + column + row % 2 * 0x40 + row / 2 * columns_, 0);
    }
    void createChar(uint8_t slot, uint8_t rows[]) {
        send(0x40 + slot * 8, 0);
        for (uint8_t y = 0; y < 8; y++) write(rows[y]);
    }
    void write(uint8_t code) { send(code, RS); }
    void display() { control(4, 0); }
    void noDisplay() { control(0, 4); }
    void cursor() { control(2, 0); }
    void noCursor() { control(0, 2); }
    void blink() { control(1, 0); }
    void noBlink() { control(0, 1); }

private:
    enum { RS = 1, ENABLE = 4, LIGHT = 8 };

    void control(uint8_t on, uint8_t off) { send(control_ = (control_ | on) & ~off, 0); }
    void send(uint8_t byte, uint8_t rs) {
        strobe((byte & 0xF0) | rs);
        strobe(byte << 4 | rs);
    }
    void strobe(uint8_t pins) {
        put(pins);
        put(pins | ENABLE);
        put(pins);
    }
    void put(uint8_t pins) {
        Wire.beginTransmission(0x27);
        Wire.write(pins | LIGHT);
        Wire.endTransmission();
    }

    uint8_t columns_ = 0, control_ = 0x08;
};
