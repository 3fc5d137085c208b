//! Character ROMs by name, or from a user's charset file.

use lcdtext::{
    charset::{self, Charset, Code},
    emulator::{Evidence, Rom, RomCell},
    font::Glyph,
    ra8816::{self, CodePage},
};
use lcdtext_fontgen::{self as fontgen, Size, Source, WidePage};

use super::{
    Display,
    chips::CHIPS,
    models::{CharacterModel, Model},
    wide::{PAGES, ST7920_HALF, WideChip},
};
use crate::{Error, kept::Kept, names};

/// What a user's file says of a ROM.
pub(crate) enum RomFile {
    Codes(fontgen::Charset),
    Ranges(WidePage),
}

impl RomFile {
    fn parse(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let source = Source::decode_unicode(name, bytes)?;
        let mut lines = source.text().lines().map(str::trim);
        let first = lines.find(|line| !line.is_empty() && !line.starts_with("//")).unwrap_or("");
        match first.to_lowercase().starts_with("lcdtext-ranges") {
            true => WidePage::parse(&source).map(Self::Ranges),
            false => fontgen::Charset::parse(&source).map(Self::Codes),
        }
    }

    /// Reads the file for which a name that is no built-in ROM's stands.
    pub fn find(name: &str) -> Result<Self, Error> {
        #[cfg(feature = "fs")]
        if crate::files::is_path(name) {
            return Self::parse(name, &Source::read_bytes(name)?);
        }
        let remedy = "give a charset file, or a name that `lcdtext charsets` lists";
        Err(names::unknown("charset", name, &built_in_names(), remedy))
    }
}

fn built_in_names() -> Vec<&'static str> {
    Rom::built_in().iter().map(Rom::name).chain(PAGES.map(CodePage::name)).collect()
}

impl Display {
    /// Some display that can have this ROM, for a job that needs no more than the ROM.
    pub fn for_charset(name_or_file: &str) -> Result<Self, Error> {
        let with_rom = |chip: usize| Self::new(&CHIPS[chip].example())?.charset(name_or_file);
        with_rom(0)
            .or_else(|error| (1..CHIPS.len()).find_map(|chip| with_rom(chip).ok()).ok_or(error))
    }

    /// Changes the ROM to a built-in one such as `hd44780-a02`, or, with the `fs` feature, to that
    /// of the charset file at a path. One that the chip or the glass cannot have is refused.
    pub fn charset(mut self, name_or_file: &str) -> Result<Self, Error> {
        let is_named = |name: &str| names::same(name, name_or_file);
        let charset = charset::BUILT_IN.iter().find(|charset| is_named(charset.name()));
        match (&mut self.model, charset, PAGES.iter().find(|page| is_named(page.name()))) {
            (Model::Character(model), Some(&charset), _) => {
                (model.charset, model.built_in) = (charset, charset)
            }
            (Model::Wide(model), _, Some(page))
                if model.chip.pages().iter().any(|own| is_named(own.name())) =>
            {
                (model.page, model.ranges) = (page, None);
            }
            (Model::Wide(model), ..) if model.chip == WideChip::St7920 && is_named(ST7920_HALF) => {
                return Ok(self);
            }
            _ if built_in_names().into_iter().any(is_named) => {
                return Err(self.unsuited(name_or_file));
            }
            _ => return self.with_file(name_or_file, RomFile::find(name_or_file)?),
        }
        (self.rom, self.charset_file) = (None, None);
        self.checked(name_or_file)
    }

    /// Changes the ROM to that of a charset file, or of a ranges file of full-width codes. `name` is
    /// what errors and saved streams call the file.
    pub fn charset_file(self, name: &str, bytes: &[u8]) -> Result<Self, Error> {
        self.with_file(name, RomFile::parse(name, bytes)?)
    }

    /// The names of the built-in ROMs that the display can have.
    pub fn charsets(&self) -> Vec<&'static str> {
        match self.model {
            Model::Character(model) => {
                let suits = |&&charset: &_| CharacterModel { charset, ..model }.can_exist();
                charset::BUILT_IN.iter().filter(suits).map(|charset| charset.name()).collect()
            }
            Model::Wide(model) => model.chip.pages().iter().map(|page| page.name()).collect(),
        }
    }

    /// The ROM from the chip's side, if it is one table of single-byte codes.
    pub(crate) fn rom(&self) -> Option<Rom> {
        self.rom.clone().or_else(|| Rom::named(self.charset_name()).cloned())
    }

    fn with_file(mut self, name: &str, file: RomFile) -> Result<Self, Error> {
        let kept = &mut self.kept;
        match (&mut self.model, file) {
            (Model::Character(model), RomFile::Codes(table)) if table.size() == Size::Dots5x8 => {
                (model.charset, self.rom) = (code_page(&table, kept), Some(from_table(&table)));
            }
            (Model::Wide(model), RomFile::Codes(_)) if model.chip == WideChip::St7920 => {
                let problem = "the st7920's half-width characters are all known; \
                               give a ranges file of its full-width ones, or st7920-gb or st7920-big5";
                return Err(Error::new(problem).in_file(name));
            }
            (Model::Wide(model), RomFile::Codes(table)) if table.size().width() == 8 => {
                model.tables[usize::from(table.size() != Size::Dots8x8)] = code_page(&table, kept);
            }
            (Model::Wide(model), RomFile::Ranges(ranges)) => {
                let ranges = kept.keep(ranges);
                let codes =
                    kept.list(ranges.codes().iter().map(|(&one, &code)| (one as u16, code)));
                let part = if ranges.is_gb() { ra8816::Rom::Gb } else { ra8816::Rom::Big5 };
                model.page = kept.keep(CodePage::new(ranges.name(), part, codes));
                model.ranges = Some(ranges);
            }
            (model, _) => {
                let size = if matches!(model, Model::Character(_)) { "5x8" } else { "8x8 or 8x16" };
                let problem = format!("its characters are not {size}");
                return Err(
                    Error::new(problem + "; choose a charset for this display").in_file(name)
                );
            }
        }
        self.charset_file = Some(name.into());
        self.checked(name)
    }

    fn checked(self, charset: &str) -> Result<Self, Error> {
        match self.model {
            Model::Character(model) if !model.can_exist() => Err(self.unsuited(charset)),
            Model::Character(_) => Ok(self),
            Model::Wide(model) => match model.check() {
                Ok(()) => Ok(self),
                Err(cause) => Err(Error::new(cause.to_string()).in_file(charset)),
            },
        }
    }

    fn unsuited(&self, charset: &str) -> Error {
        let (name, suited) = (&self.name, self.charsets().join(", "));
        Error::new(format!("the charset {charset} does not suit {name}; use one of {suited}"))
    }
}

/// What `fontgen::Charset::to_rust` would have had the compiler build.
fn code_page(table: &fontgen::Charset, kept: &mut Kept) -> &'static Charset {
    let page = table.code_page();
    let codes = page.codes.iter().map(|(&character, &code)| Code::new(character, code));
    let shapes = page.shapes.iter().map(|(dots, code)| (Glyph::from_rows(dots.to_5x8()), *code));
    let charset = Charset::new(kept.keep::<String>(table.name().into()), kept.list(codes))
        .turned(kept.list(page.turned))
        .shapes(kept.list(shapes))
        .tails(kept.list(page.tails))
        .inferred(kept.list(page.inferred));
    let charset = if table.has_low_baseline() { charset.low_baseline() } else { charset };
    // As in generated source, a family has the same name in both crates.
    let name = format!("{:?}", table.family());
    let mut families = Rom::built_in().iter().map(Rom::family);
    let family = families.find(|family| format!("{family:?}") == name).flatten();
    kept.keep(family.into_iter().fold(charset, Charset::family))
}

/// A user's table from the chip's side, for the emulator and for charts.
pub(crate) fn from_table(table: &fontgen::Charset) -> Rom {
    let cells = table.cells().iter().map(|cell| {
        let evidence = match cell.evidence {
            fontgen::Evidence::Figure => Evidence::Figure,
            fontgen::Evidence::Stated => Evidence::Stated,
            fontgen::Evidence::Observed => Evidence::Observed,
            fontgen::Evidence::Driver => Evidence::Driver,
            fontgen::Evidence::Sibling => Evidence::Sibling,
            fontgen::Evidence::Inferred => Evidence::Inferred,
            _ => Evidence::Unknown,
        };
        let mut converted = RomCell::new(cell.code, evidence, &cell.characters);
        if let Some(dots) = cell.dots {
            converted =
                converted.with_dots(&Vec::from_iter(dots.rows().iter().map(|&row| row as u8)));
        }
        cell.turned.into_iter().fold(converted, RomCell::with_turned)
    });
    Rom::new(table.name(), cells)
        .with_description(table.title(), table.source())
        .with_size(table.size().width() as u8, table.size().height() as u8)
}
