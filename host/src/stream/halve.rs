//! Cuts an I2C write into two that mean the same, for adapters that take only short ones.

/// `None` if the write cannot be cut.
pub(crate) type Halve = fn(&[u8]) -> Option<[Vec<u8>; 2]>;

/// In a control byte: one byte follows, and then another control byte.
const CONTINUES: u8 = 0x80;

/// Each byte, or each pair of bytes, stands alone.
pub(super) fn between<const UNIT: usize>(bytes: &[u8]) -> Option<[Vec<u8>; 2]> {
    let (first, second) = bytes.split_at(bytes.len() / UNIT / 2 * UNIT);
    (!first.is_empty()).then(|| [first.into(), second.into()])
}

/// The first byte says where all the others go.
pub(super) fn after_header(bytes: &[u8]) -> Option<[Vec<u8>; 2]> {
    let (header, values) = bytes.split_at_checked(1)?;
    between::<1>(values).map(|halves| halves.map(|half| [header, &half].concat()))
}

/// Pairs of a control byte and a byte, and then perhaps a run.
pub(super) fn control_bytes(bytes: &[u8]) -> Option<[Vec<u8>; 2]> {
    let pairs = bytes.chunks_exact(2).take_while(|pair| pair[0] & CONTINUES != 0).count();
    if pairs == 0 {
        return after_header(bytes);
    }
    let (first, second) = bytes.split_at(2 * pairs.div_ceil(2));
    let mut first = first.to_vec();
    *first.iter_mut().nth_back(1)? &= !CONTINUES;
    (!second.is_empty()).then(|| [first, second.into()])
}
