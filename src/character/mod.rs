//! The driver of every chip with 5x8 cells. A screen is planned (`plan`), the plan is compared with
//! what the chip holds (`stream`), and the difference goes out on a `bus`.

mod accessories;
mod adjust;
pub mod bus;
mod engine;
mod fitting;
mod lcd;
pub mod module;
mod plan;
mod setup;
mod stream;

pub use lcd::Lcd;
pub use plan::{Repertoire, Shape};
