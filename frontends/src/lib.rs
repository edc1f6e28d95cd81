//! Lowers source files to StarLang's IR.
