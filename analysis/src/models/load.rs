//! Reads model files.

use std::collections::BTreeMap;

use starlang_dl_ir::{Name, join};

use super::{Clause, Model, Models, Scalar};

/// A file: tables of members, each a list of clauses.
type Tables = BTreeMap<String, BTreeMap<String, Vec<String>>>;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error(transparent)]
    Toml(#[from] toml::de::Error),
    #[error("cannot read `{text}` in `{owner}`")]
    Entry { owner: String, text: String },
}

impl Models {
    pub(super) fn load(&mut self, text: &str) -> Result<(), Error> {
        for (owners, members) in toml::from_str::<Tables>(text)? {
            for owner in owners.split_whitespace() {
                for (group, choice) in choices(owner) {
                    let expand =
                        |text: &str| if group.is_empty() { text.to_owned() } else { text.replace(group, choice) };
                    let owner = expand(owner);
                    for (key, lines) in &members {
                        let lines = lines.iter().map(|line| expand(line));
                        self.add_entry(&owner, key, lines)
                            .map_err(|text| Error::Entry { owner: owner.clone(), text })?;
                    }
                }
            }
        }
        Ok(())
    }

    /// Fails with the text that could not be read.
    fn add_entry(&mut self, owner: &str, key: &str, lines: impl Iterator<Item = String>) -> Result<(), String> {
        let owner = Name::from(if owner == "global" { "" } else { owner });
        let facts = self.types.entry(owner).or_default();
        match key {
            "(extends)" => facts.bases.extend(lines.map(|base| Name::from(&base))),
            "(is)" => {
                for line in lines {
                    facts.scalar = Some(match line.as_str() {
                        "number" => Scalar::Number,
                        "text" => Scalar::Text,
                        _ => return Err(line),
                    });
                }
            }
            _ => {
                let clauses = lines.map(|line| Clause::parse(&line).ok_or(line)).collect::<Result<Vec<_>, _>>()?;
                for member in key.split_whitespace() {
                    let (name, arity) = match member.split_once('/') {
                        Some((name, arity)) => (name, Some(arity.parse().map_err(|_| member.to_owned())?)),
                        None => (member, None),
                    };
                    let path = if name == "()" { owner } else { join(owner, name.into()) };
                    self.members.entry(path).or_default().push(Model { arity, clauses: clauses.clone() });
                }
            }
        }
        Ok(())
    }
}

/// The group and each choice of `{javax,jakarta}.servlet`. A name with no group has one empty choice.
fn choices(owner: &str) -> impl Iterator<Item = (&str, &str)> {
    let group = owner.find('{').zip(owner.find('}')).and_then(|(open, close)| owner.get(open..=close)).unwrap_or("");
    group.trim_matches(['{', '}']).split(',').map(move |choice| (group, choice))
}
