//! The functions that compute a plan's sets.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::fixpoint::fixpoint;
use super::values::{terms, walk_arguments};
use crate::plan::{Operation, Plan};

/// rustc takes more than linear time on a long function.
const OPERATIONS_PER_FUNCTION: usize = 64;

/// The functions, and `PARTS`, which lists them in order.
pub(super) fn evaluate(plan: &Plan) -> TokenStream {
    let is_plain = |operation: &Operation| !matches!(operation, Operation::Fixpoint(_));
    let parts = plan.operations.chunk_by(|a, b| is_plain(a) && is_plain(b));
    let parts = parts.flat_map(|run| run.chunks(OPERATIONS_PER_FUNCTION)).enumerate();
    let (names, functions): (Vec<_>, Vec<_>) = parts
        .map(|(index, part)| {
            let (name, lanes) = match part {
                [Operation::Fixpoint(fixpoint)] => (format_ident!("fixpoint_{index}"), &fixpoint.lanes[..]),
                _ => (format_ident!("sets_{index}"), &[][..]),
            };
            let docs = lanes.iter().enumerate().map(|(lane, name)| format!(" - Lane {lane}: `{}`", one_line(name)));
            let statements = part.iter().map(|operation| statements(plan, operation));
            let function = quote! {
                #(#[doc = #docs])*
                fn #name(sets: &mut Sets<'_>) { #(#statements)* }
            };
            (name, function)
        })
        .unzip();
    quote! {
        const PARTS: &[fn(&mut Sets<'_>)] = &[#(#names),*];
        #(#functions)*
    }
}

fn statements(plan: &Plan, operation: &Operation) -> TokenStream {
    match operation {
        Operation::Input(set, input) => {
            let name = &plan[*input].name;
            quote!(sets.input(#set, #name);)
        }
        Operation::Step(set, from, walk) => {
            let walk = walk_arguments(plan, *walk);
            quote!(sets.step(#set, #from, #walk);)
        }
        Operation::Union(set, union) => {
            let terms = terms(union);
            quote!(sets.union(#set, #terms);)
        }
        Operation::AllIfAny(set, witness) => quote!(sets.all_if_any(#set, #witness);),
        Operation::Fixpoint(component) => fixpoint(plan, component),
    }
}

/// A name may quote the user's literals, and those may hold anything.
fn one_line(name: &str) -> String {
    name.chars().map(|char| if char.is_ascii_graphic() && char != '`' { char } else { ' ' }).collect()
}
