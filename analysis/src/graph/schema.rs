//! The relations of the code graph. `stdlib/rules/graph.star` declares and documents them.

/// The positions that have relations of their own: `arg0` to `arg7`, and `param1` to `param7`.
const ARGUMENTS: [Relation; 8] = {
    use Relation::{Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7};
    [Arg0, Arg1, Arg2, Arg3, Arg4, Arg5, Arg6, Arg7]
};
const PARAMETERS: [Relation; 7] = {
    use Relation::{Param1, Param2, Param3, Param4, Param5, Param6, Param7};
    [Param1, Param2, Param3, Param4, Param5, Param6, Param7]
};

macro_rules! named_enum {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum $name { $($variant,)* }

        impl $name {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant,)*];

            pub(crate) fn name(self) -> &'static str {
                match self { $(Self::$variant => $text,)* }
            }
        }
    };
}

named_enum! {
    /// A binary relation.
    Relation {
        Copy = "copy",
        Derive = "derive",
        HeldBy = "held_by",
        Precedes = "precedes",
        PassesTo = "passes_to",
        ReturnsTo = "returns_to",
        Summary = "summary",
        Keeps = "keeps",
        Outlasts = "outlasts",
        Jump = "jump",
        WhenTrue = "when_true",
        WhenFalse = "when_false",
        Among = "among",
        FreedBy = "freed_by",
        Dangles = "dangles",
        Argument = "argument",
        Arg0 = "arg0",
        Arg1 = "arg1",
        Arg2 = "arg2",
        Arg3 = "arg3",
        Arg4 = "arg4",
        Arg5 = "arg5",
        Arg6 = "arg6",
        Arg7 = "arg7",
        StandsFor = "stands_for",
        NamedArgument = "named_argument",
        ArgumentName = "argument_name",
        ObjectOf = "object_of",
        KeyOf = "key_of",
        Follows = "follows",
        Parameter = "parameter",
        Param1 = "param1",
        Param2 = "param2",
        Param3 = "param3",
        Param4 = "param4",
        Param5 = "param5",
        Param6 = "param6",
        Param7 = "param7",
        SelfParameter = "self_parameter",
        Returned = "returned",
        DefaultOf = "default_of",
        Denotes = "denotes",
        MemberOf = "member_of",
        Annotated = "annotated",
    }
}

named_enum! {
    /// A unary relation.
    Trait {
        Call = "call",
        Identifier = "identifier",
        Function = "function",
        Class = "class",
        StringLiteral = "string_literal",
        NumberLiteral = "number_literal",
        BooleanLiteral = "boolean_literal",
        Numeric = "numeric",
        Assigned = "assigned",
        Textual = "textual",
        Exit = "exit",
        Renewed = "renewed",
        NamedPart = "named_part",
    }
}

named_enum! {
    /// A relation from a profile to a node that bears labels.
    Aspect {
        Number = "profile_number",
        Value = "profile_value",
        Is = "profile_is",
        IsNot = "profile_is_not",
        AtMost = "profile_at_most",
        PassedAs = "profile_passed_as",
    }
}

impl Relation {
    /// Position 0 is the receiver.
    pub(crate) fn argument(position: usize) -> Option<Self> {
        ARGUMENTS.get(position).copied()
    }

    /// Index 0 is the first parameter.
    pub(crate) fn parameter(index: usize) -> Option<Self> {
        PARAMETERS.get(index).copied()
    }
}

/// A set of traits.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Traits(u16);

impl Traits {
    pub(crate) fn set(&mut self, which: Trait, holds: bool) {
        self.0 = self.0 & !(1 << which as u16) | u16::from(holds) << which as u16;
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Trait> {
        let remaining = std::iter::successors(Some(self.0), |bits| Some(bits & bits.wrapping_sub(1)));
        remaining.take_while(|&bits| bits != 0).map(|bits| Trait::ALL[bits.trailing_zeros() as usize])
    }

    pub(crate) fn has(self, which: Trait) -> bool {
        self.0 >> which as u16 & 1 == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_standard_library_declares_every_relation() {
        let rules: String = starlang_dl_stdlib::RULES.iter().map(|file| file.text).collect();
        let names = Relation::ALL.iter().map(|it| it.name()).chain(Aspect::ALL.iter().map(|it| it.name()));
        let binary = names.map(|name| format!("input {name}(X, Y)."));
        for declaration in binary.chain(Trait::ALL.iter().map(|which| format!("input {}(X).", which.name()))) {
            assert!(rules.contains(&declaration), "missing `{declaration}`");
        }
    }
}
