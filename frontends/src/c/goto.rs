//! Lists of statements, their labels, and the jumps to those.
//!
//! A jump forward leaves the code before its label, and a jump back starts a loop again. A jump into a block can be
//! neither: it ends the function, and its label can be reached from the start of that block.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;
use starlang_dl_ir::{Case, Expr, ExprId, Name, Span};

use super::{Field, Kind, Lowering, Node};
use crate::builder::{Descent, Jump, LoopParts};

/// Each label nests the code before it. A block with more is entered at any of them, and its jumps are not followed.
const MAX_LABELS: usize = 32;

/// Where the jumps to each label of a function lie.
#[derive(Default)]
pub(super) struct Gotos<'t> {
    body: Option<Node<'t>>,
    /// From the start of the first jump to the end of the last.
    extents: OnceCell<FxHashMap<Name, Span>>,
}

impl<'t> Gotos<'t> {
    pub(super) fn new(body: Option<Node<'t>>) -> Self {
        Self { body, extents: OnceCell::new() }
    }

    fn extent(&self, label: Name) -> Option<Span> {
        let extents = self.extents.get_or_init(|| {
            let mut extents = FxHashMap::default();
            for jump in self.body.into_iter().flat_map(Node::descendants).filter(|it| it.kind() == Kind::Goto) {
                for label in jump.fields(Field::Label) {
                    extents.entry(label.name()).or_insert(jump.span()).end = jump.span().end;
                }
            }
            extents
        });
        extents.get(&label).copied()
    }
}

#[derive(Clone, Copy)]
enum Item<'t> {
    Label(Node<'t>),
    Statement(Node<'t>),
}

impl Item<'_> {
    fn span(self) -> Span {
        let (Self::Label(node) | Self::Statement(node)) = self;
        node.span()
    }
}

/// A label, and the items that are lowered with it.
struct Section<'i, 't> {
    label: Name,
    /// Those that a jump back to the label repeats.
    repeated: &'i [Item<'t>],
    /// Those after them, up to the next label.
    rest: &'i [Item<'t>],
}

impl<'t> Lowering<'t> {
    /// Lowers statements in the current scope.
    pub(super) fn statements(&mut self, nodes: impl Iterator<Item = Node<'t>>) -> ExprId {
        let mut items = Vec::new();
        for node in nodes {
            let mut next = Some(node);
            while let Some(labeled) = next.filter(|it| it.kind() == Kind::Labeled) {
                items.extend(labeled.field(Field::Label).map(Item::Label));
                next = labeled.parts().nth(1);
            }
            items.extend(next.map(Item::Statement));
        }
        if items.iter().filter(|item| is_label(item)).count() > MAX_LABELS {
            self.entered_anywhere(&items)
        } else {
            self.region(&items)
        }
    }

    fn straight(&mut self, items: &[Item<'t>]) -> ExprId {
        let statements =
            items.iter().filter_map(|item| if let Item::Statement(node) = *item { Some(node) } else { None });
        let steps: Vec<_> = statements.map(|node| self.statement(node)).collect();
        self.ir.sequence(steps)
    }

    fn region(&mut self, items: &[Item<'t>]) -> ExprId {
        let Some(first) = items.iter().position(is_label) else { return self.straight(items) };
        let sections = self.sections(&items[first..]);
        sections.iter().rev().for_each(|section| self.ir.enter_target(Jump::BreakTo(section.label)));
        let (start, end) = (items[0].span().start, items[items.len() - 1].span().end);
        let mut steps = Vec::new();
        for section in &sections {
            if self.body.gotos.extent(section.label).is_some_and(|jumps| jumps.start < start || jumps.end > end) {
                let (test, then) = (self.ir.unknown(), self.ir.jump(Jump::BreakTo(section.label), Span::HIDDEN));
                steps.push(self.ir.hidden(Expr::If { test, then, otherwise: None }));
            }
        }
        steps.push(self.straight(&items[..first]));
        for section in sections {
            let before = self.ir.sequence(steps);
            steps = vec![self.ir.leave_target(before)];
            if !section.repeated.is_empty() {
                steps.extend(self.nested(|this| this.repetition(&section)));
            }
            steps.push(self.straight(section.rest));
        }
        self.ir.sequence(steps)
    }

    /// Splits items that start with a label. A loop takes in the labels inside it, and their own loops.
    fn sections<'i>(&self, mut items: &'i [Item<'t>]) -> Vec<Section<'i, 't>> {
        let last_jump = |label: Node| self.body.gotos.extent(label.name()).map_or(0, |jumps| jumps.end);
        let mut sections = Vec::new();
        while let [Item::Label(label), after @ ..] = items {
            let mut end = last_jump(*label);
            let is_repeated = |item: &&Item| {
                let is_inside = item.span().start < end;
                if let Item::Label(inner) = item {
                    end = end.max(if is_inside { last_jump(*inner) } else { 0 });
                }
                is_inside
            };
            let (repeated, after) = after.split_at(after.iter().take_while(is_repeated).count());
            let (rest, later) = after.split_at(after.iter().position(is_label).unwrap_or(after.len()));
            sections.push(Section { label: label.name(), repeated, rest });
            items = later;
        }
        sections
    }

    fn repetition(&mut self, section: &Section<'_, 't>) -> ExprId {
        self.ir.enter_target(Jump::Finish);
        self.ir.enter_target(Jump::BreakTo(section.label));
        let steps = [self.region(section.repeated), self.ir.jump(Jump::Finish, Span::HIDDEN)];
        let round = self.ir.sequence(steps);
        self.ir.leave_loop(round, LoopParts::default(), Span::HIDDEN)
    }

    fn entered_anywhere(&mut self, items: &[Item<'t>]) -> ExprId {
        let case = |items| Case { tests: [self.ir.unknown()].into(), body: self.straight(items) };
        let cases = items.split(is_label).map(case).collect();
        self.ir.hidden(Expr::Switch(None, cases))
    }

    pub(super) fn goto(&mut self, node: Node<'t>) -> ExprId {
        let label = node.field(Field::Label).map(|label| self.substituted_name(label)).unwrap_or_default();
        self.jump(Jump::BreakTo(label), node.span())
    }

    /// Jumps. If the target is out of reach, the code after the jump still does not run.
    pub(super) fn jump(&mut self, jump: Jump, span: Span) -> ExprId {
        let exit = self.ir.jump(jump, span);
        match self.ir.function().exprs[exit] {
            Expr::Unknown if self.body.is_macro => self.ir.hidden(Expr::Throw(exit)),
            Expr::Unknown => self.ir.hidden(Expr::Return(Some(exit))),
            _ => exit,
        }
    }
}

fn is_label(item: &Item) -> bool {
    matches!(item, Item::Label(_))
}
