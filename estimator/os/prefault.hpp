#pragma once

#include <atomic>
#include <cstddef>
#include <thread>

namespace qlsbench {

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
