//! The settings of the chips with 16-dot characters.

use lcdtext::ra8816::{Bias, BoosterClock, Drawing, Mirror, Ratio, Supply};

use super::{
    Scope::{self, Check, Probe, Show},
    Setting,
    make::{choice, flag, value},
    parse::within,
};

const DRAWINGS: &[(&str, Drawing)] = {
    use Drawing::*;
    &[("slots", Slots), ("graphic", Graphic), ("everything", Everything)]
};
const BIASES: &[(&str, Bias)] = {
    use Bias::*;
    &[("5", Fifth), ("6", Sixth), ("7", Seventh), ("8", Eighth), ("9", Ninth)]
};
#[rustfmt::skip]
const RATIOS: &[(&str, Option<Ratio>)] = {
    use Ratio::*;
    &[("3", Some(X3)), ("3.5", Some(X3_5)), ("4", Some(X4)), ("4.5", Some(X4_5)), ("5", Some(X5)),
      ("5.5", Some(X5_5)), ("6", Some(X6)), ("6.4", Some(X6_4)), ("external", None)]
};
const SUPPLIES: &[(&str, Supply)] = &[
    ("internal", Supply::Internal),
    ("external-vlcd", Supply::ExternalVlcd),
    ("external-vref", Supply::ExternalVref),
    ("external-vlcd-vref", Supply::ExternalVlcdAndVref),
    ("external-v0", Supply::ExternalV0),
    ("external", Supply::External),
];
const BOOSTER_CLOCKS: &[(&str, BoosterClock)] = {
    use BoosterClock::*;
    &[("2", Half), ("4", Quarter), ("6", Sixth), ("8", Eighth)]
};
const MIRRORS: &[(&str, Mirror)] =
    &[("left-right", Mirror::LeftRight), ("top-bottom", Mirror::TopBottom)];

pub(super) fn text() -> Vec<Setting> {
    let drawn = "What is drawn from fonts: what the ROM lacks, through the slots or in graphic mode, \
                 or everything that the fonts have [default: slots]";
    vec![
        choice("draw", "WHAT", DRAWINGS, |o, what| o.drawing = what).of(&[Show, Check], drawn),
        flag("bold", |o, on| o.bold = on).of(&[Show], "Write bold text"),
        flag("inverse", |o, on| o.inverse = on).of(&[Show], "Write light text on dark"),
    ]
}

pub(super) fn ra8816() -> Vec<Setting> {
    const DRIVEN: &[Scope] = &[Show, Probe];
    vec![
        choice("bias", "N", BIASES, |o, bias| o.bias = Some(bias))
            .of(DRIVEN, "The LCD bias, as 1/N [default: 9]"),
        choice("ratio", "RATIO", RATIOS, |o, ratio| o.ratio = Some(ratio))
            .of(DRIVEN, "The regulator's ratio, or external for resistors on VR [default: 5]"),
        choice("supply", "SOURCE", SUPPLIES, |o, supply| o.supply = Some(supply))
            .of(DRIVEN, "Which LCD voltages the module supplies by itself [default: internal]"),
        choice("booster-clock", "N", BOOSTER_CLOCKS, |o, clock| o.booster_clock = Some(clock))
            .of(DRIVEN, "The booster's clock, as 1/N of the chip's [default: 8]"),
        value("drive-current", "LEVEL", within(0..=3), |o, level| o.drive_current = level)
            .of(DRIVEN, "The driving current, from 0 to 3; larger glass needs more [default: 0]"),
        value("waveform-rows", "ROWS", within(0..=63), |o, rows| o.waveform_rows = Some(rows))
            .of(DRIVEN, "Use the C-type waveform, which changes polarity after so many dot rows"),
        choice("mirror", "AXIS", MIRRORS, |o, axis| o.mirror = Some(axis))
            .of(DRIVEN, "Have two edges of the picture change places"),
    ]
}
