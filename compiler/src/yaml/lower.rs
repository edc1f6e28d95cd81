//! Taint rules to StarLang text.
//!
//! Text from YAML gets into the result only through [`quote`], so it cannot change the shape of the rules. Each mark is
//! an instance of one template, and so a lane of one fixpoint.

use std::collections::{BTreeMap, BTreeSet};

use super::Passes;
use super::rule::{Entity, Kind, Rule};
use crate::diagnostic::{Diagnostic, Errors, nearest};
use crate::syntax::literal::quote;

/// The StarLang for all rules of a program. Marks that no source gives are reported.
pub(crate) fn lower(rules: &[Rule], passes: Passes, errors: &mut Errors) -> String {
    let marks: BTreeSet<_> = rules.iter().flat_map(|rule| &rule.marks).map(|mark| mark.value.as_str()).collect();
    refuse_unsourced(rules, errors);
    let all = Selection(rules.iter().enumerate().collect());
    let adding = all.0.iter().filter(|(_, rule)| matches!(rule.kind, Kind::Source | Kind::Pass));
    let channels = adding.flat_map(|(_, rule)| Channel::of(rule)).collect();
    let mut lowering = Lowering { all, channels, text: String::new() };
    lowering.shared(passes);
    lowering.flow();
    marks.into_iter().enumerate().for_each(|(number, mark)| lowering.mark(number, mark));
    lowering.text
}

fn refuse_unsourced(rules: &[Rule], errors: &mut Errors) {
    let sources = || rules.iter().filter(|rule| rule.kind == Kind::Source);
    if sources().any(|source| source.marks.is_empty()) {
        return;
    }
    let given: BTreeSet<_> = sources().flat_map(|source| &source.marks).map(|mark| mark.value.as_str()).collect();
    for mark in rules.iter().flat_map(|rule| &rule.marks).filter(|mark| !given.contains(mark.value.as_str())) {
        if errors.is_full() {
            return;
        }
        let help = match nearest(&mark.value, given.iter().copied()) {
            Some(other) => format!("did you mean `{other}`?"),
            None => "add a source for it, or put this file in one pack with the file that has one".to_owned(),
        };
        let error = Diagnostic::new(format!("no source gives the mark `{}`", mark.value));
        errors.push(error.at(mark.span, "nothing ever has this mark").help(help));
    }
}

/// An operand that rules change. Each has steps of its own, so that two passes of one method do not mix.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Channel {
    position: u8,
    /// The result on which the change happens.
    outcome: Option<bool>,
}

impl Channel {
    fn of(rule: &Rule) -> impl Iterator<Item = Self> {
        rule.targets.iter().filter_map(|target| match *target {
            Entity::Operand(position) => Some(Self { position, outcome: rule.outcome() }),
            Entity::Return => None,
        })
    }

    /// The states in which `operands` may have been changed.
    fn states(self, operands: &str) -> String {
        match self.outcome {
            Some(outcome) => format!("StatesWhen<{operands}, when_{outcome}>"),
            None => format!("StatesAfter<{operands}>"),
        }
    }
}

/// Some rules, with their numbers. The calls to which rule `N` applies are named `callsN`.
struct Selection<'r>(Vec<(usize, &'r Rule)>);

impl Selection<'_> {
    fn only(&self, keep: impl Fn(&Rule) -> bool) -> Self {
        Self(self.0.iter().copied().filter(|(_, rule)| keep(rule)).collect())
    }

    fn of_kind(&self, kind: Kind) -> Self {
        self.only(|rule| rule.kind == kind)
    }

    fn to_result(&self) -> Self {
        self.only(|rule| rule.targets.contains(&Entity::Return))
    }

    fn on(&self, channel: Channel) -> Self {
        self.only(|rule| Channel::of(rule).any(|own| own == channel))
    }

    fn calls(&self) -> String {
        union(self.0.iter().map(|(number, _)| format!("calls{number}")))
    }

    fn operands_at(&self, position: u8) -> String {
        format!("OperandAt<{position}, {}>", self.calls())
    }

    /// The operands that the passes take marks from.
    fn origins(&self) -> String {
        self.operands(|rule| rule.from.clone(), |number, _| format!("calls{number}"))
    }

    /// The operands among the targets, in the calls that `calls` gives for each rule.
    fn targets(&self, calls: impl Fn(usize, &Rule) -> String) -> String {
        self.operands(|rule| Channel::of(rule).map(|channel| channel.position).collect(), calls)
    }

    fn operands(&self, positions: impl Fn(&Rule) -> Vec<u8>, calls: impl Fn(usize, &Rule) -> String) -> String {
        let mut by_position = BTreeMap::<_, Vec<_>>::new();
        for &(number, rule) in &self.0 {
            for position in positions(rule) {
                by_position.entry(position).or_default().push(calls(number, rule));
            }
        }
        union(by_position.into_iter().map(|(position, calls)| format!("OperandAt<{position}, {}>", union(calls))))
    }
}

fn union(queries: impl IntoIterator<Item = String>) -> String {
    let queries = Vec::from_iter(queries);
    if queries.is_empty() { "None".to_owned() } else { format!("({})", queries.join(" or ")) }
}

struct Lowering<'r> {
    all: Selection<'r>,
    /// Those of the sources and the passes.
    channels: BTreeSet<Channel>,
    text: String,
}

impl Lowering<'_> {
    /// Defines what is the same for every mark.
    fn shared(&mut self, mode: Passes) {
        for (number, rule) in &self.all.0 {
            self.text += &format!("calls{number} = {}.\n", rule.applying_calls(false));
        }
        for (index, &channel) in self.channels.iter().enumerate() {
            let adding = self.all.on(channel).only(|rule| matches!(rule.kind, Kind::Source | Kind::Pass));
            let (targets, states) = (adding.operands_at(channel.position), channel.states(&format!("targets{index}")));
            self.text += &format!("targets{index} = {targets}.\nstates{index} = {states}.\n");
        }
        let passes = self.all.of_kind(Kind::Pass);
        let named = union(passes.0.iter().map(|(_, rule)| rule.named_calls()));
        let states = union((0..self.channels.len()).map(|index| format!("states{index}")));
        let (inputs, results) = (passes.origins(), passes.to_result().calls());
        let built_in = if mode == Passes::All { "*" } else { "None" };
        self.text += &format!(
            "named = {named}.
built_in = {built_in}.
pass_inputs = {inputs}.
pass_outputs = {results} or {states}.
aliased = UsesFrom<{states}, returns_to>.
summarized = not OutputOf<named>.
derived = built_in and summarized.\n"
        );
    }

    /// Defines `Marked`: the nodes that have a mark, and the operands that hold one.
    fn flow(&mut self) {
        let indexes = || 0..self.channels.len();
        let holes: String = indexes().map(|index| format!(", from{index}, sources{index}")).collect();
        let has_passes = !self.all.of_kind(Kind::Pass).0.is_empty();
        let holding = |part| format!("Holding<{part}, holders, cut_from, cut_to>");
        let spread = |part, seeds: &str, has_sources: bool| {
            let marked = holding(part);
            let mut seeds = vec![seeds.to_owned(), format!("CallGiven<{marked}, to_result>")];
            seeds.extend(indexes().map(|index| {
                let sources = if has_sources { format!("sources{index}") } else { "None".to_owned() };
                format!("PassedTo<{marked}, from{index}, {sources}, targets{index}, states{index}>")
            }));
            seeds.extend(
                has_passes.then(|| format!("PassedInCallee<{part}, reached, pass_inputs, pass_outputs, named>")),
            );
            format!(
                "MarkSpread<{}, reached, stop, named, derived, summarized, aliased, cut_from, cut_to>",
                union(seeds)
            )
        };
        let outer = spread("outer", "source or JumpedFrom<reached> or ReturnedFrom<outer>", true);
        let (reached, held) = (spread("reached", "outer or PassedFrom<reached>", false), holding("reached"));
        self.text += &format!(
            "template Marked<source, cleaned, cleaning, changed, to_result{holes}> {{
  stop = MarkStop<cleaned, changed>.
  holders = built_in and not cleaned.
  cut_from = CutFrom<named, cleaning>.
  cut_to = CutTo<named, StillClean<cleaned, changed>>.
  outer = {outer}.
  reached = {reached}.
  self = {held}.
}}\n"
        );
    }

    /// Defines the reported rule of a mark, if it has a sink.
    fn mark(&mut self, number: usize, mark: &str) {
        let rules = self.all.only(|rule| rule.has_mark(mark));
        let [sources, passes, cleaners, sinks] = Kind::ALL.map(|kind| rules.of_kind(kind));
        if sinks.0.is_empty() {
            return;
        }
        let adding = rules.only(|rule| matches!(rule.kind, Kind::Source | Kind::Pass));
        let changed = self.channels.iter().map(|&it| it.states(&adding.on(it).operands_at(it.position)));
        let (cleaned, cleaning) = cleaning(&cleaners);
        let mut holes =
            vec![sources.to_result().calls(), cleaned, cleaning, union(changed), passes.to_result().origins()];
        for &channel in &self.channels {
            holes.extend([passes.on(channel).origins(), sources.on(channel).operands_at(channel.position)]);
        }
        let (id, message) = (format!("taint/{mark}"), format!("Data with the mark `{mark}` reaches a sink"));
        let (id, message, holes) = (quote(&id), quote(&message), holes.join(", "));
        let (operands, results) = (sinks.targets(|number, _| format!("calls{number}")), sinks.to_result().calls());
        self.text += &format!(
            "marked{number} = Marked<{holes}>.
/// Pass the data through a cleaner for this mark before it gets to the sink.
#[rule(id = {id}, message = {message})]
taint{number} = CallGiven<marked{number}, {operands}> or marked{number} and {results}.\n"
        );
    }
}

/// Queries for the nodes that the cleaners leave clean, and for the operands that they clean.
fn cleaning(cleaners: &Selection<'_>) -> (String, String) {
    let always = cleaners.targets(|number, _| format!("calls{number}"));
    let [if_false, if_true] = [false, true].map(|outcome| {
        cleaners.only(|rule| rule.outcome() == Some(outcome)).targets(|_, rule| rule.applying_calls(true))
    });
    let results = cleaners.to_result().calls();
    (
        format!(
            "{results} or StateAfter<{always}> or GuardedBy<{if_true}, when_true> or GuardedBy<{if_false}, when_false>"
        ),
        union([always, if_true, if_false]),
    )
}
