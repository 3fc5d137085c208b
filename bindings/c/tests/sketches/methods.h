// What both classes must do, on a 20x4.
#include "notes.h"

static void printing(LcdTextBase &lcd) {
    CHECK(lcd.print(F("Kühlschrank ")) == 13);
    lcd.print(5.8, 1);
    lcd.println(String(" °C"));
    lcd.print(255, HEX);
    lcd.print('\t');
    static_cast<Print &>(lcd).print(F("żółć"));
    GLASS("Kühlschrank 5.8 °C|FF  żółć");
    CHECK(lcd.inexact() == 0);

    // A character in pieces, and an accent that comes after its letter.
    lcd.clear();
    lcd.write(0xC5);
    lcd.write(0x99);
    lcd.print("e");
    lcd.print("\xCC");
    lcd.print("\x8C");
    GLASS("řě");

    // Bytes that are no UTF-8 are the ROM's codes, from the moment they are written.
    lcd.write(0xDF);
    GLASS("řě°");
    lcd.print("C\xE4"
              "A~");
    lcd.writeCode(0x7E);
    lcd.print("漢");
    GLASS("řě°CµA~→?");
    CHECK(lcd.inexact() == 1);
}

static void ownGlyphs(LcdTextBase &lcd) {
    uint8_t rows[8] = {0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08};
    lcd.clear();
    lcd.createChar(3, rows);
    memset(rows, 0, sizeof rows);
    lcd.write(3);
    lcd.print(F("ąćęłńśźż"));
    NOTE("dots 0102030405060708");
    CHECK(lcd.inexact() == 1);
    NOTE("power");
    lcd.restore();
    NOTE("dots 0102030405060708");
    lcd.setCursor(0, 0);
    lcd.print(' ');
    GLASS(" ąćęłńśźz");
}

static void modes(LcdTextBase &lcd) {
    lcd.clear();
    lcd.print("ab");
    lcd.cursor();
    NOTE("state cursor=2,0");
    lcd.blink();
    lcd.noCursor();
    lcd.setCursor(5, 3);
    NOTE("state blink=5,3");
    lcd.noBlink();
    lcd.noDisplay();
    NOTE("state off");
    lcd.display();
    lcd.scrollDisplayRight();
    GLASS(" ab");
    lcd.scrollDisplayLeft();
    lcd.scrollDisplayLeft();
    GLASS("b                  a");
    lcd.home();
    lcd.setCursor(4, 1);
    lcd.rightToLeft();
    lcd.print("čd");
    lcd.leftToRight();
    GLASS("ab|   dč");
    lcd.autoscroll();
    lcd.setCursor(9, 2);
    lcd.print("x");
    lcd.noAutoscroll();
    GLASS("b                  a|  dč|        x");

    lcd.command(0x01);
    lcd.command(0x80 | 0x56);
    lcd.command(0x14);
    lcd.print("ž");
    lcd.command(0x0E);
    GLASS("|||   ž");
    NOTE("state cursor=4,3");
    lcd.command(0x0C);
    CHECK(!lcd.getWriteError());
    lcd.command(0x40);
    CHECK(lcd.getWriteError());
    lcd.clearWriteError();
}

static void frames(LcdTextBase &lcd) {
    lcd.frameMode();
    lcd.clear();
    CHECK(lcd.text({0, 0, 12, 2}, F("Příliš horká voda"), LCDTEXT_WRAP | LCDTEXT_RIGHT));
    CHECK(!lcd.text({14, 0, 3}, "long"));
    lcd.marquee({0, 2, 6}, String("Dvořák a syn"), 5);
    lcd.bar({0, 3, 10}, 30);
    GLASS("|||   ž");
    lcd.flush();
    GLASS("Příliš horká  lon|        voda|ořák a|███");
    lcd.text(3, "mid", LCDTEXT_CENTER);
    lcd.noFrameMode();
    GLASS("Příliš horká  lon|        voda|ořák a|        mid");
}

static void tryEveryMethod(LcdTextBase &lcd) {
    printing(lcd);
    ownGlyphs(lcd);
    modes(lcd);
    frames(lcd);
}
