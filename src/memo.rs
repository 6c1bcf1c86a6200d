//! A value that is worked out once, by a model that alone knows its type.

use std::{
    any::Any,
    sync::{Arc, OnceLock},
};

use crate::error::Result;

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
