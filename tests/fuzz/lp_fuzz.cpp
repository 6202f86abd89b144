#include <cstdint>
#include <string>

#include "model_invariants.hpp"
#include "models/read_model.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const auto open = [&] {
    return qlsbench::LineReader(qlsbench::bytes_of(std::string(data, data + size)), "fuzz.lp");
  };
  try {
    qlsbench::models::abort_unless_sound(qlsbench::models::read_lp(open, qlsbench::ignore_warning));
  } catch (const qlsbench::Error&) {
    // Refusing is allowed.
  }
  return 0;
}
