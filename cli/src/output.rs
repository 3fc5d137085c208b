//! Results go to standard output, or replace a file all at once.

use std::{
    fs::{self, File},
    io::{self, ErrorKind, Write},
    path::{Path, PathBuf},
};

use lcdtext_host::Error;

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// Writes to the file, or to standard output if there is none or it is `-`.
/// If this fails, an existing file is as it was.
pub fn write(path: Option<&Path>, bytes: impl AsRef<[u8]>) -> Result<(), Error> {
    let (path, bytes) = (path.filter(|path| *path != Path::new("-")), bytes.as_ref());
    let result = match path {
        Some(path) => replace(path, bytes),
        None => io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()),
    };
    unless_closed(result, path)
}

/// Whether a file is named, and its name ends in `.extension`, in any case.
pub fn has_extension(path: Option<&Path>, extension: &str) -> bool {
    path.and_then(Path::extension).is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// Explains a failed write. A reader that has had enough, such as `head`, is no failure.
pub fn unless_closed(result: io::Result<()>, path: Option<&Path>) -> Result<(), Error> {
    let Err(cause) = result else { return Ok(()) };
    let reason = match cause.kind() {
        ErrorKind::BrokenPipe => return Ok(()),
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            "its folder does not exist; create it, or choose another".into()
        }
        ErrorKind::IsADirectory => "it is a folder; name a file in it".into(),
        ErrorKind::StorageFull => "there is no space left; free some".into(),
        kind => format!("{kind}; choose another place"),
    };
    let name = path.map_or("standard output".into(), |path| path.display().to_string());
    Err(Error::new(format!("cannot be written: {reason}")).in_file(name))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    let target = match follow_links(path) {
        Some(target) if existing.as_ref().is_none_or(fs::Metadata::is_file) => target,
        // A device, a pipe or an open descriptor must be written to, not replaced.
        _ => return File::options().append(true).open(path)?.write_all(bytes),
    };
    if existing.is_some() {
        // Renaming would get round a file's write protection.
        File::options().write(true).open(&target)?;
    }
    let folder = target.parent().filter(|folder| *folder != Path::new("")).unwrap_or(".".as_ref());
    let create = |path: &Path| File::create_new(path);
    let mut draft = tempfile::Builder::new().prefix(".lcdtext").make_in(folder, create)?;
    draft.write_all(bytes)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.persist(target).map(drop).map_err(|failure| failure.error)
}

/// The path that symbolic links lead to, unless it is an open descriptor, as `/dev/stdout` is.
fn follow_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if path.starts_with("/proc") || path.starts_with("/dev/fd") {
            return None;
        }
        match fs::read_link(&path) {
            Ok(target) => path = path.parent()?.join(target),
            Err(_) => return Some(path),
        }
    }
    None
}
