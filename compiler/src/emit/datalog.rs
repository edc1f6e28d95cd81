//! The normal form as plain Datalog with stratified negation, which the Ascent and Soufflé back ends only spell out.

use crate::normal::{Citation, Direction, Domain, PredicateId, Program, Rule, Unary};

/// The relation that holds the active domain.
const DOMAIN: &str = "domain";

pub(super) struct Datalog {
    pub relations: Vec<Relation>,
    pub clauses: Vec<Clause>,
}

pub(super) struct Relation {
    /// Prefixed by its kind, so that it is no keyword of either language.
    pub name: String,
    pub arity: usize,
    pub role: Role,
    /// What the rules call it, when the name does not say.
    pub comment: Option<String>,
}

pub(super) enum Role {
    /// Read from the facts of this name.
    Input(String),
    /// Written under this name.
    Output(String),
    Internal,
}

/// Each variable of a negated atom is bound by an atom before it.
pub(super) struct Clause {
    pub head: Atom,
    pub body: Vec<Atom>,
}

pub(super) struct Atom {
    relation: String,
    variables: String,
    negated: bool,
}

impl Atom {
    fn new(relation: impl Into<String>, variables: &str) -> Self {
        Self { relation: relation.into(), variables: variables.to_owned(), negated: false }
    }
}

impl Clause {
    /// The clause with `arrow` between its head and its body, which is never empty.
    pub(super) fn spell(&self, arrow: &str) -> String {
        let spell =
            |atom: &Atom| format!("{}{}({})", if atom.negated { "!" } else { "" }, atom.relation, atom.variables);
        format!("{} {arrow} {}", spell(&self.head), self.body.iter().map(spell).collect::<Vec<_>>().join(", "))
    }
}

impl Datalog {
    pub(super) fn new(program: &Program) -> Self {
        let mut datalog = Self { relations: Vec::new(), clauses: Vec::new() };
        datalog.declare_inputs(program);
        for (index, predicate) in program.predicates.iter().enumerate() {
            let name = relation(program, Unary::Predicate(PredicateId::new(index)));
            let clauses =
                predicate.rules.iter().map(|rule| Clause { head: Atom::new(&name, "x"), body: body(program, rule) });
            datalog.clauses.extend(clauses);
            datalog.declare(name, 1, Role::Internal, Some(predicate.name.clone()));
        }
        for output in &program.outputs {
            datalog.copy(program, output.set, format!("out_{}", output.name), output.name.clone(), None);
        }
        for (index, report) in program.reports.iter().enumerate() {
            let name = format!("report_{index}");
            datalog.copy(program, report.set, name.clone(), name, Some(report.id.clone()));
        }
        datalog.define_domain(program);
        datalog
    }

    fn declare(&mut self, name: String, arity: usize, role: Role, comment: Option<String>) {
        self.relations.push(Relation { name, arity, role, comment });
    }

    fn declare_inputs(&mut self, program: &Program) {
        for (inputs, arity) in [(&program.inputs, 1), (&program.edges, 2)] {
            for input in inputs {
                self.declare(format!("in_{}", input.name), arity, Role::Input(input.name.clone()), None);
            }
        }
        for (index, literal) in program.literals.iter().enumerate() {
            let name = format!("lit_{index}");
            self.declare(name.clone(), 1, Role::Input(name), Some(literal.to_string()));
        }
    }

    fn copy(&mut self, program: &Program, set: Unary, name: String, file: String, comment: Option<String>) {
        self.clauses.push(Clause { head: Atom::new(&name, "x"), body: vec![Atom::new(relation(program, set), "x")] });
        self.declare(name, 1, Role::Output(file), comment);
    }

    /// Collecting the domain costs a pass over all inputs, so it is left empty unless a clause cites it.
    fn define_domain(&mut self, program: &Program) {
        let is_cited = self.clauses.iter().flat_map(|clause| &clause.body).any(|atom| atom.relation == DOMAIN);
        let mut role = Role::Internal;
        if is_cited && program.domain == Domain::Graph {
            role = Role::Input(DOMAIN.to_owned());
        } else if is_cited {
            let unary = program.inputs.iter().map(|input| (input, "x"));
            let binary = program.edges.iter().flat_map(|edge| [(edge, "x, _"), (edge, "_, x")]);
            self.clauses.extend(unary.chain(binary).map(|(input, variables)| Clause {
                head: Atom::new(DOMAIN, "x"),
                body: vec![Atom::new(format!("in_{}", input.name), variables)],
            }));
        }
        self.declare(DOMAIN.to_owned(), 1, role, None);
    }
}

fn relation(program: &Program, set: Unary) -> String {
    match set {
        Unary::All => DOMAIN.to_owned(),
        Unary::Input(input) => format!("in_{}", program[input].name),
        Unary::Literal(literal) => format!("lit_{}", literal.index()),
        Unary::Predicate(predicate) => format!("p{}", predicate.index()),
    }
}

fn body(program: &Program, rule: &Rule) -> Vec<Atom> {
    let cite =
        |Citation { set, negated }, variable: &str| Atom { negated, ..Atom::new(relation(program, set), variable) };
    let mut body = Vec::new();
    if let Some(step) = rule.step {
        body.extend((step.target != Citation::ALL).then(|| cite(step.target, "y")));
        let variables = if step.direction == Direction::Incoming { "y, x" } else { "x, y" };
        body.push(Atom::new(format!("in_{}", program[step.edge].name), variables));
    } else if rule.local.iter().all(|citation| citation.negated) {
        body.push(Atom::new(DOMAIN, "x"));
    }
    body.extend(rule.local.iter().map(|&citation| cite(citation, "x")));
    for (index, &citation) in rule.disconnected.iter().enumerate() {
        let variable = format!("z{index}");
        body.extend(citation.negated.then(|| Atom::new(DOMAIN, &variable)));
        body.push(cite(citation, if citation.negated { &variable } else { "_" }));
    }
    body.sort_by_key(|atom| atom.negated);
    body
}

impl Relation {
    /// The comment as the end of a line. Rule text cannot break out of it.
    pub(super) fn trailing_comment(&self) -> String {
        // Soufflé runs the C preprocessor, for which a final backslash continues the line.
        let safe = |comment: &String| format!(" // {}", super::printable(comment).trim_end_matches('\\'));
        self.comment.as_ref().map(safe).unwrap_or_default()
    }
}
