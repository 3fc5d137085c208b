// Redraws a whole screen ten times a second. Only what has changed is sent, so nothing flickers.
#include <LcdText.h>

LcdTextI2C<20, 4> lcd(0x27);

const long trackSeconds = 215;

void setup() {
  lcd.begin();
  lcd.frameMode();
}

void loop() {
  long seconds = millis() / 1000 % trackSeconds;
  lcd.clear();
  lcd.text(0, F("Antonín Dvořák"), LCDTEXT_CENTER);
  lcd.marquee(1, F("Měsíčku na nebi hlubokém"), millis() / 400);
  lcd.bar({0, 3, 15}, seconds, 0, trackSeconds);
  lcd.setCursor(16, 3);
  lcd.print(seconds / 60);
  lcd.print(seconds % 60 < 10 ? ":0" : ":");
  lcd.print(seconds % 60);
  lcd.flush();
  delay(100);
}
