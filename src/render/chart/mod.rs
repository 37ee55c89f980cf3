//! Charts as SVG, PNG and terminal text.

pub mod braille;
mod layers;
mod picture;
mod scale;

use plotters::prelude::{BitMapBackend, IntoDrawingArea, SVGBackend};

use crate::document::Figure;
use crate::error::{Error, Result, error};
use crate::i18n::Lang;

fn failed(cause: impl std::fmt::Display) -> Error {
    error!("chart-failed", cause = cause.to_string())
}

/// plotters rounds coordinates to whole units, so a chart is drawn larger and scaled down by its view box.
pub fn svg(figure: &Figure, lang: Lang, with_title: bool) -> Result<String> {
    const ZOOM: u32 = 10;
    let (width, height) = figure.size;
    let mut drawn = String::new();
    {
        let area = SVGBackend::with_string(&mut drawn, (width * ZOOM, height * ZOOM)).into_drawing_area();
        picture::draw(&area, figure, picture::Pen { lang, zoom: f64::from(ZOOM), vector: true }, with_title)
            .map_err(failed)?;
        area.present().map_err(failed)?;
    }
    let body = drawn.split_once('>').map_or("", |parts| parts.1).replace("font-family=\"sans-serif\" ", "");
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {} {}\" role=\"img\" \
         font-family=\"DejaVu Sans, Verdana, Arial, sans-serif\" stroke-linejoin=\"round\" stroke-linecap=\"round\">{body}",
        width * ZOOM,
        height * ZOOM,
    ))
}

/// A picture with `density` pixels for each unit of the figure's size. It is drawn larger and averaged down, for smooth lines.
pub fn png(figure: &Figure, lang: Lang, with_title: bool, density: u32) -> Result<Vec<u8>> {
    let (width, height) = (figure.size.0 * density, figure.size.1 * density);
    let fine = if width * height > 1_200_000 { 2 } else { 3 };
    let mut canvas = vec![255u8; (width * fine * height * fine * 3) as usize];
    {
        let area = BitMapBackend::with_buffer(&mut canvas, (width * fine, height * fine)).into_drawing_area();
        picture::draw(
            &area,
            figure,
            picture::Pen { lang, zoom: f64::from(density * fine), vector: false },
            with_title,
        )
        .map_err(failed)?;
        area.present().map_err(failed)?;
    }
    let (fine, row_bytes) = (fine as usize, (width * fine * 3) as usize);
    let mut pixels = Vec::with_capacity(canvas.len() / (fine * fine));
    let mut sums = vec![0u16; row_bytes];
    for band in canvas.chunks_exact(row_bytes * fine) {
        sums.fill(0);
        band.chunks_exact(row_bytes)
            .for_each(|row| sums.iter_mut().zip(row).for_each(|(sum, byte)| *sum += u16::from(*byte)));
        for cell in sums.chunks_exact(3 * fine) {
            let total = |channel: usize| {
                cell[channel] + cell[channel + 3] + if fine == 3 { cell[channel + 6] } else { 0 }
            };
            pixels.extend(
                [0, 1, 2]
                    .map(|channel| if fine == 3 { total(channel) / 9 } else { total(channel) / 4 } as u8),
            );
        }
    }
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    encoder.write_header().and_then(|mut writer| writer.write_image_data(&pixels)).map_err(failed)?;
    Ok(bytes)
}
