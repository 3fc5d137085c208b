//! Plural forms that go by name (`one`, `few`, `other`), as in ICU, Android and Rails. Such a file
//! states no rule, so each language's rule for whole numbers is here, after Unicode CLDR 48.

use std::sync::Arc;

use lcdtext_fontgen::Error;

use super::{Parser, Rule};
use crate::catalogue::{Catalogue, Id, Message, language};

pub(crate) const NAMES: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];

/// Languages, their forms, and the form of a count. Any other language goes as English does.
#[rustfmt::skip]
const RULES: [(&str, &[&str], &str); 21] = [
    ("bm bo dz id ig ii ja jv km ko lo ms my sg su th to vi wo yo yue zh", &["other"], "0"),
    ("ak am as bn fa ff fr gu hi hy kab kn ln mg pa pt si tg ti tw wa zu", &["one", "other"], "n>1"),
    ("is mk", &["one", "other"], "n%10!=1||n%100==11"),
    ("fil tl", &["one", "other"], "n%10==4||n%10==6||n%10==9"),
    ("cs sk", &["one", "few", "other"], "n==1?0:n>=2&&n<=4?1:2"),
    ("pl", &["one", "few", "many"], "n==1?0:n%10>=2&&n%10<=4&&n%100/10!=1?1:2"),
    ("be ru uk", &["one", "few", "many"], "n%100/10==1?2:n%10==1?0:n%10>=2&&n%10<=4?1:2"),
    ("bs hr sr", &["one", "few", "other"], "n%100/10==1?2:n%10==1?0:n%10>=2&&n%10<=4?1:2"),
    ("lt", &["one", "few", "other"], "n%100/10==1||n%10==0?2:n%10==1?0:1"),
    ("lv", &["one", "other", "zero"], "n%100/10==1||n%10==0?2:n%10==1?0:1"),
    ("ro", &["one", "few", "other"], "n==1?0:n==0||n%100>=1&&n%100<=19?1:2"),
    ("he iu se", &["one", "two", "other"], "n==1?0:n==2?1:2"),
    ("cv", &["zero", "one", "other"], "n<2?n:2"),
    ("sl", &["one", "two", "few", "other"], "n%100==1?0:n%100==2?1:n%100==3||n%100==4?2:3"),
    ("gd", &["one", "two", "few", "other"], "n==1||n==11?0:n==2||n==12?1:n>2&&n<20?2:3"),
    ("gv", &["one", "two", "few", "other"], "n%10==1?0:n%10==2?1:n%20==0?2:3"),
    ("ga", &["one", "two", "few", "many", "other"], "n==1?0:n==2?1:n==0||n>10?4:n<7?2:3"),
    ("mt", &["one", "two", "few", "many", "other"],
        "n==1?0:n==2?1:n==0||n%100>=3&&n%100<=10?2:n%100>=11&&n%100<=19?3:4"),
    ("br", &["one", "two", "few", "other"],
        "n%100/10==1||n%100/10==7||n%100/10==9?3:n%10==1?0:n%10==2?1:n%10==3||n%10==4||n%10==9?2:3"),
    ("cy", &NAMES, "n<4?n:n==6?4:5"),
    ("ar", &NAMES, "n<3?n:n%100>=3&&n%100<=10?3:n%100>=11?4:5"),
];

/// One of the texts of a message, and what chooses it.
pub(in crate::catalogue) struct Form {
    /// A category such as `few`, an exact count such as `=0`, or any other case.
    pub name: String,
    pub line: usize,
    pub text: String,
}

impl Rule {
    /// The usual rule of a language.
    pub fn of(language: &str) -> Self {
        // Portugal counts 0 as a plural, and Brazil does not.
        let base = if language == "pt-PT" { "en".into() } else { language::base(language) };
        let row = RULES.iter().find(|(codes, ..)| codes.split(' ').any(|code| code == &*base));
        let (_, names, text) = row.copied().unwrap_or(("", &["one", "other"], "n!=1"));
        let expression = Parser(text).choice().expect("the rules above are well formed");
        Self { names, ..Self::new(names.len(), expression) }
    }
}

impl Catalogue {
    /// The rule of a language: the one that a file has stated, or else the usual one.
    pub(in crate::catalogue) fn rule(&mut self, language: &Arc<str>) -> &Rule {
        self.plural_rules.entry(language.clone()).or_insert_with(|| Rule::of(language))
    }

    /// Adds a plural message: a form for each category of its language, then any other cases.
    pub(in crate::catalogue) fn add_plural(
        &mut self,
        model: &Message,
        forms: &[Form],
    ) -> Result<(), Error> {
        let rule = self.rule(&model.language);
        let (names, has_plain_one) = match rule.names {
            [] => (Rule::of(&model.language).names, true),
            names => (names, !rule.counts.iter().any(|one| one.contains(&1) && one.len() > 1)),
        };
        let find = |name: &str| forms.iter().position(|form| form.name == name);
        let mut used = Vec::new();
        for (index, &name) in names.iter().enumerate() {
            let own = find(name).or_else(|| find("=1").filter(|_| name == "one" && has_plain_one));
            let chosen = own.or_else(|| find("other"));
            if own.is_none() && chosen.is_some() {
                let form = self.rule(&model.language).describe(index);
                let note = format!(
                    "a plural in {} lacks the form {form}, so \"other\" is shown for it",
                    model.language
                );
                self.note(&model.file, model.line, note);
            }
            used.extend(chosen);
            let (line, text) =
                chosen.map_or((model.line, ""), |at| (forms[at].line, &forms[at].text));
            self.add(Message { form: Some(index), ..model.with_text(line, text) })?;
        }
        let mut cases = forms.iter().enumerate().filter(|(index, _)| !used.contains(index));
        cases.try_for_each(|(_, form)| self.add_case(model, form))
    }

    /// Adds one more text to the message that was added last.
    pub(in crate::catalogue) fn add_case(
        &mut self,
        model: &Message,
        case: &Form,
    ) -> Result<(), Error> {
        let id = Id::Case { of: Arc::new(model.id.clone()), name: case.name.as_str().into() };
        let message = model.with_text(case.line, &case.text);
        self.add(Message { id, source: None, source_plural: None, ..message })
    }
}
