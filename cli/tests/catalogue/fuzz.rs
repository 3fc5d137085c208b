//! Damaged catalogues are read or refused, and never panic. `FUZZ_ROUNDS` lengthens the run.

use lcdtext_cli::{Catalogue, Display, Layout};

use crate::support::{Folder, PLURALS, entry};

const PIECES: &str = "\" \\ \\x \\303 \n \n\n , ; \t % %% $ * . { } {{ }} : > [ ] ( ) ? ! / 0 \
    99999999999999999999 n é ガ \u{301} \u{AD} \u{C} \u{FEFF} \u{108000} # #~ msgid msgstr[1] \
    msgctxt c=1 r=9 @ en null";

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
    let (folder, pieces) = (Folder::with(&[]), Vec::from_iter(PIECES.split(' ').chain([" "])));
    let layouts = ["lcd1602", "ea-t123"].map(|name| Layout::new(Display::new(name).unwrap()));
    let mut state = 0x2545_F491_4F6C_DD1D_u64;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % limit
    };
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap());
    let mut accepted = 0;
    for round in 0..rounds {
        let (name, sample) = &samples[round % samples.len()];
        let mut text = Vec::from_iter(sample.chars());
        for _ in 0..=below(4) {
            let start = below(text.len() + 1);
            let end = text.len().min(start + below(4));
            text.splice(start..end, pieces[below(pieces.len())].chars());
        }
        let text = String::from_iter(text);
        folder.write(name, &text);
        let lines = 1..=text.matches('\n').count() + 1;
        match Catalogue::read([folder.path(name)]) {
            Err(error) => assert!(error.line().is_none_or(|line| lines.contains(&line)), "{text}"),
            Ok(catalogue) => {
                accepted += 1;
                let layout = &layouts[below(2)];
                let findings = layout.check(&catalogue);
                assert!(findings.iter().all(|finding| lines.contains(&finding.line())), "{text}");
                if accepted % 8 == 0 {
                    let [c, rust] = [layout.export_c(&catalogue), layout.export_rust(&catalogue)];
                    assert_eq!(c.is_ok(), rust.is_ok(), "{text}");
                }
            }
        }
    }
    assert!(accepted > rounds / 4 && accepted < rounds);
}
