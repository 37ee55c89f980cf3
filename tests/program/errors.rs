//! The wording and layout of diagnostics and of the main results, pinned in both languages.

use crate::support::{Lab, names, project};

#[test]
fn error_scripts_are_explained() {
    let (lab, folder) = (Lab::new(), project().join("tests/errors"));
    lab.write("typo.csv", "год;выпуск\n2019;10,5\n2020;1l,2\n2021;12,0\n2022;12,4\n");
    lab.write("unclear.csv", "y\n1,234\n2,345\n3,456\n");
    for name in names(&folder, ".lab") {
        lab.write(&name, std::fs::read(folder.join(&name)).unwrap());
        let said = ["en", "ru"].map(|lang| lab.run(&[&name, "--lang", lang]).fails(1, "").err).join("\n");
        insta::with_settings!({snapshot_path => "../errors", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(name.trim_end_matches(".lab"), said);
        });
    }
}

#[test]
fn the_main_line_reads_like_a_textbook() {
    let lab = Lab::new();
    insta::assert_snapshot!(
        "main_line",
        ["en", "ru"].map(|lang| lab.run(&["first.lab", "--lang", lang]).ok().out).join("\n")
    );
}

#[test]
fn a_linear_trend_shows_its_normal_equations() {
    let run = Lab::new().run(&["-e", "explain (fit [2, 4, 5, 4, 5] linear)"]).ok();
    // Σt = 15, Σy = 20, Σty = 66 and Σt² = 55, so a0 = 2.2 and a1 = 0.6.
    assert!(
        ["15", "20", "66", "55", "2.2", "0.6"].iter().all(|figure| run
            .out
            .split(|c: char| !c.is_ascii_digit() && c != '.')
            .any(|word| word == *figure))
    );
    insta::assert_snapshot!("linear_working", run.out);
}

#[test]
fn check_finds_every_slip_without_running() {
    let lab = Lab::empty();
    lab.write(
        "slips.lab",
        "y = load \"none.csv\"\nfit y gomperz\nsmooth y wma5 end=poly\nsave z \"z.csv\"\n",
    );
    let run = lab.run(&["check", "slips.lab"]).fails(1, "gompertz").fails(1, "ends").fails(1, "`z`");
    assert!(!run.err.contains("was not found"));
}
