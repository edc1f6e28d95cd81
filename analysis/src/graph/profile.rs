//! What is known of a value at a call, and what follows from it. `stdlib/rules/marks.star` declares the relations.

use smallvec::SmallVec;
use starlang::engine::LabelKind;
use starlang_dl_ir::{Constant, Language, Name};

use super::fragment::Local;
use super::primitive::Primitives;
use super::schema::Aspect;
use crate::models::{Models, Scalar};
use crate::program::Program;
use crate::resolve::{Headers, TypeName, Typing};

/// The profile of an operand of `call`, or of its result if `node` is the call itself.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Observation {
    pub(crate) call: Local,
    pub(crate) node: Local,
    pub(crate) profile: Profile,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Profile {
    pub(crate) language: Language,
    /// An operand's position, or for a result the number of arguments.
    pub(crate) number: Option<u8>,
    pub(crate) value: Option<Known>,
    pub(crate) scalar: Option<Scalar>,
    pub(crate) typing: Typing,
}

/// A constant that can be hashed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Known {
    Null,
    Boolean(bool),
    Integer(i64),
    /// The bits of an `f64`.
    Float(u64),
    Text(Name),
}

impl From<Constant> for Known {
    fn from(constant: Constant) -> Self {
        match constant {
            Constant::Null => Self::Null,
            Constant::Boolean(flag) => Self::Boolean(flag),
            Constant::Integer(number) => Self::Integer(number),
            // Adding zero takes the sign off `-0.0`.
            Constant::Float(number) => Self::Float((number + 0.0).to_bits()),
            Constant::Text(text) => Self::Text(text),
        }
    }
}

impl Known {
    fn primitives(self) -> Primitives {
        match self {
            Self::Null => Primitives::NONE,
            Self::Boolean(_) => Primitives::BOOLEAN,
            Self::Integer(_) => Primitives::WHOLE,
            Self::Float(_) => Primitives::FRACTIONAL,
            Self::Text(_) => Primitives::STRING,
        }
    }

    fn label(self) -> String {
        match self {
            Self::Null => "null".to_owned(),
            Self::Boolean(flag) => flag.to_string(),
            Self::Integer(number) => format!("number {number}"),
            Self::Float(bits) => format!("number {}", f64::from_bits(bits)),
            Self::Text(text) => format!("text {text}"),
        }
    }
}

/// An internal node that only bears labels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Tag {
    Number(u8),
    Value(Known),
    Type(TypeName),
    /// A type and its supertypes.
    Lineage(TypeName, Language),
    Primitives(Primitives),
    /// The same with their supertypes.
    PrimitiveLineage(Primitives),
}

type Aspects = SmallVec<[(Aspect, Tag); 8]>;

impl Profile {
    /// Keeps what also held another time that the same code ran.
    pub(super) fn meet(&mut self, other: Self) {
        self.value = self.value.filter(|_| self.value == other.value);
        self.scalar = self.scalar.filter(|_| self.scalar == other.scalar);
        self.typing.allocated = self.typing.allocated.filter(|_| self.typing.allocated == other.typing.allocated);
    }

    pub(super) fn aspects(&self, headers: &Headers) -> Aspects {
        let mut aspects = Aspects::new();
        aspects.extend(self.number.map(|number| (Aspect::Number, Tag::Number(number))));
        aspects.extend(self.value.map(|value| (Aspect::Value, Tag::Value(value))));
        aspects.extend(self.passed_as(headers).map(|types| (Aspect::PassedAs, types)));
        let declared = self.typing.declared.and_then(Primitives::of);
        match (self.value, declared.or(self.value.map(Known::primitives))) {
            (Some(Known::Null), _) => aspects.push((Aspect::AtMost, Tag::Primitives(Primitives::NONE))),
            (value, Some(types)) => {
                aspects.push((Aspect::Is, Tag::PrimitiveLineage(types)));
                let is_binding = value.is_some() || self.is_nominal();
                aspects.extend(is_binding.then(|| (Aspect::AtMost, Tag::PrimitiveLineage(types.confusable()))));
            }
            (_, None) => self.describe_types(headers, &mut aspects),
        }
        aspects
    }

    /// For a value that is neither a constant nor declared with a primitive type.
    fn describe_types(&self, headers: &Headers, aspects: &mut Aspects) {
        let Typing { declared, allocated, .. } = self.typing;
        aspects.extend(declared.into_iter().chain(allocated).map(|ty| (Aspect::Is, Tag::Lineage(ty, self.language))));
        aspects.extend(self.closed_lineage(allocated, headers).map(|types| (Aspect::AtMost, types)));
        aspects.extend(allocated.map(|_| (Aspect::IsNot, Tag::Value(Known::Null))));
        let binding = allocated.or(declared.filter(|_| self.is_nominal()));
        let excluded = match self.scalar {
            _ if binding.is_some_and(Primitives::exclude) => Primitives::ALL,
            Some(Scalar::Number) => Primitives::STRING.confusable(),
            Some(Scalar::Text) => {
                aspects.push((Aspect::Is, Tag::PrimitiveLineage(Primitives::STRING)));
                Primitives::NOT_TEXT
            }
            None => return,
        };
        aspects.push((Aspect::IsNot, Tag::Primitives(excluded)));
    }

    /// A callee outside the program shows no parameters, so they may have any type that takes the argument.
    fn passed_as(&self, headers: &Headers) -> Option<Tag> {
        let Typing { declared, allocated, parameter } = self.typing;
        if let Some(parameter) = parameter {
            let is_text = Primitives::of(parameter) == Some(Primitives::STRING);
            return Some(if is_text { Tag::Primitives(Primitives::STRING.confusable()) } else { Tag::Type(parameter) });
        }
        let (primitives, ty) = match declared.filter(|_| self.is_nominal()) {
            Some(declared) => (Primitives::of(declared), Some(declared)),
            None => (self.value.filter(|&value| value != Known::Null).map(Known::primitives), allocated),
        };
        primitives.map(|types| Tag::PrimitiveLineage(types.widened())).or_else(|| self.closed_lineage(ty, headers))
    }

    /// The type with its supertypes, if all of those are known.
    fn closed_lineage(&self, ty: Option<TypeName>, headers: &Headers) -> Option<Tag> {
        let ty @ TypeName::Class(class) = ty? else { return None };
        let lineage = &headers.lineages[class];
        (lineage.libraries.is_empty() && lineage.functions.is_empty()).then_some(Tag::Lineage(ty, self.language))
    }

    fn is_nominal(&self) -> bool {
        self.language.conventions().nominal
    }
}

impl Tag {
    pub(super) fn labels(self, program: &Program, headers: &Headers, mut add: impl FnMut(LabelKind, String)) {
        let name = |ty| match ty {
            TypeName::Class(class) => program.classes[class].qualified_name,
            TypeName::Library(name) => Some(name),
        };
        let names: Vec<&str> = match self {
            Self::Number(number) => return add(LabelKind::Number, number.to_string()),
            Self::Value(value) => return add(LabelKind::String, value.label()),
            Self::Type(ty) => name(ty).iter().map(Name::as_str).collect(),
            Self::Primitives(types) => types.names().collect(),
            Self::PrimitiveLineage(types) => types.names().chain(types.supertypes()).collect(),
            Self::Lineage(ty, language) => {
                let (classes, libraries) = match &ty {
                    &TypeName::Class(class) => (&*headers.lineages[class].classes, &*headers.lineages[class].libraries),
                    TypeName::Library(name) => (&[][..], std::slice::from_ref(name)),
                };
                let classes = classes.iter().filter_map(|&class| name(TypeName::Class(class)));
                let libraries = libraries.iter().flat_map(|&library| Models::of(language).lineage(library));
                classes.chain(libraries).map(|name| name.as_str()).chain(Primitives::ROOTS).collect()
            }
        };
        names.into_iter().for_each(|name| add(LabelKind::Name, name.to_owned()));
    }
}
