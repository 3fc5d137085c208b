//! For firmware in Rust.

use lcdtext::{Chip, glass::Glass};

use super::{Code, Job, literals};

const FOLLOWED: &[&str] = &[
    "pinned",
    "no-capitals",
    "rotate",
    "vdd",
    "voltage-generator",
    "direction",
    "wrap",
    "align",
    "ellipsis",
];

pub(super) fn function(job: &Job<'_>) -> Code {
    let Some((chip, glass, makes_voltage)) = job.display.parts() else {
        return Err(
            "Firmware for a 16-dot chip names its own fonts and bus. The manual's page for \
                    the chip has a program to start from."
                .into(),
        );
    };
    job.require_vdd()?;
    let mut module = module(job, chip, glass, makes_voltage);
    module
        .extend(job.option("vdd").map(|volts| format!(".vdd(Vdd::V{})", volts.replace('.', "_"))));
    let mut fonts = Vec::from_iter(job.glyphs.as_ref().map(|_| "&GLYPHS".into()));
    fonts.extend(job.fonts().iter().map(|name| format!("&font::{name}")));
    module.push(format!(".fonts(&[{}])", fonts.join(", ")));
    module.extend(job.option("pinned").map(|text| format!(".pinned({text:?})")));
    module.extend(job.option("no-capitals").map(|_| ".policy(Policy::KeepCase)".into()));
    module.extend((job.option("rotate") == Some("180")).then(|| ".upside_down()".into()));
    let is_bidi = fonts.iter().any(|font| font.ends_with("HEBREW") || font.ends_with("ARABIC"));
    let direction = job.option("direction").or(is_bidi.then_some("auto"));
    module.extend(direction.map(|name| format!(".direction(Direction::{})", variant(name))));

    let mut style = String::new();
    style.extend((job.option("wrap") != Some("none")).then_some(".wrap(Wrap::Word)"));
    style.extend(job.option("align").map(|name| format!(".align(Align::{})", variant(name))));
    style.extend(job.option("ellipsis").map(|_| ".ellipsis()"));
    let text = match &literals(job.first_screen(), |one| one.escape_unicode().to_string())[..] {
        [line] => line.clone(),
        lines => format!("concat!(\n        {},\n    )", lines.join(",\n        ")),
    };

    let on_i2c = match (job.display.bus(), job.display.address(), glass.controllers()) {
        ("pcf8574", Some(address), 1) => Some(format!("bus::Pcf8574::new(i2c, {address:#04X})")),
        ("i2c", Some(address), _) => {
            let leds = job
                .display
                .led_driver()
                .map(|chip| format!(".led_driver(bus::LedDriver::{chip:?})"));
            Some(format!("bus::I2c::new(i2c, {address:#04X}){}", leds.unwrap_or_default()))
        }
        _ => None,
    };
    let (hal, generic, bus) = match on_i2c {
        Some(bus) => ("{delay::DelayNs, i2c::I2c}", "<B: I2c>(i2c: B", bus),
        None => ("delay::DelayNs", "<B: bus::Bus>(wires: B", "wires".into()),
    };
    let glyphs = job.glyphs.as_ref().map(|sheet| sheet.to_rust("GLYPHS").map(|font| font + "\n"));
    let glyphs = glyphs.transpose().map_err(|error| error.to_string())?.unwrap_or_default();
    let (module, cells) = (module.join("\n    "), job.display.columns() * job.display.rows());
    let imports = imports(&[module.as_str(), &style].concat());
    Ok(format!(
        "{}use embedded_hal::{hal};
use lcdtext::{{{imports}}};

{glyphs}const PANEL: Module<{cells}> = {module};

fn show{generic}, delay: impl DelayNs) -> Result<(), Error<B::Error>> {{
    let mut lcd = Lcd::new(PANEL, {bus}, delay);
    lcd.screen(){style}.print({text});
    lcd.flush()?;
    Ok(())
}}
",
        job.left_out(FOLLOWED)
    ))
}

/// The module with its ROM, as a first expression and the calls that follow it.
fn module(job: &Job<'_>, chip: Chip, glass: Glass, makes_voltage: bool) -> Vec<String> {
    let charset =
        format!("&charset::{}", job.display.charset_name().to_uppercase().replace('-', "_"));
    if let Some(preset) = preset(job.display.name()) {
        let other = job.charset.map(|_| format!(".charset({charset})"));
        let voltage =
            job.option("voltage-generator").map(|_| format!(".voltage_generator({makes_voltage})"));
        return [format!("module::{preset}")].into_iter().chain(other).chain(voltage).collect();
    }
    let module = format!("Module::new(Chip::{chip:?}, {}, {charset})", spelt(glass));
    [module].into_iter().chain(makes_voltage.then(|| ".voltage_generator(true)".into())).collect()
}

/// The runtime's constant for a module, which holds its maker's settings too.
pub(super) fn preset(name: &str) -> Option<String> {
    const PRESETS: &str = include_str!("../../../../src/character/module/presets.rs");
    let constant = name.replace("nhd-0216mw", "nhd-0216aw").to_uppercase().replace('-', "_");
    PRESETS.contains(&format!("pub const {constant}: ")).then_some(constant)
}

fn spelt(glass: Glass) -> String {
    let columns = glass.columns();
    let starts = (0..glass.rows()).filter_map(|row| glass.address(0, row));
    let starts = Vec::from_iter(starts.map(|start| format!("{start:#04X}"))).join(", ");
    let wiring = match glass {
        _ if glass == Glass::split(columns / 2) => format!("split({})", columns / 2),
        _ if glass.controllers() > 1 => format!("dual({columns})"),
        _ => format!("new({columns}, &[{starts}])"),
    };
    format!("Glass::{wiring}{}", if glass.dot_rows() < 8 { ".seven_dot_rows()" } else { "" })
}

/// What every program uses, and what these calls name.
fn imports(calls: &str) -> String {
    const ALWAYS: [&str; 5] = ["Error", "Lcd", "Module", "bus", "font"];
    const AT_NEED: [&str; 9] = [
        "Align",
        "Chip",
        "Direction",
        "Policy",
        "Vdd",
        "Wrap",
        "charset",
        "glass::Glass",
        "module",
    ];
    let is_named =
        |path: &&str| calls.contains(&format!("{}::", path.trim_start_matches("glass::")));
    let mut names = Vec::from_iter(ALWAYS.into_iter().chain(AT_NEED.into_iter().filter(is_named)));
    names.sort_unstable();
    names.join(", ")
}

/// The runtime's name for a value of `--align` or `--direction`.
fn variant(value: &str) -> &'static str {
    match &*value.to_lowercase() {
        "left" => "Left",
        "center" | "centre" => "Center",
        "right" => "Right",
        "ltr" => "LeftToRight",
        "rtl" => "RightToLeft",
        _ => "Auto",
    }
}
