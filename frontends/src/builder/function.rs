//! The stack of functions being built, their parameters and their receivers.

use std::{iter, mem};

use index_vec::IndexVec;
use starlang_dl_ir::{
    ClassId, CollectionKind, Expr, ExprId, Function, FunctionId, FunctionKind, Name, Parameter, ParameterKind, Span,
    VariableId,
};

use super::Builder;
use super::jump::Targets;
use super::scopes::Scope;

/// What is kept about a function only while it is built.
pub(super) struct Frame {
    pub(super) function: FunctionId,
    pub(super) targets: Targets,
    scope: Scope,
    /// The list that collects a generator's values.
    yielded: Option<VariableId>,
}

impl Frame {
    pub(super) fn new(function: FunctionId, scope: Scope) -> Self {
        Self { function, targets: Targets::default(), scope, yielded: None }
    }
}

pub(super) fn empty(name: Option<Name>, span: Span, kind: FunctionKind) -> Function {
    Function {
        name,
        span,
        kind,
        parent: None,
        class: None,
        receiver: None,
        explicit_receiver: None,
        is_extension: false,
        parameters: Vec::new(),
        result: None,
        annotations: Vec::new(),
        body: None,
        variables: IndexVec::new(),
        exprs: IndexVec::new(),
        spans: IndexVec::new(),
    }
}

impl Builder {
    /// Starts a function inside the current one, with a scope of its own.
    pub(crate) fn enter_function(&mut self, name: Option<Name>, span: Span, kind: FunctionKind) {
        let function = Function { parent: Some(self.frame.function), class: self.class, ..empty(name, span, kind) };
        let frame = Frame::new(self.module.functions.push(function), self.variables.open());
        self.suspended.push(mem::replace(&mut self.frame, frame));
    }

    /// Ends the function that was entered last.
    pub(crate) fn leave_function(&mut self, body: Option<ExprId>) -> FunctionId {
        self.function().body = body;
        let outer = self.suspended.pop().expect("a function is left only after it is entered");
        let frame = mem::replace(&mut self.frame, outer);
        self.variables.close(frame.scope);
        frame.function
    }

    /// Ends a function, and adds it to the methods of the current class.
    pub(crate) fn leave_method(&mut self, body: Option<ExprId>) {
        let method = self.leave_function(body);
        if let Some(class) = self.class {
            self.class(class).methods.push(method);
        }
    }

    /// Makes a variable of the current function its next parameter.
    pub(crate) fn parameter(&mut self, variable: VariableId, span: Span, kind: ParameterKind) -> &mut Parameter {
        let parameter = Parameter {
            variable: variable.local,
            span,
            kind,
            is_reference: false,
            default: None,
            annotations: Vec::new(),
        };
        self.function().parameters.push_mut(parameter)
    }

    /// The receiver of the nearest function around here that has one and lies directly in `class`.
    pub(crate) fn receiver_in(&self, class: ClassId) -> Option<VariableId> {
        let functions = &self.module.functions;
        iter::successors(Some(self.frame.function), |&id| functions[id].parent)
            .filter(|&id| functions[id].class == Some(class))
            .find_map(|function| Some(VariableId { function, local: functions[function].receiver? }))
    }
}

impl Builder {
    /// Yields a value from the current function, which makes it a generator.
    pub(crate) fn yield_value(&mut self, value: ExprId, span: Span) -> ExprId {
        let list = self.frame.yielded.unwrap_or_else(|| self.temporary());
        self.frame.yielded = Some(list);
        let list = self.read(list);
        self.add(Expr::Append(list, value), span)
    }

    /// If the current function yields, makes its body return the list of those values. Its own returns must be bare.
    pub(crate) fn generator_body(&mut self, body: ExprId) -> ExprId {
        let Some(list) = self.frame.yielded else { return body };
        let empty = self.hidden(Expr::Collection(CollectionKind::List, Box::default()));
        let start = self.store(list, empty);
        let label = self.frame.targets.new_label();
        for expr in &mut self.function().exprs {
            if let Expr::Return(None) = expr {
                *expr = Expr::Exit(label);
            }
        }
        let body = self.hidden(Expr::Labeled(label, body));
        let values = self.read(list);
        let end = self.hidden(Expr::Return(Some(values)));
        self.sequence([start, body, end])
    }
}

#[cfg(test)]
mod tests {
    use starlang_dl_ir::Language;

    use super::*;

    #[test]
    fn a_generator_returns_its_values_after_an_early_return() {
        let mut ir = Builder::new(Language::Python, "a.py");
        ir.enter_function(Some("f".into()), Span::HIDDEN, FunctionKind::Plain);
        let value = ir.hidden(Expr::Free("x".into()));
        let steps = [ir.yield_value(value, Span::HIDDEN), ir.hidden(Expr::Return(None))];
        let body = ir.sequence(steps);
        let body = ir.generator_body(body);
        ir.leave_function(Some(body));
        let module = ir.finish();
        assert_eq!(module.validate(""), Ok(()));
        let expected = "fn1 Plain f() { #0 = List[]; '0: { append(#0, x); exit '0 }; return #0 }\n";
        assert_eq!(module.to_string(), expected);
    }
}
