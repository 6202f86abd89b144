#include "measure/clustered_spectrum.hpp"

#include <algorithm>
#include <cmath>
#include <new>

#include "measure/iterate/shifted_iteration.hpp"
#include "measure/race.hpp"

namespace qlsbench::measuring {
namespace {

/// In nanoseconds: to form an entry of the matrix and order it, twice over.
constexpr double setup_time_an_entry = 150;

/// An end commonly takes one or two.
constexpr double shifts_an_end = 1.5;

}  // namespace

Cholesky& ClusteredSpectrum::cholesky(Form form) {
  if (form != form_) release();
  form_ = form;
  if (!cholesky_) {
    const Step step("ordering the matrix");
    cholesky_ = std::make_unique<Cholesky>(block_, form);
  }
  return *cholesky_;
}

std::optional<double> ClusteredSpectrum::search_or_shift(
    Form form, const Search& search,
    const std::function<std::optional<double>(Cholesky&)>& by_shifts) {
  if (auto sigma = search(setup_time_an_entry * triangle_entries_bound(block_, form))) return sigma;
  try {
    Cholesky& factors = cholesky(form);
    const auto longer = [&](double time_limit) { return search(shifts_an_end * time_limit); };
    if (auto sigma = race(longer, factors, block_)) return sigma;
    ++shifts_;
    if (auto sigma = by_shifts(factors)) return sigma;
  } catch (const std::bad_alloc&) {
    // The search needs no more memory than it has.
  }
  return search(no_time_limit);
}

std::optional<double> ClusteredSpectrum::sigma_max(
    Form form, const Search& search, const std::function<std::vector<SpectrumEnd>()>& open_ends) {
  return search_or_shift(form, search, [&](Cholesky& factors) -> std::optional<double> {
    const Step step("factoring near the largest singular value");
    const double tolerance = to_eigenvalue(form, 1 + singular_value_tolerance) - 1;
    double farthest = 0;
    for (SpectrumEnd end : open_ends()) {
      end.reached = end.outward * std::max(farthest, std::abs(end.reached));
      const auto eigenvalue = find_end_by_shifts(factors, block_.size(), end, tolerance);
      if (!eigenvalue) return {};
      farthest = std::abs(*eigenvalue);
    }
    return farthest > 0 ? std::optional(to_sigma(form, farthest)) : std::nullopt;
  });
}

std::optional<double> ClusteredSpectrum::sigma_min(Form form, const Search& search,
                                                   double sigma_max,
                                                   const std::function<SigmaRange()>& range) {
  const double least_eigenvalue = to_eigenvalue(form, sigma_max) / max_eigenvalue_ratio;
  if (to_eigenvalue(form, range().likely) < least_eigenvalue) return search(no_time_limit);
  return search_or_shift(form, search, [&](Cholesky& factors) -> std::optional<double> {
    const Step step("factoring near the smallest singular value");
    // The first entry is on the diagonal.
    const double sign = form == Form::plain ? std::copysign(1.0, block_.values.front()) : 1;
    const auto [reached, likely] = range();
    if (reached == 0) return {};
    const auto eigenvalue = find_end_by_shifts(
        factors, block_.size(),
        {-sign, sign * to_eigenvalue(form, reached), sign * to_eigenvalue(form, likely)},
        1 - to_eigenvalue(form, 1 - singular_value_tolerance));
    // Past zero, A is indefinite after all.
    if (!eigenvalue || sign * *eigenvalue < least_eigenvalue) return {};
    return to_sigma(form, *eigenvalue);
  });
}

}  // namespace qlsbench::measuring
