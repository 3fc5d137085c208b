//! What is given up when a screen wants more slots than there are.

use lcdtext::{
    Cause, Chip, Policy, charset,
    font::{self, Font, Glyph, Loss, StandIn},
    glass,
};

use crate::rig::{Rig, a00, assert_reads, panel, show};

const RUSSIAN: &str = "Температура воды\nнагрев включен";

#[test]
fn the_ninth_accent_falls_back_to_its_base_letter() {
    let (glass, outcome) = show(a00(glass::G16X2), "ąćęłńóśźąćęłńóśź\nż");
    assert_reads(&glass, &["ąćęłńóśźąćęłńóśź", "z"]);
    let [cell] = outcome.inexact[..] else { panic!("{outcome:?}") };
    assert_eq!(
        (cell.row, cell.column, cell.text, cell.shown, cell.cause),
        (1, 0, 'ż', 'z', Cause::Slots)
    );
    assert_eq!(outcome.slots_needed, 9);
}

#[test]
fn accents_go_before_letters_that_have_no_plain_form() {
    let (glass, _) = show(a00(glass::G16X2), "ááééííóóúúýýååãã\nþæ");
    assert_reads(&glass, &["ááééííóóúúýýaaaa", "þæ"]);
}

#[test]
fn the_philips_chips_have_sixteen_slots_and_a_40x4_twice_eight() {
    let sixteen = "ąćęłńśźżčďěňřšťž";
    let (glass, outcome) = show(panel(Chip::Pcf2116, glass::G24X2, &charset::PCF2116_C), sixteen);
    assert_reads(&glass, &[sixteen]);
    assert_eq!(outcome.inexact, []);
    let (glass, outcome) = show(a00(glass::G40X4), "ąćęł\nńśźż\nčďěň\nřšťž");
    assert_reads(&glass, &["ąćęł", "ńśźż", "čďěň", "řšťž"]);
    assert_eq!(outcome.inexact, []);
}

#[test]
fn equal_dots_share_a_slot() {
    assert_eq!(show(a00(glass::G16X2), "ЁËПΠГΓ").1.slots_needed, 3);
}

#[test]
fn cyrillic_turns_into_capitals_and_latin_beside_it_does_not() {
    let (glass, _) = show(a00(glass::G20X4), &format!("{RUSSIAN}\n5 μA max"));
    assert_reads(&glass, &["ТЕМПЕРАТУРА ВОДЫ", "НАГРЕВ ВКЛЮЧЕН", "5 μA max"]);
}

#[test]
fn greek_in_capitals_drops_its_accents() {
    let (glass, _) = show(a00(glass::G20X4), "Ξεσκεπάζω την\nψυχοφθόρα βδελυγμία");
    assert_reads(&glass, &["ΞΕΣΚΕΠΑΖΩ ΤΗΝ", "ΨΥΧΟΦΘΟΡΑ ΒΔΕΛΥΓΜΙΑ"]);
}

#[test]
fn near_shapes_go_before_stand_ins() {
    let (glass, _) = show(a00(glass::G20X4), "БГДЖИЛПФ\nЗЗЗУУУЬЬЬ");
    assert_reads(&glass, &["БГДЖИЛПФ", "333YYYbbb"]);
}

#[test]
fn no_letter_of_a_covered_alphabet_ends_as_a_mark() {
    let letters: Vec<char> = font::ALL.iter().flat_map(|font| font.characters()).collect();
    let letters: Vec<_> =
        letters.into_iter().filter(|&c| c.is_alphabetic() && c < '\u{2000}').collect();
    for policy in [Policy::Readable, Policy::KeepCase] {
        for screen in letters.chunks(80) {
            let (_, outcome) = show(a00(glass::G20X4).policy(policy), &String::from_iter(screen));
            let lost: Vec<_> =
                outcome.pairs().into_iter().filter(|pair| "? ".contains(pair.1)).collect();
            assert_eq!(lost, []);
        }
    }
}

#[test]
fn capitals_can_be_forbidden() {
    let (glass, outcome) = show(a00(glass::G20X4).policy(Policy::KeepCase), RUSSIAN);
    assert!(glass.shows(1, 0, 'е') && glass.shows(7, 0, 'т'));
    let mut letters = outcome.inexact.clone();
    letters.dedup_by_key(|cell| cell.text);
    assert_eq!(letters.len(), outcome.slots_needed - 8, "each loser occurs once");
}

#[test]
fn any_substitution_can_be_forbidden() {
    let (glass, outcome) = show(a00(glass::G16X2).policy(Policy::Exact), "ąćęłńóśźąćęłńóśź\nżす");
    assert_reads(&glass, &["ąćęłńóśźąćęłńóśź", "??"]);
    assert_eq!(outcome.pairs(), [('ż', '?'), ('す', '?')]);
}

#[test]
fn a_pinned_character_outranks_letters() {
    let text = "ąćęłńóśźąćęłńóśź\nż";
    assert_reads(&show(a00(glass::G16X2).pinned("ż"), text).0, &["ąćęłńóśząćęłńóśz", "ż"]);
}

#[test]
fn the_plan_does_not_depend_on_what_was_shown_before() {
    let mut rig = Rig::new(a00(glass::G20X4));
    rig.show("ąćęłńóśź");
    assert_eq!(rig.show(RUSSIAN), show(a00(glass::G20X4), RUSSIAN).1);
}

const SHAPE: Glyph = Glyph::from_rows([1, 2, 4, 8, 16, 1, 2, 0]);

#[test]
fn own_glyphs_come_before_ours_and_before_the_rom_while_slots_last() {
    const MINE: Font = Font::new(&[('\u{F0000}', SHAPE), ('ż', SHAPE), ('g', SHAPE)]);
    let module = a00(glass::G16X2).fonts(&[&MINE, &font::LATIN]);
    let (glass, _) = show(module, "\u{F0000}żg");
    assert!(glass.cells()[..3].iter().all(|cell| cell.dots() == SHAPE));
    let (glass, outcome) = show(module, "gąćęłńóśź");
    assert_eq!((glass.cells()[0].code(), outcome.inexact), (b'g', vec![]));
}

#[test]
fn stand_ins_that_go_round_in_a_circle_end_as_a_mark() {
    const CIRCLE: Font = Font::new(&[])
        .stand_ins(&[StandIn::new('ą', 'ę', Loss::Near), StandIn::new('ę', 'ą', Loss::Near)]);
    assert_eq!(show(a00(glass::G16X2).fonts(&[&CIRCLE]), "ą").1.pairs(), [('ą', '?')]);
}
