#include "circuit/entries.hpp"

#include <fmt/format.h>

#include <bit>

#include "measure/iterate/lanczos.hpp"
#include "measure/progress.hpp"
#include "measure/survey.hpp"
#include "qlsbench/error.hpp"

namespace qlsbench::compiling {
namespace {

/// Replaces a number by an earlier one that differs only by round-off. It forgets numbers when
/// there are very many, but then no table would compress anyway.
class RoundOffFilter {
 public:
  explicit RoundOffFilter(double tolerance) : tolerance_(std::clamp(tolerance, 0x1p-47, 0x1p-40)) {}

  double operator()(double value) {
    const double size = std::abs(value);
    if (size <= 0x1p-51) return 0;
    // Rounding, unlike cutting, gives the numbers on both sides of 0.25 the same key.
    const std::uint64_t key = (std::bit_cast<std::uint64_t>(size) + (1 << 23)) >> 24;
    double& seen = seen_[key * 0x9e3779b97f4a7c15 >> (64 - key_bits)];
    if (std::abs(size - seen) > tolerance_ * size) seen = size;
    return std::copysign(seen, value);
  }

 private:
  static constexpr int key_bits = 12;
  double tolerance_;
  std::vector<double> seen_ = std::vector<double>(1 << key_bits);
};

/// Of the largest real or imaginary part.
template <class Values>
int largest_exponent(const Values& values, std::string_view what) {
  double largest = 0;
  for (const std::complex<double> value : values) {
    if (!std::isfinite(value.real()) || !std::isfinite(value.imag())) {
      throw Error(fmt::format("an entry of the {} is not finite", what));
    }
    largest = std::max({largest, std::abs(value.real()), std::abs(value.imag())});
  }
  if (largest == 0) throw Error(fmt::format("the {} is zero, so it has no circuit", what));
  if (!std::isnormal(largest)) {
    throw Error(
        fmt::format("all entries of the {} are under 2.2e-308, where doubles lose digits", what));
  }
  return std::ilogb(largest);
}

template <class Scalar>
Entries canonical_entries(const Eigen::SparseMatrix<Scalar>& a, double tolerance) {
  if (a.rows() == 0 || a.cols() == 0) throw Error("the matrix is empty");
  const std::span<const Scalar> values(a.valuePtr(), a.nonZeros());
  Entries entries{.list = {},
                  .size = static_cast<std::uint32_t>(std::max(a.rows(), a.cols())),
                  .exponent = largest_exponent(values, "matrix")};
  const double scale = std::ldexp(1.0, -entries.exponent);
  RoundOffFilter filter(tolerance);
  entries.list.reserve(values.size());
  for (std::uint32_t column = 0; column < a.cols(); ++column) {
    for (typename Eigen::SparseMatrix<Scalar>::InnerIterator it(a, column); it; ++it) {
      const std::complex value(filter(std::real(it.value()) * scale),
                               filter(std::imag(it.value()) * scale));
      if (value == 0.0) continue;
      entries.list.push_back({static_cast<std::uint32_t>(it.row()), column, value});
      entries.is_complex |= value.imag() != 0;
    }
  }
  return entries;
}

/// For a Scalar of one or two doubles, so that a complex vector is a real one of twice the length.
template <class Scalar>
double norm_by_lanczos(const Entries& entries) {
  std::vector<Scalar> image(entries.size);
  const auto value_of = [](const Entry& entry) {
    if constexpr (std::is_same_v<Scalar, double>) {
      return entry.value.real();
    } else {
      return entry.value;
    }
  };
  const auto gram = [&](const Eigen::VectorXd& x, Eigen::VectorXd& y) {
    const auto* const in = reinterpret_cast<const Scalar*>(x.data());
    auto* const out = reinterpret_cast<Scalar*>(y.setZero().data());
    std::ranges::fill(image, Scalar(0));
    for (const Entry& e : entries.list) image[e.row] += value_of(e) * in[e.column];
    for (const Entry& e : entries.list) {
      out[e.column] += Eigen::numext::conj(value_of(e)) * image[e.row];
    }
  };
  measuring::Lanczos lanczos(static_cast<int>(entries.size * sizeof(Scalar) / sizeof(double)),
                             gram);
  do {
    lanczos.advance();
  } while (!lanczos.ends_before(lanczos.highest() * (1 + 2e-6)) &&
           lanczos.steps() < measuring::max_lanczos_steps);
  return std::sqrt(lanczos.highest());
}

}  // namespace

Entries entries_of(const System& system, double tolerance) {
  return std::visit(
      [&](const auto& typed) {
        if (measuring::is_canonical(typed.matrix))
          return canonical_entries(typed.matrix, tolerance);
        return canonical_entries(measuring::canonical(typed.matrix), tolerance);
      },
      system);
}

Eigen::VectorXcd scaled_rhs(const System& system) {
  return std::visit(
      [](const auto& typed) -> Eigen::VectorXcd {
        if (typed.rhs.size() != typed.matrix.rows()) {
          throw Error(fmt::format("the right-hand side has length {}, but the matrix has {} rows",
                                  typed.rhs.size(), typed.matrix.rows()));
        }
        const double scale = std::ldexp(1.0, -largest_exponent(typed.rhs, "right-hand side"));
        return (typed.rhs * scale).template cast<std::complex<double>>();
      },
      system);
}

double norm_of(const Entries& entries) {
  const measuring::Step step("finding the norm");
  return entries.is_complex ? norm_by_lanczos<std::complex<double>>(entries)
                            : norm_by_lanczos<double>(entries);
}

}  // namespace qlsbench::compiling
