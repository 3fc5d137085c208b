//! What people build on these displays, for every chip.
//!
//! A widget paints cells, as text does, and the flush plans slots for both together. None keeps
//! state or a clock: make it, [draw](Region::draw) it and drop it for each frame.
//!
//! ```
//! use lcdtext::{Lcd, module, widget::Marquee};
//!
//! # let tick = 0;
//! let mut lcd = Lcd::new(module::LCD1602, (), ());
//! lcd.row(0).draw(Marquee::new("Dvořák: Symfonie č. 9 „Z Nového světa“", tick));
//! ```

mod bar;
#[cfg(feature = "graphics")]
mod canvas;
mod digits;
mod field;
pub mod icon;
mod marquee;
mod menu;
mod number;
mod scale;
mod sparkline;

pub use bar::Bar;
#[cfg(feature = "graphics")]
pub use canvas::Canvas;
pub use digits::BigDigits;
pub use field::Field;
pub use marquee::Marquee;
pub use menu::Menu;
pub use number::Number;
pub use sparkline::Sparkline;

use crate::Region;

/// Something that paints a region.
#[diagnostic::on_unimplemented(
    note = "text is a widget as `&str`; a `String` needs the feature `alloc` of lcdtext",
    note = "`lcdtext::widget::from_fn` makes a widget of a closure"
)]
pub trait Widget {
    /// Replaces all that `region` holds. It does no I/O, and takes a region of any size.
    fn paint(&self, region: Region<'_>);
}

impl<W: Widget + ?Sized> Widget for &W {
    fn paint(&self, region: Region<'_>) {
        (**self).paint(region);
    }
}

/// Text, in the region's own style.
impl Widget for str {
    fn paint(&self, mut region: Region<'_>) {
        region.reborrow().print(self);
    }
}

#[cfg(feature = "alloc")]
impl Widget for alloc::string::String {
    fn paint(&self, region: Region<'_>) {
        self.as_str().paint(region);
    }
}

/// A widget that runs a closure, on a blank region, each time it is drawn.
///
/// Rust does not let `format_args!` outlive its statement, so this is how a list of a menu's items
/// holds a formatted value:
///
/// ```
/// use lcdtext::widget::{self, Field, Menu, Widget};
///
/// # let mut lcd = lcdtext::Lcd::new(lcdtext::module::LCD1602, (), ());
/// let degrees = 21;
/// let target = widget::from_fn(|mut row| {
///     row.draw(Field::new("Target", format_args!("{degrees} °C")));
/// });
/// let items: [&dyn Widget; 2] = [&"Back", &target];
/// lcd.screen().draw(Menu::new(&items, 1));
/// ```
pub fn from_fn(paint: impl Fn(Region<'_>)) -> impl Widget {
    struct FromFn<F>(F);

    impl<F: Fn(Region<'_>)> Widget for FromFn<F> {
        fn paint(&self, mut region: Region<'_>) {
            region.clear();
            (self.0)(region);
        }
    }

    FromFn(paint)
}

impl Region<'_> {
    /// Replaces the region's content with a widget.
    pub fn draw(&mut self, widget: impl Widget) {
        widget.paint(self.reborrow());
    }
}

/// Blanks a region for a widget. One with no cells gets `false`, and the next flush reports it.
fn begin(region: &mut Region<'_>) -> bool {
    region.clear();
    let has_cells = region.size().columns > 0 && region.size().rows > 0;
    if !has_cells {
        region.flag_clipped(0);
    }
    has_cells
}
