//! Damaged catalogues are read or refused, and never panic. `FUZZ_ROUNDS` lengthens the run, and
//! `FUZZ_SEED` changes it.

use fastrand::Rng;
use lcdtext_cli::{Display, Layout, Reader};

use crate::{
    guesses, keyed, plurals,
    support::{PLURALS, entry},
    workbook,
};

const PIECES: &str = "\" \\ \\x \\303 \n \n\n , ; \t % %% $ * . { } {{ }} : > [ ] ( ) ? ! / 0 \
    99999999999999999999 n é ガ \u{301} \u{AD} \u{C} \u{FEFF} \u{108000} # #~ msgid msgstr[1] \
    msgctxt c=1 r=9 @ en null < </ /> <!-- --> & &# &amp; = ' \\u \\uD83D \\0 /* */ // R\"( \
    #define\tA #if #else #endif F( A_EN plural, select, other{ =0 %<PRIu8> %1 ‹ _x - | ??? 4294967295";

#[test]
fn damaged_catalogues_never_panic() {
    let samples = [
        (
            "cs.po",
            PLURALS.to_owned() + &entry("c=9 r=5", "%1$-4s {a:0>3.1f}", "Žár %1$s\n{a} %(b)d"),
        ),
        (
            "all.json",
            r#"{"en": {"a": ["{{x}}", "%5.1f"], "@a": "c=4"}, "cs": {"a": ["é\n{}"]}}"#.into(),
        ),
        ("all.csv", "Title\nkey,c,size,en,cs\na,4,,\"x,\"\"\n%d\",ž\nb,,3x2,{0:^5},%*d\n".into()),
        ("cs.txt", "Příliš žluťoučký kůň úpěl %c\n\n{} ガ".into()),
    ];
    let others = [
        ("pl.arb", plurals::ARB),
        ("a.json", keyed::RECORDS),
        ("a.xlsx", workbook::XLSX_ROWS),
        ("a.ods", workbook::ODS_ROWS),
    ];
    let others = guesses::SAMPLES.into_iter().chain(others).map(|(name, text)| (name, text.into()));
    let samples = Vec::from_iter(samples.into_iter().chain(others));
    let pieces = Vec::from_iter(PIECES.split(' ').chain([" "]));
    let layouts = ["lcd1602", "ea-t123"].map(|name| Layout::new(Display::new(name).unwrap()));
    let setting = |name, default| std::env::var(name).map_or(default, |one| one.parse().unwrap());
    let (rounds, mut random) =
        (setting("FUZZ_ROUNDS", 1700), Rng::with_seed(setting("FUZZ_SEED", 1) as u64));
    let mut accepted = 0_usize;
    for round in 0..rounds {
        let (name, sample) = &samples[round % samples.len()];
        let text = damaged(sample, &pieces, &mut random);
        let (bytes, lines) = match *name {
            "a.xlsx" => (workbook::xlsx(&text), 1..=usize::MAX),
            "a.ods" => (workbook::ods(&text), 1..=usize::MAX),
            _ => (text.clone().into(), 1..=text.matches('\n').count() + 1),
        };
        // Without its extension, a file goes through every format's guess.
        let name = if random.u8(..8) == 0 { "cs" } else { name };
        match Reader::new().parse([(name, bytes)]) {
            Err(error) => assert!(error.line().is_none_or(|line| lines.contains(&line)), "{text}"),
            Ok(catalogue) => {
                accepted += 1;
                let layout = &layouts[random.usize(..2)];
                let findings = layout.check(&catalogue);
                assert!(findings.iter().all(|finding| lines.contains(&finding.line())), "{text}");
                if accepted.is_multiple_of(8) {
                    let [c, rust] = [layout.export_c(&catalogue), layout.export_rust(&catalogue)];
                    assert_eq!(c.is_ok(), rust.is_ok(), "{text}");
                }
            }
        }
    }
    assert!(accepted > rounds / 4 && accepted < rounds);
}

#[test]
fn a_damaged_workbook_is_refused_or_read_as_it_was() {
    let mut random = Rng::with_seed(1);
    let texts = |bytes: &[u8]| {
        Reader::new().parse([("a.xlsx", bytes)]).map(|catalogue| Vec::from_iter(catalogue.texts()))
    };
    for whole in [workbook::xlsx(workbook::XLSX_ROWS), workbook::ods(workbook::ODS_ROWS)] {
        let expected = texts(&whole).unwrap();
        for place in 0..whole.len() {
            let mut bytes = whole.clone();
            bytes[place] ^= random.u8(1..);
            assert!(texts(&bytes).ok().is_none_or(|texts| texts == expected), "byte {place}");
        }
    }
}

/// Replaces a few short stretches with a piece of syntax, or with another stretch.
fn damaged(sample: &str, pieces: &[&str], random: &mut Rng) -> String {
    let mut text = Vec::from_iter(sample.chars());
    for _ in 0..random.u8(1..5) {
        let [place, other] = [4, 30].map(|most| {
            let start = random.usize(..=text.len());
            start..text.len().min(start + random.usize(..most))
        });
        let piece = match random.u8(..4) {
            0 => text[other].to_vec(),
            _ => pieces[random.usize(..pieces.len())].chars().collect(),
        };
        text.splice(place, piece);
    }
    String::from_iter(text)
}
