//! What the numbers after ENCODING mean.

use encoding_rs::{BIG5, EUC_JP, EUC_KR, Encoding, GBK, ISO_8859_16, SHIFT_JIS};
use encoding_rs::{WINDOWS_874, WINDOWS_1251};

#[derive(Clone, Copy)]
pub(super) enum Codes {
    Unicode,
    /// An order of the font's own, which is taken for Unicode.
    Private,
    /// Bytes of this encoding, once the bits of the mask are set.
    Legacy(&'static Encoding, u16),
}

impl Codes {
    /// From the two halves of a name such as `ISO8859-2`.
    pub fn named(registry: &str, variant: &str) -> Option<Self> {
        let by_label = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
        // A year may follow, as in JISX0208.1983.
        let family = registry.split('.').next()?.to_lowercase().replace(['-', '_', ' '], "");
        Some(match (family.as_str(), variant.to_lowercase().as_str()) {
            ("" | "iso10646" | "unicode" | "iso646" | "fontspecific" | "misc" | "adobe", _)
            | ("iso8859", "1")
            | ("iso106461" | "iso88591" | "ascii", _) => Self::Unicode,
            (_, "fontspecific" | "symbol") => Self::Private,
            ("iso8859", "16") => Self::Legacy(ISO_8859_16, 0),
            ("tis620", _) => Self::Legacy(WINDOWS_874, 0),
            ("rawin", _) => Self::Legacy(WINDOWS_1251, 0),
            ("jisx0201", _) => Self::Legacy(SHIFT_JIS, 0),
            ("jisx0208", _) => Self::Legacy(EUC_JP, 0x8080),
            ("gb2312", _) => Self::Legacy(GBK, 0x8080),
            ("gbk", _) => Self::Legacy(GBK, 0),
            ("ksc5601" | "ksx1001", _) => Self::Legacy(EUC_KR, 0x8080),
            ("big5", _) => Self::Legacy(BIG5, 0),
            (family, variant) => {
                let labels = [&format!("{family}-{variant}"), variant, family];
                Self::Legacy(labels.into_iter().find_map(by_label)?, 0)
            }
        })
    }

    /// From the end of a font's full name, as in `-misc-fixed-…-50-ISO8859-2`.
    pub fn in_font_name(name: &str) -> Option<Self> {
        let mut parts = name.strip_prefix('-')?.rsplit('-');
        let variant = parts.next()?;
        Self::named(parts.next()?, variant)
    }

    pub fn character(self, code: u32) -> Option<char> {
        let Self::Legacy(encoding, mask) = self else { return char::from_u32(code) };
        let bytes = (u16::try_from(code).ok()? | mask).to_be_bytes();
        let bytes = bytes.strip_prefix(&[0]).unwrap_or(&bytes);
        encoding.decode_without_bom_handling_and_without_replacement(bytes)?.parse().ok()
    }
}
