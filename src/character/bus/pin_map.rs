/// Which of a backpack's pins, P0 to P7, goes to which pin of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinMap {
    // Each is a mask with one bit, or none for a pin that is not wired.
    pub(crate) rs: u8,
    pub(crate) enable: u8,
    pub(crate) second_enable: u8,
    pub(crate) data: [u8; 4],
    pub(crate) backlight: u8,
    pub(crate) is_backlight_inverted: bool,
    pub(crate) rw: u8,
    pub(crate) is_possible: bool,
}

impl PinMap {
    /// YwRobot, DFRobot, SainSmart and most unbranded backpacks. This is the default.
    pub const YWROBOT: Self = Self::new(0, 2, [4, 5, 6, 7]).rw(1).backlight(3);
    /// Boards marked LCM1602, whose backlight is on when its pin is low.
    pub const LCM1602: Self = Self::new(0, 2, [4, 5, 6, 7]).rw(1).backlight_active_low(3);
    /// Boards marked mjkdz or GY-I2CLCD.
    pub const MJKDZ: Self = Self::new(6, 4, [0, 1, 2, 3]).rw(5).backlight_active_low(7);
    /// The LCDXIO, which has no backlight pin.
    pub const LCDXIO: Self = Self::new(4, 6, [0, 1, 2, 3]).rw(5);
    /// For a 40x4: RW is grounded, P1 enables the top controller and P2 the bottom one.
    pub const LCD4004: Self = Self::new(0, 1, [4, 5, 6, 7]).second_enable(2).backlight(3);
    /// For a 40x4 with its enables the other way round: P2 for the top, and P1 for the bottom.
    pub const LCD4004_SWAPPED: Self = Self::new(0, 2, [4, 5, 6, 7]).second_enable(1).backlight(3);
    /// Adafruit's I2C/SPI backpack on I2C, where it has an MCP23008.
    pub const ADAFRUIT_I2C: Self = Self::new(1, 2, [3, 4, 5, 6]).backlight(7);
    /// The same backpack on SPI, where it has a 74HC595 and the data lines run the other way.
    pub const ADAFRUIT_SPI: Self = Self::new(1, 2, [6, 5, 4, 3]).backlight(7);

    /// The pins of RS, E, and D4 to D7. A map that uses a pin twice, or one above 7, is refused by
    /// the first flush. Pins that it does not name are held low.
    pub const fn new(rs: u8, enable: u8, [d4, d5, d6, d7]: [u8; 4]) -> Self {
        let data = [mask(d4), mask(d5), mask(d6), mask(d7)];
        let map = Self {
            rs: mask(rs),
            enable: mask(enable),
            second_enable: 0,
            data,
            backlight: 0,
            is_backlight_inverted: false,
            rw: 0,
            is_possible: true,
        };
        Self { is_possible: map.used().count_ones() == 6, ..map }
    }

    /// Names the pin of RW, which is held low.
    #[must_use]
    pub const fn rw(self, pin: u8) -> Self {
        Self { rw: mask(pin), ..self.claim(pin) }
    }

    /// Names the enable pin of the bottom controller of a 40x4.
    #[must_use]
    pub const fn second_enable(self, pin: u8) -> Self {
        Self { second_enable: mask(pin), ..self.claim(pin) }
    }

    /// Names a pin that lights the backlight when it is high.
    #[must_use]
    pub const fn backlight(self, pin: u8) -> Self {
        Self { backlight: mask(pin), is_backlight_inverted: false, ..self.claim(pin) }
    }

    /// Names a pin that lights the backlight when it is low.
    #[must_use]
    pub const fn backlight_active_low(self, pin: u8) -> Self {
        Self { is_backlight_inverted: true, ..self.backlight(pin) }
    }

    const fn claim(self, pin: u8) -> Self {
        Self { is_possible: self.is_possible && mask(pin) & !self.used() != 0, ..self }
    }

    const fn used(&self) -> u8 {
        let [d4, d5, d6, d7] = self.data;
        self.rs | self.rw | self.enable | self.second_enable | self.backlight | d4 | d5 | d6 | d7
    }
}

const fn mask(pin: u8) -> u8 {
    if pin < 8 { 1 << pin } else { 0 }
}
