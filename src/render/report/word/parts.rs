//! The parts of a .docx package around its body: styles, page, footer, relations.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

use super::super::{Outline, escaped};
use super::table;
use crate::error::{Result, error};
use crate::i18n::Lang;

const BASE: &str = "http://schemas.openxmlformats.org";
const TIMES: &str = "<w:rFonts w:ascii=\"Times New Roman\" w:hAnsi=\"Times New Roman\" w:cs=\"Times New Roman\" w:eastAsia=\"Times New Roman\"/>";

/// A4, with 30 mm on the left for binding, 15 mm on the right and 20 mm above and below.
const PAGE: &str = "<w:sectPr><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\"11906\" w:h=\"16838\"/>\
    <w:pgMar w:top=\"1134\" w:right=\"851\" w:bottom=\"1134\" w:left=\"1701\" w:header=\"567\" w:footer=\"567\" w:gutter=\"0\"/></w:sectPr>";

fn styles(lang: Lang) -> String {
    // The Russian form has 14 points, one and a half spacing, and justified paragraphs indented by 12.5 mm.
    let (size, code, spacing, indent, side) = match lang {
        Lang::Ru => (28, "ru-RU", "w:line=\"360\"", "<w:ind w:firstLine=\"709\"/>", "both"),
        Lang::En => (24, "en-GB", "w:after=\"120\" w:line=\"276\"", "", "left"),
    };
    let heading = |level: usize, before: usize| {
        format!(
            "<w:keepNext/><w:keepLines/><w:spacing w:before=\"{before}\" w:after=\"120\"/>{indent}<w:outlineLvl w:val=\"{level}\"/>"
        )
    };
    let (spacing, centred) =
        (format!("<w:spacing {spacing} w:lineRule=\"auto\"/>"), "<w:jc w:val=\"center\"/>");
    let paragraphs = [
        ("Heading1", "heading 1", heading(0, 360), "<w:b/><w:sz w:val=\"32\"/>"),
        ("Heading2", "heading 2", heading(1, 240), "<w:b/>"),
        ("Heading3", "heading 3", heading(2, 180), "<w:b/><w:i/>"),
        ("BodyText", "Body Text", format!("{spacing}{indent}<w:jc w:val=\"{side}\"/>"), ""),
        ("Line", "Line", format!("{spacing}{indent}"), ""),
        ("Formula", "Formula", format!("<w:spacing w:before=\"80\" w:after=\"120\"/>{centred}"), ""),
        ("Figure", "Figure", format!("<w:keepNext/><w:spacing w:before=\"160\"/>{centred}"), ""),
        (
            "Caption",
            "caption",
            format!("<w:keepLines/><w:spacing w:before=\"60\" w:after=\"240\"/>{centred}"),
            "",
        ),
        (
            "TableCaption",
            "Table Caption",
            "<w:keepNext/><w:keepLines/><w:spacing w:before=\"120\" w:after=\"80\"/>".to_owned(),
            "",
        ),
        ("AfterTable", "After Table", "<w:spacing w:line=\"180\" w:lineRule=\"exact\"/>".to_owned(), ""),
        (
            "Code",
            "Code",
            "<w:spacing w:before=\"80\" w:after=\"80\"/><w:contextualSpacing/>".to_owned(),
            "<w:rFonts w:ascii=\"Courier New\" w:hAnsi=\"Courier New\" w:cs=\"Courier New\"/><w:noProof/><w:sz w:val=\"18\"/>",
        ),
        ("Footer", "footer", centred.to_owned(), "<w:sz w:val=\"24\"/>"),
    ];
    let paragraphs = paragraphs.map(|(id, name, layout, font)| {
        format!("<w:style w:type=\"paragraph\" w:styleId=\"{id}\"><w:name w:val=\"{name}\"/><w:basedOn w:val=\"Normal\"/><w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{font}</w:rPr></w:style>")
    });
    let borders = ["top", "left", "bottom", "right", "insideH", "insideV"]
        .map(|side| format!("<w:{side} w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"000000\"/>"));
    format!(
        "<w:docDefaults><w:rPrDefault><w:rPr>{TIMES}<w:sz w:val=\"{size}\"/><w:lang w:val=\"{code}\"/></w:rPr></w:rPrDefault></w:docDefaults>\
         <w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr><w:rPr>{TIMES}<w:sz w:val=\"{size}\"/></w:rPr></w:style>{}{}\
         <w:style w:type=\"table\" w:styleId=\"TableGrid\"><w:name w:val=\"Table Grid\"/><w:tblPr><w:tblBorders>{}</w:tblBorders>\
         <w:tblCellMar><w:left w:w=\"60\" w:type=\"dxa\"/><w:right w:w=\"60\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr></w:style>",
        paragraphs.concat(),
        table::styles(),
        borders.concat(),
    )
}

/// Each is an id, a type below the schemas' address, and a target.
fn relations(all: impl IntoIterator<Item = [String; 3]>) -> String {
    let all: String = all
        .into_iter()
        .map(|[id, kind, target]| {
            format!("<Relationship Id=\"{id}\" Type=\"{BASE}/{kind}\" Target=\"{target}\"/>")
        })
        .collect();
    format!("<Relationships xmlns=\"{BASE}/package/2006/relationships\">{all}</Relationships>")
}

fn texts(outline: &Outline, body: &str, pictures: usize) -> Vec<(String, String)> {
    let spaces = [
        ("w", "wordprocessingml/2006/main"),
        ("m", "officeDocument/2006/math"),
        ("r", "officeDocument/2006/relationships"),
        ("wp", "drawingml/2006/wordprocessingDrawing"),
        ("a", "drawingml/2006/main"),
        ("pic", "drawingml/2006/picture"),
    ];
    let spaces = spaces.map(|(prefix, name)| format!(" xmlns:{prefix}=\"{BASE}/{name}\"")).concat();
    let footer = "<w:p><w:pPr><w:pStyle w:val=\"Footer\"/></w:pPr><w:fldSimple w:instr=\" PAGE \"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p>";
    let settings = "<w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>";
    // A part's name, its root element, its content type and what it holds.
    let own = [
        ("document", "document", "document.main", format!("<w:body>{body}{PAGE}</w:body>")),
        ("styles", "styles", "styles", styles(outline.lang)),
        ("footer", "ftr", "footer", footer.to_owned()),
        ("settings", "settings", "settings", settings.to_owned()),
    ];
    let overrides: String = own.iter().map(|(name, _, kind, _)| format!("<Override PartName=\"/word/{name}.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml\"/>")).collect();
    let types = format!(
        "<Types xmlns=\"{BASE}/package/2006/content-types\"><Default Extension=\"png\" ContentType=\"image/png\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>\
         <Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>{overrides}\
         <Override PartName=\"/docProps/core.xml\" ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/></Types>"
    );
    let core = format!(
        "<cp:coreProperties xmlns:cp=\"{BASE}/package/2006/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>{}</dc:title></cp:coreProperties>",
        escaped(&outline.title.chars().take(250).collect::<String>())
    );
    let relation = |id: &str, kind: &str, target: String| {
        [id.to_owned(), format!("officeDocument/2006/relationships/{kind}"), target]
    };
    let top = [
        relation("document", "officeDocument", "word/document.xml".to_owned()),
        ["core", "package/2006/relationships/metadata/core-properties", "docProps/core.xml"]
            .map(str::to_owned),
    ];
    let images = (1..=pictures)
        .map(|number| relation(&format!("figure{number}"), "image", format!("media/figure{number}.png")));
    let inner = own[1..].iter().map(|(name, ..)| relation(name, name, format!("{name}.xml"))).chain(images);
    let fixed = [
        ("[Content_Types].xml", types),
        ("_rels/.rels", relations(top)),
        ("docProps/core.xml", core),
        ("word/_rels/document.xml.rels", relations(inner)),
    ];
    let own = own.iter().map(|(name, root, _, content)| {
        (format!("word/{name}.xml"), format!("<w:{root}{spaces}>{content}</w:{root}>"))
    });
    fixed.map(|(name, text)| (name.to_owned(), text)).into_iter().chain(own).collect()
}

/// Every entry has one fixed date, so the bytes depend on the content alone.
pub fn zipped(outline: &Outline, body: &str, pictures: &[Vec<u8>]) -> Result<Vec<u8>> {
    let pack = || -> zip::result::ZipResult<Vec<u8>> {
        let (mut zip, options) = (
            ZipWriter::new(Cursor::new(Vec::new())),
            SimpleFileOptions::default().last_modified_time(DateTime::default()),
        );
        for (name, text) in texts(outline, body, pictures.len()) {
            zip.start_file(name, options.compression_method(CompressionMethod::Deflated))?;
            write!(zip, "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{text}")?;
        }
        for (at, picture) in pictures.iter().enumerate() {
            zip.start_file(
                format!("word/media/figure{}.png", at + 1),
                options.compression_method(CompressionMethod::Stored),
            )?;
            zip.write_all(picture)?;
        }
        Ok(zip.finish()?.into_inner())
    };
    pack().map_err(|cause| error!("cannot-encode", cause = cause.to_string()))
}
