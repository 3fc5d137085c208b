//! Options that several commands share.

mod catalogue;
mod display;
mod job;
mod settings;
mod text;

pub use catalogue::{CatalogueOptions, ReadingOptions};
pub use display::{DisplayOptions, named_display};
pub use job::JobOptions;
pub use settings::{Settings, settings};
pub use text::TextOptions;
