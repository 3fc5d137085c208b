//! The settings. A new one is a row here and a field of [`Options`]. One that only some chips have
//! is also named in their rows of `display::chips`.

use lcdtext::{Align, Direction, Policy, Vdd, Wrap, preview::Theme};

use super::{
    Scope::{self, Check, Decode, Device, Picture, Probe, Show},
    Setting,
    make::{SWITCH, choice, flag, value},
    parse::{self, within},
};
use crate::{display::chips, names};

const SUPPLIES: &[(&str, Vdd)] = &[("3.3", Vdd::V3_3), ("5", Vdd::V5)];
const ROTATIONS: &[(&str, bool)] = &[("0", false), ("180", true)];
const WRAPS: &[(&str, Wrap)] = &[("word", Wrap::Word), ("none", Wrap::None)];
const ALIGNS: &[(&str, Align)] = {
    use Align::*;
    &[("left", Left), ("center", Center), ("centre", Center), ("right", Right)]
};
const DIRECTIONS: &[(&str, Direction)] = {
    use Direction::*;
    &[("auto", Auto), ("ltr", LeftToRight), ("rtl", RightToLeft)]
};
const THEMES: &[(&str, Theme)] = &[
    ("yellow-green", Theme::YellowGreen),
    ("white-on-blue", Theme::WhiteOnBlue),
    ("black-on-white", Theme::BlackOnWhite),
];

pub(super) fn settings() -> Vec<Setting> {
    let groups = [
        ("Display", display()),
        ("Layout", layout()),
        ("Bus", bus()),
        ("Large characters", super::wide::text()),
        ("RA8816", super::wide::ra8816()),
        ("Picture", picture()),
    ];
    let headed = |(heading, group): (_, Vec<Setting>)| {
        group.into_iter().map(move |setting| Setting { heading, ..setting })
    };
    groups.into_iter().flat_map(headed).collect()
}

fn display() -> Vec<Setting> {
    let policy = |keeps_case| if keeps_case { Policy::KeepCase } else { Policy::Readable };
    vec![
        value("pinned", "CHARS", |text| Ok(text.into()), |o, text| o.pinned = text)
            .of(&[Show, Check], "Characters that keep their glyphs when slots run out"),
        flag("no-capitals", move |o, on| o.policy = policy(on))
            .of(&[Show, Check], "Never turn Cyrillic or Greek into capitals to save slots"),
        choice("rotate", "DEGREES", ROTATIONS, |o, turned| o.upside_down = turned)
            .of(&[Show, Check, Decode], "Turn the picture, for glass that is mounted upside down"),
        choice("voltage-generator", "on|off", SWITCH, |o, on| o.voltage_generator = Some(on)).of(
            &[Show, Probe],
            "Whether the chip makes its LCD voltage [default: as the module needs]",
        ),
        choice("vdd", "VOLTS", SUPPLIES, |o, vdd| o.vdd = Some(vdd)).of(
            &[Show, Check, Decode, Probe],
            "The module's supply, for the chips whose start-up depends on it; others ignore it",
        ),
        value("contrast", "LEVEL", within(0..=255), |o, level| o.contrast = Some(level)).of(
            &[Show, Probe],
            "0 to 63 on the ST7032 and ST7036, 5 to 58 on the PCF2119, and 0 to 31 on the RA8816, \
             which is never sent a level past its 12 V [default: as the module needs]",
        ),
        value("brightness", "LEVEL", within(0..=255), |o, level| o.brightness = Some(level))
            .of(&[Show, Probe], "The brightness of an OLED, from 0 to 255 [default: 127]"),
        value("icons", "BYTES", parse::icons, |o, icons| o.icons = Some(icons))
            .of(&[Show], "The icon RAM from address 0 on, in hexadecimal, such as 10,00,1F"),
        flag("no-backlight", |o, on| o.no_backlight = on)
            .of(&[Show], "Switch the backlight off, where the bus has a pin for it"),
        value("backlight-colour", "COLOUR", parse::colour, |o, it| o.backlight_colour = Some(it))
            .of(&[Show], "A name such as red, #FF8000, or 40% to dim it [default: white]"),
        flag("display-off", |o, on| o.display_off = on)
            .of(&[Show], "Write the text, but switch the display off"),
        flag("started", |o, on| o.started = on)
            .of(&[Decode], "The bytes were captured from a chip that had been started already"),
    ]
}

fn layout() -> Vec<Setting> {
    vec![
        choice("wrap", "WRAP", WRAPS, |o, wrap| o.wrap = Some(wrap))
            .of(&[Show, Check], "What happens to a line that is longer than a row [default: word]"),
        choice("align", "ALIGN", ALIGNS, |o, align| o.align = Some(align)).of(
            &[Show],
            "Where text stands in its row [default: left, or right for right-to-left text]",
        ),
        choice("direction", "DIRECTION", DIRECTIONS, |o, direction| o.direction = direction).of(
            &[Show, Check],
            "Which way paragraphs run; auto is that of the first letter [default: auto]",
        ),
        flag("romanize", |o, on| o.romanize = on)
            .of(&[Show], "Spell a word in Latin letters if it lacks glyphs or slots for its own"),
        flag("ellipsis", |o, on| o.ellipsis = on).of(&[Show], "End text that is cut off with …"),
        flag("page", |o, on| o.page = on).of(&[Show], "Put what does not fit on further screens"),
        flag("marquee", |o, on| o.marquee = on)
            .of(&[Show], "Scroll each line that is longer than its row, a screen for each step"),
        flag("widgets", |o, on| o.widgets = on).of(
            &[Show],
            "Draw {bar 37}, {bar 3/8} and {big 12:30}; {gap} pushes what follows to the right",
        ),
        flag("cursor", |o, on| o.cursor = on).of(&[Show], "Show the underline cursor"),
        flag("blink", |o, on| o.blink = on).of(&[Show], "Show the blinking cursor"),
        value("cursor-at", "ROW,COLUMN", parse::position, |o, at| o.cursor_at = Some(at))
            .of(&[Show], "Where the cursor stands, counted from 0 [default: 0,0]"),
        value("interval", "MS", within(20..=60_000), |o, millis| o.interval_ms = Some(millis)).of(
            &[Device, Picture],
            "Milliseconds for each screen [default: 2000, or 300 for a marquee]",
        ),
        value("size", "COLUMNSxROWS", parse::size, |o, size| o.size = Some(size))
            .of(&[Check], "The size of messages that state none [default: the whole display]"),
        value("placeholder-width", "CELLS", within(1..=255), |o, n| o.placeholder_width = Some(n))
            .of(&[Check], "The cells to allow for a placeholder with no width, as %s [default: 1]"),
    ]
}

fn bus() -> Vec<Setting> {
    const WIRED: &[Scope] = &[Show, Decode, Probe];
    let named =
        |name: &str| names::find("bus", name, chips::bus_names().into_iter().map(|n| (n, n)));
    let buses = format!(
        "{}. i2c and spi are the chip's own, and none gives bare commands. \
         `lcdtext displays` lists those of each chip",
        chips::bus_names().join(", ")
    );
    let boards = "The backpack: ywrobot, lcm1602, mjkdz, lcdxio, lcd4004, lcd4004-swapped, \
                  adafruit-i2c, adafruit-spi, or a map such as rs=0,rw=1,e=2,d4=4,d5=5,d6=6,d7=7,bl=3";
    vec![
        value("bus", "NAME", named, |o, name| o.bus = Some(name)).of(WIRED, &buses),
        value("address", "ADDRESS", parse::address, |o, address| o.address = Some(address))
            .of(WIRED, "The 7-bit I2C address, such as 0x27"),
        choice("address-byte", "on|off", SWITCH, |o, on| o.address_byte = Some(on)).of(
            &[Decode],
            "Whether each line of a hex dump begins with the I2C address [default: if it looks so]",
        ),
        value("pins", "BOARD|MAP", str::parse, |o, pins| o.pins = Some(pins)).of(WIRED, boards),
        value("clock", "HZ", parse::clock, |o, hertz| o.clock_hz = Some(hertz))
            .of(WIRED, "The I2C clock, such as 100000 or 400k"),
        value("max-transfer", "BYTES", parse::bytes, |o, bytes| o.max_transfer = Some(bytes)).of(
            &[Show, Probe],
            "Cap the bytes of one I2C write: 32 suits Arduino's Wire [default: 128]",
        ),
        value("wait-percent", "PERCENT", within(100..=10_000), |o, n| o.wait_percent = Some(n))
            .of(&[Show, Probe], "Lengthen every wait for a slow panel: 200 doubles them"),
    ]
}

fn picture() -> Vec<Setting> {
    vec![
        value("scale", "PIXELS", within(1..=64), |o, scale| o.scale = Some(scale))
            .of(&[Picture], "Pixels from one dot to the next [default: 8]"),
        choice("colours", "COLOURS", THEMES, |o, theme| o.theme = theme)
            .of(&[Picture], "The colours of the module [default: yellow-green]"),
    ]
}
