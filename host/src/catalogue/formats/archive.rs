//! The ZIP archive that a workbook is. Workbooks are read from their XML a row at a time, and not
//! with a library that loads whole sheets, so that limits hold before memory is spent.

use std::collections::HashMap;

use lcdtext_fontgen::Error;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveEntryWayfinder, ZipSliceArchive};

use super::File;

/// The most that the parts which are read may unpack to.
const MAX_UNPACKED_BYTES: usize = 64 << 20;
/// The most that all the parts may claim to be, pictures included.
const MAX_CLAIMED_BYTES: u64 = 512 << 20;

pub(super) struct Archive<'a> {
    file: &'a File<'a>,
    zip: ZipSliceArchive<&'a [u8]>,
    /// By their paths, in small letters.
    parts: HashMap<String, (CompressionMethod, ZipArchiveEntryWayfinder)>,
    bytes_left: usize,
}

impl<'a> Archive<'a> {
    pub fn open(file: &'a File<'a>) -> Result<Self, Error> {
        let zip = ZipArchive::from_slice(file.bytes).map_err(|_| no_workbook(file))?;
        let (mut entries, mut parts, mut claimed) = (zip.entries(), HashMap::new(), 0_u64);
        while let Some(entry) = entries.next_entry().map_err(|_| no_workbook(file))? {
            claimed = claimed.saturating_add(entry.uncompressed_size_hint());
            if claimed > MAX_CLAIMED_BYTES {
                return Err(too_large(file));
            }
            let path = String::from_utf8_lossy(entry.file_path().as_bytes()).to_lowercase();
            parts.insert(path.replace('\\', "/"), (entry.compression_method(), entry.wayfinder()));
        }
        Ok(Self { file, zip, parts, bytes_left: MAX_UNPACKED_BYTES })
    }

    /// The text of a part that must be there.
    pub fn text(&mut self, path: &str) -> Result<String, Error> {
        let file = self.file;
        let &(method, place) =
            self.parts.get(&path.to_lowercase()).ok_or_else(|| no_workbook(file))?;
        let entry = self.zip.get_entry(place).map_err(|_| no_workbook(file))?;
        let bytes = match method {
            _ if place.uncompressed_size_hint() > self.bytes_left as u64 => {
                return Err(too_large(file));
            }
            CompressionMethod::STORE => entry.data().to_vec(),
            // The size that it claims may be false.
            _ => decompress_to_vec_with_limit(entry.data(), self.bytes_left).map_err(|cause| {
                if cause.status == TINFLStatus::HasMoreOutput {
                    too_large(file)
                } else {
                    no_workbook(file)
                }
            })?,
        };
        let cost = bytes.len().max(entry.data().len());
        self.bytes_left = self.bytes_left.checked_sub(cost).ok_or_else(|| too_large(file))?;
        let is_whole = rawzip::crc32(&bytes) == entry.claim_verifier().crc;
        let text = String::from_utf8(bytes).ok().filter(|_| is_whole);
        let mut text = text.ok_or_else(|| no_workbook(file))?;
        if text.starts_with('\u{FEFF}') {
            text.remove(0);
        }
        Ok(text)
    }
}

fn no_workbook(file: &File<'_>) -> Error {
    file.refusal(
        "is no workbook, or is damaged or has a password; save it again as .xlsx or .ods, or save \
         the sheet as CSV",
    )
}

fn too_large(file: &File<'_>) -> Error {
    file.refusal(format!(
        "unpacks to more than the limit of {} MiB; save the sheet of messages as a workbook of its own",
        MAX_UNPACKED_BYTES >> 20
    ))
}
