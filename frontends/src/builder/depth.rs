//! The limit on nesting.
//!
//! It is kept twice. A front end stops recursing at [`MAX_DEPTH`], which protects its own stack. Since one level of
//! syntax can become several of the IR, the finished module is then cut to the exact limit.

use index_vec::{IndexVec, index_vec};
use starlang_dl_ir::{ClassId, Expr, ExprId, FunctionId, MAX_DEPTH, Module};

use super::Builder;

/// A front end that recurses over syntax.
pub(crate) trait Descent {
    fn builder(&mut self) -> &mut Builder;

    /// Runs `lower` one level deeper, unless that is too deep. Every cycle of calls passes through here.
    fn nested<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> Option<T> {
        self.builder().descend().then(|| {
            let lowered = lower(self);
            self.builder().ascend();
            lowered
        })
    }
}

impl Builder {
    /// Goes one level deeper, if the limit allows. Each success is to be matched by [`Self::ascend`].
    #[must_use]
    fn descend(&mut self) -> bool {
        let allowed = self.depth < MAX_DEPTH;
        self.depth += usize::from(allowed);
        self.module.too_deep |= !allowed;
        allowed
    }

    fn ascend(&mut self) {
        self.depth -= 1;
    }
}

/// Replaces what lies at the limit or below by [`Expr::Unknown`].
///
/// Functions come after those around them and expressions before their parents, so one sweep finds every depth.
pub(super) fn cut(module: &mut Module) {
    let mut function_depths: IndexVec<FunctionId, usize> = index_vec![0; module.functions.len()];
    let mut class_depths: IndexVec<ClassId, usize> = index_vec![0; module.classes.len()];
    let mut depths: IndexVec<ExprId, usize> = IndexVec::new();
    for (id, function) in module.functions.iter_mut_enumerated() {
        let below_parent = function.parent.map_or(0, |parent| function_depths[parent] + 1);
        let below_class = function.class.map_or(0, |class| class_depths[class]);
        function_depths[id] = function_depths[id].max(below_parent).max(below_class);
        depths.clear();
        depths.resize(function.exprs.len(), function_depths[id] + 1);
        for (expr_id, expr) in function.exprs.iter_mut_enumerated().rev() {
            let depth = depths[expr_id];
            expr.for_each_child(|child| depths[child] = depth + 1);
            match *expr {
                Expr::Function(inner) => function_depths[inner] = depth,
                Expr::Class(class) if module.classes[class].parent == id => class_depths[class] = depth,
                _ => {}
            }
            // These go with their targets, which must stay places.
            let has_target = matches!(expr, Expr::Assign { .. } | Expr::Delete(_) | Expr::Try { .. });
            if depth + usize::from(has_target) >= MAX_DEPTH {
                *expr = Expr::Unknown;
                module.too_deep = true;
            }
        }
    }
}
