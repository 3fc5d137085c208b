//! A 3D printer's settings in Chinese on a 128x64 RA8816, driven by a knob with a button.
//!
//! `cargo run --example chinese_menu -- FOLDER` writes `chinese_menu.png`.

mod host;

use lcdtext::{
    Cursor, Region,
    emulator::ra8816::{Emulator, Interface, PinName},
    font,
    preview::{Picture, Theme},
    ra8816::{
        self, Lcd, Module,
        bus::{Serial, ThreeWire},
    },
    widget::{Bar, Field, Menu, Widget, icon},
};

const PANEL: Module<64> = Module::new(128, 64, &ra8816::GB).fonts(&[&font::ICONS]);

/// A widget of our own: a label of two characters, and a bar.
struct Slider(&'static str, i32);

impl Widget for Slider {
    fn paint(&self, mut region: Region<'_>) {
        region.reborrow().print(self.0);
        region.columns(5..).draw(Bar::new(self.1, 0..=100));
    }
}

enum Input {
    Turn(i8),
    Press,
}

struct Settings {
    /// The nozzle's and the bed's temperature, and the fan's speed.
    values: [i32; 3],
    selected: usize,
    is_editing: bool,
}

const LAST_ITEM: usize = 4;

impl Settings {
    fn handle(&mut self, input: Input) {
        match (input, self.values.get_mut(self.selected)) {
            (Input::Press, value) => self.is_editing = !self.is_editing && value.is_some(),
            (Input::Turn(steps), Some(value)) if self.is_editing => *value += i32::from(steps),
            (Input::Turn(steps), _) => {
                self.selected = self.selected.saturating_add_signed(steps.into()).min(LAST_ITEM)
            }
        }
    }

    fn draw(&self, mut screen: Region<'_>) {
        screen.reborrow().row(0).bold().print("打印设置");
        write!(screen.reborrow().row(0).columns(15..), "{}", icon::battery(40, 0..=100)).ok();

        let [nozzle, bed, fan] = self.values;
        let items: [&dyn Widget; LAST_ITEM + 1] = [
            &Field::new("喷嘴温度", Celsius(nozzle)),
            &Field::new("热床温度", Celsius(bed)),
            &Slider("风扇", fan),
            &Field::new("语言", "简体中文"),
            &"返回",
        ];
        let menu = Menu::new(&items, self.selected);
        // A temperature's last digit is two cells from the end, since ℃ is full-width.
        let menu =
            if self.is_editing { menu.editing(2, Cursor::Underline) } else { menu.highlight() };
        screen.rows(1..).draw(menu);
    }
}

struct Celsius(i32);

impl core::fmt::Display for Celsius {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}℃", self.0)
    }
}

fn main() -> host::Result {
    // On a board, the pins and the delay come from its HAL.
    let emulator = Emulator::new(&PANEL).with_interface(Interface::ThreeWire);
    let [cs, sck, sda] = [PinName::Cs, PinName::Sck, PinName::Sda].map(|name| emulator.pin(name));
    let mut lcd = Lcd::new(PANEL, Serial::new(cs, sck, ThreeWire(sda)), emulator.delay());

    let mut settings = Settings { values: [215, 60, 65], selected: 0, is_editing: false };
    let mut frames = Vec::new();
    use Input::{Press, Turn};
    for inputs in [vec![], vec![Turn(1), Press, Turn(5)], vec![Press, Turn(2)], vec![Turn(1)]] {
        inputs.into_iter().for_each(|input| settings.handle(input));
        settings.draw(lcd.screen());
        println!("{:?}", lcd.flush()?);
        frames.push(emulator.snapshot().frame());
    }
    let picture = Picture::new().theme(Theme::BlackOnWhite).scale(4).columns(2);
    host::save("chinese_menu.png", &picture.png(&frames)?)
}
