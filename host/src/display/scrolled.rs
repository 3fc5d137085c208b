/// The texts that a live screen scrolls, and how many steps each has taken.
#[derive(Debug, Default)]
pub(crate) struct Scrolled(pub Vec<(String, u32)>);

impl Scrolled {
    /// A text goes on from where it was, also if a few of its characters have changed, as those of
    /// a clock do.
    pub fn steps_of(&self, text: &str) -> u32 {
        let length = text.chars().count();
        let likeness = |old: &str| old.chars().zip(text.chars()).filter(|(a, b)| a == b).count();
        let alike = self.0.iter().filter(|(old, _)| old.chars().count().abs_diff(length) <= 2);
        let best = alike.map(|(old, steps)| (likeness(old), *steps)).max_by_key(|found| found.0);
        best.filter(|&(same, _)| 2 * same > length).map_or(0, |(_, steps)| steps)
    }
}
