//! Programs as they are written, before any check or rewriting.

use std::fmt::{self, Display, Formatter};

pub(crate) const SETS: usize = 3;
pub(crate) const EDGES: usize = 2;

/// Each definition gives one output, and cites only the definitions before it.
pub(crate) struct Source {
    pub(crate) templates: Vec<Block>,
    pub(crate) definitions: Vec<Definition>,
}

pub(crate) enum Definition {
    Rules(Block),
    /// With `feeds_itself`, the instance's own result is added to its first argument.
    Instance {
        template: usize,
        edge: usize,
        arguments: [Argument; 2],
        feeds_itself: bool,
    },
}

/// The rules of each of some heads, which may cite one another positively. The first head is the result.
pub(crate) type Block = Vec<Vec<Body>>;

/// Variable 0 is the head's.
pub(crate) type Body = Vec<Citation>;

#[derive(Clone, Copy)]
pub(crate) enum Citation {
    Unary { set: Set, variable: usize, negated: bool },
    Binary(Edge, usize, usize),
}

#[derive(Clone, Copy)]
pub(crate) enum Set {
    Input(usize),
    Defined(usize),
    Head(usize),
    /// The first is never negated, so that an instance can feed itself.
    Hole(usize),
}

#[derive(Clone, Copy)]
pub(crate) enum Edge {
    Input(usize),
    Hole,
}

pub(crate) enum Argument {
    Any,
    Set(Set),
    Not(Set),
    And(Set, Set),
    Or(Set, Set),
}

impl Display for Source {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (0..SETS).try_for_each(|set| writeln!(f, "input u{set}(X)."))?;
        (0..EDGES).try_for_each(|edge| writeln!(f, "input e{edge}(X, Y)."))?;
        for (index, block) in self.templates.iter().enumerate() {
            writeln!(f, "template T{index}<g, a0, a1> {{")?;
            write_block(f, block, "self")?;
            writeln!(f, "}}")?;
        }
        for (index, definition) in self.definitions.iter().enumerate() {
            let name = format!("p{index}");
            writeln!(f, "output {name}.")?;
            match definition {
                Definition::Rules(block) => write_block(f, block, &name)?,
                Definition::Instance { template, edge, arguments: [first, second], feeds_itself } => {
                    let itself = if *feeds_itself { format!(" or {name}") } else { String::new() };
                    writeln!(f, "{name}(V0) :- T{template}<e{edge}, {first}{itself}, {second}>(V0).")?;
                }
            }
        }
        Ok(())
    }
}

fn write_block(f: &mut Formatter<'_>, block: &Block, result: &str) -> fmt::Result {
    let citation = |citation: &Citation| match *citation {
        Citation::Unary { set, variable, negated } => {
            format!("{}{}(V{variable})", if negated { "!" } else { "" }, set.name(result))
        }
        Citation::Binary(Edge::Input(edge), a, b) => format!("e{edge}(V{a}, V{b})"),
        Citation::Binary(Edge::Hole, a, b) => format!("g(V{a}, V{b})"),
    };
    for (head, bodies) in block.iter().enumerate() {
        for body in bodies {
            let body: Vec<_> = body.iter().map(citation).collect();
            writeln!(f, "{}(V0) :- {}.", Set::Head(head).name(result), body.join(", "))?;
        }
    }
    Ok(())
}

impl Set {
    /// Its name in the block whose first head is `result`.
    fn name(self, result: &str) -> String {
        match self {
            Self::Input(set) => format!("u{set}"),
            Self::Defined(definition) => format!("p{definition}"),
            Self::Head(0) => result.to_owned(),
            Self::Head(head) => format!("{result}_{head}"),
            Self::Hole(hole) => format!("a{hole}"),
        }
    }
}

impl Display for Argument {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => write!(f, "*"),
            Self::Set(set) => write!(f, "{}", set.name("")),
            Self::Not(set) => write!(f, "not {}", set.name("")),
            Self::And(a, b) => write!(f, "{} and {}", a.name(""), b.name("")),
            Self::Or(a, b) => write!(f, "{} or {}", a.name(""), b.name("")),
        }
    }
}
