//! Results, and `return`.
//!
//! Several results leave in a map. A function makes just one, so that its callers meet one object however many `return`
//! statements it has.

use starlang_dl_ir::{CollectionKind, Constant, Expr, ExprId, Name, Span, TypeId, VariableId};

use super::assignment::Purpose;
use super::function::parameters;
use super::survey::Sight;
use super::{Field, Kind, Lowering, Node};
use crate::builder::Jump;

#[derive(Default)]
pub(super) struct Results {
    types: Vec<Option<TypeId>>,
    purposes: Vec<Purpose>,
    /// The variables of the results, if they have names.
    named: Vec<VariableId>,
    /// The map in which several leave.
    bundle: Option<VariableId>,
    /// Deferred calls may change the named results, so those are read only after them.
    is_late: bool,
}

/// The key of a result in the map of several.
pub(super) fn result_key(index: usize) -> Name {
    format!("#{index}").into()
}

/// Each result of a function: its name if it has one, and its type.
fn written_results(function: Node<'_>) -> Vec<(Option<Node<'_>>, Option<Node<'_>>)> {
    match function.field(Field::Result) {
        Some(list) if list.kind() == Kind::Parameters => {
            parameters(Some(list)).map(|(name, declaration)| (name, declaration.field(Field::Type))).collect()
        }
        only => only.map(|ty| (None, Some(ty))).into_iter().collect(),
    }
}

/// Leads past the statements of a function. No label can have the name.
fn late_return() -> Jump {
    Jump::BreakTo("return".into())
}

impl<'t> Lowering<'t> {
    /// Declares the result of a function with no body. Of several, the first stands for all, as a library's does;
    /// but a scalar could not hold the map that an implementation gives.
    pub(super) fn promise_result(&mut self, function: Node<'t>) {
        let results = written_results(function);
        let is_object = |ty: &Node| matches!(ty.kind(), Kind::PointerType | Kind::SliceType | Kind::MapType);
        let first = results.first().and_then(|&(_, ty)| ty).filter(|ty| results.len() == 1 || is_object(ty));
        self.ir.function().result = self.written_type(first);
    }

    pub(super) fn declare_results(&mut self, function: Node<'t>, steps: &mut Vec<ExprId>) {
        let mut results = Results::default();
        for (name, written) in written_results(function) {
            let ty = self.written_type(written);
            results.types.push(ty);
            let is_error = written.is_some_and(|ty| ty.text() == "error");
            results.purposes.push(if is_error { Purpose::Error } else { Purpose::Value });
            if let Some(name) = name {
                let (shape, zero) = (self.shape_of_type(written), self.first_value(name, written));
                let (variable, step) = self.define_variable(name, ty, shape, zero, name.span());
                results.named.push(variable);
                steps.push(step);
            }
        }
        match results.types[..] {
            [] => {}
            [only] => self.ir.function().result = only,
            _ => {
                let map = self.ir.hidden(Expr::Collection(CollectionKind::Map, Box::default()));
                let (bundle, step) = self.ir.save(map);
                results.bundle = Some(bundle);
                steps.push(step);
            }
        }
        results.is_late = !results.named.is_empty() && self.survey.has(Sight::Defer, function.span());
        self.body.results = results;
    }

    /// Lowers the whole of a function's code with `lower`, and then returns the results that had to wait for it.
    pub(super) fn until_return(&mut self, lower: impl FnOnce(&mut Self) -> ExprId) -> ExprId {
        if !self.body.results.is_late {
            return lower(self);
        }
        self.ir.enter_target(late_return());
        let body = lower(self);
        let body = self.ir.leave_target(body);
        let values = self.named_results(Span::HIDDEN);
        let end = self.give_back(values, Span::HIDDEN, Span::HIDDEN);
        self.ir.sequence([body, end])
    }

    pub(super) fn return_statement(&mut self, node: Node<'t>) -> ExprId {
        let list = node.first_part();
        let written: Vec<_> = list.into_iter().flat_map(Node::parts).collect();
        let (mut steps, purposes) = (Vec::new(), self.body.results.purposes.clone());
        let values = self.values(&written, &purposes, &mut steps);
        let end = if self.body.results.is_late {
            let values = self.evaluated_first(values, &mut steps);
            for (index, value) in values.into_iter().enumerate() {
                let variable = self.body.results.named.get(index).copied();
                let target = variable.map(|variable| self.variable_place(variable, Span::HIDDEN));
                steps.push(target.map_or(value, |target| self.ir.assign(target, value, Span::HIDDEN)));
            }
            self.ir.jump(late_return(), node.span())
        } else {
            let values = if written.is_empty() { self.named_results(node.span()) } else { values };
            self.give_back(values, list.unwrap_or(node).span(), node.span())
        };
        self.ir.after(steps, end)
    }

    fn named_results(&mut self, span: Span) -> Vec<ExprId> {
        self.body.results.named.clone().into_iter().map(|variable| self.variable_value(variable, span)).collect()
    }

    /// Returns values that are written at `list`, in a statement at `span`.
    fn give_back(&mut self, mut values: Vec<ExprId>, list: Span, span: Span) -> ExprId {
        let Some(bundle) = self.body.results.bundle else {
            let value = values.pop();
            let end = self.ir.add(Expr::Return(value), span);
            return self.ir.after(values, end);
        };
        let store = |(index, value)| {
            let ty = self.body.results.types.get(index).copied().flatten();
            let value = self.cast(value, ty, Span::HIDDEN);
            let (map, key) = (self.ir.read(bundle), self.ir.hidden(Expr::Literal(Constant::Text(result_key(index)))));
            let target = self.ir.hidden(Expr::Index(map, key));
            self.ir.assign(target, value, Span::HIDDEN)
        };
        let steps = values.into_iter().enumerate().map(store).collect();
        let map = self.ir.add(Expr::Variable(bundle), list);
        let end = self.ir.add(Expr::Return(Some(map)), span);
        self.ir.after(steps, end)
    }
}
