//! YAML text to a tree with places. Only this module knows the parser.
//!
//! The parser tells no places, but most strings that it gives are slices of the text, and so show where they are.
//! Every other value takes the place of the last such string, which is its key or a neighbour in its list.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, Visitor};

use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::{FileId, Span, Spanned};

pub(super) type Node = Spanned<Value>;

pub(super) enum Value {
    Null,
    Boolean(bool),
    /// In decimal, with no needless zero.
    Number(String),
    Text {
        text: String,
        is_quoted: bool,
    },
    List(Vec<Node>),
    /// In written order, with any repeated keys.
    Map(Vec<(Node, Node)>),
}

impl Value {
    pub(super) fn text(&self) -> Option<&str> {
        if let Self::Text { text, .. } = self { Some(text) } else { None }
    }

    pub(super) fn noun(&self) -> &'static str {
        match self {
            Self::Null => "nothing",
            Self::Boolean(_) => "a boolean",
            Self::Number(_) => "a number",
            Self::Text { .. } => "a string",
            Self::List(_) => "a list",
            Self::Map(_) => "a map",
        }
    }
}

pub(super) fn parse(file: FileId, text: &str) -> Result<Node, Diagnostic> {
    let mut builder = Builder { text, last: Span { file, start: 0, end: 0 }, values: 0 };
    let tree = builder.deserialize(serde_yaml::Deserializer::from_str(text));
    tree.map_err(|error| {
        let at = |index| Span { file, start: index, end: index };
        let span = error.location().map_or(builder.last, |place| at(text.floor_char_boundary(place.index())));
        Diagnostic::new(format!("invalid YAML: {error}"))
            .at(span, "here")
            .help("write one document, indent with spaces, and quote strings that hold `:`, `#`, `*` or brackets")
    })
}

struct Builder<'t> {
    text: &'t str,
    /// The place of the last string that had one.
    last: Span,
    values: usize,
}

impl Builder<'_> {
    fn number<E>(&self, number: impl ToString) -> Result<Node, E> {
        Ok(self.last.wrap(Value::Number(number.to_string())))
    }
}

impl<'t> DeserializeSeed<'t> for &mut Builder<'t> {
    type Value = Node;

    fn deserialize<D: Deserializer<'t>>(self, deserializer: D) -> Result<Node, D::Error> {
        // Aliases let a short text stand for a huge tree.
        self.values += 1;
        if self.values > limits::YAML_VALUES {
            return Err(de::Error::custom(format!("more than the limit of {} values", limits::YAML_VALUES)));
        }
        deserializer.deserialize_any(self)
    }
}

impl<'t> Visitor<'t> for &mut Builder<'t> {
    type Value = Node;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a value")
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(self.last.wrap(Value::Null))
    }

    fn visit_none<E: de::Error>(self) -> Result<Node, E> {
        self.visit_unit()
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Node, E> {
        Ok(self.last.wrap(Value::Boolean(flag)))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Node, E> {
        self.number(number)
    }

    fn visit_u64<E>(self, number: u64) -> Result<Node, E> {
        self.number(number)
    }

    fn visit_f64<E>(self, number: f64) -> Result<Node, E> {
        // Adding zero takes the sign off `-0.0`.
        self.number(number + 0.0)
    }

    fn visit_str<E>(self, text: &str) -> Result<Node, E> {
        Ok(self.last.wrap(Value::Text { text: text.to_owned(), is_quoted: true }))
    }

    fn visit_borrowed_str<E: de::Error>(self, text: &'t str) -> Result<Node, E> {
        let start = text.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        let Some(before) = self.text.get(..start) else { return self.visit_str(text) };
        self.last = Span { start, end: start + text.len(), ..self.last };
        Ok(self.last.wrap(Value::Text { text: text.to_owned(), is_quoted: before.ends_with(['"', '\'']) }))
    }

    fn visit_seq<A: SeqAccess<'t>>(self, mut access: A) -> Result<Node, A::Error> {
        let (span, mut items) = (self.last, Vec::new());
        while let Some(item) = access.next_element_seed(&mut *self)? {
            items.push(item);
        }
        Ok(span.wrap(Value::List(items)))
    }

    fn visit_map<A: MapAccess<'t>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        while let Some(key) = access.next_key_seed(&mut *self)? {
            entries.push((key, access.next_value_seed(&mut *self)?));
        }
        Ok(entries.first().map_or(self.last, |(key, _)| key.span).wrap(Value::Map(entries)))
    }

    fn visit_enum<A: EnumAccess<'t>>(self, _: A) -> Result<Node, A::Error> {
        Err(de::Error::custom("tags have no meaning in taint rules"))
    }
}
