//! For the Python package.

use super::{Code, Job, SAVE_GLYPHS, literals};

pub(super) fn script(job: &Job<'_>) -> Code {
    job.require_vdd()?;
    let mut arguments = quoted(job.display.name());
    arguments.extend(job.charset.map(|name| format!("charset=\"{name}\"")));
    arguments.extend(job.display.address().map(|address| format!("address={address:#04X}")));
    arguments.extend(job.options.iter().map(|&(setting, value)| {
        let value = setting.value_name.map_or("True".into(), |_| quoted(value).join(" "));
        format!("{}={value}", setting.name.replace('-', "_"))
    }));
    let glyphs = match &job.glyphs {
        Some(sheet) if sheet.size().width() == 5 => {
            arguments.push("glyphs=GLYPHS".into());
            let entries = sheet.glyphs().iter().map(|(character, dots)| {
                let rows = dots.to_5x8().map(|row| format!("{row:#04X}")).join(", ");
                format!("    {}: [{rows}],\n", quoted(&character.to_string()).concat())
            });
            format!("GLYPHS = {{\n{}}}\n\n", String::from_iter(entries))
        }
        Some(_) => {
            arguments.push("font=\"glyphs.glyphs\"".into());
            SAVE_GLYPHS.into()
        }
        None => String::new(),
    };
    let text = match &quoted(job.text)[..] {
        [line] => line.clone(),
        lines => format!("\n        {}\n    ", lines.join("\n        ")),
    };
    let arguments = arguments.join(", ");
    Ok(format!(
        "import lcdtext\n\n{glyphs}with lcdtext.Lcd({arguments}) as lcd:\n    lcd.show({text})\n"
    ))
}

fn quoted(text: &str) -> Vec<String> {
    literals(text, |one| match u32::from(one) {
        code @ ..0x10000 => format!("\\u{code:04X}"),
        code => format!("\\U{code:08X}"),
    })
}
