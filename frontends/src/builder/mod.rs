//! Builds a [`Module`], for any language.
//!
//! Expressions are added to the function that was entered last, children before their parents. An [`ExprId`] may be
//! used as a child once.

mod control;
mod depth;
mod expression;
mod function;
mod jump;
mod place;
mod scopes;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;
use starlang_dl_ir::{
    Class, ClassId, Expr, ExprId, Function, FunctionId, FunctionKind, Language, Module, Name, Span, Type, TypeId,
    Variable, VariableId,
};

pub(crate) use control::LoopParts;
pub(crate) use depth::Descent;
pub(crate) use jump::Jump;
pub(crate) use scopes::Scopes;

use function::Frame;

pub(crate) struct Builder {
    pub(crate) module: Module,
    /// The variable that each name stands for.
    pub(crate) variables: Scopes<VariableId>,
    /// The function being built.
    frame: Frame,
    /// The functions around it, the outermost first.
    suspended: Vec<Frame>,
    class: Option<ClassId>,
    type_ids: FxHashMap<Type, TypeId>,
    /// How deep the front end has recursed.
    depth: usize,
}

impl Builder {
    /// Starts a module, inside its top-level function.
    pub(crate) fn new(language: Language, path: &str) -> Self {
        let top_level = function::empty(None, Span::HIDDEN, FunctionKind::Plain);
        let module = Module {
            language,
            path: path.into(),
            import_path: None,
            is_folder_index: false,
            package: None,
            scope: None,
            global_imports: Vec::new(),
            functions: IndexVec::from_vec(vec![top_level]),
            classes: IndexVec::new(),
            types: IndexVec::new(),
            named_imports: Vec::new(),
            open_imports: Vec::new(),
            exports: Vec::new(),
            reexports: Vec::new(),
            exported_value: None,
            has_syntax_errors: false,
            too_deep: false,
        };
        let variables = Scopes::default();
        let frame = Frame::new(Module::TOP_LEVEL, variables.open());
        Self { module, variables, frame, suspended: Vec::new(), class: None, type_ids: FxHashMap::default(), depth: 0 }
    }

    pub(crate) fn finish(mut self) -> Module {
        if self.function().body.is_none() {
            self.function().body = Some(self.unknown());
        }
        depth::cut(&mut self.module);
        self.module.shrink_to_fit();
        self.module
    }

    /// The function being built.
    pub(crate) fn function(&mut self) -> &mut Function {
        &mut self.module.functions[self.frame.function]
    }

    pub(crate) fn function_id(&self) -> FunctionId {
        self.frame.function
    }

    pub(crate) fn or_unknown(&mut self, expr: Option<ExprId>) -> ExprId {
        expr.unwrap_or_else(|| self.unknown())
    }

    pub(crate) fn add(&mut self, expr: Expr, span: Span) -> ExprId {
        let function = self.function();
        function.spans.push(span);
        function.exprs.push(expr)
    }

    /// Adds an expression that is not in the file.
    pub(crate) fn hidden(&mut self, expr: Expr) -> ExprId {
        self.add(expr, Span::HIDDEN)
    }

    /// Adds a variable to the current function, and brings it into scope.
    pub(crate) fn declare(&mut self, name: Name, ty: Option<TypeId>) -> VariableId {
        let variable = self.add_variable(Variable { name: Some(name), ty });
        self.variables.bind(name, variable);
        variable
    }

    pub(crate) fn temporary(&mut self) -> VariableId {
        self.add_variable(Variable::default())
    }

    /// Adds a variable to a function around the current one, or to that itself. It does not come into scope.
    pub(crate) fn variable_of(&mut self, function: FunctionId, name: Option<Name>) -> VariableId {
        VariableId { function, local: self.module.functions[function].variables.push(Variable { name, ty: None }) }
    }

    fn add_variable(&mut self, variable: Variable) -> VariableId {
        VariableId { function: self.frame.function, local: self.function().variables.push(variable) }
    }

    pub(crate) fn intern(&mut self, ty: Type) -> TypeId {
        *self.type_ids.entry(ty).or_insert_with_key(|ty| self.module.types.push(ty.clone()))
    }

    /// The innermost class being built.
    pub(crate) fn class_id(&self) -> Option<ClassId> {
        self.class
    }

    pub(crate) fn class(&mut self, id: ClassId) -> &mut Class {
        &mut self.module.classes[id]
    }

    pub(crate) fn enter_class(&mut self, name: Option<Name>, span: Span, bases: Vec<TypeId>) -> ClassId {
        let id = self.module.classes.push(Class {
            name,
            span,
            namespace: None,
            is_partial: false,
            parent: self.frame.function,
            outer: self.class,
            bases,
            fields: Vec::new(),
            methods: Vec::new(),
            initializer: None,
            static_initializer: None,
            annotations: Vec::new(),
        });
        self.class = Some(id);
        id
    }

    pub(crate) fn leave_class(&mut self) {
        self.class = self.class.and_then(|id| self.module.classes[id].outer);
    }
}
