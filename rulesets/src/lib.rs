//! The rule packs that ship with StarLang.
