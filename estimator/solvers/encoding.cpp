#include "solvers/encoding.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "qlsbench/error.hpp"
#include "text/diagnostic.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

using Kind = Encoding::Kind;

/// In the order of `Kind`.
const std::vector<std::string> encoding_names = {"paper", "sparse", "weighted", "ideal"};

/// No sparsity is larger, and up to here every count stays a double.
constexpr double largest_alpha = 1e19;

/// An α that is at least 1 in truth may be measured just under it.
bool is_alpha(double alpha) {
  return alpha >= 1 - 1e-6 && alpha <= largest_alpha;
}

double alpha_of(const Parameters& parameters, const Encoding& encoding,
                const std::optional<double>& sum_norm) {
  if (encoding.kind == Kind::sparse) {
    const double alpha = static_cast<double>(parameters.sparsity) * parameters.max_norm;
    if (is_alpha(alpha)) return alpha;
    throw Error(fmt::format(
        "the encoding sparse has alpha = sparsity × max_norm = {:.6g}, but no matrix has one under "
        "1; divide the largest entry by the 2-norm of A, as 'qlsbench measure' does",
        alpha));
  }
  if (encoding.kind != Kind::weighted) return encoding.own_alpha;
  if (!sum_norm) {
    throw Error(
        "the encoding weighted needs sum_norm: 'qlsbench import DATASET -o NEW' measures it for a "
        "dataset, a table can have it as a column, and 'cost' takes " +
        spelled("sum-norm"));
  }
  if (is_alpha(*sum_norm)) return *sum_norm;
  throw Error(fmt::format(
      "sum_norm must be between 1 and {}, not {} (it is √(‖A‖₁ ‖A‖∞) over the 2-norm of A)",
      largest_alpha, *sum_norm));
}

}  // namespace

Encoding parse_encoding(std::string_view word) {
  const auto named = std::find(encoding_names.begin(), encoding_names.end(), lower_case(word));
  if (named != encoding_names.end()) {
    return {static_cast<Kind>(named - encoding_names.begin()), *named};
  }
  const auto alpha = parse_real(word);
  if (!alpha) throw Error(unknown_word("encoding", word, encoding_names) + ", or give a number");
  if (!is_alpha(*alpha)) {
    throw Error(fmt::format(
        "an encoding's alpha must be between 1 and {}, not {}; divide that of your circuit by the "
        "2-norm of A, which 'qlsbench measure' prints as norm",
        largest_alpha, *alpha));
  }
  return {Kind::own, format_real(*alpha), *alpha};
}

EncodingList select_encodings(const std::vector<std::string>& words) {
  EncodingList chosen;
  for (const std::string& word : words) {
    const Encoding encoding = parse_encoding(word);
    if (std::count(chosen.begin(), chosen.end(), encoding) == 0) chosen.push_back(encoding);
  }
  return chosen;
}

std::span<const Encoding> or_paper(std::span<const Encoding> asked) {
  static const Encoding paper;
  return asked.empty() ? std::span(&paper, 1) : asked;
}

Problem encode(const Parameters& parameters, const Encoding& encoding,
               const std::optional<double>& sum_norm) {
  const auto problem = [&](double alpha, double simulation_alpha) {
    // The proof of Lemma 1 spends 6 queries on a call.
    return Problem{parameters.kappa,
                   parameters.x_norm,
                   {alpha, paper_queries_per_call},
                   {simulation_alpha, 6}};
  };
  const auto d = static_cast<double>(parameters.sparsity);
  if (encoding.kind == Kind::paper) return problem(d, d * parameters.max_norm);
  const double alpha = std::max(1.0, alpha_of(parameters, encoding, sum_norm));
  return problem(alpha, alpha);
}

std::vector<std::string> oracle_notes(const EncodingList& encodings) {
  std::vector<std::string> notes;
  for (const Encoding& encoding : encodings) {
    if (!encoding.needs_stronger_oracle()) continue;
    std::string_view oracle = "your own circuit";
    if (encoding.kind == Kind::ideal) oracle = "the best that any circuit could be";
    if (encoding.kind == Kind::weighted) {
      oracle = "one that prepares a row or a column with amplitudes √|Aᵢⱼ|";
    }
    notes.push_back(
        fmt::format("Under the encoding {}, the 4 queries of a call go to a stronger oracle than "
                    "that of a sparse matrix: {}.",
                    encoding.name, oracle));
  }
  return notes;
}

}  // namespace qlsbench
