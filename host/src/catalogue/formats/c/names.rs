//! What a name in C says about its use, by custom.

/// Macros that only put a string in flash or mark it for translation.
pub(super) const WRAPPERS: [&str; 10] =
    ["", "F", "PSTR", "FPSTR", "_UxGT", "ISTR", "_", "N_", "_T", "TEXT"];
/// How the names begin of the functions and objects whose strings never reach a display.
const UNSEEN: &str = "Serial SERIAL_ ESP_LOG LOG_ log_ DEBUG_PRINT strcmp strncmp strcasecmp \
    strncasecmp strstr fopen asm __asm volatile __volatile static_assert _Static_assert assert \
    _Pragma __attribute__";

/// By custom a macro has no small letters.
pub(super) fn is_macro(name: &str) -> bool {
    !name.contains(char::is_lowercase) || WRAPPERS.contains(&name)
}

pub(super) fn is_attribute(name: &str) -> bool {
    name.contains("PROGMEM") || name.ends_with("_ATTR") || name.starts_with("__")
}

pub(super) fn is_unseen(callee: &str) -> bool {
    UNSEEN.split(' ').any(|start| callee.starts_with(start))
}
