//! A YAML tree to taint rules. A method that returns `None` has reported why.

use indexmap::IndexMap;

use super::condition::Condition;
use super::rule::{Entity, Kind, Rule, Type, is_dotted_name};
use super::tree::{self, Node, Value};
use crate::diagnostic::{Diagnostic, Errors, nearest};
use crate::limits;
use crate::normal::Report;
use crate::source::{FileId, Span, Spanned};

/// The last part of a constructor's name, as the JVM spells it.
const CONSTRUCTOR: &str = ".<init>";

/// The entries of a map, each with the place of its key.
type Fields<'n> = IndexMap<&'n str, (Span, &'n Node)>;

/// Reads the rules of a file. Those with errors are reported and left out.
pub(crate) fn read(file: FileId, text: &str, errors: &mut Errors) -> Vec<Rule> {
    let Some(root) = errors.recover(tree::parse(file, text)) else { return Vec::new() };
    let mut reader = Reader { errors, rules: Vec::new() };
    let sections = Kind::ALL.map(Kind::section);
    let fields = reader.fields(&root, "a map of `sources`, `passes`, `cleaners` and `sinks`").unwrap_or_default();
    reader.refuse_others(&fields, &sections);
    for kind in Kind::ALL {
        match fields.get(kind.section()) {
            None | Some((_, Spanned { value: Value::Null, .. })) => {}
            Some((_, entries)) => reader.entries(kind, "", entries),
        }
    }
    reader.rules
}

struct Reader<'e> {
    errors: &'e mut Errors,
    rules: Vec<Rule>,
}

impl Reader<'_> {
    /// Reads a list of names, each of which goes on from `prefix`.
    fn entries(&mut self, kind: Kind, prefix: &str, list: &Node) {
        let Value::List(entries) = &list.value else {
            return self.errors.push(expected("a list of methods", list).help("start each entry with `- `"));
        };
        for entry in entries {
            for (part, (span, body)) in self.fields(entry, "a name and `:`").unwrap_or_default() {
                let name = span.wrap(if prefix.is_empty() { part.to_owned() } else { format!("{prefix}.{part}") });
                match &body.value {
                    Value::List(inner) if !inner.is_empty() && !keys(kind).contains(&part) => {
                        self.entries(kind, &name.value, body);
                    }
                    Value::Map(_) => {
                        let rule = self.rule(kind, &name, body);
                        self.rules.extend(rule);
                    }
                    _ => self.errors.push(
                        Diagnostic::new(format!("`{part}` has no description"))
                            .at(span, "read as the name of a method")
                            .help("indent a method's keys further than its name"),
                    ),
                }
            }
        }
    }

    fn rule(&mut self, kind: Kind, name: &Spanned<String>, body: &Node) -> Option<Rule> {
        let fields = self.fields(body, "a description")?;
        let has_strays = self.refuse_others(&fields, &keys(kind));
        let mut required = |key| {
            // A stray key is most likely this one, misspelt.
            if !fields.contains_key(key) && !has_strays {
                self.errors.push(missing(key, name.span));
            }
            fields.get(key).map(|&(_, node)| node)
        };
        let from = (kind == Kind::Pass).then(|| required("get-from"));
        let (targets, marks) = (required(kind.target_key()), required("marks"));

        let class = name.value.strip_suffix(CONSTRUCTOR);
        let method = self.errors.recover(method_name(class.unwrap_or(&name.value), name.span));
        // A constructor has no receiver: its `this` is what it gives.
        let this = if class.is_some() { Entity::Return } else { Entity::Operand(0) };
        let signature = self.optional(&fields, "signature", Self::signature);
        let scope = Scope { this, arity: signature.as_ref().and_then(|types| Some(types.as_ref()?.len())) };
        let conditions = self.optional(&fields, "conditions", |this, node| this.conditions(node, scope));
        let from = from.map_or(Some(Vec::new()), |node| self.some_of(node?, |node| scope.origin(node)));
        let targets = targets.and_then(|node| self.some_of(node, |node| scope.entity(node)));
        let marks = marks.and_then(|node| self.each(one_or_many(node), mark));
        let conditions = conditions?.unwrap_or_default();
        Some(Rule {
            kind,
            name: method?,
            signature: signature?,
            conditions,
            from: from?,
            targets: targets?,
            marks: marks?,
        })
    }

    fn optional<T>(
        &mut self,
        fields: &Fields<'_>,
        key: &str,
        read: impl FnOnce(&mut Self, &Node) -> Option<T>,
    ) -> Option<Option<T>> {
        fields.get(key).map_or(Some(None), |(_, node)| read(self, node).map(Some))
    }

    fn signature(&mut self, node: &Node) -> Option<Vec<Option<Type>>> {
        let Value::List(types) = &node.value else {
            self.errors
                .push(expected("a list of types", node).help("write `signature: [ <int>, _ ]`, or `[]` for none"));
            return None;
        };
        self.each(types, |node| match node.value.text() {
            Some("_") => Ok(None),
            text => text.and_then(Type::parse).map(Some).ok_or_else(|| not_a_type(node)),
        })
    }

    fn conditions(&mut self, node: &Node, scope: Scope) -> Option<Vec<(Entity, Condition)>> {
        let fields = self.fields(node, "a map such as `arg1: true`")?;
        self.each(&Vec::from_iter(fields), |&(key, (span, value))| {
            Ok((scope.named(key, span)?, condition(value, limits::CONDITION_NESTING)?))
        })
    }

    /// One entity or a list of them, which may not be empty.
    fn some_of<T>(&mut self, node: &Node, read: impl Fn(&Node) -> Result<T, Diagnostic>) -> Option<Vec<T>> {
        if one_or_many(node).is_empty() {
            self.errors.push(Diagnostic::new("this list is empty").at(node.span, "names nothing").help(ENTITIES));
            return None;
        }
        self.each(one_or_many(node), read)
    }

    /// Reads all of `parts` even when one fails, so that each fault is reported.
    fn each<P, T>(&mut self, parts: &[P], read: impl Fn(&P) -> Result<T, Diagnostic>) -> Option<Vec<T>> {
        let all: Vec<_> = parts.iter().filter_map(|part| self.errors.recover(read(part))).collect();
        (all.len() == parts.len()).then_some(all)
    }

    fn fields<'n>(&mut self, node: &'n Node, wanted: &str) -> Option<Fields<'n>> {
        let Value::Map(entries) = &node.value else {
            self.errors.push(expected(wanted, node).help("a map is lines of `key: value`, all indented alike"));
            return None;
        };
        let mut fields = Fields::new();
        for (key, value) in entries {
            let Some(text) = key.value.text() else {
                self.errors.push(expected("a name", key).help("put the key in quotes"));
                continue;
            };
            if let Some((first, _)) = fields.insert(text, (key.span, value)) {
                let error = Diagnostic::new(format!("`{text}` is set twice")).help("join the two, or remove one");
                self.errors.push(error.at(key.span, "set again here").at(first, "first set here"));
            }
        }
        Some(fields)
    }

    /// Reports the keys that are not `known`, and tells whether there are any.
    fn refuse_others(&mut self, fields: &Fields<'_>, known: &[&str]) -> bool {
        let strays: Vec<_> = fields.iter().filter(|(key, _)| !known.contains(key)).collect();
        for &(key, &(span, _)) in &strays {
            let help = suggestion(key, known).unwrap_or_else(|| format!("the keys here are `{}`", known.join("`, `")));
            self.errors.push(Diagnostic::new(format!("unknown key `{key}`")).at(span, "not a key here").help(help));
        }
        !strays.is_empty()
    }
}

const ENTITIES: &str = "write `this`, `return`, or `arg1`, `arg2` and so on";

/// What the entities of one rule can mean.
#[derive(Clone, Copy)]
struct Scope {
    this: Entity,
    /// The length of the signature.
    arity: Option<usize>,
}

impl Scope {
    fn entity(self, node: &Node) -> Result<Entity, Diagnostic> {
        self.named(node.value.text().ok_or_else(|| expected("an entity", node).help(ENTITIES))?, node.span)
    }

    fn named(self, text: &str, span: Span) -> Result<Entity, Diagnostic> {
        match (Entity::parse(text), self.arity) {
            (Some(Entity::Operand(0)), _) => Ok(self.this),
            (Some(Entity::Operand(position)), Some(arity)) if usize::from(position) > arity => {
                Err(Diagnostic::new(format!("the signature has no `{text}`"))
                    .at(span, "past the last argument")
                    .help("arguments count from `arg1`; give `signature` a type or `_` for each"))
            }
            (Some(entity), _) => Ok(entity),
            (None, _) => {
                let numbered = format!("arg{}", text.trim_start_matches(|c: char| !c.is_ascii_digit()));
                let known = ["this", "return", if Entity::parse(&numbered).is_some() { &numbered } else { "arg1" }];
                let help = suggestion(text, &known).filter(|_| text != "arg0").unwrap_or_else(|| ENTITIES.to_owned());
                Err(Diagnostic::new(format!("unknown entity `{text}`")).at(span, "not a part of a call").help(help))
            }
        }
    }

    fn origin(self, node: &Node) -> Result<u8, Diagnostic> {
        match self.entity(node)? {
            Entity::Operand(position) => Ok(position),
            Entity::Return => Err(Diagnostic::new("a pass cannot take marks from the result")
                .at(node.span, "does not exist before the call")
                .help("take them from a method's `this` or from an argument; to mark every result, write a source")),
        }
    }
}

fn keys(kind: Kind) -> Vec<&'static str> {
    let from = (kind == Kind::Pass).then_some("get-from");
    from.into_iter().chain([kind.target_key(), "marks", "signature", "conditions"]).collect()
}

fn one_or_many(node: &Node) -> &[Node] {
    if let Value::List(items) = &node.value { items } else { std::slice::from_ref(node) }
}

fn method_name(name: &str, span: Span) -> Result<String, Diagnostic> {
    // Packages of JavaScript bring the last five symbols.
    if is_dotted_name(name, "_$#-@/:") {
        return Ok(name.to_owned());
    }
    Err(Diagnostic::new(format!("`{name}` is not the name of a method"))
        .at(span, "not a dotted name")
        .help("write the name in full, with no patterns; the types of the arguments go in `signature`"))
}

fn mark(node: &Node) -> Result<Spanned<String>, Diagnostic> {
    match node.value.text() {
        Some(name) if Report::is_id(name) => Ok(node.span.wrap(name.to_owned())),
        Some(name) => Err(Diagnostic::new(format!("`{name}` cannot name a mark"))
            .at(node.span, "becomes a part of a rule id")
            .help("use letters, digits, `-`, `_`, `.` and `/`; several marks go in a list, as in `[ sql, html ]`")),
        None => Err(expected("a mark", node).help("write a name, a list of names, or `[]` for every mark")),
    }
}

/// `room` is how much deeper it may nest.
fn condition(node: &Node, room: usize) -> Result<Condition, Diagnostic> {
    let inner = |inner| match room.checked_sub(1) {
        Some(room) => condition(inner, room),
        None => Err(Diagnostic::new(format!("a condition nests more than {} deep", limits::CONDITION_NESTING))
            .at(node.span, "past the limit")
            .help("split it over several rules")),
    };
    Ok(match &node.value {
        Value::Null => Condition::Null,
        Value::Boolean(flag) => Condition::Boolean(*flag),
        Value::Number(number) => Condition::Number(number.clone()),
        Value::Text { text, is_quoted } => match Type::parse(text) {
            Some(ty) => Condition::Type(ty),
            None if !is_quoted && (text.starts_with('<') || text.ends_with('>')) => return Err(not_a_type(node)),
            None => Condition::Text(text.clone()),
        },
        Value::List(choices) if choices.is_empty() => {
            let error = Diagnostic::new("this list is empty").at(node.span, "no value meets it");
            return Err(error.help("list the values or types, or remove the condition"));
        }
        Value::List(choices) => Condition::Any(choices.iter().map(inner).collect::<Result<_, _>>()?),
        Value::Map(entries) => match &entries[..] {
            [(key, negated)] if key.value.text() == Some("not") => Condition::Not(Box::new(inner(negated)?)),
            _ => {
                let error = Diagnostic::new("a map in a condition has the one key `not`").at(node.span, "another map");
                return Err(error.help("write `{ not: … }`, or a list for alternatives"));
            }
        },
    })
}

fn suggestion(name: &str, known: &[&str]) -> Option<String> {
    nearest(name, known.iter().copied()).map(|other| format!("did you mean `{other}`?"))
}

fn expected(wanted: &str, found: &Node) -> Diagnostic {
    Diagnostic::new(format!("expected {wanted}, found {}", found.value.noun())).at(found.span, "here")
}

fn missing(key: &str, name: Span) -> Diagnostic {
    let example = if key == "marks" { "a name, a list of names, or `[]` for every mark" } else { "`arg1` or the like" };
    Diagnostic::new(format!("this rule has no `{key}`"))
        .at(name, format!("needs `{key}`"))
        .help(format!("add `{key}:` with {example}"))
}

fn not_a_type(node: &Node) -> Diagnostic {
    let bare = node.value.text().map(|text| format!("<{}>", text.trim_matches(['<', '>'])));
    let help = match bare.filter(|bare| Type::parse(bare).is_some()) {
        Some(bracketed) => format!("did you mean `{bracketed}`?"),
        None => "write the full name in angle brackets, with no type arguments: `<java.util.List>`".to_owned(),
    };
    Diagnostic::new("invalid type").at(node.span, "not a type").help(help)
}
