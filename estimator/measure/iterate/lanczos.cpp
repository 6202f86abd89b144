#include "measure/iterate/lanczos.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "os/interruption.hpp"

namespace qlsbench::measuring {
namespace {

/// A random unit vector's squared overlap with a given one is under risk²/n with about this chance.
constexpr double risk = 1e-6;

/// Uniform in [−1, 1), by the SplitMix64 hash.
double noise(std::uint64_t index) {
  std::uint64_t z = (index + 1) * 0x9e3779b97f4a7c15;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return static_cast<double>(static_cast<std::int64_t>(z ^ (z >> 31))) * 0x1p-63;
}

}  // namespace

Lanczos::Lanczos(int size, Operator apply)
    : apply_(std::move(apply)), previous_(Vector::Zero(size)), current_(size), next_(size) {
  for (int i = 0; i < size; ++i) current_[i] = noise(i);
  current_ *= 1 / current_.norm();
}

void Lanczos::advance() {
  stop_if_interrupted();
  // A look at the ends costs about as much as a step on twenty rows for every step so far.
  const int look = 20 * (steps() + 16) / static_cast<int>(current_.size());
  const int target = steps() + 1 + std::min(look, 3 + steps() / 8) + steps() / 64;
  // A zero residual means that the start vector's whole Krylov space is known.
  while (steps() < target && (t_.beta.empty() || t_.beta.back() != 0)) step();
}

bool Lanczos::ends_before(double mu) const {
  return t_.limits_weight(mu, risk * risk / static_cast<double>(current_.size()));
}

bool Lanczos::likely_ends_before(double mu) const {
  return t_.limits_weight(mu, 0.01 / static_cast<double>(current_.size()));
}

SpectrumEnd Lanczos::end(double outward) const {
  const double reached = outward > 0 ? highest() : lowest();
  double distance = 1e-12 * std::max(std::abs(highest()), std::abs(lowest())) + 1e-300;
  while (std::isfinite(distance) && !likely_ends_before(reached + outward * distance)) {
    distance *= 1.25;
  }
  return {outward, reached, reached + outward * distance};
}

// k steps tell apart what is about width/k² apart. While the Ritz value is no sharper than that, it
// is still a blend of eigenvalues, and less than a third of the digits that certainty needs are
// won.
double Lanczos::expected_steps(double ritz_value, double outward, double width) const {
  const double k = steps();
  return likely_ends_before(ritz_value + outward * 2 * width / (k * k)) ? k : 3 * k;
}

void Lanczos::step() {
  apply_(current_, next_);
  if (!t_.beta.empty()) next_ -= t_.beta.back() * previous_;
  const double alpha = current_.dot(next_);
  next_ -= alpha * current_;
  const double beta = next_.norm();
  t_.alpha.push_back(alpha);
  t_.beta.push_back(beta);
  if (beta != 0) next_ *= 1 / beta;
  previous_.swap(current_);
  current_.swap(next_);
}

}  // namespace qlsbench::measuring
