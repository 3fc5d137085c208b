//! Random drawing, against a model that paints Unifont straight into a frame.

use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;
use lcdtext::{
    Align, Wrap,
    emulator::ra8816::Unifont,
    ra8816::{self, Drawing, Module, TextSize},
};

use crate::rig::*;

/// Of the ROMs' tables, of one page or both, and of neither.
const CHARACTERS: &str = "aZ7 é▶温度设置溫設體。，가나다라마바사아자차ЖяΩếđ";

#[derive(Clone, Copy)]
struct Letter {
    column: usize,
    row: usize,
    glyph: &'static unifont::Glyph,
    is_bold: bool,
    is_inverse: bool,
}

impl Letter {
    fn columns(&self) -> std::ops::Range<usize> {
        self.column..self.column + self.glyph.get_width() / 8
    }

    fn dot(&self, x: usize, y: usize) -> Option<bool> {
        (self.row == y / 16 && self.columns().contains(&(x / 8))).then(|| {
            let (x, y) = (x - self.column * 8, y % 16);
            let is_smeared = self.is_bold && x > 0 && self.glyph.get_pixel(x - 1, y);
            (self.glyph.get_pixel(x, y) || is_smeared) != self.is_inverse
        })
    }
}

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

fn any_panel(random: &mut Rng) -> (Panel, usize, usize) {
    let (width, height) = (16 * (1 + random.usize(..9)), pick(random, &[32, 48, 54, 64]));
    let module =
        Module::new(width as u8, height as u8, pick(random, &[&ra8816::GB, &ra8816::BIG5]))
            .fonts(&[&Unifont])
            .drawing(pick(
                random,
                &[Drawing::Slots, Drawing::Slots, Drawing::Graphic, Drawing::Everything],
            ));
    (if random.usize(..4) == 0 { module.upside_down() } else { module }, width, height)
}

/// Now and then, cuts one flush short and then the repair too.
fn maybe_fail(rig: &mut Rig, random: &mut Rng) {
    for _ in 0..random.usize(..8).saturating_sub(5) {
        rig.emulator.fail_after(random.usize(..600));
        _ = rig.lcd.flush();
        rig.emulator.cancel_failure();
    }
}

#[test]
fn the_glass_shows_what_was_drawn() {
    let characters: Vec<char> = CHARACTERS.chars().collect();
    for seed in 0..48 {
        let random = &mut Rng::with_seed(seed);
        let (module, width, height) = any_panel(random);
        let mut rig = Rig::on(module, EVERY_BUS[seed as usize % 8]);
        let (mut letters, mut dots) = (Vec::<Letter>::new(), vec![false; width * height]);
        for _ in 0..8 {
            for _ in 0..random.usize(..30) {
                let character = pick(random, &characters);
                let glyph = unifont::get_glyph(character).unwrap();
                let (column, row) = (
                    random.usize(..(width - glyph.get_width()) / 8 + 1),
                    random.usize(..height / 16),
                );
                let new = Letter {
                    column,
                    row,
                    glyph,
                    is_bold: random.usize(..4) == 0,
                    is_inverse: random.usize(..4) == 0,
                };
                let region = rig.lcd.row(row).columns(new.columns());
                let region = if new.is_bold { region.bold() } else { region };
                (if new.is_inverse { region.inverse() } else { region })
                    .print(&character.to_string());
                letters.retain(|old| {
                    old.row != row || !old.columns().any(|at| new.columns().contains(&at))
                });
                letters.extend((character != ' ' || new.is_inverse).then_some(new));

                let (x, y) = (random.usize(..width), random.usize(..height));
                dots[y * width + x] ^= true;
                let pixel =
                    Pixel(Point::new(x as i32, y as i32), BinaryColor::from(dots[y * width + x]));
                let Ok(()) = pixel.draw(&mut rig.lcd.canvas());
            }
            maybe_fail(&mut rig, random);
            assert!(rig.lcd.flush().unwrap().is_exact());
            let frame = rig.show().frame();
            for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
                let expected = letters
                    .iter()
                    .find_map(|letter| letter.dot(x, y))
                    .unwrap_or(dots[y * width + x]);
                assert_eq!(
                    frame.is_lit(x as u16, y as u16),
                    expected,
                    "seed {seed} at {x}, {y}: {frame:?}"
                );
            }
            assert_eq!(rig.flush(), []);
        }
        assert_eq!(rig.emulator.violations(), []);
    }
}

#[test]
fn any_text_looks_as_it_would_on_a_fresh_chip() {
    let odd = "\n\t\u{AD}\u{200D}\u{301}\u{1161}\u{3000}\u{3099}\0😀🇨🇳（」—…℃Ａかｶ\u{10FFFF}";
    let characters: Vec<char> = CHARACTERS.chars().chain(odd.chars()).collect();
    for seed in 0..60 {
        let random = &mut Rng::with_seed(seed);
        let module = any_panel(random)
            .0
            .text_size(pick(random, &[TextSize::Large, TextSize::Large, TextSize::Small]));
        let (mut used, mut fresh) = (Rig::new(module), Rig::on(module, None));
        for _ in 0..8 {
            let text: String = (0..random.usize(..50)).map(|_| pick(random, &characters)).collect();
            let (left, right, top) = (random.usize(..6), random.usize(..20), random.usize(..3));
            let (align, wrap) = (
                pick(random, &[Align::Left, Align::Center, Align::Right]),
                pick(random, &[Wrap::Word, Wrap::None]),
            );
            for rig in [&mut used, &mut fresh] {
                let region =
                    rig.lcd.screen().columns(left..right).rows(top..).align(align).wrap(wrap);
                (if text.len().is_multiple_of(3) { region.ellipsis() } else { region })
                    .print(&text);
            }
            maybe_fail(&mut used, random);
            used.flush();
        }
        assert_eq!(used.show(), fresh.show(), "seed {seed}");
        assert_eq!(used.emulator.violations(), []);
    }
}
