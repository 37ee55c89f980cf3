//! The instructor's loop.

use crate::support::{Lab, Run, names};

fn assign(lab: &Lab, more: &[&str]) -> Run {
    lab.run(
        &[&["assign", "course/solution.lab", "--roster", "course/roster.csv", "--out", "out"], more].concat(),
    )
}

fn grade(lab: &Lab, folder: &str, more: &[&str]) -> Run {
    lab.run(
        &[
            &["grade", "course/solution.lab", folder, "--roster", "course/roster.csv", "--out", "grades.csv"],
            more,
        ]
        .concat(),
    )
}

/// A course with this solution and roster in place of the example's.
fn course(solution: &str, roster: impl AsRef<[u8]>) -> Lab {
    let lab = Lab::empty();
    lab.write("course/solution.lab", solution);
    lab.write("course/roster.csv", roster);
    lab
}

#[test]
fn the_example_is_graded() {
    let lab = Lab::new();
    lab.write("course/submissions/s99.lab", "");
    assert!(grade(&lab, "course/submissions", &["--timeout", "3"]).ok().err.contains("s99.lab"));
    let rows = [
        "id,score,max,status,trend,ceiling,adequacy,forecast",
        "s01,6,6,ok,1,2,1,2",
        "s02,1,6,ok,1,0,0,0",
        "s03,1,6,error,1,0,0,0",
        "s04,1,6,timeout,1,0,0,0",
        "s05,0,6,missing,0,0,0,0",
    ];
    assert_eq!(lab.text("grades.csv").lines().collect::<Vec<_>>(), rows);
    assert!(lab.text("grades-feedback/s03.txt").contains("m = fit y logistik"));

    assign(&lab, &["--key", "key.csv"]).ok();
    let (key, feedback) = (lab.text("key.csv"), lab.text("grades-feedback/s02.txt"));
    let ceiling = key.lines().nth(2).unwrap().split(',').nth(3).unwrap();
    // Variant 2 is made with a ceiling of 40 + 3*2.
    assert!((ceiling.parse::<f64>().unwrap() - 46.0).abs() < 1.5, "{key}");
    assert!(feedback.contains("not a smoothed one") && !feedback.contains(&ceiling[..4]), "{feedback}");
}

#[test]
fn a_handout_hides_the_solution_and_earns_full_marks_when_filled_in() {
    let lab = Lab::new();
    assign(&lab, &[]).ok();
    assert_eq!(names(&lab.path("out/s03"), ""), ["s03.lab", "y.csv"]);
    let handout = lab.text("out/s03/s03.lab");
    assert!(
        handout.contains("param variant = 3\n")
            && handout.contains("y = load \"y.csv\"\n")
            && handout.contains("# answer \"ceiling\" ..."),
        "{handout}"
    );
    assert!(
        ["seed", "noise", "fit y", "40 +", "tol=", "hint="].iter().all(|secret| !handout.contains(secret)),
        "{handout}"
    );
    assert_ne!(lab.text("out/s01/y.csv"), lab.text("out/s02/y.csv"));
    lab.run(&["out/s03/s03.lab"]).ok();

    let worked = handout + &lab.text("course/submissions/s01.lab");
    lab.write("out/s03/s03.lab", &worked);
    grade(&lab, "out", &[]).ok();
    assert!(lab.text("grades.csv").contains("s02,0,6,ok,0,0,0,0\ns03,6,6,ok"));

    std::fs::remove_dir_all(lab.path("out/s05")).unwrap();
    assign(&lab, &[]).fails(1, "s03");
    assert!(lab.text("out/s03/s03.lab") == worked && lab.path("out/s05/y.csv").exists());
}

#[test]
fn a_failing_variant_stops_the_handouts() {
    let lab = course(
        "param variant = 1\ny = load \"v{variant}.csv\"\n# solution\nanswer \"n\" (len y)\n# end solution\n",
        "id,variant\na,1\nb,2\n",
    );
    lab.write("course/v1.csv", "1\n2\n");
    assign(&lab, &[]).fails(1, "b (variant=2)");
    assert!(!lab.path("out").exists());
    lab.write("course/v2.csv", "3\n4\n");
    assign(&lab, &["--key", "out/key.csv"]).fails(1, "among the handouts");
    assign(&lab, &[]).ok();
    assert_eq!(names(&lab.path("out/b"), ""), ["b.lab", "v2.csv"]);
    lab.write("course/solution.lab", "# solution\nanswer \"n\" 1\n");
    assign(&lab, &[]).fails(1, "# end solution");
}

#[test]
fn true_values_stay_out_of_a_handout() {
    let solution = "# given\nparam slope = 1\nlevel = 8765\nn = 12\ny = series (level + slope*(1..n)) period=4\n# end given\nnote \"{n} levels\"\n\
        # solution\nm = fit y linear\n# end solution\nanswer \"a1\" m.coef.a1 hint=\"near 4321\"\nanswer \"a0\" (abs level)\nanswer \"word\" \"secret\" # secret\n";
    let lab = course(solution, "id,slope\na,4321\n");
    assign(&lab, &[]).ok();
    let handout = lab.text("out/a/a.lab");
    assert!(["4321", "8765", "secret", "abs"].iter().all(|secret| !handout.contains(secret)), "{handout}");
    assert!(
        handout.contains("n = 12")
            && handout.contains("period=4")
            && handout.contains("answer \"a1\" m.coef.a1\n"),
        "{handout}"
    );
    lab.write("work/a/unpacked/a.lab", "param slope = 0\nanswer \"a1\" slope\n");
    grade(&lab, "work", &[]).ok();
    assert!(lab.text("grades.csv").contains("a,0,3,ok"));
}

#[test]
fn a_submission_stays_in_its_own_corner() {
    let ids = ["up", "absolute", "include", "peer", "other", "roster", "write", "memory", "link", "fine"];
    let lab = course(
        "param v = 1\nanswer \"n\" (sum (load \"v{v}.csv\"))\n",
        format!("id,v\n{}", ids.map(|id| format!("{id},1\n")).concat()),
    );
    lab.write("course/v1.csv", "1\n2\n");
    lab.write("course/v2.csv", "1\n2\n");
    lab.write("key.csv", "1\n2\n");
    let loading = |path: &str| format!("answer \"n\" (sum (load \"{path}\"))");
    lab.write("work/up.lab", loading("../key.csv"));
    lab.write("work/absolute.lab", loading(&lab.path("key.csv").to_string_lossy()));
    lab.write("work/include/include.lab", "include \"../../course/solution.lab\"");
    lab.write("work/peer.lab", "include \"fine.lab\"");
    lab.write("work/other.lab", loading("../course/v2.csv"));
    lab.write("work/roster.lab", "load \"../course/roster.csv\"");
    lab.write("work/write.lab", "save [1] \"../key.csv\"");
    lab.write("work/memory.lab", "all = []\nwhile true { all = [all, noise 1000000] }");
    lab.write("work/link.lab", "ln 0");
    #[cfg(unix)]
    std::fs::remove_file(lab.path("work/link.lab"))
        .and_then(|()| std::os::unix::fs::symlink("../course/solution.lab", lab.path("work/link.lab")))
        .unwrap();
    lab.write(
        "work/fine.lab",
        format!("save [1] \"mine.csv\"\nplot [1, 2] file=\"a.png\"\n{}", loading("v1.csv")),
    );
    let before = names(&lab.path("work"), "");
    grade(&lab, "work", &["--timeout", "60"]).ok();
    let expected =
        ids.map(|id| if id == "fine" { "fine,1,1,ok,1".to_owned() } else { format!("{id},0,1,error,0") });
    assert_eq!(lab.text("grades.csv").lines().skip(1).collect::<Vec<_>>(), expected);
    assert!(
        names(&lab.path("work"), "") == before
            && lab.text("key.csv") == "1\n2\n"
            && !lab.text("grades-feedback/link.txt").contains("sum")
    );
}

#[test]
fn rosters_and_scripts_are_read_as_they_are_saved() {
    let cp1251 = |text: &str| encoding_rs::WINDOWS_1251.encode(text).0.into_owned();
    let lab = course(
        "param k = 1\n# solution\nanswer \"итог\" 2*k\n# end solution\n",
        cp1251("Группа 1\r\n\r\n№; ID ;K\r\n1;007;1,5\r\n2;Студент А;2\r\n3;=1+1;3\r\n4;../x;4\r\n"),
    );
    let script = "param k = 0\r\nanswer \"Итог\" 2*k tol=1000 points=50\r\n";
    lab.write("work/007.lab", cp1251(script));
    lab.write(
        "work/студент а.lab",
        format!("\u{feff}{script}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>(),
    );
    lab.write("work/=1+1.lab", "answer \"итог\" 7 tol=1000");
    grade(&lab, "work", &[]).ok();
    assert_eq!(
        lab.text("grades.csv"),
        "\u{feff}id,score,max,status,итог\n007,1,1,ok,1\nСтудент А,1,1,ok,1\n'=1+1,0,1,ok,0\n../x,0,1,missing,0\n"
    );
    assign(&lab, &[]).ok();
    assert!(
        lab.text("out/007/007.lab").starts_with("param k = 1.5")
            && lab.path("out/_.._x").is_dir()
            && !lab.path("x").exists()
    );

    let grade_into = |out| {
        lab.run(&["grade", "course/solution.lab", "work", "--roster", "course/roster.csv", "--out", out])
    };
    grade_into("grades.xlsx").ok();
    assert_eq!(
        lab.eval("d = load \"grades.xlsx\" as=table; d.id").ok().out,
        "[\"007\",\"Студент А\",\"=1+1\",\"../x\"]\n"
    );
    grade_into("course/roster.csv").fails(1, "would be lost");
    lab.write("course/roster.csv", "id,k\na,1\nA,2\n");
    assign(&lab, &[]).fails(1, "line 3");
}

#[test]
fn the_sandbox_confines_any_run() {
    let lab = Lab::empty();
    lab.write("secret.csv", "1\n2\n");
    lab.write("sent/data.csv", "1\n2\n");
    let sandboxed = |code: &str| {
        lab.write("sent/a.lab", code);
        lab.run(&["sent/a.lab", "--sandbox", "--out", "scratch"])
    };
    assert_eq!(
        sandboxed("y = load \"data.csv\"; save (2*y) \"b.csv\"; sum (load \"b.csv\")").ok().out,
        "6\n"
    );
    assert!(lab.path("scratch/b.csv").exists() && !lab.path("sent/b.csv").exists());
    sandboxed("load \"../secret.csv\"").fails(1, "sandbox");
    sandboxed("save [1] \"../secret.csv\"").fails(1, "sandbox");
    lab.run(&["-e", "while true { }", "--timeout", "0.2"]).fails(1, "0.2");
}
