//! Characters that stand for ROM codes.

use super::{Charset, Code};

/// The character of code 0, near the end of the last private-use plane.
const ZERO: u32 = 0x10_FE00;
/// The codes below this one are CGRAM, whose slots the driver hands out.
const FIRST_CODE: u8 = 0x10;
const RUN: u8 = 8;
const RUNS: usize = (256 - FIRST_CODE as usize) / RUN as usize;

/// The character that shows ROM code `code`, whatever its shape, in a charset made by
/// [`with_raw_codes!`](crate::with_raw_codes). In any other charset, and for the codes of CGRAM
/// (below 0x10), it is reported as missing.
pub const fn raw(code: u8) -> char {
    match char::from_u32(ZERO + code as u32) {
        Some(character) => character,
        None => char::REPLACEMENT_CHARACTER,
    }
}

/// A charset that also shows each [`charset::raw`](crate::charset::raw) character, for a ROM that
/// differs from our table. It takes 120 bytes more flash.
///
/// ```
/// use lcdtext::{Lcd, Module, charset, module, with_raw_codes};
///
/// const PANEL: Module<32> = module::LCD1602.charset(with_raw_codes!(charset::HD44780_A00));
/// let mut lcd = Lcd::new(PANEL, (), ());
/// write!(lcd.row(0), "25{}C", charset::raw(0xDF))?;
/// assert!(lcd.plan().unwrap().is_exact());
/// # Ok::<(), core::fmt::Error>(())
/// ```
#[macro_export]
macro_rules! with_raw_codes {
    ($charset:expr) => {{
        const LCDTEXT_CODES: [$crate::charset::Code; $charset.runs_with_raw()] =
            $charset.codes_with_raw();
        const { &$charset.with_codes(&LCDTEXT_CODES) }
    }};
}

/// For [`with_raw_codes!`](crate::with_raw_codes), which runs these in the compiler.
#[doc(hidden)]
impl Charset {
    pub const fn runs_with_raw(&self) -> usize {
        self.codes.len() + RUNS
    }

    pub const fn codes_with_raw<const COUNT: usize>(&self) -> [Code; COUNT] {
        let (mut codes, mut index) = ([Code::new(' ', b' '); COUNT], 0);
        while index < COUNT {
            codes[index] = match index.checked_sub(self.codes.len()) {
                None => self.codes[index],
                Some(run) => {
                    let code = FIRST_CODE + run as u8 * RUN;
                    Code::run(raw(code), code, RUN)
                }
            };
            index += 1;
        }
        codes
    }

    pub const fn with_codes(&self, codes: &'static [Code]) -> Self {
        Self { codes, ..*self }
    }
}
