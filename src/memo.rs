//! Values that are worked out once and kept.

use std::any::Any;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::error::Result;

/// One value, of a type that only the model that made it knows.
#[derive(Clone, Debug, Default)]
pub struct Memo(OnceLock<Arc<dyn Any + Send + Sync>>);

impl Memo {
    pub fn of(value: impl Any + Send + Sync) -> Self {
        Self(OnceLock::from(Arc::new(value) as Arc<dyn Any + Send + Sync>))
    }

    pub fn peek<T: Any + Send + Sync>(&self) -> Option<Arc<T>> {
        Arc::clone(self.0.get()?).downcast().ok()
    }

    /// A failure is not kept.
    pub fn get<T: Any + Send + Sync>(
        &self,
        work_out: impl FnOnce() -> Result<T>,
    ) -> Result<Arc<T>> {
        self.peek().map_or_else(
            || {
                let value = Arc::new(work_out()?);
                let _ = self.0.set(value.clone());
                Ok(value)
            },
            Ok,
        )
    }
}

/// A shared value as part of a key: it equals only itself, however large it is.
pub struct Same<T>(pub Arc<T>);

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// The last few values asked for. The key must hold all that a value depends on.
pub struct Cache<Key, Value, const MOST_KEPT: usize = 3>(Mutex<Vec<(Key, Value)>>);

impl<Key: PartialEq, Value: Clone, const MOST_KEPT: usize> Cache<Key, Value, MOST_KEPT> {
    pub const fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    /// The lock is not held during the work, which may itself use other threads.
    pub fn get(&self, key: Key, work_out: impl FnOnce() -> Value) -> Value {
        let kept = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, value)) = kept().iter().find(|(known, _)| *known == key) {
            return value.clone();
        }
        let value = work_out();
        let mut kept = kept();
        kept.insert(0, (key, value.clone()));
        kept.truncate(MOST_KEPT);
        value
    }
}
