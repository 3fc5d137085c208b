use lcdtext::{
    preview::Frame,
    ra8816::{Marquee, TextSize},
};

use crate::rig::*;

/// Polls as firmware would, and returns each picture that differs from the one before.
fn film(rig: &mut Rig, marquee: &mut Marquee<'_>, length: usize) -> Vec<Frame> {
    let mut frames = Vec::new();
    for _ in 0..length * 20 {
        let frame = rig.emulator.snapshot().frame();
        rig.lcd.feed(marquee).unwrap();
        if frames.last() != Some(&frame) {
            frames.push(frame);
        }
        if frames.len() == length {
            break;
        }
        rig.wait_ms(25);
    }
    frames
}

/// Checks that the pictures pass through these screens, in order.
fn assert_passes(frames: &[Frame], module: Panel, screens: &[&str]) {
    let mut frames = frames.iter();
    for screen in screens {
        let expected = show(module, screen).frame();
        assert!(frames.any(|frame| *frame == expected), "never showed {screen:?}");
    }
}

#[test]
fn text_longer_than_the_ring_runs_across_its_row_and_comes_again() {
    let module = panel(32, 32);
    let mut rig = Rig::new(module);
    rig.lcd.screen().print("top\nold");
    let frames = film(&mut rig, &mut Marquee::across(1, "温度a한Жbcd"), 180);
    let screens = ["old", "d 温", "温度", "度a", "a 한", "한Жb", "Жbcd", "d", "  温", "温度"];
    let screens = screens.map(|row| format!("top\n{row}"));
    assert_passes(&frames, module, &screens.each_ref().map(String::as_str));
}

#[test]
fn other_rows_can_change_while_it_runs_and_its_own_comes_back() {
    let module = panel(32, 32).text_size(TextSize::Small);
    let mut rig = Rig::new(module);
    let marquee = &mut Marquee::across(0, "0123456789");
    rig.lcd.row(0).print("old");
    film(&mut rig, marquee, 40);
    rig.lcd.row(1).print("new");
    rig.flush();
    assert_passes(&film(&mut rig, marquee, 60), module, &["1234\nnew", "3456\nnew", "6789\nnew"]);
    rig.lcd.control().scroll(None);
    assert_eq!(rig.show(), show(module, "old\nnew"));
}

#[test]
fn wrapped_text_runs_up_the_screen() {
    let module = panel(32, 32);
    let frames = film(&mut Rig::new(module), &mut Marquee::upwards("one two 温度한 Ж"), 110);
    assert_passes(
        &frames,
        module,
        &["\none", "one\ntwo", "two\n温度", "温度\n한 Ж", "한 Ж", "\none"],
    );

    let module = panel(16, 54).text_size(TextSize::Small);
    let frames =
        film(&mut Rig::new(module), &mut Marquee::upwards("1\n2\n3\n4\n5\n6\n7\n8\n9\n0"), 90);
    assert_passes(&frames, module, &["1\n2\n3\n4\n5\n6", "5\n6\n7\n8\n9\n0"]);
}

#[test]
fn text_runs_to_the_right_with_its_end_first() {
    let module = panel(32, 32);
    let frames = film(&mut Rig::new(module), &mut Marquee::rightwards(0, "ab温c度"), 150);
    assert_passes(&frames, module, &["度", " c度", "温 c", "ab温", "  ab", "度"]);
}

#[test]
fn wrapped_text_runs_down_the_screen_with_its_last_row_first() {
    let module = panel(32, 32);
    let frames = film(&mut Rig::new(module), &mut Marquee::downwards("one two 温度"), 100);
    assert_passes(&frames, module, &["温度", "two\n温度", "one\ntwo", "\none", "温度"]);
}

#[test]
fn it_is_fed_at_the_buffers_address_on_every_bus() {
    for wiring in EVERY_BUS {
        let mut rig = Rig::on(GB, wiring);
        rig.flush();
        let marquee = &mut Marquee::across(2, "温\u{378}").frames_per_dot(1);
        assert!(block_on(rig.lcd.feed_async(marquee)).unwrap().unwrap().is_exact());
        assert!(rig.lcd.feed(marquee).unwrap().is_none());
        let sent = rig.flush();
        assert_eq!(writes(&sent)[..3], [(0x03, 0x83), (0x05, 0x20), (0x06, 0x20)]);
        assert_eq!((data(&sent), writes_to(0x0E, &sent)), (vec![0xCE, 0xC2], vec![0xF7]));
        rig.wait_ms(270);
        let report = block_on(rig.lcd.feed_async(marquee)).unwrap().unwrap();
        assert_eq!(report.inexact().map(|cell| cell.text).collect::<String>(), "\u{378}");
    }
}

#[test]
fn it_starts_again_after_a_fault_anywhere_in_a_feed() {
    let module = panel(16, 32);
    for position in 0.. {
        let mut rig = Rig::new(module);
        let marquee = &mut Marquee::across(0, "ab温").frames_per_dot(7);
        rig.lcd.feed(marquee).unwrap();
        rig.wait_ms(16 * 7 * 17);
        rig.emulator.fail_after(position);
        if rig.lcd.feed(marquee).is_ok() {
            assert!(position > 15);
            break;
        }
        assert_passes(&film(&mut rig, marquee, 34), module, &["ab", "温"]);
    }
}

#[test]
fn right_to_left_text_enters_from_the_left_with_its_first_letter() {
    let module = panel(32, 32).direction(lcdtext::Direction::Auto);
    let frames = film(&mut Rig::new(module), &mut Marquee::across(0, "אבגד 12"), 100);
    assert_passes(&frames, module, &["  אב", "אבגד", "גד 2"]);
}
