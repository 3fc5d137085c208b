//! What the ROM offers a letter that gets no slot: a likeness, or a code that is only inferred.

use lcdtext::{Cause, Chip, Cursor, Policy, charset, font, glass};

use crate::rig::{Rig, a00, assert_reads, panel, show};

/// Eight letters that take a slot each on A00, and whose stand-ins read as other letters.
const FULL: &str = "ДЖИЛПФЦЯ";

#[test]
fn letters_with_a_likeness_give_up_their_slots_though_they_are_the_commonest() {
    let (glass, outcome) = show(a00(glass::G16X2), &format!("{FULL}\nББЧЧЭЭГГ"));
    assert_reads(&glass, &[FULL, "6644ヨヨ「「"]);
    assert!(outcome.inexact.iter().all(|cell| cell.row == 1 && cell.cause == Cause::Slots));
}

#[test]
fn a_rom_without_katakana_falls_back_to_the_stand_in() {
    let module = panel(Chip::Hd44780, glass::G16X2, &charset::RW1063_EUROPEAN);
    let (_, outcome) = show(module, "ДДЖЖИИЛЛЦЦЯЯШШЩЩ\nЭ");
    assert_eq!(outcome.pairs(), [('Э', 'E')]);
}

#[test]
fn a_pair_moves_its_word_and_leaves_what_follows_a_gap() {
    let (glass, outcome) = show(a00(glass::G20X4), &format!("{FULL}\nВЫХОД В МЕНЮ      12\nЮЮ"));
    assert_reads(&glass, &[FULL, "ВbIХОД В МЕНIO    12", "IOIO"]);
    let cells = outcome.inexact.iter().filter(|cell| cell.row == 1);
    let cells = Vec::from_iter(cells.map(|cell| (cell.column, cell.text, cell.shown)));
    assert_eq!(cells, [(1, 'Ы', 'b'), (2, 'Ы', 'I'), (12, 'Ю', 'I'), (13, 'Ю', 'O')]);
}

#[test]
fn a_letter_that_has_no_room_for_its_pair_keeps_its_slot_before_one_that_has() {
    let (glass, _) = show(a00(glass::G8X2), "ДЖИЛПФЦЫ\nЮ");
    assert_reads(&glass, &["ДЖИЛПФЦЫ", "IO"]);
}

#[test]
fn no_pair_moves_text_from_under_a_cursor_or_breaks_the_exact_policy() {
    let text = format!("{FULL}\nЫ 1");
    let mut rig = Rig::new(a00(glass::G16X2));
    rig.lcd.screen().show_cursor(2, 1, Cursor::Underline);
    assert_eq!(rig.show(&text).pairs(), [('Ы', 'I')]);
    rig.lcd.screen().hide_cursor();
    rig.lcd.flush().unwrap();
    assert_reads(&rig.chip.snapshot(), &[FULL, "bI 1"]);
    assert_eq!(show(a00(glass::G16X2).policy(Policy::Exact), &text).1.pairs(), [('Ы', '?')]);
}

#[test]
fn on_random_screens_the_report_names_every_cell_and_nothing_is_pushed_off() {
    let letters = Vec::from_iter("ДЖИЛПФЦЯШЫЮыюБГА1      ".chars());
    let (random, mut rig) = (&mut fastrand::Rng::with_seed(1), Rig::new(a00(glass::G20X4)));
    let mut widened = 0;
    for _ in 0..150 {
        let mut row =
            || (0..random.usize(14..=20)).map(|_| letters[random.usize(..letters.len())]).collect();
        let rows: [String; 4] = [row(), row(), row(), row()];
        rows.iter().enumerate().for_each(|(y, text)| rig.lcd.screen().row(y).print(text));
        let (outcome, glass) = (rig.lcd.flush().unwrap(), rig.chip.snapshot());
        for (y, text) in rows.iter().enumerate() {
            let report = |x| outcome.inexact.iter().find(|cell| (cell.column, cell.row) == (x, y));
            let mut inked = (0..20).filter(|&x| !glass.shows(x, y, ' ')).peekable();
            for letter in text.chars().filter(|&letter| letter != ' ') {
                let x = inked.next().unwrap();
                let shown = report(x).map_or(letter, |cell| cell.shown);
                assert_eq!(report(x).map_or(letter, |cell| cell.text), letter, "{rows:?}");
                assert!(glass.shows(x, y, shown), "{rows:?}");
                if matches!((letter, shown), ('Ы' | 'ы', 'b') | ('Ю' | 'ю', 'I')) {
                    assert_eq!(inked.next().and_then(report).map(|cell| cell.text), Some(letter));
                    widened += 1;
                }
            }
            assert_eq!(inked.next(), None);
        }
    }
    assert!(widened > 100);
}

#[test]
fn an_inferred_code_is_sent_only_without_a_glyph_but_inferred_ascii_stays() {
    // In set A, "J" and the katakana are inferred.
    let module = panel(Chip::Pcf2116, glass::G24X2, &charset::PCF2116_A);
    let codes = |glass: &lcdtext::emulator::Snapshot| [0, 1].map(|x| glass.cells()[x].code());
    let (glass, outcome) = show(module, "Jア");
    assert_eq!((codes(&glass), outcome.inexact.len()), ([0x4A, 0x00], 0));

    let (glass, outcome) = show(module.fonts(&[&font::LATIN]), "Jア");
    assert_eq!(codes(&glass), [0x4A, 0xB1]);
    let [cell] = outcome.inexact[..] else { panic!("{outcome:?}") };
    assert_eq!((cell.text, cell.shown, cell.cause), ('ア', 'ア', Cause::Inferred));

    let (_, outcome) = show(module, "アイウエオカキクケコサシスセソタチ");
    assert_eq!(outcome.pairs(), [('チ', 'チ')]);
}
