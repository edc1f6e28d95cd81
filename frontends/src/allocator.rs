//! Gives tree-sitter, which is C, the allocator that the rest of a checker uses.

use std::ffi::c_void;
use std::sync::Once;

use libmimalloc_sys::{mi_free, mi_malloc, mi_realloc, mi_zalloc};
use tree_sitter::Allocator;

/// Must come before any other use of tree-sitter. Every use goes through a `Grammar`, which calls this when it is made.
#[expect(unsafe_code, reason = "parsing allocates for every token, and takes a sixth less time on mimalloc")]
pub(crate) fn install() {
    extern "C" fn malloc(size: usize) -> *mut c_void {
        // SAFETY: any size may be asked for.
        granted(unsafe { mi_malloc(size) })
    }
    extern "C" fn calloc(count: usize, size: usize) -> *mut c_void {
        // SAFETY: any size may be asked for.
        granted(unsafe { mi_zalloc(count.saturating_mul(size)) })
    }
    unsafe extern "C" fn realloc(block: *mut c_void, size: usize) -> *mut c_void {
        // SAFETY: tree-sitter passes null, or a live block that one of these functions gave it.
        granted(unsafe { mi_realloc(block, size) })
    }

    static INSTALLED: Once = Once::new();
    // SAFETY: the four functions are of one family, align as `malloc` does and never return null. `Once` holds other
    // threads back until this is done, and no parser or tree exists before it.
    INSTALLED.call_once(|| unsafe {
        tree_sitter::set_allocator(Some(Allocator { malloc, calloc, realloc, free: mi_free }))
    });
}

/// Tree-sitter does not check for null. Its own allocator aborts too.
fn granted(block: *mut c_void) -> *mut c_void {
    if block.is_null() { std::process::abort() } else { block }
}
