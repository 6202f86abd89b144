#pragma once

namespace qlsbench {

/// The bytes that this process may use before the kernel kills it: the machine's memory, or less
/// under a control group, as in a container or a Slurm job.
double memory_limit();

/// Measuring frees and allocates large work arrays in turn. Kept, they need not be faulted in anew.
void keep_freed_memory();

}  // namespace qlsbench
