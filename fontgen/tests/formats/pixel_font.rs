//! A TrueType font of square pixels, as made for games and displays.

const UNIT: i16 = 100;

fn words(words: &[i16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

/// Each glyph is rows of dot art, the seventh of them on the baseline. `glyphs` is in order.
pub fn ttf(glyphs: &[(char, &str)]) -> Vec<u8> {
    let count = glyphs.len() as i16;
    let (mut glyf, mut loca, mut groups) = (Vec::new(), vec![0, 0], Vec::new());
    for (index, (character, rows)) in (1..).zip(glyphs) {
        glyf.extend(outline(rows));
        loca.push(glyf.len() as i16 / 2);
        groups.extend([0, *character as i16, 0, *character as i16, 0, index]);
    }
    let head = [&[1, 0, 0, 0, 0, 0, 0x5F0F, 0x3CF5, 0, 1024][..], &[0; 17]].concat();
    let hhea = [&[1, 0, 7 * UNIT, -UNIT][..], &[0; 13], &[count + 1]].concat();
    let cmap =
        [&[0, 1, 3, 10, 0, 12, 12, 0, 0, 16 + 12 * count, 0, 0, 0, count][..], &groups].concat();
    let tables = [
        (b"cmap", words(&cmap)),
        (b"glyf", glyf),
        (b"head", words(&head)),
        (b"hhea", words(&hhea)),
        (b"hmtx", words(&[6 * UNIT, 0].repeat(glyphs.len() + 1))),
        (b"loca", words(&loca)),
        (b"maxp", words(&[0, 0x5000, count + 1])),
    ];
    let mut file = words(&[1, 0, tables.len() as i16, 0, 0, 0]);
    let mut offset = 12 + 16 * tables.len();
    for (tag, table) in &tables {
        file.extend(*tag);
        file.extend(words(&[0, 0, 0, offset as i16, 0, table.len() as i16]));
        offset += table.len();
    }
    file.extend(tables.into_iter().flat_map(|(_, table)| table));
    file
}

/// A square contour for each lit dot.
fn outline(rows: &str) -> Vec<u8> {
    let mut points = Vec::new();
    for (y, row) in (0..).map(|y| 6 - y).zip(rows.split(' ')) {
        for (x, _) in (0..).zip(row.chars()).filter(|&(_, dot)| dot == '#') {
            points.extend([[x, y], [x, y + 1], [x + 1, y + 1], [x + 1, y]]);
        }
    }
    let contours = points.len() as i16 / 4;
    let mut bytes = words(&[contours, 0, -UNIT, 5 * UNIT, 7 * UNIT]);
    bytes.extend(words(
        &(0..contours).map(|contour| contour * 4 + 3).chain([0]).collect::<Vec<_>>(),
    ));
    bytes.extend(points.iter().map(|_| 1));
    for axis in 0..2 {
        let step = |last: &mut i16, point: &[i16; 2]| {
            Some((point[axis] - std::mem::replace(last, point[axis])) * UNIT)
        };
        bytes.extend(words(&points.iter().scan(0, step).collect::<Vec<_>>()));
    }
    bytes
}
