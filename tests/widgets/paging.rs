use lcdtext::{Module, Region, module::*};

use crate::glass::{Bench, Glass};

fn pages<const N: usize>(
    module: Module<N>,
    mut text: &str,
    place: impl Fn(Region<'_>) -> Region<'_>,
) -> Vec<Glass> {
    let (mut bench, mut pages) = (Bench::new(module), Vec::new());
    while !text.is_empty() {
        assert!(pages.len() < 20, "paging does not end");
        text = bench.lcd.page(text, &place);
        pages.push(bench.flush());
    }
    pages
}

fn rows(pages: &[Glass]) -> Vec<Vec<String>> {
    pages.iter().map(|page| page.rows.clone()).collect()
}

#[test]
fn pages_follow_each_other_and_report_nothing() {
    let pages = pages(LCD0802, "Open the door and take the tray out", |screen| screen);
    assert_eq!(rows(&pages), [["Open the", "door and"], ["take the", "tray out"]]);
    assert!(pages.iter().all(Glass::is_exact));
}

#[test]
fn a_line_end_at_the_foot_of_a_page_is_spent_there() {
    let pages = pages(LCD0802, "a\r\nb\r\nc\r\n", |screen| screen);
    assert_eq!(rows(&pages), [["a       ", "b       "], ["c       ", "        "]]);
}

#[test]
fn a_word_goes_on_after_its_soft_hyphen() {
    let pages = pages(LCD0802, "Tempe\u{AD}ratur", |screen| screen.rows(1..));
    assert_eq!(rows(&pages), [["        ", "Tempe-  "], ["        ", "ratur   "]]);
}

#[test]
fn a_page_ends_early_to_stay_exact() {
    // The rows want seven glyphs and five.
    let text = "Příliš žluťoučký kůň úpěl ďas";
    let pages = pages(LCD1602, text, |screen| screen);
    assert_eq!(
        rows(&pages),
        [["Příliš žluťoučký", "                "], ["kůň úpěl ďas    ", "                "]]
    );
    assert!(pages.iter().all(Glass::is_exact));
}

#[test]
fn a_page_stays_full_when_one_row_is_already_too_much() {
    let pages = pages(LCD1602, "ąćęłńóśźż\nok", |screen| screen);
    assert_eq!(rows(&pages), [["ąćęłńóśźz       ", "ok              "]]);
}

#[test]
fn an_ellipsis_hides_nothing_of_a_page() {
    let pages = pages(LCD0802, "Open the big window", |screen| screen.rows(..1).ellipsis());
    let first_rows: Vec<_> = pages.iter().map(|page| &page.rows[0]).collect();
    assert_eq!(first_rows, ["Open the", "big…    ", "window  "]);
}

#[test]
fn paging_ends_where_nothing_can_fit() {
    let no_cells = pages(LCD0802, "text", |screen| screen.rows(2..));
    assert!(no_cells.len() == 1 && !no_cells[0].fits);
    let half_a_kana = pages(LCD0802, "ガ", |screen| screen.rows(..1).columns(..1));
    assert!(half_a_kana.len() == 1 && !half_a_kana[0].fits);
}
