//! The starlang command.
