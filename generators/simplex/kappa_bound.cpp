#include "kappa_bound.hpp"

#include <cmath>
#include <random>

namespace qlsbench::simplex {
namespace {

// These three decide only how much work is saved, never which bases are kept.
constexpr int max_rounds = 40;
constexpr int min_rounds = 4;
constexpr double noise_share = 0.03;

double dot(std::span<const Entry> column, const Eigen::VectorXd& vector) {
  double sum = 0;
  for (const Entry& entry : column) sum += entry.value * vector[entry.row];
  return sum;
}

Eigen::VectorXd random_direction(int size) {
  std::minstd_rand engine;
  Eigen::VectorXd direction(size);
  for (double& entry : direction) {
    entry = static_cast<double>(engine()) / static_cast<double>(std::minstd_rand::max()) - 0.5;
  }
  return direction.normalized();
}

}  // namespace

KappaBound::KappaBound(int size)
    : noise_(random_direction(size)), stretched_{noise_, noise_}, squeezed_{noise_, noise_} {}

// Round-off in the dot products can shorten Bᵀy by a small multiple of 1e-16 σmax.
double KappaBound::value() const {
  return (1 - 1e-9) * stretched_.length / (squeezed_.length + 1e-13 * stretched_.length);
}

bool KappaBound::exceeds(double limit) const {
  return value() > limit;
}

void KappaBound::sharpen(const Basis& basis, const SolveGram& solve_gram, double limit) {
  for (int round = 0; round < max_rounds; ++round) {
    const double before = value();
    // B is mostly block diagonal, and a vector confined to one block would never find another.
    const double noise = round == 0 ? noise_share : 0;

    candidate_ = squeezed_.direction + noise * noise_;
    solve_gram({candidate_.data(), static_cast<std::size_t>(candidate_.size())});
    adopt_candidate(squeezed_, basis);
    if (exceeds(limit)) return;

    candidate_ = (noise * stretched_.length * stretched_.length) * noise_;
    for (int position = 0; position < basis.size(); ++position) {
      for (const Entry& entry : basis.column(basis.basic()[position])) {
        candidate_[entry.row] += entry.value * stretched_.image[position];
      }
    }
    adopt_candidate(stretched_, basis);
    if (exceeds(limit)) return;

    const double at_this_rate = value() * std::pow(value() / before, max_rounds - round);
    if (round + 1 >= min_rounds && at_this_rate < limit) return;
  }
}

void KappaBound::adopt_candidate(Witness& witness, const Basis& basis) {
  const double norm = candidate_.norm();
  if (!(norm > 1e-100 && norm < 1e100)) return;
  witness.direction = candidate_ * (1 / norm);
  for (int position = 0; position < basis.size(); ++position) {
    witness.image[position] = dot(basis.column(basis.basic()[position]), witness.direction);
  }
  witness.length = witness.image.norm();
}

void KappaBound::replace_column(int position, std::span<const Entry> column) {
  for (Witness* witness : {&stretched_, &squeezed_}) {
    witness->image[position] = dot(column, witness->direction);
    witness->length = witness->image.norm();
  }
}

}  // namespace qlsbench::simplex
