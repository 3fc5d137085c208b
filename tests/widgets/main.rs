//! Layout and widgets, stated as the glass that real bus bytes produce.

mod bars;
mod canvas;
mod digits;
mod direction;
mod glass;
mod icons;
mod joining;
mod layout;
mod marquee;
mod menus;
mod paging;
mod properties;
mod ra8816;
mod romanize;
mod shortage;
mod upside_down;
mod writer;
