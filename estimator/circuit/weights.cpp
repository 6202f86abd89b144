#include "circuit/weights.hpp"

#include <cmath>
#include <numbers>
#include <queue>

#include "circuit/preparation.hpp"

namespace qlsbench::compiling {
namespace {

constexpr int finest_steps = 1 << (most_weight_bits - 2);  // in a quarter turn

double sine_squared(int steps) {
  static const std::vector<double> table = [] {
    std::vector<double> squares(finest_steps + 1);
    for (int k = 0; k <= finest_steps; ++k) {
      squares[k] = std::pow(std::sin(std::numbers::pi / 2 * k / finest_steps), 2);
    }
    return squares;
  }();
  return table[steps];
}

/// Divides a weight between two halves of the slots.
struct Split {
  int steps = 0;
  double need = 0;  ///< the least α × weight from which both halves get what they need

  [[nodiscard]] double share(bool high) const {
    return sine_squared(high ? steps : finest_steps - steps);
  }
};

Split best_split(double low_need, double high_need, int bits) {
  if (high_need == 0) return {0, low_need};
  const int unit = 1 << (most_weight_bits - bits);
  const double ideal = std::atan(std::sqrt(high_need / low_need)) / (std::numbers::pi / 2);
  const auto with = [&](int units) {
    Split split{std::clamp(units * unit, unit, finest_steps - unit)};
    split.need = std::max(low_need / split.share(false), high_need / split.share(true));
    return split;
  };
  const int below = static_cast<int>(ideal * finest_steps) / unit;
  return std::ranges::min(with(below), with(below + 1), {}, &Split::need);
}

}  // namespace

int slot_qubits(std::size_t slots) {
  return static_cast<int>(std::bit_width(slots - 1));
}

Weights equal_weights(std::span<const double> largest, int qubits) {
  // Each spare state goes to the slot whose states carry the most.
  std::vector<int> repeats(largest.size(), 1);
  std::vector<std::pair<double, int>> loads;
  loads.reserve(largest.size());
  for (int slot = 0; const double value : largest) loads.emplace_back(value, slot++);
  std::priority_queue heaviest(std::less<>{}, std::move(loads));
  for (std::size_t states = largest.size(); states < std::size_t{1} << qubits; ++states) {
    const int slot = heaviest.top().second;
    heaviest.pop();
    heaviest.emplace(largest[slot] / ++repeats[slot], slot);
  }
  const double unit = heaviest.top().first;

  Weights weights{.alpha = std::ldexp(unit, qubits)};
  for (int slot = 0; slot < std::ssize(largest); ++slot) {
    // States that did not lower α stay empty, so that a stencil's entries keep the amplitude ±1.
    int count = repeats[slot];
    while (count > 1 && largest[slot] / (count - 1) <= unit * (1 + 0x1p-51)) --count;
    weights.states.insert(weights.states.end(), count, {slot, count * unit});
  }
  for (int above = 0; above < qubits; ++above) {
    weights.steps.push_back({Table(0, above, {.angle = quarter_turn / 2})});
  }
  return weights;
}

Weights rotated_weights(std::span<const double> largest, int bits) {
  const int qubits = slot_qubits(largest.size());
  const std::size_t states = std::size_t{1} << qubits;
  // A binary tree: node k has the children 2k and 2k + 1, and the slots are its leaves.
  std::vector<Split> tree(2 * states);
  for (std::size_t slot = 0; slot < largest.size(); ++slot) {
    tree[states + slot].need = largest[slot];
  }
  for (std::size_t k = states - 1; k > 0; --k) {
    tree[k] = best_split(tree[2 * k].need, tree[2 * k + 1].need, bits);
  }

  Weights weights{.alpha = tree[1].need};
  for (std::size_t first = 1; first < states; first *= 2) {
    std::vector<std::optional<Word>> angles(first);
    for (std::size_t k = 0; k < first && tree[first + k].need > 0; ++k) {
      angles[k] = Word{.angle = tree[first + k].steps * (quarter_turn / finest_steps)};
    }
    weights.steps.push_back(step_tables(std::move(angles)));
  }
  std::vector<double> gets(2 * states, weights.alpha);
  for (std::size_t k = 2; k < gets.size(); ++k) {
    gets[k] = gets[k / 2] * tree[k / 2].share(k % 2 == 1);
  }
  for (int slot = 0; slot < std::ssize(largest); ++slot) {
    weights.states.push_back({slot, gets[states + slot]});
  }
  return weights;
}

}  // namespace qlsbench::compiling
