#include <cstdint>

#include "listing_invariants.hpp"

// Reads triplets and tables, as A and as b. The size chooses what the user has said.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace qlsbench::formats;
  const std::string text(data, data + size);
  read_every_array(text, "", {.rectangular = true});
  read_every_array(text, "", {.rhs_length = 1 + size % 7});
  read_every_array(text, size % 2 == 0 ? "triplets" : "dense", {.symmetry = Symmetry::hermitian});
  return 0;
}
