//! Register values, against the tables of the datasheet's section 5-2.

use lcdtext::ra8816::{
    Area, Bias, BoosterClock, Control, Debounce, Direction, KeyPulse, KeyScan, Mirror, Ratio,
    Scroll, Supply,
};

use crate::rig::*;

fn register(index: usize, change: impl FnOnce(&mut Control) -> &mut Control) -> u8 {
    let mut rig = Rig::new(GB);
    change(rig.lcd.control());
    rig.show().registers()[index]
}

#[test]
fn a_start_leaves_the_registers_as_published_firmware_does() {
    let mut rig = Rig::on(panel(128, 64), None);
    rig.lcd.control().contrast(15).ratio(Some(Ratio::X6_4));
    let sent = writes(&rig.flush());
    let mut expected = [0; 0x19];
    (expected[0x01], expected[0x02], expected[0x10], expected[0x11], expected[0x12]) =
        (0x02, 0x7B, 0xEF, 0xF8, 0xFC);
    let glass = rig.show();
    assert_eq!(glass.registers(), expected);
    assert_eq!(sent.last(), Some(&(0x11, 0xF8)));
    assert_eq!(lines(&glass), [""; 4]);
}

#[test]
fn contrast_and_bias_follow_tables_5_13_and_5_14() {
    use Bias::*;
    for (bias, bits) in
        [(Fifth, 0b000), (Sixth, 0b001), (Seventh, 0b010), (Eighth, 0b011), (Ninth, 0b100)]
    {
        assert_eq!(register(0x10, |control| control.bias(bias).contrast(12)), bits << 5 | 12);
    }
    assert_eq!(register(0x10, |control| control.bias(Fifth).contrast(200)), 0x1F);
}

#[test]
fn the_supply_follows_table_6_2() {
    use Supply::*;
    let table = [
        (Internal, 0xF8),
        (ExternalVlcd, 0x78),
        (ExternalVref, 0xB8),
        (ExternalVlcdAndVref, 0x38),
        (ExternalV0, 0x18),
        (External, 0x08),
    ];
    for (supply, value) in table {
        assert_eq!(register(0x11, |control| control.supply(supply)), value);
    }
}

#[test]
fn the_regulator_follows_tables_5_15_to_5_17() {
    use {BoosterClock::*, Ratio::*};
    for (bits, ratio) in (0..).zip([X3, X3_5, X4, X4_5, X5, X5_5, X6, X6_4]) {
        assert_eq!(register(0x12, |control| control.ratio(Some(ratio))), 0xC4 | bits << 3);
    }
    for (bits, clock) in (0..).zip([Half, Quarter, Sixth, Eighth]) {
        assert_eq!(
            register(0x12, |control| control.ratio(None).booster_clock(clock).drive_current(bits)),
            bits << 6 | bits
        );
    }
    assert_eq!(register(0x00, |control| control.waveform_rows(Some(13))), 0x8D);
}

#[test]
fn blinking_follows_table_5_18() {
    for (bits, frames) in (0..).zip((8..=128).step_by(8)) {
        assert_eq!(
            register(0x13, |control| control.blink(Some(Area::Screen)).blink_frames(frames)),
            0x80 | bits
        );
    }
    assert_eq!(register(0x13, |control| control.blink(Some(Area::Window))), 0xC0);
    assert_eq!(register(0x13, |control| control.invert(Some(Area::Screen))), 0x10);
}

#[test]
fn the_backlight_follows_table_5_19_and_is_lit_again_by_each_call() {
    let mut rig = Rig::new(GB);
    // The table's 2, 4, 10, 20 and 30 s are for 45 kHz, and table 9-2 has the chip at 95 kHz.
    for (seconds, bits, millis) in
        [(1, 1, 947), (2, 2, 1895), (5, 5, 4737), (9, 10, 9474), (14, 15, 14210), (30, 15, 14210)]
    {
        rig.lcd.control().backlight_seconds(seconds);
        rig.lcd.set_backlight(true);
        assert_eq!(rig.show().registers()[0x16], 0x80 | bits);
        rig.wait_ms(millis - 10);
        assert!(rig.show().backlight());
        rig.wait_ms(20);
        rig.lcd.refresh().unwrap();
        assert!(!rig.show().backlight());
    }
}

#[test]
fn key_scanning_follows_tables_5_7_and_5_8() {
    use {Debounce::*, KeyPulse::*};
    let table = [
        (Scans8, Us2048, 0x8F),
        (Scans16, Us1024, 0xAE),
        (Scans32, Us512, 0xCD),
        (Scans64, Us256, 0xEC),
    ];
    for (debounce, pulse, value) in table {
        assert_eq!(
            register(0x07, |control| control.scan_keys(Some(KeyScan::new(debounce, pulse)))),
            value
        );
    }
    assert_eq!(register(0x01, |control| control.wake_on_key(true)), 0x0A);
    assert_eq!(register(0x01, |control| control.wake_on_port(true).port_interrupt(true)), 0x16);
}

#[test]
fn scrolling_follows_tables_5_10_to_5_12() {
    use Direction::*;
    for (bits, frames) in
        (0..).zip([1, 3, 5, 7, 17, 19, 21, 23, 129, 131, 133, 135, 145, 147, 149, 151])
    {
        let scroll = Scroll::by(Left, 0).moving(bits + 1, frames);
        assert_eq!(register(0x0D, |control| control.scroll(Some(scroll))), bits << 4 | bits);
    }
    for (bits, direction) in (0..).zip([Right, Left, Down, Up]) {
        let scroll = Scroll::by(direction, 0).moving(1, 1);
        assert_eq!(register(0x0E, |control| control.scroll(Some(scroll))), 0x21 | bits << 2);
    }
}

#[test]
fn a_scroll_turns_the_window_round_and_leaves_the_rest() {
    let cases = [
        (Direction::Left, 8, "abcd\nfghe"),
        (Direction::Right, 40, "abcd\nhefg"),
        (Direction::Up, 16, "efgh\nabcd"),
        (Direction::Down, 16, "efgh\nabcd"),
    ];
    for (direction, dots, expected) in cases {
        let mut rig = Rig::new(panel(48, 48));
        rig.lcd.screen().print("abcd\nefgh");
        let top = if matches!(direction, Direction::Left | Direction::Right) { 16 } else { 0 };
        rig.lcd.control().window(0..4, top..32).scroll(Some(Scroll::by(direction, dots)));
        assert_eq!(rig.show(), show(panel(48, 48), expected));
    }
}

#[test]
fn a_still_offset_follows_the_scroll_control_which_clears_it() {
    let mut rig = Rig::new(GB);
    rig.lcd.control().window(0..4, 0..16).scroll(Some(Scroll::by(Direction::Left, 8)));
    assert!(writes(&rig.flush()).ends_with(&[(0x0E, 0x04), (0x0C, 8)]));
    rig.lcd.control().scroll(Some(Scroll::by(Direction::Up, 8)));
    assert_eq!(writes(&rig.flush()), [(0x0E, 0x0C), (0x0C, 8)]);
    assert_eq!((rig.show().registers()[0x0C], rig.emulator.notes()), (8, vec![]));

    let mut chip = rig.emulator.bare();
    chip.write(0x0C, 8).and_then(|()| chip.write(0x0E, 0x04)).unwrap();
    assert_eq!(rig.emulator.snapshot().registers()[0x0C], 0);
    assert!(rig.emulator.notes()[0].contains("cleared the scroll offset"));
}

#[test]
fn a_scroll_counts_the_60_frames_a_second_of_table_9_2() {
    let mut rig = Rig::new(panel(32, 32));
    rig.lcd.row(0).print("abcd");
    let scroll = Scroll::by(Direction::Left, 0).moving(8, 129);
    rig.lcd.control().window(0..4, 0..16).scroll(Some(scroll));
    rig.flush();
    rig.wait_ms(2_149);
    assert_eq!(rig.show(), show(panel(32, 32), "abcd"));
    rig.wait_ms(2);
    assert_eq!(rig.show(), show(panel(32, 32), "bcda"));
}

#[test]
fn one_axis_is_mirrored_by_its_own_bit() {
    let plain = show(panel(32, 32), "F").frame();
    for (mirror, value, flip) in
        [(Mirror::LeftRight, 0xF9, (31, 0)), (Mirror::TopBottom, 0xFA, (0, 31))]
    {
        let mut rig = Rig::new(panel(32, 32));
        rig.lcd.row(0).print("F");
        rig.lcd.control().mirror(Some(mirror));
        let glass = rig.show();
        assert_eq!(glass.registers()[0x11], value);
        let frame = glass.frame();
        let mut dots = (0..32).flat_map(|x| (0..32).map(move |y| (x, y)));
        assert!(dots.all(|(x, y)| frame.is_lit(x ^ flip.0, y ^ flip.1) == plain.is_lit(x, y)));
    }
}

#[test]
fn a_moving_scroll_goes_on_by_itself_and_pauses_for_new_text() {
    let mut rig = Rig::new(panel(32, 32));
    rig.lcd.row(0).print("abcd");
    rig.lcd
        .control()
        .window(0..4, 0..16)
        .scroll(Some(Scroll::by(Direction::Left, 0).moving(8, 17)));
    rig.flush();
    rig.wait_ms(300);
    assert_eq!(rig.show(), show(panel(32, 32), "bcda"));
    rig.lcd.row(1).print("x");
    assert_eq!(writes_to(0x0E, &rig.flush()), [0x00, 0x25]);
}

#[test]
fn inversion_and_blinking_keep_to_the_window() {
    let mut rig = Rig::new(panel(32, 32));
    rig.lcd.control().window(1..3, 4..6).invert(Some(Area::Window));
    let glass = rig.show();
    assert_eq!(glass.registers()[0x08..=0x0B], [1, 4, 1, 0x81]);
    let art = glass.frame().to_string();
    assert_eq!((art.matches('#').count(), art.lines().nth(4).unwrap().find('#')), (32, Some(8)));
    rig.lcd.control().invert(Some(Area::Screen)).blink(Some(Area::Window));
    assert_eq!(rig.show().frame().to_string().matches('+').count(), 32);
}

#[test]
fn icons_are_bytes_at_y_50() {
    let mut rig = Rig::new(GB);
    rig.lcd.control().icon(9, true).icon(143, true).icon(144, true);
    let sent = rig.flush();
    assert_eq!(
        (writes(&sent), data(&sent)),
        (vec![(0x05, 1), (0x06, 0x50), (0x05, 17)], vec![0x40, 0x01])
    );
    rig.lcd.control().icon(9, false);
    let glass = rig.show();
    assert!(!glass.icon(9) && glass.icon(143));
}

#[test]
fn changes_wait_while_the_chip_sleeps() {
    let mut rig = Rig::new(GB);
    rig.lcd.control().sleep(true);
    assert!(!rig.show().is_on());
    rig.lcd.row(0).print("温");
    rig.lcd.set_backlight(true);
    assert_eq!(rig.flush(), []);
    rig.lcd.control().sleep(false);
    let glass = rig.show();
    assert!(glass.is_on() && glass.backlight() && glass.shows(0, 0, '温'));
    rig.lcd.set_display(false);
    assert_eq!(writes(&rig.flush()), [(0x01, 0x00)]);
}
