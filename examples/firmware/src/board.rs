//! Start-up, output and measurement on the Cortex-M0.

use cortex_m_semihosting::debug;

use crate::{app, recorder::record};

/// Free stack is filled with this, so that the deepest use leaves a mark.
const PAINT: u32 = 0xC0FF_EE11;
const PAINTED_WORDS: usize = 1024;

pub fn put(byte: u8) {
    // SAFETY: the call reads one byte at the address that it is given.
    unsafe {
        cortex_m_semihosting::syscall1(cortex_m_semihosting::nr::WRITEC, &raw const byte as usize)
    };
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = app::display();
    let top = cortex_m::register::msp::read() as *mut u32;
    let word = |depth: usize| top.wrapping_sub(depth);
    let mut depth = PAINTED_WORDS;
    while depth > 0 {
        // SAFETY: this is RAM below the stack pointer, with no statics in it and no interrupts on.
        unsafe { word(depth).write_volatile(PAINT) };
        depth -= 1;
    }

    let is_shown = app::show(&mut display);

    depth = PAINTED_WORDS;
    // SAFETY: as above.
    while unsafe { word(depth).read_volatile() } == PAINT {
        depth -= 1;
    }
    record(b'S', &(depth as u16 * 4).to_be_bytes());
    record(b'R', &(size_of::<app::Display>() as u16).to_be_bytes());
    debug::exit(if is_shown { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        cortex_m::asm::wfi();
    }
}

/// Names a function that does not exist, so the program links only if nothing in it can panic.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn the_firmware_has_a_panic_path() -> !;
    }
    the_firmware_has_a_panic_path()
}
