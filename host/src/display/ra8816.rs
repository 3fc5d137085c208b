//! The RA8816's settings.

use lcdtext::ra8816::Control;

use crate::Options;

/// Has the chip drive its glass as the options say.
pub(crate) fn set_drive(control: &mut Control, options: &Options) {
    if let Some(level) = options.contrast {
        control.contrast(level);
    }
    if let Some(bias) = options.bias {
        control.bias(bias);
    }
    if let Some(ratio) = options.ratio {
        control.ratio(ratio);
    }
    if let Some(stages) = options.supply {
        control.supply(stages);
    }
    if let Some(clock) = options.booster_clock {
        control.booster_clock(clock);
    }
    control.drive_current(options.drive_current).waveform_rows(options.waveform_rows);
    control.mirror(options.mirror);
}
