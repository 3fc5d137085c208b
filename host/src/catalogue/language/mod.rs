//! Names of languages, in headers and in paths.

use std::{
    collections::{HashMap, HashSet},
    path::Path,
    sync::{Arc, LazyLock},
};

use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// What a file's source texts are called where it does not say which language they are in.
pub(super) const SOURCE: &str = "source";

/// ISO 639-1, and a few longer codes that translations use.
const CODES: &str = "aa ab af ak am an ar as ast av ay az ba be bg bi bm bn bo br bs ca ce ch ckb \
    co cr cs cu cv cy da de dv dz ee el en eo es et eu fa ff fi fil fj fo fr fy ga gd gl gn gu gv \
    ha he hi ho hr ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka kab kg ki kj kk kl km kn ko \
    kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl \
    nn no nr nv ny oc oj om or os pa pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so \
    sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh \
    yi yo yue za zh zu";

/// Codes of countries that firmware often uses for their languages. They are kept as written.
const COUNTRIES: [(&str, &str); 7] = [
    ("cn", "zh"),
    ("cz", "cs"),
    ("dk", "da"),
    ("gr", "el"),
    ("jp", "ja"),
    ("ua", "uk"),
    ("vn", "vi"),
];

static KNOWN_CODES: LazyLock<HashSet<&str>> =
    LazyLock::new(|| CODES.split(' ').chain(COUNTRIES.map(|(country, _)| country)).collect());

static TAGS_BY_NAME: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
    let lines = include_str!("names.txt").lines().filter(|line| !line.starts_with('#'));
    let entries = lines.flat_map(|line| match line.split_once('|') {
        Some(entry) => vec![entry],
        None => line.split(' ').map(|name| (name, name)).collect(),
    });
    entries.flat_map(|(tag, names)| names.split('|').map(move |name| (folded(name), tag))).collect()
});

/// Text in small letters and without accents, for looking it up.
pub(super) fn folded(text: &str) -> String {
    text.trim().to_lowercase().nfkd().filter(|&c| !is_combining_mark(c)).collect()
}

/// `pt-BR` for `pt_br`, if that is a language tag.
pub(super) fn tag(name: &str) -> Option<String> {
    let mut parts = name.trim().split(['-', '_', '@']);
    let mut tag = parts.next().filter(|code| code.len() <= 3)?.to_ascii_lowercase();
    KNOWN_CODES.get(&*tag)?;
    for part in parts {
        let lower = part.to_ascii_lowercase();
        tag.push('-');
        match lower.as_str() {
            "latn" | "cyrl" | "hans" | "hant" => tag += &(part[..1].to_uppercase() + &lower[1..]),
            "latin" | "419" => tag += &lower,
            _ if part.len() == 2 && part.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
                tag += &part.to_ascii_uppercase()
            }
            _ => return None,
        }
    }
    Some(tag)
}

/// The language that a tag or a name stands for: `CS`, `Czech`, `Čeština` or `Tschechisch`.
pub(super) fn known(name: &str) -> Option<Arc<str>> {
    let by_name = || TAGS_BY_NAME.get(&folded(name)).map(|&tag| tag.into());
    tag(name).map(Arc::from).or_else(by_name)
}

/// The language of a name that is known to be one. If it is in no list, it is kept in small letters.
pub(super) fn named(name: &str) -> Arc<str> {
    let name = name.trim();
    let bracketed = name.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    // Capitals in brackets are a country, as in "English (UK)".
    let bracketed = bracketed.filter(|(_, inner)| inner.starts_with(char::is_lowercase));
    let language = known(name).or_else(|| tag(bracketed?.1).map(Arc::from));
    language.unwrap_or_else(|| String::from_iter(name.to_lowercase().chars().take(64)).into())
}

/// The code of a language without its region or script: `pt` for `pt-BR` and `portuguese (brazil)`.
pub(super) fn base(language: &str) -> Arc<str> {
    let first = language.split(['-', ' ']).next().unwrap_or_default();
    let country = COUNTRIES.iter().find(|(country, _)| *country == first);
    country.map(|&(_, code)| code.into()).or_else(|| known(first)).unwrap_or_else(|| first.into())
}

pub(super) fn is_english(language: &str) -> bool {
    language == "en" || language.starts_with("en-") || language.starts_with("english")
}

/// The language in `cs.json`, `menu_cs.po`, `lang_czech.h`, `cs/menu.json`,
/// `cs/LC_MESSAGES/menu.po`, `cs.lproj/Menu.strings` or `values-cs/strings.xml`.
pub(super) fn in_path(path: &str) -> Option<Arc<str>> {
    let path = Path::new(path);
    let stem = path.file_stem()?.to_str()?;
    let mut folders = path.ancestors().skip(1).filter_map(|folder| folder.file_name()?.to_str());
    let folder = folders.find(|&name| name != "LC_MESSAGES").unwrap_or_default();
    let breaks = stem.match_indices(['_', '-', '.', ' ']).map(|(offset, _)| offset + 1);
    let endings = || [0].into_iter().chain(breaks.clone()).map(|offset| &stem[offset..]);
    let first_part = stem.split_once('.').map_or("", |(first, _)| first);
    let tag = || endings().chain([folder, first_part]).find_map(tag).map(Arc::from);
    // A kind of language that has no tag, as in `language_jp_kana.h`.
    let variety = || {
        let rest = stem.strip_prefix("language_").or(stem.strip_prefix("lang_"))?;
        known(rest.split_once('_')?.0).map(|_| named(&rest.replace('_', "-")))
    };
    let name = || endings().chain([folder]).find_map(known);
    in_resource_folder(folder).or_else(tag).or_else(name).or_else(variety)
}

/// The language in the name that Apple or Android gives a folder of resources.
fn in_resource_folder(folder: &str) -> Option<Arc<str>> {
    if matches!(folder, "values" | "Base.lproj") {
        return Some(SOURCE.into());
    }
    if let Some(name) = folder.strip_suffix(".lproj") {
        return Some(named(name));
    }
    let mut qualifiers = folder.strip_prefix("values-")?.split('-');
    let code = match qualifiers.next()? {
        // Android keeps three codes that were withdrawn.
        "iw" => "he",
        "in" => "id",
        "ji" => "yi",
        code => code,
    };
    if let Some(parts) = code.strip_prefix("b+") {
        return Some(named(&parts.replace('+', "-")));
    }
    match qualifiers.next().and_then(|next| next.strip_prefix('r')) {
        Some(region) => known(&format!("{code}-{region}")),
        None => known(code),
    }
}

/// The language in a path, or failing that the file's own name.
pub(super) fn of_file(path: &str) -> Arc<str> {
    let stem = || Path::new(path).file_stem().unwrap_or_default().to_string_lossy();
    in_path(path).unwrap_or_else(|| named(&stem()))
}
