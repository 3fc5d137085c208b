//! The kinds of setting.

use super::{Scope, Setting};
use crate::{Error, Options, names};

pub(super) const SWITCH: &[(&str, bool)] = &[("on", true), ("off", false)];

pub(super) fn value<T>(
    name: &'static str,
    value_name: &'static str,
    parse: impl Fn(&str) -> Result<T, Error> + Send + Sync + 'static,
    store: impl Fn(&mut Options, T) + Send + Sync + 'static,
) -> Setting {
    let store = Box::new(move |o: &mut _, text: &_| parse(text).map(|value| store(o, value)));
    let (value_name, choices, help) = (Some(value_name), Vec::new(), String::new());
    Setting { name, value_name, choices, help, heading: "", scopes: &[], store }
}

pub(super) fn choice<T: Copy + Sync>(
    name: &'static str,
    value_name: &'static str,
    values: &'static [(&'static str, T)],
    store: impl Fn(&mut Options, T) + Send + Sync + 'static,
) -> Setting {
    let parse = |text: &str| names::find("value", text, values.iter().copied());
    let choices = values.iter().map(|(spelling, _)| *spelling).collect();
    Setting { choices, ..value(name, value_name, parse, store) }
}

pub(super) fn flag(
    name: &'static str,
    store: impl Fn(&mut Options, bool) + Send + Sync + 'static,
) -> Setting {
    Setting { value_name: None, ..choice(name, "", SWITCH, store) }
}

impl Setting {
    pub(super) fn of(self, scopes: &'static [Scope], help: &str) -> Self {
        Self { scopes, help: help.into(), ..self }
    }
}
