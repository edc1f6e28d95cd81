//! Steps as clauses, which read the same in a rule of ascent and as nested Rust.

use starlang_dl_general::Aggregate as Function;

use super::stage::{Stage, is_tuple};
use crate::ql::builtins::{Builtin, Mode, Yields};
use crate::ql::logic::{Aggregate, PredicateId, Term, VariableId};
use crate::ql::order::{Source, Step, Variables, is_bound};

pub(super) enum Clause {
    /// Only in a rule.
    Atom(String),
    /// A pattern and an expression.
    For(String, String),
    Let(String, String),
    If(String),
}

impl Clause {
    pub(super) fn for_ascent(&self) -> String {
        match self {
            Self::Atom(atom) => atom.clone(),
            Self::For(pattern, values) => format!("for {pattern} in {values}"),
            Self::Let(pattern, value) => format!("let {pattern} = {value}"),
            Self::If(test) => format!("if {test}"),
        }
    }
}

/// Rust that runs `innermost` for each solution of `clauses`.
fn nest(clauses: &[Clause], innermost: &str) -> String {
    let open = |clause: &Clause| clause.for_ascent() + if matches!(clause, Clause::Let(..)) { "; " } else { " { " };
    let blocks = clauses.iter().filter(|clause| !matches!(clause, Clause::Let(..))).count();
    format!("{{ {}{innermost}{} }}", clauses.iter().map(open).collect::<String>(), " }".repeat(blocks))
}

pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(items).join(", ")
}

fn name(variable: VariableId) -> String {
    format!("v{}", variable.index())
}

/// The clauses so far, and what they bind.
struct Body<'b> {
    clauses: Vec<Clause>,
    bound: &'b mut Variables,
}

impl Stage<'_> {
    /// `in_rule` says that ascent gets them, and may join for itself.
    pub(super) fn clauses(&mut self, steps: &[Step], bound: &mut Variables, in_rule: bool) -> Vec<Clause> {
        self.longest = self.longest.max(steps.len());
        let body = &mut Body { clauses: Vec::new(), bound };
        for step in steps {
            match step {
                Step::Scan(source, terms) if in_rule => self.atom(source, terms, body),
                Step::Scan(source, terms) => self.lookup(source, terms, body),
                &Step::Closure(callee, ends) => self.closure(callee, ends, body),
                &Step::Equal([left, right]) => {
                    let (known, other) = if is_bound(left, body.bound) { (left, right) } else { (right, left) };
                    let value = self.value(known);
                    self.bind(&[other], body, |pattern| Clause::Let(pattern, value));
                }
                Step::Builtin(builtin, mode, terms) => self.builtin(builtin, mode, terms, body),
                Step::Not(free, steps) => {
                    let test = self.search(free, std::slice::from_ref(steps));
                    body.clauses.push(Clause::If(format!("!{test}")));
                }
                Step::Or(free, branches) => self.choice(free, branches, body),
                Step::Aggregate(needs, aggregate, steps) => self.aggregate(needs, aggregate, steps, body),
            }
        }
        std::mem::take(&mut body.clauses)
    }

    /// What methods can be called on. Ascent binds some variables by reference.
    fn place(&mut self, term: Term) -> String {
        match term {
            Term::Variable(variable) => name(variable),
            Term::Constant(value) => format!("c[{}]", self.generated.constants.insert_full(value).0),
        }
    }

    pub(super) fn value(&mut self, term: Term) -> String {
        self.place(term) + term.variable().map_or("", |_| ".clone()")
    }

    fn values(&mut self, terms: impl IntoIterator<Item = Term>) -> String {
        list(terms.into_iter().map(|term| self.value(term)))
    }

    fn temporary(&mut self) -> String {
        self.temporaries += 1;
        format!("w{}", self.temporaries)
    }

    /// A name that takes the value of `term`. If that has one already, a test joins `tests`.
    fn pattern(&mut self, term: Term, bound: &mut Variables, tests: &mut Vec<Clause>) -> String {
        if let Some(variable) = term.variable().filter(|&variable| bound.insert(variable)) {
            return name(variable);
        }
        let temporary = self.temporary();
        tests.push(Clause::If(format!("{temporary}.clone() == {}", self.value(term))));
        temporary
    }

    /// Adds the clause that `make` gives for the patterns of `terms`, and their tests.
    fn bind(&mut self, terms: &[Term], body: &mut Body<'_>, make: impl FnOnce(String) -> Clause) {
        let mut tests = Vec::new();
        body.clauses.push(make(list(terms.iter().map(|&term| self.pattern(term, body.bound, &mut tests)))));
        body.clauses.extend(tests);
    }

    fn bind_rows(&mut self, terms: &[Term], rows: String, body: &mut Body<'_>) {
        self.bind(terms, body, |patterns| Clause::For(format!("[{patterns}]"), rows));
    }

    /// `terms` may stop short of the last columns.
    fn atom(&mut self, source: &Source, terms: &[Term], body: &mut Body<'_>) {
        let width = if let Source::Predicate(id) = *source { self.logic[id].parameters.len() } else { terms.len() };
        let table = self.table(source);
        self.relations.insert(table, width);
        if !is_tuple(width) {
            let row = self.temporary();
            body.clauses.push(Clause::Atom(format!("r{table}({row})")));
            return self.bind(terms, body, |patterns| Clause::Let(format!("[{patterns}]"), format!("{row}.clone()")));
        }
        let (known, mut tests) = (body.bound.clone(), Vec::new());
        let argument = |&term: &Term| {
            if is_bound(term, &known) { self.place(term) } else { self.pattern(term, body.bound, &mut tests) }
        };
        let arguments = list(terms.iter().map(argument).chain(vec!["_".to_owned(); width - terms.len()]));
        body.clauses.push(Clause::Atom(format!("r{table}({arguments})")));
        body.clauses.extend(tests);
    }

    fn index(&mut self, source: &Source, columns: Vec<usize>) -> String {
        let table = self.table(source);
        format!("i{}", self.indexes.insert_full((table, columns)).0)
    }

    fn lookup(&mut self, source: &Source, terms: &[Term], body: &mut Body<'_>) {
        let (key, rest): (Vec<_>, Vec<_>) = (0..terms.len()).partition(|&column| is_bound(terms[column], body.bound));
        let values = self.values(key.iter().map(|&column| terms[column]));
        let rows = format!("{}.rows([{values}])", self.index(source, key));
        if rest.is_empty() {
            return body.clauses.push(Clause::If(format!("{rows}.next().is_some()")));
        }
        let rows = format!("{rows}.map(|row| [{}])", list(rest.iter().map(|column| format!("row[{column}]"))));
        self.bind_rows(&Vec::from_iter(rest.into_iter().map(|column| terms[column])), rows, body);
    }

    /// Searches from the end that is bound, so that the whole closure is never stored.
    fn closure(&mut self, callee: PredicateId, ends: [Term; 2], body: &mut Body<'_>) {
        let start = usize::from(!is_bound(ends[0], body.bound));
        let reached =
            format!("{}.closure({})", self.index(&Source::Predicate(callee), vec![start]), self.value(ends[start]));
        if is_bound(ends[1 - start], body.bound) {
            body.clauses.push(Clause::If(format!("{reached}.contains(&{})", self.value(ends[1 - start]))));
        } else {
            self.bind(&[ends[1 - start]], body, |pattern| Clause::For(pattern, format!("{reached}.iter().copied()")));
        }
    }

    fn builtin(&mut self, builtin: &Builtin, mode: &Mode, terms: &[Term], body: &mut Body<'_>) {
        let (mut code, mut outputs) = (mode.code.clone(), Vec::new());
        for (column, (&term, kind)) in terms.iter().zip(&builtin.columns).enumerate() {
            if mode.reads(column) {
                let converted = format!("{}.{}()", self.place(term), kind.name());
                code = code
                    .replace(&format!("{{{column}}}"), &converted)
                    .replace(&format!("${column}"), &self.value(term));
            } else {
                outputs.push(term);
            }
        }
        match mode.yields {
            Yields::Truth => body.clauses.push(Clause::If(code)),
            Yields::One => self.bind(&outputs, body, |pattern| Clause::Let(pattern, format!("Value::from({code})"))),
            _ if outputs.len() > 1 => self.bind_rows(&outputs, code, body),
            _ => self.bind(&outputs, body, |pattern| Clause::For(pattern, format!("each({code})"))),
        }
    }

    /// Defines a closure, and gives a call of it.
    fn define(&mut self, parameters: &Variables, result: &str, lines: &[String]) -> String {
        let (number, declared) = (self.closures.len(), list(parameters.iter().map(|&it| name(it) + ": Value")));
        let lines = lines.join("\n        ");
        self.closures.push(format!("    let f{number} = |{declared}| -> {result} {{\n        {lines}\n    }};\n"));
        format!("f{number}({})", self.values(parameters.iter().copied().map(Term::Variable)))
    }

    /// An expression for whether any branch has a solution.
    fn search(&mut self, known: &Variables, branches: &[Vec<Step>]) -> String {
        let branch = |steps: &Vec<Step>| nest(&self.clauses(steps, &mut known.clone(), false), "return true;");
        let lines: Vec<_> = branches.iter().map(branch).chain(["false".to_owned()]).collect();
        self.define(known, "bool", &lines)
    }

    fn choice(&mut self, free: &Variables, branches: &[Vec<Step>], body: &mut Body<'_>) {
        let (known, outputs) =
            (free & body.bound, Vec::from_iter(free.difference(body.bound).copied().map(Term::Variable)));
        if outputs.is_empty() {
            return body.clauses.push(Clause::If(self.search(&known, branches)));
        }
        let keep = format!("rows.push([{}]);", self.values(outputs.clone()));
        let mut lines = vec!["let mut rows = Vec::new();".to_owned()];
        lines.extend(branches.iter().map(|steps| nest(&self.clauses(steps, &mut known.clone(), false), &keep)));
        lines.push("distinct(rows)".to_owned());
        let rows = self.define(&known, &format!("Vec<[Value; {}]>", outputs.len()), &lines);
        self.bind_rows(&outputs, rows, body);
    }

    fn aggregate(
        &mut self,
        needs: &Variables,
        aggregate: &Aggregate,
        [range, each]: &[Vec<Step>; 2],
        body: &mut Body<'_>,
    ) {
        let Aggregate { function, is_strict, tuple, entry, descending, separator, outputs, .. } = aggregate;
        let mut bound = needs.clone();
        let (range, each) = (self.clauses(range, &mut bound, false), self.clauses(each, &mut bound, false));
        let each = nest(&each, &format!("entries.push([{}]);", self.values(entry.clone())));
        let add =
            format!("let mut entries = Vec::new(); {each} group.add(&[{}], entries);", self.values(tuple.clone()));
        let function = match function {
            Function::Sum(kind) => format!("Sum(Kind::{kind:?})"),
            other => format!("{other:?}"),
        };
        let lines = [
            format!("let mut group = Group::new(Aggregate::{function}, &{descending:?});"),
            nest(&range, &add),
            format!("group.finish({is_strict}, {}.string())", self.place(*separator)),
        ];
        let rows = self.define(needs, "Vec<[Value; 2]>", &lines);
        self.bind_rows(outputs, rows, body);
    }
}
