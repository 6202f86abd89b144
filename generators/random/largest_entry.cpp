// A is positive definite, so its largest entry lies on the diagonal: Aᵢᵢ = Σₖ |Uᵢₖ|² λₖ.
// A block cannot beat the best entry so far unless one of its eigenvalues does. The small blocks
// come first, and their entries, which average few eigenvalues, rule out nearly all the others.

#include "random/largest_entry.hpp"

#include <algorithm>
#include <cmath>

namespace qlsbench::random {
namespace {

/// Draws the columns of a Haar unitary one at a time, by Gram–Schmidt.
class HaarColumns {
 public:
  void restart(std::size_t size) {
    size_ = size;
    entries_.clear();
  }

  const std::complex<double>* next(Stream& stream) {
    const std::size_t start = entries_.size();
    for (std::size_t i = 0; i < size_; ++i) entries_.push_back(stream.normal());
    std::complex<double>* column = &entries_[start];
    for (std::size_t earlier = 0; earlier < start; earlier += size_) {
      remove_component(&entries_[earlier], column);
    }
    double square = 0;
    for (std::size_t i = 0; i < size_; ++i) square += std::norm(column[i]);
    const double scale = 1 / std::sqrt(square);
    for (std::size_t i = 0; i < size_; ++i) column[i] *= scale;
    return column;
  }

 private:
  void remove_component(const std::complex<double>* unit, std::complex<double>* column) const {
    std::complex<double> overlap = 0;
    for (std::size_t i = 0; i < size_; ++i) overlap += std::conj(unit[i]) * column[i];
    for (std::size_t i = 0; i < size_; ++i) column[i] -= overlap * unit[i];
  }

  std::size_t size_ = 0;
  std::vector<std::complex<double>> entries_;
};

/// Holds the buffers, which thousands of blocks share.
class BlockSearch {
 public:
  /// The block's largest diagonal entry, or `best` if that is no smaller.
  double improve(double best, std::vector<Mode>& modes, Stream stream) {
    const std::size_t size = modes.size();
    columns_.restart(size);
    // A bound on Aᵢᵢ: the columns drawn so far count with their own eigenvalues, and the rest of
    // the row's weight with the next. It is exact once only one column is left.
    shares_.assign(size, 0);
    excess_.assign(size, 0);
    double eigenvalue = take_largest(modes);
    double bound = eigenvalue;
    while (!modes.empty() && bound > best) {
      const std::complex<double>* column = columns_.next(stream);
      const double next = take_largest(modes);
      double largest_excess = 0;
      for (std::size_t i = 0; i < size; ++i) {
        shares_[i] += std::norm(column[i]);
        excess_[i] += shares_[i] * (eigenvalue - next);
        largest_excess = std::max(largest_excess, excess_[i]);
      }
      eigenvalue = next;
      bound = next + largest_excess;
    }
    return std::max(best, bound);
  }

 private:
  static double take_largest(std::vector<Mode>& modes) {
    const auto largest = std::max_element(
        modes.begin(), modes.end(), [](Mode a, Mode b) { return a.eigenvalue < b.eigenvalue; });
    const double eigenvalue = largest->eigenvalue;
    *largest = modes.back();
    modes.pop_back();
    return eigenvalue;
  }

  HaarColumns columns_;
  std::vector<double> shares_;  ///< Σ|Uᵢₖ|² over the columns drawn
  std::vector<double> excess_;  ///< how far the bound on Aᵢᵢ lies above the next eigenvalue
};

}  // namespace

double largest_entry(const Key& key, const BlockLayout& layout, Spectrum& spectrum) {
  BlockSearch search;
  std::vector<Mode> modes;
  double best = 0;
  for (std::int64_t row = 0; (row = spectrum.next_above(row, best)) < layout.rows();) {
    const Block block = layout.block_at(row);
    spectrum.read(block, modes);
    best = search.improve(best, modes, unitary_stream(key, block));
    row = block.end();
  }
  return std::min(best, 1.0);
}

}  // namespace qlsbench::random
