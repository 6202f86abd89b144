#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <string>
#include <vector>

#include "measure/entries.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"
#include "transform/table.hpp"

namespace qlsbench::transforms {
namespace {

constexpr double assembly_noise = 1e-14;
constexpr double suspicious_kappa = 1e10;
constexpr double uneven_rows = 1e5;

std::string pseudo_inverse_with(double cutoff) {
  std::string option = spelled("pseudo-inverse");
  if (cutoff <= default_cutoff) return option;
  return together(option, spelled("cutoff", tick_label(cutoff)));
}

Diagnostic neumann_problem(const Measurement& measurement, double row_sums) {
  // Over ten times the least singular value, which the rounding has lifted from zero.
  const double least = measurement.kappa ? 1 / *measurement.kappa : row_sums;
  const double cutoff = std::min(0.1, std::pow(10.0, std::floor(std::log10(least)) + 2));
  return {fmt::format("every row sums to zero within the rounding of its entries, so constants are "
                      "in the null space, as in a pure Neumann problem{}",
                      measurement.kappa ? ", and κ shows only that rounding" : ""),
          pseudo_inverse_with(cutoff)};
}

std::int64_t empty_columns(const System& system) {
  const auto count = [](const auto& typed) {
    std::vector<bool> empty(typed.matrix.cols(), true);
    measuring::for_each_entry(typed.matrix,
                              [&](auto /*row*/, auto column, auto) { empty[column] = false; });
    return std::count(empty.begin(), empty.end(), true);
  };
  return std::visit(count, system);
}

std::vector<Diagnostic> causes_in_rows(const System& system, const MeasureOptions& options) {
  std::vector<Diagnostic> causes;
  const Eigen::ArrayXd norms = row_norms(system);
  const std::int64_t rows = (norms == 0).count();
  if (const std::int64_t columns = empty_columns(system); rows + columns > 0 && !options.cutoff) {
    const bool padded = rows == columns && std::has_single_bit<std::uint64_t>(norms.size());
    causes.push_back({fmt::format("it has {} and {}{}", count_of(rows, "empty row"),
                                  count_of(columns, "empty column"),
                                  padded ? ", as from padding to a power of two" : ""),
                      spelled("pseudo-inverse")});
  }
  const double largest = norms.maxCoeff();
  if (const double ratio = largest / (norms > 0).select(norms, largest).minCoeff();
      ratio > uneven_rows) {
    causes.push_back(
        {fmt::format(
             "its rows differ in size by a factor of {}, as under penalty boundary conditions",
             std::isfinite(ratio) ? tick_label(ratio) : "over 1e308"),
         spelled("scale", "rows")});
  }
  return causes;
}

Diagnostic unexplained(bool singular, const MeasureOptions& options) {
  if (singular) return {"some rows depend on others", spelled("pseudo-inverse")};
  if (options.cutoff)
    return {"the least singular values may be noise", "a larger " + spelled("cutoff")};
  return {"the matrix may be singular but for rounding", pseudo_inverse_with(1e-9)};
}

}  // namespace

void diagnose(const System& system, const MeasuredSystem& measured, const MeasureOptions& options,
              const std::optional<double>& row_sums, const Diagnose& tell) {
  const auto& [measurement, least_squares] = measured;
  if (measurement.nnz == 0) return tell({"every entry of the matrix is zero"});
  if (!options.transforms.contains("drop")) {
    const std::int64_t sparsity = measuring::sparsity_without_small_entries(system, assembly_noise);
    if (sparsity < measurement.sparsity) {
      tell({fmt::format("entries as small as round-off raise the sparsity from {} to {}", sparsity,
                        measurement.sparsity),
            spelled("drop", format_real(assembly_noise))});
    }
  }

  const bool singular = measurement.status == Status::singular;
  const bool suspicious = singular || measurement.kappa > suspicious_kappa;
  std::vector<Diagnostic> causes;
  if (suspicious) causes = causes_in_rows(system, options);
  const bool keeps_constants = !least_squares || least_squares->rank == measurement.n;
  if (row_sums && keeps_constants && measurement.status != Status::not_converged)
    causes.push_back(neumann_problem(measurement, *row_sums));
  if (suspicious && causes.empty()) causes.push_back(unexplained(singular, options));
  // A penalty's rows can push all the others under the cutoff.
  if (least_squares && !suspicious &&
      least_squares->rank < std::min(least_squares->rows, measurement.n)) {
    for (const Diagnostic& cause : causes_in_rows(system, options))
      tell({"the rank is not full: " + cause.text, cause.option});
  }
  const std::string symptom = singular ? "the matrix is singular: "
                                       : "κ is " + rounded(measurement.kappa.value_or(0)) + ": ";
  for (const Diagnostic& cause : causes) tell({symptom + cause.text, cause.option});
}

}  // namespace qlsbench::transforms
