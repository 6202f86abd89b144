#pragma once

namespace qlsbench::measuring {

/// The bytes that this process may use before the kernel kills it: the machine's memory, or less
/// under a control group, as in a container or a Slurm job.
double memory_limit();

}  // namespace qlsbench::measuring
