//! Prints the normal form as StarLang that compiles to the same meaning.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Display, Formatter};

use super::{Citation, Direction, Domain, Literal, Program, Report, Rule, Unary};
use crate::syntax::literal::quote;

impl Display for Literal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(&quote(text)),
            Self::Regex(pattern) => write!(f, "~{}", quote(pattern)),
            Self::Number(number) => f.write_str(number),
            Self::Boolean(value) => value.fmt(f),
        }
    }
}

impl Display for Program {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut printer = Printer::new(self);
        printer.declarations(f)?;
        for (predicate, identifier) in self.predicates.iter().zip(&printer.identifiers) {
            writeln!(f)?;
            if predicate.name != *identifier {
                writeln!(f, "// {}", predicate.name)?;
            }
            for rule in &predicate.rules {
                writeln!(f, "{identifier}(X) :- {}.", printer.body(rule).join(", "))?;
            }
        }
        for output in self.outputs.iter().filter(|output| output.name != printer.set(output.set)) {
            writeln!(f, "\n{}(X) :- {}(X).", output.name, printer.set(output.set))?;
        }
        self.reports.iter().try_for_each(|report| printer.report(f, report))
    }
}

struct Printer<'a> {
    program: &'a Program,
    /// For each predicate.
    identifiers: Vec<String>,
    taken: HashSet<String>,
    /// The last suffix that each stem was given.
    suffixes: HashMap<String, usize>,
}

impl<'a> Printer<'a> {
    fn new(program: &'a Program) -> Self {
        let inputs = program.inputs.iter().chain(&program.edges).map(|input| input.name.clone());
        let taken = inputs.chain(program.outputs.iter().map(|output| output.name.clone())).collect();
        let outputs: HashMap<_, _> = program.outputs.iter().rev().map(|output| (output.set, &output.name)).collect();
        let mut printer = Self { program, identifiers: Vec::new(), taken, suffixes: HashMap::new() };
        for (index, predicate) in program.predicates.iter().enumerate() {
            let output = outputs.get(&Unary::Predicate(super::PredicateId::new(index)));
            let identifier = output.map_or_else(|| printer.fresh(&stem(&predicate.name)), |&name| name.clone());
            printer.identifiers.push(identifier);
        }
        printer
    }

    fn fresh(&mut self, stem: &str) -> String {
        let suffix = self.suffixes.entry(stem.to_owned()).or_insert(1);
        let mut identifier = stem.to_owned();
        while !self.taken.insert(identifier.clone()) {
            *suffix += 1;
            identifier = format!("{stem}{suffix}");
        }
        identifier
    }

    fn declarations(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Program { domain, inputs, edges, outputs, .. } = self.program;
        if *domain == Domain::Graph {
            writeln!(f, "import std.")?;
        }
        inputs.iter().try_for_each(|input| writeln!(f, "input {}(X).", input.name))?;
        edges.iter().try_for_each(|edge| writeln!(f, "input {}(X, Y).", edge.name))?;
        outputs.iter().try_for_each(|output| writeln!(f, "output {}.", output.name))
    }

    fn report(&mut self, f: &mut Formatter<'_>, report: &Report) -> fmt::Result {
        writeln!(f)?;
        report.help.lines().try_for_each(|line| writeln!(f, "{}", format!("/// {line}").trim_end()))?;
        let [id, severity, message] = [&report.id, report.severity.name(), &report.message].map(quote);
        writeln!(f, "#[rule(id = {id}, severity = {severity}, cwe = {:?}, message = {message})]", report.cwe)?;
        writeln!(f, "{}(X) :- {}(X).", self.fresh("report"), self.set(report.set))
    }

    fn body(&self, rule: &Rule) -> Vec<String> {
        let mut body: Vec<_> = rule.local.iter().map(|&citation| self.citation(citation, "X")).collect();
        if let Some(step) = rule.step {
            let variables = if step.direction == Direction::Incoming { "Y, X" } else { "X, Y" };
            let edge = format!("{}({variables})", self.program[step.edge].name);
            let target = (step.target != Citation::ALL).then(|| self.citation(step.target, "Y"));
            body.splice(step.position..step.position, [edge].into_iter().chain(target));
        }
        body.extend((1..).zip(&rule.disconnected).map(|(n, &citation)| self.citation(citation, &format!("Z{n}"))));
        body
    }

    fn citation(&self, Citation { set, negated }: Citation, variable: &str) -> String {
        format!("{}{}({variable})", if negated { "!" } else { "" }, self.set(set))
    }

    fn set(&self, set: Unary) -> String {
        match set {
            Unary::Predicate(predicate) => self.identifiers[predicate.index()].clone(),
            _ => self.program.name(set),
        }
    }
}

/// An identifier that recalls `name`: `Reach<e, start>.odd` gives `Reach_odd`, and `(a or b)` gives `query`.
fn stem(name: &str) -> String {
    let is_letter = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let start = name.split(|c| !is_letter(c)).next().filter(|start| !start.is_empty()).unwrap_or("query");
    match name.rsplit_once('.') {
        Some((_, slot)) if slot.chars().all(is_letter) => format!("{start}_{slot}"),
        _ => start.to_owned(),
    }
}
