//! The intermediate representation that every analysed language lowers to.
