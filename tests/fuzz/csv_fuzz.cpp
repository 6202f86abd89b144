#include <cstdint>

#include "qlsbench/error.hpp"
#include "text/csv_reader.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace qlsbench;
  try {
    CsvReader csv({bytes_of(std::string(data, data + size)), "fuzz.csv"}, {{"kappa"}, {"d"}});
    const std::size_t kappa = *csv.find_column({"kappa"});
    const std::size_t sparsity = *csv.find_column({"d"});
    while (csv.next_row()) {
      static_cast<void>(csv.real(kappa));
      static_cast<void>(csv.integer(sparsity));
    }
  } catch (const Error&) {
    // A refusal is a right answer.
  }
  return 0;
}
