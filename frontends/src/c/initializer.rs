//! First values: lists in braces, constructors and `new`.

use std::iter;

use starlang_dl_ir::{Argument, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, Name, Span};

use super::types::Form;
use super::{Field, Kind, Lowering, Node};
use crate::builder::Descent;

impl<'t> Lowering<'t> {
    /// What a variable or a field of this type starts with. A constructor is called at `span`.
    pub(super) fn initial_value(&mut self, form: Form, value: Option<Node<'t>>, span: Span) -> ExprId {
        let Some(value) = value else {
            return match form.is_array {
                true => self.buffer(None),
                false if self.file.is_cpp && form.is_object() => self.construct(form, Vec::new(), span),
                false => self.ir.unknown(),
            };
        };
        match value.kind() {
            Kind::List => {
                let lowered = self.nested(|this| this.braces(form, value));
                self.ir.or_unknown(lowered)
            }
            Kind::Arguments if form.is_object() => {
                let arguments = self.arguments(Some(value));
                self.construct(form, arguments, span)
            }
            Kind::Arguments => self.sequence_of(value),
            Kind::Number if form.levels > 0 && value.text() == "0" => {
                self.ir.add(Expr::Literal(Constant::Null), value.span())
            }
            kind if kind.is_string() && form.has_size && !form.is_const => {
                let text = self.expression(value);
                self.buffer(Some(text))
            }
            _ if form.is_reference => self.expression(value),
            _ => self.copied(value),
        }
    }

    fn buffer(&mut self, contents: Option<ExprId>) -> ExprId {
        self.ir.hidden(Expr::Collection(CollectionKind::Bag, contents.map(Entry::Item).into_iter().collect()))
    }

    pub(super) fn construct(&mut self, form: Form, arguments: Vec<Argument>, span: Span) -> ExprId {
        match self.class_value(form) {
            Some(class) => {
                let callee = self.ir.hidden(class);
                self.ir.call(CallKind::New, callee, arguments, span)
            }
            None => {
                let entries = arguments.into_iter().map(|argument| Entry::Item(argument.value())).collect();
                self.ir.add(Expr::Collection(CollectionKind::Bag, entries), span)
            }
        }
    }

    fn braces(&mut self, form: Form, list: Node<'t>) -> ExprId {
        // `{0}` stands for all the members, and says nothing of the first, which may be an array.
        let is_blank = list.parts().nth(1).is_none() && list.parts().all(|it| matches!(it.text(), "0" | "NULL"));
        let parts = list.parts().filter(|_| !is_blank);
        if form.is_object() {
            return self.record(form, parts, list.span());
        }
        if !form.is_array && (form.levels > 0 || form.named.is_some()) {
            return self.sequence_of(list);
        }
        let element = if form.is_array { form.element() } else { Form::default() };
        let entries: Box<[_]> = parts.map(|part| self.entry(element, part)).collect();
        let kind = match entries.first() {
            None => CollectionKind::Bag,
            Some(Entry::Pair(..)) => CollectionKind::Map,
            Some(_) => CollectionKind::List,
        };
        self.ir.add(Expr::Collection(kind, entries), list.span())
    }

    fn entry(&mut self, element: Form, part: Node<'t>) -> Entry {
        // A row of a table is an array again, and no pointer.
        let element = Form { is_array: element.levels > 0, ..element };
        if part.kind() != Kind::Pair {
            return Entry::Item(self.initial_value(element, Some(part), part.span()));
        }
        let key = match part.field(Field::Designator) {
            Some(index) if index.kind() == Kind::IndexDesignator => self.sequence_of(index),
            Some(field) => self.ir.hidden(Expr::Literal(Constant::Text(field.first().unwrap_or(field).name()))),
            None => self.ir.unknown(),
        };
        Entry::Pair(key, self.initial_value(element, part.field(Field::Value), part.span()))
    }

    /// The fields of a struct of this file that is nothing but its fields.
    fn plain_fields(&self, form: Form) -> Option<Vec<Name>> {
        let class = &self.ir.module.classes[*self.symbols.records.get(&form.named?)?];
        (class.methods.is_empty() && class.bases.is_empty()).then(|| class.fields.iter().map(|it| it.name).collect())
    }

    /// Assigns each value whose field is known. Those before the first such go to the constructor.
    fn record(&mut self, form: Form, parts: impl Iterator<Item = Node<'t>>, span: Span) -> ExprId {
        let (fields, mut parts) = (self.plain_fields(form), parts.peekable());
        let given = iter::from_fn(|| parts.next_if(|part| fields.is_none() && part.kind() != Kind::Pair));
        let arguments = given.map(|part| Argument::Positional(self.expression(part))).collect();
        let made = self.construct(form, arguments, if self.file.is_cpp { span } else { Span::HIDDEN });
        if parts.peek().is_none() {
            return made;
        }
        let (object, saving) = self.ir.save(made);
        let (mut steps, mut fields) = (vec![saving], fields.unwrap_or_default().into_iter());
        for part in parts {
            let whole = self.ir.read(object);
            let (target, value) = if part.kind() == Kind::Pair {
                // Values that follow a designator are not counted on from it.
                fields.by_ref().for_each(drop);
                (self.designated(whole, part), part.field(Field::Value))
            } else {
                let place =
                    fields.next().map_or_else(|| Expr::Index(whole, self.ir.unknown()), |it| Expr::Member(whole, it));
                (self.ir.hidden(place), Some(part))
            };
            let value = self.required(value);
            steps.push(self.ir.assign(target, value, part.span()));
        }
        let value = self.ir.read(object);
        self.ir.value_after(steps, value, span)
    }

    /// The place that the designators of a pair lead to.
    fn designated(&mut self, whole: ExprId, pair: Node<'t>) -> ExprId {
        pair.fields(Field::Designator).fold(whole, |outer, designator| {
            let name = designator.first().unwrap_or(designator);
            let place = match designator.kind() {
                Kind::FieldDesignator | Kind::Identifier => Expr::Member(outer, name.name()),
                _ => Expr::Index(outer, self.sequence_of(designator)),
            };
            self.ir.add(place, name.span())
        })
    }

    pub(super) fn new_expression(&mut self, node: Node<'t>) -> ExprId {
        let steps = node
            .fields(Field::Placement)
            .chain(node.fields(Field::Declarator))
            .map(|it| self.sequence_of(it))
            .collect();
        let (form, arguments) = (self.specified(node), node.field(Field::Arguments));
        let made = if form.is_object() && node.field(Field::Declarator).is_none() {
            let arguments = self.arguments(arguments);
            self.construct(form, arguments, node.span())
        } else {
            let items =
                arguments.into_iter().flat_map(Node::parts).map(|it| Entry::Item(self.expression(it))).collect();
            self.ir.add(Expr::Collection(CollectionKind::Bag, items), node.span())
        };
        self.ir.after(steps, made)
    }

    /// The value of `File file(path);`, which the grammar takes for a function whose parameter is of the type `path`.
    pub(super) fn misread_construction(&mut self, form: Form, function: Node<'t>) -> Option<ExprId> {
        let is_value = |parameter: Node| {
            let mut names = parameter.field(Field::Declarator).into_iter().flat_map(|it| it.descendants().chain([it]));
            parameter.field(Field::Type).is_some_and(|ty| ty.kind().is_name())
                && parameter.field(Field::Declarator).is_none_or(|it| it.kind() != Kind::Identifier)
                && names.all(|it| !matches!(it.kind(), Kind::PointerDeclarator | Kind::ReferenceDeclarator))
        };
        let mut parameters = function.field(Field::Parameters)?.parts();
        if !self.file.is_cpp || parameters.clone().next().is_none() || !parameters.all(is_value) {
            return None;
        }
        let arguments = self.misread_arguments(function);
        Some(match arguments[..] {
            [only] if !form.is_object() => only.value(),
            _ => self.construct(form, arguments, function.span()),
        })
    }

    fn misread_arguments(&mut self, function: Node<'t>) -> Vec<Argument> {
        let parameters = function.field(Field::Parameters).into_iter().flat_map(Node::parts);
        parameters.filter_map(|it| self.nested(|this| this.misread_value(it))).map(Argument::Positional).collect()
    }

    fn misread_value(&mut self, parameter: Node<'t>) -> ExprId {
        let name = self.required(parameter.field(Field::Type));
        let Some(suffix) = parameter.field(Field::Declarator) else { return name };
        let arguments = match suffix.kind() {
            Kind::ArrayDeclarator => {
                let index = self.required(suffix.field(Field::Size));
                return self.ir.add(Expr::Index(name, index), parameter.span());
            }
            Kind::FunctionDeclarator => self.misread_arguments(suffix),
            _ => self.arguments(Some(suffix)),
        };
        self.ir.call(CallKind::Plain, name, arguments, parameter.span())
    }
}
