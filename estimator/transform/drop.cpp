#include "measure/entries.hpp"
#include "text/numbers.hpp"
#include "transform/table.hpp"

namespace qlsbench::transforms {
namespace {

void drop_small_entries(System& system, std::span<Eigen::VectorXcd> /*further_rhs*/,
                        const std::string& value, const Diagnose& /*tell*/) {
  const double threshold = parse_real(value).value();
  std::visit(
      [&](auto& typed) { typed.matrix.prune(measuring::is_large_in(typed.matrix, threshold)); },
      system);
}

}  // namespace

const Transform drop = {
    .option = {.name = "--drop",
               .value = "T",
               .help = "Leave out entries up to T times both their row's and column's largest",
               .type = Option::Type::real,
               .least = 0,
               .under = 1},
    .apply = drop_small_entries};

}  // namespace qlsbench::transforms
