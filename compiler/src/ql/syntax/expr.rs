//! Parses formulas and expressions, from the loosest operator to the tightest.

use starlang_dl_general::Value;

use super::Parser;
use super::ast::{Aggregate, Call, Closure, Expr, ExprKind, Path, Quantifier};
use super::lex::{Kind, unquote};
use crate::diagnostic::Diagnostic;
use crate::ql::Fallible;
use crate::source::Span;

impl Parser<'_> {
    pub(super) fn formula(&mut self) -> Fallible<Expr> {
        let premise = self.disjunction()?;
        let Some(conclusion) = self.after("implies", Self::disjunction)? else { return Ok(premise) };
        if self.at("implies") {
            let error = Diagnostic::new("`implies` does not chain").at(self.peek(0).span, "the second");
            return Err(error.help("put one of them in parentheses"));
        }
        let start = premise.span;
        Ok(self.since(start).wrap(ExprKind::Or(vec![start.wrap(ExprKind::Not(Box::new(premise))), conclusion])))
    }

    fn disjunction(&mut self) -> Fallible<Expr> {
        self.joined("or", ExprKind::Or, |parser| parser.joined("and", ExprKind::And, Self::negation))
    }

    fn joined(
        &mut self,
        word: &str,
        join: fn(Vec<Expr>) -> ExprKind,
        operand: fn(&mut Self) -> Fallible<Expr>,
    ) -> Fallible<Expr> {
        let mut operands = self.list(word, operand)?;
        Ok(if operands.len() == 1 { operands.remove(0) } else { self.since(operands[0].span).wrap(join(operands)) })
    }

    fn negation(&mut self) -> Fallible<Expr> {
        self.nested(|parser| {
            parser.deepen()?;
            let start = parser.peek(0).span;
            let kind = if parser.eat("not") {
                ExprKind::Not(Box::new(parser.negation()?))
            } else if parser.eat("if") {
                let condition = parser.formula()?;
                let then = parser.expect("then").and_then(|()| parser.formula())?;
                ExprKind::If(Box::new([condition, then, parser.expect("else").and_then(|()| parser.negation())?]))
            } else {
                return parser.comparison();
            };
            Ok(parser.since(start).wrap(kind))
        })
    }

    fn comparison(&mut self) -> Fallible<Expr> {
        let left = self.sum()?;
        let start = left.span;
        let kind = if self.eat("instanceof") {
            ExprKind::InstanceOf(Box::new(left), self.ty()?)
        } else if let Some(operator) = self.operator(&["=", "!=", "in"]) {
            ExprKind::Equal { left: Box::new(left), right: Box::new(self.sum()?), is_negated: operator == "!=" }
        } else if let Some(operator) = self.operator(&["<", "<=", ">", ">="]) {
            ExprKind::Operator(operator, vec![left, self.sum()?])
        } else {
            return Ok(left);
        };
        Ok(self.since(start).wrap(kind))
    }

    fn operator(&mut self, operators: &[&'static str]) -> Option<&'static str> {
        operators.iter().copied().find(|operator| self.eat(operator))
    }

    fn sum(&mut self) -> Fallible<Expr> {
        self.chain(&["+", "-"], |parser| parser.chain(&["*", "/", "%"], Self::unary))
    }

    fn chain(&mut self, operators: &[&'static str], operand: fn(&mut Self) -> Fallible<Expr>) -> Fallible<Expr> {
        self.nested(|parser| {
            let mut left = operand(parser)?;
            while let Some(operator) = parser.operator(operators) {
                parser.deepen()?;
                let right = operand(parser)?;
                left = parser.since(left.span).wrap(ExprKind::Operator(operator, vec![left, right]));
            }
            Ok(left)
        })
    }

    fn unary(&mut self) -> Fallible<Expr> {
        let start = self.peek(0).span;
        let kind = if self.at("-") && self.peek(1).kind == Kind::Number && self.peek(2).text != "." {
            // The least int has no positive twin.
            self.next();
            self.number("-")?
        } else if let Some(sign) = self.operator(&["-", "+"]) {
            self.deepen()?;
            ExprKind::Operator(sign, vec![self.unary()?])
        } else if self.is_at_cast() {
            self.deepen()?;
            ExprKind::Cast(self.cast()?, Box::new(self.unary()?))
        } else {
            return self.nested(Self::postfix);
        };
        Ok(self.since(start).wrap(kind))
    }

    /// `(x)` is a cast only if `x` is spelt as a type.
    fn is_at_cast(&self) -> bool {
        let is_type = |end: usize| {
            let last = self.peek(end - 1);
            last.kind == Kind::Fixed || last.text.starts_with(char::is_uppercase) || self.peek(1).text == "@"
        };
        self.at("(") && self.end_of_type(1).is_some_and(|end| self.peek(end).text == ")" && is_type(end))
    }

    fn cast(&mut self) -> Fallible<Path> {
        let ty = self.expect("(").and_then(|()| self.ty())?;
        self.expect(")").map(|()| ty)
    }

    fn postfix(&mut self) -> Fallible<Expr> {
        let start = self.peek(0).span;
        let kind = self.primary()?;
        let mut expr = self.since(start).wrap(kind);
        while self.eat(".") {
            self.deepen()?;
            let kind = if self.at("(") {
                ExprKind::Cast(self.cast()?, Box::new(expr))
            } else {
                let path = Path { modules: Vec::new(), name: self.name()? };
                self.call(Some(expr), path)?
            };
            expr = self.since(start).wrap(kind);
        }
        Ok(expr)
    }

    /// `p+(` with no space in it is a closure, and with any is arithmetic.
    fn closure_after(&self, name: Span) -> Option<Closure> {
        let is_tight = self.peek(1).text == "(" && self.peek(1).span.start == name.end + 1;
        match self.peek(0).text {
            "+" if is_tight => Some(Closure::Transitive),
            "*" if is_tight => Some(Closure::Reflexive),
            _ => None,
        }
    }

    fn call(&mut self, receiver: Option<Expr>, path: Path) -> Fallible<ExprKind> {
        let closure = self.closure_after(path.name.span).inspect(|_| _ = self.next());
        self.expect("(")?;
        Ok(ExprKind::Call(Box::new(Call { receiver, path, closure, arguments: self.until(")", Self::formula)? })))
    }

    fn primary(&mut self) -> Fallible<ExprKind> {
        let token = self.peek(0);
        match (token.kind, token.text) {
            (Kind::Number, _) => self.number(""),
            (Kind::String, _) => Ok(ExprKind::Literal(unquote(self.next())?.into())),
            (_, "true" | "false") => Ok(ExprKind::Literal((self.next().text == "true").into())),
            (_, "this" | "result") => Ok(ExprKind::Variable(self.word().value)),
            (_, "(") => self.parenthesized(),
            (_, "[") => self.bracketed(),
            (_, "pragma") if self.peek(1).text == "[" => {
                self.position += 2;
                self.until("]", Self::name).and_then(|_| self.parenthesized())
            }
            (_, "exists") => self.quantified(Quantifier::Exists),
            (_, "forall") => self.quantified(Quantifier::Forall),
            (_, "forex") => self.quantified(Quantifier::Forex),
            (_, "any" | "none") if self.peek(1).text == "(" && self.peek(2).text == ")" => {
                self.position += 3;
                Ok(if token.text == "any" { ExprKind::And(Vec::new()) } else { ExprKind::Or(Vec::new()) })
            }
            (_, "any" | "avg" | "concat" | "count" | "max" | "min" | "rank" | "sum" | "unique")
            | (_, "strictconcat" | "strictcount" | "strictsum") => self.aggregate(),
            (Kind::Name, _) => self.named(),
            _ if self.eat("_") => Ok(ExprKind::DontCare),
            _ if self.eat("super") => Ok(ExprKind::Super(None)),
            _ => Err(self.unexpected("an expression")),
        }
    }

    fn named(&mut self) -> Fallible<ExprKind> {
        let path = self.path()?;
        if self.at(".") && self.peek(1).text == "super" {
            self.position += 2;
            Ok(ExprKind::Super(Some(path)))
        } else if path.modules.is_empty() && !self.at("(") && self.closure_after(path.name.span).is_none() {
            Ok(ExprKind::Variable(path.name.value))
        } else {
            self.call(None, path)
        }
    }

    fn number(&mut self, sign: &str) -> Fallible<ExprKind> {
        let token = self.next();
        let text = format!("{sign}{}", token.text);
        let value = if text.contains('.') {
            text.parse::<f64>().ok().map(Value::from)
        } else {
            text.parse().ok().map(Value::Int)
        };
        value.map(ExprKind::Literal).ok_or_else(|| {
            let error = Diagnostic::new("this number does not fit an int").at(token.span, "more than 32 bits");
            error.help("add `.0` to make it a float")
        })
    }

    fn parenthesized(&mut self) -> Fallible<ExprKind> {
        let inner = self.expect("(").and_then(|()| self.formula())?;
        self.expect(")").map(|()| inner.value)
    }

    fn bracketed(&mut self) -> Fallible<ExprKind> {
        self.next();
        let mut elements = vec![self.formula()?];
        if let Some(last) = self.after("..", Self::formula)? {
            elements.push(last);
            return self.expect("]").map(|()| ExprKind::Operator("..", elements));
        }
        while self.eat(",") && !self.at("]") {
            elements.push(self.formula()?);
        }
        self.expect("]").map(|()| ExprKind::Set(elements))
    }

    fn quantified(&mut self, quantifier: Quantifier) -> Fallible<ExprKind> {
        self.next();
        self.expect("(")?;
        let variables = self.variables()?;
        if variables.is_empty() && quantifier == Quantifier::Exists && !self.at("|") {
            let value = Box::new(self.formula()?);
            return self.expect(")").map(|()| ExprKind::HasValue(value));
        }
        let mut formulas = Vec::new();
        while formulas.len() < 2 && self.eat("|") {
            formulas.push(self.formula()?);
        }
        if formulas.is_empty() && quantifier != Quantifier::Exists {
            return Err(self.unexpected("variables, `|` and a formula"));
        }
        self.expect(")").map(|()| ExprKind::Quantified(quantifier, variables, formulas))
    }

    fn aggregate(&mut self) -> Fallible<ExprKind> {
        let name = self.word();
        let mut rank = None;
        if name.value == "rank" {
            rank = Some(self.expect("[").and_then(|()| self.formula())?);
            self.expect("]")?;
        }
        self.expect("(")?;
        let (variables, mut range) = (self.variables()?, None);
        let has_values = if self.eat("|") {
            range = (!self.at("|") && !self.at(")")).then(|| self.formula()).transpose()?;
            self.eat("|")
        } else {
            variables.is_empty()
        };
        let value = |parser: &mut Self| Ok((parser.formula()?, parser.after("as", Self::name)?));
        let values = if has_values && !self.at("order") { self.list(",", value)? } else { Vec::new() };
        let order = self.order(Self::formula)?;
        self.expect(")")?;
        Ok(ExprKind::Aggregate(Box::new(Aggregate { name, rank, variables, range, values, order })))
    }
}
