//! Assignments, of one value or of several.

use starlang_dl_ir::{BinaryOp, Expr, ExprId, Span};

use super::operator::{binary_op, operator};
use super::result::result_key;
use super::variable::Shape;
use super::{Field, Kind, Lowering, Node, is_blank, listed, unparenthesized};

/// Which variables the names on the left stand for.
#[derive(Clone, Copy)]
pub(super) enum Binding<'t> {
    Existing,
    /// `:=` declares those that the current scope has not.
    Short,
    /// New ones, of this type if one is written.
    New(Option<Node<'t>>),
}

impl Binding<'_> {
    pub(super) fn of(statement: Node) -> Self {
        if statement.has(Kind::Define) { Self::Short } else { Self::Existing }
    }
}

/// What one of several results is taken as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Value,
    Error,
    Dropped,
}

impl Purpose {
    /// Types are not known here, but Go's programmers agree on what to call an error.
    fn of(target: Node) -> Self {
        let name = target.text();
        let starts_as_error = name.strip_prefix("err").is_some_and(|rest| !rest.starts_with(char::is_lowercase));
        match name {
            "_" => Self::Dropped,
            _ if starts_as_error || name == "e" || name.ends_with("Err") || name.ends_with("err") => Self::Error,
            _ => Self::Value,
        }
    }
}

impl<'t> Lowering<'t> {
    pub(super) fn assignment(&mut self, node: Node<'t>) -> ExprId {
        let targets = listed(node, Field::Left);
        // Only the receive of a `select` has no list on its right.
        let values = match node.field(Field::Right) {
            Some(only) if only.kind() != Kind::Other => vec![only],
            _ => listed(node, Field::Right),
        };
        // A plain `=` is not among the tokens that trees keep.
        if let (Some(token), &[target], &[value]) = (node.field(Field::Operator), &targets[..], &values[..]) {
            let (target, value) = (self.place(target), self.expression(value));
            return self.ir.compound_assign(target, binary_op(token.kind()), value, node.span());
        }
        self.bind_all(&targets, &values, Binding::of(node), node.span())
    }

    pub(super) fn bind_all(
        &mut self,
        targets: &[Node<'t>],
        written: &[Node<'t>],
        binding: Binding<'t>,
        span: Span,
    ) -> ExprId {
        let mut steps = Vec::new();
        let purposes: Vec<_> = targets.iter().copied().map(Purpose::of).collect();
        let shapes: Vec<_> = written.iter().map(|&value| self.shape_of(value)).collect();
        let mut values = self.values(written, &purposes, &mut steps);
        if written.len() > 1 && !matches!(binding, Binding::New(_)) {
            values = self.evaluated_first(values, &mut steps);
        }
        let mut values = values.into_iter();
        for (index, &target) in targets.iter().enumerate() {
            let value = values.next().unwrap_or_else(|| match binding {
                Binding::New(ty) => self.first_value(target, ty),
                _ => self.ir.unknown(),
            });
            steps.push(self.bind(target, value, shapes.get(index).copied().unwrap_or(Shape::Unknown), binding, span));
        }
        self.ir.sequence(steps.into_iter().chain(values))
    }

    pub(super) fn bind(
        &mut self,
        target: Node<'t>,
        value: ExprId,
        shape: Shape,
        binding: Binding<'t>,
        span: Span,
    ) -> ExprId {
        let is_in_this_scope = self.local(target).is_some_and(|(_, local)| local.scope_depth == self.scope_depth);
        let written = match binding {
            _ if is_blank(target) => return value,
            Binding::New(ty) => ty,
            Binding::Short if target.kind() == Kind::Identifier && !is_in_this_scope => None,
            Binding::Short | Binding::Existing => {
                let place = self.place(target);
                return self.ir.assign(place, value, span);
            }
        };
        let shape = if written.is_some() { self.shape_of_type(written) } else { shape };
        let ty = self.written_type(written);
        self.define_variable(target, ty, shape, value, span).1
    }

    /// Saves several values in temporaries, so that assigning one cannot change the next.
    pub(super) fn evaluated_first(&mut self, mut values: Vec<ExprId>, steps: &mut Vec<ExprId>) -> Vec<ExprId> {
        if values.len() > 1 {
            for value in &mut values {
                let (saved, step) = self.ir.save(*value);
                steps.push(step);
                *value = self.ir.read(saved);
            }
        }
        values
    }

    /// The values of a list, or the several values of its one expression. What must run first is added to `steps`.
    pub(super) fn values(&mut self, list: &[Node<'t>], purposes: &[Purpose], steps: &mut Vec<ExprId>) -> Vec<ExprId> {
        let (&[source], [_, rest @ ..]) = (list, purposes) else { return self.expressions(list) };
        let (source, value) = (unparenthesized(source), self.expression(source));
        let is_plain = match source.kind() {
            _ if rest.is_empty() => return vec![value],
            Kind::Index => return self.entry_and_presence(value, steps).into(),
            Kind::Assertion => true,
            Kind::Unary => operator(source) == Kind::Arrow,
            _ => self.is_standard_call(source) && !rest.contains(&Purpose::Value),
        };
        if is_plain {
            return [value].into_iter().chain(rest.iter().map(|_| self.ir.unknown())).collect();
        }
        let (results, step) = self.ir.save(value);
        steps.push(step);
        // All that a library gives is taken to be made from its arguments, which is too much to say of its errors.
        let has_own_errors = self.is_package_call(source);
        let pick = |(index, &purpose)| match purpose {
            Purpose::Error if index > 0 && !has_own_errors => self.ir.unknown(),
            Purpose::Dropped => self.ir.unknown(),
            Purpose::Value | Purpose::Error => {
                let results = self.ir.read(results);
                self.ir.hidden(Expr::Pick(results, result_key(index)))
            }
        };
        purposes.iter().enumerate().map(pick).collect()
    }

    /// For `map[key]`: its value, and whether the map has the key.
    pub(super) fn entry_and_presence(&mut self, entry: ExprId, steps: &mut Vec<ExprId>) -> [ExprId; 2] {
        if !matches!(self.ir.function().exprs[entry], Expr::Index(..)) {
            return [entry, self.ir.unknown()];
        }
        let (value, presence) = self.ir.split_place(entry, steps);
        let function = self.ir.function();
        if let Expr::Index(map, key) = function.exprs[presence] {
            function.exprs[presence] = Expr::Binary(key, [(BinaryOp::In, map)].into());
            function.spans[presence] = Span::HIDDEN;
        }
        [value, presence]
    }
}
