//! Reports in every format and language.

use std::io::Read;

use roxmltree::{Document, ParsingOptions};

use crate::support::{Lab, names};

fn part(lab: &Lab, file: &str, name: &str) -> Vec<u8> {
    let (mut archive, mut bytes) =
        (zip::ZipArchive::new(std::io::Cursor::new(lab.bytes(file))).unwrap(), Vec::new());
    archive.by_name(name).unwrap().read_to_end(&mut bytes).unwrap();
    bytes
}

fn xml(text: &str) -> Document<'_> {
    Document::parse_with_options(text, ParsingOptions { allow_dtd: true, ..ParsingOptions::default() })
        .unwrap()
}

fn count(doc: &Document, tag: &str) -> usize {
    doc.descendants().filter(|node| node.tag_name().name() == tag).count()
}

fn all_text(doc: &Document) -> String {
    doc.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect()
}

/// The three formats must agree on how many headings, tables, figures and formulas there are.
fn reports_agree(lang: &str, table: &str, figure: &str) {
    let lab = Lab::new();
    for script in names(&lab.path(""), ".lab") {
        for report in ["r.html", "r.docx", "r.md"] {
            lab.run(&[&script, "--lang", lang, "--report", report, "--format", "json"]).ok();
        }
        let (html, word, markdown) = (
            lab.text("r.html"),
            String::from_utf8(part(&lab, "r.docx", "word/document.xml")).unwrap(),
            lab.text("r.md"),
        );
        let (page, body) = (xml(&html), xml(&word));
        let [headings, tables, figures, formulas] = [
            count(&page, "h1") + count(&page, "h2") + count(&page, "h3"),
            count(&page, "table"),
            count(&page, "svg"),
            count(&page, "math"),
        ];
        assert!(headings > 1 && tables > 0 && (figures > 0 || script == "first.lab"), "{script}");
        assert!(!html.contains("<script") && !html.contains(" src=") && !html.contains(" href="), "{script}");

        let in_word = [
            word.matches("w:val=\"Heading").count(),
            word.matches(&format!("SEQ {table}")).count(),
            count(&body, "drawing"),
            count(&body, "oMath"),
        ];
        assert_eq!(in_word, [headings, tables, figures, formulas], "{script}");
        assert_eq!(count(&body, "tbl"), count(&body, "tblHeader"), "{script}");
        for width in body
            .descendants()
            .filter(|node| node.tag_name().name() == "tblW")
            .filter_map(|node| node.attributes().next())
        {
            assert!(
                width.value().parse::<u32>().unwrap() <= 9354,
                "{script}: a table is wider than the page"
            );
        }
        let starting = |start: &str| markdown.lines().filter(|line| line.starts_with(start)).count();
        assert_eq!(
            [starting("#"), starting("| ---"), starting("!["), starting("$$") / 2],
            [headings, tables, figures, formulas],
            "{script}"
        );
        for number in 1..=figures {
            assert!(part(&lab, "r.docx", &format!("word/media/figure{number}.png")).starts_with(b"\x89PNG"));
            assert!(lab.bytes(&format!("r_files/figure-{number}.png")).starts_with(b"\x89PNG"));
        }
        for text in [all_text(&page), all_text(&body), markdown.clone()] {
            let dash = if lang == "ru" { " – " } else { ". " };
            assert!(
                text.contains(&format!("{table} {tables}{dash}"))
                    && (figures == 0 || text.contains(&format!("{figure} {figures}{dash}"))),
                "{script}"
            );
            assert!(text.contains(&format!("  {script}")), "{script} has no checksum");
        }
    }
    for name in [
        "[Content_Types].xml",
        "_rels/.rels",
        "word/_rels/document.xml.rels",
        "word/footer.xml",
        "docProps/core.xml",
    ] {
        xml(&String::from_utf8(part(&lab, "r.docx", name)).unwrap());
    }
    let styles = String::from_utf8(part(&lab, "r.docx", "word/styles.xml")).unwrap();
    assert!(
        count(&xml(&styles), "style") > 10
            && styles.contains("Times New Roman")
            && styles.contains("<w:sz w:val=\"28\"/>") == (lang == "ru")
    );
}

#[test]
fn every_script_reports_in_english() {
    reports_agree("en", "Table", "Figure");
}

#[test]
fn every_script_reports_in_russian() {
    reports_agree("ru", "Таблица", "Рисунок");
}

#[test]
fn the_growth_curves_lab_runs_for_every_variant() {
    let lab = Lab::new();
    for variant in 1..=13 {
        let run = lab.run(&["growth-curves.lab", "--set", &format!("variant={variant}"), "--explain"]).ok();
        assert!(run.out.contains(&format!("Variant {variant}")) && run.out.contains("The trend is ŷ = "));
    }
}

#[test]
fn a_report_says_how_to_reproduce_it_and_has_the_same_bytes_each_time() {
    let lab = Lab::empty();
    lab.write("abc.csv", "1\n2\n4\n");
    lab.write(
        "a.lab",
        "param n = 1\nseed 42\ny = load \"abc.csv\"\nplot (y + noise 3) file=\"y.svg\"\nfit y linear\n",
    );
    for report in ["r.docx", "r.html", "r.md"] {
        let make = || {
            (
                lab.run(&["a.lab", "--set", "n=7", "--echo", "--explain", "--report", report]).ok().out,
                lab.bytes(report),
            )
        };
        assert!(make() == make(), "{report}");
    }
    // By sha256sum.
    let checksum = "e216afc4532b022721cd1b6d1bc7be479f0aff07caeebbc78e3315164d1703aa  abc.csv";
    for words in [
        checksum,
        "seed: 42",
        "n = 7",
        env!("CARGO_PKG_VERSION"),
        "fit y linear",
        "normal equations",
        "Figure 1",
    ] {
        assert!(lab.text("r.md").contains(words), "{words}");
    }
}

#[test]
fn a_failed_run_leaves_the_earlier_report() {
    let lab = Lab::empty();
    lab.write("r.docx", "earlier");
    lab.run(&["-e", "print 1; ln 0", "--report", "r.docx"]).fails(1, "ln");
    assert_eq!(lab.text("r.docx"), "earlier");
    assert_eq!(lab.run(&["-e", "print 1", "--report", "r.pdf"]).fails(2, ".docx").out, "");
}

#[test]
fn markup_in_names_stays_text() {
    let (lab, markup) = (Lab::empty(), "<b>&amp;</w:t>[x](y)|*$");
    lab.write("d.csv", format!("y,{markup}\u{1}\n1,2\n3,5\n4,4\n8,9\n"));
    lab.write("a.lab", format!("d = load \"d.csv\"\nheading \"{markup}\u{7}\"\nnote \"# {markup}\"\nd\nregress d y\nplot d title=\"{markup}\"\n"));
    for report in ["r.docx", "r.html", "r.md"] {
        lab.run(&["a.lab", "--report", report]).ok();
    }
    for text in [lab.text("r.html"), String::from_utf8(part(&lab, "r.docx", "word/document.xml")).unwrap()] {
        assert!(all_text(&xml(&text)).matches(markup).count() >= 5 && !text.contains("<b>"));
    }
    let markdown = lab.text("r.md");
    assert!(
        !markdown.contains("<b>")
            && !markdown.contains("[x](y)")
            && !markdown.contains(['\u{1}', '\u{7}'])
            && markdown.contains("\n\\# "),
        "{markdown}"
    );
}

#[test]
fn a_spike_among_many_points_is_drawn() {
    let lab = Lab::empty();
    lab.run(&["-e", "y = repeat [0] 200000; y[123457] = 1; plot y file=\"a.svg\""]).ok();
    let svg = lab.text("a.svg");
    let doc = xml(&svg);
    let longest = doc
        .descendants()
        .filter_map(|node| node.attribute("points"))
        .max_by_key(|points| points.len())
        .unwrap();
    let heights: Vec<i64> =
        longest.split_whitespace().map(|point| point.split_once(',').unwrap().1.parse().unwrap()).collect();
    assert!(svg.len() < 200_000 && heights.iter().max().unwrap() - heights.iter().min().unwrap() > 3000);
}
