#include <cmath>
#include <vector>

#include "emulate/constructions.hpp"
#include "emulate/kernel_filter.hpp"
#include "emulate/table.hpp"

namespace qlsbench::emulate {
namespace {

struct Guess {
  double norm;
  double probability;
};

/// The logarithm is uniform on [−½, log κ + ½] and clamped to [0, log κ]. Between the ends this is
/// Simpson's rule in steps of at most ½; what it averages varies as sech².
std::vector<Guess> guesses(double kappa) {
  const double range = std::log(kappa);
  const int steps = 2 * static_cast<int>(std::max(1.0, std::ceil(range)));
  const double step = range / steps;
  std::vector<Guess> nodes;
  for (int i = 0; i <= steps; ++i) {
    const double inner = i % 2 == 1 ? 4 * step / 3 : 2 * step / 3;
    const double length = i == 0 || i == steps ? step / 3 + 0.5 : inner;
    nodes.push_back({std::exp(i * step), length / (range + 1)});
  }
  return nodes;
}

}  // namespace

Outcome apply_guess(const Trial& trial, const solvers::GuessOrders& l) {
  double reflected = 0;
  double projected = 0;
  double error = 0;
  for (const Guess& guess : guesses(trial.kappa)) {
    const Eigen::VectorXd rough = reflect(trial, l.reflection, guess.norm);
    const Eigen::VectorXd state = project(trial, l.projection, rough);
    reflected += guess.probability * rough.squaredNorm();
    projected += guess.probability * state.squaredNorm();
    error += guess.probability * squared_error(trial, state);
  }
  const double q = projected / reflected;
  return {.state_error = std::sqrt(error / projected),
          .success_probability = q,
          .calls = (2 * l.reflection / reflected + 2 * l.projection) / q};
}

Emulation shortcut_guess(const Problem& problem, double epsilon) {
  const solvers::GuessOrders l =
      solvers::guess_orders(problem.kappa, problem.encoding.alpha, epsilon);
  const double both = l.reflection + l.projection;
  const double steps = both * static_cast<double>(guesses(problem.kappa).size());
  return {.degree = 2 * both,
          .work = [=](const Shape& shape, bool /*diagonal*/) { return filter_work(shape, steps); },
          .apply = [=](const Trial& trial) { return apply_guess(trial, l); }};
}

}  // namespace qlsbench::emulate
