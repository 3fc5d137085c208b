//! The one place where bytes become text.

use std::{fs::File, io::Read, path::Path};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::Error;

/// How much of a file is looked at to tell its encoding.
const SAMPLE_BYTES: usize = 64 * 1024;

/// A text file, decoded, with no byte-order mark and with every line end as `\n`.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    text: String,
}

impl Source {
    /// The largest file that is read.
    pub const MAX_BYTES: usize = 32 * 1024 * 1024;

    /// Reads and decodes a file, as [`Source::decode`] does.
    pub fn read(path: impl AsRef<Path>, encoding: Option<&str>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::decode(&path.display().to_string(), &Self::read_bytes(path)?, encoding)
    }

    /// Reads a file of a format that is always Unicode, so that no other encoding is suggested.
    #[doc(hidden)]
    pub fn read_unicode(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::decode_unicode(&path.as_ref().display().to_string(), &Self::read_bytes(path)?)
    }

    #[doc(hidden)]
    pub fn decode_unicode(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        Self::decode(name, bytes, None).map_err(|error| match error.line() {
            Some(line) => {
                Error::new("not valid UTF-8; save the file as UTF-8").in_file(name).at_line(line)
            }
            None => error,
        })
    }

    /// Reads a file of at most [`Source::MAX_BYTES`] without decoding it.
    pub fn read_bytes(path: impl AsRef<Path>) -> Result<Vec<u8>, Error> {
        let path = path.as_ref();
        let fault = |message: String| Error::new(message).in_file(path.display().to_string());
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(Self::MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|cause| fault(format!("cannot be read: {cause}; check the path")))?;
        match bytes.len() > Self::MAX_BYTES {
            true => Err(fault(too_large())),
            false => Ok(bytes),
        }
    }

    /// Decodes the bytes of the file `name`.
    ///
    /// A byte-order mark decides the encoding; failing that `encoding`, a label such as
    /// `windows-1250`; failing that the text must be UTF-8 or plainly UTF-16. Anything else is an
    /// error that names the likely encoding.
    pub fn decode(name: &str, bytes: &[u8], encoding: Option<&str>) -> Result<Self, Error> {
        let fault = |message: String| Error::new(message).in_file(name);
        if bytes.len() > Self::MAX_BYTES {
            return Err(fault(too_large()));
        }
        if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
            return Err(fault("is UTF-32; save it as UTF-8".into()));
        }
        let named = encoding.map(|label| {
            Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
                fault(format!("unknown encoding \"{label}\"; use a name such as windows-1250"))
            })
        });
        let named = named.transpose()?;
        let (encoding, mark) = Encoding::for_bom(bytes)
            .unwrap_or_else(|| (named.or_else(|| bare_utf16(bytes)).unwrap_or(UTF_8), 0));

        let mut decoder = encoding.new_decoder_without_bom_handling();
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = String::with_capacity(room.unwrap_or_default());
        let (result, read) =
            decoder.decode_to_string_without_replacement(&bytes[mark..], &mut text, true);
        // DOS tools end a file with Ctrl-Z, and a line end that was converted twice has two returns.
        let text = text.trim_start_matches('\u{FEFF}').trim_end_matches('\x1A');
        let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
        if result == DecoderResult::InputEmpty {
            return Ok(Self { name: name.into(), text });
        }
        let likely = likely_encoding(&bytes[read.saturating_sub(SAMPLE_BYTES / 2)..]);
        let message = format!(
            "not valid {}, but probably {likely}; save the file as UTF-8, or use --encoding {likely}",
            encoding.name()
        );
        Err(fault(message).at_line(text.matches('\n').count() + 1))
    }

    /// The name that errors give for the file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// An error at a line of this file, counted from 1.
    pub fn error(&self, line: usize, message: impl Into<String>) -> Error {
        Error::new(message).in_file(&self.name).at_line(line)
    }
}

fn too_large() -> String {
    format!("is larger than the limit of {} MiB; split it", Source::MAX_BYTES >> 20)
}

/// UTF-16 without a mark gives itself away by the zero half of each space, digit and line end.
fn bare_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = || bytes.chunks_exact(2).take(SAMPLE_BYTES);
    let zero_in = |half: usize| units().filter(|u| u[half] == 0 && u[1 - half] != 0).count();
    let is_plain = |zeros: usize, others: usize| {
        bytes.len().is_multiple_of(2)
            && zeros >= 2
            && zeros > others * 4
            && zeros * 16 >= units().count()
    };
    match (zero_in(0), zero_in(1)) {
        (first, second) if is_plain(second, first) => Some(UTF_16LE),
        (first, second) if is_plain(first, second) => Some(UTF_16BE),
        _ => None,
    }
}

fn likely_encoding(bytes: &[u8]) -> &'static str {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(SAMPLE_BYTES)], bytes.len() <= SAMPLE_BYTES);
    detector.guess(None, Utf8Detection::Deny).name()
}
