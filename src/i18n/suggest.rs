//! "Did you mean": near spellings, and Cyrillic letters that look like Latin ones.

const CYRILLIC: &str = "аеорсухкмтАВЕКМНОРСТХУ";
const LATIN: &str = "aeopcyxkmtABEKMHOPCTXY";

/// The word with each Cyrillic look-alike replaced by its Latin twin.
pub fn unmask(word: &str) -> String {
    let twin = |letter| CYRILLIC.chars().zip(LATIN.chars()).find(|pair| pair.0 == letter).map(|pair| pair.1);
    word.chars().map(|letter| twin(letter).unwrap_or(letter)).collect()
}

/// The candidates close enough to `word` to be what was meant, nearest first.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    let fold = |text: &str| unmask(&text.chars().take(80).collect::<String>().to_lowercase());
    let word = fold(word);
    let length = word.chars().count();
    let mut close: Vec<(usize, &str)> = candidates
        .into_iter()
        .filter_map(|candidate| {
            let folded = fold(candidate);
            let distance = strsim::osa_distance(&word, &folded);
            (distance <= length / 3 || (length >= 4 && folded.contains(&word)))
                .then_some((distance, candidate))
        })
        .collect();
    close.sort_by_key(|pair| pair.0);
    close.dedup();
    close.into_iter().map(|pair| pair.1).collect()
}
