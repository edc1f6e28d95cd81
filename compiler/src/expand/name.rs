//! Names for people, built from the user's own words.

use super::{Expander, Instance, Union, Value};
use crate::check::Definition;
use crate::normal::{Citation, Unary};

/// Names hold the names of their arguments, so without a bound they could double at each level.
const LONGEST: usize = 100;

impl Expander<'_> {
    pub(super) fn instance_name(&self, instance: Instance) -> String {
        let (definition, arguments) = self.key(instance);
        let name = &self.checked[*definition].name.value;
        if arguments.is_empty() {
            return name.clone();
        }
        let arguments: Vec<_> = arguments.iter().map(|&argument| self.value_name(argument)).collect();
        format!("{name}<{}>", shorten(arguments.join(", ")))
    }

    pub(super) fn union_name(&self, union: &Union) -> String {
        let alternatives = union.iter().take(LONGEST).map(|operands| {
            let operands: Vec<_> =
                operands.iter().take(LONGEST).map(|operand| self.operand_name(operand.value)).collect();
            if operands.is_empty() { "*".to_owned() } else { operands.join(" and ") }
        });
        format!("({})", shorten(alternatives.collect::<Vec<_>>().join(" or ")))
    }

    fn operand_name(&self, Citation { set, negated }: Citation) -> String {
        format!("{}{}", if negated { "not " } else { "" }, self.value_name(Value::Set(set)))
    }

    fn value_name(&self, value: Value) -> String {
        let input = match value {
            Value::Set(Unary::All) => return "*".to_owned(),
            Value::Set(Unary::Literal(literal)) => return self.checked.literals[literal.index()].to_string(),
            Value::Set(Unary::Predicate(predicate)) => return self.nodes[predicate.index()].name.clone(),
            Value::Set(Unary::Input(input)) => self.checked.inputs.get_index(input.index()),
            Value::Edge(edge) => self.checked.edges.get_index(edge.index()),
        };
        input.map_or("_", |(name, _)| name).to_owned()
    }
}

/// `T<a>` for `self`, `T<a>.odd` for a local head, and `T<a>.1` for a helper.
pub(super) fn of_slot(instance: &str, definition: &Definition, slot: usize) -> String {
    match definition.heads.get_index(slot) {
        _ if slot == 0 => instance.to_owned(),
        Some((head, _)) => format!("{instance}.{head}"),
        None => format!("{instance}.{}", slot - definition.heads.len() + 1),
    }
}

fn shorten(mut name: String) -> String {
    if name.len() > LONGEST {
        name.truncate(name.floor_char_boundary(LONGEST));
        name.push('…');
    }
    name
}
