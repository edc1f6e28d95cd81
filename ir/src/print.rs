//! A compact text form of a module, for snapshots and debugging.
//!
//! A variable is `name#n` and a temporary `#n`, with one `^` for each function that lies between use and declaration.
//! A bare name is free, `?` is unknown, `fn3` and `class3` are references, and `'0` is a label. Spans are not shown.

use std::fmt::{self, Display, Formatter};
use std::iter;

use crate::{
    Annotation, Argument, BinaryOp, Call, CallKind, Case, Catch, ClassId, Constant, Entry, Expr, ExprId, FunctionId,
    Import, LocalId, Module, Parameter, ParameterKind, Path, Type, TypeId, UnaryOp, VariableId,
};

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let top = Printer { module: self, function: Self::TOP_LEVEL };
        let named_imports = self.named_imports.iter().map(|(name, from)| format!("import {name} = {}", import(from)));
        let is_empty = |id: FunctionId| {
            id == Self::TOP_LEVEL && self.functions[id].exprs.iter().all(|expr| matches!(expr, Expr::Unknown))
        };
        let functions = self.functions.indices().filter(|&id| !is_empty(id));
        (self.package.iter().map(|package| format!("package {package}")))
            .chain(named_imports)
            .chain(self.open_imports.iter().map(|from| format!("import * = {}", import(from))))
            .chain(self.exports.iter().map(|&(name, value)| format!("export {name} = {}", top.variable(value))))
            .chain(self.reexports.iter().map(|from| format!("export * = {}", import(from))))
            .chain(self.exported_value.map(|value| format!("export = {}", top.variable(value))))
            .chain(self.has_syntax_errors.then(|| "has syntax errors".to_owned()))
            .chain(self.too_deep.then(|| "too deep".to_owned()))
            .chain(self.classes.indices().map(|id| top.class(id)))
            .chain(functions.map(|function| Printer { module: self, function }.function()))
            .try_for_each(|item| writeln!(f, "{item}"))
    }
}

#[derive(Clone, Copy)]
struct Printer<'m> {
    module: &'m Module,
    function: FunctionId,
}

impl Printer<'_> {
    fn class(self, id: ClassId) -> String {
        let class = &self.module.classes[id];
        let fields = class.fields.iter().map(|field| {
            let is_static = if field.is_static { "static " } else { "" };
            let fixed = if field.fixed_value.is_some() { "fixed " } else { "" };
            format!("{}{is_static}{fixed}{}{}", self.annotations(&field.annotations), field.name, self.typed(field.ty))
        });
        let functions = class.static_initializer.iter().chain(&class.initializer).chain(&class.methods);
        let functions = join(functions.map(|function| format!("fn{}", function.index())), " ");
        format!(
            "{}class{}{}{}{} {}",
            self.annotations(&class.annotations),
            id.index(),
            prefixed(" ", class.name),
            prefixed(" in class", class.outer.map(ClassId::index)),
            join(class.bases.iter().map(|&base| format!(" < {}", self.ty(base))), ""),
            braced(fields.chain((!functions.is_empty()).then_some(functions))),
        )
    }

    fn function(self) -> String {
        let function = &self.module.functions[self.function];
        let is_parameter = |local| function.parameters.iter().any(|parameter| parameter.variable == local);
        let typed_locals = (function.variables.iter_enumerated())
            .filter(|&(local, variable)| variable.ty.is_some() && !is_parameter(local))
            .map(|(local, _)| format!("let {}", self.declaration(local)));
        let body = function.body.map(|body| braced(typed_locals.chain(self.statements(body))));
        format!(
            "{}fn{} {:?}{}({}){}{}",
            self.annotations(&function.annotations),
            self.function.index(),
            function.kind,
            prefixed(" ", function.name),
            join(function.parameters.iter().map(|parameter| self.parameter(parameter)), ", "),
            self.typed(function.result),
            prefixed(" ", body),
        )
    }

    fn parameter(self, parameter: &Parameter) -> String {
        let kind = match parameter.kind {
            ParameterKind::Single if parameter.is_reference => "&",
            ParameterKind::Single => "",
            ParameterKind::Named => "named ",
            ParameterKind::Rest => "...",
            ParameterKind::NamedRest => "**",
        };
        let annotations = self.annotations(&parameter.annotations);
        format!(
            "{annotations}{kind}{}{}",
            self.declaration(parameter.variable),
            self.optional(" = ", parameter.default)
        )
    }

    fn declaration(self, local: LocalId) -> String {
        let id = VariableId { function: self.function, local };
        self.variable(id) + &self.typed(self.module.variable(id).ty)
    }

    fn variable(self, id: VariableId) -> String {
        let mut around = iter::successors(Some(self.function), |&function| self.module.functions[function].parent);
        let distance = around.position(|function| function == id.function).unwrap_or_default();
        format!("{}{}#{}", "^".repeat(distance), prefixed("", self.module.variable(id).name), id.local.index())
    }

    fn annotations(self, annotations: &[Annotation]) -> String {
        join(annotations.iter().map(|annotation| format!("@{} ", self.path(&annotation.path))), "")
    }

    fn path(self, path: &Path) -> String {
        let root = path.root.map(|root| self.variable(root));
        join(root.into_iter().chain(path.names.iter().map(ToString::to_string)), ".")
    }

    fn typed(self, ty: Option<TypeId>) -> String {
        prefixed(": ", ty.map(|ty| self.ty(ty)))
    }

    fn ty(self, id: TypeId) -> String {
        match &self.module.types[id] {
            Type::Numeric(name) => name.to_string(),
            Type::Text => "text".to_owned(),
            Type::Array(element) => self.ty(*element) + "[]",
            Type::Named(path, arguments) if arguments.is_empty() => self.path(path),
            Type::Named(path, arguments) => {
                format!("{}<{}>", self.path(path), join(arguments.iter().map(|&argument| self.ty(argument)), ", "))
            }
            Type::Unknown => "?".to_owned(),
        }
    }

    fn statements(self, id: ExprId) -> Vec<String> {
        match &self.module.functions[self.function].exprs[id] {
            Expr::Block(steps) => steps.iter().flat_map(|&step| self.statements(step)).collect(),
            _ => vec![self.expr(id)],
        }
    }

    fn body(self, id: ExprId) -> String {
        braced(self.statements(id))
    }

    fn optional(self, prefix: &str, id: Option<ExprId>) -> String {
        prefixed(prefix, id.map(|id| self.expr(id)))
    }

    fn all(self, ids: &[ExprId], separator: &str) -> String {
        join(ids.iter().map(|&id| self.expr(id)), separator)
    }

    /// An expression, in parentheses if it would otherwise run into what follows.
    fn operand(self, id: ExprId) -> String {
        match self.module.functions[self.function].exprs[id] {
            Expr::Assign { .. } | Expr::If { .. } => format!("({})", self.expr(id)),
            _ => self.expr(id),
        }
    }

    fn expr(self, id: ExprId) -> String {
        let show = |id: &ExprId| self.operand(*id);
        match &self.module.functions[self.function].exprs[id] {
            Expr::Unknown => "?".to_owned(),
            Expr::Literal(value) => constant(*value),
            Expr::Variable(variable) => self.variable(*variable),
            Expr::Free(name) => name.to_string(),
            Expr::Super(receiver) => format!("super({})", self.variable(*receiver)),
            Expr::Import(from) => format!("import({})", import(from)),
            Expr::Function(function) => format!("fn{}", function.index()),
            Expr::Class(class) => format!("class{}", class.index()),
            Expr::Member(object, name) => format!("{}.{name}", show(object)),
            Expr::Index(object, key) => format!("{}[{}]", show(object), show(key)),
            Expr::Element(items) => format!("element({})", show(items)),
            Expr::Pick(results, key) => format!("pick({}, {key})", show(results)),
            Expr::Key(items) => format!("key({})", show(items)),
            Expr::Slice { object, start, end } => {
                format!("{}[{}:{}]", show(object), self.optional("", *start), self.optional("", *end))
            }
            Expr::Collection(kind, entries) => {
                format!("{kind:?}[{}]", join(entries.iter().map(|&entry| self.entry(entry)), ", "))
            }
            Expr::Concat(parts) => format!("concat({})", self.all(parts, ", ")),
            Expr::Unary(op, operand) => format!("{}({})", unary(*op), self.expr(*operand)),
            Expr::Binary(first, rest) => {
                let rest = rest.iter().map(|(op, operand)| format!(" {} {}", binary(*op), show(operand)));
                format!("({}{})", show(first), join(rest, ""))
            }
            Expr::And(operands) => format!("({})", self.all(operands, " && ")),
            Expr::Or(operands) => format!("({})", self.all(operands, " || ")),
            Expr::Coalesce(first, second) => format!("({} ?? {})", show(first), show(second)),
            Expr::Cast(operand, ty) => format!("({} as {})", show(operand), self.ty(*ty)),
            Expr::Call(call) => self.call(call),
            Expr::Assign { target, value } => format!("{} = {}", show(target), self.expr(*value)),
            Expr::Append(list, value) => format!("append({}, {})", show(list), show(value)),
            Expr::Delete(place) => format!("delete {}", show(place)),
            Expr::Block(_) => self.body(id),
            Expr::If { test, then, otherwise } => {
                let otherwise = prefixed(" else ", otherwise.map(|otherwise| self.body(otherwise)));
                format!("if {} {}{otherwise}", show(test), self.body(*then))
            }
            Expr::Switch(subject, cases) => {
                format!("switch{} {}", self.optional(" ", *subject), braced(cases.iter().map(|case| self.case(case))))
            }
            Expr::Loop(body) => format!("loop {}", self.body(*body)),
            Expr::Labeled(label, body) => format!("'{}: {}", label.index(), self.expr(*body)),
            Expr::Exit(label) => format!("exit '{}", label.index()),
            Expr::Return(value) => format!("return{}", self.optional(" ", *value)),
            Expr::Throw(value) => format!("throw {}", show(value)),
            Expr::Try { body, catches, finally } => {
                let catches = join(catches.iter().map(|catch| self.catch(catch)), "");
                let finally = prefixed(" finally ", finally.map(|finally| self.body(finally)));
                format!("try {}{catches}{finally}", self.body(*body))
            }
        }
    }

    fn entry(self, entry: Entry) -> String {
        match entry {
            Entry::Item(value) => self.expr(value),
            Entry::Pair(key, value) => self.all(&[key, value], ": "),
            Entry::Spread(value) => format!("...{}", self.expr(value)),
        }
    }

    fn call(self, call: &Call) -> String {
        let kind = match call.kind {
            CallKind::Plain => "",
            CallKind::New => "new ",
            CallKind::Delegate => "delegate ",
            CallKind::Decorate => "decorate ",
        };
        let arguments = call.arguments.iter().map(|argument| match *argument {
            Argument::Positional(value) => self.expr(value),
            Argument::Named(name, value) => format!("{name}: {}", self.expr(value)),
            Argument::Spread(value) => format!("...{}", self.expr(value)),
            Argument::NamedSpread(value) => format!("**{}", self.expr(value)),
        });
        format!(
            "{kind}{}({}){}",
            self.operand(call.callee),
            join(arguments, ", "),
            self.optional(" on ", call.receiver)
        )
    }

    fn case(self, case: &Case) -> String {
        match &*case.tests {
            [] => format!("default {}", self.body(case.body)),
            tests => format!("case {} {}", self.all(tests, ", "), self.body(case.body)),
        }
    }

    fn catch(self, catch: &Catch) -> String {
        format!(" catch{} {}", self.optional(" ", catch.target), self.body(catch.body))
    }
}

fn import(import: &Import) -> String {
    match import {
        Import::Qualified(name) => name.to_string(),
        Import::Scope { path, library } => format!("scope({path:?} or {library})", path = path.as_str()),
        Import::File { path, anchored, library } => {
            format!("\"{}{path}\" or {library}", if *anchored { "" } else { "**/" })
        }
    }
}

fn constant(value: Constant) -> String {
    match value {
        Constant::Null => "null".to_owned(),
        Constant::Boolean(value) => value.to_string(),
        Constant::Integer(value) => value.to_string(),
        Constant::Float(value) => format!("{value:?}"),
        Constant::Text(text) => format!("{:?}", text.as_str()),
    }
}

fn unary(op: UnaryOp) -> &'static str {
    match op {
        UnaryOp::Not => "not",
        UnaryOp::Negate => "negate",
        UnaryOp::Numeric => "numeric",
        UnaryOp::Inspect => "inspect",
        UnaryOp::Address => "address",
    }
}

fn binary(op: BinaryOp) -> &'static str {
    match op {
        BinaryOp::Add => "+",
        BinaryOp::Subtract => "-",
        BinaryOp::Multiply => "*",
        BinaryOp::Divide => "/",
        BinaryOp::Quotient => "div",
        BinaryOp::Remainder => "%",
        BinaryOp::BitAnd => "&",
        BinaryOp::BitOr => "|",
        BinaryOp::BitXor => "^",
        BinaryOp::ShiftLeft => "<<",
        BinaryOp::ShiftRight => ">>",
        BinaryOp::Other => "op",
        BinaryOp::Equal => "==",
        BinaryOp::NotEqual => "!=",
        BinaryOp::Less => "<",
        BinaryOp::LessOrEqual => "<=",
        BinaryOp::Greater => ">",
        BinaryOp::GreaterOrEqual => ">=",
        BinaryOp::In => "in",
    }
}

fn join(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}

fn prefixed(prefix: &str, value: Option<impl Display>) -> String {
    value.map(|value| format!("{prefix}{value}")).unwrap_or_default()
}

/// Items in braces: on one line if they are short, and otherwise indented on a line each.
fn braced(items: impl IntoIterator<Item = String>) -> String {
    const SHORT: usize = 60;
    let items: Vec<_> = items.into_iter().collect();
    match items.join("; ") {
        line if line.is_empty() => "{}".to_owned(),
        line if line.len() <= SHORT && !line.contains('\n') => format!("{{ {line} }}"),
        _ => format!("{{\n  {}\n}}", items.join("\n").replace('\n', "\n  ")),
    }
}
