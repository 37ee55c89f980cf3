//! Workbooks (.xlsx, .xls, .ods) to cells. The format is told by content, not by name.

use std::io::{Cursor, Read};

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, Xlsx};

use super::grid::{self, Cell, Content, Grid};
use super::save::{EXACT_TEXT, is_mistakable};
use super::{Choice, Notes, select};
use crate::error::{Error, Result, bail, error};
use crate::i18n::msg;
use crate::limits;
use crate::series::Stamp;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND: &[u8] = b"\xd0\xcf\x11\xe0";

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

fn damaged(name: &str, cause: impl ToString) -> Error {
    error!("bad-workbook", name, cause = cause.to_string())
}

/// The cells of the smallest rectangles round each sheet's values: repeated rows and cells cost an .ods nothing.
fn ods_cells(content: &str) -> usize {
    let repeats = |part: &str, attribute: &str| {
        let value = part
            .split('>')
            .next()
            .and_then(|tag| tag.split_once(attribute))
            .map_or("1", |parts| parts.1.split('"').next().unwrap_or("1"));
        value.parse::<u32>().map_or(1, |count| count as usize)
    };
    let reach = |parts: &mut dyn Iterator<Item = &str>, attribute| {
        let step = |(reach, passed): (usize, usize), part: &str| {
            let passed = passed + repeats(part, attribute);
            (if part.contains("office:value-type") { passed } else { reach }, passed)
        };
        parts.skip(1).fold((0, 0), step).0
    };
    let cells = content.split("<table:table ").map(|sheet| {
        let widths = sheet
            .split("<table:table-row")
            .map(|row| reach(&mut row.split("<table:table-cell"), "columns-repeated=\""));
        widths
            .max()
            .unwrap_or(0)
            .saturating_mul(reach(&mut sheet.split("<table:table-row"), "rows-repeated=\""))
    });
    cells.fold(0, usize::saturating_add)
}

/// Unpacks the archive within the limit, trusting none of its stated sizes. True for an OpenDocument.
fn inspect(bytes: &[u8], name: &str) -> Result<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
    let (mut left, mut open_document, mut workbook) = (limits::UNPACKED_BYTES as u64, false, false);
    for at in 0..archive.len() {
        let part = archive.by_index(at).map_err(|cause| damaged(name, cause))?;
        let (is_content, stated) = (part.name_raw() == b"content.xml", part.size());
        workbook |= part.name_raw().starts_with(b"xl");
        let mut content = Vec::new();
        let sink: &mut dyn std::io::Write = if is_content { &mut content } else { &mut std::io::sink() };
        let size = if stated > left {
            stated
        } else {
            std::io::copy(&mut part.take(left + 1), sink).map_err(|cause| damaged(name, cause))?
        };
        left = left
            .checked_sub(size)
            .ok_or_else(|| error!("unpacks-too-big", name, most = limits::UNPACKED_BYTES >> 20))?;
        grid::check_size(ods_cells(&String::from_utf8_lossy(&content)), name)?;
        open_document |= is_content;
    }
    if !open_document && !workbook {
        bail!("not-a-table", name);
    }
    Ok(open_document)
}

/// Numbers are often stored as text, so such text is read as a number unless the workbook is `exact`.
fn cell(data: &Data, row: u32, column: u32, exact: bool) -> Cell {
    let (line, column) = (row as usize + 1, column as usize);
    let content = match data {
        Data::Int(n) => Content::Number(*n as f64),
        Data::Float(x) if x.is_finite() => Content::Number(*x),
        Data::DateTime(moment) if moment.is_datetime() && (1.0..2_900_000.0).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            Stamp::day(year.into(), month.into(), day.into())
                .map_or(Content::Number(moment.as_f64()), Content::Date)
        }
        Data::Error(_) => Content::Text("#N/A".into()),
        Data::Bool(flag) => Content::Text(flag.to_string().into()),
        // A workbook's text needs no guard, so an apostrophe there is the user's own.
        Data::String(text) if text.starts_with('\'') || (exact && is_mistakable(text)) => {
            Content::Literal(text.as_str().into())
        }
        other => return Cell::of_text(&other.to_string(), line, column),
    };
    Cell::new(content, line, column)
}

/// The filled cells of a sheet. An .xlsx is streamed, as one far cell would make its rectangle huge.
fn filled(book: &mut Book, sheet: &str, name: &str) -> Result<Vec<Cell>> {
    let (mut cells, exact) = (Vec::new(), book.defined_names().iter().any(|own| own.0 == EXACT_TEXT));
    if let Sheets::Xlsx(book) = book {
        let mut reader = book.worksheet_cells_reader(sheet).map_err(|cause| damaged(name, cause))?;
        while let Some(found) = reader.next_cell().map_err(|cause| damaged(name, cause))? {
            let (row, column) = found.get_position();
            cells.extend(
                Some(cell(&found.get_value().clone().into(), row, column, exact))
                    .filter(|cell| !cell.is_empty()),
            );
            grid::check_size(cells.len(), name)?;
        }
    } else {
        let range = book.worksheet_range(sheet).map_err(|cause| damaged(name, cause))?;
        let (top, left) = range.start().unwrap_or_default();
        cells.extend(
            range
                .used_cells()
                .map(|(row, column, data)| cell(data, top + row as u32, left + column as u32, exact))
                .filter(|cell| !cell.is_empty()),
        );
    }
    Ok(cells)
}

fn arrange(cells: Vec<Cell>, name: &str, total: &mut usize) -> Result<Vec<Vec<Cell>>> {
    let height = cells.iter().map(|cell| cell.line as usize).max().unwrap_or(0);
    let width = cells.iter().map(|cell| usize::from(cell.column) + 1).max().unwrap_or(0);
    *total += height * width;
    grid::check_size(*total, name)?;
    let mut rows: Vec<Vec<Cell>> = (1..=height)
        .map(|line| (0..width).map(|column| Cell::new(Content::Empty, line, column)).collect())
        .collect();
    for cell in cells {
        let place = &mut rows[cell.line as usize - 1][usize::from(cell.column)];
        *place = cell;
    }
    Ok(rows)
}

fn open(bytes: &[u8], name: &str, choice: Option<&Choice>, notes: &mut Notes) -> Result<Vec<Grid>> {
    let source = Cursor::new(bytes);
    let (format, mut book): (&str, Book) = match bytes.starts_with(ZIP) {
        true if inspect(bytes, name)? => {
            ("ODS", Sheets::Ods(Ods::new(source).map_err(|cause| damaged(name, cause))?))
        }
        true => ("XLSX", Sheets::Xlsx(Xlsx::new(source).map_err(|cause| damaged(name, cause))?)),
        false => ("XLS", Sheets::Xls(Xls::new(source).map_err(|cause| damaged(name, cause))?)),
    };
    notes.detail(msg!("note-format", format));
    let sheets = book.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut names: Vec<String> = sheets
        .filter(|sheet| choice.is_some() || sheet.visible == SheetVisible::Visible)
        .map(|sheet| sheet.name.clone())
        .collect();
    if let Some(choice) = choice {
        let aliases: Vec<Vec<String>> = names.iter().map(|name| vec![name.clone()]).collect();
        names = vec![names.swap_remove(select::find(choice, &aliases, "sheet", name)?)];
    }
    let mut total = 0;
    let sheet = |sheet: String| {
        let rows = arrange(filled(&mut book, &sheet, name)?, name, &mut total)?;
        Ok(Grid { rows, name: name.to_owned(), sheet: Some(sheet), ..Grid::default() })
    };
    names.into_iter().map(sheet).collect()
}

/// The chosen sheet, or every visible one; `None` if the bytes are not a workbook.
pub(super) fn read(
    bytes: &[u8],
    name: &str,
    choice: Option<&Choice>,
    notes: &mut Notes,
) -> Result<Option<Vec<Grid>>> {
    if !bytes.starts_with(ZIP) && !bytes.starts_with(COMPOUND) {
        return Ok(None);
    }
    // calamine panics on some damaged files.
    let opened = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| open(bytes, name, choice, notes)));
    opened.unwrap_or_else(|_| Err(damaged(name, "?"))).map(Some)
}
