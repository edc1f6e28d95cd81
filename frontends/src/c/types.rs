//! Written types, as far as one file tells what they are.

use starlang_dl_ir::{Expr, Import, Name, Path, Type, TypeId, intern, join};

use super::symbol::segments;
use super::{Field, Kind, Lowering, Node, has_specifier};
use crate::builder::Descent;

/// What a type is without its pointers.
#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum Base {
    Number,
    /// A character or a byte, which unlike a number can carry text. Also `void`.
    Byte,
    /// A struct, a union or a class.
    Record,
    /// A name from another file, which may stand for anything.
    Foreign,
    Function,
    /// `auto`, or a parameter of a template.
    #[default]
    Unknown,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Form {
    pub(super) base: Base,
    /// The type of the base.
    pub(super) named: Option<TypeId>,
    /// How many pointers and arrays lead to the base.
    pub(super) levels: u8,
    /// The outermost of those is an array.
    pub(super) is_array: bool,
    /// That array has a written size.
    pub(super) has_size: bool,
    pub(super) is_reference: bool,
    pub(super) is_const: bool,
}

impl Form {
    pub(super) fn of(base: Base, named: Option<TypeId>) -> Self {
        Self { base, named, ..Self::default() }
    }

    pub(super) fn pointer(self) -> Self {
        Self { levels: self.levels.saturating_add(1), ..Self::of(self.base, self.named) }
    }

    pub(super) fn element(self) -> Self {
        Self { levels: self.levels.saturating_sub(1), ..Self::of(self.base, self.named) }
    }

    /// Whether this may be a struct or a class, rather than a pointer to one.
    pub(super) fn is_object(self) -> bool {
        self.levels == 0 && matches!(self.base, Base::Record | Base::Foreign)
    }
}

impl<'t> Lowering<'t> {
    /// The type that a declaration starts with.
    pub(super) fn specified(&mut self, declaration: Node<'t>) -> Form {
        let form = declaration.field(Field::Type).map(|ty| self.specifier(ty)).unwrap_or_default();
        Form { is_const: has_specifier(declaration, "const") || has_specifier(declaration, "constexpr"), ..form }
    }

    /// Also lowers a struct or an enumeration that is defined in place.
    pub(super) fn specifier(&mut self, node: Node<'t>) -> Form {
        let form = self.nested(|this| match node.kind() {
            Kind::Type => {
                let base = this.specified(node);
                this.declarator(base, node.field(Field::Declarator)).form
            }
            Kind::Primitive => this.primitive(node.text()),
            Kind::Enum => this.enumeration(node),
            Kind::Struct | Kind::Union if node.field(Field::Body).is_some() => this.class(node),
            Kind::Struct | Kind::Union => node.field(Field::Name).map(|tag| this.tagged(tag)).unwrap_or_default(),
            kind if kind.is_name() => this.named_type(node),
            _ => Form::default(),
        });
        form.unwrap_or_default()
    }

    pub(super) fn primitive(&mut self, text: &str) -> Form {
        match text.split_whitespace().last().unwrap_or_default() {
            "void" | "char" | "wchar_t" | "int8_t" | "uint8_t" | "char8_t" | "char16_t" | "char32_t" => {
                Form::of(Base::Byte, None)
            }
            word => Form::of(Base::Number, Some(self.ir.intern(Type::Numeric(intern(word))))),
        }
    }

    /// The name under which a struct is known. In C it may also be that of a variable or a function.
    pub(super) fn tag(&self, name: Name) -> Name {
        if self.file.is_cpp { name } else { intern(&format!("struct {name}")) }
    }

    fn tagged(&mut self, node: Node<'t>) -> Form {
        let name = self.path(node);
        let tag = self.tag(name);
        self.known_type(tag).unwrap_or_else(|| {
            if tag != name && self.symbols.tags.insert(tag) {
                self.ir.module.named_imports.push((tag, Import::Qualified(name)));
            }
            Form::of(Base::Record, Some(self.foreign_type(tag, Vec::new())))
        })
    }

    fn known_type(&self, name: Name) -> Option<Form> {
        self.meanings(self.prefix, name).find_map(|full| self.type_names.get(full))
    }

    fn named_type(&mut self, node: Node<'t>) -> Form {
        let name = self.path(node);
        if let Some(form) = self.known_type(name) {
            return form;
        }
        let arguments: Vec<_> = template_arguments(node).map(|argument| self.specifier(argument)).collect();
        match (name.strip_prefix("std.").unwrap_or(&name), &arguments[..]) {
            ("unique_ptr" | "shared_ptr" | "weak_ptr", [pointee, ..]) => pointee.pointer(),
            ("function", [_]) => Form::of(Base::Function, None).pointer(),
            (word, []) if is_standard_primitive(word) => self.primitive(word),
            _ => {
                let arguments = arguments.into_iter().filter_map(|argument| self.ir_type(argument)).collect();
                Form::of(Base::Foreign, Some(self.foreign_type(name, arguments)))
            }
        }
    }

    fn foreign_type(&mut self, name: Name, arguments: Vec<TypeId>) -> TypeId {
        let path = Path { root: None, names: vec![name], scope: self.owner.map(|owner| owner.class) };
        self.ir.intern(Type::Named(path, arguments))
    }

    pub(super) fn ir_type(&mut self, form: Form) -> Option<TypeId> {
        if form.levels == 0 || matches!(form.base, Base::Function | Base::Unknown) {
            return form.named;
        }
        let element = self.ir_type(form.element()).unwrap_or_else(|| self.ir.intern(Type::Unknown));
        let ty = match &self.ir.module.types[element] {
            Type::Named(path, _) if form.levels == 1 && !form.is_array => Type::Named(path.clone(), vec![element]),
            _ => Type::Array(element),
        };
        Some(self.ir.intern(ty))
    }

    /// The last name in a type from another file.
    pub(super) fn foreign_name(&self, form: Form) -> Option<Name> {
        if let Type::Named(path, _) = &self.ir.module.types[form.named?] { path.names.last().copied() } else { None }
    }

    /// The class of a type, as a value.
    pub(super) fn class_value(&self, form: Form) -> Option<Expr> {
        let Type::Named(path, _) = &self.ir.module.types[form.named?] else { return None };
        path.root.map(Expr::Variable).or(path.names.last().copied().map(Expr::Free))
    }

    /// Gives a type another name, which a header shares if it stands for a class.
    pub(super) fn alias(&mut self, name: Name, form: Form) {
        self.type_names.bind(join(self.prefix, name), form);
        let is_shared = self.file.is_header && self.ir.function().parent.is_none();
        let is_new =
            self.foreign_name(form) != Some(name) && !self.symbols.classes.contains_key(&join(self.prefix, name));
        if let Some(class) = self.class_value(form).filter(|_| is_shared && (is_new || !self.file.is_cpp)) {
            let variable = self.define(name, self.header_linkage());
            self.set_up(variable, class);
        }
    }
}

/// The types among the template arguments at the end of a name.
pub(super) fn template_arguments(name: Node<'_>) -> impl Iterator<Item = Node<'_>> {
    segments(name).last().into_iter().flat_map(|last| last.list(Field::Arguments)).filter(|it| it.kind() == Kind::Type)
}

/// The numbers and characters that C and POSIX name and the grammars do not know.
fn is_standard_primitive(name: &str) -> bool {
    const STEMS: &[&str] = &[
        "size", "ssize", "wchar", "off", "off64", "pid", "uid", "gid", "mode", "time", "clock", "socklen", "in_port",
        "in_addr", "intmax", "uintmax", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64",
    ];
    name == "_Bool" || name.strip_suffix("_t").is_some_and(|stem| STEMS.contains(&stem))
}
