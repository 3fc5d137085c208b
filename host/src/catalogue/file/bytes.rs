//! What a file's bytes say before they are decoded.

/// How far into a file its header is looked for.
const HEADER_BYTES: usize = 64 * 1024;

/// The legacy encoding that a file declares, unless it has since been saved as UTF-8.
pub(super) fn declared_encoding(bytes: &[u8]) -> Option<String> {
    gettext_encoding(bytes).or_else(|| xml_encoding(bytes))
}

/// Formats that would otherwise pass for text in a strange encoding.
pub(super) fn binary_format(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0xDE, 0x12, 0x04, 0x95, ..] | [0x95, 0x04, 0x12, 0xDE, ..] => {
            Some("is a compiled gettext catalogue; give the .po file")
        }
        [0x3C, 0xB8, 0x64, 0x18, ..] => Some("is a compiled Qt catalogue; give the .ts file"),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Some(
            "is an old workbook or has a password; save it as .xlsx with none, or save the sheet \
             as CSV",
        ),
        _ => None,
    }
}

/// Whether codes from `first` up that text has no use for are as common as in random bytes, where
/// they are about one in ten.
pub(super) fn has_many_controls(bytes: &[u8], first: u8) -> bool {
    let is_control = |byte: &&u8| (first..b' ').contains(byte) && !b"\t\n\x0C\r\x1B".contains(byte);
    let controls = bytes.iter().filter(is_control).count();
    let is_utf16 = bytes.starts_with(b"\xFF\xFE") || bytes.starts_with(b"\xFE\xFF");
    !is_utf16 && controls >= 2 && controls * 32 > bytes.len()
}

fn xml_encoding(bytes: &[u8]) -> Option<String> {
    let head = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let value = str::from_utf8(head).ok()?.split_once("encoding")?.1;
    let label = value.split(['"', '\'']).nth(1)?.to_lowercase();
    (!label.starts_with("utf") && str::from_utf8(bytes).is_err()).then_some(label)
}

fn gettext_encoding(bytes: &[u8]) -> Option<String> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(HEADER_BYTES)]).to_lowercase();
    let line = head.split_once("\"content-type:")?.1.lines().next()?;
    let label = line.split_once("charset=")?.1.split(['\\', '"', ';']).next()?.trim();
    let is_utf8 = !bytes.is_ascii() && str::from_utf8(bytes).is_ok();
    let says_nothing = matches!(label, "" | "charset" | "ascii" | "us-ascii");
    let label = match label {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        label => label,
    };
    (!is_utf8 && !says_nothing && !label.starts_with("utf")).then(|| label.into())
}
