//! What the drivers of all chips track alike.

/// What a stream is to do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Task {
    Start,
    Flush,
    Refresh,
}

/// How far our picture of the chip can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Health {
    Unstarted,
    /// A stream was begun and not seen through, or the caller asked for a refresh.
    Lost,
    Known,
}

impl Health {
    /// Gives up the trust that a task asks us not to have.
    pub fn begin(&mut self, task: Task) {
        match (task, *self) {
            (Task::Start, _) => *self = Self::Unstarted,
            (Task::Refresh, Self::Known) => *self = Self::Lost,
            _ => {}
        }
    }
}
