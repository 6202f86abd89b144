#include <cstdint>
#include <cstdlib>

#include "estimate/comparison.hpp"
#include "inputs/parameter_table.hpp"

// Whatever row the reader lets through, every solver must give it a positive count.
// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace qlsbench;
  static const SolverList solvers = select_solvers({"all"});
  const auto check = [](const SystemRow& row) {
    const Encoding paper;
    RowCosts costs{row.epsilon.value_or(1e-8), &paper};
    try {
      cost_row(row, solvers, costs);
    } catch (const Error&) {
      std::abort();
    }
    for (const Cost& cost : costs.of_solver) {
      if (!(cost.queries > 0)) std::abort();
    }
  };
  try {
    read_parameter_table({bytes_of({data, data + size}), "fuzz.csv"}, "fuzz", true, {.row = check});
  } catch (const Error&) {
    // A refusal is a fine outcome.
  }
  return 0;
}
