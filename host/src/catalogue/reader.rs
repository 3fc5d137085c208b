//! From files to a catalogue.

use std::{path::Path, sync::Arc};

use lcdtext_fontgen::{Error, Source};

use super::{Catalogue, json, language, link, plain, po, table};

/// Reads catalogues, with options.
///
/// A file's extension gives its format: `.po`, `.pot`, `.json`, `.arb`, `.csv` or `.tsv`. Any other
/// file is told by its content, and is plain text if it is none of those.
#[derive(Clone, Debug, Default)]
pub struct Reader {
    encoding: Option<String>,
    source: Option<String>,
}

/// A decoded file.
pub(super) struct File {
    pub name: Arc<str>,
    pub source: Source,
    /// The encoding that was named or declared.
    pub encoding: Option<String>,
}

impl Reader {
    /// A reader for UTF-8, UTF-16 and files that declare their encoding.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the encoding of files with no byte-order mark, such as `windows-1250`.
    #[must_use]
    pub fn encoding(mut self, label: impl Into<String>) -> Self {
        self.encoding = Some(label.into());
        self
    }

    /// Names the language, or the file, that the others were translated from. Without it, the
    /// source is a gettext file's `msgid`, or else English, or else a table's first language.
    #[must_use]
    pub fn source(mut self, language_or_path: impl Into<String>) -> Self {
        self.source = Some(language_or_path.into());
        self
    }

    /// Makes one catalogue of files, each given as its name and its content. The name tells the
    /// format and the language as a path would, and it is what [`source`](Self::source) names.
    pub fn parse(
        &self,
        files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>,
    ) -> Result<Catalogue, Error> {
        self.parse_each(files.into_iter().map(Ok))
    }

    /// Reads files into one catalogue. `-` is standard input.
    #[cfg(feature = "fs")]
    pub fn read(
        &self,
        paths: impl IntoIterator<Item = impl AsRef<Path>>,
    ) -> Result<Catalogue, Error> {
        let paths = Vec::from_iter(paths);
        let (mut reader, mut paths) =
            (self.clone(), Vec::from_iter(paths.iter().map(AsRef::as_ref)));
        if let Some(source) = self.source.as_ref().map(Path::new).filter(|path| path.is_file()) {
            match paths.iter().find(|path| path.canonicalize().ok() == source.canonicalize().ok()) {
                Some(same) => reader.source = Some(same.display().to_string()),
                None => paths.push(source),
            }
        }
        reader.parse_each(paths.into_iter().map(|path| crate::files::read(path, Source::MAX_BYTES)))
    }

    fn parse_each(
        &self,
        files: impl Iterator<Item = Result<(impl AsRef<str>, impl AsRef<[u8]>), Error>>,
    ) -> Result<Catalogue, Error> {
        let mut catalogue = Catalogue::default();
        let mut source = self.source.as_deref().map(language::named);
        for file in files {
            let ((name, bytes), start) = (file?, catalogue.messages.len());
            self.parse_file(name.as_ref(), bytes.as_ref(), &mut catalogue)?;
            if self.source.as_deref() == Some(name.as_ref()) {
                source = catalogue.messages.get(start).map(|first| first.language.clone());
            }
        }
        link::link(&mut catalogue, source)?;
        Ok(catalogue)
    }

    fn parse_file(&self, name: &str, bytes: &[u8], catalogue: &mut Catalogue) -> Result<(), Error> {
        let extension =
            Path::new(name).extension().unwrap_or_default().to_string_lossy().to_lowercase();
        let encoding = self.encoding.clone().or_else(|| po::declared_encoding(bytes));
        if let Some(remedy) = foreign_format(bytes, &extension) {
            return Err(Error::new(remedy).in_file(name));
        }
        let source = Source::decode(name, bytes, encoding.as_deref())?;
        let file = File { name: name.into(), source, encoding };
        let (text, before) = (file.source.text(), catalogue.messages.len());
        if let Some(offset) = text.find('\0') {
            let line = text[..offset].matches('\n').count() + 1;
            return Err(file.source.error(line, "holds a zero byte; save the file as UTF-8 text"));
        }
        let source = self.source.as_deref();
        match extension.as_str() {
            "po" | "pot" => po::read(&file, catalogue),
            "json" | "arb" => json::read(&file, catalogue),
            "csv" | "tsv" => table::read(&file, source, catalogue),
            _ if po::is_likely(text) => po::read(&file, catalogue),
            _ if json::is_likely(text) => json::read(&file, catalogue),
            _ if table::is_likely(&file) => table::read(&file, source, catalogue),
            _ => plain::read(&file, catalogue),
        }?;
        match catalogue.messages.len() == before {
            true => Err(Error::new("holds no messages; check that it is the right file")
                .in_file(&*file.name)),
            false => Ok(()),
        }
    }
}

/// Formats that would otherwise pass for plain text, or for text in a strange encoding.
fn foreign_format(bytes: &[u8], extension: &str) -> Option<&'static str> {
    match (bytes, extension) {
        ([0xDE, 0x12, 0x04, 0x95, ..] | [0x95, 0x04, 0x12, 0xDE, ..], _) => {
            Some("is a compiled gettext catalogue; give the .po file")
        }
        ([b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..], _) => {
            Some("is a workbook or an archive; save the sheet as CSV")
        }
        (_, "xml" | "xlf" | "xliff" | "ts" | "resx" | "yml" | "yaml" | "toml" | "ftl") => {
            Some("is in a format that is not read; convert it to gettext, JSON or CSV")
        }
        _ => None,
    }
}
