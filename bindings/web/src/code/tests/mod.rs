//! Each file here is what the page offers for some setup. It is compiled, and run on the emulator.

use lcdtext::{
    Module,
    bus::PinMap,
    emulator::Emulator,
    font::{self, Font},
};
use lcdtext_host::Display;
use serde_json::{Value, json};

use super::{FONTS, Job, rust};
use crate::setup::{FOR_TEXT, Setup};

mod preset {
    include!("preset.rs.in");

    #[test]
    fn with_own_glyphs_and_right_to_left_text_shows_the_pages_glass() {
        let bell =
            serde_json::json!({"character": "\u{E000}", "rows": [4, 14, 14, 14, 31, 0, 4, 0]});
        let table = serde_json::json!({
            "format": "lcdtext-glyphs", "version": 1, "size": "5x8", "glyphs": [bell],
        });
        let options = [("align", "center"), ("ellipsis", "on"), ("no-capitals", "on")];
        let setup = super::setup("lcd1602", "hd44780-a02", &options, Some(table));
        let text = "\u{E000} \"Ж\\ž\"\nשלום سلم";
        super::check(&setup, text, include_str!("preset.rs.in"), &PANEL, |chip| {
            show(chip.pcf8574(0x27, super::PinMap::YWROBOT), chip.delay()).unwrap();
        });
    }
}

mod own_i2c {
    include!("own_i2c.rs.in");

    #[test]
    fn upside_down_on_seven_dot_rows_shows_the_pages_glass() {
        let setup = super::setup(
            "pcf2116:12x3",
            "",
            &[("rotate", "180"), ("pinned", "ä"), ("voltage-generator", "on")],
            None,
        );
        super::check(&setup, "Jäger gy, Ψύξη", include_str!("own_i2c.rs.in"), &PANEL, |chip| {
            show(chip.i2c(0x3A), chip.delay()).unwrap();
        });
    }
}

fn setup(display: &str, charset: &str, options: &[(&str, &str)], table: Option<Value>) -> Setup {
    let options = Value::from_iter(options.iter().copied());
    serde_json::from_value(
        json!({"display": display, "charset": charset, "options": options, "table": table}),
    )
    .unwrap()
}

fn check<const CELLS: usize>(
    setup: &Setup,
    text: &str,
    source: &str,
    module: &Module<CELLS>,
    show: impl Fn(&Emulator),
) {
    let display = setup.display(FOR_TEXT).unwrap();
    let offered = rust::function(&Job::new(setup, &display, text).unwrap()).unwrap();
    assert!(offered == source, "the page now offers:\n{offered}");
    let chip = Emulator::new(module);
    show(&chip);
    let on_page = display.preview(&display.encode(text).unwrap()).unwrap();
    assert_eq!(chip.snapshot().frame(), on_page.views[0].frame);
}

mod supplied {
    include!("supplied.rs.in");

    #[test]
    fn on_a_bus_of_the_callers_shows_the_pages_glass() {
        let setup = super::setup("dogm162", "", &[("vdd", "3.3"), ("contrast", "9")], None);
        super::check(&setup, "Ţară", include_str!("supplied.rs.in"), &PANEL, |chip| {
            let rs = chip.pin(lcdtext::emulator::PinName::Rs);
            show(bus::Spi::new(chip.spi(), rs), chip.delay()).unwrap();
        });
    }
}

#[test]
fn a_module_without_a_constant_starts_as_its_bare_chip_does() {
    let start = |name: &str| {
        let setup = setup(name, "", &[("bus", "none"), ("vdd", "3.3")], None);
        setup.display(FOR_TEXT).unwrap().encode("").unwrap().init
    };
    for name in Display::names().iter().filter(|name| !name.contains(':')) {
        let parts = Display::new(name).unwrap().parts();
        if let (Some((chip, glass, _)), None) = (parts, rust::preset(name)) {
            let bare = format!("{chip:?}:{}x{}", glass.columns(), glass.rows());
            assert_eq!(start(name), start(&bare), "{name}");
        }
    }
}

#[test]
fn every_font_has_its_name_and_its_place() {
    let first = |font: &Font| font.characters().next();
    let named = Vec::from_iter(FONTS.iter().map(|(_, font)| first(font)));
    assert_eq!(named, Vec::from_iter(font::ALL.iter().map(|font| first(font))));
}
