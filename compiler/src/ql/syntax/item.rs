//! Parses declarations.

use super::Parser;
use super::ast::{Annotation, Class, Expr, Import, Item, ItemKind, Name, Namespace, Path, Preamble, Predicate, Select};
use super::lex::Kind;
use crate::diagnostic::Diagnostic;
use crate::ql::{Fallible, unsupported};
use crate::source::Author;

/// What an annotation may stand before.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Import,
    Module,
    Class,
    Characteristic,
    Field,
    Member,
    Predicate,
    Alias,
    Select,
}

const ANNOTATIONS: [(&str, &[Target]); 14] = {
    use Target::{Alias, Characteristic, Class, Field, Import, Member, Module, Predicate};
    [
        ("abstract", &[Class, Member]),
        ("bindingset", &[Class, Characteristic, Member, Predicate]),
        ("cached", &[Module, Class, Characteristic, Member, Predicate]),
        ("deprecated", &[Import, Module, Class, Field, Member, Predicate, Alias]),
        ("external", &[Predicate]),
        ("final", &[Class, Field, Member]),
        ("language", &[Module, Class, Characteristic, Member, Predicate]),
        ("library", &[Class]),
        ("override", &[Field, Member]),
        ("pragma", &[Module, Class, Characteristic, Member, Predicate]),
        ("private", &[Import, Module, Class, Field, Member, Predicate, Alias]),
        ("query", &[Predicate, Alias]),
        ("starlang", &[Predicate]),
        ("transient", &[Predicate]),
    ]
};

/// Words that start a declaration of QL that is not supported, with what that is called and a way around it.
const REFUSED: [(&str, &str, &str); 6] = [
    ("additional", "`additional` declarations", "remove the annotation"),
    ("default", "`default` predicates of signatures", "write a member predicate, and override it"),
    ("extensible", "`extensible` predicates", "declare it `external`, and give it a file of facts"),
    ("newtype", "algebraic datatypes (`newtype`)", "write a class that extends `string` or `int`"),
    ("overlay", "`overlay` annotations", "remove the annotation"),
    ("signature", "signatures", "write an abstract class, and extend it"),
];

impl Parser<'_> {
    pub(super) fn items(&mut self) -> Fallible<Vec<Item>> {
        let mut items = Vec::new();
        while self.peek(0).kind != Kind::End && !self.at("}") {
            items.push(self.item()?);
        }
        Ok(items)
    }

    pub(super) fn item(&mut self) -> Fallible<Item> {
        let preamble = self.preamble()?;
        let kind = self.nested(Self::declaration)?;
        let target = match kind {
            ItemKind::Import(_) => Target::Import,
            ItemKind::Module(..) => Target::Module,
            ItemKind::Class(_) => Target::Class,
            ItemKind::Predicate(_) => Target::Predicate,
            ItemKind::Alias(..) => Target::Alias,
            ItemKind::Select(_) => Target::Select,
        };
        Ok(Item { preamble: fit(preamble, target)?, kind })
    }

    fn preamble(&mut self) -> Fallible<Preamble> {
        let mut preamble = Preamble { doc: self.peek(0).doc, annotations: Vec::new() };
        while self.peek(1).text != "::" {
            let token = self.peek(0);
            if let Some((_, what, help)) = REFUSED.iter().find(|(word, ..)| *word == token.text) {
                return Err(unsupported(what, token.span, help));
            }
            let is_known = ANNOTATIONS.iter().any(|(name, _)| *name == token.text);
            if !is_known || token.text == "starlang" && self.author == Author::User {
                break;
            }
            let name = self.word();
            let mut arguments = Vec::new();
            if matches!(token.text, "bindingset" | "language" | "pragma" | "starlang") {
                self.expect("[")?;
                arguments = self.until("]", |parser| Ok(parser.word()))?;
            }
            if let Some(other) =
                arguments.iter().find(|it| token.text == "language" && it.value != "monotonicAggregates")
            {
                return Err(unsupported("other language pragmas", other.span, "write `language[monotonicAggregates]`"));
            }
            preamble.annotations.push(Annotation { name, arguments });
        }
        Ok(preamble)
    }

    fn declaration(&mut self) -> Fallible<ItemKind> {
        match self.peek(0).text {
            "import" => self.import().map(ItemKind::Import),
            "module" => self.module(),
            "class" => self.class(),
            "from" | "where" | "select" => self.select().map(ItemKind::Select),
            "predicate" if self.peek(2).text == "=" => self.predicate_alias(),
            word if word == "predicate" || self.end_of_type(0).is_some() => {
                let (result, name) = self.heading()?;
                self.predicate(result, name).map(ItemKind::Predicate)
            }
            _ => Err(self.unexpected("a declaration")),
        }
    }

    fn import(&mut self) -> Fallible<Import> {
        let start = self.next().span;
        let file = self.list(".", Self::name)?;
        let selections = self.after("::", |parser| parser.list("::", Self::name))?.unwrap_or_default();
        file.iter().chain(&selections).try_for_each(|name| self.refuse_instantiation(name))?;
        Ok(Import { file, selections, span: self.since(start), alias: self.after("as", Self::name)? })
    }

    fn module(&mut self) -> Fallible<ItemKind> {
        self.next();
        let name = self.name()?;
        self.refuse_instantiation(&name)?;
        if self.at("implements") {
            return Err(unsupported("signatures", self.peek(0).span, "write an abstract class, and extend it"));
        }
        if self.eat("=") {
            let target = self.path()?;
            return self.expect(";").map(|()| ItemKind::Alias(name, Namespace::Module, target));
        }
        self.expect("{")?;
        self.deepen()?;
        let items = self.items()?;
        self.expect("}").map(|()| ItemKind::Module(name, items))
    }

    fn predicate_alias(&mut self) -> Fallible<ItemKind> {
        self.next();
        let name = self.name()?;
        self.expect("=")?;
        let target = self.path()?;
        self.expect("/")?;
        let arity = self.peek(0).text.parse().map_err(|_| self.unexpected("the number of its parameters"))?;
        self.next();
        self.expect(";").map(|()| ItemKind::Alias(name, Namespace::Predicate(arity), target))
    }

    fn class(&mut self) -> Fallible<ItemKind> {
        self.next();
        let name = self.name()?;
        if self.eat("=") {
            let target = self.ty()?;
            if self.at("or") {
                return Err(unsupported("type unions", self.peek(0).span, "write an abstract class, and extend it"));
            }
            return self.expect(";").map(|()| ItemKind::Alias(name, Namespace::Type, target));
        }
        let extends = self.after("extends", |parser| parser.list(",", Self::ty))?.unwrap_or_default();
        let instance_of = self.after("instanceof", |parser| parser.list(",", Self::ty))?.unwrap_or_default();
        if extends.is_empty() && instance_of.is_empty() {
            return Err(self.unexpected("`extends` and a type"));
        }
        self.expect("{")?;
        let mut class = Class { name, extends, instance_of, characteristic: None, fields: vec![], members: vec![] };
        while !self.eat("}") {
            self.member(&mut class)?;
        }
        Ok(ItemKind::Class(class))
    }

    fn member(&mut self, class: &mut Class) -> Fallible<()> {
        let preamble = self.preamble()?;
        if self.peek(1).text == "(" && self.peek(0).kind == Kind::Name {
            let name = self.word();
            if name.value != class.name.value || class.characteristic.is_some() {
                let error = Diagnostic::new("a class has one characteristic predicate, which bears its name");
                return Err(error
                    .at(name.span, "not that")
                    .help("start a member with `predicate` or its result's type"));
            }
            self.expect("(").and_then(|()| self.expect(")"))?;
            class.characteristic = Some((fit(preamble, Target::Characteristic)?, self.body()?));
            return Ok(());
        }
        match self.heading()? {
            (Some(ty), name) if self.eat(";") => {
                class.fields.push((fit(preamble, Target::Field)?, super::Variable { ty, name }));
            }
            (result, name) => class.members.push((fit(preamble, Target::Member)?, self.predicate(result, name)?)),
        }
        Ok(())
    }

    /// `predicate name`, or a type and a name.
    fn heading(&mut self) -> Fallible<(Option<Path>, Name)> {
        Ok((if self.eat("predicate") { None } else { Some(self.ty()?) }, self.name()?))
    }

    fn predicate(&mut self, result: Option<Path>, name: Name) -> Fallible<Predicate> {
        self.expect("(")?;
        let parameters = self.until(")", Self::variable)?;
        if self.at("=") {
            return Err(unsupported("higher-order predicates", self.peek(0).span, "for a closure, call `name+(…)`"));
        }
        Ok(Predicate { name, result, parameters, body: if self.eat(";") { None } else { Some(self.body()?) } })
    }

    fn body(&mut self) -> Fallible<Expr> {
        self.expect("{")?;
        let formula = self.formula()?;
        self.expect("}").map(|()| formula)
    }

    fn select(&mut self) -> Fallible<Select> {
        let variables = self.after("from", |parser| parser.list(",", Self::variable))?.unwrap_or_default();
        let condition = self.after("where", Self::formula)?;
        let keyword = self.peek(0).span;
        self.expect("select")?;
        let columns = self.list(",", |parser| Ok((parser.formula()?, parser.after("as", Self::name)?)))?;
        Ok(Select { keyword, variables, condition, columns, order: self.order(Self::name)? })
    }
}

/// The preamble, if all of its annotations suit `target`.
fn fit(preamble: Preamble, target: Target) -> Fallible<Preamble> {
    let suits = |word: &str| ANNOTATIONS.iter().any(|(name, targets)| *name == word && targets.contains(&target));
    match preamble.annotations.iter().map(|annotation| &annotation.name).find(|name| !suits(&name.value)) {
        None => Ok(preamble),
        Some(name) if name.value == "final" && target == Target::Alias => {
            Err(unsupported("final aliases", name.span, "to refine a class without overriding, use `instanceof`"))
        }
        Some(name) => Err(Diagnostic::new(format!("`{}` does not apply to this declaration", name.value))
            .at(name.span, "not allowed here")
            .help("remove the annotation")),
    }
}
