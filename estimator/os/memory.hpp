#pragma once

#include <atomic>
#include <cstddef>
#include <thread>
namespace qlsbench {

/// The bytes that this process may use before the kernel kills it: the machine's memory, or less
/// under a control group, as in a container or a Slurm job.
double memory_limit();

/// The bytes that it may still write to, given what it and other processes hold now, less a margin.
double free_memory();

/// The bytes that it may still allocate under `ulimit -v` and `ulimit -d`, written to or not.
double free_address_space();

/// Measuring frees and allocates large work arrays in turn. Kept, they need not be faulted in anew.
void keep_freed_memory();

/// While this lives, a second core has the kernel provide the pages of a large array, from its
/// start on, ahead of the thread that fills it. The contents are not touched.
class Prefault {
 public:
  Prefault(void* data, std::size_t bytes);
  Prefault(const Prefault&) = delete;
  Prefault& operator=(const Prefault&) = delete;
  ~Prefault();

 private:
  std::atomic<bool> ended_ = false;
  std::thread helper_;
};

}  // namespace qlsbench
