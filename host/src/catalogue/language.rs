//! Names of languages, in headers and in paths.

use std::{path::Path, sync::Arc};

use unicode_normalization::UnicodeNormalization;

/// ISO 639-1, and a few longer codes that translations use.
const CODES: &str = "aa ab af ak am an ar as ast av ay az ba be bg bi bm bn bo br bs ca ce ch ckb \
    co cr cs cu cv cy da de dv dz ee el en eo es et eu fa ff fi fil fj fo fr fy ga gd gl gn gu gv \
    ha he hi ho hr ht hu hy hz ia id ie ig ii ik io is it iu ja jv ka kab kg ki kj kk kl km kn ko \
    kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na nb nd ne ng nl \
    nn no nr nv ny oc oj om or os pa pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so \
    sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh \
    yi yo yue za zh zu";

/// Languages as a spreadsheet's headings name them: the tag, the English name, then their own.
const NAMES: &str = "be belarusian беларуская, bg bulgarian български, ca catalan català, \
    cs czech čeština česky, cy welsh cymraeg, da danish dansk, de german deutsch, \
    el greek ελληνικά, en english, es spanish español, et estonian eesti, eu basque euskara, \
    fi finnish suomi, fr french français, ga irish gaeilge, gl galician galego, \
    hr croatian hrvatski, hu hungarian magyar, id indonesian, is icelandic íslenska, \
    it italian italiano, ja japanese 日本語, kk kazakh қазақша, ko korean 한국어, \
    lt lithuanian lietuvių, lv latvian latviešu, mk macedonian македонски, mn mongolian монгол, \
    mt maltese malti, nl dutch nederlands, no norwegian norsk, pl polish polski, \
    pt portuguese português, ro romanian română, ru russian русский, sk slovak slovenčina, \
    sl slovenian slovenščina, sq albanian shqip, sr serbian српски srpski, sv swedish svenska, \
    tr turkish türkçe, uk ukrainian українська, vi vietnamese, zh chinese 中文, \
    zh-Hans 简体中文, zh-Hant 繁體中文";

/// `pt-BR` for `pt_br`, if that is a language tag.
pub(super) fn tag(name: &str) -> Option<String> {
    let mut parts = name.trim().split(['-', '_', '@']);
    let mut tag = parts.next().filter(|code| code.len() <= 3)?.to_ascii_lowercase();
    CODES.split(' ').find(|&code| code == tag)?;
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

/// The language that a header such as `CS`, `Czech (cs)`, `Czech` or `Čeština` names.
pub(super) fn named(name: &str) -> Arc<str> {
    let spelt = spelt(name);
    let tag = NAMES.split(", ").find_map(|entry| {
        let (tag, names) = entry.split_once(' ')?;
        names.split(' ').any(|name| name.chars().eq(spelt.nfc())).then_some(tag)
    });
    tag.map_or(spelt, Arc::from)
}

/// The tag that a header holds, or else the header in small letters.
pub(super) fn spelt(name: &str) -> Arc<str> {
    let name = name.trim();
    let bracketed = name.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    // Capitals in brackets are a country, as in "English (UK)".
    let bracketed = bracketed.filter(|(_, inner)| inner.starts_with(char::is_lowercase));
    let tag = tag(name).or_else(|| tag(bracketed?.1));
    tag.unwrap_or_else(|| name.to_lowercase().chars().take(64).collect()).into()
}

pub(super) fn is_english(language: &str) -> bool {
    language == "en" || language.starts_with("en-") || language.starts_with("english")
}

/// The language in `cs.json`, `menu_cs.po`, `cs/menu.json` or `cs/LC_MESSAGES/menu.po`.
pub(super) fn in_path(path: &str) -> Option<Arc<str>> {
    let path = Path::new(path);
    let stem = path.file_stem()?.to_str()?;
    let breaks = || stem.match_indices(['_', '-', '.', ' ']).map(|(offset, _)| offset);
    let mut folders = path.ancestors().skip(1).filter_map(|folder| folder.file_name()?.to_str());
    let tag = tag(stem)
        .or_else(|| breaks().find_map(|offset| tag(&stem[offset + 1..])))
        .or_else(|| tag(folders.find(|&name| name != "LC_MESSAGES")?))
        .or_else(|| tag(stem.split_once('.')?.0));
    tag.map(Arc::from)
}

/// The language in a path, or failing that the file's own name.
pub(super) fn of_file(path: &str) -> Arc<str> {
    let stem = || Path::new(path).file_stem().unwrap_or_default().to_string_lossy();
    in_path(path).unwrap_or_else(|| named(&stem()))
}
