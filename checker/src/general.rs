//! Runs queries of the general tier on code, after the plan that gives them their sets.

use starlang::engine::{Evaluation, LabelKind, Node, Program};
use starlang_dl_analysis::CodeGraph;
use starlang_dl_general::{Input, Limits, Property, Queries, Table, Value};

use crate::Error;
use crate::input::Sources;
use crate::report::Place;

/// How many characters of its source text a node has as a string.
const TEXT_CHARACTERS: usize = 80;

/// Compiled rules of both tiers.
#[derive(Clone, Copy)]
pub struct Rules<'a> {
    /// The linear plan. It lists every rule.
    pub plan: &'a dyn Program,
    /// The queries whose findings come from generated code.
    pub general: &'a Queries,
}

/// The plan's results on some code.
pub(crate) struct Facts<'a, 'r> {
    pub(crate) rules: Rules<'r>,
    pub(crate) evaluation: &'r Evaluation<'r>,
    pub(crate) graph: &'r CodeGraph,
    pub(crate) sources: &'a Sources,
}

impl<'a> Facts<'a, '_> {
    /// `None` for an internal node.
    pub(crate) fn locate(&self, node: Node) -> Option<Place<'a>> {
        Place::of(node, self.graph, self.sources)
    }

    /// The table of each selection of the query at this position.
    pub(crate) fn run(&self, position: usize, limits: Limits) -> Result<Vec<Table>, Error> {
        let query = &self.rules.general.list[position];
        let inputs = query.inputs.iter().map(|(number, input)| (*number, self.table(input))).collect();
        self.rules.general.run(position, inputs, limits).map_err(|cause| Error::Stopped(query.name.clone(), cause))
    }

    /// A value in a message.
    pub(crate) fn show(&self, value: &Value) -> String {
        match value.node() {
            Some(node) => self.locate(node).map_or_else(|| "(internal)".to_owned(), |place| text(&place).to_owned()),
            None => value.to_string(),
        }
    }

    fn table(&self, input: &Input) -> Table {
        let database = self.graph.database();
        let placed =
            || (0..database.node_count() as Node).filter_map(|node| Some((Value::Node(node), self.locate(node)?)));
        match input {
            Input::Set(name) => {
                let output = self.rules.plan.outputs().iter().position(|output| output.name == **name);
                output
                    .iter()
                    .flat_map(|&output| self.evaluation.output(output).iter())
                    .map(|node| [Value::Node(node)])
                    .collect()
            }
            Input::Edges(name) => database.edges(name).iter().map(|&(from, to)| [from, to].map(Value::Node)).collect(),
            Input::Property(property @ (Property::Label | Property::SimpleLabel)) => {
                let all = database
                    .labels()
                    .iter()
                    .flat_map(|(node, text, kind)| spellings(text, kind).map(move |it| (node, it)));
                let wanted = all.filter(|(_, text)| *property == Property::Label || !text.contains('.'));
                wanted.map(|(node, text)| [Value::Node(node), text.into()]).collect()
            }
            Input::Property(Property::Place) => {
                let row = |(node, place): (Value, Place<'_>)| {
                    let ([start, end], number) =
                        ([place.start(), place.end()], |number: usize| Value::Int(number as i32));
                    [
                        node,
                        place.path().into(),
                        number(start.line),
                        number(start.column),
                        number(end.line),
                        number(end.column),
                    ]
                };
                placed().map(row).collect()
            }
            Input::Property(Property::Text) => placed().map(|(node, place)| [node, text(&place).into()]).collect(),
            Input::Rows(rows) => rows.clone(),
            // Whoever compiled the query has put its rows in its place.
            Input::External(_) => Table::default(),
        }
    }
}

/// The texts by which a Codesearch literal matches a label.
fn spellings(text: &str, kind: LabelKind) -> impl Iterator<Item = &str> {
    let is_name = kind == LabelKind::Name;
    let whole = text.strip_prefix("global::").filter(|_| is_name).unwrap_or(text);
    std::iter::successors(Some(whole), move |name| Some(name.split_once('.').filter(|_| is_name)?.1))
}

fn text<'a>(place: &Place<'a>) -> &'a str {
    let text = place.text();
    let end =
        text.char_indices().enumerate().find(|&(count, (_, character))| count == TEXT_CHARACTERS || character == '\n');
    end.map_or(text, |(_, (offset, _))| &text[..offset])
}
