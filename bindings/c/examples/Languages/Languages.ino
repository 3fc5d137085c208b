// Shows each line that you type in the serial monitor, at 9600 baud, in any of four alphabets.
#include <LcdText.h>

// The ROM, then the fonts. Only those that are named here take flash.
LcdTextI2C<20, 4, lcdtext_rom_hd44780_a00, lcdtext_font_latin, lcdtext_font_greek,
           lcdtext_font_cyrillic>
    lcd(0x27);

void setup() {
  Serial.begin(9600);
  if (!lcd.begin()) Serial.println(F("Nothing answers at that address."));
  lcd.text(0, F("Grüße"), LCDTEXT_CENTER);
  lcd.text(1, F("Γεια"), LCDTEXT_CENTER);
  lcd.text(2, F("Привет"), LCDTEXT_CENTER);
  lcd.text(3, F("コンニチハ"), LCDTEXT_CENTER);
}

void loop() {
  if (!Serial.available()) return;
  lcd.text({0, 0, 20, 4}, Serial.readStringUntil('\n'), LCDTEXT_WRAP);
  Serial.print(lcd.inexact());
  Serial.println(F(" cells are not exact."));
}
