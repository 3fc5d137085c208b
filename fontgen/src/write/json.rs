use crate::{Sheet, syntax};

impl Sheet {
    /// The sheet as JSON, which [`FontFile`](crate::FontFile) reads back equal.
    pub fn to_json(&self) -> String {
        let glyphs = self.glyphs().iter().map(|(character, dots)| {
            let short = self.short_forms().get(character);
            let short =
                short.map(|dots| format!(r#", "short": {:?}"#, dots.rows())).unwrap_or_default();
            let name = self.names().get(character);
            let name = name.map(|name| format!(r#", "name": "{name}""#)).unwrap_or_default();
            let (character, width, rows) = (string(*character), dots.size().width(), dots.rows());
            format!(
                r#"{{"character": {character}{name}, "width": {width}, "rows": {rows:?}{short}}}"#
            )
        });
        let stand_ins = self.stand_ins().iter().map(|(&character, &(replacement, loss))| {
            let (character, replacement, loss) =
                (string(character), string(replacement), loss.keyword());
            format!(
                r#"{{"character": {character}, "replacement": {replacement}, "loss": "{loss}"}}"#
            )
        });
        format!(
            r#"{{
  "format": "lcdtext-glyphs",
  "version": {},
  "size": "{}",
  "glyphs": {},
  "stand_ins": {}
}}
"#,
            syntax::VERSION,
            self.size(),
            array(glyphs),
            array(stand_ins),
        )
    }
}

fn array(items: impl Iterator<Item = String>) -> String {
    let items: Vec<_> = items.collect();
    if items.is_empty() { "[]".into() } else { format!("[\n    {}\n  ]", items.join(",\n    ")) }
}

fn string(character: char) -> String {
    if syntax::is_plain(character) && !matches!(character, '"' | '\\') {
        return format!("\"{character}\"");
    }
    let units = character
        .encode_utf16(&mut [0; 2])
        .iter()
        .map(|unit| format!("\\u{unit:04X}"))
        .collect::<String>();
    format!("\"{units}\"")
}
