//! Hands the memory map to the linker.

use std::env::var;

fn main() -> Result<(), std::env::VarError> {
    println!("cargo::rerun-if-changed=memory.x");
    if var("CARGO_CFG_TARGET_OS")? == "none" {
        println!("cargo::rustc-link-search={}", var("CARGO_MANIFEST_DIR")?);
        println!("cargo::rustc-link-arg=-Tlink.x");
    }
    Ok(())
}
