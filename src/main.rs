use std::alloc::System;
use std::process::ExitCode;

/// Counts memory, so that a run stops with a message at its limit. The ceiling here is only a last resort.
#[global_allocator]
static MEMORY: cap::Cap<System> = cap::Cap::new(System, 2 << 30);

fn main() -> ExitCode {
    trendlab::main(|| MEMORY.allocated())
}
