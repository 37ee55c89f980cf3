//! Past a stated limit comes a clear error.

use std::io::Write;

use crate::support::Lab;

#[test]
fn scripts_past_a_limit_are_refused() {
    let lab = Lab::new();
    let scripts = [
        "1..1e12".to_owned(),
        "fit (load \"v1.csv\") linear; forecast 1e9".to_owned(),
        "fit (1..100) poly degree=90".to_owned(),
        "fit (1..100) arima order=[1000, 0, 0]".to_owned(),
        "repeat (1..1e6) 1e6".to_owned(),
        "check (fit (1..1e7) cubic)".to_owned(),
        "print 1..1e7".to_owned(),
        "fn f(x) = f(x) + 1; f 1".to_owned(),
        "x = [1]; while true { x = [x] }".to_owned(),
        "x = [1]; while true { x = [x, x] }".to_owned(),
        "x = {a: 1}; while true { x = {a: x} }".to_owned(),
        "x = \"a\"; while true { x = \"{x}{x}\" }".to_owned(),
        "x = [1]; while true { x = concat x x }".to_owned(),
        "include \"big.lab\"".to_owned(),
        format!("{}1{}", "(".repeat(100_000), ")".repeat(100_000)),
        format!("{}1", "[".repeat(100_000)),
        format!("{}1", "1 + ".repeat(100_000)),
        format!("{}1", "-".repeat(100_000)),
        format!("{}1", "2^".repeat(100_000)),
        format!("x = 1{}", " | abs".repeat(100_000)),
        format!("x = [1]; x{}", "[1]".repeat(100_000)),
        "x = 1\n".repeat(1_500_000),
    ];
    for script in scripts {
        lab.write("big.lab", &script);
        let run = lab.run(&["big.lab"]).fails(1, "×");
        assert!(
            run.err.len() < 3000 && !run.err.contains("internal"),
            "{}: {}",
            &script[..script.len().min(50)],
            run.err
        );
    }
}

#[test]
fn files_past_a_limit_are_refused() {
    let lab = Lab::empty();
    std::fs::File::create(lab.path("huge.csv")).unwrap().set_len(200 << 20).unwrap();
    lab.eval("load \"huge.csv\"").fails(1, "128");

    let mut bomb = zip::ZipWriter::new(std::fs::File::create(lab.path("bomb.xlsx")).unwrap());
    bomb.start_file("xl/workbook.xml", zip::write::SimpleFileOptions::default().compression_level(Some(1)))
        .unwrap();
    (0..300).for_each(|_| bomb.write_all(&vec![b' '; 1 << 20]).unwrap());
    bomb.finish().unwrap();
    lab.eval("load \"bomb.xlsx\"").fails(1, "256");
}
