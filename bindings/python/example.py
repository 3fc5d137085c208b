"""Draws on the emulator, prints its glass, and writes lcd.png."""

import lcdtext

glass = lcdtext.Emulator()
with lcdtext.Lcd("lcd2004", address=0x27, device=glass) as lcd:  # Without `device`: /dev/i2c-1
    report = lcd.show("Příliš horká voda\n95 °C")
    lcd.row(3).bar(0.4)
    lcd.flush()
print(*glass.rows, sep="\n")
assert report.is_exact and not glass.violations

lcdtext.preview("lcd1602", "Größe: 25 °C").save("lcd.png")
