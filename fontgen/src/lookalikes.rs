use std::{collections::HashMap, sync::LazyLock};

use crate::{Error, Source, syntax};

/// It lives in this crate, not beside the ROM tables, because users' own tables need it too.
const LIST: &str = include_str!("../lookalikes.txt");

static GROUPS: LazyLock<HashMap<char, Vec<char>>> =
    LazyLock::new(|| parse().expect("the tests read the built-in list"));

/// Every character that has the shape of `character` at five by eight dots, itself included.
/// Empty if there is no other.
pub fn lookalikes(character: char) -> &'static [char] {
    GROUPS.get(&character).map_or(&[], Vec::as_slice)
}

fn parse() -> Result<HashMap<char, Vec<char>>, Error> {
    let source = Source::decode("lookalikes.txt", LIST.as_bytes(), None)?;
    let mut groups = HashMap::new();
    for line in syntax::lines(&source, "lcdtext-lookalikes", "list of look-alikes")? {
        let words = line.text.split_whitespace();
        let group = words.map(|word| line.character(word)).collect::<Result<Vec<_>, _>>()?;
        for &member in &group {
            if groups.insert(member, group.clone()).is_some() {
                return Err(line.error(format!("{member} is on two lines; join them")));
            }
        }
    }
    Ok(groups)
}
