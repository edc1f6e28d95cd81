//! Draws which sets feed which.

use indexmap::IndexSet;

use crate::normal::{Citation, Direction, PredicateId, Program, Rule, Unary};

/// A Graphviz graph with an arrow for each citation: dashed if negated, and labelled with the edge that it follows.
/// Each recursive component is framed.
pub fn dot(program: &Program) -> String {
    let mut lines = IndexSet::new();
    for (index, component) in program.components.iter().enumerate() {
        let members = component.predicates.iter().map(|&predicate| node(program, Unary::Predicate(predicate)));
        let members = members.collect::<Vec<_>>().join(" ");
        lines.insert(if component.recursive { format!("subgraph cluster_{index} {{ {members} }}") } else { members });
    }
    let mut arrows = Vec::new();
    for (index, predicate) in program.predicates.iter().enumerate() {
        let head = id(Unary::Predicate(PredicateId::new(index)));
        let citations = predicate.rules.iter().flat_map(|rule| labelled(program, rule));
        arrows.extend(citations.map(|(citation, label)| (citation, head.clone(), label)));
    }
    let outputs = program.outputs.iter().map(|output| (&output.name, output.set));
    for (index, (name, set)) in outputs.chain(program.reports.iter().map(|report| (&report.id, report.set))).enumerate()
    {
        lines.insert(format!("out{index} [label={}, shape=box, peripheries=2];", quote(name)));
        arrows.push((Citation { set, negated: false }, format!("out{index}"), String::new()));
    }
    for (Citation { set, negated }, head, label) in arrows {
        lines.extend((!matches!(set, Unary::Predicate(_))).then(|| node(program, set)));
        let style = if negated { "dashed" } else { "solid" };
        lines.insert(format!("{} -> {head} [label={}, style={style}];", id(set), quote(&label)));
    }
    format!("digraph rules {{\n{}}}\n", lines.iter().map(|line| format!("    {line}\n")).collect::<String>())
}

fn labelled<'a>(program: &'a Program, rule: &'a Rule) -> impl Iterator<Item = (Citation, String)> {
    let step = rule.step.map(|step| {
        let suffix = if step.direction == Direction::Outgoing { ", backwards" } else { "" };
        (step.target, format!("{}{suffix}", program[step.edge].name))
    });
    let local = rule.local.iter().map(|&citation| (citation, String::new()));
    local.chain(step).chain(rule.disconnected.iter().map(|&citation| (citation, "anywhere".to_owned())))
}

fn node(program: &Program, set: Unary) -> String {
    let shape = if matches!(set, Unary::Predicate(_)) { "ellipse" } else { "box" };
    format!("{} [label={}, shape={shape}];", id(set), quote(&program.name(set)))
}

fn id(set: Unary) -> String {
    match set {
        Unary::All => "all".to_owned(),
        Unary::Input(input) => format!("in{}", input.index()),
        Unary::Literal(literal) => format!("lit{}", literal.index()),
        Unary::Predicate(predicate) => format!("p{}", predicate.index()),
    }
}

fn quote(text: &str) -> String {
    format!("\"{}\"", super::printable(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;"))
}
