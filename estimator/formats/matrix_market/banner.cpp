#include "formats/matrix_market/banner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "text/words.hpp"

namespace qlsbench::matrix_market {
namespace {

template <class Meaning, std::size_t size>
using Words = std::array<std::pair<std::string_view, Meaning>, size>;

// The first word for each meaning is the one that we write.
constexpr Words<Layout, 2> layouts{{{"coordinate", Layout::coordinate}, {"array", Layout::array}}};
constexpr Words<Field, 6> fields{{{"real", Field::real},
                                  {"double", Field::real},
                                  {"integer", Field::real},
                                  {"unsigned-integer", Field::real},
                                  {"complex", Field::complex},
                                  {"pattern", Field::pattern}}};
constexpr Words<Symmetry, 5> symmetries{{{"general", Symmetry::general},
                                         {"unsymmetric", Symmetry::general},
                                         {"symmetric", Symmetry::symmetric},
                                         {"skew-symmetric", Symmetry::skew_symmetric},
                                         {"hermitian", Symmetry::hermitian}}};

template <class Meaning, std::size_t size>
std::string_view word_for(Meaning meaning, const Words<Meaning, size>& words) {
  const auto fits = [&](const auto& entry) { return entry.second == meaning; };
  return std::find_if(words.begin(), words.end(), fits)->first;
}

/// Sets `slot` if `word` is among `words`.
template <class Meaning, std::size_t size>
bool take(std::string_view word, const Words<Meaning, size>& words, std::optional<Meaning>& slot,
          const LineReader& lines) {
  for (const auto& [spelling, meaning] : words) {
    if (word != spelling) continue;
    if (slot && *slot != meaning) {
      lines.fail(fmt::format("the banner says both '{}' and '{}'", word_for(*slot, words), word));
    }
    slot = meaning;
    return true;
  }
  return false;
}

std::vector<std::string> known_words() {
  std::vector<std::string> known{"matrix", "vector"};
  for (const auto& entry : layouts) known.emplace_back(entry.first);
  for (const auto& entry : fields) known.emplace_back(entry.first);
  for (const auto& entry : symmetries) known.emplace_back(entry.first);
  return known;
}

}  // namespace

std::optional<Banner> parse_banner(std::string_view line, const LineReader& lines) {
  constexpr std::string_view keyword = "matrixmarket";
  constexpr std::size_t longest_banner = 1024;
  std::string text = lower_case(trim(line).substr(0, longest_banner));
  std::replace(text.begin(), text.end(), '\t', ' ');
  std::replace(text.begin(), text.end(), '_', '-');
  const std::size_t start = text.find_first_not_of("% ");
  if (start == std::string::npos || text.compare(start, keyword.size(), keyword) != 0) return {};
  // "% MatrixMarket file of ..." is a comment.
  const bool may_be_comment = start > 0 && text[start - 1] == ' ';

  Banner banner;
  for (const std::string& word : split(text.substr(start + keyword.size()), ' ')) {
    if (word.starts_with('%')) break;
    if (word == "vector") {
      banner.vector = true;
    } else if (!word.empty() && word != "matrix" && !take(word, layouts, banner.layout, lines) &&
               !take(word, fields, banner.field, lines) &&
               !take(word, symmetries, banner.symmetry, lines)) {
      if (may_be_comment) return {};
      lines.fail(unknown_word("banner word", word, known_words()));
    }
  }
  if (may_be_comment && banner == Banner{}) return {};
  return banner;
}

std::string describe(Layout layout, Field field, Symmetry symmetry) {
  return fmt::format("{} {} {}", word_for(layout, layouts), word_for(field, fields),
                     word_for(symmetry, symmetries));
}

}  // namespace qlsbench::matrix_market
