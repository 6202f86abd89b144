#include "models/lp_spelling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <unordered_map>
#include <vector>

#include "text/words.hpp"

namespace qlsbench::models {
namespace {

using TokenKind = LpToken::Kind;

/// Names, numbers and minus signs with no blank between them: 2x, 1_2, x-y.
struct Word {
  std::string text;
  std::int64_t line = 0;
  std::vector<std::string> variables;  ///< that it holds, if it is arithmetic
  bool starts_with_number = false;
  bool has_hyphen = false;
  bool is_name = false;  ///< it stands somewhere that arithmetic cannot
};

/// How a variable occurs outside words with a hyphen.
struct Use {
  bool alone = false;
  bool coefficient_varies = false;  ///< 2x here and 3x there
  bool repeated_in_a_line = false;  ///< 1a + 2a, which few would write for 3a
  double coefficient = 0;           ///< the last that was glued to it, and where
  std::int64_t line = 0;

  [[nodiscard]] bool is_certain() const {
    return alone || (coefficient_varies && !repeated_in_a_line);
  }
};

bool is_operand(const LpToken& token) {
  return token.kind == TokenKind::name || token.kind == TokenKind::number;
}

bool is_one_of(const std::string& word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), lower_case(word)) != words.end();
}

class Survey {
 public:
  explicit Survey(LineReader& lines) : file_(lines.name()), tokens_(lines, {}) {
    while (tokens_.peek().kind != TokenKind::end_of_file) {
      if (is_operand(tokens_.peek())) {
        read_word();
      } else {
        tokens_.take();
        after_number_ = false;
      }
    }
  }

  SpellingVerdict verdict() {
    std::stable_sort(words_.begin(), words_.end(),
                     [](const Word& a, const Word& b) { return a.is_name && !b.is_name; });
    judge_hyphens();
    judge_digits();
    return verdict_;
  }

 private:
  void read_word() {
    const LpToken first = tokens_.take();
    Word word{first.text, first.line, {}, first.kind == TokenKind::number};
    if (!word.starts_with_number) word.variables.push_back(first.text);
    while (tokens_.peek().glued && (is_operand(tokens_.peek()) || tokens_.peek().text == "-")) {
      const LpToken piece = tokens_.take();
      word.text += piece.text;
      word.has_hyphen |= piece.kind == TokenKind::sign;
      if (piece.kind == TokenKind::name) word.variables.push_back(piece.text);
    }
    const LpToken& next = tokens_.peek();
    spares_blanks_ |= next.glued && (next.text == "+" || next.kind == TokenKind::comparison);
    const bool has_coefficient = after_number_ && !first.starts_line;
    const bool is_plain = word.text == first.text;
    after_number_ = is_plain && word.starts_with_number;
    if (after_number_) return;

    if (first.starts_line && !first.indented) follow_sections(word.text, next.starts_line);
    if (is_one_of(word.text, {"semi-continuous", "multi-objectives"})) return;
    if (is_plain) {
      uses_[word.text].alone = true;
      parts_coefficients_ |= has_coefficient;
      return;
    }
    if (word.variables.empty() && !word.has_hyphen) return;
    if (!word.has_hyphen) note_product(first.value, word);
    const auto [place, is_new] = index_.try_emplace(word.text, words_.size());
    if (is_new) words_.push_back(word);
    Word& known = words_[place->second];
    known.is_name |=
        in_declarations_ || (has_coefficient && word.starts_with_number && !word.has_hyphen);
    digit_name_ |= word.starts_with_number && (in_declarations_ || has_coefficient);
  }

  void follow_sections(const std::string& word, bool fills_its_line) {
    if (is_one_of(word, {"subject", "such", "st", "st.", "s.t.", "lazy", "user", "sos"})) {
      in_declarations_ = false;
    } else if (fills_its_line &&
               is_one_of(word, {"bounds", "bound", "generals", "general", "gen", "integers",
                                "integer", "binaries", "binary", "bin", "semi-continuous"})) {
      in_declarations_ = true;
    }
  }

  void note_product(double coefficient, const Word& word) {
    Use& use = uses_[word.variables[0]];
    if (use.line > 0 && use.coefficient != coefficient) {
      use.coefficient_varies = true;
      use.repeated_in_a_line |= use.line == word.line;
    }
    use.coefficient = coefficient;
    use.line = word.line;
  }

  /// Whether all its variables occur elsewhere, in a way that passes `test`.
  template <class Test>
  bool all_used(const Word& word, Test test) const {
    return !word.variables.empty() &&
           std::all_of(word.variables.begin(), word.variables.end(), [&](const std::string& name) {
             const auto use = uses_.find(name);
             return use != uses_.end() && test(use->second);
           });
  }

  void judge_hyphens() {
    bool& join = verdict_.spelling.hyphens_join;
    for (const Word& word : words_) {
      if (!word.has_hyphen) continue;
      join |= word.is_name;
      if (word.is_name) continue;
      const bool parts_occur = all_used(word, [](const Use&) { return true; });
      if (join == (spares_blanks_ || parts_occur)) {
        report(verdict_.doubt, word,
               "{} may be a name with a hyphen, or a difference; rename it, or put blanks around "
               "the minus");
      } else if (!join && !spares_blanks_) {
        report(verdict_.warning, word, "{} is read as a difference, not as a name with a hyphen");
      }
    }
  }

  void judge_digits() {
    std::erase_if(words_, [&](const Word& word) {
      return !word.starts_with_number || (word.has_hyphen && !verdict_.spelling.hyphens_join);
    });
    const auto alone = [&](const Word& w) { return all_used(w, std::mem_fn(&Use::alone)); };
    const auto certain = [&](const Word& w) { return all_used(w, std::mem_fn(&Use::is_certain)); };
    // Nobody means 1 times _2 by 1_2, unless there is a variable _2.
    const auto is_indexed = [&](const Word& w) {
      return !w.variables.empty() && w.variables[0].starts_with('_') && !alone(w);
    };
    const auto indexed = std::find_if(words_.begin(), words_.end(), is_indexed);
    const bool names = digit_name_ || (indexed != words_.end() && !spares_blanks_);
    verdict_.spelling.digits_start_names = names;
    if (names && !digit_name_) {
      report(verdict_.warning, *indexed, "{} is read as a name that starts with a digit");
    }
    const bool glues_coefficients =
        spares_blanks_ ||
        (!parts_coefficients_ && std::any_of(words_.begin(), words_.end(), certain));
    for (const Word& word : words_) {
      if (word.is_name) continue;
      const bool is_product = !is_indexed(word) && (glues_coefficients || certain(word));
      if (names ? !word.has_hyphen && (spares_blanks_ || alone(word)) : !is_product) {
        report(verdict_.doubt, word,
               "{} may be a name that starts with a digit, or a product; rename it, or put a blank "
               "after the coefficient");
      }
    }
  }

  /// Keeps the first.
  void report(std::optional<std::string>& slot, const Word& word,
              fmt::format_string<std::string> message) const {
    if (slot) return;
    slot = fmt::format("{}:{}: {}", file_, word.line, fmt::format(message, in_quotes(word.text)));
  }

  std::string file_;
  LpTokens tokens_;
  std::vector<Word> words_;  ///< those with two readings
  std::unordered_map<std::string, std::size_t> index_;
  std::unordered_map<std::string, Use> uses_;
  bool after_number_ = false;
  bool in_declarations_ = false;     ///< in Bounds, Generals and the like
  bool spares_blanks_ = false;       ///< the file has x+y or x<=1, which no modelling tool writes
  bool parts_coefficients_ = false;  ///< the file has 2 x
  bool digit_name_ = false;          ///< some word that starts with a digit cannot be a product
  SpellingVerdict verdict_;
};

}  // namespace

SpellingVerdict find_spelling(LineReader lines) {
  return Survey(lines).verdict();
}

}  // namespace qlsbench::models
