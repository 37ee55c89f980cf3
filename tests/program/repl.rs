//! The REPL, through a pseudo-terminal.

use rexpect::session::{PtySession, spawn_command};

use crate::support::Lab;

struct Terminal(PtySession);

impl Terminal {
    fn open(lab: &Lab) -> Terminal {
        let mut command = lab.command(&[]);
        command.env("NO_COLOR", "1").env("TERM", "xterm");
        let mut terminal = Terminal(spawn_command(command, Some(60_000)).unwrap());
        terminal.see("> ");
        terminal
    }

    #[track_caller]
    fn see(&mut self, text: &str) {
        self.0.exp_string(text).unwrap();
    }

    fn keys(&mut self, keys: &str) {
        self.0.send(keys).unwrap();
        self.0.flush().unwrap();
    }

    /// Types a line, and waits for its answer and the next prompt.
    #[track_caller]
    fn ask(&mut self, line: &str, answer: &str) {
        self.keys(&format!("{line}\r"));
        // The editor switches bracketed paste off when it takes a line, and on when it wants the next.
        self.see("\x1b[?2004l");
        self.see(answer);
        self.see("\x1b[?2004h");
    }

    fn quit(mut self) {
        self.keys(":quit\r");
        self.0.exp_eof().unwrap();
    }
}

#[test]
fn a_failed_input_changes_nothing_and_is_not_saved() {
    let lab = Lab::new();
    let mut terminal = Terminal::open(&lab);
    terminal.ask("y = load \"v1.csv\"; s = smooth y wma5; fit s gompertz; check residuals", "Durbin-Watson");
    terminal.ask("x = 40", "");
    terminal.ask("x = 0; note \"lost\"; ln x", "ln");
    terminal.ask("x + 2", "42");
    terminal.ask(":vars", "series");
    terminal.ask(":save mine", "mine.lab");
    terminal.ask(":save first.lab", "already exists");
    terminal.ask(":report mine.md", "mine.md");
    terminal.ask("x = 1", "");
    terminal.ask(":load mine.lab", "42");
    terminal.quit();
    assert!(lab.run(&["mine.lab"]).ok().out.ends_with("42\n"));
    let report = lab.text("mine.md");
    assert!(
        report.contains("Durbin-Watson") && report.contains("v1.csv") && !report.contains("lost"),
        "{report}"
    );
}

#[test]
fn tab_completes_and_brackets_continue() {
    let lab = Lab::new();
    let mut terminal = Terminal::open(&lab);
    terminal.ask("deposits = load \"depo\t", "");
    terminal.ask("m = fit depos\t quadra\t", "");
    terminal.ask("len m.resid\t", "15");
    terminal.ask("sum [100,\r23]", "123");
    terminal.quit();
}

#[test]
fn control_c_stops_a_loop_and_history_is_kept() {
    let lab = Lab::new();
    let mut terminal = Terminal::open(&lab);
    terminal.ask("x = 21", "");
    terminal.keys("print 6 * 111; while true { x = x + 1 }\r");
    terminal.see("666");
    terminal.0.send_control('c').unwrap();
    terminal.see("\x1b[?2004h");
    terminal.ask("x * 1001", "21021");
    terminal.ask("111 * 7", "777");
    terminal.quit();
    let mut terminal = Terminal::open(&lab);
    terminal.ask("\x1b[A", "777");
    terminal.quit();
}
