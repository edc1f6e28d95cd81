//! Typed indexes.

/// Declares a `u32` index type. `for Owner.field: Item` also lets it index that owner.
macro_rules! id {
    ($(#[$doc:meta])* $vis:vis $name:ident $(for $owner:ident . $field:ident : $item:ty)?) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis struct $name(u32);

        impl $name {
            /// The id of the item at `index`.
            $vis fn new(index: usize) -> Self {
                Self(u32::try_from(index).expect("the limits on rules keep every table below 2^32 items"))
            }

            /// The position of the item in its table.
            $vis fn index(self) -> usize {
                self.0 as usize
            }
        }

        $(impl std::ops::Index<$name> for $owner {
            type Output = $item;

            fn index(&self, id: $name) -> &$item {
                &self.$field[id.index()]
            }
        })?
    };
}

pub(crate) use id;
