//! Pest's untyped pairs to the typed syntax tree.

use pest::iterators::Pairs;

use super::ast::{Atom, Attribute, Body, Citation, Clause, Item, ItemKind, Name, Query, Setting, Template};
use super::{Rule, literal};
use crate::normal::Literal;
use crate::source::{FileId, Span, Spanned};

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// Builds trees for text that was parsed from `offset` on.
#[derive(Clone, Copy)]
pub(super) struct Builder {
    pub file: FileId,
    pub offset: usize,
}

impl Builder {
    /// Builds what `next_item` matched: nothing, at the end of the text.
    pub(super) fn item(self, mut pairs: Pairs<'_, Rule>) -> Option<Item> {
        let leading = next(&mut pairs);
        let pair = next(&mut pairs).into_inner().next()?;
        let docs = children(&leading, Rule::doc).chain(children(&pair, Rule::leading).flat_map(Pair::into_inner));
        let doc = literal::doc(docs.map(|line| line.as_str()));
        let kind = match pair.as_rule() {
            Rule::import => {
                self.all(&pair, Rule::string, Self::string).pop().map_or(ItemKind::ImportStd, ItemKind::Import)
            }
            Rule::packs => ItemKind::Packs(self.all(&pair, Rule::string, Self::string)),
            Rule::passes => ItemKind::Passes(self.name(child(&pair, Rule::name))),
            Rule::inputs => ItemKind::Inputs(self.all(&pair, Rule::atom, Self::atom)),
            Rule::outputs => ItemKind::Outputs(self.all(&pair, Rule::name, Self::name)),
            Rule::template => ItemKind::Template(self.template(&pair)),
            Rule::extension => ItemKind::Extension(self.clause(child(&pair, Rule::clause))),
            Rule::reported => {
                let attribute = self.attribute(&child(&pair, Rule::attribute));
                ItemKind::Clause(Some(attribute), self.clause(child(&pair, Rule::clause)))
            }
            _ => ItemKind::Clause(None, self.clause(pair)),
        };
        Some(Item { doc, kind })
    }

    fn template(self, pair: &Pair<'_>) -> Template {
        Template {
            name: self.name(child(pair, Rule::name)),
            holes: self.all(&child(pair, Rule::holes), Rule::name, Self::name),
            clauses: self.all(pair, Rule::clause, Self::clause),
        }
    }

    fn attribute(self, pair: &Pair<'_>) -> Attribute {
        self.span(pair).wrap(self.all(pair, Rule::setting, Self::setting))
    }

    fn setting(self, pair: Pair<'_>) -> Setting {
        let values = self.all(&pair, Rule::literal, Self::query);
        Setting { key: self.name(child(&pair, Rule::name)), values, span: self.span(&pair) }
    }

    fn clause(self, pair: Pair<'_>) -> Clause {
        let body = match children(&pair, Rule::query).next() {
            Some(query) => Body::Query(self.query(query)),
            None => Body::Rule {
                variables: self.variables(&pair),
                citations: self.all(&pair, Rule::citation, Self::citation),
            },
        };
        Clause { head: self.name(child(&pair, Rule::name)), body }
    }

    fn citation(self, pair: Pair<'_>) -> Citation {
        let mut parts = pair.clone().into_inner().peekable();
        let negated = parts.next_if(|part| part.as_rule() == Rule::negation).is_some();
        let cited = self.query(next(&mut parts));
        Citation { negated, cited, variables: self.variables(&pair).value, span: self.span(&pair) }
    }

    fn atom(self, pair: Pair<'_>) -> Atom {
        Atom { name: self.name(child(&pair, Rule::name)), variables: self.variables(&pair) }
    }

    fn variables(self, parent: &Pair<'_>) -> Spanned<Vec<Name>> {
        let pair = child(parent, Rule::variables);
        self.span(&pair).wrap(self.all(&pair, Rule::variable, Self::name))
    }

    pub(super) fn query(self, pair: Pair<'_>) -> Spanned<Query> {
        let span = self.span(&pair);
        let connect = |connective: fn(_) -> Query, operand| match self.all(&pair, operand, Self::query) {
            mut operands if operands.len() == 1 => operands.remove(0),
            operands => span.wrap(connective(operands)),
        };
        match pair.as_rule() {
            Rule::query => connect(Query::Or, Rule::conjunction),
            Rule::conjunction => connect(Query::And, Rule::factor),
            Rule::factor => self.factor(&pair),
            Rule::reference => {
                let name = self.name(child(&pair, Rule::name));
                span.wrap(Query::Reference(name, self.all(&pair, Rule::query, Self::query)))
            }
            _ => span.wrap(self.literal(&next(&mut pair.into_inner()))),
        }
    }

    fn factor(self, pair: &Pair<'_>) -> Spanned<Query> {
        let is_operand = |part: &Pair<'_>| !matches!(part.as_rule(), Rule::negation | Rule::open_paren | Rule::shallow);
        let operand = self.query(next(&mut pair.clone().into_inner().filter(is_operand)));
        // Two negations stand for any even number, so that a long run of them builds no deep tree.
        let negate = |operand| self.span(pair).wrap(Query::Not(Box::new(operand)));
        match children(pair, Rule::negation).count() {
            0 => operand,
            count if count % 2 == 1 => negate(operand),
            _ => negate(negate(operand)),
        }
    }

    fn literal(self, pair: &Pair<'_>) -> Query {
        Query::Literal(match pair.as_rule() {
            Rule::string => Literal::Text(self.string(pair.clone()).value),
            Rule::regex => Literal::Regex(self.string(child(pair, Rule::string)).value),
            Rule::boolean => Literal::Boolean(pair.as_str() == "true"),
            Rule::number => {
                let negative = children(pair, Rule::minus).next().is_some();
                Literal::Number(literal::number(negative, child(pair, Rule::digits).as_str()))
            }
            _ => return Query::All,
        })
    }

    fn string(self, pair: Pair<'_>) -> Spanned<String> {
        let text = next(&mut pair.clone().into_inner());
        let is_raw = text.as_rule() == Rule::raw_text;
        self.whole(&pair).wrap(if is_raw { text.as_str().to_owned() } else { literal::unescape(text.as_str()) })
    }

    fn name(self, pair: Pair<'_>) -> Name {
        self.whole(&pair).wrap(pair.as_str().to_owned())
    }

    fn all<'a, T>(self, pair: &Pair<'a>, rule: Rule, build: fn(Self, Pair<'a>) -> T) -> Vec<T> {
        children(pair, rule).map(|child| build(self, child)).collect()
    }

    /// A pair that ends in an optional part includes the blanks after it, so this stops at the last token.
    fn span(self, pair: &Pair<'_>) -> Span {
        let mut last = pair.clone();
        while last.as_rule() != Rule::string
            && let Some(inner) = last.clone().into_inner().next_back()
        {
            last = inner;
        }
        Span { end: self.whole(&last).end, ..self.whole(pair) }
    }

    fn whole(self, pair: &Pair<'_>) -> Span {
        Span { file: self.file, start: self.offset + pair.as_span().start(), end: self.offset + pair.as_span().end() }
    }
}

fn children<'a>(pair: &Pair<'a>, rule: Rule) -> impl Iterator<Item = Pair<'a>> + use<'a> {
    pair.clone().into_inner().filter(move |child| child.as_rule() == rule)
}

fn child<'a>(pair: &Pair<'a>, rule: Rule) -> Pair<'a> {
    next(&mut children(pair, rule))
}

pub(super) fn next<'a>(pairs: &mut impl Iterator<Item = Pair<'a>>) -> Pair<'a> {
    pairs.next().expect("the grammar requires this part")
}
