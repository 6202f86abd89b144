#include "solvers/gates.hpp"

#include "support/files.hpp"

namespace qlsbench::test {
namespace {

TEST(GateCost, MatchesFiftyDigitArithmetic) {
  const std::vector<Row> rows = parse_csv(read_file(source_path("tests/reference/gates.csv")));
  ASSERT_GE(rows.size(), 40U);
  for (const Row& row : rows) {
    const auto number = [&](const char* name) { return std::stod(row.at(name)); };
    const GateCost cost = gate_cost(*select_solvers({row.at("solver")})[0], number("kappa"),
                                    number("x_norm"), number("epsilon"),
                                    {number("alpha"), number("call_toffolis"),
                                     number("preparation_toffolis"), number("reflected_qubits")});
    SCOPED_TRACE(row.at("solver") + " at kappa " + row.at("kappa"));
    EXPECT_NEAR(cost.calls / number("calls"), 1, 1e-9);
    EXPECT_NEAR(cost.preparations / number("preparations"), 1, 1e-9);
    EXPECT_NEAR(cost.toffolis.queries / number("toffolis"), 1, 1e-9);
  }
}

}  // namespace
}  // namespace qlsbench::test
