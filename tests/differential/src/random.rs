//! Random programs that are valid and stratified by construction.

use fastrand::Rng;

use crate::source::{Argument, Block, Body, Citation, Definition, EDGES, Edge, SETS, Set, Source};

/// One seed in so many gives a wide program.
const WIDE_EVERY: u64 = 8;

/// How many instances of one template the program of `seed` has, if it is wide. They fill each size of word in turn.
fn width(seed: u64) -> Option<usize> {
    seed.is_multiple_of(WIDE_EVERY).then(|| [14, 32, 62, 180][(seed / WIDE_EVERY % 4) as usize])
}

pub(crate) fn program(seed: u64) -> Source {
    let mut random = Random { rng: Rng::with_seed(seed), defined: 0, heads: 0, in_template: true };
    let templates: Vec<_> = (0..2).map(|_| random.template()).collect();
    random.in_template = false;
    let mut definitions = Vec::new();
    for index in 0..random.rng.usize(4..9) {
        random.defined = index;
        definitions.push(if random.chance(40) { Definition::Rules(random.block()) } else { random.instance() });
    }
    random.defined = definitions.len();
    definitions.extend((0..width(seed).unwrap_or(0)).map(|_| {
        let arguments = [random.argument(), random.argument()];
        Definition::Instance { template: 0, edge: 0, arguments, feeds_itself: false }
    }));
    Source { templates, definitions }
}

struct Random {
    rng: Rng,
    /// How many definitions may be cited.
    defined: usize,
    /// How many heads the current block has.
    heads: usize,
    in_template: bool,
}

impl Random {
    fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }

    fn template(&mut self) -> Block {
        let mut block = self.block();
        let unary = |set, variable, negated| Citation::Unary { set, variable, negated };
        // These two rules make the template recursive, and use every hole, which decides its arity.
        block[0].push(vec![unary(Set::Hole(0), 0, false)]);
        let from = unary(Set::Head(0), 1, false);
        block[0].push(vec![Citation::Binary(Edge::Hole, 1, 0), from, unary(Set::Hole(1), 0, true)]);
        block
    }

    fn instance(&mut self) -> Definition {
        Definition::Instance {
            template: self.rng.usize(..2),
            edge: usize::from(self.chance(20)),
            arguments: [self.argument(), self.argument()],
            feeds_itself: self.chance(10),
        }
    }

    fn argument(&mut self) -> Argument {
        match self.rng.u8(..20) {
            0 => Argument::Any,
            1..4 => Argument::Not(self.outer_set()),
            4..8 => Argument::And(self.outer_set(), self.outer_set()),
            8..11 => Argument::Or(self.outer_set(), self.outer_set()),
            _ => Argument::Set(self.outer_set()),
        }
    }

    fn block(&mut self) -> Block {
        self.heads = self.rng.usize(1..4);
        (0..self.heads).map(|_| (0..self.rng.usize(1..4)).map(|_| self.body()).collect()).collect()
    }

    /// A tree of variables around the head's, and sometimes a disconnected one.
    fn body(&mut self) -> Body {
        let mut body = Vec::new();
        let connected = [1, 1, 2, 2, 2, 3][self.rng.usize(..6)];
        self.tree(0..connected, &mut body);
        if self.chance(15) {
            body.push(self.unary(connected));
            let size = self.rng.usize(1..3);
            self.tree(connected..connected + size, &mut body);
        }
        self.rng.shuffle(&mut body);
        body
    }

    fn tree(&mut self, variables: std::ops::Range<usize>, body: &mut Body) {
        for variable in variables.clone() {
            if variable > variables.start {
                let parent = self.rng.usize(variables.start..variable);
                let edge =
                    if self.in_template && self.chance(40) { Edge::Hole } else { Edge::Input(self.rng.usize(..EDGES)) };
                let (a, b) = if self.chance(50) { (parent, variable) } else { (variable, parent) };
                body.push(Citation::Binary(edge, a, b));
            }
            let citations = [0, 1, 1, 1, 1, 1, 2, 2, 2, 3][self.rng.usize(..10)];
            body.extend((0..citations).map(|_| self.unary(variable)));
        }
    }

    fn unary(&mut self, variable: usize) -> Citation {
        let set = match self.rng.u8(..10) {
            0..4 => Set::Head(self.rng.usize(..self.heads)),
            4..7 if self.in_template => Set::Hole(self.rng.usize(..2)),
            _ => self.outer_set(),
        };
        let negated = !matches!(set, Set::Head(_) | Set::Hole(0)) && self.chance(40);
        Citation::Unary { set, variable, negated }
    }

    fn outer_set(&mut self) -> Set {
        let index = self.rng.usize(..SETS + self.defined);
        index.checked_sub(SETS).map_or(Set::Input(index), Set::Defined)
    }
}
