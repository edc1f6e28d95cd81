//! Builds StarLang's code graph from the IR.
