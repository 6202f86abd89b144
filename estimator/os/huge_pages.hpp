#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace qlsbench {

/// Asks the kernel to back a large array, not yet written, with huge pages. Filling it page by page
/// otherwise takes as long as parsing what goes into it. A refusal does no harm.
template <class Element>
void prefer_huge_pages([[maybe_unused]] Element* data, [[maybe_unused]] std::size_t count) {
#ifdef __linux__
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  void* start = data;
  std::size_t bytes = count * sizeof(Element);
  if (std::align(huge_page, huge_page, start, bytes) != nullptr) {
    madvise(start, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace qlsbench
