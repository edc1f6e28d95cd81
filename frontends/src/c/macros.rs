//! Macros. In their own file they are expanded. Other files see those of a header as functions and constants.

use std::mem;

use rustc_hash::FxHashMap;
use starlang_dl_ir::{Argument, Constant, Expr, ExprId, FunctionKind, Module, ParameterKind, Span, intern};

use super::define::Definition;
use super::token::Token;
use super::{Body, Field, Kind, Lowering, Node};
use crate::builder::Descent;

/// Of a macro that is defined in many branches, only the latest definitions are expanded.
const MAX_ALTERNATIVES: usize = 3;
/// How many bytes all expansions may lower for each byte of the file, and besides.
const FUEL_PER_BYTE: usize = 8;
const MIN_FUEL: usize = 1 << 16;
/// How many of the variable arguments that a macro hands on keep their positions. A format is among them.
const PLACED_ARGUMENTS: i64 = 3;

#[derive(Clone, Copy)]
struct Macro<'t> {
    definition: &'t Definition<'t>,
    block: Node<'t>,
}

struct Expansion<'t> {
    definition: &'t Definition<'t>,
    /// `None` while the macro is lowered by itself.
    arguments: Option<Vec<Node<'t>>>,
}

pub(super) struct Macros<'t> {
    /// Those whose bodies parse, in the order of the text.
    all: Vec<Macro<'t>>,
    by_name: FxHashMap<&'t str, Vec<Macro<'t>>>,
    /// The macros whose bodies are being lowered, the innermost last.
    expansions: Vec<Expansion<'t>>,
    /// The place of the outermost of those.
    used_at: usize,
    fuel: usize,
}

impl<'t> Macros<'t> {
    pub(super) fn new(definitions: &'t [Definition<'t>], bodies: Node<'t>, length: usize) -> Self {
        let parsed = |wrapper: Node<'t>| {
            let place = wrapper.span().start as usize..wrapper.span().end as usize;
            let index = definitions.binary_search_by_key(&place.start, |it| it.wrapper().start).ok()?;
            let is_whole =
                definitions[index].wrapper() == place && wrapper.descendants().all(|it| it.kind() != Kind::Error);
            Some(Macro { definition: &definitions[index], block: wrapper.field(Field::Body).filter(|_| is_whole)? })
        };
        let all: Vec<_> = bodies.descendants().filter(|it| it.kind() == Kind::Function).filter_map(parsed).collect();
        let mut by_name = FxHashMap::<_, Vec<_>>::default();
        all.iter().for_each(|&each| by_name.entry(each.definition.name.text).or_default().push(each));
        Self { all, by_name, expansions: Vec::new(), used_at: 0, fuel: MIN_FUEL + FUEL_PER_BYTE * length }
    }

    /// Whether the code being lowered is the body of a macro, which lies in a tree of its own.
    pub(super) fn is_inside(&self) -> bool {
        !self.expansions.is_empty()
    }

    /// The arguments that a name stands for, if it is a parameter of the macro being expanded.
    pub(super) fn arguments(&self, name: Node) -> Option<&[Node<'t>]> {
        let Expansion { definition, arguments } = self.expansions.last()?;
        let (parameters, arguments) = (definition.parameters.as_ref()?, arguments.as_ref()?);
        let index = parameters.iter().position(|parameter| parameter.text == name.text())?;
        let is_rest = definition.is_variadic && index + 1 == parameters.len();
        Some(arguments.get(index..if is_rest { arguments.len() } else { index + 1 }).unwrap_or_default())
    }

    fn spend(&mut self, node: Node) -> bool {
        self.fuel = self.fuel.saturating_sub((node.span().end - node.span().start) as usize);
        self.fuel > 0
    }
}

impl<'t> Lowering<'t> {
    /// Expands a use of a macro of this file, which is written at `span`.
    pub(super) fn expand(&mut self, name: Node<'t>, arguments: Option<Node<'t>>, span: Span) -> Option<ExprId> {
        let macros = &mut self.macros;
        let defined = macros.by_name.get(name.text())?;
        if macros.expansions.iter().any(|outer| outer.definition.name.text == name.text()) {
            return None;
        }
        let at = if macros.is_inside() { macros.used_at } else { span.start as usize };
        let earlier = defined[..defined.partition_point(|it| it.definition.directive.start < at)].iter().rev();
        let applies =
            |it: &&Macro| it.definition.lasts_until > at && it.definition.parameters.is_some() == arguments.is_some();
        let chosen: Vec<_> = earlier.take(MAX_ALTERNATIVES).filter(applies).copied().collect();
        if chosen.is_empty() || !chosen.iter().all(|each| macros.spend(each.block)) {
            return None;
        }
        macros.used_at = at;
        let first = self.ir.function().exprs.next_idx();
        let arguments: Vec<_> = arguments.into_iter().flat_map(Node::parts).collect();
        let alternatives = chosen.into_iter().map(|each| self.macro_body(each, Some(arguments.clone()))).collect();
        let expanded = self.any_of(alternatives);
        if !self.macros.is_inside() {
            // What the body does is reported where the macro is used.
            let spans = self.ir.function().spans.iter_mut().skip(first.index());
            spans
                .filter(|it| !it.is_hidden() && (it.start < span.start || it.end > span.end))
                .for_each(|it| *it = span);
        }
        Some(expanded)
    }

    fn macro_body(&mut self, Macro { definition, block }: Macro<'t>, arguments: Option<Vec<Node<'t>>>) -> ExprId {
        self.macros.expansions.push(Expansion { definition, arguments });
        let body = match only_value(block) {
            Some(value) => self.expression(value),
            None => self.statement(block),
        };
        self.macros.expansions.pop();
        body
    }

    /// Runs `lower` on each argument that a parameter of a macro stands for, as the code around the macro.
    pub(super) fn substitute<T>(
        &mut self,
        name: Node<'t>,
        mut lower: impl FnMut(&mut Self, Node<'t>) -> T,
    ) -> Option<Vec<T>> {
        let mut arguments = self.macros.arguments(name)?.to_vec();
        if !arguments.iter().all(|&argument| self.macros.spend(argument)) {
            self.ir.module.too_deep = true;
            arguments.clear();
        }
        let expansion = self.macros.expansions.pop()?;
        let lowered = arguments.into_iter().filter_map(|argument| self.nested(|this| lower(this, argument))).collect();
        self.macros.expansions.push(expansion);
        Some(lowered)
    }

    /// The arguments that `__VA_ARGS__` stands for in a macro that is lowered as a function.
    pub(super) fn handed_on(&mut self, name: Node<'t>) -> Option<Vec<Argument>> {
        let definition = self.macros.expansions.last().map(|it| it.definition).filter(|it| it.is_variadic)?;
        definition.parameters.as_ref()?.last().filter(|rest| rest.text == name.text())?;
        let rest = self.ir.variables.get(name.name())?;
        let mut arguments = Vec::new();
        for index in 0..PLACED_ARGUMENTS {
            let (list, index) = (self.ir.read(rest), self.ir.hidden(Expr::Literal(Constant::Integer(index))));
            arguments.push(Argument::Positional(self.ir.add(Expr::Index(list, index), name.span())));
        }
        arguments.push(Argument::Spread(self.ir.add(Expr::Variable(rest), name.span())));
        Some(arguments)
    }

    /// Gives each constant a variable, and each macro of a header that takes arguments a function.
    pub(super) fn define_macros(&mut self) {
        // From here on nothing is expanded: one macro uses another as any other file would.
        self.macros.by_name.clear();
        let mut variables = FxHashMap::default();
        for each in mem::take(&mut self.macros.all) {
            let name = each.definition.name;
            let (value, span) = match &each.definition.parameters {
                Some(parameters) if self.file.is_header => (self.macro_function(each, parameters), Span::HIDDEN),
                None if only_value(each.block).is_some_and(is_constant) => (self.macro_body(each, None), span_of(name)),
                _ => continue,
            };
            let variable = *variables.entry(name.text).or_insert_with(|| {
                let variable = self.ir.variable_of(Module::TOP_LEVEL, Some(intern(name.text)));
                self.ir.module.exports.extend(self.file.is_header.then(|| (intern(name.text), variable)));
                variable
            });
            let assignment = self.ir.initialize(variable, span, value, span);
            self.body.setup.push(assignment);
        }
    }

    fn macro_function(&mut self, each: Macro<'t>, parameters: &[Token]) -> ExprId {
        let Definition { name, is_variadic, ref directive, .. } = *each.definition;
        self.ir.enter_function(Some(intern(name.text)), span_of(name), FunctionKind::Plain);
        for (index, &parameter) in parameters.iter().enumerate() {
            let variable = self.ir.declare(intern(parameter.text), None);
            if is_variadic && index + 1 == parameters.len() {
                self.ir.parameter(variable, Span::HIDDEN, ParameterKind::Rest);
            } else {
                self.ir.parameter(variable, span_of(parameter), ParameterKind::Single).is_reference = true;
            }
        }
        let body = self.within(Body { is_macro: true, ..Body::default() }, |this| {
            let body = this.macro_body(each, None);
            if only_value(each.block).is_some() { this.ir.hidden(Expr::Return(Some(body))) } else { body }
        });
        // A statement ends with the semicolon of its wrapper, which is not in the text.
        self.ir.function().spans.iter_mut().for_each(|span| span.end = span.end.min(directive.end as u32));
        let function = self.ir.leave_function(Some(body));
        self.ir.hidden(Expr::Function(function))
    }
}

/// The expression that a body consists of.
fn only_value(block: Node<'_>) -> Option<Node<'_>> {
    let mut statements = block.parts();
    statements.next().filter(|first| first.kind() == Kind::Statement && statements.next().is_none())?.first_part()
}

/// Whether an expression only joins literals and names.
fn is_constant(value: Node) -> bool {
    use Kind::{Assignment, Block, Call, Member, Pointer, Update};
    !value
        .descendants()
        .chain([value])
        .any(|it| matches!(it.kind(), Assignment | Block | Call | Member | Pointer | Update))
}

fn span_of(token: Token) -> Span {
    Span { start: token.start as u32, end: token.range().end as u32 }
}
