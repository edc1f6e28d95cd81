//! Interfaces that a class implements by having their methods, without naming them.

use index_vec::IndexVec;
use starlang_dl_ir::Name;

use super::headers::Lineage;
use crate::program::{ClassRef, FunctionRef, Program};

type Lineages = IndexVec<ClassRef, Lineage>;

fn methods<'a>(program: &'a Program, lineage: &'a Lineage) -> impl Iterator<Item = FunctionRef> + 'a {
    lineage.classes.iter().flat_map(|&class| {
        let info = &program.classes[class];
        info.ir.methods.iter().map(|&method| program.units[info.module].function(method))
    })
}

pub(super) fn is_interface(program: &Program, lineages: &Lineages, class: ClassRef) -> bool {
    let info = &program.classes[class];
    program.units[info.module].conventions.structural_interfaces
        && info.ir.fields.is_empty()
        && methods(program, &lineages[class]).next().is_some()
        && methods(program, &lineages[class]).all(|method| program.function(method).body.is_none())
}

/// The classes that hold the methods of those that implement the interface.
pub(super) fn implementers(program: &Program, lineages: &Lineages, interface: ClassRef) -> Vec<ClassRef> {
    let signature = |method| Some((program.function(method).name?, program.function(method).parameters.len()));
    let wanted: Vec<(Name, usize)> = methods(program, &lineages[interface]).filter_map(signature).collect();
    let Some(&(rarest, _)) = wanted.iter().min_by_key(|&&(name, _)| program.methods_named(name).len()) else {
        return Vec::new();
    };
    let has = |class: ClassRef, &(name, arity): &(Name, usize)| {
        let members = lineages[class].classes.iter().filter_map(|&class| program.classes[class].members.get(&name));
        members.flat_map(|members| &members.methods).any(|&method| signature(method) == Some((name, arity)))
    };
    let language = |class: ClassRef| program.units[program.classes[class].module].ir.language;
    let owners = program.methods_named(rarest).iter().filter_map(|&method| program.functions[method].owner);
    let candidates = owners.flat_map(|owner| [owner].into_iter().chain(lineages[owner].descendants().iter().copied()));
    let complete =
        candidates.filter(|&class| language(class) == language(interface) && wanted.iter().all(|it| has(class, it)));
    let mut holders: Vec<_> = complete.flat_map(|class| lineages[class].classes.iter().copied()).collect();
    holders.sort_unstable();
    holders.dedup();
    holders.retain(|&class| class != interface);
    holders
}
