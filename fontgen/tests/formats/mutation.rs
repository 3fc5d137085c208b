//! Damaged files give an error or a font, and never a panic.

use lcdtext_fontgen::{Charset, Import, Sheet, Source};

use crate::{Random, SIZES, font, source};

const SPLINTERS: [&str; 19] = [
    "\n",
    " ",
    "-",
    "0",
    "64",
    "16777215",
    "é",
    "\u{301}",
    "//",
    "#",
    ":",
    "U+",
    "ENDCHAR\n",
    "\"\"",
    "'",
    "\\",
    "b'\\x",
    "= {",
    "]: (",
];

/// `LCDTEXT_FUZZ_ROUNDS=1000000 cargo test mutation` searches for longer.
fn rounds() -> usize {
    std::env::var("LCDTEXT_FUZZ_ROUNDS").map_or(1000, |rounds| rounds.parse().unwrap())
}

fn mutations(sample: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let mut random = Random(0x1CD7E87);
    (0..rounds()).map(move |_| {
        let mut bytes = sample.to_vec();
        for _ in 0..=random.below(3) {
            let start = random.below(bytes.len() + 1);
            let span = start..(start + random.below(8)).min(bytes.len());
            let other = random.below(sample.len());
            let (span, new) = match random.below(4) {
                0 => (span, Vec::new()),
                1 => (span, SPLINTERS[random.below(SPLINTERS.len())].into()),
                2 => {
                    (start..start, sample[other..].iter().copied().take(random.below(40)).collect())
                }
                _ => (start..(start + 1).min(bytes.len()), vec![random.below(256) as u8]),
            };
            bytes.splice(span, new);
        }
        bytes
    })
}

/// Whatever is read can be written and read again. Returns how many files were read.
fn survivors(files: impl Iterator<Item = Vec<u8>>) -> usize {
    let mut count = 0;
    for (round, bytes) in files.enumerate() {
        let import = Import::new(SIZES[round % SIZES.len()]);
        let import = if round % 3 == 0 { import.characters(['H']) } else { import };
        match font(&bytes).and_then(|file| import.run(&file)) {
            Ok(imported) => {
                assert_eq!(Sheet::parse(&source(&imported.sheet.to_dot_art())), Ok(imported.sheet));
                count += 1;
            }
            Err(error) => assert!(
                error.to_string().starts_with("f:") && error.to_string().contains("; "),
                "{error}"
            ),
        }
    }
    count
}

#[test]
fn text_fonts() {
    for sample in [crate::sheet::SAMPLE, crate::art::SAMPLE, crate::bdf::SAMPLE, crate::hex::SAMPLE]
    {
        assert!(survivors(mutations(sample.as_bytes())) > 0);
    }
}

#[cfg(feature = "arrays")]
#[test]
fn arrays() {
    let python =
        "t = {'é': b'\\x01\\n\\0\\0\\0\\0\\0\\0', \"\\u0119\": ('#...#', [0, 1, 0, 1, 0])}";
    for sample in [crate::arrays::SAMPLE, python] {
        assert!(survivors(mutations(sample.as_bytes())) > 0);
    }
}

#[cfg(feature = "json")]
#[test]
fn json() {
    assert!(survivors(mutations(crate::json::SAMPLE.as_bytes())) > 0);
}

#[cfg(feature = "fontdue")]
#[test]
fn outlines() {
    let sample =
        crate::pixel_font::ttf(&[('H', "#.# ... ### #.#"), ('x', "#.. .#."), ('█', "## ##")]);
    let mut random = Random(7);
    // Bytes change in place, since a table that has moved is refused at once.
    let files = (0..rounds() / 5).map(|_| {
        let mut bytes = sample.clone();
        (0..3).for_each(|_| bytes[random.below(sample.len())] = random.below(256) as u8);
        bytes
    });
    assert!(survivors(files) > 0);
}

/// Checksums turn away damaged bytes, so it is the pixels that vary.
#[cfg(feature = "image")]
#[test]
fn pictures() {
    let mut random = Random(11);
    let files = (0..rounds() / 5).map(|_| {
        let (width, height, shades) =
            (1 + random.below(40), 1 + random.below(40), 1 + random.below(4));
        let mut pixel = |_, _| {
            image::LumaA([(random.below(shades) * 85) as u8, !(random.below(shades) * 85) as u8])
        };
        crate::picture::encode(image::GrayAlphaImage::from_fn(
            width as u32,
            height as u32,
            &mut pixel,
        ))
    });
    assert!(survivors(files) > 0);
}

/// Squares in rows and columns, some missing and some out of line.
#[cfg(feature = "image")]
#[test]
fn screenshots() {
    let mut random = Random(13);
    let files = (0..rounds() / 10).map(|_| {
        let (side, gap, shades) = (4 + random.below(3), random.below(4), 2 + random.below(2));
        let [across, down] = [6, 9].map(|most| most - random.below(3));
        let dots: Vec<_> = (0..100).map(|_| (random.below(shades) * 120) as u8).collect();
        let pitch = side + gap;
        let pixel = |x: u32, y: u32| {
            let (x, y) = (x as usize, y as usize);
            let is_dot = x % pitch < side && y % pitch < side;
            image::Luma([if is_dot { dots[y / pitch * 10 + x / pitch] } else { 240 }])
        };
        let [width, height] = [across, down].map(|dots| (dots * pitch - random.below(3)) as u32);
        crate::picture::encode(image::GrayImage::from_fn(width, height, pixel))
    });
    assert!(survivors(files) > 0);
}

#[test]
fn charsets() {
    let parse =
        |bytes: Vec<u8>| Charset::parse(&Source::decode("f", &bytes, None)?)?.to_rust("ROM");
    let (read, refused): (Vec<_>, Vec<_>) =
        mutations(crate::charset::SAMPLE.as_bytes()).map(parse).partition(Result::is_ok);
    assert!(!read.is_empty());
    for error in refused.into_iter().filter_map(Result::err) {
        assert!(error.line().is_some() && error.to_string().contains("; "), "{error}");
    }
}
