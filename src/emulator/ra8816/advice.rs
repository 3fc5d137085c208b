//! Register writes that the chip takes, but that the datasheet or published firmware advises against.

use super::map::*;
use crate::emulator::violation::Judge;

/// Table 9-2.
const LIMIT_VOLTS: f64 = 12.0;
/// Appendix A-2.
const ADVISED_VOLTS: f64 = 9.0;

/// Looks at a write that has changed the registers from `before` to `now`.
pub(super) fn review(judge: &mut Judge, index: usize, before: &Registers, now: &Registers) {
    let volts = drive_volts(now).unwrap_or_default();
    judge.note_if(volts > LIMIT_VOLTS, "the drive voltage is above the chip's limit of 12 V");
    judge.note_if(
        volts > ADVISED_VOLTS && volts <= LIMIT_VOLTS,
        "the drive voltage is above the 9 V that the datasheet advises",
    );
    let falls_asleep = index == PWRR && bit(now, PWRR, 0) && !bit(before, PWRR, 0);
    judge.note_if(
        falls_asleep && (bit(before, PWRR, 1) || bit(now, PWRR, 1) || now[DRCR_A] >> 4 != 0),
        "the chip was put to sleep with its display or its supply on",
    );
    let is_half_width = matches!(now[MWMR] & 3, 1 | 2);
    judge.note_if(
        is_half_width && bit(now, CURCR, 0) && bit(now, CURCR, 7),
        "the cursor was set higher than the 8 dots that a half-width one can have",
    );
}

/// V0 by section 6-4-2, if the chip's own reference, regulator and resistors make it.
fn drive_volts(registers: &Registers) -> Option<f64> {
    let ratio = [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.4][usize::from(registers[DRCR_B] >> 3 & 7)];
    let contrast = f64::from(registers[CSTR] & 0x1F);
    (bit(registers, DRCR_A, 6) && bit(registers, DRCR_A, 5) && bit(registers, DRCR_B, 2))
        .then(|| ratio * (1.0 - (62.0 - 2.0 * contrast) / 162.0) * 2.1)
}
