//! Destructuring, spelled out as plain reads.

use std::iter;

use starlang_dl_ir::{Constant, Entry, Expr, ExprId, Name, Span, VariableId};

use super::expression::unwrapped;
use super::object::key_name;
use super::{Field, Kind, Lowering, Node};

impl<'t> Lowering<'t> {
    /// Brings the names of a pattern into the current scope.
    pub(super) fn declare_pattern(&mut self, pattern: Node<'t>) {
        for name in bound_names(pattern) {
            self.ir.declare(name.name(), None);
        }
    }

    /// The variable in which a declared pattern receives its value. What takes that apart is added to `steps`.
    pub(super) fn receiving(&mut self, pattern: Node<'t>, steps: &mut Vec<ExprId>) -> VariableId {
        if pattern.kind() == Kind::Identifier {
            return self.declared(pattern);
        }
        let whole = self.ir.temporary();
        let value = self.ir.read(whole);
        steps.push(self.bind(pattern, value, pattern.span()));
        whole
    }

    /// Assigns `value` to a place or a pattern, and has that value.
    pub(super) fn bind(&mut self, target: Node<'t>, value: ExprId, span: Span) -> ExprId {
        let target = unwrapped(target);
        match target.kind() {
            Kind::ObjectPattern | Kind::ArrayPattern => self.nested(|this| this.destructure(target, value, span)),
            Kind::DefaultPattern => self.nested(|this| this.bind_or_default(target, value)),
            _ => {
                let place = match self.is_module_exports(target) {
                    true => self.exported_place(target.span()),
                    false => self.place(Some(target)),
                };
                self.ir.assign(place, value, span)
            }
        }
    }

    fn bind_or_default(&mut self, pattern: Node<'t>, value: ExprId) -> ExprId {
        let (Some(target), Some(default)) = (pattern.field(Field::Left), pattern.field(Field::Right)) else {
            return value;
        };
        let default = self.value_named(default, target);
        let value = self.ir.hidden(Expr::Coalesce(value, default));
        self.bind(target, value, pattern.span())
    }

    fn destructure(&mut self, pattern: Node<'t>, value: ExprId, span: Span) -> ExprId {
        let mut steps = Vec::new();
        let whole = match self.ir.module.functions[self.ir.function_id()].exprs[value] {
            // Read straight from the module, its members are known for imports.
            Expr::Import(import) => Expr::Import(import),
            Expr::Variable(variable) if self.ir.module.variable(variable).name.is_none() => Expr::Variable(variable),
            _ => {
                let (saved, step) = self.ir.save(value);
                steps.push(step);
                Expr::Variable(saved)
            }
        };
        match pattern.kind() {
            Kind::ObjectPattern => self.take_properties(pattern, &whole, &mut steps),
            _ => self.take_elements(pattern, &whole, &mut steps),
        }
        let value = self.ir.hidden(whole);
        self.ir.value_after(steps, value, span)
    }

    fn take_properties(&mut self, pattern: Node<'t>, whole: &Expr, steps: &mut Vec<ExprId>) {
        let mut taken = Vec::new();
        for property in pattern.parts() {
            let object = self.ir.hidden(whole.clone());
            let (key, target) = match property.kind() {
                Kind::Pair => (property.field(Field::Name), property.field(Field::Value)),
                Kind::DefaultPattern => (property.field(Field::Left), Some(property)),
                Kind::RestPattern => (None, property.first_part()),
                _ => (Some(property), Some(property)),
            };
            let value = match key {
                Some(key) => {
                    taken.extend(key_name(key));
                    self.property(object, key)
                }
                None => self.copy_without(object, &taken, steps),
            };
            steps.push(target.map_or(value, |target| self.bind(target, value, property.span())));
        }
    }

    fn copy_without(&mut self, object: ExprId, names: &[Name], steps: &mut Vec<ExprId>) -> ExprId {
        let copy = self.map([Entry::Spread(object)], Span::HIDDEN);
        let (copy, step) = self.ir.save(copy);
        steps.push(step);
        for &name in names {
            let object = self.ir.read(copy);
            let member = self.ir.hidden(Expr::Member(object, name));
            steps.push(self.ir.hidden(Expr::Delete(member)));
        }
        self.ir.read(copy)
    }

    fn take_elements(&mut self, pattern: Node<'t>, whole: &Expr, steps: &mut Vec<ExprId>) {
        for (index, element) in (0..).zip(with_holes(pattern)) {
            let Some(element) = element else { continue };
            let (object, index) = (self.ir.hidden(whole.clone()), self.hidden_literal(Constant::Integer(index)));
            let (value, target) = match element.kind() {
                Kind::RestPattern => (Expr::Slice { object, start: Some(index), end: None }, element.first_part()),
                _ => (Expr::Index(object, index), Some(element)),
            };
            let value = self.ir.hidden(value);
            steps.push(target.map_or(value, |target| self.bind(target, value, element.span())));
        }
    }
}

/// The names that a pattern or a parameter declares, in the order in which they are written.
pub(super) fn bound_names(pattern: Node<'_>) -> Vec<Node<'_>> {
    let (mut pending, mut names) = (vec![pattern], Vec::new());
    while let Some(next) = pending.pop() {
        match next.kind() {
            Kind::Identifier => names.push(next),
            Kind::ObjectPattern | Kind::ArrayPattern | Kind::RestPattern => pending.extend(next.parts()),
            Kind::DefaultPattern => pending.extend(next.field(Field::Left)),
            Kind::Pair => pending.extend(next.field(Field::Value)),
            Kind::Parameter => pending.extend(next.field(Field::Pattern)),
            _ => {}
        }
    }
    names.reverse();
    names
}

/// The elements of an array or its pattern, with `None` for each that is left out, as in `[, second]`.
pub(super) fn with_holes(array: Node<'_>) -> Vec<Option<Node<'_>>> {
    let (mut elements, mut start) = (Vec::new(), array.span().start);
    for element in array.parts() {
        let commas = count_commas(array.text_at(Span { start, end: element.span().start }));
        elements.extend(iter::repeat_n(None, commas.saturating_sub(usize::from(!elements.is_empty()))));
        elements.push(Some(element));
        start = element.span().end;
    }
    elements
}

/// Trees keep no commas, so they are counted in the text between two elements, which may hold comments.
fn count_commas(mut gap: &str) -> usize {
    let mut count = 0;
    while let Some(at) = gap.find([',', '/']) {
        let (mark, rest) = gap[at..].split_at(1);
        count += usize::from(mark == ",");
        gap = match (mark, rest.strip_prefix('*')) {
            (",", _) => rest,
            (_, Some(comment)) => comment.split_once("*/").map_or("", |(_, after)| after),
            (_, None) => rest.split_once('\n').map_or("", |(_, after)| after),
        };
    }
    count
}
