//! A scratch folder with the bundled examples, and the program run in it.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_trendlab");

pub fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The names in a folder that end so, sorted.
pub fn names(folder: &Path, ending: &str) -> Vec<String> {
    let all = folder.read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<String> = all.filter(|name| name.ends_with(ending)).collect();
    names.sort();
    names
}

pub struct Lab(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Run {
    #[track_caller]
    pub fn ok(self) -> Run {
        assert_eq!(self.status, Some(0), "{}", self.err);
        self
    }

    /// Standard error without the breaks of a wrapped diagnostic.
    pub fn message(&self) -> String {
        self.err.replace('│', " ").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    pub fn fails(self, status: i32, words: &str) -> Run {
        assert!(
            self.status == Some(status) && self.message().contains(words),
            "wanted {status} and {words:?}: {self:?}"
        );
        self
    }

    pub fn values(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

impl Lab {
    /// The folder's name has a space and Cyrillic in it, as a student's would.
    pub fn empty() -> Lab {
        Lab(tempfile::Builder::new().prefix("мои работы ").tempdir().unwrap())
    }

    pub fn new() -> Lab {
        let lab = Lab::empty();
        lab.run(&["examples", "."]).ok();
        lab
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    #[track_caller]
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    #[track_caller]
    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .args(args)
            .current_dir(self.0.path())
            .env("LC_ALL", "C.UTF-8")
            .env("TRENDLAB_HISTORY", self.path("history"));
        command
    }

    pub fn run(&self, args: &[&str]) -> Run {
        self.command(args).output().unwrap().into()
    }

    pub fn eval(&self, code: &str) -> Run {
        self.run(&["--format", "json", "-e", code])
    }
}

/// A series' or a list's numbers; a missing one is `None`.
pub fn levels(value: &Value) -> Vec<Option<f64>> {
    value.get("values").unwrap_or(value).as_array().unwrap().iter().map(Value::as_f64).collect()
}
