//! New objects, collections and tuples, and their initializers.

use starlang_dl_ir::{
    Argument, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, Name, Span, VariableId, intern,
};

use super::expression::unwrapped;
use super::place::Place;
use super::types::{type_arguments, value_type};
use super::{Field, Kind, Lowering, Node, last_word, name_of, operands};
use crate::builder::Descent;

/// How the names start of the library methods whose one type argument is the type of their result.
const FACTORIES: [&str; 8] = [
    "Deserialize",
    "GetService",
    "GetRequiredService",
    "Resolve",
    "ReadFromJson",
    "GetFromJson",
    "ToObject",
    "CreateInstance",
];

impl<'t> Lowering<'t> {
    pub(super) fn new_object(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        let written = node.field(Field::Type);
        let ty = written.or(expected).map(value_type);
        let callee = ty.map(|ty| self.type_as_value(ty, written.is_some()));
        let callee = self.ir.or_unknown(callee);
        let arguments = self.arguments(node.child(Kind::Arguments));
        let call = self.call(CallKind::New, callee, arguments, node.span());
        let Some(initializer) = node.child(Kind::Initializer) else { return call };
        let (object, start) = self.ir.save(call);
        let mut steps = vec![start];
        self.fill(object, initializer, ty.and_then(element_type), &mut steps);
        let object = self.ir.add(Expr::Variable(object), node.span());
        self.ir.after(steps, object)
    }

    /// Adds the assignments and the calls of `Add` that an initializer stands for.
    fn fill(&mut self, object: VariableId, initializer: Node<'t>, element: Option<Node<'t>>, steps: &mut Vec<ExprId>) {
        for entry in operands(initializer) {
            let owner = self.ir.read(object);
            let Some(target) = entry.field(Field::Left).filter(|_| entry.kind() == Kind::Assignment) else {
                let values = if entry.kind() == Kind::Initializer { operands(entry).collect() } else { vec![entry] };
                let values = values.into_iter().map(|it| Argument::Positional(self.value_as(it, element))).collect();
                steps.push(self.call_method(owner, "Add", values, Span::HIDDEN));
                continue;
            };
            let (place, expected) = match target.kind() {
                Kind::ElementBinding => (self.element(owner, target), element),
                _ => (Place::Plain(self.ir.add(Expr::Member(owner, name_of(target)), target.span())), None),
            };
            match entry.field(Field::Right) {
                Some(inner) if inner.kind() == Kind::Initializer => {
                    let member = self.read(place);
                    let (member, step) = self.ir.save(member);
                    steps.push(step);
                    self.nested(|this| this.fill(member, inner, None, steps));
                }
                value => {
                    let value = self.required_as(value, expected);
                    steps.push(self.write(place, value, entry.span()));
                }
            }
        }
    }

    pub(super) fn new_array(&mut self, node: Node<'t>) -> ExprId {
        let ty = node.field(Field::Type);
        let sizes = ty.into_iter().flat_map(|ty| ty.field(Field::Rank)).flat_map(operands);
        let steps = sizes.map(|size| self.expression(size)).collect();
        let array = match node.child(Kind::Initializer) {
            Some(items) => self.value_as(items, ty),
            None => self.ir.add(Expr::Collection(CollectionKind::Bag, Box::default()), node.span()),
        };
        let array = self.ir.after(steps, array);
        self.written_type(ty).map_or(array, |ty| self.ir.add(Expr::Cast(array, ty), node.span()))
    }

    /// `[a, .. b]`, and the items of an array.
    pub(super) fn list(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        let element = expected.and_then(element_type);
        let entries = operands(node).map(unwrapped).map(|item| {
            // The grammar may take a spread for a range.
            if item.first().is_some_and(|first| first.kind() == Kind::Dots) {
                Entry::Spread(self.required(operands(item).next()))
            } else {
                Entry::Item(self.value_as(item, element))
            }
        });
        let list = Expr::Collection(CollectionKind::List, entries.collect());
        self.ir.add(list, node.span())
    }

    /// An object with these members, and otherwise those of `base`.
    pub(super) fn object_of(
        &mut self,
        base: Option<ExprId>,
        members: impl IntoIterator<Item = (Name, ExprId)>,
        span: Span,
    ) -> ExprId {
        let pairs = members.into_iter().map(|(name, value)| self.named_entry(name, value));
        let entries = base.map(Entry::Spread).into_iter().chain(pairs).collect();
        self.ir.add(Expr::Collection(CollectionKind::Map, entries), span)
    }

    pub(super) fn named_entry(&mut self, name: Name, value: ExprId) -> Entry {
        Entry::Pair(self.ir.hidden(Expr::Literal(Constant::Text(name))), value)
    }

    pub(super) fn anonymous_object(&mut self, node: Node<'t>) -> ExprId {
        let mut members = Vec::new();
        let mut children = node.children().filter(|child| child.kind() != Kind::Error).peekable();
        while let Some(first) = children.next() {
            let value = children.next_if(|next| next.kind() == Kind::Assign).map_or(Some(first), |_| children.next());
            members.push((intern(last_word(unwrapped(first)).unwrap_or_default()), self.required(value)));
        }
        self.object_of(None, members, node.span())
    }

    /// `record with { … }`.
    pub(super) fn copy_with(&mut self, node: Node<'t>) -> ExprId {
        let original = operands(node).next();
        let base = self.required(original);
        let change = |change: Node<'t>| Some((name_of(change.first()?), self.required(operands(change).nth(1))));
        let members: Vec<_> = operands(node).skip(1).filter_map(change).collect();
        let copy = self.object_of(Some(base), members, node.span());
        let ty = original.and_then(|original| self.type_at(original));
        self.written_type(ty).map_or(copy, |ty| self.ir.add(Expr::Cast(copy, ty), node.span()))
    }

    /// An object that has each item under its position, and under the name that it has here or in the expected type.
    pub(super) fn tuple(&mut self, node: Node<'t>, expected: Option<Node<'t>>) -> ExprId {
        let ty = expected.map(value_type).filter(|ty| ty.kind() == Kind::TupleType);
        let mut declared = ty.into_iter().flat_map(Node::parts);
        let mut members = Vec::new();
        for (index, item) in node.parts().enumerate() {
            let declaration = declared.next();
            let value = self.value_as(item, declaration.and_then(|it| it.field(Field::Type)));
            let written = declaration.and_then(|it| it.field(Field::Name)).or(item.field(Field::Name));
            match last_word(written.unwrap_or(unwrapped(item))) {
                Some(name) => {
                    let (saved, value) = self.ir.save(value);
                    members.extend([(item_name(index), value), (intern(name), self.ir.read(saved))]);
                }
                None => members.push((item_name(index), value)),
            }
        }
        self.object_of(None, members, node.span())
    }
}

/// The member that holds an item of a tuple.
pub(super) fn item_name(index: usize) -> Name {
    intern(&format!("Item{}", index + 1))
}

/// The type that `var` stands for, where its value spells it out.
pub(super) fn evident_type(value: Node<'_>) -> Option<Node<'_>> {
    let value = unwrapped(value);
    let value = if value.kind() == Kind::Await { unwrapped(operands(value).next()?) } else { value };
    match value.kind() {
        Kind::New | Kind::ArrayCreation | Kind::Cast => value.field(Field::Type),
        Kind::As => value.field(Field::Right),
        Kind::Call => {
            let callee = value.field(Field::Object)?;
            let name = last_word(callee)?;
            type_arguments(callee).next().filter(|_| FACTORIES.iter().any(|start| name.starts_with(start)))
        }
        _ => None,
    }
}

fn element_type(collection: Node<'_>) -> Option<Node<'_>> {
    let collection = value_type(collection);
    if collection.kind() == Kind::ArrayType { collection.field(Field::Type) } else { type_arguments(collection).last() }
}
