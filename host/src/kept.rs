//! Users' tables, which the runtime wants for good and which must be freed all the same.

use std::sync::Arc;

/// Owns values, and lends them as `'static` because the runtime's types have no lifetimes.
///
/// The loan is true only while a clone of the `Kept` lives. So each type that stores a lent
/// reference stores a clone too, as its last field, and no public item hands a lent reference out
/// without forgetting a clone.
#[derive(Clone, Default)]
pub(crate) struct Kept(Vec<Arc<dyn Send + Sync>>);

impl Kept {
    #[allow(unsafe_code, reason = "the alternative is to leak every font and charset")]
    pub fn keep<T: Send + Sync + 'static>(&mut self, value: T) -> &'static T {
        let owner = Arc::new(value);
        let address = Arc::as_ptr(&owner);
        self.0.push(owner);
        // SAFETY: the value is never moved or changed, and it is freed only with the last clone of
        // `self`, which by the rule above outlives every use of the reference.
        unsafe { &*address }
    }

    pub fn list<T: Send + Sync + 'static>(
        &mut self,
        items: impl IntoIterator<Item = T>,
    ) -> &'static [T] {
        self.keep(Vec::from_iter(items)).as_slice()
    }
}

impl std::fmt::Debug for Kept {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} tables", self.0.len())
    }
}
