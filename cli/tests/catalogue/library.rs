//! A build script's use of the library, with each released type under its released name.

use lcdtext_cli::{Catalogue, Display, Error, Finding, Kind, Layout, Panel, Reader};

#[test]
fn the_check_and_the_panel_agree_on_what_is_too_long() -> Result<(), Error> {
    let text = "Filter bitte wechseln";
    let display = Display::new("lcd1602")?;
    let mut panel: Panel = display.panel();
    panel.screen().row(0).print(text);
    assert!(!panel.plan().fits());

    let catalogue: Catalogue = Reader::new().parse([("de.txt", text)])?;
    let layout = Layout::new(display).size(16, 1);
    let kinds = Vec::from_iter(layout.check(&catalogue).iter().map(Finding::kind));
    assert_eq!(kinds, [Kind::TooLong]);
    Ok(())
}
