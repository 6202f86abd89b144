#include "circuit/search.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "measure/progress.hpp"
#include "qlsbench/error.hpp"
#include "text/diagnostic.hpp"

namespace qlsbench::compiling {
namespace {

constexpr double no_price = std::numeric_limits<double>::infinity();

/// What is minimised. The half makes α decide between circuits that have no Toffoli.
double price_of(double alpha, double toffolis) {
  return alpha * std::max(toffolis, 0.5);
}

/// Weights that can be made again, since those of a dense row are too large to keep.
struct WeightsChoice {
  bool equal;
  int size;  ///< the qubits of equal weights, or the bits of rotated ones
  double alpha = 0;
  double toffolis = 0;  ///< to prepare them and to undo that

  [[nodiscard]] Weights make(const Slots& slots) const {
    return equal ? equal_weights(slots.largest(), size) : rotated_weights(slots.largest(), size);
  }
};

struct Trial {
  std::shared_ptr<const Slots> slots;
  WeightsChoice weights;
  double price = no_price;
};

class Search {
 public:
  explicit Search(const SearchTask& task) : task_(task), entries_(task.entries) {}

  void try_diagonals(const Layout& layout) {
    const measuring::Step step("compiling the diagonals");
    const std::optional<Assignment> diagonals = by_diagonals(entries_, layout);
    if (!diagonals) return;
    try_slots(layout, *diagonals, EmptyColumns::follow);
    if (const std::optional<Assignment> joined = with_slots_joined(entries_, *diagonals)) {
      try_slots(layout, *joined, EmptyColumns::follow);
    }
  }

  void try_first_fit() {
    // A look-up of N words without a pattern takes several times √N Toffolis.
    const auto words = static_cast<double>(entries_.list.size());
    if (best_ && static_cast<double>(best_->cost().toffolis) < std::sqrt(words)) return;
    const measuring::Step step("compiling the entries");
    const Assignment assignment = by_first_fit(entries_);
    // Packing cannot help a great many slots of a few entries each, such as a dense row gives.
    if (assignment.slots <= many_slots || words > 16.0 * assignment.slots) {
      try_slots(packed_layout(entries_, assignment.slot_of), assignment, EmptyColumns::stay);
    }
    try_slots(grid_layout({entries_.size}), assignment, EmptyColumns::follow);
  }

  Encoding finish() {
    for (const Trial& trial : finalists_) {
      if (trial.price < near_miss * price_) try_encoding(trial.slots, trial.weights, true);
    }
    if (best_) return std::move(*best_);
    throw Error(fmt::format("the circuits do not fit in {}: the least that would do is {}",
                            spelled("max-qubits", std::to_string(task_.max_qubits)),
                            fewest_qubits_));
  }

 private:
  [[nodiscard]] std::vector<WeightsChoice> weights_choices(const Slots& slots) const {
    const int qubits = slot_qubits(slots.largest().size());
    const double least_alpha = std::accumulate(slots.largest().begin(), slots.largest().end(), 0.0);
    std::vector<WeightsChoice> all{{true, qubits}};
    if (qubits > 0) {
      // Repeating many slots would only make a large table larger.
      for (int more = 1; more <= 3 && qubits + more <= 8; ++more) {
        all.push_back({true, qubits + more});
      }
      // Beside the table of very many slots, even the finest weights cost little.
      const bool is_many = std::ssize(slots.largest()) > many_slots;
      const int finest =
          std::min(most_weight_bits, task_.bits(least_alpha, slots.layout().axes.qubits()));
      for (const int bits : {3, 4, 5, 6, 8, 10, 13}) {
        if (bits < finest && !is_many) all.push_back({false, bits});
      }
      all.push_back({false, finest});
    }
    // The choices of each kind get more expensive, so each must lower α to be worth trying.

    std::vector<WeightsChoice> choices;
    for (WeightsChoice& choice : all) {
      const bool follows = !choices.empty() && choices.back().equal == choice.equal;
      const double to_beat = follows ? 0.999 * choices.back().alpha : no_price;
      if (to_beat < least_alpha) continue;
      Weights weights = choice.make(slots);
      choice.alpha = weights.alpha;
      if (choice.alpha >= to_beat) continue;
      const Preparation steps(std::move(weights.steps), {most_weight_bits, task_.max_qubits});
      choice.toffolis = 2 * static_cast<double>(steps.cost().toffolis);
      choices.push_back(choice);
    }
    return choices;
  }

  // Beside the weights' own gates, a call costs much the same under any rotated weights. So a trial
  // of those predicts the other choices, and only those that promise a gain are tried. While
  // nothing fits, all are tried, so that the fewest qubits are known.
  void try_slots(Layout layout, const Assignment& assignment, EmptyColumns empty) {
    const auto slots =
        std::make_shared<const Slots>(entries_, std::move(layout), assignment, empty);
    std::vector<WeightsChoice> choices = weights_choices(*slots);
    const auto words = static_cast<double>(slots->stretches());
    double rest = std::min(words, 12 * std::sqrt(words));
    Trial winner{slots, choices.front()};
    const auto promise = [&](const WeightsChoice& choice) {
      if (!choice.equal) return price_of(choice.alpha, rest + choice.toffolis);
      if (winner.price == no_price) return no_price;
      // Equal weights may spare the rotation, and let the slots of a stencil share their words.
      return price_of(choice.alpha, rest - std::min(0.7 * rest, 200.0));
    };
    while (!choices.empty()) {
      const auto next = std::ranges::min_element(choices, {}, promise);
      const double to_beat = 0.99 * std::min(winner.price, near_miss * price_);
      if (winner.price < no_price && promise(*next) > to_beat) break;
      const WeightsChoice choice = *next;
      choices.erase(next);
      const std::optional<std::int64_t> toffolis = try_encoding(slots, choice, false);
      if (!toffolis) continue;
      if (!choice.equal) rest = static_cast<double>(*toffolis) - choice.toffolis;
      const double price = price_of(choice.alpha, static_cast<double>(*toffolis));
      if (price < winner.price) winner = {slots, choice, price};
    }
    if (entries_.list.size() > most_transposed_words) return;
    finalists_.insert(std::ranges::upper_bound(finalists_, winner.price, {}, &Trial::price),
                      winner);
    if (finalists_.size() > most_finalists) finalists_.pop_back();
  }

  /// Keeps it if it is the best so far. Returns its Toffolis, or nothing if it does not fit.
  std::optional<std::int64_t> try_encoding(const std::shared_ptr<const Slots>& slots,
                                           const WeightsChoice& choice, bool try_transposed) {
    Encoding encoding(slots, choice.make(*slots),
                      {bits_for(choice, *slots), task_.max_qubits, task_.forced, try_transposed});
    const Cost cost = encoding.cost();
    const double price = price_of(choice.alpha, static_cast<double>(cost.toffolis));
    const bool fits = cost.qubits <= task_.max_qubits;
    if (fits && price >= price_) return cost.toffolis;
    if (!fits && (best_ || cost.qubits >= fewest_qubits_)) return {};

    // By trees, b needs at most a gradient, a word, and the word's carries or the tree's path.
    const Registers& registers = encoding.registers();
    const bool rhs_fits =
        registers.total(3 * encoding.bits() + registers.system) <= task_.max_qubits;
    const std::int64_t qubits =
        std::max(cost.qubits, rhs_fits ? 0 : prepare_rhs(task_, encoding).cost.qubits);
    fewest_qubits_ = std::min(fewest_qubits_, qubits);
    if (qubits > task_.max_qubits) return {};
    best_ = std::move(encoding);
    price_ = price;
    return cost.toffolis;
  }

  [[nodiscard]] int bits_for(const WeightsChoice& choice, const Slots& slots) const {
    return task_.bits(choice.alpha, slots.layout().axes.qubits());
  }

  /// Slots whose price is within this factor of the best may still win with transposed tables.
  static constexpr double near_miss = 1.5;
  static constexpr std::size_t most_finalists = 3;
  static constexpr int many_slots = 4096;

  const SearchTask& task_;
  const Entries& entries_;
  std::vector<Trial> finalists_;  ///< the cheapest first
  std::optional<Encoding> best_;
  double price_ = no_price;
  std::int64_t fewest_qubits_ = std::numeric_limits<std::int64_t>::max();
};

}  // namespace

Encoding cheapest_encoding(const SearchTask& task) {
  const Entries& entries = task.entries;
  Search search(task);
  const std::size_t grids = std::clamp<std::size_t>(1'000'000 / entries.list.size(), 4, 16);
  for (const Grid& grid : likely_grids(entries, grids)) search.try_diagonals(grid_layout(grid));
  search.try_diagonals(grid_layout({entries.size}));
  search.try_diagonals(xor_layout(entries.size));
  search.try_first_fit();
  return search.finish();
}

RhsPreparation prepare_rhs(const SearchTask& task, const Encoding& encoding) {
  const measuring::Step step("compiling the right-hand side");
  const int bits = encoding.bits();
  std::vector<std::vector<Table>> tables = state_steps(task.rhs, encoding.layout(), bits);
  const int gradient = gradient_of(tables, bits);
  const std::int64_t spare = task.max_qubits - encoding.registers().first_work() - gradient;
  Preparation steps(std::move(tables), {bits, spare, task.forced});
  Cost cost = steps.cost();
  cost.qubits = encoding.registers().total(gradient + cost.qubits);
  return {std::move(steps), cost};
}

}  // namespace qlsbench::compiling
