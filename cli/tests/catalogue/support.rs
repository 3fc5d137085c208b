use std::{fs, path::PathBuf, process::Command};

use serde_json::Value;
use tempfile::TempDir;

/// Texts that would end a comment, a string or an element, or steer a terminal or an editor.
pub const AWKWARD: [&str; 9] = [
    "a */ b /* c",
    "say \"hi\" 'x'",
    "C:\\new\\x41\\",
    "<script>x</script>",
    "What??/ ??( ???",
    "\u{202E}evil\u{2066}",
    "\u{1B}[2J\u{9B}0m\u{7}",
    "@TEXTS@ `a` &amp;",
    "éA éf é0",
];

/// A folder to run the command in.
pub struct Folder(TempDir);

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn run(&self, program: &str, arguments: &str) -> Run {
        let mut command = Command::new(program);
        let output = command.args(arguments.split_whitespace()).current_dir(&self.0).output();
        let output = output.unwrap_or_else(|cause| panic!("{program} does not run: {cause}"));
        let [out, err] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Run { status: output.status.code().unwrap(), out, err }
    }

    pub fn lcdtext(&self, arguments: &str) -> Run {
        self.run(env!("CARGO_BIN_EXE_lcdtext"), arguments)
    }

    /// What `check --format json` writes. The exit status must agree with it.
    pub fn check(&self, arguments: &str) -> Value {
        let run = self.lcdtext(&format!("check --format json {arguments}"));
        let report: Value = serde_json::from_str(&run.out).expect(&run.err);
        assert_eq!(run.status, i32::from(report["findings"][0].is_object()));
        report
    }

    /// Each finding as `FILE:LINE KEY KIND`.
    pub fn findings(&self, arguments: &str) -> Vec<String> {
        let report = self.check(arguments);
        let brief = |one: &Value| {
            let [file, key, kind] = ["file", "key", "kind"].map(|name| one[name].as_str().unwrap());
            format!("{file}:{} {key} {kind}", one["line"])
        };
        report["findings"].as_array().unwrap().iter().map(brief).collect()
    }
}

/// A gettext entry of four lines, whose `msgstr` is the third.
pub fn entry(comment: &str, id: &str, text: &str) -> String {
    let quote = |text: &str| text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n");
    format!("#. {comment}\nmsgid \"{}\"\nmsgstr \"{}\"\n\n", quote(id), quote(text))
}

/// Each awkward text as its own key.
pub fn awkward_entries() -> String {
    AWKWARD.iter().map(|text| entry("c=20", text, text)).collect()
}

/// A header and a plural entry under the rule of Russian, where 21 takes the first form.
pub const PLURALS: &str = r#"msgid ""
msgstr "Language: cs\n"
"Plural-Forms: nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && "
"(n%100<12 || n%100>14) && n>=0 ? 1 : 2;\n"

#. MSG_FILES c=12
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d soubor"
msgstr[1] "%d soubory"
msgstr[2] "%d souborů"

"#;
