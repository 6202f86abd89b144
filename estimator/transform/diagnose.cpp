#include "transform/diagnose.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <string>
#include <vector>

#include "measure/entries.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"

namespace qlsbench::measuring {
namespace {

constexpr double assembly_noise = 1e-14;
constexpr double suspicious_kappa = 1e10;
constexpr double uneven_rows = 1e5;

std::string neumann_advice(const Measurement& measurement, double row_sums) {
  // Over ten times the least singular value, which the rounding has lifted from zero.
  const double least = measurement.kappa ? 1 / *measurement.kappa : row_sums;
  const double cutoff = std::min(0.1, std::pow(10.0, std::floor(std::log10(least)) + 2));
  std::string flags = "--pseudo-inverse";
  if (cutoff > default_cutoff) flags += fmt::format(" --cutoff {}", tick_label(cutoff));
  return fmt::format(
      "every row sums to zero within the rounding of its entries, so constants are in the null "
      "space, as in a pure Neumann problem{}; try {}",
      measurement.kappa ? ", and κ shows only that rounding" : "", flags);
}

std::int64_t empty_columns(const System& system) {
  const auto count = [](const auto& typed) {
    std::vector<bool> empty(typed.matrix.cols(), true);
    for_each_entry(typed.matrix, [&](auto /*row*/, auto column, auto) { empty[column] = false; });
    return std::count(empty.begin(), empty.end(), true);
  };
  return std::visit(count, system);
}

std::vector<std::string> causes_in_rows(const System& system, const MeasureOptions& options) {
  std::vector<std::string> causes;
  const Eigen::ArrayXd norms = row_norms(system);
  const std::int64_t rows = (norms == 0).count();
  if (const std::int64_t columns = empty_columns(system); rows + columns > 0 && !options.cutoff) {
    const bool padded = rows == columns && std::has_single_bit<std::uint64_t>(norms.size());
    causes.push_back(fmt::format("it has {} and {}{}; try --pseudo-inverse",
                                 count_of(rows, "empty row"), count_of(columns, "empty column"),
                                 padded ? ", as from padding to a power of two" : ""));
  }
  const double largest = norms.maxCoeff();
  if (const double ratio = largest / (norms > 0).select(norms, largest).minCoeff();
      ratio > uneven_rows) {
    causes.push_back(fmt::format(
        "its rows differ in size by a factor of {}, as under penalty boundary conditions; try "
        "--scale rows",
        std::isfinite(ratio) ? tick_label(ratio) : "over 1e308"));
  }
  return causes;
}

}  // namespace

void diagnose(const System& system, const Finding& finding, const MeasureOptions& options,
              const std::optional<double>& row_sums, const Warn& warn) {
  const Measurement& measurement = finding.measurement;
  if (measurement.nnz == 0) return warn("every entry of the matrix is zero");
  if (!options.drop) {
    const std::int64_t sparsity = sparsity_without_small_entries(system, assembly_noise);
    if (sparsity < measurement.sparsity) {
      warn(fmt::format(
          "entries as small as round-off raise the sparsity from {} to {}; try --drop {}", sparsity,
          measurement.sparsity, assembly_noise));
    }
  }

  const bool singular = measurement.status == Status::singular;
  const bool suspicious = singular || measurement.kappa > suspicious_kappa;
  std::vector<std::string> causes;
  if (suspicious) causes = causes_in_rows(system, options);
  const auto& least_squares = finding.least_squares;
  const bool keeps_constants = !least_squares || least_squares->rank == measurement.n;
  const bool measured = measurement.status != Status::not_converged;
  if (row_sums && keeps_constants && measured)
    causes.push_back(neumann_advice(measurement, *row_sums));
  if (suspicious && causes.empty()) {
    causes.emplace_back(
        singular ? "some rows depend on others; try --pseudo-inverse"
        : options.cutoff
            ? "if the least singular values are noise, try a larger --cutoff"
            : "if it is singular but for rounding, try --pseudo-inverse --cutoff 1e-9");
  }
  // A penalty's rows can push all the others under the cutoff.
  if (least_squares && !suspicious &&
      least_squares->rank < std::min(least_squares->rows, measurement.n)) {
    for (const std::string& cause : causes_in_rows(system, options))
      warn("the rank is not full: " + cause);
  }
  for (const std::string& cause : causes) {
    warn(singular ? "the matrix is singular: " + cause
                  : fmt::format("κ is {}: {}", rounded(measurement.kappa.value_or(0)), cause));
  }
}

}  // namespace qlsbench::measuring
