#include "transform/transform.hpp"

#include <fmt/format.h>

#include "measure/entries.hpp"
#include "measure/measure_each.hpp"
#include "measure/pseudo_inverse/pseudo_inverse.hpp"
#include "measure/row_sums.hpp"
#include "text/wording.hpp"
#include "transform/diagnose.hpp"

namespace qlsbench {

std::vector<Finding> measure_as_it_is(const System& system,
                                      std::span<const Eigen::VectorXcd> further_rhs,
                                      const std::optional<double>& cutoff, const Warn& warn) {
  if (cutoff) return measuring::measure_pseudo_inverse(system, further_rhs, *cutoff, warn);
  std::vector<Finding> findings;
  for (const Measurement& each : measure_each(system, further_rhs)) findings.push_back({each});
  return findings;
}

std::vector<Finding> measure_adjusted(System& system, std::span<Eigen::VectorXcd> further_rhs,
                                      const MeasureOptions& options, const Warn& warn) try {
  options.check();
  if (options.drop) measuring::drop_small_entries(system, *options.drop);
  const std::optional<double> row_sums = measuring::vanishing_row_sums(system);
  if (options.scale_rows) measuring::scale_rows(system, further_rhs);
  std::vector<Finding> findings = measure_as_it_is(system, further_rhs, options.cutoff, warn);
  measuring::diagnose(system, findings.front(), options, row_sums, warn);

  for (std::size_t k = 0; k < findings.size(); ++k) {
    const std::optional<LeastSquares>& least_squares = findings[k].least_squares;
    const bool has_counts = findings[k].measurement.status == Status::ok;
    if (!has_counts || !least_squares || !least_squares->is_inconsistent()) continue;
    warn(fmt::format(
        "b{} is not in the range of A (residual {}), and the counts assume that its projection on "
        "that range can be prepared{}",
        findings.size() > 1 ? std::to_string(k + 1) : "", rounded(*least_squares->residual),
        options.scale_rows ? "; scaling the rows has changed the least-squares solution" : ""));
  }
  return findings;
} catch (const std::bad_alloc&) {
  throw Error("not enough memory to measure the matrix");
}

}  // namespace qlsbench
