//! Anomalous levels.

use super::describe::look_up;

const IRWIN: [(f64, f64); 9] = [
    (2.0, 2.8),
    (3.0, 2.3),
    (10.0, 1.5),
    (20.0, 1.3),
    (30.0, 1.2),
    (50.0, 1.1),
    (100.0, 1.0),
    (400.0, 0.9),
    (1000.0, 0.8),
];

/// Irwin's critical value at the 5% level.
pub fn irwin_critical(n: usize) -> f64 {
    look_up(&IRWIN, n as f64)
}
