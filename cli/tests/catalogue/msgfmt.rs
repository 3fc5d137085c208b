//! Entries marked `c-format` are judged as gettext's `msgfmt -c` judges them.

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::{read::read, support::Folder};

#[test]
fn flags_choose_the_placeholders() {
    for (flag, source, text, is_faulty) in [
        ("c-format", "%d%%", "%d%", true),
        ("c-format", "%d%% on", "%d% an", true),
        ("c-format", "%d", "%u", true),
        ("c-format", "%<PRIu8>", "%3<PRIu8>", false),
        ("c-format", "%<PRIu8>", "%u", true),
        ("c-format", "%d %s", "%2$s %1$i", false),
        ("c-format", "%d %s", "%2$s %d", true),
        ("c-format", "%*d", "%d", true),
        ("qt-format", "%1/%2", "%2/%L1 %", false),
        ("qt-format", "%1/%2", "%1", true),
    ] {
        let read = read("de.po", format!("#, {flag}\nmsgid \"{source}\"\nmsgstr \"{text}\"\n"));
        assert_eq!(read.report.contains(": placeholder: "), is_faulty, "{source} as {text}");
    }
}

fn directive(random: &mut Rng) -> String {
    let mut pick = |usual: usize, others: &'static str| {
        let others = Vec::from_iter(others.split('|'));
        others.get(random.usize(..others.len() + usual)).copied().unwrap_or_default()
    };
    let parts = [
        pick(12, "1$|2$|3$|0$"),
        pick(12, "-|0|+| |#|'|I"),
        pick(10, "3|12|*|*1$"),
        pick(10, ".2|.|.*"),
        pick(16, "l|ll|h|hh|z|L|j|t"),
        pick(1, "d|d|d|i|s|s|s|u|x|c|f|g|S|p|m|%|y|<PRIu8>|<PRId8>|<PRIu32>|<PRIuMAX>|<PRIu7>"),
    ];
    format!("%{}", parts.concat())
}

fn translation(source: &[String], random: &mut Rng) -> String {
    let mut own = source.to_vec();
    match random.u8(..6) {
        0 => own.push(directive(random)),
        1 => drop(own.pop()),
        2 => random.shuffle(&mut own),
        3 => own = (1..).zip(own).map(|(at, one)| format!("%{at}${}", &one[1..])).collect(),
        4 => own.iter_mut().take(1).for_each(|first| *first = directive(random)),
        _ => {}
    }
    own.join(" ") + " x"
}

#[test]
#[ignore = "needs msgfmt, from gettext"]
fn random_entries_get_the_verdict_of_msgfmt() {
    /// Each entry is padded to this many lines, and so is the header.
    const LINES: usize = 8;
    let mut text = String::from(
        "msgid \"\"\nmsgstr \"Language: cs\\nContent-Type: text/plain; charset=UTF-8\\n\
         Plural-Forms: nplurals=3; plural=n==1?0:n>=2&&n<=4?1:2;\\n\"\n\n\n\n\n\n\n",
    );
    let mut random = Rng::with_seed(7);
    for index in 0..3000 {
        let source = Vec::from_iter((0..random.u8(..4)).map(|_| directive(&mut random)));
        let id = format!("\"{index} {}\"", source.join(" "));
        let [a, b, c] = [(); 3].map(|()| translation(&source, &mut random));
        text += &match index % 4 {
            0 => format!(
                "#, c-format\nmsgid {id}\nmsgid_plural {id}\n\
                 msgstr[0] \"{a}\"\nmsgstr[1] \"{b}\"\nmsgstr[2] \"{c}\"\n\n\n"
            ),
            _ => format!("#, c-format\nmsgid {id}\nmsgstr \"{a}\"\n\n\n\n\n\n"),
        };
    }
    let entry = |line: &str| Some((line.parse::<usize>().ok()? - 1) / LINES).filter(|&at| at > 0);
    let complaints = Folder::with(&[("cs.po", &text)]).run("msgfmt", "-c cs.po").err;
    let theirs =
        BTreeSet::from_iter(complaints.lines().filter_map(|one| entry(one.split(':').nth(1)?)));
    let findings = read("cs.po", &text).findings;
    let faulty = findings.iter().filter(|finding| finding.ends_with("placeholder"));
    let ours = BTreeSet::from_iter(faulty.filter_map(|finding| entry(finding.split(' ').next()?)));
    assert!(theirs.len() > 500, "{complaints}");
    assert_eq!(Vec::from_iter(ours.symmetric_difference(&theirs)), [&0; 0]);
}
