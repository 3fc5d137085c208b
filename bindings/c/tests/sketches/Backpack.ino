#include <LcdText.h>

#include "methods.h"

LcdTextI2C<20, 4> lcd(0x27);
LcdTextI2C<16, 2> absent(0x3F);

void setup() {
    lcd.print("too early");
    CHECK(!absent.begin() && absent.getWriteError());
    CHECK(lcd.begin(20, 4));
    GLASS("");
    tryEveryMethod(lcd);

    lcd.noBacklight();
    lcd.clear();
    NOTE("state dark");
    lcd.backlight();
    NOTE("state");

    NOTE("unplug");
    CHECK(lcd.print(F("žár")) == 0 && lcd.getWriteError());
    NOTE("power");
    NOTE("plug");
    CHECK(lcd.print('!') == 1);
    GLASS("žár!");

    lcd.setRowOffsets(0x40, 0x00, 0x54, 0x14);
    GLASS("|žár!");
}
