//! XLIFF, Qt and Android.

use lcdtext_cli::Reader;

use crate::read::{assert_has, read, read_with, refusal};

pub const XLIFF_1: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2"><file source-language="en" target-language="de"><body>
<trans-unit id="fan" maxwidth="5" size-unit="char"><source>Fan</source>
  <target>L&#252;fter</target></trans-unit>
<trans-unit id="oil"><source>Oil <x id="1" equiv-text="%d"/></source>
  <target><g id="b">Öl</g> &amp; <x id="1" equiv-text="%d"/></target>
  <alt-trans><target>Ein alter, langer Vorschlag</target></alt-trans></trans-unit>
<trans-unit id="lid"><source>Lid</source><target state="needs-translation">Lid</target></trans-unit>
<trans-unit id="off"><source>Off</source><target>Aus&nbsp;</target></trans-unit>
<trans-unit id="px" maxwidth="2" size-unit="pixel"><source>On</source><target>Ein</target></trans-unit>
</body></file></xliff>"#;

pub const XLIFF_2: &str = r#"<xliff version="2.0" srcLang="en" trgLang="de"><file id="f">
<unit id="fan" slr:sizeRestriction="8"><segment><source>Fan.</source><target>Lüfter.</target></segment>
  <ignorable><source> </source></ignorable>
  <segment><source>On.</source><target>An.</target></segment></unit>
<unit id="lid"><segment state="initial"><source>Lid</source><target>Lid</target></segment></unit>
<unit id="oil"><segment><source>Oil <ph id="1"/></source><target>Öl</target></segment></unit>
</file></xliff>"#;

pub const QT: &str = r#"<!DOCTYPE TS>
<TS version="2.1" language="pl"><context><name>Oven</name>
<message><source>Fan</source><extracomment>c=5</extracomment><translation>Nawiew</translation></message>
<message><source>%1 of %2</source><translation>%2 z 100%</translation></message>
<message><source>Lid</source><translation type="unfinished">Klapa</translation></message>
<message><source>Old</source><translation type="vanished">Stary</translation></message>
<message numerus="yes"><source>%n egg(s)</source><translation>
  <numerusform>Jajko</numerusform>
  <numerusform>Jajka</numerusform>
  <numerusform>%n jajek</numerusform></translation></message>
</context></TS>"#;

pub const ANDROID: &str = r#"<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
<!-- [CHAR LIMIT=5] -->
<string name="fan">Nawiew</string>
<string name="oil">L\'olej   <b><xliff:g id="n">%1$d</xliff:g></b>
  " x "</string>
<string-array name="days"><item>Pn</item><item>\u015Ar</item></string-array>
<plurals name="eggs"><item quantity="one">Jajko</item><item quantity="few">%d jajka</item>
  <item quantity="many">%d bardzo wielkich jajek</item></plurals>
<color name="red">#f00</color>
</resources>"#;

#[test]
fn xliff_1_has_limits_states_and_inline_codes() {
    let read = read("a.xlf", XLIFF_1);
    assert_eq!(read.texts, ["Lüfter", "Öl & 8", "Lid", "Off", "Ein"]);
    assert_eq!(
        read.findings,
        ["4 de fan too-long", "8 de lid untranslated", "9 de off unreadable"]
    );
    assert_has(&read.notes, "a.xlf:10: a maxwidth is passed over");
}

#[test]
fn xliff_2_joins_its_segments() {
    let read = read("a.xliff", XLIFF_2);
    assert_eq!(read.texts[0], "Lüfter. An.");
    assert_eq!(
        read.findings,
        ["2 de fan too-long", "5 de lid untranslated", "6 de oil placeholder"]
    );
}

#[test]
fn qt_has_its_own_placeholders_and_plurals() {
    let read = read("a.ts", QT);
    assert_eq!(read.texts, ["Nawiew", "X z 100%", "Lid", "Jajko", "Jajka", "8 jajek"]);
    let expected = [
        "3 pl Fan too-long",
        "4 pl %1 of %2 placeholder",
        "5 pl Lid untranslated",
        "9 pl %n egg(s) placeholder",
    ];
    assert_eq!(read.findings, expected);
}

#[test]
fn android_has_its_own_quoting_and_its_language_in_the_folder() {
    let read = read("res/values-pl-rPL/strings.xml", ANDROID);
    assert_eq!(read.texts[..6], ["Nawiew", "L'olej 8  x ", "Pn", "Śr", "Jajko", "8 jajka"]);
    assert_eq!(read.findings, ["3 pl-PL fan too-long", "8 pl-PL eggs too-long"]);
}

#[test]
fn android_is_compared_with_its_default_folder() {
    let source = r#"<resources><string name="id" translatable="false">X1</string>
        <string name="fan">Fan %d</string><string name="lid">Lid</string></resources>"#;
    let polish = r#"<resources><string name="fan">Nawiew</string></resources>"#;
    let files = [("values/strings.xml", source), ("values-pl/strings.xml", polish)];
    let read = read_with(Reader::new(), &files);
    assert_eq!(read.findings, ["1 pl fan placeholder", "1 pl lid untranslated"]);
}

#[test]
fn xml_is_read_in_the_encoding_that_it_declares() {
    let text = XLIFF_1.replace("UTF-8", "ISO-8859-1");
    let bytes = Vec::from_iter(text.chars().map(|c| u8::try_from(c).unwrap()));
    assert_eq!(read("a.xlf", bytes).texts[1], "Öl & 8");
}

#[test]
fn an_entry_that_was_added_after_the_end_is_still_read() {
    assert_eq!(read("a.xml", "<resources/><string name='a'>Öl</string>").texts, ["Öl"]);
    assert_eq!(read("a.ts", "<TS/><message><source>Oil</source></message>").texts, ["Oil"]);
}

#[test]
fn xml_that_cannot_be_read_on_is_refused_at_its_line() {
    assert_has(&refusal("a.ts", QT.replace("Nawiew", "<b>")), "a.ts:3: ");
    assert_has(&refusal("a.ts", QT.replace("</context></TS>", "")), "a.ts:2: <context> is never");
    assert_has(&refusal("a.ts", "export const fan = 'Fan';"), "does not begin with <TS>");
}
