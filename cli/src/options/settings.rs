//! The host library's table of options, as arguments.

use clap::{Arg, ArgAction, ArgMatches, Command, error::ErrorKind, parser::ValueSource};
use lcdtext_host::{Options, Scope, Setting};

/// The arguments that these jobs read. A command that takes them finds them in its [`Settings`].
pub fn settings(scopes: &[Scope]) -> impl Iterator<Item = Arg> {
    let is_read = |setting: &&Setting| scopes.iter().any(|scope| setting.scopes.contains(scope));
    Setting::all().iter().filter(is_read).map(|setting| {
        let name = setting.name;
        let arg = Arg::new(name).long(name).help(&setting.help).help_heading(setting.heading);
        let arg = if name == "colours" { arg.alias("colors") } else { arg };
        let checked =
            move |text: &str| Options::default().set(name, text).map(|()| text.to_owned());
        match setting.value_name {
            None => arg.action(ArgAction::SetTrue),
            Some(value) if setting.choices.is_empty() => {
                arg.value_name(value).value_parser(checked)
            }
            Some(value) => arg.value_name(value).value_parser(setting.choices.clone()),
        }
    })
}

/// Those of the [`settings`] that were given.
pub struct Settings(pub Options);

impl clap::FromArgMatches for Settings {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut settings = Self(Options::default());
        settings.update_from_arg_matches(matches).map(|()| settings)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for name in matches.ids().map(clap::Id::as_str) {
            if matches.value_source(name) == Some(ValueSource::CommandLine)
                && Setting::all().iter().any(|setting| setting.name == name)
            {
                let value = matches.try_get_one(name).ok().flatten().map_or("on", String::as_str);
                self.0
                    .set(name, value)
                    .map_err(|cause| clap::Error::raw(ErrorKind::InvalidValue, cause))?;
            }
        }
        Ok(())
    }
}

impl clap::Args for Settings {
    fn augment_args(command: Command) -> Command {
        command
    }

    fn augment_args_for_update(command: Command) -> Command {
        command
    }
}
