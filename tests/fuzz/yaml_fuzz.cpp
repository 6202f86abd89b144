#include <cstdint>

#include "driver/setting_values.hpp"
#include "qlsbench/error.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace qlsbench;
  try {
    const Yaml root = read_yaml({bytes_of(std::string(data, data + size)), "fuzz.yaml"});
    block_text(root);
    for (const Setting& setting :
         {Setting{.name = "size", .help = {}, .kind = Integer{INT64_MIN, INT64_MAX}, .list = true},
          Setting{.name = "kappa", .help = {}, .kind = Real{-1e300, 1e300}, .list = true},
          Setting{.name = "rhs", .help = {}, .kind = Choice{{"entering", "primal"}}}}) {
      if (const Yaml* given = root.find(setting.name)) parse_values(setting, *given);
    }
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
