//! The functions that ASP.NET calls for a client with no attribute to say so. Each gets a hidden one, and the library
//! models give those their meaning.

use starlang_dl_ir::{Annotation, Path, Span, intern};

use super::types::{attributes, base_types, plain_type};
use super::{Field, Kind, Lowering, Node, has_modifier, last_word, operands, word};

const ACTION: &str = "Microsoft.AspNetCore.Implied.Action";
const HUB_METHOD: &str = "Microsoft.AspNetCore.Implied.HubMethod";
const GRPC_METHOD: &str = "Microsoft.AspNetCore.Implied.GrpcMethod";
const SERVICE: &str = "Microsoft.AspNetCore.Implied.Service";

const ROUTE_METHODS: [&str; 7] = ["Map", "MapGet", "MapPost", "MapPut", "MapPatch", "MapDelete", "MapMethods"];
const SERVICE_SUFFIXES: [&str; 11] = [
    "Context",
    "Db",
    "Service",
    "Services",
    "Repository",
    "Client",
    "Manager",
    "Factory",
    "Provider",
    "Logger",
    "Store",
];

/// A kind of class whose public methods a client can call.
#[derive(Clone, Copy)]
pub(super) enum Endpoint {
    Controller,
    Page,
    Hub,
}

impl<'t> Lowering<'t> {
    pub(super) fn endpoint(&self, class: Node<'t>) -> Option<Endpoint> {
        let is_controller = |name: &str| {
            name.ends_with("ControllerBase") || name.ends_with("Controller") && !name.ends_with("ViewController")
        };
        let name = word(class.field(Field::Name)?);
        match base_types(class).next().and_then(last_word) {
            Some(base) if base.ends_with("PageModel") => Some(Endpoint::Page),
            Some("Hub") => Some(Endpoint::Hub),
            Some(base) if is_controller(base) => Some(Endpoint::Controller),
            _ => (self.survey.uses_mvc && is_controller(name)).then_some(Endpoint::Controller),
        }
    }

    /// The attribute that a method or a local function has by convention.
    pub(super) fn implied_attribute(&self, function: Node<'t>) -> Option<Annotation> {
        let name = word(function.field(Field::Name)?);
        if self.survey.route_handlers.contains(name) {
            return Some(action());
        }
        if !has_modifier(function, "public") || has_modifier(function, "static") || function.kind() != Kind::Method {
            return None;
        }
        if has_modifier(function, "override") {
            let context = function.list(Field::Parameters).last()?.field(Field::Type).and_then(last_word);
            return (context == Some("ServerCallContext")).then(|| hidden(GRPC_METHOD));
        }
        let mut written = attributes(function).filter_map(|it| last_word(it.field(Field::Name)?));
        if written.any(|it| matches!(it.trim_end_matches("Attribute"), "NonAction" | "NonHandler")) {
            return None;
        }
        let is_handler = ["OnGet", "OnPost", "OnPut", "OnPatch", "OnDelete"].iter().any(|it| name.starts_with(it));
        match self.classes.last()?.endpoint? {
            Endpoint::Controller => Some(action()),
            Endpoint::Page => is_handler.then(action),
            Endpoint::Hub => Some(hidden(HUB_METHOD)),
        }
    }
}

pub(super) fn action() -> Annotation {
    hidden(ACTION)
}

/// The attribute of an action's parameter, if its type is named as services are. The container fills those.
pub(super) fn injected(ty: Node) -> Option<Annotation> {
    let ty = plain_type(ty);
    let name = last_word(ty)?;
    let is_service = SERVICE_SUFFIXES.iter().any(|suffix| name.ends_with(suffix))
        || name.starts_with("IOptions")
        || is_interface_name(name) && ty.kind() != Kind::GenericName;
    is_service.then(|| hidden(SERVICE))
}

pub(super) fn is_interface_name(name: &str) -> bool {
    matches!(name.as_bytes(), [b'I', b'A'..=b'Z', b'a'..=b'z', ..])
}

/// The handler in a call such as `app.MapGet("/", handler)`.
pub(super) fn route_handler(call: Node<'_>) -> Option<Node<'_>> {
    let name = last_word(call.field(Field::Object)?).filter(|name| ROUTE_METHODS.contains(name))?;
    let mut arguments = call.list(Field::Arguments);
    let pattern = operands(arguments.next()?).last()?;
    // Many libraries have a `Map` of their own.
    operands(arguments.last()?).last().filter(|_| name != "Map" || pattern.text().starts_with("\"/"))
}

fn hidden(dotted: &str) -> Annotation {
    let path = Path { root: None, names: dotted.split('.').map(intern).collect(), scope: None };
    Annotation { path, span: Span::HIDDEN }
}
