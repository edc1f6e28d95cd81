//! Stops an expansion that keeps growing.

use indexmap::IndexSet;

use super::{Expander, Frame, Instance};
use crate::diagnostic::Diagnostic;
use crate::limits;

/// How much of a chain an error shows.
const LINKS_SHOWN: usize = 4;

impl Expander<'_> {
    pub(super) fn check_chain(&self, instance: Instance) -> Result<(), Diagnostic> {
        if self.instances[instance.index()].chain <= limits::INSTANCE_CHAIN {
            return Ok(());
        }
        Err(self
            .too_large(instance, "keeps growing", &format!("{} instances in a chain", limits::INSTANCE_CHAIN))
            .help("a template may cite itself, but not with ever larger arguments: recurse through `self` instead"))
    }

    pub(super) fn count_term(&mut self, frame: Frame) -> Result<(), Diagnostic> {
        let Some(instance) = frame.filter(|instance| self.instances[instance.index()].chain > 0) else { return Ok(()) };
        self.terms += 1;
        if self.terms <= limits::EXPANDED_TERMS {
            return Ok(());
        }
        Err(self
            .too_large(instance, "is too large", &format!("{} citations and arguments in all", limits::EXPANDED_TERMS))
            .help("each distinct list of arguments makes a copy of a template: pass fewer distinct ones"))
    }

    fn too_large(&self, last: Instance, fault: &str, limit: &str) -> Diagnostic {
        let state = |instance: Instance| &self.instances[instance.index()];
        let ancestors = std::iter::successors(Some(last), |&instance| state(instance).parent);
        let mut chain: Vec<_> = ancestors.clone().take_while(|&instance| state(instance).chain > 0).collect();
        chain.reverse();

        let template = &self.checked[self.key(chain[0]).0].name.value;
        let mut error = Diagnostic::new(format!("the expansion of `{template}` {fault}"));
        let sites = chain.iter().map(|&instance| state(instance).site);
        let mut sites: IndexSet<_> = sites.filter(|&site| self.sources.is_users(site)).take(LINKS_SHOWN).collect();
        if sites.is_empty() {
            sites.extend(ancestors.map(|instance| state(instance).site).find(|&site| self.sources.is_users(site)));
        }
        for (index, &site) in sites.iter().enumerate().rev() {
            error =
                error.at(site, if index == 0 { "the expansion starts here" } else { "asks for a further instance" });
        }
        let links: Vec<_> = chain.iter().take(LINKS_SHOWN).map(|&instance| self.instance_name(instance)).collect();
        error.note(format!("{}\nneeds … (the limit is {limit})", links.join("\nneeds ")))
    }
}
