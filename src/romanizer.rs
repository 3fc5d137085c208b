//! Words that a screen cannot show, in Latin letters.

use crate::{
    Cause, Report,
    screen::{Cell, Content},
    text::{cell_characters, latin},
};

/// A text in which words turn into Latin letters when a screen cannot show them in their own.
///
/// A spelling is longer than its word and frees slots, so draw the text again until it is settled.
/// The flush then reports each of its letters with [`Cause::Romanized`](crate::Cause::Romanized).
///
/// ```
/// use lcdtext::{Lcd, Romanizer, module};
///
/// let mut lcd = Lcd::new(module::LCD1602, (), ());
/// let mut buffer = [0; 256];
/// let mut title = Romanizer::new("Café 北京", &mut buffer);
/// loop {
///     lcd.row(0).print(title.text());
///     if !title.revise(&lcd.plan()?) {
///         break;
///     }
/// }
/// let spelt: String = lcd.plan()?.inexact().map(|cell| cell.shown).collect();
/// assert_eq!(spelt, "BeiJing");
/// # Ok::<(), lcdtext::ConfigError>(())
/// ```
#[derive(Debug)]
pub struct Romanizer<'a> {
    original: &'a str,
    /// The revised text is in the first half, and the next is made in the other.
    halves: [&'a mut [u8]; 2],
    revised_bytes: Option<usize>,
}

impl<'a> Romanizer<'a> {
    /// `buffer` needs twice the bytes of the text, and eight more for each letter of a spelling.
    /// Words for which it has no room stay as they are.
    pub fn new(text: &'a str, buffer: &'a mut [u8]) -> Self {
        let halves = buffer.split_at_mut_checked(buffer.len() / 2).unwrap_or_default();
        Self { original: text, halves: halves.into(), revised_bytes: None }
    }

    /// What to draw. It is only for that: the letters of a spelling are not plain ASCII here.
    pub fn text(&self) -> &str {
        current(self.original, self.halves[0], self.revised_bytes)
    }

    /// Spells words that the planned screen shows with a `?` or a stand-in: all that lack a glyph,
    /// or else one that lacks slots. Lost accents, capitals and near shapes are left as they are.
    /// Returns whether the text has changed.
    pub fn revise(&mut self, report: &Report<'_>) -> bool {
        let [held, free] = &mut self.halves;
        let text = current(self.original, held, self.revised_bytes);
        let revised = failures(report).find_map(|failure| respell(text, failure, free));
        if revised.is_some() {
            self.halves.swap(0, 1);
            self.revised_bytes = revised;
        }
        revised.is_some()
    }
}

fn current<'t>(original: &'t str, held: &'t [u8], bytes: Option<usize>) -> &'t str {
    bytes.and_then(|bytes| str::from_utf8(held.get(..bytes)?).ok()).unwrap_or(original)
}

/// Copies a text with the words of a failure spelt. Returns its length, if any was.
fn respell(text: &str, failure: Failure<'_>, copy: &mut [u8]) -> Option<usize> {
    let (mut spare, mut length, mut has_changed) = (copy.len().checked_sub(text.len())?, 0, false);
    for word in latin::words(text) {
        let mut bytes = 0;
        let is_spelt = failure.is_of(word)
            && latin::spell(word, |letter| bytes += letter.len_utf8())
            && bytes <= spare + word.len();
        let mut put = |character: char| {
            for &byte in character.encode_utf8(&mut [0; 4]).as_bytes() {
                copy.get_mut(length).into_iter().for_each(|free| *free = byte);
                length += 1;
            }
        };
        if is_spelt {
            (spare, has_changed) = (spare + word.len() - bytes, true);
            latin::spell(word, put);
        } else {
            word.chars().for_each(&mut put);
        }
    }
    has_changed.then_some(length)
}

/// Something on a screen that cannot be read.
#[derive(Clone, Copy)]
pub struct Failure<'a>(Lack<'a>);

#[derive(Clone, Copy)]
enum Lack<'a> {
    /// Of glyphs, for any characters of this screen.
    Glyphs(Report<'a>),
    /// Of a slot for this character, in these cells of its word.
    Slot(char, &'a [Cell]),
}

/// What to mend first comes first. Words that lack glyphs may free slots, and of the others the
/// last one read is given up first.
pub fn failures<'a>(report: &Report<'a>) -> impl Iterator<Item = Failure<'a>> + use<'a> {
    let report = *report;
    let lacks_glyphs = illegible(report).any(|cell| cell.cause == Cause::Missing);
    let cells = move || illegible(report).rev();
    let in_words =
        cells().map(move |cell| Lack::Slot(cell.character, word_around(report, cell.index)));
    // Two texts with no gap between them look like a word that neither has.
    let anywhere = cells().map(|cell| Lack::Slot(cell.character, &[]));
    let glyphs = lacks_glyphs.then_some(Lack::Glyphs(report));
    glyphs.into_iter().chain(in_words).chain(anywhere).map(Failure)
}

impl Failure<'_> {
    /// Whether spelling this word would mend some of it.
    pub fn is_of(self, word: &str) -> bool {
        let has = |wanted| cell_characters(word).any(|character| character == wanted);
        match self.0 {
            _ if word.is_ascii() => false,
            Lack::Glyphs(report) => {
                // Most words of a long text are not on the screen, which is quick to tell.
                let is_drawn =
                    |&one: &char| report.cells.iter().any(|it| it.character() == Some(one));
                cell_characters(word).filter(is_drawn).any(|one| {
                    illegible(report)
                        .any(|cell| (cell.character, cell.cause) == (one, Cause::Missing))
                })
            }
            Lack::Slot(lost, cells) => {
                has(lost) && cells.iter().filter_map(|cell| cell.character()).all(has)
            }
        }
    }
}

/// A cell that shows a mark or a stand-in.
struct Illegible {
    index: usize,
    character: char,
    cause: Cause,
}

fn illegible(report: Report<'_>) -> impl DoubleEndedIterator<Item = Illegible> {
    (0..report.cells.len()).filter_map(move |on_glass| {
        let index = report.plan.source(on_glass);
        let character = report.cells.get(index)?.character().filter(|it| !it.is_ascii())?;
        let (shown, cause) = report.plan.substitute(on_glass, Content::Character(character))?;
        let is_mark = matches!(shown, '?' | '？' | ' ');
        (is_mark || report.plan.is_stand_in(character, shown)).then_some(Illegible {
            index,
            character,
            cause,
        })
    })
}

/// The cells of its row that are in one word with the one at `index`.
fn word_around(report: Report<'_>, index: usize) -> &[Cell] {
    let (cells, columns) = (report.cells, usize::from(report.columns));
    let row = index - index.checked_rem(columns).unwrap_or(0);
    let is_letter = |at: &usize| {
        let cell = cells.get(*at).filter(|cell| !cell.is_spelt());
        cell.and_then(|cell| cell.character()).is_some_and(latin::is_letter)
    };
    let first = (row..=index).rev().take_while(is_letter).last().unwrap_or(index);
    let last = (index..row + columns).take_while(is_letter).last().unwrap_or(index);
    cells.get(first..=last).unwrap_or_default()
}
