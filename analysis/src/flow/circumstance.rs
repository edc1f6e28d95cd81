//! What is known of flags on the paths where a pointer dangles. After `if (failed) free(p);` the pointer dangles only
//! if `failed` is true, so it is sound again on the branch of a later test that finds `failed` false.

use tinyvec::ArrayVec;

use super::heap::CellId;

/// Cells, each with its truth. The oldest make room for new ones.
#[derive(Clone, Copy, Default)]
struct Flags(ArrayVec<[(u32, bool); 4]>);

impl Flags {
    fn set(&mut self, flag: CellId, truth: Option<bool>) {
        self.0.retain(|&(other, _)| other != flag.raw());
        if let Some(truth) = truth {
            if self.0.len() == self.0.capacity() {
                self.0.remove(0);
            }
            self.0.push((flag.raw(), truth));
        }
    }

    fn intersect(&mut self, other: &Self) {
        self.0.retain(|known| other.0.contains(known));
    }
}

#[derive(Clone, Default)]
pub(super) struct Circumstances {
    /// What holds on every path to here.
    always: Flags,
    /// For each cell that may dangle, what holds on every path where it does.
    dangling: Vec<(CellId, Flags)>,
}

impl Circumstances {
    /// Notes a store of a value whose truth may be known.
    pub(super) fn assign(&mut self, cell: CellId, truth: Option<bool>) {
        self.dangling.retain(|&(holder, _)| holder != cell);
        self.note(cell, truth);
    }

    pub(super) fn note(&mut self, flag: CellId, truth: Option<bool>) {
        self.always.set(flag, truth);
        self.dangling.iter_mut().for_each(|(_, flags)| flags.set(flag, truth));
    }

    pub(super) fn free(&mut self, holder: CellId) {
        self.dangling.retain(|&(other, _)| other != holder);
        self.dangling.push((holder, self.always));
    }

    /// Notes the outcome of a test, and gives the cells that cannot dangle with it.
    pub(super) fn learn(&mut self, flag: CellId, truth: bool) -> Vec<CellId> {
        let is_excluded = |(_, flags): &mut (CellId, Flags)| flags.0.contains(&(flag.raw(), !truth));
        let sound = self.dangling.extract_if(.., is_excluded).map(|(holder, _)| holder).collect();
        self.note(flag, Some(truth));
        sound
    }

    pub(super) fn join(&mut self, other: &Self) {
        self.always.intersect(&other.always);
        for (holder, flags) in &other.dangling {
            match self.dangling.iter_mut().find(|(own, _)| own == holder) {
                Some((_, own)) => own.intersect(flags),
                None => self.dangling.push((*holder, *flags)),
            }
        }
    }
}
