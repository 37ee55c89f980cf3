//! The process-wide request to stop a computation, raised by Ctrl-C or a time limit.
//!
//! The interpreter looks at it between steps and the numerics between iterations, so a stop
//! unwinds as an ordinary error and leaves every value whole.

use std::sync::atomic::{AtomicBool, Ordering};

static REQUESTED: AtomicBool = AtomicBool::new(false);

pub fn request() {
    REQUESTED.store(true, Ordering::Relaxed);
}

pub fn clear() {
    REQUESTED.store(false, Ordering::Relaxed);
}

#[inline]
pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}

/// Requests a stop after this long. A run that has not stopped a second later is ended by `last_resort`.
pub fn after(seconds: f64, last_resort: impl FnOnce() + Send + 'static) {
    std::thread::spawn(move || {
        std::thread::sleep(std::time::Duration::from_secs_f64(seconds));
        request();
        std::thread::sleep(std::time::Duration::from_secs(1));
        last_resort();
    });
}
