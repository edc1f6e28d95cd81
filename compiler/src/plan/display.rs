//! The text of `starlang plan --emit plan`.

use std::fmt::{self, Display, Formatter};

use super::{Fixpoint, GateId, Operation, Plan, RelationId, Route, SetId, Term, Trigger, Walk};
use crate::normal::Literal;

impl Display for Plan {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, literal) in self.literals.iter().enumerate() {
            let set = SetId::new(index);
            match literal {
                Literal::Text(text) => writeln!(f, "{set} = literal {text:?}")?,
                Literal::Regex(pattern) => writeln!(f, "{set} = literal ~{pattern:?}")?,
                Literal::Number(number) => writeln!(f, "{set} = literal {number}")?,
                Literal::Boolean(value) => writeln!(f, "{set} = literal {value}")?,
            }
        }
        for operation in &self.operations {
            match operation {
                Operation::Input(set, input) => writeln!(f, "{set} = input {}", self[*input].name)?,
                Operation::Step(set, from, walk) => writeln!(f, "{set} = {from} {}", self.show_walk(*walk))?,
                Operation::Union(set, terms) if terms.is_empty() => writeln!(f, "{set} = none")?,
                Operation::Union(set, terms) => writeln!(f, "{set} = {}", join(terms, " | "))?,
                Operation::AllIfAny(set, witness) => writeln!(f, "{set} = * if any {witness}")?,
                Operation::Fixpoint(fixpoint) => self.write_fixpoint(f, fixpoint)?,
            }
        }
        for (output, root) in &self.outputs {
            writeln!(f, "output {} = {}", output.name, root.set)?;
        }
        self.reports.iter().try_for_each(|(report, root)| writeln!(f, "rule {} = {}", report.id, root.set))
    }
}

impl Plan {
    fn write_fixpoint(&self, f: &mut Formatter<'_>, fixpoint: &Fixpoint) -> fmt::Result {
        writeln!(f, "fixpoint {{")?;
        for (lane, name) in fixpoint.lanes.iter().enumerate() {
            writeln!(f, "  lane {lane}: {name}")?;
        }
        for (gate, terms) in fixpoint.gates.iter().enumerate() {
            writeln!(f, "  {} = [{}]", GateId::new(gate), join(terms, ", "))?;
        }
        let relations = fixpoint.relations.iter().enumerate().map(|(id, relation)| (RelationId::new(id), relation));
        for (id, relation) in relations.clone() {
            relation.seeds.iter().try_for_each(|(lane, set)| writeln!(f, "  {id}[{lane}] += {set}"))?;
        }
        for (id, relation) in relations.clone() {
            relation.triggers.iter().try_for_each(|trigger| self.write_trigger(f, id, trigger))?;
        }
        for (id, relation) in relations {
            relation.results.iter().try_for_each(|(lane, set)| writeln!(f, "  {set} = {id}[{lane}]"))?;
        }
        writeln!(f, "}}")
    }

    fn write_trigger(&self, f: &mut Formatter<'_>, cited: RelationId, trigger: &Trigger) -> fmt::Result {
        write!(f, "  {} += ", trigger.head)?;
        match &trigger.route {
            Route::Here(others) => write!(f, "{}", join(std::iter::once(&cited).chain(others), " & "))?,
            Route::Along(walk) => write!(f, "{cited} {}", self.show_walk(*walk))?,
            Route::Everywhere => write!(f, "* if any {cited}")?,
        }
        trigger.gate.iter().try_for_each(|gate| write!(f, " where {gate}"))?;
        writeln!(f)
    }

    fn show_walk(&self, walk: Walk) -> String {
        format!("{} {}", if walk.forward { "along" } else { "against" }, self[walk.edge].name)
    }
}

impl Display for Term {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.is_every_node() {
            return f.write_str("*");
        }
        let operands = self.all.iter().map(SetId::to_string).chain(self.none.iter().map(|set| format!("!{set}")));
        f.write_str(&join(operands, " & "))
    }
}

macro_rules! display_ids {
    ($($id:ty => $prefix:literal),*) => {$(
        impl Display for $id {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write!(f, "{}{}", $prefix, self.index())
            }
        }
    )*};
}

display_ids!(SetId => 's', RelationId => 'r', GateId => 'g');

fn join(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}
