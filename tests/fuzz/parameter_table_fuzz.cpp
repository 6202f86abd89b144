#include <cstdint>
#include <cstdlib>

#include "estimate/count.hpp"
#include "inputs/parameter_table.hpp"

// Whatever row the reader lets through, every solver must give it a positive count.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace qlsbench;
  static const CountRequest request = {.solvers = select_solvers({"all"})};
  const auto check_costs = [](const SystemRow& /*row*/, const RowCosts& costs) {
    for (const Cost& cost : costs.of_solver) {
      if (!(cost.queries > 0)) std::abort();
    }
  };
  const auto check = [&](const SystemRow& row) {
    count_row(row, request, check_costs, [](auto& /*why*/, auto& /*encoding*/) { std::abort(); });
  };
  try {
    read_parameter_table({bytes_of({data, data + size}), "fuzz.csv"}, "fuzz", true, {.row = check});
  } catch (const Error&) {
    // A refusal is a fine outcome.
  }
  return 0;
}
