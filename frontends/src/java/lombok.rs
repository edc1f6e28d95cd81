//! The members that Lombok's annotations generate.

use rustc_hash::{FxHashMap, FxHashSet};
use starlang_dl_ir::{
    self as ir, Annotation, Argument, CallKind, ClassId, Expr, FunctionKind, Import, Name, Span, Type, TypeId,
};

use super::class::Shape;
use super::field::declarators;
use super::implicit::{Property, properties};
use super::{Field, Kind, Lowering, Node, has_modifier};

/// The annotations that add a field `log`, each with its type.
const LOGGERS: [(&str, &str); 8] = [
    ("CommonsLog", "org.apache.commons.logging.Log"),
    ("Flogger", "com.google.common.flogger.FluentLogger"),
    ("JBossLog", "org.jboss.logging.Logger"),
    ("Log", "java.util.logging.Logger"),
    ("Log4j", "org.apache.log4j.Logger"),
    ("Log4j2", "org.apache.logging.log4j.Logger"),
    ("Slf4j", "org.slf4j.Logger"),
    ("XSlf4j", "org.slf4j.ext.XLogger"),
];

/// The simple names of the Lombok annotations on a declaration.
struct Marks(Vec<&'static str>);

impl Marks {
    fn any(&self, names: &[&str]) -> bool {
        self.0.iter().any(|mark| names.contains(mark))
    }
}

/// A field, with what Lombok asks about it.
struct Member {
    property: Property,
    marks: Marks,
    is_final: bool,
    has_value: bool,
}

impl<'t> Lowering<'t> {
    pub(super) fn lombok_members(&mut self, shape: Shape<'t>, members: &[Node<'t>]) {
        let marks = self.marks(&self.ir.module.classes[shape.class].annotations);
        let fields = self.lombok_fields(shape.class, members, &marks);
        self.accessors(shape.class, &fields, &marks);
        let all = instance_properties(&fields, |field| !(field.is_final && field.has_value));
        self.lombok_constructors(shape, &fields, &all, &marks);
        let built = if marks.any(&["Builder"]) { Some(all) } else { self.builder_constructor(shape.class) };
        if let Some(properties) = built {
            self.builder(shape, &properties);
        }
        if let Some((_, logger)) = LOGGERS.iter().find(|(mark, _)| marks.any(&[mark])) {
            let ty = Some(self.type_named(logger));
            self.add_field(shape.class, Property { name: "log".into(), ty, is_static: true });
        }
    }

    fn marks(&self, annotations: &[Annotation]) -> Marks {
        let paths = annotations.iter().map(|annotation| &annotation.path.names);
        Marks(paths.filter(|path| self.is_from_lombok(path)).filter_map(|path| Some(path.last()?.as_str())).collect())
    }

    /// Other libraries have annotations of the same names, such as Spring's `Value`.
    fn is_from_lombok(&self, path: &[Name]) -> bool {
        let in_lombok = |it: &Import| matches!(it, Import::Qualified(name) if name.split('.').next() == Some("lombok"));
        let &[simple] = path else { return path.first().is_some_and(|package| package == "lombok") };
        match self.ir.module.named_imports.iter().find(|(name, _)| *name == simple) {
            Some((_, import)) => in_lombok(import),
            None => self.ir.module.open_imports.iter().any(in_lombok),
        }
    }

    fn lombok_fields(&self, class: ClassId, members: &[Node<'t>], marks: &Marks) -> Vec<Member> {
        let mut written = FxHashMap::default();
        for &declaration in members.iter().filter(|member| member.kind() == Kind::FieldDeclaration) {
            let is_final = has_modifier(declaration, "final") || marks.any(&["Value"]);
            written.extend(declarators(declaration).filter_map(|declarator| {
                Some((declarator.field(Field::Name)?.span(), (is_final, declarator.field(Field::Value).is_some())))
            }));
        }
        let member = |field: &ir::Field| {
            let (is_final, has_value) = written.get(&field.span).copied().unwrap_or((true, false));
            let marks = self.marks(&field.annotations);
            // The value of a field marked `@Builder.Default` holds only until a constructor assigns another.
            let is_default = |it: &Annotation| it.path.names.ends_with(&["Builder".into(), "Default".into()]);
            let has_value = has_value && !field.annotations.iter().any(is_default);
            let property = Property { name: field.name, ty: field.ty, is_static: field.is_static };
            Member { property, marks, is_final, has_value }
        };
        self.ir.module.classes[class].fields.iter().map(member).collect()
    }

    fn accessors(&mut self, class: ClassId, fields: &[Member], marks: &Marks) {
        let mut declared: Option<FxHashSet<_>> = None;
        for field in fields {
            let asks_for = |names: &[&str]| field.marks.any(names) || (marks.any(names) && !field.property.is_static);
            let has_getter = asks_for(&["Getter", "Data", "Value"]);
            let has_setter = asks_for(&["Setter", "Data"]) && !field.is_final;
            if !has_getter && !has_setter {
                continue;
            }
            let declared = declared.get_or_insert_with(|| self.signatures(class));
            let (getter, setter) = self.accessor_names(field.property);
            if has_getter && declared.insert((getter, 0)) {
                self.getter(getter, field.property);
            }
            if has_setter && declared.insert((setter, 1)) {
                // Lombok can be configured to chain setters. Where it is not, no code uses the result.
                let result = self.own_type(Shape::plain(class));
                self.setter(setter, field.property, (!field.property.is_static).then_some(result));
            }
        }
    }

    fn accessor_names(&self, property: Property) -> (Name, Name) {
        let is_boolean = |ty: TypeId| matches!(self.ir.module.types[ty], Type::Numeric(name) if name == "boolean");
        let is_flag = property.ty.is_some_and(is_boolean);
        let bare = property.name.strip_prefix("is").filter(|rest| is_flag && rest.starts_with(char::is_uppercase));
        let mut letters = bare.unwrap_or(&property.name).chars();
        let stem: String = letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
        (format!("{}{stem}", if is_flag { "is" } else { "get" }).into(), format!("set{stem}").into())
    }

    fn lombok_constructors(&mut self, shape: Shape<'t>, fields: &[Member], all: &[Property], marks: &Marks) {
        let has_none = self.constructors(shape.class).next().is_none()
            && !marks.any(&["AllArgsConstructor", "RequiredArgsConstructor", "NoArgsConstructor"]);
        let implies_all = marks.any(&["Value", "Builder"]);
        if marks.any(&["AllArgsConstructor"]) || has_none && implies_all {
            self.constructor(shape, all);
        }
        if marks.any(&["RequiredArgsConstructor"]) || has_none && !implies_all && marks.any(&["Data"]) {
            let is_required = |field: &Member| !field.has_value && (field.is_final || field.marks.any(&["NonNull"]));
            self.constructor(shape, &instance_properties(fields, is_required));
        }
        if marks.any(&["NoArgsConstructor"]) {
            self.constructor(shape, &[]);
        }
    }

    /// The parameters of a constructor that is marked `@Builder`.
    fn builder_constructor(&self, class: ClassId) -> Option<Vec<Property>> {
        let module = &self.ir.module;
        let mut methods = module.classes[class].methods.iter().map(|&method| &module.functions[method]);
        let marked =
            methods.find(|it| it.kind == FunctionKind::Constructor && self.marks(&it.annotations).any(&["Builder"]));
        marked.map(properties)
    }

    /// The nested builder class, and the method `builder()`.
    fn builder(&mut self, shape: Shape<'t>, properties: &[Property]) {
        let Some(class_name) = self.ir.class(shape.class).name else { return };
        let name = format!("{class_name}Builder");
        let (built_type, builder_type) = (self.own_type(shape), self.type_named(&name));
        let builder = self.ir.enter_class(Some(name.into()), Span::HIDDEN, Vec::new());
        for &property in properties {
            self.add_field(builder, property);
            self.setter(property.name, property, Some(builder_type));
        }
        self.enter_implicit("build".into(), FunctionKind::Method, Some(built_type));
        self.leave_with_new(shape.class, properties);
        self.ir.leave_class();
        self.enter_implicit("builder".into(), FunctionKind::Static, Some(builder_type));
        self.leave_with_new(builder, &[]);
    }

    /// Ends a method that returns a new object, made from fields of its receiver.
    fn leave_with_new(&mut self, class: ClassId, fields: &[Property]) {
        let callee = self.ir.hidden(Expr::Class(class));
        let arguments = fields.iter().map(|it| Argument::Positional(self.own_field(it.name, Span::HIDDEN))).collect();
        let object = self.ir.call(CallKind::New, callee, arguments, Span::HIDDEN);
        self.leave_with(Vec::new(), Some(object));
    }

    fn add_field(&mut self, class: ClassId, Property { name, ty, is_static }: Property) {
        let field = ir::Field { name, span: Span::HIDDEN, ty, is_static, fixed_value: None, annotations: Vec::new() };
        self.ir.class(class).fields.push(field);
    }
}

fn instance_properties(fields: &[Member], keep: impl Fn(&Member) -> bool) -> Vec<Property> {
    fields.iter().filter(|field| !field.property.is_static && keep(field)).map(|field| field.property).collect()
}
