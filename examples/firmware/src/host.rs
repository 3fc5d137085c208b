//! Output on the host.

pub fn put(byte: u8) {
    print!("{}", char::from(byte));
}
