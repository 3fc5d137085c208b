//! The report as text, JSON and HTML.

use base64::{Engine, prelude::BASE64_STANDARD};

use crate::support::{AWKWARD, Folder, awkward_entries, entry};

#[test]
fn the_text_report_ends_with_coverage() {
    let czech = entry("c=4", "Stop", "Zastavit") + &entry("", "Go", "") + &entry("", "No", "Ne");
    let run = Folder::with(&[("cs.po", &czech)]).lcdtext("check -d lcd1602 cs.po");
    let expected = "\
cs.po:3: too-long: [cs] \"Stop\": takes 8 columns and has room for 4; cut 4 characters
cs.po:7: untranslated: [cs] \"Go\": the translation is empty; translate it

language  messages  translated  faultless  too-long  slots  missing  placeholder  untranslated
cs        3         2 (66%)     1 (33%)    1         0      0        0            1

2 findings in 3 messages, on lcd1602 with hd44780-a00.
";
    assert_eq!((run.status, &*run.out, &*run.err), (1, expected, ""));
}

#[test]
fn roms_are_ranked_by_what_they_show() {
    let folder = Folder::with(&[
        ("ru.txt", "Съешь же ещё этих мягких булок"),
        ("ja.txt", "アイウエオカキクケコ"),
    ]);
    let best = |file| folder.check(&format!("-d lcd2004 --rank {file}"))["ranking"][0].clone();
    assert_eq!(best("ru.txt")["charset"], "rw1063-cyrillic");
    assert_eq!(best("ja.txt")["charset"], "hd44780-a00");
    assert_eq!(best("ja.txt")["glyphs"], 0);

    for (text, page) in [("请关门", "ra8816-gb"), ("請關門", "ra8816-big5")] {
        let report = Folder::with(&[("zh.txt", text)]).check("-d ra8816:18x4 --rank zh.txt");
        assert_eq!(report["ranking"][0]["charset"], page);
        assert_eq!(report["ranking"][1]["glyphs"], 3);
    }
}

#[test]
fn the_page_has_faults_first_and_true_pictures() {
    let czech = entry("c=1", "fine", "T") + &entry("c=2", "faulty", "long");
    let folder = Folder::with(&[("cs.po", &czech)]);
    assert_eq!(folder.lcdtext("check -d lcd1602 --html page.html cs.po").status, 1);
    let page = folder.read("page.html");
    assert!(page.find("faulty").unwrap() < page.find("fine").unwrap());
    let pictures = Vec::from_iter(page.split("src=\"").skip(1));
    assert_eq!(pictures.len(), 2);

    let data = pictures[1].strip_prefix("data:image/png;base64,").unwrap().split('"').next();
    let file = BASE64_STANDARD.decode(data.unwrap()).unwrap();
    let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut pixels = [0; 9 * 12 * 3];
    decoder.read_info().unwrap().next_frame(&mut pixels).unwrap();
    let dots = String::from_iter(pixels.chunks(3).map(|rgb| if rgb[1] < 0x80 { '#' } else { '.' }));
    let rows = Vec::from_iter((2..10).map(|y| &dots[y * 9 + 2..][..5]));
    assert_eq!(rows, ["#####", "..#..", "..#..", "..#..", "..#..", "..#..", "..#..", "....."]);
}

#[test]
fn awkward_messages_stay_text_in_every_output() {
    let name = "<script>\u{1B}.po";
    let folder = Folder::with(&[(name, &awkward_entries().replace("c=20", "c=1"))]);
    let commands =
        ["check", "check --format json", "check --format html", "export", "export --format c"];
    for command in commands {
        let run = folder.lcdtext(&format!("{command} -d lcd2004 {name}"));
        let steers = |c: char| c.is_control() && c != '\n' || matches!(c, '\u{202E}' | '\u{2066}');
        assert!(
            run.status < 2 && !run.out.contains(steers) && !run.err.contains(steers),
            "{command}"
        );
    }
    let page = folder.lcdtext(&format!("check --format html -d lcd2004 {name}")).out;
    assert!(
        !page.contains("<script") && page.contains("&lt;script&gt;x") && page.contains("&amp;amp;")
    );
    let report = folder.check(&format!("-d lcd2004 {name}"));
    let findings = report["findings"].as_array().unwrap().iter();
    let too_long = findings.filter(|finding| finding["kind"] == "too-long");
    assert_eq!(Vec::from_iter(too_long.map(|finding| finding["text"].clone())), AWKWARD);
}
