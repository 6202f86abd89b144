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
};

/// The tokens of a CPLEX LP file, without its comments.
class LpTokens {
 public:
  explicit LpTokens(LineReader& lines) : lines_(lines) {}

  /// Valid until that token is taken.
  const LpToken& peek(std::size_t ahead = 0);
  LpToken take();

 private:
  LpToken scan();
  void scan_text(LpToken& token);
  std::string_view advance(std::size_t length);

  LineReader& lines_;
  std::string_view rest_;  ///< of the current line
  std::deque<LpToken> waiting_;
};

}  // namespace qlsbench::models
