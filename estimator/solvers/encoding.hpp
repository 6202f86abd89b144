#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "solvers/solver.hpp"

namespace qlsbench {

/// Which A/α the solvers call, with ‖A‖₂ = 1.
struct Encoding {
  enum class Kind {
    paper,     ///< α = d
    sparse,    ///< α = d · max_norm: Gilyén et al., arXiv:1806.01838, Lemma 48
    weighted,  ///< α = sum_norm: their Lemma 50
    ideal,     ///< α = 1
    own,       ///< the user's circuit
  };

  Kind kind = Kind::paper;
  std::string name = "paper";  ///< a word, or the user's α
  double own_alpha = 1;

  /// Whether its queries go to other oracles than the paper's two.
  [[nodiscard]] bool needs_stronger_oracle() const { return kind > Kind::sparse; }
  bool operator==(const Encoding&) const = default;
};

/// The encodings that a user asked for. None stands for the paper's, which tables leave unsaid.
using EncodingList = std::vector<Encoding>;

/// From a word or a number. Throws `Error` otherwise.
Encoding parse_encoding(std::string_view word);
/// In the order given, once each.
EncodingList select_encodings(const std::vector<std::string>& words);
std::span<const Encoding> or_paper(std::span<const Encoding> asked);

/// Takes what `checked` has returned. Throws `Error`, saying how to get it, if the system cannot
/// have that encoding.
Problem encode(const Parameters& parameters, const Encoding& encoding,
               const std::optional<double>& sum_norm = {});

/// What a reader must be told of each encoding that needs a stronger oracle.
std::vector<std::string> oracle_notes(const EncodingList& encodings);

}  // namespace qlsbench
