//! The loop of one recursive component, with its rules unrolled and its word size fixed.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::values::{number, terms, walk_arguments};
use crate::plan::{Fixpoint, GateId, Plan, RelationId, Route, SetId, Trigger, Walk};

pub(super) fn fixpoint(plan: &Plan, fixpoint: &Fixpoint) -> TokenStream {
    let word = format_ident!("u{}", fixpoint.width());
    let relations: Vec<_> = (0..fixpoint.relations.len()).map(RelationId::new).collect();
    let starts = fixpoint.relations.iter().map(|relation| {
        let seeds = lane_sets(&relation.seeds);
        match fixpoint.closure() {
            Some((walk, gate)) => {
                let (edge, gate) = (&plan[walk.edge].name, terms(gate));
                quote!(closure(sets, #seeds, #edge, #gate))
            }
            None => quote!(new(sets, #seeds)),
        }
    });
    let gates = (0..fixpoint.gates.len()).map(GateId::new);
    let gate_terms = fixpoint.gates.iter().map(|gate| terms(gate));
    let indexes = fixpoint.walks().into_iter().map(|walk| {
        let (index, arguments) = (index_name(plan, walk), walk_arguments(plan, walk));
        quote!(let #index = sets.database().adjacency(#arguments);)
    });
    let sweeps = relations.iter().zip(&fixpoint.relations).map(|(&id, relation)| sweep(plan, id, &relation.triggers));
    let stores = relations.iter().zip(&fixpoint.relations).filter(|(_, relation)| !relation.results.is_empty());
    let stores = stores.map(|(id, relation)| {
        let results = lane_sets(&relation.results);
        quote!(#id.store(sets, #results);)
    });
    quote! {
        #(let mut #relations = Relation::<#word>::#starts;)*
        if !Relation::are_settled([#(&#relations),*]) {
            #(#indexes)*
            #(let mut #gates = Gate::<#word>::new(sets, #gate_terms);)*
            while !Relation::are_settled([#(&#relations),*]) {
                #(#sweeps)*
            }
        }
        #(#stores)*
    }
}

fn lane_sets(pairs: &[(u8, SetId)]) -> TokenStream {
    let pairs = pairs.iter().map(|&(lane, set)| {
        let lane = number(lane.into());
        quote!((#lane, #set))
    });
    quote!(&[#(#pairs),*])
}

/// The prefix keeps the name apart from keywords and the other variables, and the number from other inputs.
fn index_name(plan: &Plan, walk: Walk) -> Ident {
    let words = plan[walk.edge].name.split('_').filter(|word| !word.is_empty());
    let name: String = words.map(|word| format!("_{}", word.to_ascii_lowercase())).collect();
    format_ident!("{}{name}_{}", if walk.forward { "along" } else { "against" }, walk.edge.index())
}

fn sweep(plan: &Plan, relation: RelationId, triggers: &[Trigger]) -> TokenStream {
    let reads_node = triggers.iter().any(|trigger| trigger.route != Route::Everywhere);
    let node = if reads_node { quote!(node) } else { quote!(_) };
    let actions = triggers.iter().map(|trigger| action(plan, trigger));
    quote!(while let Some((#node, lanes)) = #relation.pop() { #(#actions)* })
}

fn action(plan: &Plan, Trigger { head, route, gate }: &Trigger) -> TokenStream {
    let gate = gate.iter();
    match route {
        Route::Here(others) => quote!(#head.add(node, lanes #(& #others.at(node))* #(& #gate.at(node))*);),
        Route::Along(walk) => {
            let index = index_name(plan, *walk);
            quote!(for &next in #index.neighbours(node) { #head.add(next, lanes #(& #gate.at(next))*); })
        }
        Route::Everywhere => quote!(#head.add_everywhere(lanes);),
    }
}
