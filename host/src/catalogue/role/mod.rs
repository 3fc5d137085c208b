//! What a table's heading, or the name of a record's field, stands for.

mod columns;

use std::{
    collections::HashMap,
    sync::{Arc, LazyLock},
};

pub(super) use columns::Columns;

use super::language::{self, folded};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Key,
    Context,
    Columns,
    Rows,
    /// Free text, which may hold `c=20 r=4`.
    Comment,
    /// Whether the translation is a draft.
    Fuzzy,
    Source,
    /// The translation, in a language that is named elsewhere.
    Text,
    /// Names the language of the `Text` beside it.
    Locale,
    Language(Arc<str>),
    /// What the user has asked to pass over.
    Ignored,
    Unknown,
}

/// Headings without their spaces: English, then other languages. Case and accents are ignored.
const WORDS: [(Role, &str); 9] = [
    (
        Role::Key,
        "key keys name identifier label messageid stringid textid resname term \
         schlüssel bezeichner kennung clé identifiant clave chiave chave identificador sleutel klíč \
         kľúč klucz kulcs ključ cheie nyckel nøgle nøkkel avain anahtar ключ идентификатор κλειδί \
         キー 键 鍵 키",
    ),
    (Role::Context, "context msgctxt kontext contexte contexto contesto kontekst контекст"),
    (
        Role::Columns,
        "c cols columns width length max maxlen maxlength maxwidth maxchars limit \
         maxcharacters maximumlength charlimit characterlimit \
         länge laenge breite spalten longueur largeur colonnes longitud ancho lunghezza larghezza \
         comprimento largura lengte breedte délka šířka dĺžka długość szerokość hossz dolžina \
         duljina lungime längd længde lengde pituus uzunluk длина ширина довжина дължина μήκος \
         長さ 最大文字数 长度 最大长度 長度 길이",
    ),
    (
        Role::Rows,
        "r rows lines height zeilen lignes líneas filas righe linhas regels řádky řádků riadky \
         wiersze sorok rader строки строк рядки 行数",
    ),
    (
        Role::Comment,
        "size comment comments note notes description remark remarks location reference screen \
         status placeholders developercomment translatorcomment \
         kommentar bemerkung anmerkung beschreibung hinweis commentaire \
         remarque comentario nota descripción commento descrizione descrição opmerking poznámka \
         komentář popis komentarz uwagi opis megjegyzés kommentti açıklama комментарий примечание \
         описание коментар примітка σχόλιο コメント 備考 备注 備註 비고",
    ),
    (Role::Fuzzy, "fuzzy"),
    (
        Role::Source,
        "source msgid original default quelle quelltext ausgangstext origen fuente originale bron \
         zdroj źródło oryginał исходный оригинал оригінал 原文 원문",
    ),
    (
        Role::Text,
        "target translation translations msgstr text message defaultmessage string value definition \
         übersetzung zieltext traduction texte traducción texto traduzione testo tradução \
         vertaling tekst překlad preklad tłumaczenie fordítás översättning käännös çeviri перевод \
         переклад текст 翻訳 訳文 翻译 译文 번역",
    ),
    (Role::Locale, "language lang locale languagecode sprache langue idioma jazyk język язык"),
];
/// How the words for a limit begin, and what it may be counted in, without accents.
const LIMITS: [&str; 4] = ["max", "maks", "макс", "limit"];
const UNITS: &str = "characters character chars char len cells zeichen caracteres caratteri tekens \
    znaku znakov znaki znakow karakter tecken merkkia символов символів знаков";
/// Words that may stand beside a language's name.
const VARIETIES: &str = "simplified traditional brazilian european american british canadian \
    swiss mexican latin cyrillic us gb";

static ROLES: LazyLock<HashMap<String, Role>> = LazyLock::new(|| {
    let words = |(role, words): (Role, &'static str)| {
        words.split(' ').map(move |word| (folded(word), role.clone()))
    };
    WORDS.into_iter().flat_map(words).collect()
});

impl Role {
    /// The role of a name that is a listed word, a language's tag or a language's name.
    pub fn of_name(name: &str) -> Self {
        if name.len() > 200 {
            return Self::Unknown;
        }
        let word = String::from_iter(folded(name).chars().filter(|c| c.is_alphanumeric()));
        let language = || language::known(name).map(Self::Language);
        ROLES.get(&word).cloned().or_else(language).unwrap_or(Self::Unknown)
    }

    /// The same for a heading, which may have several words: "Max. Länge", "Text (German)".
    pub fn of_heading(heading: &str) -> Self {
        let role = Self::of_name(heading);
        if role != Self::Unknown || heading.len() > 200 {
            return role;
        }
        let lower = folded(heading);
        let phrase = Phrase::new(&lower);
        let role = phrase.as_remark().or_else(|| phrase.as_limit()).or_else(|| phrase.as_key());
        role.or_else(|| phrase.as_text(heading)).unwrap_or(Self::Unknown)
    }

    /// Whether a heading has a word such as "max" in it.
    pub fn states_limit(heading: &str) -> bool {
        LIMITS.iter().any(|word| folded(heading).contains(word))
    }

    pub fn language(&self) -> Option<&Arc<str>> {
        match self {
            Self::Language(language) => Some(language),
            _ => None,
        }
    }

    pub fn is_english(&self) -> bool {
        self.language().is_some_and(|name| language::is_english(name))
    }

    /// Whether its cells are messages.
    pub fn has_messages(&self) -> bool {
        matches!(self, Self::Source | Self::Text | Self::Language(_))
    }
}

/// A heading of several words, in small letters.
struct Phrase<'a> {
    words: Vec<(&'a str, Role)>,
    /// What follows them in brackets.
    aside: &'a str,
}

impl<'a> Phrase<'a> {
    fn new(heading: &'a str) -> Self {
        let (outside, aside) = heading.split_once(['(', '[']).unwrap_or((heading, ""));
        let words = outside.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let words = words.map(|word| (word, Role::of_name(word))).collect();
        Self { words, aside: aside.trim_end_matches([')', ']']) }
    }

    fn has(&self, role: &Role) -> bool {
        self.words.iter().any(|(_, one)| one == role)
    }

    /// "Developer comments", "German (notes)".
    fn as_remark(&self) -> Option<Role> {
        let is_remark = self.has(&Role::Comment) || Role::of_name(self.aside) == Role::Comment;
        is_remark.then_some(Role::Comment)
    }

    /// "Max. characters", "Maximum rows", but not "Max. width (px)".
    fn as_limit(&self) -> Option<Role> {
        let is_limit = |word: &str| LIMITS.iter().any(|start| word.starts_with(start));
        self.words.iter().find(|(word, _)| is_limit(word))?;
        let is_size = |(word, role): &(&str, Role)| {
            is_in(UNITS, word) || *role == Role::Columns && !is_limit(word)
        };
        match self.words.iter().any(is_size) || is_in(UNITS, self.aside) {
            true => (!self.aside.starts_with('p')).then_some(Role::Columns),
            false => self.has(&Role::Rows).then_some(Role::Rows),
        }
    }

    /// "Translation key", "Source ID".
    fn as_key(&self) -> Option<Role> {
        let (keys, others): (Vec<_>, Vec<_>) =
            self.words.iter().partition(|(word, role)| *role == Role::Key || *word == "id");
        (!keys.is_empty() && others.iter().all(|(_, role)| is_wording(role))).then_some(Role::Key)
    }

    /// "Text DE", "Translation (Czech)", "Portuguese (Brazil)", "Source text".
    fn as_text(&self, heading: &str) -> Option<Role> {
        let mut languages = Vec::from_iter(self.words.iter().filter_map(|(_, one)| one.language()));
        languages.dedup();
        let others =
            self.words.iter().filter(|(_, one)| one.language().is_none() && !is_wording(one));
        let others = Vec::from_iter(others.map(|(word, _)| word));
        let aside = Role::of_name(self.aside);
        // A variety keeps its whole heading, so that it stays apart from the language itself.
        let as_written = || Some(Role::Language(language::named(heading)));
        match (&languages[..], &aside) {
            (_, Role::Columns | Role::Rows | Role::Key) => None,
            ([language], _)
                if others.is_empty() && (self.aside.is_empty() || is_wording(&aside)) =>
            {
                Some(Role::Language(Arc::clone(language)))
            }
            ([_], _) if others.iter().all(|word| is_in(VARIETIES, word)) => as_written(),
            ([], Role::Language(_)) if others.is_empty() => Some(aside),
            // A name that is in no list, with its tag: "Schwiizertüütsch (de-CH)".
            (_, Role::Language(_)) if self.aside.contains(['-', '_']) => Some(aside),
            ([], _) if others.is_empty() => {
                [Role::Source, Role::Text].into_iter().find(|one| self.has(one))
            }
            _ => None,
        }
    }
}

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|one| one == word)
}

/// Whether a word only says that a column holds text.
fn is_wording(role: &Role) -> bool {
    matches!(role, Role::Text | Role::Source | Role::Locale)
}
