//! Calls: which predicate each means, and how it is applied.

use starlang_dl_general::Kind;

use super::{Job, Lowerer, Scope, Typed};
use crate::diagnostic::{Diagnostic, nearest};
use crate::ql::logic::{Condition, Conjunction, Term};
use crate::ql::names::{ClassId, DeclarationId, Entity, Type};
use crate::ql::syntax::ast::{Call, Closure, ExprKind, Name, Namespace, Path};
use crate::ql::{Fallible, builtins, unsupported};
use crate::source::Span;

/// What a call means.
#[derive(Clone, Copy)]
enum Callee {
    Direct(DeclarationId),
    Dispatched(DeclarationId),
    Builtin,
}

impl<'a> Lowerer<'a> {
    /// Adds the call to `out`, and gives its result if it has one.
    pub(super) fn call(
        &mut self,
        call: &'a Call,
        span: Span,
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<Option<Typed>> {
        let (receiver, callee) = self.callee(call, scope, out)?;
        let name = &call.path.name;
        let columns = match callee {
            Callee::Direct(id) | Callee::Dispatched(id) => self.hierarchy[id].columns.clone(),
            Callee::Builtin => {
                let mut forms = builtins::named(&name.value).map(builtins::Builtin::operands);
                let form = forms.find(|form| form.len() == call.arguments.len() + 1).unwrap_or_default();
                form.iter().copied().map(Type::Primitive).collect()
            }
        };
        let mut operands = Vec::from_iter(receiver);
        for argument in &call.arguments {
            operands.push(match (&argument.value, columns.get(operands.len())) {
                (ExprKind::DontCare, Some(&ty)) => self.temporary(ty, out),
                _ => self.expr(argument, scope, out)?,
            });
        }
        self.apply(callee, call.closure, name, &operands, span, out)
    }

    /// `value` as `+` joins it to a string.
    pub(super) fn text(
        &mut self,
        value: Typed,
        span: Span,
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<Typed> {
        if self.kind(value) == Kind::String {
            return Ok(value);
        }
        let name = span.wrap("toString".to_owned());
        let callee = self.member(value.ty, &name, 0, scope)?;
        Ok(self.apply(callee, None, &name, &[value], span, out)?.unwrap_or(value))
    }

    fn callee(
        &mut self,
        call: &'a Call,
        scope: &Scope<'a>,
        out: &mut Conjunction,
    ) -> Fallible<(Option<Typed>, Callee)> {
        let (Path { modules, name }, arity) = (&call.path, call.arguments.len());
        if let Some(receiver) = &call.receiver {
            if let ExprKind::Super(base) = &receiver.value {
                let this = self.variable(&receiver.span.wrap(&"this".to_owned()), scope)?;
                return Ok((Some(this), self.inherited(this.ty, base.as_ref(), name, arity, scope)?));
            }
            let receiver = self.expr(receiver, scope, out)?;
            return Ok((Some(receiver), self.member(receiver.ty, name, arity, scope)?));
        }
        let this = scope.get("this").filter(|_| modules.is_empty());
        let member = this.and_then(|this| Some((Some(this), self.member(this.ty, name, arity, scope).ok()?)));
        let declared = match member {
            Some(member @ (_, Callee::Dispatched(_))) => return Ok(member),
            _ => self.names.resolve(scope.context.module, Namespace::Predicate(arity), &call.path),
        };
        match (declared, member) {
            (Ok(Entity::Predicate(id)), _) => Ok((None, Callee::Direct(id))),
            (_, Some(builtin)) => Ok(builtin),
            (Err(error), None) if call.closure.is_some() && scope.get(&name.value).is_some() => {
                Err(error.help("with no space, `+(` and `*(` call a closure: put spaces around the operator"))
            }
            (declared, None) => {
                Err(declared.err().unwrap_or_else(|| Diagnostic::new("no predicate").at(name.span, "here")))
            }
        }
    }

    fn member(&self, receiver: Type, name: &Name, arity: usize, scope: &Scope<'a>) -> Fallible<Callee> {
        let (hierarchy, kind) = (self.hierarchy, self.hierarchy.kind(receiver));
        let members = if let Type::Class(class) = receiver { Some(&hierarchy[class].members) } else { None };
        let mut members = members.into_iter().flatten();
        if let Some((_, found)) = members.clone().find(|(key, _)| **key == (name.value.as_str(), arity)) {
            return self.choose(found, name, scope.context.class).map(Callee::Dispatched);
        }
        let is_offered =
            |it: &&builtins::Builtin| it.columns[0] == kind || (it.columns[0], kind) == (Kind::Float, Kind::Int);
        let offered =
            || builtins::all().iter().filter(is_offered).filter(|it| it.name.starts_with(char::is_alphabetic));
        if offered().any(|builtin| builtin.name == name.value) {
            return Ok(Callee::Builtin);
        }
        let known = members.clone().map(|(key, _)| key.0).chain(offered().map(|builtin| builtin.name));
        let help = match (nearest(&name.value, known), members.find(|(key, _)| key.0 == name.value)) {
            (_, Some(((_, count), _))) => format!("the number of arguments of `{}` is {count}", name.value),
            (Some(other), _) => format!("did you mean `{other}`?"),
            _ => {
                "cast the receiver to a class that has it, as in `x.(Call)`; docs/ql.md lists the built-ins".to_owned()
            }
        };
        let error = Diagnostic::new(format!("`{}` has no predicate `{}`", hierarchy.type_name(receiver), name.value));
        Err(error.at(name.span, "unknown").help(help))
    }

    /// One of the definitions that a class has for a name. Any will do, if dispatch makes the same of them.
    fn choose(&self, found: &[DeclarationId], name: &Name, caller: Option<ClassId>) -> Fallible<DeclarationId> {
        let (hierarchy, first) = (self.hierarchy, &self.hierarchy[found[0]].declared);
        if let Some(&other) = found.iter().find(|&&other| !hierarchy.roots(other).eq(hierarchy.roots(found[0]))) {
            return Err(Diagnostic::new(format!("two definitions of `{}` are inherited", name.value))
                .at(name.span, "ambiguous")
                .at(first.syntax.name.span, "one is here")
                .at(hierarchy[other].declared.syntax.name.span, "the other is here")
                .help("override it in the class that inherits both, and choose there with `Base.super`"));
        }
        if first.preamble.has("private") && first.context.class != caller {
            let error =
                Diagnostic::new(format!("the predicate `{}` is private", name.value)).at(name.span, "used here");
            return Err(error.at(first.syntax.name.span, "declared here").help("use it only within its class"));
        }
        if first.preamble.has("deprecated") {
            self.names.deprecated.borrow_mut().insert(name.span, name.value.clone());
        }
        Ok(found[0])
    }

    /// What `super` calls: a base's own definition, or a member of an `instanceof` type with its dispatch.
    fn inherited(
        &self,
        this: Type,
        base: Option<&Path>,
        name: &Name,
        arity: usize,
        scope: &Scope<'a>,
    ) -> Fallible<Callee> {
        let class = if let Type::Class(class) = this { Some(&self.hierarchy[class]) } else { None };
        let named = base.map(|path| self.names.ty(scope.context.module, path)).transpose()?;
        let supertypes = class.iter().flat_map(|class| {
            class.extends.iter().map(|&ty| (ty, true)).chain(class.instance_of.iter().map(|&ty| (ty, false)))
        });
        let mut found = Vec::new();
        for (ty, is_extended) in supertypes.filter(|&(ty, _)| named.is_none_or(|named| named == ty)) {
            found.extend(self.member(ty, name, arity, scope).ok().map(|callee| match callee {
                Callee::Dispatched(id) if is_extended => Callee::Direct(id),
                other => other,
            }));
        }
        let definition =
            |callee: &Callee| if let Callee::Direct(id) | Callee::Dispatched(id) = *callee { Some(id) } else { None };
        let mut definitions: Vec<_> = found.iter().filter_map(definition).collect();
        let all = definitions.clone();
        definitions.retain(|id| !all.iter().any(|&other| self.hierarchy[other].overridden.contains(id)));
        let is_empty = |callee: &Callee| matches!(*callee, Callee::Direct(id) if self.hierarchy[id].declared.preamble.has("abstract"));
        let chosen = found.iter().find(|callee| definition(callee) == definitions.first().copied());
        if chosen.is_some_and(is_empty) {
            let error = Diagnostic::new(format!("`{}` is abstract in the supertype", name.value));
            return Err(error.at(name.span, "has no body to call").help("write the formula here"));
        }
        chosen.copied().filter(|_| definitions.iter().all(|&id| id == definitions[0])).ok_or_else(|| {
            let count = if found.is_empty() { "no" } else { "more than one" };
            let error = Diagnostic::new(format!("{count} direct supertype here has `{}`", name.value));
            error
                .at(name.span, "called through `super`")
                .help("name a type after `extends` or `instanceof`: `Base.super.p()`")
        })
    }

    fn apply(
        &mut self,
        callee: Callee,
        closure: Option<Closure>,
        name: &Name,
        operands: &[Typed],
        span: Span,
        out: &mut Conjunction,
    ) -> Fallible<Option<Typed>> {
        let infinite =
            || unsupported("closures of built-ins and `bindingset` predicates", name.span, "write the recursion out");
        let (declaration, job) = match callee {
            Callee::Builtin if closure.is_some() => return Err(infinite()),
            Callee::Builtin => return self.builtin(&name.span.wrap(&name.value), operands, out),
            Callee::Dispatched(id) if self.hierarchy.candidates(id) != [id] => (id, Job::Dispatch(id)),
            Callee::Direct(id) | Callee::Dispatched(id) => (id, Job::Declared(id)),
        };
        let (predicate, columns) = (self.predicate(job), &self.hierarchy[declaration].columns);
        let kinds = self.hierarchy.kinds(columns);
        let terms = operands.iter().zip(&kinds).map(|(&operand, &kind)| self.convert(operand, kind, span, out));
        let mut terms: Vec<Term> = terms.collect::<Fallible<_>>()?;
        let result = columns.get(operands.len()).map(|&ty| self.temporary(ty, out));
        terms.extend(result.map(|result| result.term));
        let condition = match (closure, &terms[..]) {
            (None, _) => Condition::Call(predicate, terms),
            (Some(_), _) if !self.logic[predicate].binding_sets.is_empty() => return Err(infinite()),
            (Some(closure), &[from, to]) if kinds[0] == kinds[1] => {
                let steps = Condition::Closure(predicate, [from, to]);
                let branch = |condition| Conjunction::of(span.wrap(condition));
                match closure {
                    Closure::Transitive => steps,
                    Closure::Reflexive => Condition::Or(vec![branch(Condition::Equal([from, to])), branch(steps)]),
                }
            }
            (Some(_), _) => {
                let error = Diagnostic::new(format!("`{}` has no closure", name.value)).at(name.span, "not a step");
                return Err(error.help("a closure needs two columns of one type, counting `this` and `result`"));
            }
        };
        out.push(span, condition);
        Ok(result)
    }
}
