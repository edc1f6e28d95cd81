//! Specialized Rust from a plan.
//!
//! The result is a type for the user to fill and run, a type for its outputs, and a private module that holds the plan:
//! a function for each fixpoint, straight-line calls for the rest, and constant tables. It depends only on the crate
//! `starlang`.

mod evaluate;
mod fixpoint;
mod interface;
mod tables;
mod values;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::plan::Plan;

/// How the generated type is declared.
#[derive(Debug, Clone)]
pub struct Declaration {
    /// Its outer attributes, doc comments included.
    pub attributes: TokenStream,
    /// Its visibility, or nothing.
    pub visibility: TokenStream,
    /// Its name. The type of its outputs has `Outputs` appended.
    pub name: Ident,
}

impl Declaration {
    /// A public type.
    ///
    /// # Panics
    /// If `name` is not an identifier.
    pub fn public(name: &str) -> Self {
        Self { attributes: TokenStream::new(), visibility: quote!(pub), name: Ident::new(name, Span::call_site()) }
    }
}

/// The items that implement `plan`.
///
/// `Name::program()` gives the plan as a `&'static dyn starlang::engine::Program`, to run on a database.
pub fn tokens(plan: &Plan, declaration: &Declaration) -> TokenStream {
    let types = interface::types(plan, declaration);
    let methods = interface::methods(plan, declaration);
    let tables = tables::tables(plan);
    let evaluate = evaluate::evaluate(plan);
    // The module keeps the engine's names apart from the user's, and the block keeps the module's own name private.
    quote! {
        #types

        #[allow(clippy::too_many_lines)]
        const _: () = {
            #methods

            mod starlang_plan {
                #[allow(unused_imports)]
                use ::starlang::engine::{
                    Direction, Gate, Literal, Origin, Output, Program, Relation, Root, Rule, Sets, Severity, Tables,
                    Term, TraceRule,
                };
                use ::std::borrow::Cow::Borrowed;

                pub(super) struct Compiled;

                impl Program for Compiled {
                    fn tables(&self) -> &Tables {
                        &TABLES
                    }

                    fn evaluate(&self, sets: &mut Sets<'_>) {
                        PARTS.iter().for_each(|part| part(sets));
                    }
                }

                #evaluate

                static TABLES: Tables = #tables;
            }
        };
    }
}

/// The same items, laid out for people to read.
pub fn text(plan: &Plan, declaration: &Declaration) -> String {
    let tokens = tokens(plan, declaration);
    // Only a declaration with malformed attributes or visibility fails to parse. rustc will point at those.
    syn::parse2(tokens.clone()).map_or_else(|_| tokens.to_string(), |file| prettyplease::unparse(&file))
}
