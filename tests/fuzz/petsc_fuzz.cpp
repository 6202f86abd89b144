#include <cstdint>

#include "listing_invariants.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  qlsbench::formats::read_every_array({data, data + size}, "petsc");
  return 0;
}
