#include "random/spectrum_kernels.hpp"

#include <numbers>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "random/spectrum_kernels.cpp"
#include <hwy/foreach_target.h>  // must come first
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qlsbench::random::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using RealTag = hn::CappedTag<double, chunk_streams>;
using WordTag = hn::RebindToUnsigned<RealTag>;
using Reals = hn::Vec<RealTag>;
using Words = hn::Vec<WordTag>;

HWY_INLINE Reals reals(double value) {
  return hn::Set(RealTag(), value);
}

HWY_INLINE Words bits_of(double value) {
  return hn::Set(WordTag(), std::bit_cast<std::uint64_t>(value));
}

/// `Stream::uniform`, in each lane.
HWY_INLINE Reals uniform(Words& s0, Words& s1, Words& s2, Words& s3) {
  const Words bits = hn::Add(hn::RotateRight<64 - 23>(hn::Add(s0, s3)), s0);
  const Words shifted = hn::ShiftLeft<17>(s1);
  s2 = hn::Xor(s2, s0);
  s3 = hn::Xor(s3, s1);
  s1 = hn::Xor(s1, s2);
  s0 = hn::Xor(s0, s3);
  s2 = hn::Xor(s2, shifted);
  s3 = hn::RotateRight<64 - 45>(s3);
  const Reals one_to_two = hn::BitCast(RealTag(), hn::Or(hn::ShiftRight<12>(bits), bits_of(1)));
  return hn::Sub(one_to_two, reals(1 - 0x1p-53));
}

/// Writes u in (0, 1) as m / 2ᵏ with m in [√½, √2), and stores k and s = (m − 1)/(m + 1).
HWY_INLINE void store_reduced(Reals u, double* k_to, double* s_to) {
  const Words bits = hn::BitCast(WordTag(), u);
  const Words biased_exponent =
      hn::ShiftRight<52>(hn::Add(bits, hn::Sub(bits_of(1), bits_of(std::numbers::sqrt2 / 2))));
  const Reals m = hn::BitCast(
      RealTag(), hn::Sub(hn::Add(bits, bits_of(1)), hn::ShiftLeft<52>(biased_exponent)));
  const Reals k = hn::Sub(reals(0x1p52 + 1023),
                          hn::BitCast(RealTag(), hn::Or(biased_exponent, bits_of(0x1p52))));
  hn::Store(k, RealTag(), k_to);
  hn::Store(hn::Div(hn::Sub(m, reals(1)), hn::Add(m, reals(1))), RealTag(), s_to);
}

/// −log u from its k and s, to a relative 4e-14. Highway's own logarithm fuses multiply-adds where
/// the processor can, and so differs between processors.
HWY_INLINE Reals minus_log(Reals k, Reals s) {
  // log m = 2 atanh s = 2 (s + s³/3 + s⁵/5 + …), in pairs of terms to shorten the chain.
  const Reals s2 = hn::Mul(s, s);
  const Reals s4 = hn::Mul(s2, s2);
  const Reals terms_1_3 = hn::Add(reals(2.0), hn::Mul(s2, reals(2.0 / 3)));
  const Reals terms_5_7 = hn::Add(reals(2.0 / 5), hn::Mul(s2, reals(2.0 / 7)));
  const Reals terms_9_11 = hn::Add(reals(2.0 / 9), hn::Mul(s2, reals(2.0 / 11)));
  const Reals terms_13_15 = hn::Add(reals(2.0 / 13), hn::Mul(s2, reals(2.0 / 15)));
  const Reals series =
      hn::Add(hn::Add(terms_1_3, hn::Mul(s4, terms_5_7)),
              hn::Mul(hn::Mul(s4, s4), hn::Add(terms_9_11, hn::Mul(s4, terms_13_15))));
  return hn::Sub(hn::Mul(k, reals(std::numbers::ln2)), hn::Mul(s, series));
}

HWY_INLINE Words state_word(const std::array<StreamState, chunk_streams>& streams, std::size_t word,
                            std::size_t first_stream) {
  std::array<std::uint64_t, chunk_streams> words{};
  for (std::size_t i = 0; i < chunk_streams; ++i) words[i] = streams[i][word];
  return hn::LoadU(WordTag(), &words[first_stream]);
}

// Drawing, the logarithm and summing are separate loops: as one, their chain of dependent
// operations is too long for the processor to overlap one row with the next.
void fill(const std::array<StreamState, chunk_streams>& streams, double least, std::size_t rows,
          Chunk& chunk) {
  const RealTag tag;
  alignas(64) std::array<double, chunk_rows> k;
  for (std::size_t first = 0; first < chunk_streams; first += hn::Lanes(tag)) {
    Words s0 = state_word(streams, 0, first);
    Words s1 = state_word(streams, 1, first);
    Words s2 = state_word(streams, 2, first);
    Words s3 = state_word(streams, 3, first);
    for (std::size_t row = first; row < rows; row += chunk_streams) {
      const Reals eigenvalue =
          hn::Add(reals(least), hn::Mul(reals(1 - least), uniform(s0, s1, s2, s3)));
      hn::Store(eigenvalue, tag, &chunk.eigenvalues[row]);
      store_reduced(uniform(s0, s1, s2, s3), &k[row], &chunk.weights[row]);
    }
  }
  for (std::size_t row = 0; row < rows; row += hn::Lanes(tag)) {
    double* weights = &chunk.weights[row];
    hn::Store(minus_log(hn::Load(tag, &k[row]), hn::Load(tag, weights)), tag, weights);
  }
}

WeightSums draw(const std::array<StreamState, chunk_streams>& streams, double least,
                std::size_t rows, Chunk& chunk) {
  fill(streams, least, rows, chunk);
  const RealTag tag;
  std::array<double, chunk_streams> of_solution{};
  std::array<double, chunk_streams> of_rhs{};
  for (std::size_t first = 0; first < chunk_streams; first += hn::Lanes(tag)) {
    Reals solution_sum = hn::Zero(tag);
    Reals rhs_sum = hn::Zero(tag);
    for (std::size_t row = first; row < rows; row += chunk_streams) {
      const Reals eigenvalue = hn::Load(tag, &chunk.eigenvalues[row]);
      const Reals weight = hn::Load(tag, &chunk.weights[row]);
      solution_sum = hn::Add(solution_sum, hn::Div(weight, hn::Mul(eigenvalue, eigenvalue)));
      rhs_sum = hn::Add(rhs_sum, weight);
    }
    hn::StoreU(solution_sum, tag, &of_solution[first]);
    hn::StoreU(rhs_sum, tag, &of_rhs[first]);
  }
  WeightSums sums;
  for (std::size_t i = 0; i < chunk_streams; ++i) {
    sums.of_solution += of_solution[i];
    sums.of_rhs += of_rhs[i];
  }
  return sums;
}

std::size_t find(const double* values, std::size_t from, std::size_t end, double threshold) {
  const RealTag tag;
  const std::size_t lanes = hn::Lanes(tag);
  for (; from + 2 * lanes <= end; from += 2 * lanes) {
    const Reals larger =
        hn::Max(hn::LoadU(tag, values + from), hn::LoadU(tag, values + from + lanes));
    if (!hn::AllFalse(tag, hn::Gt(larger, reals(threshold)))) break;
  }
  while (from < end && values[from] <= threshold) ++from;
  return from;
}

}  // namespace qlsbench::random::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qlsbench::random {

HWY_EXPORT(draw);
HWY_EXPORT(find);

WeightSums draw_chunk(const std::array<StreamState, chunk_streams>& streams, double least,
                      std::size_t rows, Chunk& chunk) {
  return HWY_DYNAMIC_DISPATCH(draw)(streams, least, rows, chunk);
}

std::size_t find_above(const double* values, std::size_t from, std::size_t end, double threshold) {
  return HWY_DYNAMIC_DISPATCH(find)(values, from, end, threshold);
}

}  // namespace qlsbench::random
#endif
