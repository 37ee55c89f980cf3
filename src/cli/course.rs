//! The `assign` and `grade` commands.

use std::io::Write;
use std::path::PathBuf;

use clap::ArgMatches;
use indicatif::{ProgressBar, ProgressStyle};

use super::{Context, Status};
use crate::course::{Course, Watcher, assign, grade};
use crate::i18n::{Text, msg};
use crate::limits;
use crate::render::printable;

/// The bar is drawn only on a terminal.
struct Bar(ProgressBar, Context);

impl Watcher for Bar {
    fn begin(&self, stage: Text, steps: usize) {
        self.0.set_message(stage.render(self.1.lang));
        self.0.set_length(steps as u64);
        self.0.reset();
    }

    fn step(&self) {
        self.0.inc(1);
    }

    fn warn(&self, warning: Text) {
        self.problem(&(printable(&msg!("warning", warning).render(self.1.lang)) + "\n"));
    }

    fn problem(&self, diagnostic: &str) {
        let _ = self.0.suspend(|| std::io::stderr().write_all(diagnostic.as_bytes()));
    }
}

pub fn run(command: &str, matches: &ArgMatches, context: Context) -> Status {
    let given = |name: &str| matches.get_one::<PathBuf>(name).cloned();
    let path = |name: &str| given(name).unwrap_or_default();
    let course = Course {
        solution: path("solution"),
        roster: path("roster"),
        settings: super::args::settings(matches),
        lang: context.lang,
        seconds: matches.get_one::<f64>("timeout").copied().unwrap_or(limits::SANDBOX_SECONDS),
    };
    let style = ProgressStyle::with_template("{msg} {bar:40} {pos}/{len}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = Bar(ProgressBar::new(0).with_style(style), context);
    let result = if command == "assign" {
        assign::assign(&course, &path("handouts"), given("key").as_deref(), &bar)
    } else {
        let out = path("gradebook");
        let beside = || {
            out.with_file_name(format!("{}-feedback", out.file_stem().unwrap_or_default().to_string_lossy()))
        };
        grade::grade(&course, &path("submissions"), &out, &given("feedback").unwrap_or_else(beside), &bar)
    };
    bar.0.finish_and_clear();
    context.conclude(result)
}
