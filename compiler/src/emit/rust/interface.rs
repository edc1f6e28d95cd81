//! The types that a user of the macro sees.
//!
//! No name of the user's can clash with one of ours: an input appears only after `insert_` or `extend_`, and an output
//! only as a field of a type that has no other.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use super::Declaration;
use super::values::number;
use crate::normal::Input;
use crate::plan::Plan;

/// The program's type, and that of its outputs.
pub(super) fn types(plan: &Plan, declaration: &Declaration) -> TokenStream {
    let Declaration { attributes, visibility, name } = declaration;
    let (node, outputs) = (node_parameter(name), outputs_name(name));
    let summary = docs(&format!("The inputs of a StarLang program, over nodes of type `{node}`."), "");
    let gap = (!attributes.is_empty()).then(|| quote!(#[doc = ""]));
    let outputs_doc = docs(&format!("What [`{name}::run`] finds."), "");
    let fields = plan.outputs.iter().zip(fields(plan)).map(|((output, _), field)| {
        let docs = docs(&format!("The output `{}`.", output.name), &output.doc);
        quote!(#docs #visibility #field: ::starlang::Nodes<#node>,)
    });
    let marker = plan.outputs.is_empty().then(|| quote!(marker: ::core::marker::PhantomData<#node>,));
    quote! {
        #attributes
        #gap
        #summary
        #[derive(Clone, Debug)]
        #visibility struct #name<#node> {
            facts: ::starlang::engine::Facts<#node>,
        }

        #outputs_doc
        #[derive(Clone, Debug)]
        #[allow(dead_code, non_snake_case)]
        #visibility struct #outputs<#node> { #(#fields)* #marker }
    }
}

pub(super) fn methods(plan: &Plan, declaration: &Declaration) -> TokenStream {
    let Declaration { visibility, name, .. } = declaration;
    let (node, outputs) = (node_parameter(name), outputs_name(name));
    let bounds = quote!(#node: ::core::hash::Hash + ::core::cmp::Eq);
    let set_names = plan.inputs.iter().map(|input| &input.name);
    let edge_names = plan.edges.iter().map(|input| &input.name);
    let sets = plan.inputs.iter().enumerate().map(|(index, input)| set_methods(declaration, index, input));
    let edges = plan.edges.iter().enumerate().map(|(index, input)| edge_methods(declaration, index, input));
    // Variables are numbered, since one named after an output could be read as a constant of the user's.
    let results: Vec<_> = (0..plan.outputs.len()).map(|index| format_ident!("output_{index}")).collect();
    let fields = fields(plan);
    let marker = plan.outputs.is_empty().then(|| quote!(marker: ::core::marker::PhantomData,));
    let dense = dense_methods(declaration);
    quote! {
        #[allow(dead_code, non_snake_case)]
        impl<#bounds> #name<#node> {
            /// A program with no facts yet.
            #[must_use]
            #visibility fn new() -> Self {
                Self { facts: ::starlang::engine::Facts::new(&[#(#set_names),*], &[#(#edge_names),*]) }
            }

            #(#sets)*
            #(#edges)*

            /// Gives `node` one more name or value for literals to match.
            #visibility fn label(&mut self, node: #node, label: ::starlang::Label) {
                self.facts.label(node, label);
            }

            /// Computes the outputs.
            #[must_use]
            #visibility fn run(self) -> #outputs<#node> {
                let [#(#results),*] = self.facts.run(&starlang_plan::Compiled);
                #outputs { #(#fields: #results,)* #marker }
            }
        }

        impl<#bounds> ::core::default::Default for #name<#node> {
            fn default() -> Self {
                Self::new()
            }
        }

        #dense
    }
}

fn dense_methods(Declaration { visibility, name, .. }: &Declaration) -> TokenStream {
    quote! {
        #[allow(dead_code)]
        impl #name<u32> {
            /// A program over the nodes `0..count`, which are used as they are and never hashed.
            ///
            /// Variables range over all of them, whether or not a fact names them. A fact about a later node widens
            /// the range, and memory grows with it.
            #[must_use]
            #visibility fn dense(count: u32) -> Self {
                Self { facts: Self::new().facts.dense(count) }
            }

            #[doc(hidden)]
            #[must_use]
            #visibility fn program() -> &'static dyn ::starlang::engine::Program {
                &starlang_plan::Compiled
            }
        }
    }
}

fn set_methods(Declaration { visibility, name, .. }: &Declaration, index: usize, input: &Input) -> TokenStream {
    let (node, index) = (node_parameter(name), number(index));
    let [insert, extend] = fillers(input, "node", visibility);
    quote! {
        #insert(&mut self, node: #node) {
            self.facts.extend_set(#index, [node]);
        }

        #extend(&mut self, nodes: impl ::core::iter::IntoIterator<Item = #node>) {
            self.facts.extend_set(#index, nodes);
        }
    }
}

fn edge_methods(Declaration { visibility, name, .. }: &Declaration, index: usize, input: &Input) -> TokenStream {
    let (node, index) = (node_parameter(name), number(index));
    let [insert, extend] = fillers(input, "pair", visibility);
    quote! {
        #insert(&mut self, first: #node, second: #node) {
            self.facts.insert_edge(#index, first, second);
        }

        #extend(&mut self, pairs: impl ::core::iter::IntoIterator<Item = (#node, #node)>) {
            self.facts.extend_edges(#index, pairs);
        }
    }
}

/// The two methods that fill `input`, up to their parameters.
fn fillers(input: &Input, fact: &str, visibility: &TokenStream) -> [TokenStream; 2] {
    [("insert", format!("a {fact}")), ("extend", format!("{fact}s"))].map(|(verb, what)| {
        let docs = docs(&format!("Adds {what} to the input `{}`.", input.name), &input.doc);
        let method = format_ident!("{verb}_{}", input.name);
        quote!(#docs #visibility fn #method)
    })
}

fn docs(summary: &str, details: &str) -> TokenStream {
    let gap = (!details.is_empty()).then_some("");
    let lines = [summary].into_iter().chain(gap).chain(details.lines());
    let lines = lines.map(|line| format!(" {line}").trim_end().to_owned());
    quote!(#(#[doc = #lines])*)
}

fn node_parameter(name: &Ident) -> Ident {
    Ident::new(if name == "N" { "V" } else { "N" }, Span::call_site())
}

fn outputs_name(name: &Ident) -> Ident {
    format_ident!("{name}Outputs", span = name.span())
}

/// The field of each output: its name, raw if that is a keyword, or with `_` appended if it cannot be raw.
fn fields(plan: &Plan) -> Vec<Ident> {
    let is_taken = |name: &str| plan.outputs.iter().any(|(output, _)| output.name == name);
    let field = |name: &str| match name {
        "self" | "Self" | "super" | "crate" | "_" => {
            let mut name = name.to_owned();
            while is_taken(&name) {
                name.push('_');
            }
            Ident::new(&name, Span::call_site())
        }
        // syn does not know the keyword that edition 2024 added.
        _ if name == "gen" || syn::parse_str::<Ident>(name).is_err() => Ident::new_raw(name, Span::call_site()),
        _ => Ident::new(name, Span::call_site()),
    };
    plan.outputs.iter().map(|(output, _)| field(&output.name)).collect()
}
