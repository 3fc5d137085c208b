//! Strict emulators of the chips, fed through the embedded-hal traits.
