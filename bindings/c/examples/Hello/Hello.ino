// Czech text on a 20x4 with an I2C backpack. For a 16x2, write <16, 2>.
// If the glass stays empty, turn the backpack's contrast screw, and then try the address 0x3F.
#include <LcdText.h>

LcdTextI2C<20, 4> lcd(0x27);

void setup() {
  lcd.begin();
  lcd.setCursor(0, 1);
  lcd.print(F("Příliš horká: 95 °C"));
}

void loop() {}
