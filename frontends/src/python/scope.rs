//! Which variable a name means. A name that a function binds anywhere is its own everywhere.

use starlang_dl_ir::{Expr, ExprId, Name, Span, VariableId};

use super::import::bound_name;
use super::tree::{first_part, parts};
use super::{Field, Kind, Lowering, Node};

/// What the code of one scope does, leaving out the scopes inside it.
#[derive(Default)]
pub(super) struct Survey {
    /// The names that it binds, in order and with repeats.
    pub(super) bound: Vec<Name>,
    global: Vec<Name>,
    nonlocal: Vec<Name>,
    pub(super) yields: bool,
}

/// What a node is to the construct around it.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Code,
    Target,
    Pattern,
}

impl Survey {
    pub(super) fn of<'t>(roots: impl IntoIterator<Item = (Node<'t>, Role)>) -> Self {
        let mut survey = Self::default();
        let mut pending: Vec<_> = roots.into_iter().collect();
        pending.reverse();
        while let Some((node, role)) = pending.pop() {
            let start = pending.len();
            match role {
                Role::Code => survey.code(node, &mut pending),
                Role::Target => survey.target(node, &mut pending),
                Role::Pattern => survey.pattern(node, &mut pending),
            }
            pending[start..].reverse();
        }
        survey
    }

    fn code<'t>(&mut self, node: Node<'t>, pending: &mut Vec<(Node<'t>, Role)>) {
        let target = match node.kind() {
            Kind::Lambda => return,
            Kind::Function | Kind::Class => return self.bound.extend(node.field(Field::Name).map(Node::name)),
            Kind::Global => return self.global.extend(parts(node).map(Node::name)),
            Kind::Nonlocal => return self.nonlocal.extend(parts(node).map(Node::name)),
            Kind::Import | Kind::ImportFrom => {
                return self.bound.extend(node.fields(Field::Name).filter_map(bound_name).map(Node::name));
            }
            Kind::Delete => return pending.extend(parts(node).map(|target| (target, Role::Target))),
            Kind::CasePattern => return pending.push((node, Role::Pattern)),
            Kind::Assignment | Kind::AugmentedAssignment | Kind::For | Kind::TypeAlias => node.field(Field::Left),
            Kind::Walrus => node.field(Field::Name),
            Kind::As | Kind::Except => node.field(Field::Alias),
            _ => None,
        };
        self.yields |= node.kind() == Kind::Yield;
        pending.extend(target.map(|target| (target, Role::Target)));
        pending.extend(node.children().map(|child| (child, Role::Code)));
    }

    fn target<'t>(&mut self, node: Node<'t>, pending: &mut Vec<(Node<'t>, Role)>) {
        match node.kind() {
            Kind::Identifier => self.bound.push(node.name()),
            Kind::GenericType => self.bound.extend(first_part(node).map(Node::name)),
            kind if kind.unpacks() || matches!(kind, Kind::Wrapper | Kind::Starred) => {
                pending.extend(parts(node).map(|part| (part, Role::Target)));
            }
            _ => {}
        }
    }

    fn pattern<'t>(&mut self, node: Node<'t>, pending: &mut Vec<(Node<'t>, Role)>) {
        let skipped = match node.kind() {
            Kind::Identifier => return self.bound.push(node.name()),
            Kind::DottedName if parts(node).count() > 1 => return,
            Kind::ClassPattern | Kind::KeywordPattern => 1,
            _ => 0,
        };
        pending.extend(parts(node).skip(skipped).map(|part| (part, Role::Pattern)));
    }
}

impl<'t> Lowering<'t> {
    /// Declares and exports what the top level binds, and what any function declares `global`.
    pub(super) fn declare_globals(&mut self, root: Node<'t>) {
        let elsewhere = root.descendants().filter(|node| node.kind() == Kind::Global).flat_map(parts).map(Node::name);
        for name in Survey::of([(root, Role::Code)]).bound.into_iter().chain(elsewhere) {
            self.globals.entry(name).or_insert_with(|| {
                let variable = self.ir.declare(name, None);
                self.ir.module.exports.push((name, variable));
                variable
            });
        }
    }

    /// Declares the variables of the current function, whose parameters are in scope.
    pub(super) fn declare_locals(&mut self, survey: &Survey) {
        let nonlocal = survey.nonlocal.iter().filter_map(|&name| Some((name, self.ir.variables.get(name)?)));
        let global = survey.global.iter().filter_map(|&name| Some((name, *self.globals.get(&name)?)));
        let outer: rustc_hash::FxHashMap<_, _> = nonlocal.chain(global).collect();
        for &name in &survey.bound {
            if self.own_variable(name).is_none() && !outer.contains_key(&name) {
                self.ir.declare(name, None);
            }
        }
        outer.into_iter().for_each(|(name, variable)| self.ir.variables.bind(name, variable));
    }

    pub(super) fn own_variable(&self, name: Name) -> Option<VariableId> {
        self.ir.variables.get(name).filter(|variable| variable.function == self.ir.function_id())
    }

    /// Whether the node is a name that nothing in the file binds, as that of a built-in is.
    pub(super) fn is_free(&self, node: Node) -> bool {
        node.kind() == Kind::Identifier && self.ir.variables.get(node.name()).is_none()
    }

    /// A read of a name. A class body sees those of the class's members that it has bound so far.
    pub(super) fn read_name(&mut self, name: Name, span: Span) -> ExprId {
        match &self.context.class {
            Some(body) if body.members.contains(&name) && self.own_variable(name).is_none() => {
                let class = self.ir.hidden(Expr::Class(body.class));
                self.ir.add(Expr::Member(class, name), span)
            }
            _ => self.ir.name(name, span),
        }
    }

    /// A name as a target. In a class body that is a static field.
    pub(super) fn bind_name(&mut self, name: Name, span: Span) -> ExprId {
        if self.own_variable(name).is_none() {
            self.declare_static_field(name, span);
        }
        self.read_name(name, span)
    }

    /// Assigns `value` to a name that is written at `span`.
    pub(super) fn assign_name(&mut self, name: Name, span: Span, value: ExprId) -> ExprId {
        let target = self.bind_name(name, span);
        self.ir.assign(target, value, span)
    }
}
