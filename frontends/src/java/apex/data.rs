//! Records, maps, and the statements and queries that reach the database.

use starlang_dl_ir::{Argument, CallKind, CollectionKind, Entry, Expr, ExprId, Span};

use super::{Field, Kind, Lowering, Node, folded};
use crate::java::types::type_path;

impl<'t> Lowering<'t> {
    /// `[SELECT …]` and `[FIND …]` are library calls that take the bound values.
    pub(in crate::java) fn inline_query(&mut self, node: Node<'t>) -> ExprId {
        let callee = if node.has(Kind::Search) { "System.Sosl.find" } else { "System.Soql.select" };
        // A bound value may have a query with binds of its own.
        let mut done = 0;
        let binds = node.descendants().filter(|part| {
            let is_next = part.kind() == Kind::Bind && part.span().start >= done;
            if is_next {
                done = part.span().end;
            }
            is_next
        });
        self.call_platform(callee.into(), binds.filter_map(Node::first), node.span())
    }

    /// `insert records` is `Database.insert(records)`.
    pub(in crate::java) fn dml(&mut self, node: Node<'t>) -> ExprId {
        let verb = folded(node.child(Kind::DmlVerb).map_or("", Node::text));
        let operands = node.fields(Field::Target).chain(node.fields(Field::MergeWith));
        self.call_platform(format!("System.Database.{verb}").into(), operands, node.span())
    }

    /// `new Account(Name = a)`. No model knows an sObject's constructor, so each field is then assigned.
    pub(in crate::java) fn new_record(&mut self, node: Node<'t>, callee: ExprId) -> ExprId {
        let owner = node.field(Field::Type).and_then(|ty| type_path(ty).pop()).map(Node::name).unwrap_or_default();
        let mut fields = Vec::new();
        let arguments = node.list(Field::Arguments).map(|argument| {
            let Some(field) = named_field(argument) else { return Argument::Positional(self.expression(argument)) };
            let (name, saved) = (self.field_of(owner, field), self.ir.temporary());
            fields.push((name, saved));
            let value = self.operand(argument, Field::Right);
            let span = argument.field(Field::Right).unwrap_or(argument).span();
            Argument::Named(name, self.ir.initialize(saved, Span::HIDDEN, value, span))
        });
        let arguments = arguments.collect();
        let call = self.ir.call(CallKind::New, callee, arguments, node.span());
        let (record, start) = self.ir.save(call);
        let mut steps = vec![start];
        for (name, saved) in fields {
            let (object, value) = (self.ir.read(record), self.ir.read(saved));
            let target = self.ir.hidden(Expr::Member(object, name));
            steps.push(self.ir.assign(target, value, Span::HIDDEN));
        }
        let record = self.ir.read(record);
        self.ir.value_after(steps, record, node.span())
    }

    /// `new Map<K, V>{ key => value }`.
    pub(in crate::java) fn new_map(&mut self, node: Node<'t>) -> Expr {
        let entries = node.list(Field::Value).filter(|entry| entry.kind() == Kind::MapEntry).map(|entry| {
            let mut parts = entry.parts();
            Entry::Pair(self.required(parts.next()), self.required(parts.next()))
        });
        let map = Expr::Collection(CollectionKind::Map, entries.collect());
        Expr::Cast(self.ir.add(map, node.span()), self.type_or_unknown(node.field(Field::Type)))
    }
}

/// Whether the call of a constructor gives values to fields by name.
pub(in crate::java) fn names_fields(call: Node) -> bool {
    call.list(Field::Arguments).any(|argument| named_field(argument).is_some())
}

fn named_field(argument: Node<'_>) -> Option<Node<'_>> {
    let is_named = argument.kind() == Kind::Assignment && argument.field(Field::Operator)?.text() == "=";
    argument.field(Field::Left).filter(|left| is_named && left.kind() == Kind::Identifier)
}
