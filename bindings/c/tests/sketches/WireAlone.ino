// What the library's sizes are measured over.
#include <Wire.h>

void setup() {
    Wire.begin();
    Wire.beginTransmission(0x27);
    Wire.write(0x08);
    Wire.endTransmission();
}

void loop() {}
