//! `match` statements. A pattern becomes a run of conditions, some of which only bind a name.

use starlang_dl_ir::{BinaryOp, Constant, Expr, ExprId, Name, Span, UnaryOp};

use super::assignment::positions;
use super::scope::{Role, Survey};
use super::tree::{first_part, has_comma_after_first, parts, parts_in, unwrapped};
use super::{Field, Kind, Lowering, Node};

/// The classes whose one positional pattern matches the whole subject.
const SELF_MATCHING: &[&str] =
    &["bool", "bytearray", "bytes", "dict", "float", "frozenset", "int", "list", "set", "str", "tuple"];

impl<'t> Lowering<'t> {
    pub(super) fn match_statement(&mut self, node: Node<'t>) -> ExprId {
        let cases = parts_in(node, Field::Body).filter(|case| case.kind() == Kind::Case);
        let patterns = cases.clone().flat_map(|case| case.children_of(Kind::CasePattern));
        let bound = Survey::of(patterns.map(|pattern| (pattern, Role::Pattern))).bound;
        let is_rebound = node.fields(Field::Subject).any(|subject| bound.contains(&unwrapped(subject).name()));
        let value = self.one_or_tuple(node.fields(Field::Subject));
        // Testing a variable itself lets each case know what it holds.
        let (start, subject) = match self.ir.function().exprs[value] {
            Expr::Variable(variable) if !is_rebound => (value, variable),
            _ => {
                let (saved, start) = self.ir.save(value);
                (start, saved)
            }
        };
        let arms: Vec<_> = cases.map(|case| self.case(case, &Expr::Variable(subject))).collect();
        let steps = [start, self.ir.if_chain(&arms, None, node.span())];
        self.ir.sequence(steps)
    }

    fn case(&mut self, case: Node<'t>, subject: &Expr) -> (ExprId, ExprId) {
        let mut tests = Vec::new();
        match case.child(Kind::CasePattern) {
            Some(only) if !has_comma_after_first(case) => self.pattern(only, subject, &mut tests),
            _ => self.sequence_pattern(case.children_of(Kind::CasePattern), subject, &mut tests),
        }
        tests.extend(case.field(Field::Guard).map(|guard| self.optional(first_part(guard))));
        (self.all(tests), self.block(case.field(Field::Consequence)))
    }

    fn all(&mut self, tests: Vec<ExprId>) -> ExprId {
        match tests[..] {
            [] => self.constant(Constant::Boolean(true)),
            [only] => only,
            _ => self.ir.hidden(Expr::And(tests.into())),
        }
    }

    /// Adds the conditions under which `subject`, a variable, matches.
    fn pattern(&mut self, node: Node<'t>, subject: &Expr, tests: &mut Vec<ExprId>) {
        self.descend(|this| this.pattern_of_kind(unwrapped(node), subject, tests));
    }

    fn pattern_of_kind(&mut self, node: Node<'t>, subject: &Expr, tests: &mut Vec<ExprId>) {
        match node.kind() {
            Kind::Underscore => {}
            Kind::Identifier => {
                let value = self.ir.hidden(subject.clone());
                let step = self.assign_name(node.name(), node.span(), value);
                tests.push(self.passing(step));
            }
            Kind::DottedName if parts(node).count() > 1 => self.value_pattern(node, subject, tests),
            Kind::CasePattern | Kind::DottedName | Kind::Starred | Kind::As => {
                signed(node, 0).for_each(|part| self.signed_pattern(part, subject, tests));
            }
            Kind::UnionPattern => {
                let alternative = |part| {
                    let mut tests = Vec::new();
                    self.signed_pattern(part, subject, &mut tests);
                    self.all(tests)
                };
                let alternatives = signed(node, 0).map(alternative).collect();
                tests.push(self.ir.hidden(Expr::Or(alternatives)));
            }
            Kind::ListPattern | Kind::TuplePattern => self.sequence_pattern(parts(node), subject, tests),
            Kind::DictionaryPattern => self.mapping_pattern(node, subject, tests),
            Kind::ClassPattern => self.class_pattern(node, subject, tests),
            _ => self.value_pattern(node, subject, tests),
        }
    }

    fn signed_pattern(&mut self, (is_negative, node): (bool, Node<'t>), subject: &Expr, tests: &mut Vec<ExprId>) {
        if !is_negative {
            return self.pattern(node, subject, tests);
        }
        let (subject, number) = (self.ir.hidden(subject.clone()), self.expression(node));
        let negated = self.ir.hidden(Expr::Unary(UnaryOp::Negate, number));
        tests.push(self.ir.binary(subject, [(BinaryOp::Equal, negated)], Span::HIDDEN));
    }

    fn value_pattern(&mut self, node: Node<'t>, subject: &Expr, tests: &mut Vec<ExprId>) {
        let (subject, value) = (self.ir.hidden(subject.clone()), self.pattern_value(node));
        tests.push(self.ir.binary(subject, [(BinaryOp::Equal, value)], Span::HIDDEN));
    }

    /// A literal or a dotted name.
    fn pattern_value(&mut self, node: Node<'t>) -> ExprId {
        if node.kind() != Kind::DottedName {
            return self.expression(node);
        }
        let root = self.optional(first_part(node));
        parts(node).skip(1).fold(root, |object, name| {
            self.ir.add(Expr::Member(object, name.name()), Span { start: node.span().start, end: name.span().end })
        })
    }

    fn sequence_pattern(
        &mut self,
        patterns: impl Iterator<Item = Node<'t>> + Clone,
        subject: &Expr,
        tests: &mut Vec<ExprId>,
    ) {
        tests.push(self.ir.unknown());
        for (pattern, position) in positions(patterns) {
            let element = self.element_at(subject.clone(), position);
            self.part_pattern((false, pattern), element, tests);
        }
    }

    fn mapping_pattern(&mut self, node: Node<'t>, subject: &Expr, tests: &mut Vec<ExprId>) {
        tests.push(self.ir.unknown());
        for (key, pattern) in node.fields(Field::Key).filter(|key| key.kind().is_part()).zip(node.fields(Field::Value))
        {
            let (object, key) = (self.ir.hidden(subject.clone()), self.pattern_value(key));
            let entry = self.ir.hidden(Expr::Index(object, key));
            self.part_pattern((false, pattern), entry, tests);
        }
        node.children_of(Kind::Starred).for_each(|rest| self.pattern(rest, subject, tests));
    }

    fn class_pattern(&mut self, node: Node<'t>, subject: &Expr, tests: &mut Vec<ExprId>) {
        let Some(class) = first_part(node) else { return };
        let is_instance = [self.pattern_value(class), self.ir.unknown()];
        tests.push(self.ir.sequence(is_instance));
        for (index, argument) in parts(node).skip(1).enumerate() {
            // In `key=pattern as name`, the grammar puts the key inside the `as`.
            let outer = first_part(argument).unwrap_or(argument);
            let aliased = first_part(outer).and_then(first_part).filter(|_| outer.kind() == Kind::As);
            match Some(aliased.unwrap_or(outer)).filter(|inner| inner.kind() == Kind::KeywordPattern) {
                Some(keyword) => {
                    let alias = aliased.and_then(|_| parts(outer).last()).map(|name| (false, name));
                    for pattern in signed(keyword, 1).chain(alias) {
                        let field = self.field_of(subject, first_part(keyword).map(Node::name));
                        self.part_pattern(pattern, field, tests);
                    }
                }
                None if SELF_MATCHING.contains(&class.text()) => self.pattern(argument, subject, tests),
                None => {
                    let name = self.outline(class).and_then(|outline| outline.fields.get(index).copied());
                    let field = self.field_of(subject, name);
                    self.part_pattern((false, argument), field, tests);
                }
            }
        }
    }

    /// The field with this name, or else any field.
    fn field_of(&mut self, subject: &Expr, name: Option<Name>) -> ExprId {
        let object = self.ir.hidden(subject.clone());
        let field = name.map_or_else(|| Expr::Index(object, self.ir.unknown()), |name| Expr::Member(object, name));
        self.ir.hidden(field)
    }

    /// Matches a part of the subject.
    fn part_pattern(&mut self, pattern: (bool, Node<'t>), part: ExprId, tests: &mut Vec<ExprId>) {
        let (saved, step) = self.ir.save(part);
        tests.push(self.passing(step));
        self.signed_pattern(pattern, &Expr::Variable(saved), tests);
    }

    /// A condition that runs `step` and holds.
    fn passing(&mut self, step: ExprId) -> ExprId {
        let steps = [step, self.constant(Constant::Boolean(true))];
        self.ir.sequence(steps)
    }
}

/// The patterns in `node` but the first `skipped`, each with whether a minus sign comes before it.
fn signed(node: Node<'_>, skipped: usize) -> impl Iterator<Item = (bool, Node<'_>)> {
    let mut is_negative = false;
    let with_signs =
        node.children().map(move |child| (std::mem::replace(&mut is_negative, child.text() == "-"), child));
    with_signs.filter(|(_, child)| child.kind().is_part()).skip(skipped)
}
