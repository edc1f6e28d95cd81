//! The plan's small values as Rust expressions.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::plan::{GateId, Plan, RelationId, SetId, Term, TraceId, Walk};

pub(super) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// The name and direction of `walk`, as two arguments.
pub(super) fn walk_arguments(plan: &Plan, walk: Walk) -> TokenStream {
    let (name, direction) = (&plan[walk.edge].name, direction(walk));
    quote!(#name, #direction)
}

pub(super) fn direction(walk: Walk) -> TokenStream {
    if walk.forward { quote!(Direction::Forward) } else { quote!(Direction::Backward) }
}

/// A slice of terms. As a constant it costs the function that uses it no code.
pub(super) fn terms(terms: &[Term]) -> TokenStream {
    quote!(const { &[#(#terms),*] })
}

impl ToTokens for Term {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { all, none } = self;
        tokens.extend(quote!(Term::new(&[#(#all),*], &[#(#none),*])));
    }
}

macro_rules! ids_to_tokens {
    ($($id:ty => $token:expr;)*) => {$(
        impl ToTokens for $id {
            fn to_tokens(&self, tokens: &mut TokenStream) {
                $token(*self).to_tokens(tokens);
            }
        }
    )*};
}

// Sets and traced predicates are numbers. Relations and gates are local variables, named as in the plan's text.
ids_to_tokens! {
    SetId => |set: SetId| number(set.index());
    TraceId => |predicate: TraceId| number(predicate.index());
    RelationId => |relation| format_ident!("r{}", RelationId::index(relation));
    GateId => |gate| format_ident!("g{}", GateId::index(gate));
}
