#include "measure/iterate/product_iteration.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "measure/iterate/conjugate_gradients.hpp"

namespace qlsbench::measuring {
namespace {

/// A low estimate. Gaining the twelve digits or so that certainty needs takes about this × √ratio
/// steps.
constexpr double steps_per_root_of_ratio = 9;

}  // namespace

ProductIteration::ProductIteration(const Block& block)
    : block_(block), form_(block.is_hermitian() ? Form::plain : Form::gram), lanczos_(start()) {}

Lanczos ProductIteration::start() const {
  return {block_.size(), [&block = block_, form = form_](const Vector& x, Vector& y) {
            multiply(block, form, x, y);
          }};
}

double ProductIteration::step_limit(double time_limit) const {
  return std::min<double>(time_limit / step_time(block_, form_), max_lanczos_steps);
}

std::optional<double> ProductIteration::sigma_max(double bound, double known, double time_limit) {
  while (true) {
    lanczos_.advance();
    const double highest = lanczos_.highest();
    const double lowest = form_ == Form::gram ? 0 : lanczos_.lowest();
    const double sigma = std::max(known, to_sigma(form_, std::max(highest, -lowest)));
    const double enough = sigma * (1 + singular_value_tolerance);
    if (bound <= enough) return sigma;
    const double mu = to_eigenvalue(form_, enough);
    const bool high_is_open = !lanczos_.ends_before(mu);
    if (!high_is_open && (form_ == Form::gram || lanczos_.ends_before(-mu))) return sigma;
    const double outward = high_is_open ? 1 : -1;
    if (lanczos_.expected_steps(outward * mu, outward, highest - lowest) > step_limit(time_limit)) {
      return {};
    }
  }
}

std::vector<SpectrumEnd> ProductIteration::open_outer_ends(double known) const {
  const double farthest =
      std::max({to_eigenvalue(form_, known), lanczos_.highest(), -lanczos_.lowest()});
  std::vector<SpectrumEnd> ends;
  for (const double outward : {1.0, -1.0}) {
    if (outward < 0 && form_ == Form::gram) break;
    if (lanczos_.ends_before(outward * farthest * (1 + singular_value_tolerance))) continue;
    ends.push_back({outward, outward * farthest, lanczos_.end(outward).likely});
  }
  return ends;
}

std::optional<double> ProductIteration::sigma_min(double time_limit) {
  // The steps taken for σmax have been closing in on this end too.
  for (bool looked = lanczos_.steps() == 0;; looked = true) {
    if (looked && lanczos_.steps() + steps_per_root_of_ratio > step_limit(time_limit)) return {};
    if (looked) lanczos_.advance();
    double inner = lanczos_.lowest();
    double outer = lanczos_.highest();
    if (form_ == Form::plain && inner <= 0 && outer >= 0) {
      // An indefinite matrix has σmin inside its spectrum, where Lanczos promises nothing.
      form_ = Form::gram;
      lanczos_ = start();
      continue;
    }
    const double outward = outer < 0 ? 1 : -1;
    if (outer < 0) std::swap(inner, outer);
    if (!(inner / outer * max_eigenvalue_ratio > 1)) return {};
    if (lanczos_.ends_before(inner * to_eigenvalue(form_, 1 - singular_value_tolerance))) {
      return to_sigma(form_, inner);
    }
    // The ratio only grows, and with it the steps that are to be expected.
    if (std::max(steps_per_root_of_ratio * std::sqrt(outer / inner),
                 lanczos_.expected_steps(inner, outward, std::abs(outer - inner))) >
        step_limit(time_limit)) {
      return {};
    }
  }
}

SigmaRange ProductIteration::sigma_min_range() const {
  if (lanczos_.steps() == 0) return {0, 0};
  const SpectrumEnd end = lanczos_.end(lanczos_.highest() < 0 ? 1 : -1);
  if (end.outward * end.likely >= 0) return {0, 0};
  return {to_sigma(form_, end.reached), to_sigma(form_, end.likely)};
}

// x is off by at most ‖b − Ax‖/σmin.
std::optional<Vector> ProductIteration::solutions_squared(double sigma_min) const {
  Vector squares(block_.b().cols());
  for (Eigen::Index i = 0; i < squares.size(); ++i) {
    const std::optional<double> norm =
        norm_by_conjugate_gradients(block_, form_, block_.b().col(i),
                                    {.of_x = solution_tolerance * sigma_min}, max_lanczos_steps);
    if (!norm) return {};
    squares[i] = *norm * *norm;
  }
  return squares;
}

}  // namespace qlsbench::measuring
