//! Decides a query's tier, and joins its parts: the sets that the plan computes, the code for the rest, and the rule.

use starlang_dl_general::{self as general, Input, Kind, Query, Value};

use super::general::{Generated, generate};
use super::linear::{Items, Linear, Obstacle, Set};
use super::logic::{Condition, Conjunction, Given, Logic, PredicateId, Term};
use super::lower::Selection;
use super::metadata::Metadata;
use super::order::Source;
use super::{Fallible, Unit};
use crate::diagnostic::{Diagnostic, render_note};
use crate::normal::{QlQuery, Tier};
use crate::source::{Sources, Span, Spanned};
use crate::syntax::ast::Item;

/// A checked query.
pub(super) struct Subject<'a> {
    pub unit: &'a Unit,
    /// Its position among the program's queries.
    pub number: usize,
    pub logic: &'a Logic,
    pub selections: &'a [Selection],
    pub metadata: Metadata,
    pub for_code: bool,
    pub sources: &'a Sources,
}

impl Subject<'_> {
    /// The items for the plan, and the rest.
    pub(super) fn place(&self, mut linear: Linear<'_>) -> Fallible<(Vec<Item>, QlQuery)> {
        let name = self.sources[self.unit.file].name.clone();
        let Some(last) = self.selections.last() else {
            let error = Diagnostic::new("this query selects nothing")
                .at(Span { file: self.unit.file, start: 0, end: 0 }, "here");
            return Err(error.help("add a `select` or a `query predicate`; a library's name ends in `.qll`"));
        };
        let (span, id) = (self.logic[last.predicate].name.span, self.id(last.predicate)?);
        // Findings come from the last alone.
        let selections = &self.selections[if id.is_some() { self.selections.len() - 1 } else { 0 }..];
        let sets: Result<Vec<_>, _> = selections.iter().map(|it| self.set(it.predicate, &mut linear)).collect();
        let reported = match &sets {
            Ok(sets) => sets[0],
            Err(_) => self.superset(last.predicate, &mut linear),
        };
        let prefix = format!("ql_{}", self.number);
        let mut items = Items::new(&linear, &prefix, span);
        let mut data = Query { name, rule: id.as_ref().map(|id| id.value.clone()), ..Query::default() };
        if let Some(id) = id {
            let message = self.constants(last.predicate).map(|(_, row)| general::message(&row, Value::to_string));
            let message = message.filter(|message| !message.is_empty());
            let attribute =
                self.metadata.attribute(id, message, if self.unit.is_ad_hoc { "note" } else { "warning" })?;
            items.report(
                attribute,
                self.metadata.get("description").map(|it| it.value.clone()).unwrap_or_default(),
                reported,
            );
        }
        let selection = |(table, it): (usize, &Selection)| general::Selection { table, order: it.order.clone() };
        let (items, tier) = match sets {
            Ok(sets) => {
                data.selections = selections.iter().enumerate().map(selection).collect();
                if data.rule.is_none() {
                    sets.into_iter().enumerate().for_each(|(number, set)| _ = items.output(number, set));
                }
                let (items, facts) = items.finish();
                let (inputs, facts): (_, Vec<_>) = facts.into_iter().unzip();
                data.inputs = facts.into_iter().enumerate().collect();
                (items, Tier::Linear { inputs })
            }
            Err(obstacle) => {
                let roots: Vec<_> = selections.iter().map(|selection| selection.predicate).collect();
                let is_input = |predicate: PredicateId| self.logic[predicate].given.is_some() || linear.has(predicate);
                let Generated { code, tables, constants } = generate(self.logic, &roots, is_input)?;
                let table = |it: &Selection| tables.get_index_of(&Source::Predicate(it.predicate));
                data.selections = selections.iter().filter_map(|it| Some(selection((table(it)?, it)))).collect();
                data.constants = constants.into_iter().collect();
                let input = |(number, source)| Some((number, self.input(number, source, &linear, &mut items)?));
                data.inputs = tables.into_iter().enumerate().filter_map(input).collect();
                (items.finish().0, Tier::General { code, reason: self.explain(&data.name, &obstacle) })
            }
        };
        Ok((items, QlQuery { data, reads_code: self.for_code, tier }))
    }

    /// The id of its rule, if it has findings.
    fn id(&self, selected: PredicateId) -> Fallible<Option<Spanned<String>>> {
        let (span, has_place) =
            (self.logic[selected].name.span, self.logic.kinds(selected).first() == Some(&Kind::Node));
        match self.metadata.get("id") {
            _ if self.unit.is_ad_hoc => Ok(has_place.then(|| span.wrap("query".to_owned()))),
            Some(id) if self.for_code && !has_place => Err(Diagnostic::new("a rule selects a node first")
                .at(span, "the first column is no node")
                .at(id.span, "this makes it a rule")
                .help("select the place of the finding, and then its message")),
            id => Ok(id.filter(|_| has_place).cloned()),
        }
    }

    /// The body without the columns after the first, and their values, if those are constants.
    fn constants(&self, selected: PredicateId) -> Option<(Conjunction, Vec<Value>)> {
        let (mut body, mut row) = (self.logic[selected].body.clone(), Vec::new());
        for &column in self.logic[selected].parameters.iter().skip(1).filter(|_| !self.logic[selected].body.is_false())
        {
            let constant = |(position, condition): (usize, &Spanned<Condition>)| match condition.value {
                Condition::Equal([Term::Variable(variable), Term::Constant(value)]) if variable == column => {
                    Some((position, value))
                }
                _ => None,
            };
            let (position, value) = body.conditions.iter().enumerate().find_map(constant)?;
            body.conditions.remove(position);
            row.push(value);
        }
        Some((body, row))
    }

    /// All that is selected, as a set of the plan.
    fn set(&self, selected: PredicateId, linear: &mut Linear<'_>) -> Result<Set, Obstacle> {
        let predicate = &self.logic[selected];
        let (body, is_one_column) = match self.constants(selected) {
            Some((body, _)) if self.for_code => (body, !predicate.parameters.is_empty()),
            _ => (predicate.body.clone(), predicate.parameters.len() == 1),
        };
        // What is found in `where` says more than what is found in the columns, and that more than their number.
        let set = linear.select(selected, &body).map_err(|obstacle| {
            let mut clause = body.clone();
            clause.conditions.retain(|condition| condition.span < predicate.name.span);
            linear.select(selected, &clause).err().unwrap_or(obstacle)
        })?;
        match self.logic.kinds(selected).first() {
            Some(&kind) if is_one_column && (kind == Kind::Node || !self.for_code) => Ok(set),
            _ => Err(predicate.name.span.wrap("this selects rows, and not one set")),
        }
    }

    /// A set that has all the findings, and whose traces explain them.
    fn superset(&self, selected: PredicateId, linear: &mut Linear<'_>) -> Set {
        let predicate = &self.logic[selected];
        let is_fit = |condition: &&Spanned<Condition>| {
            condition.value.free().iter().eq(predicate.parameters.first())
                && linear.select(selected, &Conjunction::of((*condition).clone())).is_ok()
        };
        let conditions = predicate.body.conditions.iter().filter(is_fit).cloned().collect();
        linear.select(selected, &Conjunction { locals: Vec::new(), conditions }).unwrap_or(Set::All)
    }

    /// Where a table comes from, unless the code computes it.
    fn input(&self, number: usize, source: Source, linear: &Linear<'_>, items: &mut Items<'_>) -> Option<Input> {
        Some(match source {
            Source::Rows(rows) => Input::Rows(rows),
            Source::Nodes => Input::Set(items.output(number, Set::All)),
            Source::Predicate(id) => match &self.logic[id].given {
                Some(Given::Edges(name)) => Input::Edges(name.clone()),
                Some(Given::Property(property)) => Input::Property(*property),
                Some(Given::External(external)) => Input::External(external.clone()),
                _ => Input::Set(linear.has(id).then(|| items.output(number, Set::Predicate(id)))?),
            },
        })
    }

    fn explain(&self, name: &str, obstacle: &Obstacle) -> String {
        let note = Diagnostic::new(format!("`{name}` needs the general tier")).at(obstacle.span, obstacle.value);
        let note = note.note("the linear-time plan derives sets, by following one edge at a time");
        render_note(
            &note.help("it is compiled with cargo when it is first run, and may take more than linear time"),
            self.sources,
        )
    }
}
