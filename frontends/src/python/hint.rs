//! Type hints, and the dotted names in bases and decorators.
//!
//! A hint is read from its text, since any part of it may be written as a string.

use starlang_dl_ir::{Annotation, Name, Path, Type, TypeId};

use super::tree::{dotted, without_arguments};
use super::{Kind, Lowering, Node};

/// Type arguments that lie deeper say nothing that the analysis uses.
const MAX_NESTING: usize = 8;
/// The modules whose names have a meaning of their own in hints and bases.
const STANDARD_MODULES: &[&str] = &["typing", "typing_extensions", "collections.abc", "abc", "dataclasses", "builtins"];

impl<'t> Lowering<'t> {
    /// `None` where the hint says nothing of use.
    pub(super) fn hint(&mut self, node: Node) -> Option<TypeId> {
        self.union(split(node.text(), '|'), MAX_NESTING)
    }

    /// The one alternative that is not `None`.
    fn union(&mut self, mut alternatives: Vec<&str>, nesting: usize) -> Option<TypeId> {
        alternatives.retain(|&alternative| alternative != "None");
        let ([only], Some(nesting)) = (&alternatives[..], nesting.checked_sub(1)) else { return None };
        let enclosed = [('"', '"'), ('\'', '\''), ('(', ')')];
        match enclosed.iter().find_map(|&(open, close)| only.strip_prefix(open)?.strip_suffix(close)) {
            Some(inner) => self.union(split(inner, '|'), nesting),
            None => self.generic(only, nesting),
        }
    }

    /// `a.B` or `a.B[C, D]`.
    fn generic(&mut self, text: &str, nesting: usize) -> Option<TypeId> {
        let (head, arguments) = match text.split_once('[') {
            Some((head, rest)) => (head.trim_end(), split(rest.strip_suffix(']')?, ',')),
            None => (text, Vec::new()),
        };
        let is_name = |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        if !head.split('.').all(is_name) || self.type_parameters.contains(&head.into()) {
            return None;
        }
        let mut names = head.split('.').map(Name::from);
        let path = self.path(names.next()?, names);
        let name = self.standard_name(&path).unwrap_or_default();
        let mut argument = |text: Option<&&str>| self.union(split(text?, '|'), nesting);
        let ty = match name {
            "Union" => return self.union(arguments, nesting),
            "Optional"
            | "Annotated"
            | "Final"
            | "ClassVar"
            | "InitVar"
            | "Required"
            | "NotRequired"
            | "Awaitable"
            | "ContextManager"
            | "AsyncContextManager" => return argument(arguments.first()),
            "Coroutine" => return argument(arguments.last()),
            "Any" | "AnyStr" | "object" | "Callable" | "Literal" | "LiteralString" | "Never" | "NoReturn" | "Self"
            | "Type" | "type" | "TypeAlias" | "Hashable" | "Sized" => return None,
            // What only promises elements is served by the models of lists.
            "list" | "List" | "tuple" | "Tuple" | "set" | "Set" | "frozenset" | "FrozenSet" | "AbstractSet"
            | "MutableSet" | "Sequence" | "MutableSequence" | "Collection" | "Deque" | "Iterable" | "Iterator"
            | "Generator" | "AsyncIterable" | "AsyncIterator" | "AsyncGenerator" => {
                Type::Array(argument(arguments.first()).unwrap_or_else(|| self.ir.intern(Type::Unknown)))
            }
            "Dict" | "Mapping" | "MutableMapping" | "DefaultDict" | "OrderedDict" => {
                let dict = Path { root: None, names: vec!["dict".into()], scope: None };
                Type::Named(dict, argument(arguments.last()).into_iter().collect())
            }
            _ => Type::Named(path, argument(arguments.last()).into_iter().collect()),
        };
        Some(self.ir.intern(ty))
    }

    pub(super) fn path(&self, first: Name, rest: impl IntoIterator<Item = Name>) -> Path {
        let outer = self.context.class.as_ref().filter(|body| body.classes.contains(&first));
        let mut path = match (outer, self.ir.variables.get(first)) {
            (Some(body), _) => Path { names: [&body.path.names[..], &[first]].concat(), ..body.path },
            (None, root) => Path { root, names: Vec::from_iter(root.is_none().then_some(first)), scope: None },
        };
        path.names.extend(rest);
        path
    }

    /// The path of `a.b.c`, if the node is such a name.
    pub(super) fn written_path(&self, node: Node) -> Option<Path> {
        let mut names = dotted(node)?.into_iter().map(Node::name);
        Some(self.path(names.next()?, names))
    }

    /// The name of a built-in or of a member of a standard module, however it was imported.
    pub(super) fn standard_name(&self, path: &Path) -> Option<&'static str> {
        let imported = match path.root {
            Some(root) => Some(self.imported.get(&root)?),
            None => None,
        };
        let names: Vec<_> = imported.into_iter().chain(&path.names).flat_map(|name| name.as_str().split('.')).collect();
        let (name, module) = names.split_last()?;
        let is_standard =
            if module.is_empty() { imported.is_none() } else { STANDARD_MODULES.contains(&&*module.join(".")) };
        is_standard.then_some(name)
    }

    /// Those of these names and calls that have a dotted name.
    pub(super) fn annotations(&self, nodes: impl IntoIterator<Item = Node<'t>>) -> Vec<Annotation> {
        let annotation =
            |node| Some(Annotation { path: self.written_path(without_arguments(node))?, span: node.span() });
        nodes.into_iter().filter_map(annotation).collect()
    }

    /// The calls by which frameworks describe a parameter or a field: in `Annotated[…]`, or as its default.
    pub(super) fn describing_calls(&self, hint: Option<Node<'t>>, default: Option<Node<'t>>) -> Vec<Annotation> {
        let mut end = 0;
        let is_outermost = |call: &Node| {
            let is_past = call.span().start >= end;
            end = end.max(call.span().end);
            is_past
        };
        let nodes = hint.into_iter().flat_map(Node::descendants).chain(default);
        self.annotations(nodes.filter(|node| node.kind() == Kind::Call).filter(is_outermost))
    }
}

/// The trimmed pieces between those separators that lie outside brackets and strings.
fn split(text: &str, separator: char) -> Vec<&str> {
    let (mut depth, mut quote) = (0_usize, None);
    let is_boundary = |character| {
        match (quote, character) {
            (Some(open), _) => quote = (character != open).then_some(open),
            (None, '"' | '\'') => quote = Some(character),
            (None, '[' | '(' | '{') => depth += 1,
            (None, ']' | ')' | '}') => depth = depth.saturating_sub(1),
            (None, _) => return character == separator && depth == 0,
        }
        false
    };
    text.split(is_boundary).map(str::trim).filter(|piece| !piece.is_empty()).collect()
}
