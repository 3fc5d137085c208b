//! From files to a catalogue.

use lcdtext_fontgen::Error;

use super::{Catalogue, file::Options, formats, language, link, role::Columns};

/// Reads catalogues, with options.
///
/// A file's extension gives its format. A file with another extension is told by its content, and
/// is plain text if it looks like nothing else. Gettext, JSON, CSV and plain text are always read;
/// the other formats need the Cargo feature `formats`.
#[derive(Clone, Debug, Default)]
pub struct Reader(Options);

impl Reader {
    /// A reader for UTF-8, UTF-16 and files that declare their encoding.
    pub fn new() -> Self {
        Self::default()
    }

    /// The names of the formats that this build reads, such as `gettext` and `xliff`.
    pub fn formats() -> impl Iterator<Item = &'static str> {
        formats::ALL.iter().map(|format| format.name)
    }

    /// Names the encoding of files with no byte-order mark, such as `windows-1250`.
    #[must_use]
    pub fn encoding(mut self, label: impl Into<String>) -> Self {
        self.0.encoding = Some(label.into());
        self
    }

    /// Names the language, or the file, that the others were translated from. Without it, the
    /// source is a gettext file's `msgid`, or else English, or else a table's first language.
    #[must_use]
    pub fn source(mut self, language_or_path: impl Into<String>) -> Self {
        self.0.source = Some(language_or_path.into());
        self
    }

    /// Names the format of every file, in place of a guess: one of [`formats`](Self::formats), or
    /// an extension.
    #[must_use]
    pub fn format(mut self, name: impl Into<String>) -> Self {
        self.0.format = Some(name.into());
        self
    }

    /// Says what the columns of a table, or the fields of a record, hold: in their order as in
    /// `key,-,en,cs`, where `-` passes one over, or by heading as in `Nr=key,Text 2=cs`.
    #[must_use]
    pub fn columns(mut self, list: &str) -> Self {
        self.0.columns = Columns::parse(list);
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
        paths: impl IntoIterator<Item = impl AsRef<std::path::Path>>,
    ) -> Result<Catalogue, Error> {
        use std::path::Path;

        use lcdtext_fontgen::Source;

        let paths = Vec::from_iter(paths);
        let (mut reader, mut paths) =
            (self.clone(), Vec::from_iter(paths.iter().map(AsRef::as_ref)));
        if let Some(source) = self.0.source.as_ref().map(Path::new).filter(|path| path.is_file()) {
            match paths.iter().find(|path| path.canonicalize().ok() == source.canonicalize().ok()) {
                Some(same) => reader.0.source = Some(same.display().to_string()),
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
        let mut source = self.0.source.as_deref().map(language::named);
        for file in files {
            let ((name, bytes), start) = (file?, catalogue.messages.len());
            formats::read(name.as_ref(), bytes.as_ref(), &self.0, &mut catalogue)?;
            if self.0.source.as_deref() == Some(name.as_ref()) {
                source = catalogue.messages.get(start).map(|first| first.language.clone());
            }
        }
        link::link(&mut catalogue, source)?;
        Ok(catalogue)
    }
}
