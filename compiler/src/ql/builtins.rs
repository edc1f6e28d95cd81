//! The operators and built-in predicates of QL, each with the Rust that computes it.

use std::sync::LazyLock;

use starlang_dl_general::Kind::{self, Boolean, Date, Float, Int, String as Text};

use self::Yields::{Many, Maybe, One, Truth};

/// A relation over its receiver, its arguments and its result, if it has one.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Builtin {
    pub name: &'static str,
    pub columns: Vec<Kind>,
    pub has_result: bool,
    /// The best first.
    pub modes: Vec<Mode>,
}

/// A way to compute the other columns from some.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Mode {
    /// `{0}` is the first column as a Rust value and `$0` as a `Value`. The columns that it names must be bound.
    pub code: String,
    pub yields: Yields,
}

/// What the code of a [`Mode`] gives.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Yields {
    /// Whether the columns are related.
    Truth,
    /// The one other column.
    One,
    /// An `Option` of it.
    Maybe,
    /// An iterator of it, or of arrays of several.
    Many,
}

impl Mode {
    pub(super) fn reads(&self, column: usize) -> bool {
        self.code.contains(&format!("{{{column}}}")) || self.code.contains(&format!("${column}"))
    }
}

impl Builtin {
    /// The columns before the result.
    pub(super) fn operands(&self) -> &[Kind] {
        &self.columns[..self.columns.len() - usize::from(self.has_result)]
    }
}

/// The built-in for operands of these kinds. An int serves as a float where nothing else fits.
pub(super) fn find(name: &str, operands: &[Kind]) -> Option<&'static Builtin> {
    let fits = |wanted: &[Kind]| {
        let pairs = || wanted.iter().zip(operands);
        wanted.len() == operands.len() && pairs().all(|pair| pair.0 == pair.1 || pair == (&Float, &Int))
    };
    let exact = named(name).find(|builtin| builtin.operands() == operands);
    exact.or_else(|| named(name).find(|builtin| fits(builtin.operands())))
}

pub(super) fn named(name: &str) -> impl Iterator<Item = &'static Builtin> {
    all().iter().filter(move |builtin| builtin.name == name)
}

pub(super) fn all() -> &'static [Builtin] {
    static ALL: LazyLock<Vec<Builtin>> = LazyLock::new(|| {
        let mut table = Table(Vec::new());
        [operators, numbers, strings, others].iter().for_each(|add| add(&mut table));
        table.0
    });
    &ALL
}

/// Relates an int to the float of the same value. QL cannot spell its name.
pub(super) const WIDEN: &str = "as float";

struct Table(Vec<Builtin>);

impl Table {
    fn add(&mut self, name: &'static str, columns: &[Kind], yields: Yields, code: &str) -> &mut Self {
        self.0.push(Builtin { name, columns: columns.to_vec(), has_result: yields != Truth, modes: Vec::new() });
        self.or(yields, code)
    }

    /// Gives the last built-in another mode.
    fn or(&mut self, yields: Yields, code: &str) -> &mut Self {
        if let Some(last) = self.0.last_mut() {
            last.has_result |= yields != Truth;
            last.modes.push(Mode { code: code.to_owned(), yields });
        }
        self
    }
}

fn operators(table: &mut Table) {
    table
        .add("+", &[Int; 3], One, "{0}.wrapping_add({1})")
        .or(One, "{2}.wrapping_sub({1})")
        .or(One, "{2}.wrapping_sub({0})");
    table
        .add("-", &[Int; 3], One, "{0}.wrapping_sub({1})")
        .or(One, "{2}.wrapping_add({1})")
        .or(One, "{0}.wrapping_sub({2})");
    table.add("*", &[Int; 3], One, "{0}.wrapping_mul({1})");
    table.add("/", &[Int; 3], Maybe, "({1} != 0).then(|| {0}.wrapping_div({1}))");
    table.add("%", &[Int; 3], Maybe, "({1} != 0).then(|| {0}.wrapping_rem({1}))");
    table.add("-", &[Int; 2], One, "{0}.wrapping_neg()").or(One, "{1}.wrapping_neg()");
    table.add("-", &[Float; 2], One, "-{0}").or(One, "-{1}");
    table.add("+", &[Text; 3], One, "text::join(&[{0}, {1}], \"\")");
    table.add("..", &[Int; 3], Truth, "({0}..={1}).contains(&{2})").or(Many, "{0}..={1}");
    table.add(WIDEN, &[Int, Float], One, "$0.float()").or(Maybe, "number::whole({1})");
    for kind in [Int, Float] {
        table.add("+", &[kind; 2], One, "$0").or(One, "$1");
    }
    for operator in ["+", "-", "*", "/", "%"] {
        table.add(operator, &[Float; 3], One, &format!("{{0}} {operator} {{1}}"));
    }
    for kind in [Float, Date] {
        // Such a range has too many values to list, so it only tests.
        let modes = vec![Mode { code: "({0}..={1}).contains(&{2})".to_owned(), yields: Truth }];
        table.0.push(Builtin { name: "..", columns: vec![kind; 3], has_result: true, modes });
    }
    for operator in ["<", "<=", ">", ">="] {
        table.add(operator, &[Float; 2], Truth, &format!("{{0}} {operator} {{1}}"));
        for kind in [Int, Text, Date] {
            table.add(operator, &[kind; 2], Truth, &format!("$0 {operator} $1"));
        }
    }
}

fn numbers(table: &mut Table) {
    for name in
        ["abs", "acos", "asin", "atan", "cos", "cosh", "exp", "log10", "log2", "sin", "sinh", "sqrt", "tan", "tanh"]
    {
        table.add(name, &[Float; 2], One, &format!("{{0}}.{name}()"));
    }
    table.add("abs", &[Int; 2], One, "{0}.wrapping_abs()");
    table.add("ceil", &[Float, Int], One, "{0}.ceil() as i32");
    table.add("floor", &[Float, Int], One, "{0}.floor() as i32");
    table.add("log", &[Float; 2], One, "{0}.ln()");
    table.add("log", &[Float; 3], One, "{0}.log({1})");
    table.add("pow", &[Float; 3], One, "{0}.powf({1})");
    table.add("signum", &[Float; 2], One, "number::signum({0})");
    table.add("copySign", &[Float; 3], One, "{0}.copysign({1})");
    table.add("nextUp", &[Float; 2], One, "{0}.next_up()");
    table.add("nextDown", &[Float; 2], One, "{0}.next_down()");
    for kind in [Int, Float] {
        table.add("maximum", &[kind; 3], One, "{0}.max({1})");
        table.add("minimum", &[kind; 3], One, "{0}.min({1})");
    }
    table.add("gcd", &[Int; 3], One, "number::gcd({0}, {1})");
    table.add("bitAnd", &[Int; 3], One, "{0} & {1}");
    table.add("bitOr", &[Int; 3], One, "{0} | {1}");
    table.add("bitXor", &[Int; 3], One, "{0} ^ {1}");
    table.add("bitNot", &[Int; 2], One, "!{0}");
    table.add("bitShiftLeft", &[Int; 3], One, "{0}.wrapping_shl({1} as u32)");
    table.add("bitShiftRight", &[Int; 3], One, "({0} as u32).wrapping_shr({1} as u32) as i32");
    table.add("bitShiftRightSigned", &[Int; 3], One, "{0}.wrapping_shr({1} as u32)");
    table.add("toUnicode", &[Int, Text], Maybe, "char::from_u32({0} as u32).map(String::from)");
}

fn strings(table: &mut Table) {
    table.add("charAt", &[Text, Int, Text], Many, "text::characters({0})");
    table.add("indexOf", &[Text, Text, Int], Many, "text::positions({0}, {1})");
    table.add("indexOf", &[Text, Text, Int, Int, Int], Many, "text::occurrences({0}, {1}, {3})");
    table.add("isLowercase", &[Text], Truth, "!{0}.contains(char::is_uppercase)");
    table.add("isUppercase", &[Text], Truth, "!{0}.contains(char::is_lowercase)");
    table.add("length", &[Text, Int], One, "text::length({0})");
    table.add("matches", &[Text; 2], Truth, "pattern::is_like({0}, {1})");
    table.add("prefix", &[Text, Int, Text], Maybe, "text::substring({0}, 0, {1})").or(Many, "text::prefixes({0})");
    table.add("suffix", &[Text, Int, Text], Maybe, "text::substring({0}, {1}, text::length({0}))");
    table.or(Many, "text::suffixes({0})");
    table.add("substring", &[Text, Int, Int, Text], Maybe, "text::substring({0}, {1}, {2})");
    table.or(Many, "text::substrings({0})");
    table.add("regexpCapture", &[Text, Text, Int, Text], Many, "pattern::groups({0}, {1})");
    table.add("regexpFind", &[Text, Text, Int, Int, Text], Many, "pattern::find({0}, {1})");
    table.add("regexpMatch", &[Text; 2], Truth, "pattern::is_match({0}, {1})");
    table.add("regexpReplaceAll", &[Text; 4], One, "pattern::replace({0}, {1}, {2})");
    table.add("replaceAll", &[Text; 4], One, "text::replace({0}, {1}, {2})");
    table.add("splitAt", &[Text; 3], Many, "text::fields({0}, {1}).map(|[_, field]| field)");
    table.add("splitAt", &[Text, Text, Int, Text], Many, "text::fields({0}, {1})");
    table.add("toDate", &[Text, Date], Maybe, "Kind::Date.parse({0})");
    table.add("toFloat", &[Text, Float], Maybe, "Kind::Float.parse({0})");
    table.add("toInt", &[Text, Int], Maybe, "Kind::Int.parse({0})");
    table.add("toLowerCase", &[Text; 2], One, "{0}.to_lowercase()");
    table.add("toUpperCase", &[Text; 2], One, "{0}.to_uppercase()");
    table.add("trim", &[Text; 2], One, "{0}.trim()");
}

fn others(table: &mut Table) {
    for kind in [Boolean, Int, Float, Text, Date] {
        table.add("toString", &[kind, Text], One, "$0.to_string()");
    }
    table.add("booleanAnd", &[Boolean; 3], One, "{0} & {1}");
    table.add("booleanOr", &[Boolean; 3], One, "{0} | {1}");
    table.add("booleanXor", &[Boolean; 3], One, "{0} ^ {1}");
    table.add("booleanNot", &[Boolean; 2], One, "!{0}");
    table.add("daysTo", &[Date, Date, Int], Maybe, "date::days_to({0}, {1})");
    table.add("getYear", &[Date, Int], One, "{0}.year()");
    table.add("getMonth", &[Date, Text], One, "{0}.format(\"%B\").to_string()");
    table.add("getDay", &[Date, Int], One, "{0}.day() as i32");
    table.add("getHours", &[Date, Int], One, "{0}.hour() as i32");
    table.add("getMinutes", &[Date, Int], One, "{0}.minute() as i32");
    table.add("getSeconds", &[Date, Int], One, "{0}.second() as i32");
    table.add("toISO", &[Date, Text], One, "{0}.format(\"%Y-%m-%dT%H:%M:%S\").to_string()");
}
