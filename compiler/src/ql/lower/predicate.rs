//! The predicates that declarations and classes come to.

use starlang_dl_general::{External, Kind};

use super::{Job, Lowerer, Scope, Typed, distinct};
use crate::diagnostic::Diagnostic;
use crate::ql::Fallible;
use crate::ql::logic::{Condition, Conjunction, Given, PredicateId, Term, VariableId};
use crate::ql::names::{ClassId, DeclarationId, Declared, Type};
use crate::ql::syntax::ast::{Annotation, Name};

impl<'a> Lowerer<'a> {
    /// The predicate for `job`. Its body comes later, so that recursion needs no care here.
    pub(super) fn predicate(&mut self, job: Job) -> PredicateId {
        if let Some(&known) = self.jobs.get(&job) {
            return known;
        }
        let (name, columns) = self.heading(job);
        let is_infinite = self.is_infinite(job);
        let id = self.logic.predicate(name, &self.hierarchy.kinds(&columns));
        let predicate = &mut self.logic.predicates[id.index()];
        predicate.binding_sets.extend(is_infinite.then(|| predicate.parameters.clone()));
        self.jobs.insert(job, id);
        id
    }

    /// The name and the types of the columns.
    pub(super) fn heading(&self, job: Job) -> (Name, Vec<Type>) {
        match job {
            Job::Declared(id) | Job::Dispatch(id) => {
                let Declared { syntax, context, .. } = self.hierarchy[id].declared;
                let class = context.class.map(|class| format!("{}.", self.hierarchy[class].name().value));
                let name = class.unwrap_or_default() + &syntax.name.value;
                (syntax.name.span.wrap(name), self.hierarchy[id].columns.clone())
            }
            Job::Extent(class) => (self.hierarchy[class].name().clone(), vec![Type::Class(class)]),
            Job::Characteristic(id) => {
                let fields = self.hierarchy[id].fields.values().map(|field| field.ty);
                (self.hierarchy[id].name().clone(), [Type::Class(id)].into_iter().chain(fields).collect())
            }
        }
    }

    fn is_infinite(&mut self, job: Job) -> bool {
        let parts = match job {
            Job::Declared(id) => {
                let Declared { preamble, context, .. } = self.hierarchy[id].declared;
                if preamble.has("bindingset") {
                    return true;
                }
                context.class.map(Job::Extent).into_iter().collect()
            }
            Job::Dispatch(id) => self.hierarchy.candidates(id).into_iter().map(Job::Declared).collect(),
            Job::Extent(class) => self.extent_parts(class),
            Job::Characteristic(id) => {
                return self.class_binding_sets(id).next().is_some() || self.renames_infinity(id);
            }
        };
        parts.into_iter().any(|part| self.needs_binding(part))
    }

    /// Whether the class is only another name for infinite types. One that adds its values to an abstract class is not.
    fn renames_infinity(&mut self, id: ClassId) -> bool {
        let (hierarchy, class) = (self.hierarchy, &self.hierarchy[id]);
        let is_abstract = |&it: &ClassId| hierarchy[it].declared.preamble.has("abstract");
        class.declared.syntax.characteristic.is_none()
            && class.kind != Kind::Node
            && (is_abstract(&id) || !class.ancestors.iter().any(is_abstract))
            && class.extends.iter().chain(&class.instance_of).all(|&ty| match ty {
                Type::Primitive(_) => true,
                Type::Class(base) => self.needs_binding(Job::Characteristic(base)),
            })
    }

    fn needs_binding(&mut self, job: Job) -> bool {
        let id = self.predicate(job);
        !self.logic[id].binding_sets.is_empty()
    }

    fn class_binding_sets(&self, class: ClassId) -> impl Iterator<Item = &'a Annotation> + use<'a> {
        let Declared { syntax, preamble, .. } = self.hierarchy[class].declared;
        let own = syntax.characteristic.iter().flat_map(|(preamble, _)| preamble.all("bindingset"));
        preamble.all("bindingset").chain(own)
    }

    /// An abstract class has only the values of its subclasses.
    fn extent_parts(&self, id: ClassId) -> Vec<Job> {
        let class = &self.hierarchy[id];
        if class.declared.preamble.has("abstract") {
            class.subclasses.iter().copied().map(Job::Extent).collect()
        } else {
            vec![Job::Characteristic(id)]
        }
    }

    pub(super) fn define(&mut self, job: Job, id: PredicateId) -> Fallible<()> {
        let parameters = self.logic[id].parameters.clone();
        let body = match job {
            Job::Declared(declaration) => self.declared(declaration, id, &parameters)?,
            Job::Characteristic(class) => self.characteristic(class, id, &parameters)?,
            Job::Dispatch(member) => self.dispatch(member, &parameters),
            Job::Extent(class) => self.extent(class, parameters[0]),
        };
        self.logic.predicates[id.index()].body = body;
        Ok(())
    }

    fn extent(&mut self, class: ClassId, this: VariableId) -> Conjunction {
        let (span, parts) = (self.hierarchy[class].name().span, self.extent_parts(class));
        let branch = |part| {
            let (mut branch, mut arguments) = (Conjunction::default(), vec![Term::Variable(this)]);
            arguments.extend(self.heading(part).1[1..].iter().map(|&ty| self.temporary(ty, &mut branch).term));
            branch.push(span, Condition::Call(self.predicate(part), arguments));
            branch
        };
        Conjunction::of(span.wrap(Condition::Or(parts.into_iter().map(branch).collect())))
    }

    /// Each definition answers for the values of its class that no overriding definition's class has.
    fn dispatch(&mut self, member: DeclarationId, parameters: &[VariableId]) -> Conjunction {
        let (hierarchy, arguments) = (self.hierarchy, terms(parameters));
        let branch = |candidate: DeclarationId| {
            let span = hierarchy[candidate].declared.syntax.name.span;
            let call = Condition::Call(self.predicate(Job::Declared(candidate)), arguments.clone());
            let mut branch = Conjunction::of(span.wrap(call));
            for &overrider in &hierarchy[candidate].overriders {
                let (span, mut taken) = (hierarchy[overrider].declared.syntax.name.span, Conjunction::default());
                self.restrict(arguments[0], hierarchy[overrider].columns[0], span, &mut taken);
                branch.push(span, Condition::Not(taken));
            }
            branch
        };
        let branches = hierarchy.candidates(member).into_iter().map(branch).collect();
        Conjunction::of(hierarchy[member].declared.syntax.name.span.wrap(Condition::Or(branches)))
    }

    /// Brings `variable` into scope under the name that the user gave it.
    fn bind(&mut self, name: &'a str, place: &Name, variable: VariableId, ty: Type, scope: &mut Scope<'a>) {
        self.logic.variables[variable.index()].name = Some(place.span.wrap(name.to_owned()));
        scope.variables.push((name, Typed { term: Term::Variable(variable), ty }));
    }

    fn bind_fields(&mut self, class: ClassId, variables: &[VariableId], scope: &mut Scope<'a>) {
        for (field, &variable) in self.hierarchy[class].fields.values().zip(variables) {
            if field.owner == class || !field.preamble.has("private") {
                self.bind(&field.name.value, field.name, variable, field.ty, scope);
            }
        }
    }

    fn characteristic(&mut self, class: ClassId, id: PredicateId, parameters: &[VariableId]) -> Fallible<Conjunction> {
        let (hierarchy, arguments, mut body) = (self.hierarchy, terms(parameters), Conjunction::default());
        let Declared { syntax, context, .. } = hierarchy[class].declared;
        let (span, fields) = (syntax.name.span, &hierarchy[class].fields);
        for base in hierarchy[class].bases() {
            let inherited = hierarchy[base].fields.keys().filter_map(|key| fields.get_index_of(key));
            let arguments = [arguments[0]].into_iter().chain(inherited.map(|field| arguments[1 + field])).collect();
            body.push(span, Condition::Call(self.predicate(Job::Characteristic(base)), arguments));
        }
        hierarchy[class].instance_of.iter().for_each(|&ty| self.restrict(arguments[0], ty, span, &mut body));
        for (field, &term) in fields.values().zip(&arguments[1..]).filter(|(field, _)| field.owner == class) {
            self.restrict(term, field.ty, field.name.span, &mut body);
        }
        let mut scope = Scope { context, variables: Vec::new() };
        self.bind("this", &syntax.name, parameters[0], Type::Class(class), &mut scope);
        self.bind_fields(class, &parameters[1..], &mut scope);
        self.set_binding_sets(id, self.class_binding_sets(class), None, &scope)?;
        if let Some((preamble, formula)) = &syntax.characteristic {
            self.formula(formula, &Scope { context: context.within(preamble), ..scope }, &mut body)?;
        }
        Ok(body)
    }

    fn declared(
        &mut self,
        declaration: DeclarationId,
        id: PredicateId,
        parameters: &[VariableId],
    ) -> Fallible<Conjunction> {
        let predicate = &self.hierarchy[declaration];
        let Declared { syntax, preamble, context } = predicate.declared;
        distinct(&syntax.parameters)?;
        let (mut body, mut scope) = (Conjunction::default(), Scope { context, variables: Vec::new() });
        let field_types: Vec<_> =
            context.class.iter().flat_map(|&class| self.hierarchy[class].fields.values()).collect();
        let fields: Vec<_> =
            field_types.iter().map(|field| self.logic.variable(self.hierarchy.kind(field.ty), None)).collect();
        context.class.iter().for_each(|&class| self.bind_fields(class, &fields, &mut scope));

        let this = context.class.map(|_| ("this", &syntax.name));
        let written = syntax.parameters.iter().map(|parameter| (parameter.name.value.as_str(), &parameter.name));
        let names = this.into_iter().chain(written).chain(syntax.result.as_ref().map(|ty| ("result", &ty.name)));
        for (((name, place), &parameter), &ty) in names.zip(parameters).zip(&predicate.columns) {
            self.bind(name, place, parameter, ty, &mut scope);
            self.restrict(Term::Variable(parameter), ty, place.span, &mut body);
        }
        let implied = context.class.filter(|&class| self.needs_binding(Job::Extent(class))).map(|_| parameters[0]);
        self.set_binding_sets(id, preamble.all("bindingset"), implied, &scope)?;

        let span = syntax.name.span;
        match (&syntax.body, preamble.all("starlang").next()) {
            (Some(formula), _) => self.formula(formula, &scope, &mut body)?,
            (None, Some(annotation)) => body.push(span, self.library(annotation, declaration, id)?),
            (None, None) if preamble.has("abstract") => body.push(span, Condition::FALSE),
            (None, None) => body.push(span, Condition::Call(self.external(declaration)?, terms(parameters))),
        }
        let is_field_used = body.conditions.iter().flat_map(|it| it.value.free()).any(|it| fields.contains(&it));
        if let Some(class) = context.class.filter(|_| is_field_used) {
            let arguments = terms(&[&parameters[..1], &fields].concat());
            body.conditions
                .insert(0, span.wrap(Condition::Call(self.predicate(Job::Characteristic(class)), arguments)));
            body.locals.extend(fields);
        }
        Ok(body)
    }

    fn external(&mut self, declaration: DeclarationId) -> Fallible<PredicateId> {
        let Declared { syntax, context, .. } = self.hierarchy[declaration].declared;
        let columns = self.hierarchy.kinds(&self.hierarchy[declaration].columns);
        if columns.is_empty() || columns.contains(&Kind::Node) {
            let error = Diagnostic::new("an external predicate has one column or more, and no node among them");
            return Err(error
                .at(syntax.name.span, "cannot be read from facts")
                .help("list names, and match them with `hasName`"));
        }
        let external =
            External { name: syntax.name.value.clone(), folder: context.folder.to_owned(), columns: columns.clone() };
        Ok(self.logic.given(Given::External(external), &columns, syntax.name.span))
    }

    /// Each set also gets `implied`.
    fn set_binding_sets(
        &mut self,
        id: PredicateId,
        annotations: impl Iterator<Item = &'a Annotation>,
        implied: Option<VariableId>,
        scope: &Scope<'a>,
    ) -> Fallible<()> {
        let parameters = &self.logic[id].parameters;
        let parameter = |name: &Name| {
            let variable = scope.get(&name.value).and_then(|value| value.term.variable());
            variable.filter(|variable| parameters.contains(variable)).ok_or_else(|| {
                let error = Diagnostic::new(format!("`{}` is no parameter", name.value)).at(name.span, "unknown");
                error.help("a binding set lists parameters, `this` and `result`")
            })
        };
        let set = |annotation: &Annotation| annotation.arguments.iter().map(parameter).chain(implied.map(Ok)).collect();
        let sets: Vec<_> = annotations.map(set).collect::<Fallible<_>>()?;
        if !sets.is_empty() {
            self.logic.predicates[id.index()].binding_sets = sets;
        }
        Ok(())
    }
}

pub(super) fn terms(variables: &[VariableId]) -> Vec<Term> {
    variables.iter().copied().map(Term::Variable).collect()
}
