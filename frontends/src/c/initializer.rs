//! First values: lists in braces, constructors and `new`.

use starlang_dl_ir::{Argument, CallKind, CollectionKind, Constant, Entry, Expr, ExprId, Span};

use super::types::Form;
use super::{Field, Kind, Lowering, Node};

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
                self.or_unknown(lowered)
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

    /// Values in order go to a constructor or to the fields, and those with a designator are assigned afterwards.
    fn record(&mut self, form: Form, parts: impl Iterator<Item = Node<'t>> + Clone, span: Span) -> ExprId {
        let is_placed = |part: &Node| part.kind() != Kind::Pair;
        let placed = parts.clone().take_while(is_placed);
        let arguments = placed.map(|part| Argument::Positional(self.expression(part))).collect();
        let made = self.construct(form, arguments, if self.file.is_cpp { span } else { Span::HIDDEN });
        let mut rest = parts.skip_while(is_placed).peekable();
        if rest.peek().is_none() {
            return made;
        }
        let (object, saving) = self.ir.save(made);
        let mut steps = vec![saving];
        for part in rest {
            let value = self.required(if is_placed(&part) { Some(part) } else { part.field(Field::Value) });
            let mut target = self.ir.read(object);
            for designator in part.fields(Field::Designator) {
                let name = designator.first().unwrap_or(designator);
                let place = match designator.kind() {
                    Kind::FieldDesignator | Kind::Identifier => Expr::Member(target, name.name()),
                    _ => Expr::Index(target, self.sequence_of(designator)),
                };
                target = self.ir.add(place, name.span());
            }
            steps.push(if is_placed(&part) {
                self.ir.hidden(Expr::Append(target, value))
            } else {
                self.ir.assign(target, value, part.span())
            });
        }
        let value = self.ir.read(object);
        self.ir.value_after(steps, value, span)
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
