use lcdtext_fontgen::{Error, Source, WidePage};

fn parse(body: &str) -> Result<WidePage, Error> {
    WidePage::parse(&Source::decode(
        "my.ranges",
        format!("lcdtext-ranges 1\n{body}").as_bytes(),
        None,
    )?)
}

#[test]
fn the_built_in_pages_have_the_counts_of_their_standards() {
    // GB 2312 with two second readings, and BIG5 less the two hanzi that it has twice.
    assert_eq!(WidePage::gb().codes().len(), 682 + 6763 + 2);
    assert_eq!(WidePage::big5().codes().len(), 408 + 5401 - 2);
}

#[test]
fn a_range_skips_what_is_no_code_and_may_overlap_another() {
    let page = parse("name mine\nencoding GB\nb0fe - B1A1 // a row's end\nB1A1\nalso B1A1 U+E000")
        .unwrap();
    assert_eq!(
        Vec::from_iter(page.codes().clone()),
        [('剥', 0xB0FE), ('薄', 0xB1A1), ('\u{E000}', 0xB1A1)]
    );
}

#[test]
fn a_page_is_cut_to_the_characters_of_a_text() {
    let source = WidePage::gb().only("温 か\u{3099} 한").to_rust("PAGE").unwrap();
    let pairs =
        Vec::from_iter(source.lines().map(str::trim).filter(|line| line.starts_with("(0x")));
    assert_eq!(pairs, ["(0x304B, 0xA4AB),", "(0x304C, 0xA4AC),", "(0x6E29, 0xCEC2),"]);
}

#[test]
fn faults_name_their_line() {
    let faults = [
        ("name a\nA1A1", 3, "after the encoding"),
        ("name a\nencoding gbk", 3, "gb or big5"),
        ("name a\nencoding gb\nencoding big5", 4, "second encoding"),
        ("name a\nencoding gb\nB0A1-A1A1", 4, "backwards"),
        ("name a\nencoding gb\n8140-A1A1", 4, "8140 is no character"),
        ("name a\nencoding gb\nA1A1-XYZ", 4, "hexadecimal"),
        ("name a\nencoding gb\nA1A1\nalso A1A2 x", 5, "a code of the ranges"),
        ("encoding gb", 1, "name line"),
    ];
    for (body, line, words) in faults {
        let error = parse(body).unwrap_err();
        assert!(error.line() == Some(line) && error.to_string().contains(words), "{error}");
    }
}
