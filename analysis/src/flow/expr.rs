//! Expressions that have a node of their own.

use starlang::engine::LabelKind;
use starlang_dl_ir::{Constant, Expr, ExprId, FIRST_RESULT, Name, Type, TypeId, UnaryOp, intern};

use super::call::Operand;
use super::heap::{CellId, Key, Origin};
use super::place::Update;
use super::value::{Shape, Value};
use super::{Flow, fold};
use crate::graph::{Local, Relation, Trait};
use crate::models::{Builtin, Effect, Model, Moment, Root, Scalar};
use crate::program::{ModuleRef, VariableRef};
use crate::resolve::{Holder, Place, Resolution, Target};

impl Flow<'_> {
    pub(super) fn expr(&mut self, id: ExprId) -> Value {
        if !self.state.is_live() {
            return Value::default();
        }
        match &self.ir.exprs[id] {
            Expr::Unknown => Shape::ANY.into(),
            Expr::Literal(constant) => self.literal(id, *constant),
            Expr::Variable(_)
            | Expr::Super(_)
            | Expr::Free(_)
            | Expr::Import(_)
            | Expr::Class(_)
            | Expr::Unary(UnaryOp::Address, _)
            | Expr::Member(..)
            | Expr::Index(..) => self.place(id).0,
            Expr::Function(function) => {
                let (function, (node, is_new)) = (self.unit.function(*function), self.node(id));
                if is_new {
                    self.fragment.links.push((Relation::Denotes, (self.id, node), (function, Local::DECLARATION)));
                }
                let shape = self.fresh(Origin::Closure(function));
                self.at(node, shape)
            }
            Expr::Element(collection) => self.iterate(id, *collection, Key::Any),
            Expr::Key(collection) => self.iterate(id, *collection, Key::Keys),
            Expr::Pick(results, key) => self.pick(id, *results, *key),
            Expr::Slice { object, start, end } => self.slice(id, *object, [*start, *end]),
            Expr::Collection(kind, entries) => self.collection(id, *kind, entries),
            Expr::Concat(parts) => self.concat(id, parts),
            Expr::Unary(operator, operand) => self.unary(id, *operator, *operand),
            Expr::Binary(first, rest) => self.binary(id, *first, rest),
            Expr::Cast(operand, ty) => self.cast(id, *operand, *ty),
            Expr::Call(call) => self.call(id, call),
            Expr::Assign { target, value } => {
                let value = self.expr(*value);
                self.assign(*target, value)
            }
            Expr::Append(list, item) => {
                let (list, item) = (self.expr(*list), self.expr(*item));
                self.append(&list.shape, item);
                Value::NULL
            }
            Expr::Delete(target) => {
                if let Some((base, key)) = self.base_and_key(*target) {
                    let key = self.key(&base.value.shape, key.constant());
                    self.remove(&base.value.shape, key);
                }
                Shape::NUMBER.into()
            }
            control => self.control(id, control),
        }
    }

    fn literal(&mut self, id: ExprId, constant: Constant) -> Value {
        // A key that is written as a bare name is no literal to report, and leads nowhere.
        if self.ir.spans[id].is_hidden() {
            return Shape::from(constant).into();
        }
        let (node, is_new) = self.node(id);
        let described = match constant {
            _ if !is_new => None,
            Constant::Null => None,
            Constant::Text(text) => Some((Trait::StringLiteral, LabelKind::String, text)),
            Constant::Boolean(flag) => {
                Some((Trait::BooleanLiteral, LabelKind::Boolean, intern(if flag { "true" } else { "false" })))
            }
            Constant::Integer(number) => Some((Trait::NumberLiteral, LabelKind::Number, intern(&number.to_string()))),
            Constant::Float(number) => Some((Trait::NumberLiteral, LabelKind::Number, intern(&number.to_string()))),
        };
        if let Some((which, kind, text)) = described {
            self.fragment.mark(node, which);
            self.fragment.labels.push((node, kind, text));
        }
        self.at(node, constant.into())
    }

    /// Evaluates an expression, and also gives the cell that it reads, if it reads just one.
    pub(super) fn place(&mut self, id: ExprId) -> (Value, Option<CellId>) {
        if !self.state.is_live() {
            return (Value::default(), None);
        }
        let resolution = self.resolution(id);
        let (value, cell) = match self.ir.exprs[id] {
            Expr::Variable(variable) | Expr::Super(variable) => {
                let variable = self.unit.variable(variable);
                let node = self.named_node(id, self.program.variable(variable).name, None);
                let cell = self.variable_cell(variable);
                let value = self.read(cell, node);
                (Value { shape: value.shape.declared(self.variable_scalar(variable)), ..value }, Some(cell))
            }
            Expr::Class(class) => {
                let cell = self.holder_cell(Holder::Class(self.unit.class(class)));
                return (self.peek(cell), None);
            }
            Expr::Free(_) | Expr::Import(_) | Expr::Member(..) | Expr::Index(..) => self.access(id, resolution),
            Expr::Unary(UnaryOp::Address, place) => return self.address(id, place),
            _ => return (self.expr(id), None),
        };
        let Some(node) = self.nodes[id] else { return (value, cell) };
        (Value { test: value.test, ..self.at(node, value.shape) }, cell)
    }

    fn variable_scalar(&self, variable: VariableRef) -> Option<Scalar> {
        self.resolved
            .headers
            .scalar(self.program.functions[variable.function].module, self.program.variable(variable).ty)
    }

    /// The node of a variable's or a member's occurrence.
    fn named_node(&mut self, id: ExprId, name: Option<Name>, resolution: Option<&Resolution>) -> Local {
        let (node, is_new) = self.node(id);
        if is_new {
            let names = resolution.map_or(&[][..], |resolution| &resolution.names);
            names.iter().for_each(|&name| self.fragment.name(node, name));
            if let Some(name) = name {
                self.fragment.mark(node, Trait::Identifier);
                if names.is_empty() {
                    self.fragment.name(node, name);
                }
            }
        }
        node
    }

    fn describe_access(&mut self, node: Local, operands: Option<&(Operand, Value)>) {
        if let Some((object, key)) = operands {
            self.connect(Relation::ObjectOf, object.value.front, node);
            self.connect(Relation::KeyOf, key.front, node);
        }
    }

    fn written_name(&self, id: ExprId) -> Option<Name> {
        if let Expr::Free(name) | Expr::Member(_, name) = self.ir.exprs[id] { Some(name) } else { None }
    }

    /// Evaluates the operands of a `Member` or an `Index`.
    pub(super) fn base_and_key(&mut self, id: ExprId) -> Option<(Operand, Value)> {
        match self.ir.exprs[id] {
            Expr::Member(object, name) => Some((self.operand(object), Shape::from(Constant::Text(name)).into())),
            Expr::Index(object, key) => Some((self.operand(object), self.expr(key))),
            _ => None,
        }
    }

    /// Reads a free name, an import, a member or an index.
    fn access(&mut self, id: ExprId, resolution: Option<&Resolution>) -> (Value, Option<CellId>) {
        let written = self.base_and_key(id);
        let is_new = self.nodes[id].is_none();
        let node = self.named_node(id, self.written_name(id), resolution);
        self.describe_access(node, written.as_ref());
        let (mut value, mut cell) = match (resolution.and_then(|resolution| resolution.place), &written) {
            (Some(Place::Holder(holder)), _) => {
                let cell = self.holder_cell(holder);
                (self.read(cell, node), Some(cell))
            }
            (Some(Place::Field(holder, name)), _) => {
                let cell = self.holder_cell(holder);
                let base = self.peek(cell);
                match resolution.filter(|resolution| written.is_none() && self.has_other_accessor(resolution)) {
                    Some(getters) => {
                        (Value::new(node.into(), self.call_accessor(getters, Operand::of(base), None, node)), None)
                    }
                    None => self.load_at(&base, Key::Name(name), node),
                }
            }
            (None, Some((base, key))) => {
                let shown = self.class_attribute(&base.value, self.written_name(id), resolution);
                let (value, cell) = self.entry(&base.value, key, node);
                self.connect(Relation::Copy, shown.front, node);
                (Value { shape: self.join_shapes(value.shape, shown.shape.widened()), ..value }, cell)
            }
            (None, None) => (Value::new(node.into(), Shape::ANY), None),
        };
        let Some(resolution) = resolution else { return (value, cell) };
        if let Some(field) = resolution.field {
            if is_new {
                self.annotate_as_field(node, field, false);
            }
            if let Some(constant) = self.fixed_field(field) {
                value.shape = constant.into();
            }
        }
        if let Some((base, _)) = written {
            let is_length = |model: &&Model| model.effects().any(|effect| *effect == Effect::Fold(Builtin::Length));
            if resolution.models.iter().any(is_length) {
                let of_text = base.value.constant().and_then(|text| fold::builtin(Builtin::Length, text, None));
                let length = of_text.or_else(|| Some(Constant::Integer(self.length(&base.value.shape)?.into())));
                value.shape = length.map_or(value.shape, Shape::from);
            } else if resolution.is_method {
                value.shape = self.fresh(Origin::Opaque);
                self.store(&value.shape, Key::Receiver, base.value, Update::Replace);
            } else if !resolution.targets.is_empty() {
                value.shape = self.call_accessor(resolution, base, None, node);
                // A setter does not write this cell, so a pointer that was freed there would dangle for ever.
                cell = cell.filter(|_| !self.unit.conventions.pointers);
            }
        }
        if is_new {
            self.cast_member(node, resolution, Root::Value);
        }
        (
            Value {
                shape: value.shape.declared(resolution.scalar.or_else(|| self.modelled_scalar(resolution))),
                ..value
            },
            cell,
        )
    }

    /// Within a property's own accessor, its bare name is the field behind it.
    fn has_other_accessor(&self, resolution: &Resolution) -> bool {
        let name_of = |target: &Target| self.program.function(target.function()?).name;
        resolution.targets.iter().any(|target| name_of(target) != self.ir.name)
    }

    /// Where types are not binding, an instance with no attribute of its own under a name shows its class's.
    fn class_attribute(&mut self, base: &Value, name: Option<Name>, resolution: Option<&Resolution>) -> Value {
        let Some(key) = name.filter(|_| !self.unit.conventions.nominal).map(Key::Name) else { return Value::default() };
        let object = base.shape.only_object();
        let own = object.and_then(|object| self.heap.find(object, key)).and_then(|cell| self.state.get(cell));
        let declared =
            resolution.and_then(|resolution| resolution.field).filter(|&it| self.program.field(it).is_static);
        let class = match (declared, object.map(|object| self.heap.origin(object))) {
            _ if own.is_some_and(|own| !own.is_partial) => return Value::default(),
            (Some(field), _) => field.class,
            (None, Some(Origin::Instance(class))) => class,
            _ => return Value::default(),
        };
        let cell = self.holder_cell(Holder::Class(class));
        let class = self.peek(cell);
        self.load(&class.shape, key)
    }

    fn entry(&mut self, base: &Value, key: &Value, node: Local) -> (Value, Option<CellId>) {
        let known = self.key(&base.shape, key.constant());
        let (mut value, cell) = self.load_at(base, known, node);
        if let Some(character) = base.constant().and_then(|text| fold::builtin(Builtin::CharAt, text, key.constant())) {
            value.shape = character.into();
        }
        (value, cell)
    }

    fn modelled_scalar(&self, resolution: &Resolution) -> Option<Scalar> {
        resolution.models.iter().flat_map(|model| model.effects()).find_map(|effect| match effect {
            Effect::Type(port, ty) if port.is(Root::Value) => self.unit.models.scalar(*ty),
            _ => None,
        })
    }

    fn cast_member(&mut self, node: Local, resolution: &Resolution, root: Root) {
        for effect in resolution.models.iter().flat_map(|model| model.effects()) {
            if let Effect::Role(port, role, Moment::During) = effect
                && port.is(root)
            {
                self.cast_as(node, *role);
            }
        }
    }

    fn iterate(&mut self, id: ExprId, collection: ExprId, key: Key) -> Value {
        let base = self.expr(collection);
        let (node, _) = self.node(id);
        let part = self.load(&base.shape, key);
        self.connect(Relation::Copy, part.front, node);
        self.connect(Relation::Derive, base.front, node);
        self.touch(&part, node);
        self.at(node, part.shape.widened())
    }

    fn pick(&mut self, id: ExprId, results: ExprId, key: Name) -> Value {
        let results = self.expr(results);
        let (node, _) = self.node(id);
        let mut bundles = results.shape;
        bundles.objects.retain(|&object| self.heap.find(object, Key::Name(intern(FIRST_RESULT))).is_some());
        let is_first = key == FIRST_RESULT;
        self.connect(if is_first { Relation::Copy } else { Relation::Derive }, results.front, node);
        let shape = if !bundles.objects.is_empty() {
            let picked = self.load(&bundles, Key::Name(key));
            self.connect(Relation::Copy, picked.front, node);
            picked.shape
        } else if is_first {
            results.shape
        } else {
            Shape::ANY
        };
        let shape = self.or_unknown(shape);
        Value { test: results.test.filter(|_| !is_first), ..self.at(node, shape) }
    }

    /// Stores a value that has been evaluated, and gives it as the target has it.
    pub(super) fn assign(&mut self, target: ExprId, value: Value) -> Value {
        if !self.state.is_live() {
            return Value::default();
        }
        let resolution = self.resolution(target);
        let written = self.base_and_key(target);
        let is_new = self.nodes[target].is_none();
        let (name, declared) = match self.ir.exprs[target] {
            Expr::Variable(variable) => {
                let (id, variable) = (self.unit.id, self.unit.ir.variable(variable));
                (variable.name, variable.ty.map_or(value.shape, |ty| self.convert(value.shape, id, ty)))
            }
            _ => (self.written_name(target), value.shape.declared(resolution.and_then(|resolution| resolution.scalar))),
        };
        let node = self.named_node(target, name, resolution);
        self.describe_access(node, written.as_ref());
        self.fragment.mark(node, Trait::Assigned);
        self.connect(Relation::Copy, value.front, node);
        let shape = self.or_unknown(declared);
        let stored = Value { test: value.test, ..self.at(node, shape) };
        match (&self.ir.exprs[target], resolution.and_then(|resolution| resolution.place), written) {
            (Expr::Variable(variable), ..) => {
                let cell = self.variable_cell(self.unit.variable(*variable));
                self.write(cell, stored, Update::Replace);
            }
            (_, Some(Place::Holder(holder)), _) => {
                let cell = self.holder_cell(holder);
                self.write(cell, stored, Update::Replace);
            }
            (_, Some(Place::Field(holder, name)), _) => {
                let cell = self.holder_cell(holder);
                let base = self.peek(cell);
                if let Some(setters) = resolution.filter(|resolution| self.has_other_accessor(resolution)) {
                    let ignored = self.fragment.hidden();
                    self.call_accessor(setters, Operand::of(base), Some(stored), ignored);
                } else {
                    self.store(&base.shape, Key::Name(name), stored, Update::Replace);
                }
            }
            (_, None, Some((base, key))) => match resolution.filter(|resolution| !resolution.targets.is_empty()) {
                Some(setters) => {
                    let ignored = self.fragment.hidden();
                    self.call_accessor(setters, base, Some(stored), ignored);
                }
                None => self.put(&base.value.shape, &key, stored),
            },
            (_, None, None) => {}
        }
        if let (true, Some(resolution)) = (is_new, resolution) {
            self.cast_member(node, resolution, Root::Assigned);
        }
        stored
    }

    /// A value as a declared type has it. Only a whole number of ordinary size is sure to stay what it was.
    fn convert(&self, shape: Shape, module: ModuleRef, ty: TypeId) -> Shape {
        let keeps_numbers = match self.program.units[module].ir.types[ty] {
            Type::Numeric(name) => !matches!(name.as_str(), "float" | "double" | "byte" | "short"),
            _ => true,
        };
        let is_whole = !matches!(shape.constant(), Some(Constant::Float(_)));
        let shape = if keeps_numbers && is_whole { shape } else { shape.widened() };
        shape.declared(self.resolved.headers.scalar(module, Some(ty)))
    }

    fn cast(&mut self, id: ExprId, operand: ExprId, ty: TypeId) -> Value {
        let value = self.expr(operand);
        let (node, _) = self.node(id);
        self.connect(Relation::Copy, value.front, node);
        let shape = self.convert(value.shape, self.unit.id, ty);
        Value { test: value.test, ..self.at(node, shape) }
    }
}
