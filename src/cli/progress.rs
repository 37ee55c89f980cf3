//! A spinner on the terminal for a statement that has run for over a second.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::i18n::{Lang, msg};

#[derive(Default)]
struct Watch {
    /// The statement, and when it began or last showed something.
    running: Option<(String, Instant)>,
    spinner: Option<ProgressBar>,
}

/// Does nothing unless it was started.
#[derive(Default)]
pub struct Progress(Option<Arc<Mutex<Watch>>>);

fn lock(watch: &Mutex<Watch>) -> MutexGuard<'_, Watch> {
    watch.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Progress {
    pub fn start(lang: Lang) -> Progress {
        let watch = Arc::new(Mutex::new(Watch::default()));
        let weak = Arc::downgrade(&watch);
        let turn = move || {
            std::thread::sleep(Duration::from_millis(120));
            let shared = weak.upgrade()?;
            let watch = &mut *lock(&shared);
            if let Some((statement, since)) =
                watch.running.as_ref().filter(|running| running.1.elapsed() > Duration::from_secs(1))
            {
                let style = || {
                    ProgressStyle::with_template("{spinner} {wide_msg}")
                        .unwrap_or_else(|_| ProgressStyle::default_spinner())
                };
                let spinner =
                    watch.spinner.get_or_insert_with(|| ProgressBar::new_spinner().with_style(style()));
                spinner.set_message(
                    msg!("progress", statement, seconds = since.elapsed().as_secs() as usize).render(lang),
                );
                spinner.tick();
            }
            Some(())
        };
        Progress(std::thread::Builder::new().spawn(move || while turn().is_some() {}).ok().map(|_| watch))
    }

    pub fn begin(&self, statement: &str) {
        self.hide();
        if let Some(watch) = &self.0 {
            let line: String = statement.lines().next().unwrap_or_default().chars().take(40).collect();
            lock(watch).running = Some((crate::render::printable(&line), Instant::now()));
        }
    }

    /// Clears the line for other output.
    pub fn hide(&self) {
        if let Some(mut watch) = self.0.as_deref().map(lock) {
            watch.spinner.take().inspect(ProgressBar::finish_and_clear);
            watch.running.iter_mut().for_each(|running| running.1 = Instant::now());
        }
    }

    pub fn end(&self) {
        self.hide();
        if let Some(watch) = &self.0 {
            lock(watch).running = None;
        }
    }
}
