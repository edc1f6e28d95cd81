//! The types of constants, under the names that the languages have for them.

use crate::resolve::TypeName;

/// One row for each bit of [`Primitives`].
const NAMES: [&[&str]; 9] = [
    &["java.lang.String", "String", "string", "str"],
    &["char", "java.lang.Character"],
    &["boolean", "java.lang.Boolean", "bool"],
    &["byte", "java.lang.Byte"],
    &["short", "java.lang.Short"],
    &["int", "java.lang.Integer"],
    &["long", "java.lang.Long"],
    &["float", "java.lang.Float"],
    &["double", "java.lang.Double"],
];
const SUPERTYPES: [(&str, Primitives); 4] = [
    ("java.lang.CharSequence", Primitives::STRING),
    ("java.lang.Number", Primitives::NUMBERS),
    ("java.lang.Comparable", Primitives::ALL),
    ("java.io.Serializable", Primitives::ALL),
];

/// A set of primitive types. A boxed type counts as its primitive.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Primitives(u16);

impl Primitives {
    pub(super) const NONE: Self = Self(0);
    pub(super) const STRING: Self = Self(0b1);
    const TEXT: Self = Self(0b11);
    pub(super) const BOOLEAN: Self = Self(0b100);
    pub(super) const WHOLE: Self = Self(0b111_1000);
    pub(super) const FRACTIONAL: Self = Self(0b1_1000_0000);
    const NUMBERS: Self = Self(Self::WHOLE.0 | Self::FRACTIONAL.0);
    pub(super) const NOT_TEXT: Self = Self(Self::NUMBERS.0 | Self::BOOLEAN.0);
    pub(super) const ALL: Self = Self(Self::NOT_TEXT.0 | Self::TEXT.0);

    /// The supertypes of every type.
    pub(super) const ROOTS: [&str; 2] = ["java.lang.Object", "object"];

    pub(super) fn of(ty: TypeName) -> Option<Self> {
        let TypeName::Library(name) = ty else { return None };
        NAMES.iter().position(|names| names.contains(&name.as_str())).map(|row| Self(1 << row))
    }

    /// Whether no value of the type is a primitive.
    pub(super) fn exclude(ty: TypeName) -> bool {
        let TypeName::Library(name) = ty else { return true };
        let simple = |name: &'static str| name.rsplit('.').next();
        !Self::ALL.names().chain(Self::ALL.supertypes()).any(|other| simple(other) == simple(name.as_str()))
    }

    /// With the types that the IR does not tell from these: it has no characters.
    pub(super) fn confusable(self) -> Self {
        if self.meets(Self::TEXT) { Self(self.0 | Self::TEXT.0) } else { self }
    }

    /// With the types that these are converted to when they are passed.
    pub(super) fn widened(self) -> Self {
        let narrowest = self.0 & self.0.wrapping_neg();
        if self.meets(Self::NUMBERS) { Self(Self::NUMBERS.0 & !(narrowest - 1)) } else { self.confusable() }
    }

    pub(super) fn names(self) -> impl Iterator<Item = &'static str> {
        let rows = NAMES.into_iter().enumerate().filter(move |&(row, _)| self.meets(Self(1 << row)));
        rows.flat_map(|(_, names)| names).copied().chain(self.meets(Self::NUMBERS).then_some("number"))
    }

    pub(super) fn supertypes(self) -> impl Iterator<Item = &'static str> {
        SUPERTYPES.into_iter().filter(move |&(_, below)| self.meets(below)).map(|(name, _)| name).chain(Self::ROOTS)
    }

    fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}
