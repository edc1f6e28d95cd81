//! What each class inherits, and which members override which.

use indexmap::{IndexMap, IndexSet};
use petgraph::algo::toposort;
use petgraph::graph::{DiGraph, NodeIndex};
use starlang_dl_general::Kind;

use super::names::{ClassId, DeclarationId, Declarations, Declared, Names, Type, defined_twice};
use super::syntax::ast::{self, Name, Preamble};
use super::{Fallible, builtins};
use crate::diagnostic::Diagnostic;

/// The declarations of a query, with their types resolved.
pub(super) struct Hierarchy<'a> {
    pub classes: Vec<Class<'a>>,
    pub predicates: Vec<Predicate<'a>>,
}

pub(super) struct Class<'a> {
    pub declared: Declared<'a, ast::Class>,
    pub kind: Kind,
    pub extends: Vec<Type>,
    pub instance_of: Vec<Type>,
    pub subclasses: Vec<ClassId>,
    /// Itself, and all that it extends, the nearer first.
    pub ancestors: IndexSet<ClassId>,
    /// Its own and the inherited, by the class that first declared each, and its name.
    pub fields: IndexMap<(ClassId, &'a str), Field<'a>>,
    /// By name and number of parameters: its own, or else the inherited ones that no other overrides.
    pub members: IndexMap<(&'a str, usize), Vec<DeclarationId>>,
}

#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    pub name: &'a Name,
    pub preamble: &'a Preamble,
    pub ty: Type,
    /// The class that gave it this type.
    pub owner: ClassId,
}

pub(super) struct Predicate<'a> {
    pub declared: Declared<'a, ast::Predicate>,
    /// The types of `this`, the parameters and `result`, where it has them.
    pub columns: Vec<Type>,
    /// All that it overrides, directly or not.
    pub overridden: IndexSet<DeclarationId>,
    /// Those that override it directly.
    pub overriders: Vec<DeclarationId>,
}

impl<'a> std::ops::Index<ClassId> for Hierarchy<'a> {
    type Output = Class<'a>;

    fn index(&self, class: ClassId) -> &Class<'a> {
        &self.classes[class.index()]
    }
}

impl<'a> std::ops::Index<DeclarationId> for Hierarchy<'a> {
    type Output = Predicate<'a>;

    fn index(&self, predicate: DeclarationId) -> &Predicate<'a> {
        &self.predicates[predicate.index()]
    }
}

impl Class<'_> {
    pub(super) fn name(&self) -> &Name {
        &self.declared.syntax.name
    }

    pub(super) fn bases(&self) -> impl Iterator<Item = ClassId> {
        self.extends.iter().filter_map(|base| if let Type::Class(base) = *base { Some(base) } else { None })
    }
}

impl<'a> Hierarchy<'a> {
    /// Takes the classes and predicates out of `all`.
    pub(super) fn new(names: &Names, all: &mut Declarations<'a>) -> Fallible<Self> {
        let mut hierarchy = Self { classes: Vec::new(), predicates: Vec::new() };
        let mut graph = DiGraph::<(), ()>::new();
        all.classes.iter().for_each(|_| _ = graph.add_node(()));
        for declared in all.classes.drain(..) {
            let resolve = |paths: &[ast::Path]| -> Fallible<Vec<_>> {
                paths.iter().map(|path| names.ty(declared.context.module, path)).collect()
            };
            let (extends, instance_of) = (resolve(&declared.syntax.extends)?, resolve(&declared.syntax.instance_of)?);
            for &ty in extends.iter().chain(&instance_of) {
                if let Type::Class(base) = ty {
                    graph.add_edge(NodeIndex::new(base.index()), NodeIndex::new(hierarchy.classes.len()), ());
                }
            }
            let (subclasses, ancestors, fields, members) = Default::default();
            let kind = Kind::Node;
            hierarchy.classes.push(Class {
                declared,
                kind,
                extends,
                instance_of,
                subclasses,
                ancestors,
                fields,
                members,
            });
        }
        let order = toposort(&graph, None).map_err(|cycle| {
            let name = hierarchy.classes[cycle.node_id().index()].name();
            let error = Diagnostic::new(format!("the class `{}` is its own supertype", name.value));
            error.at(name.span, "in a cycle").help("let one class of the cycle extend a primitive type or `Node`")
        })?;
        let order: Vec<_> = order.into_iter().map(|node| ClassId::new(node.index())).collect();
        all.predicates.drain(..).try_for_each(|declared| hierarchy.add(names, declared).map(drop))?;
        order.iter().try_for_each(|&class| hierarchy.settle_kind(class))?;
        for class in order {
            hierarchy.fields(names, class)?;
            hierarchy.members(names, class)?;
        }
        Ok(hierarchy)
    }

    pub(super) fn kind(&self, ty: Type) -> Kind {
        match ty {
            Type::Primitive(kind) => kind,
            Type::Class(class) => self[class].kind,
        }
    }

    pub(super) fn kinds(&self, types: &[Type]) -> Vec<Kind> {
        types.iter().map(|&ty| self.kind(ty)).collect()
    }

    fn is_subtype(&self, ty: Type, of: Type) -> bool {
        let (mut supertypes, mut next) = (IndexSet::from([ty]), 0);
        while let Some(&found) = supertypes.get_index(next) {
            if let Type::Class(class) = found {
                supertypes.extend(self[class].extends.iter().chain(&self[class].instance_of));
            }
            next += 1;
        }
        supertypes.contains(&of)
    }

    pub(super) fn type_name(&self, ty: Type) -> &str {
        match ty {
            Type::Primitive(kind) => kind.name(),
            Type::Class(class) => &self[class].name().value,
        }
    }

    fn add(&mut self, names: &Names, declared: Declared<'a, ast::Predicate>) -> Fallible<DeclarationId> {
        let Declared { syntax, preamble, context } = &declared;
        let needs_body = !["abstract", "external", "starlang"].iter().any(|annotation| preamble.has(annotation));
        if syntax.body.is_some() != needs_body {
            let error = Diagnostic::new("a predicate has a body unless it is `abstract` or `external`");
            let label = if needs_body { "has none" } else { "has one" };
            return Err(error.at(syntax.name.span, label).help("write either `{ … }`, or the annotation and `;`"));
        }
        let written = syntax.parameters.iter().map(|parameter| &parameter.ty).chain(&syntax.result);
        let this = context.class.map(|class| Ok(Type::Class(class)));
        let columns =
            this.into_iter().chain(written.map(|ty| names.ty(context.module, ty))).collect::<Fallible<_>>()?;
        self.predicates.push(Predicate { declared, columns, overridden: IndexSet::new(), overriders: Vec::new() });
        Ok(DeclarationId::new(self.predicates.len() - 1))
    }

    fn settle_kind(&mut self, id: ClassId) -> Fallible<()> {
        let class = &self[id];
        let kinds = self.kinds(&[&class.extends[..], &class.instance_of].concat());
        let mut written = class.declared.syntax.extends.iter().chain(&class.declared.syntax.instance_of).zip(&kinds);
        if let Some((path, kind)) = written.find(|(_, kind)| **kind != kinds[0]) {
            let error = Diagnostic::new(format!("no value is both of `{}` and `{}`", kinds[0].name(), kind.name()));
            return Err(error.at(path.name.span, "of another type").help("extend types that share a primitive type"));
        }
        let bases: Vec<_> = class.bases().collect();
        if let Some(&base) = bases.iter().find(|&&base| self[base].declared.preamble.has("final")) {
            return Err(is_final(class.name(), self[base].name(), "extended"));
        }
        let ancestors = [id].into_iter().chain(bases.iter().flat_map(|&base| self[base].ancestors.clone())).collect();
        bases.iter().for_each(|base| self.classes[base.index()].subclasses.push(id));
        let class = &mut self.classes[id.index()];
        (class.kind, class.ancestors) = (kinds[0], ancestors);
        Ok(())
    }

    fn fields(&mut self, names: &Names, id: ClassId) -> Fallible<()> {
        let Declared { syntax, context, .. } = self[id].declared;
        let mut fields: IndexMap<_, _> = self[id].bases().flat_map(|base| self[base].fields.clone()).collect();
        for (preamble, ast::Variable { ty, name }) in &syntax.fields {
            let field = Field { name, preamble, ty: names.ty(context.module, ty)?, owner: id };
            let is_seen = |other: &Field<'_>| other.owner == id || !other.preamble.has("private");
            let key = match fields.iter().find(|(_, other)| other.name == name && is_seen(other)) {
                None if preamble.has("override") => return Err(overrides_nothing(name)),
                None => (id, name.value.as_str()),
                Some((_, other)) if other.preamble.has("final") => {
                    return Err(is_final(name, other.name, "overridden"));
                }
                Some((_, other)) if other.owner == id || !preamble.has("override") => {
                    return Err(defined_twice(name, other.name.span));
                }
                Some((_, other)) if !self.is_subtype(field.ty, other.ty) => return Err(misfit(name, other.name)),
                Some((&key, _)) => key,
            };
            fields.insert(key, field);
        }
        self.classes[id.index()].fields = fields;
        Ok(())
    }

    fn members(&mut self, names: &Names, id: ClassId) -> Fallible<()> {
        let Declared { syntax, preamble, context } = self[id].declared;
        let mut members = IndexMap::<_, Vec<DeclarationId>>::new();
        for (&key, inherited) in self[id].bases().flat_map(|base| &self[base].members) {
            for &member in inherited.iter().filter(|&&member| !self[member].declared.preamble.has("private")) {
                let known = members.entry(key).or_default();
                if !known.iter().any(|&other| other == member || self[other].overridden.contains(&member)) {
                    known.retain(|other| !self[member].overridden.contains(other));
                    known.push(member);
                }
            }
        }
        for (preamble, syntax) in &syntax.members {
            let member = self.add(names, Declared { syntax, preamble, context: context.within(preamble) })?;
            let bases = members.insert((&syntax.name.value, syntax.parameters.len()), vec![member]).unwrap_or_default();
            let operands = self.kinds(&self[member].columns[..=syntax.parameters.len()]);
            if bases.is_empty() && preamble.has("override") && builtins::find(&syntax.name.value, &operands).is_none() {
                return Err(overrides_nothing(&syntax.name));
            }
            bases.into_iter().try_for_each(|base| self.supersede(member, base))?;
        }
        let is_abstract = |member: &DeclarationId| self[*member].declared.preamble.has("abstract");
        if let Some(all) = members.values().find(|all| all.iter().all(is_abstract) && !preamble.has("abstract")) {
            let member = &self[all[0]].declared.syntax.name;
            return Err(Diagnostic::new(format!("`{}` does not define `{}`", syntax.name.value, member.value))
                .at(syntax.name.span, "not abstract")
                .at(member.span, "abstract")
                .help("override the predicate with a body, or make the class `abstract`"));
        }
        self.classes[id.index()].members = members;
        Ok(())
    }

    fn supersede(&mut self, member: DeclarationId, base: DeclarationId) -> Fallible<()> {
        let (new, old) = (&self[member], &self[base]);
        let (name, other) = (&new.declared.syntax.name, &old.declared.syntax.name);
        let mut results = new.columns.iter().zip(&old.columns).skip(1 + new.declared.syntax.parameters.len());
        if new.declared.context.class == old.declared.context.class {
            return Err(defined_twice(name, other.span));
        } else if old.declared.preamble.has("final") {
            return Err(is_final(name, other, "overridden"));
        } else if self.kinds(&new.columns) != self.kinds(&old.columns)
            || !results.all(|(&it, &of)| self.is_subtype(it, of))
        {
            return Err(misfit(name, other));
        }
        let overridden = old.overridden.clone();
        self.predicates[member.index()].overridden.extend(overridden.into_iter().chain([base]));
        self.predicates[base.index()].overriders.push(member);
        Ok(())
    }

    /// The definitions that `member` is or overrides, and that override none.
    pub(super) fn roots(&self, member: DeclarationId) -> impl Iterator<Item = DeclarationId> {
        self[member].overridden.iter().copied().chain([member]).filter(|&it| self[it].overridden.is_empty())
    }

    /// The definitions that a call of `member` may run.
    pub(super) fn candidates(&self, member: DeclarationId) -> Vec<DeclarationId> {
        let (mut all, mut next) = (self.roots(member).collect::<IndexSet<_>>(), 0);
        while let Some(&found) = all.get_index(next) {
            all.extend(&self[found].overriders);
            next += 1;
        }
        all.sort();
        all.into_iter().filter(|&it| !self[it].declared.preamble.has("abstract")).collect()
    }
}

fn is_final(name: &Name, base: &Name, verb: &str) -> Diagnostic {
    Diagnostic::new(format!("`{}` is final, and cannot be {verb}", base.value))
        .at(name.span, format!("{verb} here"))
        .at(base.span, "declared `final`")
        .help("remove `final`, or build on it with `instanceof`")
}

fn overrides_nothing(name: &Name) -> Diagnostic {
    Diagnostic::new(format!("`{}` overrides nothing", name.value))
        .at(name.span, "no class that this one extends has it")
        .help("match the name and the number of parameters, or remove `override`")
}

fn misfit(name: &Name, base: &Name) -> Diagnostic {
    Diagnostic::new(format!("`{}` does not have the types of what it overrides", name.value))
        .at(name.span, "differs")
        .at(base.span, "from this")
        .help("keep the types, or narrow them to subclasses")
}
