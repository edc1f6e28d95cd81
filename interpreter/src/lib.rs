//! Runs a StarLang plan without generating code.
