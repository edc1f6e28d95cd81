//! Folds each union that is read once into the union that reads it, so that its set never exists.

use super::Term;
use super::graph::{Expr, ExprId, Graph};

pub(super) fn fuse(graph: &mut Graph, kept: &[ExprId]) {
    let uses = graph.uses(kept);
    for expr in graph.ids().filter(|expr| uses[expr.index()] > 0) {
        let Expr::Union(terms) = &graph[expr] else { continue };
        let fuser = Fuser { graph, uses: &uses };
        let fused = terms.iter().flat_map(|term| fuser.expand(term)).collect();
        graph.exprs[expr.index()] = Expr::Union(graph.simplify_union(fused));
    }
}

/// Past this many operands a set is left alone, so that fusing a long chain of rules does not take quadratic time.
const MAX_OPERANDS: usize = 64;

struct Fuser<'a> {
    graph: &'a Graph,
    uses: &'a [usize],
}

impl Fuser<'_> {
    /// The terms of `expr`, if it is a small union that nothing else reads.
    fn private_terms(&self, expr: ExprId) -> Option<&[Term<ExprId>]> {
        let Expr::Union(terms) = &self.graph[expr] else { return None };
        let is_small = terms.iter().flat_map(Term::sets).nth(MAX_OPERANDS).is_none();
        (self.uses[expr.index()] == 1 && is_small).then_some(terms)
    }

    /// Terms whose union is `term`. No operand is copied, so the work never grows.
    fn expand(&self, term: &Term<ExprId>) -> Vec<Term<ExprId>> {
        if let Some(terms) = term.as_set().and_then(|set| self.private_terms(set)) {
            return terms.to_vec();
        }
        let mut fused = Term::EVERY_NODE;
        for &set in &term.all {
            match self.private_terms(set) {
                Some([only]) => {
                    fused.all.extend(&only.all);
                    fused.none.extend(&only.none);
                }
                _ => fused.all.push(set),
            }
        }
        for &set in &term.none {
            let parts = self.private_terms(set).and_then(|terms| terms.iter().map(Term::as_set).collect());
            fused.none.extend(parts.unwrap_or_else(|| vec![set]));
        }
        vec![fused]
    }
}
