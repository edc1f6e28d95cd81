//! What libraries do, as the standard library's data says.

mod clause;
mod load;

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{Language, Name, intern, join};

pub(crate) use clause::{Builtin, Clause, Condition, Effect, Moment, Port, Root, Step, Test};

/// What one member of a library does.
#[derive(Debug)]
pub(crate) struct Model {
    /// The number of arguments of the overload that this is for; `None` for all.
    pub(crate) arity: Option<usize>,
    pub(crate) clauses: Vec<Clause>,
}

impl Model {
    pub(crate) fn effects(&self) -> impl Iterator<Item = &Effect> {
        self.clauses.iter().map(|clause| &clause.effect)
    }

    pub(crate) fn describes_flow(&self) -> bool {
        self.effects().any(Effect::describes_flow)
    }
}

/// A kind of value that holds no others and cannot change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Scalar {
    /// A number or a boolean.
    Number,
    Text,
}

#[derive(Debug, Default)]
struct TypeFacts {
    bases: Vec<Name>,
    /// The transitive bases, nearest first.
    ancestors: Vec<Name>,
    scalar: Option<Scalar>,
}

/// The models of one language.
#[derive(Debug, Default)]
pub(crate) struct Models {
    types: FxHashMap<Name, TypeFacts>,
    members: FxHashMap<Name, Vec<Model>>,
    /// Every modelled owner, every type that a model mentions, and their dotted prefixes.
    paths: FxHashSet<Name>,
}

impl Models {
    /// The shipped models, read on first use.
    pub(crate) fn of(language: Language) -> &'static Self {
        static LOADED: [OnceLock<Models>; Language::ALL.len()] = [const { OnceLock::new() }; Language::ALL.len()];
        LOADED[language as usize].get_or_init(|| {
            let folder = format!("models/{}/", language.name());
            let mut models = Self::default();
            for file in starlang_dl_stdlib::MODELS.iter().filter(|file| file.path.starts_with(&folder)) {
                // The files are part of the binary, and a test reads them all.
                models.load(file.text).unwrap_or_else(|error| panic!("{}: {error}", file.path));
            }
            models.close();
            models
        })
    }

    fn close(&mut self) {
        let closures: Vec<_> = self.types.keys().map(|&name| (name, self.find_ancestors(name))).collect();
        for (name, ancestors) in closures {
            self.types.entry(name).or_default().ancestors = ancestors;
        }
        let mentioned = self.members.values().flatten().flat_map(Model::effects).filter_map(|effect| match effect {
            Effect::Type(_, name) => Some(name),
            _ => None,
        });
        for name in self.types.keys().chain(self.types.values().flat_map(|facts| &facts.bases)).chain(mentioned) {
            self.paths.insert(*name);
            self.paths.extend(name.match_indices('.').map(|(end, _)| Name::from(&name[..end])));
        }
    }

    fn find_ancestors(&self, name: Name) -> Vec<Name> {
        let mut found = vec![name];
        let mut next = 0;
        while let Some(current) = found.get(next) {
            for base in self.types.get(current).into_iter().flat_map(|facts| &facts.bases) {
                if !found.contains(base) {
                    found.push(*base);
                }
            }
            next += 1;
        }
        found.split_off(1)
    }

    /// Whether some model lies at or below this path, or mentions it.
    pub(crate) fn knows(&self, path: Name) -> bool {
        self.paths.contains(&path)
    }

    /// Whether the type has a table of its own.
    pub(crate) fn describes(&self, ty: Name) -> bool {
        self.types.contains_key(&ty)
    }

    pub(crate) fn scalar(&self, ty: Name) -> Option<Scalar> {
        self.types.get(&ty)?.scalar
    }

    /// The type and its supertypes, nearest first.
    pub(crate) fn lineage(&self, ty: Name) -> impl Iterator<Item = Name> {
        [ty].into_iter().chain(self.types.get(&ty).into_iter().flat_map(|facts| facts.ancestors.iter().copied()))
    }

    /// The models of the member with this full name.
    pub(crate) fn at(&self, path: Name) -> &[Model] {
        self.members.get(&path).map_or(&[], Vec::as_slice)
    }

    /// The models of a member of any value whose type has none for it.
    pub(crate) fn fallback(&self, member: Name) -> &[Model] {
        self.at(join(intern("*"), member))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_role_in_the_shipped_models_is_an_input_of_the_standard_library() {
        let inputs: Vec<_> = starlang_dl_stdlib::unary_inputs().collect();
        for language in Language::ALL {
            for effect in Models::of(language).members.values().flatten().flat_map(Model::effects) {
                if let Effect::Role(_, role, _) = effect {
                    assert!(inputs.contains(&role.as_str()), "no input for the role `{role}`");
                }
            }
        }
    }

    #[test]
    fn a_group_in_a_table_name_expands_in_its_clauses_too() {
        let mut models = Models::default();
        models.load("['{a,b}.Jar']\n'(extends)' = ['{a,b}.Box']\n'open/1' = ['result: {a,b}.Lid']").unwrap();
        models.close();
        assert_eq!(models.lineage("b.Jar".into()).collect::<Vec<_>>(), ["b.Jar", "b.Box"]);
        let [model] = models.at("b.Jar.open".into()) else { panic!("expected one model") };
        assert_eq!(model.arity, Some(1));
        assert_eq!(model.clauses, [Clause::parse("result: b.Lid").unwrap()]);
    }

    #[test]
    fn a_bad_clause_is_named() {
        let error = Models::default().load("['a.Jar']\nopen = ['arg1 => this']").unwrap_err();
        assert_eq!(error.to_string(), "cannot read `arg1 => this` in `a.Jar`");
    }
}
