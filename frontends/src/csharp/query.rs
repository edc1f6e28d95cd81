//! Query expressions, as loops that fill a collection.

use starlang_dl_ir::{CollectionKind, Entry, Expr, ExprId, Span, VariableId, intern};

use super::{Field, Kind, Lowering, Node, operands};

/// A clause, which the later ones lie inside.
enum Stage {
    /// A loop that has been entered, and the code that starts each round.
    Loop(ExprId),
    Filter(ExprId),
    Step(ExprId),
}

impl<'t> Lowering<'t> {
    pub(super) fn query(&mut self, node: Node<'t>) -> ExprId {
        let (mut steps, mut stages, mut results) = (Vec::new(), Vec::new(), None);
        self.scoped(|this| {
            for clause in node.parts() {
                match clause.kind() {
                    Kind::Select | Kind::Group => {
                        let item = this.projection(clause);
                        results = Some(this.collect(item, &mut stages, &mut steps));
                    }
                    // The name after `into` ranges over the results so far.
                    Kind::Identifier => {
                        let items = results.map(|results| this.ir.read(results));
                        let items = this.ir.or_unknown(items);
                        this.range_over(items, clause, None, &mut stages);
                    }
                    _ => this.clause(clause, &mut stages),
                }
            }
            // Only broken code ends in another clause.
            if !stages.is_empty() {
                let item = this.ir.unknown();
                results = Some(this.collect(item, &mut stages, &mut steps));
            }
        });
        let value = self.ir.add(results.map_or(Expr::Unknown, Expr::Variable), node.span());
        self.ir.after(steps, value)
    }

    fn clause(&mut self, clause: Node<'t>, stages: &mut Vec<Stage>) {
        let ty = clause.field(Field::Type);
        let mut parts = operands(clause).skip(usize::from(ty.is_some()));
        match clause.kind() {
            Kind::From | Kind::Join => {
                let Some(name) = parts.next() else { return };
                let items = self.required(parts.next());
                self.range_over(items, name, ty, stages);
                for part in parts {
                    stages.push(Stage::Step(match part.first().filter(|_| part.kind() == Kind::JoinInto) {
                        Some(group) => self.join_into(group, name),
                        None => self.expression(part),
                    }));
                }
            }
            Kind::Let => {
                let Some(name) = parts.next() else { return };
                let (value, target) = (self.required(parts.next()), self.declared_target(name, None));
                stages.push(Stage::Step(self.ir.assign(target, value, name.span())));
            }
            Kind::Where => stages.push(Stage::Filter(self.required(parts.next()))),
            _ => stages.extend(parts.map(|key| Stage::Step(self.expression(key)))),
        }
    }

    fn range_over(&mut self, items: ExprId, name: Node<'t>, ty: Option<Node<'t>>, stages: &mut Vec<Stage>) {
        let (items, start) = self.ir.save(items);
        let items = self.ir.read(items);
        let (item, target) = (self.ir.hidden(Expr::Element(items)), self.declared_target(name, ty));
        stages.extend([Stage::Step(start), Stage::Loop(self.ir.assign(target, item, name.span()))]);
        self.ir.enter_loop();
    }

    fn join_into(&mut self, group: Node<'t>, joined: Node<'t>) -> ExprId {
        let item = Entry::Item(self.expression(joined));
        let items = self.ir.hidden(Expr::Collection(CollectionKind::Bag, [item].into()));
        let target = self.declared_target(group, None);
        self.ir.assign(target, items, group.span())
    }

    /// What `select` or `group` gives for one round.
    fn projection(&mut self, clause: Node<'t>) -> ExprId {
        let item = self.required(operands(clause).next());
        if clause.kind() == Kind::Select {
            return item;
        }
        let key = self.required(operands(clause).nth(1));
        let entries = [Entry::Item(item), self.named_entry(intern("Key"), key)];
        self.ir.hidden(Expr::Collection(CollectionKind::Bag, entries.into()))
    }

    /// Adds the steps that collect `item` inside all of the stages, and gives the collection.
    fn collect(&mut self, item: ExprId, stages: &mut Vec<Stage>, steps: &mut Vec<ExprId>) -> VariableId {
        let empty = self.ir.hidden(Expr::Collection(CollectionKind::Bag, Box::default()));
        let (results, start) = self.ir.save(empty);
        let list = self.ir.read(results);
        let innermost = self.ir.hidden(Expr::Append(list, item));
        let loops = stages.drain(..).rfold(innermost, |inner, stage| match stage {
            Stage::Loop(binding) => self.repeat(binding, inner, Span::HIDDEN),
            Stage::Filter(test) => self.ir.hidden(Expr::If { test, then: inner, otherwise: None }),
            Stage::Step(step) => self.ir.sequence([step, inner]),
        });
        steps.extend([start, loops]);
        results
    }
}
