//! Benchmarks of StarLang beside its peers.
