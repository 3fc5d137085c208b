//! The example runs, and a copy with a translation that is too long does not build.

use std::{fs, path::Path, process::Command};

#[test]
fn each_language_reaches_the_glass() {
    let output = Command::new(env!("CARGO_BIN_EXE_localized")).output().unwrap();
    let shown = String::from_utf8(output.stdout).unwrap();
    let rows: Vec<_> = shown.lines().collect();
    assert_eq!(rows[..2], ["en |Power  75%      |", "en | 3 minutes left |"]);
    assert_eq!(rows[2..4], ["cs |Výkon  75%      |", "cs |Zbývají  3 min. |"]);
    // The emulator reads the ROM's codes as Latin letters, which Н, а, р, і, е and х look like.
    assert_eq!(rows[4..], ["uk |Haгpiв  75%     |", "uk |Щe  3 xвилини   |"]);
}

#[test]
fn a_translation_that_does_not_fit_fails_the_build() {
    let (example, scratch) = (Path::new(env!("CARGO_MANIFEST_DIR")), env!("CARGO_TARGET_TMPDIR"));
    let (root, copy) = (example.join("../.."), Path::new(scratch).join("too-long"));
    for file in ["build.rs", "src/main.rs", "po/cs.po", "po/uk.po"] {
        let text = fs::read_to_string(example.join(file)).unwrap();
        fs::create_dir_all(copy.join(file).parent().unwrap()).unwrap();
        fs::write(copy.join(file), text.replace("Zrušit", "Zrušit výpal")).unwrap();
    }
    let manifest = format!(
        "[package]\nname = 'too-long'\nedition = '2024'\n[workspace]\n\
         [dependencies]\nlcdtext = {{ path = {root:?}, features = ['emulator'] }}\n\
         [build-dependencies]\nlcdtext-cli = {{ path = {:?}, default-features = false }}\n",
        root.join("cli")
    );
    fs::write(copy.join("Cargo.toml"), manifest).unwrap();
    fs::copy(root.join("Cargo.lock"), copy.join("Cargo.lock")).unwrap();

    let output = Command::new(env!("CARGO"))
        .args(["check", "--offline", "--target-dir"])
        .arg(Path::new(scratch).join("nested"))
        .current_dir(copy)
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    let finding = "po/cs.po:22: too-long: [cs] \"Cancel\": takes 12 columns and has room for 8";
    assert!(!output.status.success() && errors.contains(finding), "{errors}");
}
