//! Fills the holes of templates, once for each distinct list of arguments.
//!
//! Arguments are canonical. A definition that only combines sets with `and`, `or` and `not` is replaced by that
//! combination, and equal combinations are one predicate whatever the order of their operands. So `T<a or b>`,
//! `T<Or<b, a>>` and `T<Alias>` are one instance.

mod growth;
mod name;

use std::collections::{BTreeSet, HashMap};

use indexmap::{IndexMap, IndexSet};

use crate::check::{self, Arity, Checked, Definition, DefinitionId, Term};
use crate::diagnostic::Diagnostic;
use crate::id::id;
use crate::normal::{Citation, EdgeId, PredicateId, Rule, Step, Unary};
use crate::source::{Sources, Span, Spanned};

/// How deep aliases are followed by recursion. Beyond that an alias becomes a predicate, which means the same.
const ALIAS_DEPTH: usize = 128;

id!(/** A predicate, or a template with its holes filled. */ pub(crate) Instance);

/// All predicates that the user's rules lead to, not yet stratified. Inputs and literals keep their checked ids.
#[derive(Debug, Default)]
pub(crate) struct Expanded {
    pub nodes: Vec<Node>,
    /// What the checked outputs and reports stand for, in their order.
    pub outputs: Vec<Unary>,
    pub reports: Vec<Unary>,
}

/// A predicate after expansion.
#[derive(Debug, Default)]
pub(crate) struct Node {
    pub name: String,
    /// The user never wrote its name, so errors do not mention it.
    pub is_helper: bool,
    /// Its template, instance and slot.
    pub origin: Option<(DefinitionId, Instance, usize)>,
    pub rules: Vec<Rule>,
    /// The citations of `rules`, with their places.
    pub citations: Vec<Spanned<Citation>>,
}

pub(crate) fn expand(checked: &Checked, sources: &Sources) -> Result<Expanded, Diagnostic> {
    let mut expander = Expander {
        checked,
        sources,
        nodes: Vec::new(),
        instances: IndexMap::new(),
        unions: HashMap::new(),
        pending: Vec::new(),
        depth: 0,
        terms: 0,
    };
    let outputs = checked.outputs.values().map(|output| expander.root(&output.term)).collect::<Result<_, _>>()?;
    let reports = checked.reports.values().map(|(_, term)| expander.root(term)).collect::<Result<_, _>>()?;
    // What the user wrote must be valid even if nothing needs it. Templates go last, so that a fault is shown with
    // real arguments where there are any.
    let written = checked.definitions.iter().enumerate().filter(|(_, definition)| definition.by_user);
    let (templates, predicates) = written.partition::<Vec<_>, _>(|(_, definition)| definition.is_template());
    for (index, definition) in predicates.into_iter().chain(templates) {
        expander.root(&trial_instance(checked, DefinitionId::new(index), definition))?;
    }
    Ok(Expanded { nodes: expander.nodes, outputs, reports })
}

/// Fills the holes with `*`, and with an edge that no rule can name.
fn trial_instance(checked: &Checked, id: DefinitionId, definition: &Definition) -> Spanned<Term> {
    let span = definition.name.span;
    let arguments = definition.holes.values().map(|arity| match arity {
        Some(Arity::Binary) => span.wrap(Term::Edge(EdgeId::new(checked.edges.len()))),
        Some(Arity::Unary) | None => span.wrap(Term::All),
    });
    span.wrap(Term::Instance(id, arguments.collect()))
}

/// What fills a hole.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Value {
    Set(Unary),
    Edge(EdgeId),
}

#[derive(Debug)]
struct State {
    /// What the instance stands for: its first slot, unless it is an alias. `None` while an alias is followed.
    set: Option<Unary>,
    /// The instance whose rules first asked for this one, and where.
    parent: Option<Instance>,
    site: Span,
    /// How many instances of templates led to it, itself included.
    chain: usize,
}

/// The instance whose rules are being expanded.
type Frame = Option<Instance>;
/// An `or` of `and`s.
type Union = Vec<Vec<Spanned<Citation>>>;
type Result<T, E = Diagnostic> = std::result::Result<T, E>;

struct Expander<'a> {
    checked: &'a Checked,
    sources: &'a Sources,
    nodes: Vec<Node>,
    instances: IndexMap<(DefinitionId, Vec<Value>), State>,
    unions: HashMap<BTreeSet<BTreeSet<Citation>>, PredicateId>,
    /// Instances whose predicates have no rules yet. The newest goes first, so that endless growth shows early.
    pending: Vec<Instance>,
    /// How deep [`Self::value`] has recursed.
    depth: usize,
    /// How many terms have been expanded inside templates.
    terms: usize,
}

impl Expander<'_> {
    fn root(&mut self, term: &Spanned<Term>) -> Result<Unary> {
        let set = self.set(None, term)?;
        while let Some(instance) = self.pending.pop() {
            self.fill(instance)?;
        }
        Ok(set)
    }

    fn value(&mut self, frame: Frame, term: &Spanned<Term>) -> Result<Value> {
        self.count_term(frame)?;
        self.depth += 1;
        let enclosing = || frame.expect("holes and locals are only written inside a definition");
        let value = match &term.value {
            Term::All => Value::Set(Unary::All),
            &Term::Literal(literal) => Value::Set(Unary::Literal(literal)),
            &Term::Input(input) => Value::Set(Unary::Input(input)),
            &Term::Edge(edge) => Value::Edge(edge),
            Term::Hole(hole) => self.key(enclosing()).1[hole.index()],
            Term::Local(slot) => Value::Set(Unary::Predicate(self.slot(enclosing(), slot.index()))),
            Term::Instance(definition, arguments) => {
                let arguments = arguments.iter().map(|argument| self.value(frame, argument)).collect::<Result<_>>()?;
                Value::Set(self.instance(frame, term.span, *definition, arguments)?)
            }
            Term::Not(_) => {
                let union = self.union(frame, [std::slice::from_ref(term)])?;
                Value::Set(self.intern(union, None))
            }
            Term::Union(alternatives) => {
                let union = self.union(frame, alternatives.iter().map(Vec::as_slice))?;
                Value::Set(self.intern(union, None))
            }
        };
        self.depth -= 1;
        Ok(value)
    }

    fn set(&mut self, frame: Frame, term: &Spanned<Term>) -> Result<Unary> {
        match self.value(frame, term)? {
            Value::Set(set) => Ok(set),
            Value::Edge(_) => unreachable!("arities are checked before expansion"),
        }
    }

    fn citation(&mut self, frame: Frame, term: &Spanned<Term>) -> Result<Spanned<Citation>> {
        Ok(term.span.wrap(match &term.value {
            Term::Not(operand) => Citation { set: self.set(frame, operand)?, negated: true },
            _ => Citation { set: self.set(frame, term)?, negated: false },
        }))
    }

    fn citations(&mut self, frame: Frame, terms: &[Spanned<Term>]) -> Result<Vec<Spanned<Citation>>> {
        terms.iter().map(|term| self.citation(frame, term)).collect()
    }

    /// Expands the operands, and drops those that are repeated or always hold.
    fn union<'t>(&mut self, frame: Frame, terms: impl IntoIterator<Item = &'t [Spanned<Term>]>) -> Result<Union> {
        let mut union = IndexMap::new();
        for alternative in terms {
            let mut operands = IndexSet::<_>::from_iter(self.citations(frame, alternative)?);
            operands.retain(|operand| operand.value != Citation::ALL);
            union.entry(unordered(&operands)).or_insert_with(|| operands.into_iter().collect());
        }
        Ok(union.into_values().collect())
    }

    /// The one set that stands for `union`. A new predicate is named after `instance`, or else after its operands.
    fn intern(&mut self, union: Union, instance: Option<Instance>) -> Unary {
        if let [alternative] = union.as_slice() {
            match alternative.as_slice() {
                [] => return Unary::All,
                [only] if !only.value.negated => return only.value.set,
                _ => {}
            }
        }
        let fresh = PredicateId::new(self.nodes.len());
        let predicate = *self.unions.entry(union.iter().map(unordered).collect()).or_insert(fresh);
        if predicate == fresh {
            let name = instance.map_or_else(|| self.union_name(&union), |instance| self.instance_name(instance));
            self.nodes.push(Node { name, ..Node::default() });
            self.nodes[fresh.index()].define(union);
        }
        Unary::Predicate(predicate)
    }

    fn instance(&mut self, parent: Frame, site: Span, id: DefinitionId, arguments: Vec<Value>) -> Result<Unary> {
        let definition = &self.checked[id];
        let key = (id, arguments);
        if let Some((index, _, state)) = self.instances.get_full(&key) {
            // An alias that is asked for while it is followed is recursive, and needs a predicate after all.
            return Ok(state.set.unwrap_or_else(|| self.allocate(Instance::new(index))));
        }
        let outer_chain = parent.map_or(0, |parent| self.instances[parent.index()].chain);
        let chain = if definition.is_template() { outer_chain + 1 } else { 0 };
        let instance = Instance::new(self.instances.insert_full(key, State { set: None, parent, site, chain }).0);
        self.check_chain(instance)?;
        if !is_combination(definition) || self.depth > ALIAS_DEPTH {
            return Ok(self.allocate(instance));
        }
        let union = self.union(Some(instance), definition.heads[0].iter().map(|rule| rule.local.as_slice()))?;
        let set = self.instances[instance.index()].set.unwrap_or_else(|| self.intern(union, Some(instance)));
        self.instances[instance.index()].set = Some(set);
        Ok(set)
    }

    /// Adds a predicate for each slot of `instance`, whose rules are expanded later.
    fn allocate(&mut self, instance: Instance) -> Unary {
        let id = self.key(instance).0;
        let definition = &self.checked[id];
        let set = Unary::Predicate(PredicateId::new(self.nodes.len()));
        let name = self.instance_name(instance);
        self.nodes.extend((0..definition.heads.len() + definition.helpers.len()).map(|slot| Node {
            name: name::of_slot(&name, definition, slot),
            is_helper: slot >= definition.heads.len(),
            origin: definition.is_template().then_some((id, instance, slot)),
            ..Node::default()
        }));
        self.instances[instance.index()].set = Some(set);
        self.pending.push(instance);
        set
    }

    fn fill(&mut self, instance: Instance) -> Result<()> {
        let definition = &self.checked[self.key(instance).0];
        let heads =
            definition.heads.values().enumerate().flat_map(|(slot, rules)| rules.iter().map(move |rule| (slot, rule)));
        for (slot, rule) in heads.chain((definition.heads.len()..).zip(&definition.helpers)) {
            self.add_rule(instance, self.slot(instance, slot), rule)?;
        }
        Ok(())
    }

    fn add_rule(&mut self, instance: Instance, head: PredicateId, rule: &check::Rule) -> Result<()> {
        let frame = Some(instance);
        self.count_term(frame)?;
        let local = self.citations(frame, &rule.local)?;
        let mut step = None;
        if let Some(check::Step { edge, direction, target, position }) = &rule.step {
            let Value::Edge(edge) = self.value(frame, edge)? else {
                unreachable!("arities are checked before expansion")
            };
            let target = self.citation(frame, target)?;
            step = Some(Step { edge, direction: *direction, target: target.value, position: *position });
            self.nodes[head.index()].citations.push(target);
        }
        let disconnected = self.citations(frame, &rule.disconnected)?;
        let node = &mut self.nodes[head.index()];
        node.rules.push(Rule { local: values(&local), step, disconnected: values(&disconnected) });
        node.citations.extend(local.into_iter().chain(disconnected));
        Ok(())
    }

    fn key(&self, instance: Instance) -> &(DefinitionId, Vec<Value>) {
        self.instances.get_index(instance.index()).expect("instances are never removed").0
    }

    fn slot(&self, instance: Instance, slot: usize) -> PredicateId {
        match self.instances[instance.index()].set {
            Some(Unary::Predicate(first)) => PredicateId::new(first.index() + slot),
            _ => unreachable!("an instance with slots is allocated before its rules are expanded"),
        }
    }
}

impl Node {
    fn define(&mut self, union: Union) {
        self.rules = union.iter().map(|local| Rule { local: values(local), ..Rule::default() }).collect();
        self.citations = union.concat();
    }
}

/// Whether `definition` only combines other sets with `and`, `or` and `not`.
fn is_combination(definition: &Definition) -> bool {
    let is_conjunction = |rule: &check::Rule| {
        rule.step.is_none()
            && rule.disconnected.is_empty()
            && !rule.local.iter().any(|term| term.value.mentions_local())
    };
    definition.heads.len() == 1 && definition.heads[0].iter().all(is_conjunction)
}

fn values(citations: &[Spanned<Citation>]) -> Vec<Citation> {
    citations.iter().map(|citation| citation.value).collect()
}

fn unordered<'c>(citations: impl IntoIterator<Item = &'c Spanned<Citation>>) -> BTreeSet<Citation> {
    citations.into_iter().map(|citation| citation.value).collect()
}
