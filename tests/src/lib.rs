//! End-to-end tests of StarLang.
