//! Finds what each module of a crate uses, following re-exports to where a thing is defined.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// A path from the crate's root.
pub type Names = Vec<String>;

/// A name, after the module that defines it.
type Item = (Names, String);

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Import {
    pub user: Names,
    pub owner: Names,
    pub item: String,
}

#[derive(Default)]
struct Module {
    /// Every path that the module spells out, as it is written.
    paths: Vec<Names>,
    /// What `use` brings in, by the name that it gets.
    bindings: BTreeMap<String, Names>,
    globs: Vec<Names>,
    words: BTreeSet<String>,
}

#[derive(Default)]
pub struct Crate(BTreeMap<Names, Module>);

impl Crate {
    pub fn read(folder: &Path) -> Self {
        let mut all = Self::default();
        all.add_folder(folder, &[]);
        all
    }

    pub fn add(&mut self, module: &[String], source: &str) {
        self.scan(module, source.parse().unwrap());
    }

    pub fn imports(&self) -> BTreeSet<Import> {
        let paths = self.0.iter().flat_map(|(user, module)| {
            module.paths.iter().filter_map(move |path| {
                let (owner, item) = self.resolve(user, path, &mut Vec::new())?;
                Some(Import { user: user.clone(), owner, item })
            })
        });
        paths.filter(|import| import.user != import.owner).collect()
    }

    fn add_folder(&mut self, folder: &Path, parent: &[String]) {
        for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let stem = path.file_stem().unwrap().to_str().unwrap();
            let module = match stem {
                "tests" => continue,
                "lib" | "main" | "mod" => parent.to_vec(),
                _ => joined(parent, stem),
            };
            if path.is_dir() {
                self.add_folder(&path, &module);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                self.add(&module, &fs::read_to_string(path).unwrap());
            }
        }
    }

    fn scan(&mut self, name: &[String], tokens: TokenStream) {
        let tokens = Vec::from_iter(tokens);
        let mut rest = &tokens[..];
        self.0.entry(name.to_vec()).or_default();
        while let [first, later @ ..] = rest {
            let module = self.0.get_mut(name).unwrap();
            rest = match (first, later) {
                (_, [inner, TokenTree::Group(body), later @ ..]) if is(first, "mod") => {
                    if !is(inner, "tests") {
                        self.scan(&joined(name, inner), body.stream());
                    }
                    later
                }
                // `use<..>` is a bound, not an import.
                (_, [next, ..]) if is(first, "use") && !is(next, "<") => {
                    let end = later.iter().position(|token| is(token, ";")).unwrap();
                    module.add_use(Names::new(), &later[..end]);
                    &later[end..]
                }
                (TokenTree::Ident(word), _) => {
                    module.words.insert(word.to_string());
                    module.add_path(rest)
                }
                (TokenTree::Group(group), _) => {
                    self.scan(name, group.stream());
                    later
                }
                _ => later,
            };
        }
    }

    /// The module that defines what a path names, and the item. A module is no item. `trail` holds
    /// the names being looked up, since globs may lead back to one of them.
    fn resolve(&self, from: &[String], path: &[String], trail: &mut Vec<Names>) -> Option<Item> {
        let (first, rest) = path.split_first()?;
        let (module, child) = (self.0.get(from)?, joined(from, first));
        let is_module = self.0.contains_key(&child);
        match first.as_str() {
            "crate" => return self.resolve(&[], rest, trail),
            "self" => return self.resolve(from, rest, trail),
            "super" => return self.resolve(from.split_last()?.1, rest, trail),
            _ if is_module && !rest.is_empty() => return self.resolve(&child, rest, trail),
            _ if trail.contains(&child) => return None,
            _ => trail.push(child),
        }
        let mut follow =
            |start: &[String], rest: &[String]| self.resolve(from, &[start, rest].concat(), trail);
        let found = match module.bindings.get(first).filter(|bound| bound.len() > 1) {
            Some(bound) => follow(bound, rest),
            None => (module.globs.iter().filter_map(|glob| follow(glob, path)))
                .find(|(owner, item)| item == first && self.0[owner].words.contains(item))
                .or_else(|| (!is_module).then(|| (from.to_vec(), first.clone()))),
        };
        trail.pop();
        found
    }
}

impl Module {
    /// Notes the path that the tokens start with, and gives the tokens after it.
    fn add_path<'a>(&mut self, tokens: &'a [TokenTree]) -> &'a [TokenTree] {
        let (mut path, mut rest) = (vec![tokens[0].to_string()], &tokens[1..]);
        while let [one, two, TokenTree::Ident(next), later @ ..] = rest
            && is(one, ":")
            && is(two, ":")
        {
            path.push(next.to_string());
            rest = later;
        }
        self.paths.extend((path.len() > 1).then_some(path));
        rest
    }

    fn add_use(&mut self, mut path: Names, tree: &[TokenTree]) {
        let mut alias = None;
        for (index, token) in tree.iter().enumerate() {
            match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                    let inner = Vec::from_iter(group.stream());
                    let branches = inner.split(|token| is(token, ",")).filter(|b| !b.is_empty());
                    return branches.for_each(|branch| self.add_use(path.clone(), branch));
                }
                _ if is(token, "*") => {
                    self.paths.push(joined(&path, "*"));
                    return self.globs.push(path);
                }
                _ if is(token, "as") => {
                    alias = Some(tree[index + 1].to_string());
                    break;
                }
                TokenTree::Ident(name) if name != "self" || path.is_empty() => {
                    path.push(name.to_string());
                }
                _ => {}
            }
        }
        self.bindings.insert(alias.unwrap_or_else(|| path[path.len() - 1].clone()), path.clone());
        self.paths.push(path);
    }
}

fn is(token: &TokenTree, text: &str) -> bool {
    !matches!(token, TokenTree::Group(_)) && token.to_string() == text
}

fn joined(parent: &[String], child: impl ToString) -> Names {
    [parent, &[child.to_string()]].concat()
}
