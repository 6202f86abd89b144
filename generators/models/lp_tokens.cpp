#include "models/lp_tokens.hpp"

#include <algorithm>
#include <array>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::models {
namespace {

using Kind = LpToken::Kind;

struct Operator {
  std::string_view spelling;
  Kind kind;
  std::string_view text;
};

// A spelling comes before its prefixes.
constexpr std::array<Operator, 11> operators{{
    {"->", Kind::arrow, "->"},
    {"<=", Kind::comparison, "<"},
    {"=<", Kind::comparison, "<"},
    {">=", Kind::comparison, ">"},
    {"=>", Kind::comparison, ">"},
    {"==", Kind::comparison, "="},
    {"<", Kind::comparison, "<"},
    {">", Kind::comparison, ">"},
    {"=", Kind::comparison, "="},
    {"+", Kind::sign, "+"},
    {"-", Kind::sign, "-"},
}};

bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

std::size_t number_length(std::string_view text) {
  const auto skip = [&](std::size_t from, std::string_view characters) {
    return std::min(text.find_first_not_of(characters, from), text.size());
  };
  const std::size_t mantissa = skip(0, "0123456789.");
  if (mantissa == 0 || mantissa == text.size()) return mantissa;
  if (text[mantissa] != 'e' && text[mantissa] != 'E') return mantissa;
  std::size_t exponent = mantissa + 1;
  if (exponent < text.size() && (text[exponent] == '+' || text[exponent] == '-')) ++exponent;
  if (exponent == text.size() || !is_digit(text[exponent])) return mantissa;
  return skip(exponent, "0123456789");
}

/// A bracket opens a quadratic term, unless it is inside a name: x[1,-2].
std::size_t name_length(std::string_view text) {
  constexpr std::string_view delimiters = "+-<>=:*^]";
  int depth = 0;
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    const char c = text[length];
    if (static_cast<unsigned char>(c) <= ' ' || (c == '[' && length == 0)) break;
    if (depth == 0 && delimiters.find(c) != std::string_view::npos) break;
    if (c == '[') ++depth;
    if (c == ']') --depth;
  }
  return length;
}

}  // namespace

const LpToken& LpTokens::peek(std::size_t ahead) {
  while (waiting_.size() <= ahead) waiting_.push_back(scan());
  return waiting_[ahead];
}

LpToken LpTokens::take() {
  peek();
  LpToken token = std::move(waiting_.front());
  waiting_.pop_front();
  return token;
}

LpToken LpTokens::scan() {
  LpToken token;
  token.starts_line = rest_.empty();
  while (rest_.empty()) {
    const auto line = lines_.next();
    if (!line) break;
    rest_ = trim(line->substr(0, line->find('\\')));
    token.indented = rest_.data() != line->data();
  }
  token.line = lines_.line_number();
  if (!rest_.empty()) scan_text(token);
  return token;
}

void LpTokens::scan_text(LpToken& token) {
  for (const Operator& candidate : operators) {
    if (!rest_.starts_with(candidate.spelling)) continue;
    advance(candidate.spelling.size());
    token.kind = candidate.kind;
    token.text = candidate.text;
    token.value = token.text == "-" ? -1 : 1;
    return;
  }

  const std::size_t name = name_length(rest_);
  const std::size_t number = number_length(rest_);
  if (name > 0 && trim(rest_.substr(name)).starts_with(':')) {
    token.kind = Kind::label;
    token.text = advance(name);
    advance(1);
  } else if (number > 0) {
    token.text = advance(number);
    const auto value = parse_real(token.text);
    token.kind = value ? Kind::number : Kind::symbol;
    token.value = value.value_or(0);
  } else {
    // Read as names, these would turn 1,5 or 1/2 into a variable's coefficient.
    const bool is_name = name > 0 && rest_[0] != ',' && rest_[0] != '/' && rest_[0] != ';';
    token.kind = is_name ? Kind::name : Kind::symbol;
    token.text = advance(std::max<std::size_t>(name, 1));
  }
}

std::string_view LpTokens::advance(std::size_t length) {
  const std::string_view text = rest_.substr(0, length);
  rest_ = trim(rest_.substr(text.size()));
  return text;
}

}  // namespace qlsbench::models
