use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;
use lcdtext::{
    Align, Direction, Wrap,
    st7920::{self, Drawing, Module},
};

use crate::rig::*;

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

fn any_text(random: &mut Rng, characters: &str) -> String {
    let characters = Vec::from_iter(characters.chars());
    (0..random.usize(..40)).map(|_| pick(random, &characters)).collect()
}

#[test]
fn any_screen_looks_as_it_would_on_a_fresh_chip() {
    for seed in 0..30 {
        let random = &mut Rng::with_seed(seed);
        let (width, height) = pick(random, &[(128, 64), (48, 32), (144, 32)]);
        let drawing =
            pick(random, &[Drawing::Slots, Drawing::Slots, Drawing::Graphic, Drawing::Everything]);
        let module = panel(width, height).drawing(drawing);
        let mut rigs = [Rig::new(module), Rig::on(module, Wiring::Spi)];
        for _ in 0..6 {
            let text = any_text(random, "aZ7 é▶温度體。“…가나다라마바Жя\n\u{301}\0😀");
            let (left, top, is_inverse) =
                (random.usize(..5), random.usize(..2), random.usize(..4) == 0);
            let dot = Pixel(Point::new(random.i32(0..48), random.i32(0..32)), BinaryColor::On);
            for rig in &mut rigs {
                let region = rig.lcd.screen().columns(left..).rows(top..);
                (if is_inverse { region.inverse() } else { region }).print(&text);
                let Ok(()) = dot.draw(&mut rig.lcd.canvas());
            }
            if random.usize(..4) == 0 {
                rigs[0].emulator.fail_after(random.usize(..900));
                _ = rigs[0].lcd.flush();
                rigs[0].emulator.cancel_failure();
            }
            rigs[0].lcd.flush().unwrap();
        }
        let [used, fresh] = &mut rigs;
        assert_eq!(used.show(), fresh.show(), "seed {seed}");
        assert_eq!(used.emulator.violations(), []);
    }
}

#[test]
fn no_layout_puts_a_hanzi_of_the_rom_in_an_odd_column() {
    const ROM_ALONE: Module = st7920::LCD12864.fonts(&[]);
    let (random, mut lcd) = (&mut Rng::with_seed(1), st7920::Lcd::new(ROM_ALONE, (), ()));
    for _ in 0..1_500 {
        let text = any_text(random, "ab (-)温度设。“”…\n\t\u{AD}");
        let (align, wrap) = (
            pick(random, &[Align::Left, Align::Center, Align::Right]),
            pick(random, &[Wrap::Word, Wrap::None]),
        );
        let region =
            lcd.screen().columns(random.usize(..6)..random.usize(..18)).align(align).wrap(wrap);
        let region = if random.bool() { region.direction(Direction::Auto) } else { region };
        let mut region = if random.bool() { region.ellipsis() } else { region };
        let cut = text.char_indices().nth(random.usize(..40)).map_or(0, |(offset, _)| offset);
        region.print(&text[..cut]);
        region.print(&text[cut..]);
        assert_eq!(lcd.plan().unwrap().inexact().next(), None, "{text:?} {align:?} {wrap:?}");
    }
}

#[test]
fn the_canvas_shows_in_blank_cells_alone() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(2).print("温aЖ");
    let Ok(()) = rig.lcd.canvas().clear(BinaryColor::On);
    let (frame, text) = (rig.show().frame(), show(GB, "\n\n温aЖ").frame());
    for (x, y) in (0..128).flat_map(|x| (0..64).map(move |y| (x, y))) {
        assert_eq!(frame.is_lit(x, y), text.is_lit(x, y) || x >= 32 || y / 16 != 2, "{x}, {y}");
    }
}
