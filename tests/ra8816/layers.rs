//! 8x8 text beside 16-dot text.

use fastrand::Rng;
use lcdtext::{
    Cause, ConfigError, Cursor,
    ra8816::{self, Marquee, Module, TextSize},
};

use crate::rig::*;

#[test]
fn small_text_stands_beside_large_text_in_the_chips_own_modes() {
    let mut rig = Rig::new(GB.small_layer());
    rig.lcd.row(0).print("温");
    rig.lcd.small_layer().columns(3..).print("a\nb");
    let sent = rig.flush();
    // Table 5-5: 3 is full size, and 1 is 8x8.
    assert_eq!(writes_to(0x03, &sent), [0x03, 0x01]);
    assert_eq!((data(&sent), writes_to(0x06, &sent)), (b"\xCE\xC2ab".to_vec(), vec![0, 8]));
    assert_eq!(rig.flush(), []);
    rig.lcd.small_layer().show_cursor(3, 1, Cursor::Underline);
    assert_eq!(rig.show().registers()[0x03..=0x06], [0x01, 0x01, 3, 8]);
}

#[test]
fn a_large_character_hides_the_small_ones_behind_it_through_any_changes() {
    let random = &mut Rng::with_seed(1);
    let module = panel(48, 54);
    let mut rig = Rig::new(module.small_layer());
    for _ in 0..80 {
        let mut text = |letters: &[char], count| -> String {
            (0..random.usize(..count)).map(|_| letters[random.usize(..letters.len())]).collect()
        };
        let large = text(&['a', 'Ж', '温', '한', ' ', ' ', '\n'], 12);
        let small = text(&['b', 'Ж', ' ', '\n'], 30);
        rig.lcd.screen().print(&large);
        rig.lcd.small_layer().print(&small);
        if random.usize(..4) == 0 {
            rig.emulator.fail_after(random.usize(..100));
            _ = rig.lcd.flush();
            rig.emulator.cancel_failure();
        }
        let frame = rig.show().frame();
        let (large, small) =
            (show(module, &large), show(module.text_size(TextSize::Small), &small));
        let (front, back) = (large.frame(), small.frame());
        for (x, y) in (0..48).flat_map(|x| (0..48).map(move |y| (x, y))) {
            let is_blank = large.shows(usize::from(x / 8), usize::from(y / 16), ' ');
            let layer = if is_blank { &back } else { &front };
            assert_eq!(frame.is_lit(x, y), layer.is_lit(x, y), "{frame:?}");
        }
    }
}

#[test]
fn small_text_comes_back_after_a_marquee() {
    let mut rig = Rig::new(panel(32, 32).small_layer());
    rig.lcd.small_layer().print("1\n2\n3\n4");
    let (before, marquee) = (rig.show(), &mut Marquee::across(1, "温度设置").frames_per_dot(1));
    for _ in 0..60 {
        rig.lcd.feed(marquee).unwrap();
        rig.wait_ms(16);
    }
    rig.lcd.control().scroll(None);
    assert_eq!(rig.show(), before);
}

#[test]
fn the_report_counts_small_rows_after_the_large_ones() {
    let mut rig = Rig::new(GB.small_layer());
    rig.lcd.row(0).print("温");
    rig.lcd.small_layer().row(2).print("温");
    let report = rig.lcd.flush().unwrap();
    let inexact: Vec<_> = report.inexact().map(|cell| (cell.row, cell.cause)).collect();
    assert_eq!(inexact, [(4 + 2, Cause::Missing)]);
}

#[test]
fn the_layer_needs_its_cells() {
    let module = Module::<215>::new(144, 64, &ra8816::GB).small_layer();
    assert_eq!(module.check(), Err(ConfigError::Capacity));
    let mut rig = Rig::new(GB);
    rig.lcd.small_layer().print("lost");
    assert!(!rig.lcd.flush().unwrap().fits());
}
