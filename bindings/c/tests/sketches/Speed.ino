#include <LcdText.h>

#include "notes.h"

LcdTextI2C<20, 4, lcdtext_rom_hd44780_a00, lcdtext_font_latin, lcdtext_font_cyrillic> lcd(0x27);

static void printRows(const char *first, const char *second, const char *third, const char *fourth) {
    const char *rows[] = {first, second, third, fourth};
    lcd.clear();
    NOTE("count");
    for (uint8_t row = 0; row < 4; row++) {
        lcd.setCursor(0, row);
        lcd.print(reinterpret_cast<const __FlashStringHelper *>(rows[row]));
    }
}

void setup() {
    lcd.begin();
    printRows(PSTR("Příliš vysoký výkon!"), PSTR("Čištění nádoby: 45 %"),
              PSTR("Další běh za 20 min."), PSTR("Potvrzení tlačítkem:"));
    NOTE("counted czech");
    GLASS("Příliš vysoký výkon!|Čištění nádoby: 45 %|Další běh za 20 min.|Potvrzení tlačítkem:");

    NOTE("count");
    lcd.setCursor(16, 1);
    lcd.print(46);
    NOTE("counted digit");
    GLASS("Příliš vysoký výkon!|Čištění nádoby: 46 %|Další běh za 20 min.|Potvrzení tlačítkem:");

    printRows(PSTR("Температура воды: 45"), PSTR("Следующий цикл через"),
              PSTR("20 минут. Нажмите ОК"), PSTR("чтобы продолжить"));
    NOTE("counted russian");
}
