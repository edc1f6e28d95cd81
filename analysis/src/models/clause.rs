//! The small language in which a model says what a library member does. `docs/models.md` is its manual.

use starlang_dl_ir::{Constant, Name};

/// One statement about a member, and when it holds.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Clause {
    pub(crate) effect: Effect,
    pub(crate) condition: Option<Condition>,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Effect {
    /// `result: java.lang.String`
    Type(Port, Name),
    /// `arg1 is sqli_sink`
    Role(Port, Name, Moment),
    /// `arg1 -> this[+]`: the same value.
    Copy(Port, Port),
    /// `arg1 ~> result`: something made from it.
    Derive(Port, Port),
    /// `removes this[arg1]`
    Remove(Port),
    /// `clears this`: it is a list of length zero from here on.
    Clear(Port),
    /// `reorders arg1`
    Reorder(Port),
    /// `frees arg1`: every place that holds it dangles from here on.
    Free(Port),
    /// `folds length`
    Fold(Builtin),
    /// `inert`: nothing flows but what other clauses say.
    Inert,
    /// `calls back`: the callbacks are sure to run.
    Calls,
    /// `never returns`
    NeverReturns,
}

/// At which point a port has a role.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Moment {
    During,
    /// In the later uses of the argument.
    After,
    /// On the branch that the call's result guards.
    Branch(bool),
}

/// `when arg2 = true`, `unless arg|Loader`
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Condition {
    pub(crate) port: Port,
    pub(crate) test: Test,
    pub(crate) expected: bool,
}

/// What a condition asks of its port.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Test {
    Given,
    /// It is known to hold this constant.
    Equals(Constant),
    /// It is known to be this header name or media type, whatever its case and its parameters.
    Names(Name),
}

/// An operation that the analysis can carry out on constants.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Builtin {
    CharAt,
    Contains,
    EndsWith,
    Equals,
    IsEmpty,
    Length,
    Lower,
    StartsWith,
    Trim,
    Upper,
}

/// A value that a call takes or gives, or a part of one.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Port {
    pub(crate) root: Root,
    pub(crate) steps: Vec<Step>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Root {
    This,
    /// An argument by its position from zero, by its name, or by either.
    Argument(Option<usize>, Option<Name>),
    /// Every argument from this position on, and the named ones.
    Arguments(usize),
    Last,
    Result,
    /// The member when it is read, not called.
    Value,
    /// What is assigned to the member.
    Assigned,
    /// The declaration that bears this annotation or overrides this method.
    Declared,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    /// `[]`
    Element,
    /// `[keys]`
    Keys,
    /// `[0]`
    At(i64),
    /// `[last]`
    Last,
    /// `[arg1]`
    KeyedBy(usize),
    /// `[+]`
    Append,
    /// `[+arg1]`
    InsertAt(usize),
    /// `.name`
    Field(Name),
    /// `(1)`, by position from zero, or `(*)`.
    Parameter(Option<usize>),
    /// `()`
    Returned,
    /// `!`: the value without what it holds.
    Itself,
}

impl Effect {
    /// Whether this replaces the default, by which the receiver and the arguments all flow to the result.
    pub(crate) fn describes_flow(&self) -> bool {
        matches!(self, Self::Copy(..) | Self::Derive(..) | Self::Inert)
    }
}

impl Root {
    /// Whether this stands for an argument with the given position or name, in a call with `count` positional ones.
    pub(crate) fn selects(self, position: Option<usize>, name: Option<Name>, count: usize) -> bool {
        match self {
            Self::Argument(at, named) => (at.is_some() && at == position) || (named.is_some() && named == name),
            Self::Arguments(from) => position.is_none_or(|position| position >= from),
            Self::Last => position.is_some_and(|position| position + 1 == count),
            Self::This | Self::Result | Self::Value | Self::Assigned | Self::Declared => false,
        }
    }
}

impl Port {
    /// Whether this is `root` itself, not a part of it.
    pub(crate) fn is(&self, root: Root) -> bool {
        self.root == root && self.steps.is_empty()
    }

    /// Whether this is a parameter or the result of a callback.
    pub(crate) fn is_callback(&self) -> bool {
        matches!(self.steps.first(), Some(Step::Parameter(_) | Step::Returned))
    }

    fn parse(text: &str) -> Option<Self> {
        let mut end = text.find(['[', '(', '.', '!']).unwrap_or(text.len());
        if text[end..].starts_with("..") {
            end += 2;
        }
        let (root, mut rest) = text.split_at(end);
        let mut steps = Vec::new();
        while !rest.is_empty() {
            let (step, tail) = Step::parse(rest)?;
            steps.push(step);
            rest = tail;
        }
        Some(Self { root: Self::parse_root(root)?, steps })
    }

    fn parse_root(text: &str) -> Option<Root> {
        Some(match text {
            "this" => Root::This,
            "args" => Root::Arguments(0),
            "last" => Root::Last,
            "result" => Root::Result,
            "value" => Root::Value,
            "assigned" => Root::Assigned,
            "declared" => Root::Declared,
            _ => match (text.strip_suffix(".."), text.split_once('|')) {
                (Some(first), _) => Root::Arguments(argument(first)?),
                (_, Some(("arg", name))) => Root::Argument(None, Some(name.into())),
                (_, Some((position, name))) => Root::Argument(Some(argument(position)?), Some(name.into())),
                (None, None) => Root::Argument(Some(argument(text)?), None),
            },
        })
    }
}

impl Step {
    fn parse(text: &str) -> Option<(Self, &str)> {
        if let Some(rest) = text.strip_prefix('!') {
            return Some((Self::Itself, rest));
        }
        if let Some(rest) = text.strip_prefix('.') {
            let (name, rest) = rest.split_at(rest.find(['[', '(', '.', '!']).unwrap_or(rest.len()));
            return (!name.is_empty()).then(|| (Self::Field(name.into()), rest));
        }
        if let Some(rest) = text.strip_prefix('(') {
            let (inside, rest) = rest.split_once(')')?;
            let step = match inside {
                "" => Self::Returned,
                "*" => Self::Parameter(None),
                number => Self::Parameter(Some(position(number)?)),
            };
            return Some((step, rest));
        }
        let (inside, rest) = text.strip_prefix('[')?.split_once(']')?;
        let step = match (inside, inside.strip_prefix('+')) {
            ("", _) => Self::Element,
            ("keys", _) => Self::Keys,
            ("last", _) => Self::Last,
            ("+", _) => Self::Append,
            (_, Some(index)) => Self::InsertAt(argument(index)?),
            _ => argument(inside).map(Self::KeyedBy).or_else(|| inside.parse().ok().map(Self::At))?,
        };
        Some((step, rest))
    }
}

fn argument(text: &str) -> Option<usize> {
    position(text.strip_prefix("arg")?)
}

/// Models count from one.
fn position(text: &str) -> Option<usize> {
    text.parse::<usize>().ok()?.checked_sub(1)
}

impl Test {
    fn parse(words: &[&str]) -> Option<Self> {
        match *words {
            [] => Some(Self::Given),
            ["=", value] => Some(Self::Equals(constant(value))),
            ["names", name] => Some(Self::Names(name.into())),
            _ => None,
        }
    }
}

impl Clause {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let split = words.iter().position(|word| matches!(*word, "when" | "unless")).unwrap_or(words.len());
        let (effect, condition) = words.split_at(split);
        let condition = match *condition {
            [] => None,
            [word, port, ref test @ ..] => {
                Some(Condition { port: Port::parse(port)?, test: Test::parse(test)?, expected: word == "when" })
            }
            _ => return None,
        };
        Some(Self { effect: Self::parse_effect(effect)?, condition })
    }

    fn parse_effect(words: &[&str]) -> Option<Effect> {
        let port = Port::parse;
        Some(match *words {
            ["inert"] => Effect::Inert,
            ["calls", "back"] => Effect::Calls,
            ["never", "returns"] => Effect::NeverReturns,
            ["removes", target] => Effect::Remove(port(target)?),
            ["clears", target] => Effect::Clear(port(target)?),
            ["reorders", target] => Effect::Reorder(port(target)?),
            ["frees", target] => Effect::Free(port(target)?),
            ["folds", name] => Effect::Fold(builtin(name)?),
            [target, name] => Effect::Type(port(target.strip_suffix(':')?)?, name.into()),
            [from, "->", to] => Effect::Copy(port(from)?, port(to)?),
            [from, "~>", to] => Effect::Derive(port(from)?, port(to)?),
            [target, "is", role] => Effect::Role(port(target)?, role.into(), Moment::During),
            [target, "is", role, "afterwards"] => Effect::Role(port(target)?, role.into(), Moment::After),
            [target, "is", role, "if", outcome] => {
                Effect::Role(port(target)?, role.into(), Moment::Branch(outcome.parse().ok()?))
            }
            _ => return None,
        })
    }
}

fn constant(text: &str) -> Constant {
    let boolean = text.parse().map(Constant::Boolean);
    boolean
        .or_else(|_| text.parse().map(Constant::Integer))
        .unwrap_or_else(|_| Constant::Text(text.trim_matches('\'').into()))
}

fn builtin(name: &str) -> Option<Builtin> {
    Some(match name {
        "char_at" => Builtin::CharAt,
        "contains" => Builtin::Contains,
        "ends_with" => Builtin::EndsWith,
        "equals" => Builtin::Equals,
        "is_empty" => Builtin::IsEmpty,
        "length" => Builtin::Length,
        "lower" => Builtin::Lower,
        "starts_with" => Builtin::StartsWith,
        "trim" => Builtin::Trim,
        "upper" => Builtin::Upper,
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn port(root: Root, steps: &[Step]) -> Port {
        Port { root, steps: steps.to_vec() }
    }

    #[test]
    fn reads_ports_with_steps() {
        let clause = Clause::parse("arg2|item -> this[+arg1].next").unwrap();
        let from = port(Root::Argument(Some(1), Some("item".into())), &[]);
        let to = port(Root::This, &[Step::InsertAt(0), Step::Field("next".into())]);
        assert_eq!(clause, Clause { effect: Effect::Copy(from, to), condition: None });
        assert_eq!(Port::parse("arg2..(1)"), Some(port(Root::Arguments(1), &[Step::Parameter(Some(0))])));
    }

    #[test]
    fn reads_conditions() {
        let condition = Clause::parse("arg1 is command_sink unless arg|shell = false").unwrap().condition.unwrap();
        assert_eq!((condition.test, condition.expected), (Test::Equals(Constant::Boolean(false)), false));
        let condition = Clause::parse("arg3 is html_sink when arg2 names text/html").unwrap().condition.unwrap();
        assert_eq!((condition.test, condition.expected), (Test::Names("text/html".into()), true));
        assert_eq!(Clause::parse("arg3 is html_sink when arg2 names"), None);
    }

    #[test]
    fn refuses_what_it_cannot_read() {
        for text in ["", "arg0 is x", "this[ -> result", "result java.io.File", "folds sum", "arg1 is x if maybe"] {
            assert_eq!(Clause::parse(text), None, "{text}");
        }
    }
}
