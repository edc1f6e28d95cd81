//! Claims no file yet.

use starlang_dl_ir::Language;

use crate::FrontEnd;

pub(crate) const FRONT_END: FrontEnd =
    FrontEnd { language: Language::CSharp, extensions: &[], lower: |_, _| {}, accepts: |_, _| false };
