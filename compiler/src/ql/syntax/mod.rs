//! QL text to syntax trees, by recursive descent. A PEG would backtrack at each parenthesis, which may open a formula, an
//! expression or a cast.

pub(crate) mod ast;
mod expr;
mod item;
mod lex;

pub(crate) use lex::KEYWORDS;

use self::ast::{Name, Path, Variable};
use self::lex::{Kind, Token};
use super::{Fallible, unsupported};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::{Author, FileId, Span};

const PRIMITIVES: [&str; 5] = ["boolean", "date", "float", "int", "string"];

/// Parses a file, up to its first error. Only the library may name what lies outside QL.
pub(crate) fn parse(file: FileId, text: &str, author: Author) -> Fallible<ast::File> {
    let (tokens, header) = lex::lex(file, text)?;
    let mut parser = Parser { tokens, position: 0, depth: 0, author };
    let items = parser.items()?;
    if parser.peek(0).kind != Kind::End {
        return Err(parser.unexpected("a declaration"));
    }
    Ok(ast::File { header, items })
}

/// The items before the first error.
pub(crate) fn parse_leniently(file: FileId, text: &str, author: Author) -> Vec<ast::Item> {
    let before = |error: Diagnostic| lex::lex(file, &text[..error.span().map_or(0, |span| span.start)]);
    let (tokens, _) = lex::lex(file, text).or_else(before).unwrap_or_default();
    let mut parser = Parser { tokens, position: 0, depth: 0, author };
    std::iter::from_fn(|| (parser.position < parser.tokens.len()).then(|| parser.item().ok())?).collect()
}

struct Parser<'t> {
    tokens: Vec<Token<'t>>,
    position: usize,
    /// How deep the tree is here.
    depth: usize,
    author: Author,
}

impl<'t> Parser<'t> {
    fn peek(&self, ahead: usize) -> Token<'t> {
        self.tokens[(self.position + ahead).min(self.tokens.len() - 1)]
    }

    fn next(&mut self) -> Token<'t> {
        self.position += 1;
        self.tokens[(self.position - 1).min(self.tokens.len() - 1)]
    }

    fn at(&self, text: &str) -> bool {
        self.peek(0).text == text
    }

    fn eat(&mut self, text: &str) -> bool {
        self.at(text).then(|| self.next()).is_some()
    }

    fn expect(&mut self, text: &str) -> Fallible<()> {
        if self.eat(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    fn unexpected(&self, wanted: &str) -> Diagnostic {
        let token = self.peek(0);
        let found = match token.kind {
            Kind::End => "the end of the file".to_owned(),
            Kind::String => "a string".to_owned(),
            _ => format!("`{}`", token.text),
        };
        let error = Diagnostic::new(format!("expected {wanted}, found {found}")).at(token.span, "unexpected");
        match token.text {
            word if wanted == "a name" && KEYWORDS.contains(&word) => error.help("that is a keyword: choose another"),
            _ => error.help(format!("write {wanted} here, or look for a mistake just before")),
        }
    }

    /// From `start` to the last token that was taken.
    fn since(&self, start: Span) -> Span {
        Span { end: self.tokens[self.position.min(self.tokens.len()) - 1].span.end, ..start }
    }

    /// Counts a level of the tree, until the enclosing [`Self::nested`] ends.
    fn deepen(&mut self) -> Fallible<()> {
        self.depth += 1;
        if self.depth <= limits::QL_NESTING {
            return Ok(());
        }
        let error = Diagnostic::new(format!("this nests deeper than the limit of {}", limits::QL_NESTING));
        Err(error.at(self.peek(0).span, "too deep").help("move a part of it into a predicate"))
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Fallible<T>) -> Fallible<T> {
        let depth = self.depth;
        let parsed = parse(self);
        self.depth = depth;
        parsed
    }

    /// One or more, with `separator` between them.
    fn list<T>(&mut self, separator: &str, parse: impl Fn(&mut Self) -> Fallible<T>) -> Fallible<Vec<T>> {
        let mut all = vec![parse(self)?];
        while self.eat(separator) {
            all.push(parse(self)?);
        }
        Ok(all)
    }

    /// Any number, with commas between them, and then `close`.
    fn until<T>(&mut self, close: &str, parse: impl Fn(&mut Self) -> Fallible<T>) -> Fallible<Vec<T>> {
        let all = if self.at(close) { Vec::new() } else { self.list(",", parse)? };
        self.expect(close).map(|()| all)
    }

    /// What follows `word`, if that is next.
    fn after<T>(&mut self, word: &str, parse: impl FnOnce(&mut Self) -> Fallible<T>) -> Fallible<Option<T>> {
        self.eat(word).then(|| parse(self)).transpose()
    }

    /// Takes the next token, whatever it is.
    fn word(&mut self) -> Name {
        let token = self.next();
        token.span.wrap(token.text.to_owned())
    }

    fn name(&mut self) -> Fallible<Name> {
        if self.peek(0).kind == Kind::Name { Ok(self.word()) } else { Err(self.unexpected("a name")) }
    }

    fn path(&mut self) -> Fallible<Path> {
        let (mut modules, mut name) = (Vec::new(), self.name()?);
        while self.eat("::") {
            modules.push(std::mem::replace(&mut name, self.name()?));
        }
        self.refuse_instantiation(&name)?;
        Ok(Path { modules, name })
    }

    /// Only a module or a type is capitalized, and `<` after one can be no comparison.
    fn refuse_instantiation(&self, name: &Name) -> Fallible<()> {
        if self.at("<") && name.value.starts_with(char::is_uppercase) {
            return Err(unsupported("parameterized modules", name.span, "write an abstract class, and extend it"));
        }
        Ok(())
    }

    fn ty(&mut self) -> Fallible<Path> {
        if self.at("@") && self.author == Author::User {
            return Err(unsupported("database types", self.peek(0).span, "extend `Node`, from `import code`"));
        }
        if self.eat("@") {
            return self.name().map(|name| Path { modules: Vec::new(), name: name.span.wrap("@node".to_owned()) });
        }
        match self.peek(0) {
            token if PRIMITIVES.contains(&token.text) => Ok(Path { modules: Vec::new(), name: self.word() }),
            token if token.kind == Kind::Name => self.path(),
            _ => Err(self.unexpected("a type")),
        }
    }

    /// How many tokens ahead a type ends that starts `ahead` tokens on.
    fn end_of_type(&self, mut ahead: usize) -> Option<usize> {
        ahead += usize::from(self.peek(ahead).text == "@");
        while self.peek(ahead).kind == Kind::Name && self.peek(ahead + 1).text == "::" {
            ahead += 2;
        }
        let last = self.peek(ahead);
        (last.kind == Kind::Name || PRIMITIVES.contains(&last.text)).then_some(ahead + 1)
    }

    fn variable(&mut self) -> Fallible<Variable> {
        Ok(Variable { ty: self.ty()?, name: self.name()? })
    }

    /// The declarations that start here, if any do.
    fn variables(&mut self) -> Fallible<Vec<Variable>> {
        let is_declaration = PRIMITIVES.contains(&self.peek(0).text)
            || self.end_of_type(0).is_some_and(|end| self.peek(end).kind == Kind::Name);
        if is_declaration { self.list(",", Self::variable) } else { Ok(Vec::new()) }
    }

    /// `order by` with its keys, each with whether it is descending.
    fn order<T>(&mut self, key: fn(&mut Self) -> Fallible<T>) -> Fallible<Vec<(T, bool)>> {
        if !self.eat("order") {
            return Ok(Vec::new());
        }
        self.expect("by")?;
        self.list(",", |parser| Ok((key(parser)?, !parser.eat("asc") && parser.eat("desc"))))
    }
}
