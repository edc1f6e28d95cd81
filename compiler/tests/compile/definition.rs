//! Random rules and queries against the definitions, taken literally.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use starlang_dl_compiler::compile_text;

use crate::oracle::{Facts, NODES, Set, evaluate, facts};
use crate::{INPUTS, accepted};

/// Variable 0 is the head's.
const VARIABLES: usize = 5;

#[derive(Debug, Clone, Copy)]
enum Citation {
    Unary { set: usize, negated: bool, variable: usize },
    Edge { edge: usize, negated: bool, from: usize, to: usize },
}

fn body() -> impl Strategy<Value = Vec<Citation>> {
    let unary = (0..2_usize, any::<bool>(), 0..VARIABLES);
    let edge = (0..2_usize, prop::bool::weighted(0.03), 0..VARIABLES, 0..VARIABLES);
    let citation = prop_oneof![
        unary.prop_map(|(set, negated, variable)| Citation::Unary { set, negated, variable }),
        edge.prop_map(|(edge, negated, from, to)| Citation::Edge { edge, negated, from, to }),
    ];
    prop::collection::vec(citation, 0..=6)
}

fn text(body: &[Citation]) -> String {
    let sign = |negated| if negated { "!" } else { "" };
    let citations = body.iter().map(|&citation| match citation {
        Citation::Unary { set, negated, variable } => format!("{}{}(V{variable})", sign(negated), ["p", "q"][set]),
        Citation::Edge { edge, negated, from, to } => format!("{}{}(V{from}, V{to})", sign(negated), ["e", "f"][edge]),
    });
    format!("{INPUTS}output r. r(V0) :- {}.", citations.collect::<Vec<_>>().join(", "))
}

/// Tries every order in which Definition 3.2 could append the `remaining` citations.
fn some_order_is_valid(remaining: &[Citation], known: [bool; VARIABLES]) -> bool {
    remaining.is_empty()
        || (0..remaining.len()).any(|index| {
            let mut known = known;
            match remaining[index] {
                Citation::Unary { variable, .. } => known[variable] = true,
                Citation::Edge { negated: false, from, to, .. } if known[from] != known[to] => {
                    (known[from], known[to]) = (true, true);
                }
                Citation::Edge { .. } => return false,
            }
            some_order_is_valid(&[&remaining[..index], &remaining[index + 1..]].concat(), known)
        })
}

/// Tries every assignment of nodes to variables.
fn satisfying_heads(body: &[Citation], facts: &Facts) -> Set {
    let mut heads = Set::default();
    for assignment in 0..NODES.pow(VARIABLES as u32) {
        let node = |variable: usize| assignment / NODES.pow(variable as u32) % NODES;
        heads[node(0)] |= body.iter().all(|&citation| match citation {
            Citation::Unary { set, negated, variable } => facts.sets[set][node(variable)] != negated,
            Citation::Edge { edge, negated, from, to } => facts.edges[edge][node(from)][node(to)] != negated,
        });
    }
    heads
}

#[derive(Debug, Clone)]
enum Query {
    All,
    Input(usize),
    Not(Box<Query>),
    After(Box<Query>),
    /// The operands, whether both must hold, and whether it is written as a template.
    Binary(Box<[Query; 2]>, bool, bool),
}

const TEMPLATES: &str = "
    template And<a, b> { self(X) :- a(X), b(X). }
    template Or<a, b> { self = a or b. }
    template Along<g, a> { self(X) :- g(Y, X), a(Y). }
    template After<a> { self = Along<e, a>. }";

fn query() -> impl Strategy<Value = Query> {
    prop_oneof![1 => Just(Query::All), 6 => (0..2_usize).prop_map(Query::Input)].prop_recursive(5, 24, 2, |inner| {
        let binary = ([inner.clone(), inner.clone()], any::<bool>(), any::<bool>());
        prop_oneof![
            1 => inner.clone().prop_map(|query| Query::Not(query.into())),
            1 => inner.prop_map(|query| Query::After(query.into())),
            3 => binary.prop_map(|(operands, both, template)| Query::Binary(operands.into(), both, template)),
        ]
    })
}

impl Query {
    fn text(&self) -> String {
        match self {
            Self::All => "*".to_owned(),
            Self::Input(set) => ["p", "q"][*set].to_owned(),
            Self::Not(query) => format!("not {}", query.text()),
            Self::After(query) => format!("After<{}>", query.text()),
            Self::Binary(operands, both, template) => {
                let [a, b] = operands.each_ref().map(Self::text);
                let connective = if *both { "And" } else { "Or" };
                if *template {
                    format!("{connective}<{a}, {b}>")
                } else {
                    format!("({a} {} {b})", connective.to_lowercase())
                }
            }
        }
    }

    fn holds(&self, facts: &Facts, node: usize) -> bool {
        match self {
            Self::All => true,
            Self::Input(set) => facts.sets[*set][node],
            Self::Not(query) => !query.holds(facts, node),
            Self::After(query) => (0..NODES).any(|from| facts.edges[0][from][node] && query.holds(facts, from)),
            Self::Binary(operands, true, _) => operands.iter().all(|query| query.holds(facts, node)),
            Self::Binary(operands, false, _) => operands.iter().any(|query| query.holds(facts, node)),
        }
    }
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(32), failure_persistence: None, ..ProptestConfig::default() }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_body_is_accepted_exactly_when_some_order_of_it_is_valid(body in body()) {
        let valid = some_order_is_valid(&body, std::array::from_fn(|variable| variable == 0));
        prop_assert_eq!(compile_text("test.star", &text(&body)).is_ok(), valid);
    }

    #[test]
    fn the_normal_form_and_its_text_mean_what_the_rule_means(body in body(), facts in facts()) {
        if let Ok(program) = compile_text("test.star", &text(&body)) {
            let expected = satisfying_heads(&body, &facts);
            prop_assert_eq!(evaluate(&program, &facts), expected);
            prop_assert_eq!(evaluate(&compile_text("normal.star", &program.to_string()).unwrap(), &facts), expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn expansion_keeps_the_meaning_of_a_query(query in query(), facts in facts()) {
        let program = accepted(&format!("{TEMPLATES} output r. r = {}.", query.text()));
        prop_assert_eq!(evaluate(&program, &facts), std::array::from_fn(|node| query.holds(&facts, node)));
    }

    #[test]
    fn any_text_compiles_or_renders_an_error(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..14)
    ) {
        if let Err(errors) = compile_text("test.star", &format!("{INPUTS}{}", pieces.concat())) {
            prop_assert!(errors.to_string().starts_with("error: "));
        }
    }
}

const PIECES: &[&str] = &[
    "r(X) :- ",
    "R = ",
    "template T<a> { self = ",
    "extend ",
    "output ",
    "#[rule(id = ",
    ")]",
    "p",
    "e",
    "R",
    "a",
    "T<",
    ">",
    "(",
    ")",
    "(X)",
    "(X, Y)",
    ",",
    ".",
    ".\n",
    "}",
    " ",
    "\n",
    "not ",
    "¬",
    " or ",
    "*",
    "~",
    "\"",
    "“",
    "r#\"",
    "\"é\"",
    "\\",
    "1",
    "-",
    "///",
    "/*",
    "PRED:",
];
