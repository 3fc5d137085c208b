//! A finding says what to do.

use crate::{
    read::{assert_has, read},
    support::{Folder, PLURALS, entry},
};

#[test]
fn too_long_says_how_much_to_cut() {
    for (comment, text, expected) in [
        ("c=5", "Lüfter", "takes 6 columns and has room for 5; cut 1 character\n"),
        ("c=4", "ガガガガ", "takes 8 columns and has room for 4; cut 2 characters\n"),
        (
            "c=5 r=2",
            "abc def ghi",
            "takes 3 rows of 5 and has room for 2; cut about 2 characters\n",
        ),
        ("c=5", "a\nb\nc", "has 3 lines and room for 1; take out 2 line breaks\n"),
        ("max-length:4", "Lüfter", "has 6 characters and a limit of 4; cut 2 characters\n"),
    ] {
        assert_has(&read("de.po", entry(comment, "x", text)).report, expected);
    }
    let flagged = "#, c-format, max-length:5\nmsgid \"Fan\"\nmsgstr \"Lüfter\"\n";
    assert_eq!(read("de.po", flagged).findings, ["3 de Fan too-long"]);
}

#[test]
fn slots_names_the_letters_that_cost_one() {
    let report = read("pl.txt", "ä ąćęłńóśźż ą").report;
    assert_has(&report, "reword it to do without 1 of these letters: ą ć ę ł ń ó ś ź ż\n");
    assert_has(&read("ru.txt", "ЫДЖЗИЛПФЦШ").report, "Ы as bI");
}

#[test]
fn a_spreadsheet_has_rows_of_its_own() {
    let table = "key,size,en,de\nhi,,\"a\nb\",x\nfan,5x2,Fan,abc def ghi\n";
    assert_has(
        &read("a.csv", table).report,
        "a.csv:4: too-long: [de] \"fan\": row 3, column D: takes 3 lines of 5",
    );
}

#[test]
fn a_broken_gettext_entry_is_a_finding_and_the_rest_is_checked() {
    let text = "msgid \"Warm\"\nmsgstr \"40\\337C\"\n\nmsgid \"Lost\"\n\n".to_owned()
        + &entry("c=5", "Fan", "Lüfter");
    let read = read("de.po", text);
    assert_eq!(
        read.findings,
        ["2 de Warm unreadable", "6 de Lost unreadable", "8 de Fan too-long"]
    );
    assert_has(&read.report, "write the character itself: °");
}

#[test]
fn a_message_that_fits_only_one_digit_is_a_note() {
    let notes = |text: &str, options: &str| {
        let report = Folder::with(&[("de.po", text)]).check(&format!("-d lcd1602 {options} de.po"));
        assert_eq!(report["findings"].as_array().unwrap().len(), 0);
        Vec::from_iter(report["notes"].as_array().unwrap().iter().map(|note| note["line"].clone()))
    };
    let tight = |text| entry("c=16", text, text);
    assert_eq!(notes(&tight("Temperatur: %d °C"), ""), [3]);
    for roomy in ["Temperatur %d °C", "Temperatur %2d °C", "Temperatur: %s °C"] {
        assert!(notes(&tight(roomy), "").is_empty(), "{roomy}");
    }
    assert!(notes(&tight("Temperatur %d °C"), "--placeholder-width 2").is_empty());
    // The form for 2 to 4 never gets a second digit.
    let czech = PLURALS.replace("c=12", "c=9").replace("n%10>=2 && n%10<=4", "n>=2 && n<=4");
    assert_eq!(notes(&czech, ""), [11]);

    let folder = Folder::with(&[("de.po", &tight("Temperatur: %d °C"))]);
    let run = folder.lcdtext("check -d lcd1602 de.po");
    assert_has(&run.out, "note: de.po:3: [de] \"Temperatur: %d °C\": fits only with a one-digit");
}

#[test]
fn the_page_opens_with_the_verdict_and_goes_by_language() {
    let table = "key,c,Reviewer,en,de,fr\nfan,5,QA,Fan,Lüfter,Ventilateur\nlid,5,,Lid,Klappe,Capot";
    let page =
        Folder::with(&[("a.csv", table)]).lcdtext("check -d lcd1602 --format html a.csv").out;
    assert_has(&page, "<body>\n<h1>3 of 6 messages need work</h1>");
    let parts = [
        "Reviewer",
        "<h2>en: No faults",
        "<h2>de: 2 of 2",
        "Lüfter",
        "Klappe",
        "<h2>fr: 1 of 2",
        "Capot",
        "hd44780-a00",
    ];
    let places = parts.map(|part| page.find(part).expect(part));
    assert!(places.is_sorted(), "{places:?}");
}
