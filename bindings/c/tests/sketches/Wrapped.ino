#include <LcdTextDriver.h>
#include <LiquidCrystal.h>

#include "methods.h"

LiquidCrystal panel(12, 11, 5, 4, 3, 2);
LcdText<LiquidCrystal, 20, 4> lcd(panel);

void setup() {
    lcd.begin();
    tryEveryMethod(lcd);
}
