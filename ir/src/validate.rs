//! A check of the invariants that front ends promise, for tests.

use std::iter;

use index_vec::{IndexVec, index_vec};

use crate::{Expr, ExprId, Function, FunctionId, Label, MAX_DEPTH, Module, Span, VariableId};

impl Module {
    /// Checks the module against the text it was lowered from.
    ///
    /// # Errors
    ///
    /// Describes the first invariant that does not hold.
    pub fn validate(&self, text: &str) -> Result<(), String> {
        ensure(!self.functions.is_empty(), "there is no top level")?;
        let mut depths = index_vec![0; self.functions.len()];
        for (id, function) in self.functions.iter_enumerated() {
            let checked = check_shape(id, function, text).and_then(|()| self.check_trees(id, &mut depths));
            checked.map_err(|fault| format!("function {} at byte {}: {fault}", id.index(), function.span.start))?;
        }
        for (id, class) in self.classes.iter_enumerated() {
            let members = class.methods.iter().chain(&class.initializer).chain(&class.static_initializer);
            let mut members = members.map(|&member| &self.functions[member]);
            let belongs = |member: &Function| member.class == Some(id) && member.parent == Some(class.parent);
            ensure(members.all(belongs), "a class lists a function from elsewhere")?;
            check_spans(class.fields.iter().map(|field| field.span).chain([class.span]), text)?;
        }
        Ok(())
    }

    /// Walks a function's expressions from their roots. `depths` holds how deep each function lies.
    fn check_trees(&self, id: FunctionId, depths: &mut IndexVec<FunctionId, usize>) -> Result<(), String> {
        let function = &self.functions[id];
        depths[id] = depths[id].max(function.parent.map_or(0, |parent| depths[parent] + 1));
        let mut pending: Vec<_> = roots(function).map(|root| (root, depths[id] + 1)).collect();
        let mut labels: Vec<(Label, usize)> = Vec::new();
        while let Some((expr, depth)) = pending.pop() {
            let expr = &function.exprs[expr];
            labels.truncate(labels.partition_point(|&(_, label_depth)| label_depth < depth));
            ensure(depth <= MAX_DEPTH || matches!(expr, Expr::Unknown), "an expression lies too deep")?;
            match *expr {
                Expr::Labeled(label, _) => labels.push((label, depth)),
                Expr::Exit(label) => {
                    ensure(labels.iter().any(|&(open, _)| open == label), "an exit lies outside its label")?;
                }
                Expr::Variable(variable) | Expr::Super(variable) => {
                    ensure(self.sees(id, variable), "a variable belongs to no function around its use")?;
                }
                Expr::Function(inner) => depths[inner] = depth,
                Expr::Assign { target, .. } => {
                    let target = &function.exprs[target];
                    let is_place =
                        matches!(target, Expr::Variable(_) | Expr::Free(_) | Expr::Member(..) | Expr::Index(..));
                    ensure(is_place, "an assignment's target is no place")?;
                }
                _ => {}
            }
            expr.for_each_child(|child| pending.push((child, depth + 1)));
        }
        Ok(())
    }

    fn sees(&self, user: FunctionId, variable: VariableId) -> bool {
        iter::successors(Some(user), |&id| self.functions[id].parent).any(|id| id == variable.function)
            && variable.local < self.functions[variable.function].variables.len()
    }
}

fn roots(function: &Function) -> impl Iterator<Item = ExprId> {
    function.parameters.iter().filter_map(|parameter| parameter.default).chain(function.body)
}

fn check_shape(id: FunctionId, function: &Function, text: &str) -> Result<(), String> {
    ensure(function.parent.map_or(id == Module::TOP_LEVEL, |parent| parent < id), "its parent does not come first")?;
    ensure(function.spans.len() == function.exprs.len(), "spans and expressions differ in number")?;
    let parameter_spans = function.parameters.iter().map(|parameter| parameter.span);
    check_spans(function.spans.iter().copied().chain(parameter_spans).chain([function.span]), text)?;

    let mut uses: Vec<_> = roots(function).collect();
    let mut labels = Vec::new();
    for expr in &function.exprs {
        expr.for_each_child(|child| uses.push(child));
        if let Expr::Labeled(label, _) = expr {
            labels.push(*label);
        }
    }
    ensure(uses.iter().all(|&used| used < function.exprs.len()), "an expression does not exist")?;
    ensure(distinct(uses), "an expression has two parents")?;
    ensure(distinct(labels), "a label is declared twice")
}

fn distinct<T: Ord>(mut items: Vec<T>) -> bool {
    items.sort_unstable();
    items.is_sorted_by(|left, right| left < right)
}

fn check_spans(mut spans: impl Iterator<Item = Span>, text: &str) -> Result<(), String> {
    ensure(spans.all(|span| text.get(span.start as usize..span.end as usize).is_some()), "a span lies outside the text")
}

fn ensure(holds: bool, fault: &str) -> Result<(), String> {
    if holds { Ok(()) } else { Err(fault.to_owned()) }
}
