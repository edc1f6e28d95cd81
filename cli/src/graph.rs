//! `starlang graph`: the code graph as facts, or as a drawing.

use std::collections::BTreeSet;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use starlang::engine::{LabelKind, Node};
use starlang_dl_checker::{self as checker, Access, Codebase, write_file, write_stdout};

use crate::arguments::GraphFormat;
use crate::error::Error;

/// Graphviz cannot lay out many more, and nobody could read them.
const MAX_DRAWN_NODES: usize = 2000;
const MAX_LABEL_CHARS: usize = 40;
/// The relations that a drawing shows, and how. The rest would bury them.
const DRAWN: [(&str, &str); 10] = [
    ("copy", "color=black"),
    ("derive", "color=black, style=dashed"),
    ("held_by", "color=darkgreen, style=dashed"),
    ("precedes", "color=gray, style=dotted"),
    ("argument", "color=gray"),
    ("passes_to", "color=blue"),
    ("returns_to", "color=blue, style=dashed"),
    ("summary", "color=purple, style=dashed"),
    ("outlasts", "color=purple"),
    ("jump", "color=red"),
];

pub(crate) fn export(code: &Codebase, format: GraphFormat, folder: Option<&Path>) -> Result<(), Error> {
    let count = code.graph().database().node_count();
    if format == GraphFormat::Dot && count > MAX_DRAWN_NODES {
        return Err(Error::TooLargeToDraw { count, limit: MAX_DRAWN_NODES });
    }
    if let Some(folder) = folder {
        fs::create_dir_all(folder).map_err(|cause| checker::Error::Write(folder.to_owned(), cause))?;
    }
    match (format, folder) {
        (GraphFormat::Facts, Some(folder)) => write_facts(code, folder)?,
        (GraphFormat::Facts, None) => return Err(Error::NoFactsFolder),
        (GraphFormat::Dot, Some(folder)) => write_file(&folder.join("graph.dot"), Access::Data, |out| draw(code, out))?,
        (GraphFormat::Dot, None) => write_stdout(|out| draw(code, out))?,
    }
    Ok(())
}

fn write_facts(code: &Codebase, folder: &Path) -> Result<(), checker::Error> {
    let database = code.graph().database();
    let file = |name: &str, write: &dyn Fn(&mut dyn Write) -> io::Result<()>| {
        write_file(&folder.join(format!("{name}.facts")), Access::Data, write)
    };
    let nodes = || 0..database.node_count() as Node;
    file("node", &|out| nodes().try_for_each(|node| writeln!(out, "{node}")))?;
    file("location", &|out| {
        nodes().filter_map(|node| Some((node, code.excerpt(node)?))).try_for_each(|(node, at)| {
            let (path, start, end) = (field(at.path), at.start, at.end);
            writeln!(out, "{node}\t{path}\t{}\t{}\t{}\t{}", start.line, start.column, end.line, end.column)
        })
    })?;
    file("label", &|out| {
        let mut labels = database.labels().iter();
        labels.try_for_each(|(node, text, kind)| writeln!(out, "{node}\t{}\t{}", kind_name(kind), field(text)))
    })?;
    // A role that no node has still gets its file, since a program that reads it would otherwise not run.
    for name in starlang_dl_stdlib::unary_inputs() {
        file(name, &|out| database.set(name).iter().try_for_each(|node| writeln!(out, "{node}")))?;
    }
    for name in database.edge_names() {
        let mut pairs = database.edges(name).to_vec();
        pairs.sort_unstable();
        pairs.dedup();
        file(name, &|out| pairs.iter().try_for_each(|(from, to)| writeln!(out, "{from}\t{to}")))?;
    }
    Ok(())
}

fn kind_name(kind: LabelKind) -> &'static str {
    match kind {
        LabelKind::Name => "name",
        LabelKind::String => "string",
        LabelKind::Number => "number",
        LabelKind::Boolean => "boolean",
    }
}

/// Text that stays one column of one line.
fn field(text: &str) -> String {
    text.chars().fold(String::new(), |mut field, c| {
        if c.is_control() || c == '\\' {
            field.extend(c.escape_default())
        } else {
            field.push(c)
        }
        field
    })
}

fn draw(code: &Codebase, out: &mut dyn Write) -> io::Result<()> {
    let database = code.graph().database();
    let edges: BTreeSet<_> = DRAWN
        .iter()
        .flat_map(|&(name, style)| database.edges(name).iter().map(move |&(from, to)| (from, to, name, style)))
        .collect();
    let linked: BTreeSet<Node> = edges.iter().flat_map(|&(from, to, ..)| [from, to]).collect();
    writeln!(out, "digraph code {{\n  node [shape=box, fontname=monospace];\n  edge [fontsize=8];")?;
    let functions = database.edges("in_function").chunk_by(|left, right| left.1 == right.1);
    for members in functions.filter(|members| members.iter().any(|(node, _)| linked.contains(node))) {
        let function = members[0].1;
        writeln!(
            out,
            "  subgraph cluster_{function} {{\n    label=\"{}\";",
            caption(code, function).unwrap_or_default()
        )?;
        for &(node, _) in members.iter().filter(|(node, _)| linked.contains(node)) {
            match caption(code, node) {
                Some(caption) => writeln!(out, "    {node} [label=\"{caption}\"];")?,
                None => writeln!(out, "    {node} [shape=point];")?,
            }
        }
        writeln!(out, "  }}")?;
    }
    let hubs = linked.range(database.edges("in_function").len() as Node..);
    hubs.into_iter().try_for_each(|hub| writeln!(out, "  {hub} [shape=point, color=red];"))?;
    for (from, to, name, style) in edges {
        writeln!(out, "  {from} -> {to} [label=\"{name}\", {style}];")?;
    }
    writeln!(out, "}}")
}

/// The node's line and text, safe inside a quoted DOT string.
fn caption(code: &Codebase, node: Node) -> Option<String> {
    let excerpt = code.excerpt(node)?;
    let words = excerpt.text.split_whitespace().collect::<Vec<_>>().join(" ");
    let shown: String = words.chars().filter(|c| !c.is_control()).take(MAX_LABEL_CHARS).collect();
    let escaped = shown.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
    Some(format!("{}: {escaped}", excerpt.start.line))
}
