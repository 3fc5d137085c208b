//! For the `lcdtext` command, in Bash or Zsh.

use super::{Code, Job, SAVE_GLYPHS, is_hidden};

pub(super) fn command(job: &Job<'_>) -> Code {
    job.require_vdd()?;
    let mut words = vec!["lcdtext show -d".into(), quoted(job.display.name())];
    words.extend(job.charset.map(|name| format!("--charset {name}")));
    words.extend(job.glyphs.as_ref().map(|_| "--font glyphs.glyphs".into()));
    words.extend(job.options.iter().map(|&(setting, value)| match setting.value_name {
        Some(_) => format!("--{}={}", setting.name, quoted(value)),
        None => format!("--{}", setting.name),
    }));
    words.extend(job.text.starts_with('-').then(|| "--".into()));
    words.push(quoted(job.text));
    let glyphs = job.glyphs.as_ref().map_or("", |_| SAVE_GLYPHS);
    Ok(format!("{glyphs}{}\n", words.join(" ")))
}

fn quoted(text: &str) -> String {
    let is_plain = |one: char| one.is_ascii_alphanumeric() || "-_:,.@".contains(one);
    if !text.is_empty() && text.chars().all(is_plain) {
        return text.into();
    }
    if !text.chars().any(|one| one == '\'' || one != '\n' && is_hidden(one)) {
        return format!("'{text}'");
    }
    let spell = |one: char| match one {
        '\n' => "\\n".into(),
        '\'' | '\\' => format!("\\{one}"),
        // An interactive Bash may take `!` for its history even here.
        _ if one == '!' || is_hidden(one) => {
            one.to_string().bytes().map(|byte| format!("\\x{byte:02X}")).collect()
        }
        _ => one.to_string(),
    };
    format!("$'{}'", String::from_iter(text.chars().map(spell)))
}
