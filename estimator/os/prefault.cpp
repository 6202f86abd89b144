#include "os/memory.hpp"

#include <sys/mman.h>

#include <memory>
#include <system_error>

#include "os/second_core.hpp"

namespace qlsbench {

Prefault::Prefault([[maybe_unused]] void* data, [[maybe_unused]] std::size_t bytes) {
#if defined(__linux__) && defined(MADV_POPULATE_WRITE)
  constexpr std::size_t stride = std::size_t{2} << 20;
  if (OneCore::applies() || std::align(stride, 8 * stride, data, bytes) == nullptr) return;
  try {
    helper_ = std::thread([this, start = static_cast<char*>(data), bytes] {
      for (std::size_t done = 0; done + stride <= bytes && !ended_; done += stride) {
        if (madvise(start + done, stride, MADV_POPULATE_WRITE) != 0) return;
      }
    });
  } catch (const std::system_error&) {
    // The pages then come as they are written.
  }
#endif
}

Prefault::~Prefault() {
  ended_ = true;
  if (helper_.joinable()) helper_.join();
}

}  // namespace qlsbench
