//! One script to run in a child process, and what comes back from it: a line of JSON for each event.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde::{Deserialize, Serialize};

use crate::error::{Result, error};
use crate::i18n::Lang;

/// The argument that makes trendlab a worker. It is no part of the command line's interface.
pub const WORKER_ARGUMENT: &str = "--internal-worker";

#[derive(Deserialize, Serialize)]
pub enum Role {
    /// Trusted; it fills the handout's data folder.
    Solution,
    /// Confined to these files and folders, and the handout's data.
    Submission { readable: Vec<PathBuf> },
}

#[derive(Deserialize, Serialize)]
pub struct Job {
    pub script: PathBuf,
    pub parameters: BTreeMap<String, String>,
    pub role: Role,
    /// The handout's data folder.
    pub data: PathBuf,
    /// The scratch folder for what the script writes.
    pub out: PathBuf,
    pub russian: bool,
    pub seconds: f64,
}

#[derive(Clone, Deserialize, Serialize)]
pub struct Answer {
    pub name: String,
    pub value: serde_json::Value,
    /// The value as a reader sees it, if it is a word such as a verdict.
    pub wordings: Vec<String>,
    pub absolute: Option<f64>,
    pub relative: Option<f64>,
    pub points: f64,
    pub hint: Option<String>,
}

#[derive(Default, Deserialize, Serialize)]
pub struct Handout {
    pub script: String,
    /// The files in the data folder.
    pub files: Vec<PathBuf>,
    /// The parameters that the student can see.
    pub parameters: Vec<String>,
    /// Every file that the solution read, and those of them that are handed out as they are.
    pub originals: Vec<PathBuf>,
    pub copied: Vec<PathBuf>,
    pub hides_solution: bool,
}

#[derive(Deserialize, Serialize)]
pub struct Failure {
    pub timed_out: bool,
    pub diagnostic: String,
}

#[derive(Deserialize, Serialize)]
pub enum Message {
    Answer(Answer),
    Handout(Handout),
    End(Option<Failure>),
}

#[derive(Default)]
pub struct Outcome {
    /// In the order first given; of two with one name, the later stands.
    pub answers: Vec<Answer>,
    pub handout: Option<Handout>,
    pub failure: Option<Failure>,
}

impl Job {
    pub fn lang(&self) -> Lang {
        if self.russian { Lang::Ru } else { Lang::En }
    }

    /// Fails only if no process could be started. The worker ends itself when its time is up.
    pub fn run(&self) -> Result<Outcome> {
        let talk = || -> std::io::Result<Outcome> {
            let request = serde_json::to_vec(self)?;
            let mut child = Command::new(std::env::current_exe()?)
                .arg(WORKER_ARGUMENT)
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()?;
            let sent = child.stdin.take().map_or(Ok(()), |mut input| input.write_all(&request));
            let outcome = child.stdout.take().map(|output| self.listen(BufReader::new(output)));
            child.wait().and(sent).map(|_| outcome.unwrap_or_default())
        };
        talk().map_err(|cause| error!("no-worker", cause = cause.to_string()))
    }

    fn listen(&self, output: impl BufRead) -> Outcome {
        let (mut outcome, mut places) = (Outcome::default(), BTreeMap::new());
        for message in output
            .lines()
            .map_while(std::result::Result::ok)
            .filter_map(|line| serde_json::from_str(&line).ok())
        {
            match message {
                Message::Answer(answer) => {
                    match *places.entry(crate::files::fold(&answer.name)).or_insert(outcome.answers.len()) {
                        place if place < outcome.answers.len() => outcome.answers[place] = answer,
                        _ => outcome.answers.push(answer),
                    }
                }
                Message::Handout(handout) => outcome.handout = Some(handout),
                Message::End(failure) => return Outcome { failure, ..outcome },
            }
        }
        let diagnostic = super::diagnostic(&error!("worker-died"), &[], self.lang());
        Outcome { failure: Some(Failure { timed_out: false, diagnostic }), ..outcome }
    }
}
