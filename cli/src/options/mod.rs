//! Options that several commands share.

mod bus;
mod catalogue;
mod display;
mod driver;
mod font;
mod job;
mod layout;
mod picture;
mod ra8816;
mod text;

pub use bus::BusOptions;
pub use catalogue::CatalogueOptions;
pub use display::DisplayOptions;
pub use driver::{DriverOptions, SetupOptions, Started};
pub use font::FontOptions;
pub use job::JobOptions;
pub use layout::LayoutOptions;
pub use picture::{PictureOptions, Target};
pub use text::TextOptions;
