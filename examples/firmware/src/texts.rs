//! The screens: a title, a message and a reading.

pub const SCREENS: &[[&str; 3]] = &[
    ["Thermostat", "The water is warm enough for a bath", "25 °C"],
    ["Termostat", "Příliš žluťoučký kůň úpěl ďábelské ódy", "26 °C"],
    ["Termosztát", "Árvíztűrő tükörfúrógép", "27 °C"],
    #[cfg(feature = "alphabets")]
    ["Термостат", "Съешь же ещё этих мягких булок", "28 °C"],
    #[cfg(feature = "alphabets")]
    ["Θερμοστάτης", "Το νερό είναι αρκετά ζεστό", "29 °C"],
    #[cfg(feature = "alphabets")]
    ["Bộ điều nhiệt", "Nước đã đủ ấm để tắm", "30 °C"],
];
