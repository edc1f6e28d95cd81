//! The names that a file declares outside of functions. A use may come before its definition, so uses start as free
//! names, and are bound when the whole file is known.

use std::collections::BTreeSet;
use std::{iter, mem};

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{ClassId, Expr, ExprId, FunctionId, Import, Module, Name, Span, TypeId, VariableId, intern, join};

use super::types::Form;
use super::{Kind, Lowering, Node};

/// Who else can see a definition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Linkage {
    Private,
    /// Other files can, with any number of its qualifiers.
    Exported,
    /// Other files can, with the name of its class or enumeration.
    Qualified,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Symbol {
    /// `None` if the file only declares it.
    pub(super) variable: Option<VariableId>,
    /// The type of a variable or a field.
    pub(super) form: Option<Form>,
    /// Its bare name is looked up in the receiver.
    pub(super) is_member: bool,
    is_exported: bool,
}

struct Use {
    function: FunctionId,
    expr: ExprId,
    prefix: Name,
    /// It may be a member of a class that is declared in another file.
    may_be_member: bool,
}

/// All by their qualified names.
#[derive(Default)]
pub(super) struct Symbols {
    table: FxHashMap<Name, Symbol>,
    uses: Vec<Use>,
    addressed: BTreeSet<VariableId>,
    pub(super) classes: FxHashMap<Name, ClassId>,
    /// The class that each type of this file stands for.
    pub(super) records: FxHashMap<TypeId, ClassId>,
    pub(super) namespaces: FxHashSet<Name>,
    /// What `using` and namespace aliases have given a short name.
    pub(super) short_names: FxHashMap<Name, Name>,
    /// The tags of C that are imported from other files.
    pub(super) tags: FxHashSet<Name>,
    /// Whether the current code lies in a namespace with no name.
    pub(super) is_private: bool,
}

impl<'t> Lowering<'t> {
    /// The entry for a name that is declared here.
    pub(super) fn declare_symbol(&mut self, name: Name) -> &mut Symbol {
        self.symbols.table.entry(join(self.prefix, name)).or_default()
    }

    /// The variable for a name that is defined here. Overloads, and the branches of an `#if`, share one.
    pub(super) fn define(&mut self, name: Name, linkage: Linkage) -> VariableId {
        if let Some(variable) = self.declare_symbol(name).variable {
            return variable;
        }
        let variable = self.ir.variable_of(Module::TOP_LEVEL, Some(split(name).1));
        let is_exported = linkage != Linkage::Private && (self.file.is_header || !self.symbols.is_private);
        let symbol = self.declare_symbol(name);
        (symbol.variable, symbol.is_exported) = (Some(variable), is_exported);
        if is_exported {
            let full = join(self.prefix, name);
            let tails = full.match_indices('.').map(|(dot, _)| intern(&full[dot + 1..]));
            let tails = tails.filter(|tail| linkage == Linkage::Exported || tail.contains('.'));
            self.ir.module.exports.extend(iter::once(full).chain(tails).map(|name| (name, variable)));
        }
        variable
    }

    /// The linkage of what only a header shares.
    pub(super) fn header_linkage(&self) -> Linkage {
        if self.file.is_header { Linkage::Exported } else { Linkage::Private }
    }

    /// Assigns a variable before all else in the current function.
    pub(super) fn set_up(&mut self, variable: VariableId, value: Expr) {
        let value = self.ir.hidden(value);
        let assignment = self.ir.store(variable, value);
        self.body.setup.push(assignment);
    }

    /// The qualified names that a name may stand for within `prefix`, the nearest first.
    pub(super) fn meanings(&self, prefix: Name, name: Name) -> impl Iterator<Item = Name> {
        let outward = iter::successors(Some(prefix), |&inner| (!inner.is_empty()).then(|| split(inner).0));
        outward.chain(self.used_namespaces()).map(move |prefix| join(prefix, name))
    }

    pub(super) fn used_namespaces(&self) -> impl Iterator<Item = Name> {
        self.ir.module.open_imports.iter().filter_map(|import| match *import {
            Import::Qualified(namespace) => Some(namespace),
            _ => None,
        })
    }

    fn find_symbol(&self, prefix: Name, name: Name) -> Option<(Name, Symbol)> {
        self.meanings(prefix, name).find_map(|full| Some((full, *self.symbols.table.get(&full)?)))
    }

    /// The declared type of the variable or field that a name stands for here.
    pub(super) fn form_of_name(&self, name: Name) -> Option<Form> {
        match self.ir.variables.get(name) {
            Some(variable) => self.forms.get(&variable).copied(),
            None => self.find_symbol(self.prefix, name)?.1.form,
        }
    }

    /// Notes that a name may be assigned through a pointer, so that if it is a global's, that is no constant.
    pub(super) fn note_address(&mut self, name: Name) {
        if self.ir.variables.get(name).is_none() {
            let symbol = self.find_symbol(self.prefix, name).map(|(_, symbol)| symbol);
            self.symbols
                .addressed
                .extend(symbol.filter(|it| it.form.is_some_and(|it| !it.is_const)).and_then(|it| it.variable));
        }
    }

    /// A use of a name.
    pub(super) fn name(&mut self, name: Name, span: Span) -> ExprId {
        let expr = self.ir.name(name, span);
        if let Expr::Free(_) = self.ir.function().exprs[expr] {
            let may_be_member = self.owner.is_some() && !name.contains('.');
            self.symbols.uses.push(Use { function: self.ir.function_id(), expr, prefix: self.prefix, may_be_member });
        }
        expr
    }

    /// A written name with dots for its `::`, and without template arguments.
    pub(super) fn path(&self, node: Node) -> Name {
        let segments = segments(node).map(|segment| {
            let name = if segment.kind() == Kind::Specialized { segment.first().unwrap_or(segment) } else { segment };
            name.name()
        });
        let lengthen = |first| self.symbols.short_names.get(&first).copied().unwrap_or(first);
        let is_local = |first| self.ir.variables.get(first).is_some();
        segments.fold(Name::default(), |path, next| match path.is_empty() {
            true if !is_local(next) => lengthen(next),
            _ => join(path, next),
        })
    }

    /// Binds each use to what the file defines, or else qualifies it as the file declares it.
    pub(super) fn bind_uses(&mut self) {
        mem::take(&mut self.symbols.addressed).into_iter().for_each(|variable| self.set_up(variable, Expr::Unknown));
        for Use { function, expr, prefix, may_be_member } in mem::take(&mut self.symbols.uses) {
            let Expr::Free(name) = self.ir.module.functions[function].exprs[expr] else { continue };
            let Some((full, symbol)) = self.find_symbol(prefix, name) else { continue };
            if may_be_member && (symbol.is_member || symbol.is_exported && full == name) {
                continue;
            }
            let bound = symbol.variable.map_or(Expr::Free(full), Expr::Variable);
            self.ir.module.functions[function].exprs[expr] = bound;
        }
    }
}

/// The parts of a qualified name. It may be too long to recurse along.
pub(super) fn segments(node: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    let tails = iter::successors(Some(node), |tail| tail.parts().last().filter(|_| tail.kind() == Kind::Qualified));
    let head = |tail| match Node::kind(tail) {
        Kind::Qualified => tail.first_part().filter(|_| tail.parts().nth(1).is_some()),
        _ => Some(tail),
    };
    tails.filter_map(head).take(MAX_SEGMENTS)
}

/// Each prefix of a name is interned, so an absurd length would cost its square.
const MAX_SEGMENTS: usize = 32;

/// The qualifiers of a dotted name, and its last segment.
pub(super) fn split(name: Name) -> (Name, Name) {
    name.rsplit_once('.').map_or((Name::default(), name), |(owner, last)| (intern(owner), intern(last)))
}
