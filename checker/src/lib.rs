//! File discovery, reports and the command line of a StarLang checker.
