#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

#include "text/line_reader.hpp"

namespace qlsbench::models {

struct LpToken {
  enum class Kind {
    name,
    label,  ///< a name and its colon
    number,
    sign,
    comparison,  ///< the text is <, > or =
    arrow,
    symbol,  ///< any other character
    end_of_file,
  };

  Kind kind = Kind::end_of_file;
  std::string text;
  double value = 0;  ///< of a number; ±1 for a sign
  std::int64_t line = 0;
  bool starts_line = true;
  bool indented = false;
  bool glued = false;  ///< no blank parts it from the token before
};

/// Modelling tools write names that the format forbids, and that it would read as arithmetic.
struct LpSpelling {
  bool digits_start_names = false;  ///< 2x is a name, not a product
  bool hyphens_join = false;        ///< x-y is a name, not a difference
};

/// The tokens of a CPLEX LP file, without its comments.
class LpTokens {
 public:
  LpTokens(LineReader& lines, LpSpelling spelling) : lines_(lines), spelling_(spelling) {}

  /// Valid until that token is taken.
  const LpToken& peek(std::size_t ahead = 0);
  LpToken take();

  /// The last word on that line in which an operator follows a name without a blank, or nothing.
  /// PuLP writes such words as names.
  [[nodiscard]] std::string split_word(std::int64_t line) const {
    return line == split_word_line_ ? split_word_ : "";
  }

 private:
  LpToken scan();
  void scan_text(LpToken& token);
  std::string_view advance(std::size_t length);

  LineReader& lines_;
  LpSpelling spelling_;
  std::string_view rest_;  ///< of the current line
  bool glued_ = false;     ///< whether that follows the last token without a blank
  std::deque<LpToken> waiting_;
  std::string split_word_;
  std::int64_t split_word_line_ = 0;
};

}  // namespace qlsbench::models
