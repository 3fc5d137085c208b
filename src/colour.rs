use core::fmt;

/// The colour of a backlight: how bright each of its LEDs is, from 0 to 255.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Colour {
    /// The red LED.
    pub red: u8,
    /// The green LED.
    pub green: u8,
    /// The blue LED.
    pub blue: u8,
}

impl Colour {
    /// No light.
    pub const BLACK: Self = Self::grey(0);
    /// Every LED at its brightest. A backlight starts so.
    pub const WHITE: Self = Self::grey(255);
    /// The red LED alone.
    pub const RED: Self = Self::new(255, 0, 0);
    /// The green LED alone.
    pub const GREEN: Self = Self::new(0, 255, 0);
    /// The blue LED alone.
    pub const BLUE: Self = Self::new(0, 0, 255);
    /// Red and green.
    pub const YELLOW: Self = Self::new(255, 255, 0);
    /// Green and blue.
    pub const CYAN: Self = Self::new(0, 255, 255);
    /// Red and blue.
    pub const MAGENTA: Self = Self::new(255, 0, 255);

    /// Any colour.
    pub const fn new(red: u8, green: u8, blue: u8) -> Self {
        Self { red, green, blue }
    }

    /// Every LED alike. This is how a backlight of one colour is dimmed.
    pub const fn grey(level: u8) -> Self {
        Self::new(level, level, level)
    }
}

/// As `#FF8000`.
impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{:02X}{:02X}{:02X}", self.red, self.green, self.blue)
    }
}
