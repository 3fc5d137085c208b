// UTF-8 through a driver that you already have: here LiquidCrystal, on six pins.
#include <LcdTextDriver.h>
#include <LiquidCrystal.h>

LiquidCrystal panel(12, 11, 5, 4, 3, 2);
LcdText<LiquidCrystal, 16, 2> lcd(panel);

byte heart[8] = {0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, heart);
  lcd.print(F("Kühlschrank "));
  lcd.write(0);
  lcd.setCursor(0, 1);
  lcd.print(5.8, 1);
  lcd.print(F(" °C"));
}

void loop() {}
