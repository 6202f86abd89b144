#include <fmt/format.h>

#include <utility>

#include "measure/entries.hpp"
#include "measure/measured_system.hpp"
#include "measure/pseudo_inverse/pseudo_inverse.hpp"
#include "text/wording.hpp"
#include "transform/table.hpp"

namespace qlsbench {

bool is_square(const System& system) {
  return std::visit([](const auto& typed) { return typed.matrix.rows() == typed.matrix.cols(); },
                    system);
}

std::vector<MeasuredSystem> measure_as_it_is(const System& system,
                                             std::span<const Eigen::VectorXcd> further_rhs,
                                             const std::optional<double>& cutoff,
                                             const Warn& warn) {
  if (cutoff) return measuring::measure_pseudo_inverse(system, further_rhs, *cutoff, warn);
  std::vector<MeasuredSystem> sides;
  for (const Measurement& each : measure_each(system, further_rhs)) sides.push_back({each});
  return sides;
}

std::vector<MeasuredSystem> measure_transformed(System& system,
                                                std::span<Eigen::VectorXcd> further_rhs,
                                                const MeasureOptions& options, const Diagnose& tell,
                                                bool any_shape) try {
  const Warn warn = [&](const std::string& text) { tell({text}); };
  // Row sums are judged by the digits of the entries, which are lost once the rows are changed.
  std::optional<double> row_sums;
  bool rows_changed = false;
  std::string if_singular;
  for (const Transform* transform : transforms_in(options)) {
    if (transform->mixes_or_scales_rows && !std::exchange(rows_changed, true))
      row_sums = measuring::vanishing_row_sums(system);
    transform->apply(system, further_rhs, options.transforms.at(transform->name()), tell);
    if (!transform->if_singular.empty()) if_singular = transform->if_singular;
  }
  if (any_shape && !options.cutoff && !is_square(system)) return {{{.status = Status::singular}}};
  if (!rows_changed) row_sums = measuring::vanishing_row_sums(system);
  std::vector<MeasuredSystem> sides = measure_as_it_is(system, further_rhs, options.cutoff, warn);
  if (sides.front().measurement.status == Status::singular && !if_singular.empty()) {
    warn(if_singular);
  } else {
    transforms::diagnose(system, sides.front(), options, row_sums, tell);
  }

  for (std::size_t k = 0; k < sides.size(); ++k) {
    const auto& [measurement, least_squares] = sides[k];
    if (measurement.status != Status::ok || !least_squares || !least_squares->is_inconsistent())
      continue;
    warn(fmt::format(
        "b{} is not in the range of A (residual {}), and the counts assume that its projection on "
        "that range can be prepared{}",
        sides.size() > 1 ? std::to_string(k + 1) : "", rounded(*least_squares->residual),
        rows_changed ? "; scaling or mixing the rows has changed the least-squares solution" : ""));
  }
  return sides;
} catch (const std::bad_alloc&) {
  throw Error("not enough memory to measure the matrix");
}

Measurement measure(const System& system, const MeasureOptions& options, const Warn& warn) {
  System copy = system;
  const Diagnose tell = [&](const Diagnostic& diagnostic) {
    if (!diagnostic.is_remark) warn(diagnostic.message());
  };
  return measure_transformed(copy, {}, checked(options), tell).front().measurement;
}

}  // namespace qlsbench
