//! The general tier: generates Rust with one `ascent` program for each component of predicates.
//!
//! The joins and the recursion of a component are ascent's. A negation, an aggregate or a disjunction without recursion
//! is a closure over completed tables, which lets it use the variables around it, finite or not. Where such a closure
//! reads the component itself, the component is repeated until it stops growing.
//!
//! The code has numbers for all names and constants. No text of a query can reach rustc.

mod clause;
mod stage;

use std::fmt::Write;

use indexmap::IndexSet;
use starlang_dl_general::Value;

use self::stage::Stage;
use super::Fallible;
use super::check::unbound;
use super::graph::Components;
use super::logic::{Condition, Conjunction, Logic, PredicateId};
use super::order::{Orderer, Source, Variables};

/// How many rules the disjunctions of one predicate may multiply to.
const RULES: usize = 64;

const IMPORTS: &str = "\
use starlang_dl_general::builtin::date::{Datelike, Timelike};
use starlang_dl_general::builtin::{date, distinct, each, number, pattern, text};
use starlang_dl_general::{Aggregate, Group, Kind, Tables, Value};
";

/// The code of a query, and what its numbers stand for.
#[derive(Default)]
pub(super) struct Generated {
    /// The items of a module, among them `evaluate`.
    pub code: String,
    pub tables: IndexSet<Source>,
    pub constants: IndexSet<Value>,
}

/// Code that computes `roots`, whose tables are the first, from the predicates that are inputs.
pub(super) fn generate(
    logic: &Logic,
    roots: &[PredicateId],
    is_input: impl Fn(PredicateId) -> bool,
) -> Fallible<Generated> {
    let mut generated = Generated { code: IMPORTS.to_owned(), ..Generated::default() };
    generated.tables.extend(roots.iter().copied().map(Source::Predicate));
    let components =
        Components::new(roots.iter().copied(), |it| if is_input(it) { Vec::new() } else { logic[it].body.callees() });
    let mut calls = String::new();
    for (number, (members, _)) in components.list.iter().filter(|(members, _)| !is_input(members[0])).enumerate() {
        let mut stage = Stage::new(logic, members, &mut generated);
        for &member in members {
            for rule in rules(logic[member].body.clone(), members) {
                let steps = Orderer::body(logic, members, &rule, Variables::new(), &logic[member].parameters);
                stage.rule(member, &steps.map_err(|fault| unbound(logic, member, fault))?)?;
            }
        }
        let (function, repeated) = stage.finish(number);
        generated.code += &function;
        _ = match repeated {
            Some(tables) => writeln!(calls, "    tables.fixpoint(&{tables:?}, stage_{number}, c);"),
            None => writeln!(calls, "    stage_{number}(tables, c);"),
        };
    }
    _ = write!(generated.code, "\npub fn evaluate(tables: &mut Tables, c: &[Value]) {{\n{calls}}}\n");
    Ok(generated)
}

/// Multiplies out the disjunctions that recurse, so that ascent sees their calls.
fn rules(body: Conjunction, members: &[PredicateId]) -> Vec<Conjunction> {
    let recurses = |branch: &Conjunction| branch.callees().iter().any(|callee| members.contains(callee));
    let (mut done, mut pending) = (Vec::new(), vec![body]);
    while let Some(mut rule) = pending.pop() {
        let room = RULES.saturating_sub(done.len() + pending.len());
        let is_open = |condition: &Condition| matches!(condition, Condition::Or(all) if (1..room).contains(&all.iter().filter(|it| recurses(it)).count()));
        let Some(position) = rule.conditions.iter().position(|condition| is_open(&condition.value)) else {
            done.push(rule);
            continue;
        };
        let or = rule.conditions.remove(position);
        let (mut branches, plain): (Vec<_>, Vec<_>) = or.value.parts().into_iter().cloned().partition(recurses);
        branches.extend(if plain.len() > 1 {
            vec![Conjunction::of(or.span.wrap(Condition::Or(plain)))]
        } else {
            plain
        });
        for mut branch in branches {
            branch.append(rule.clone());
            pending.push(branch);
        }
    }
    done
}
