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
constexpr std::array<Operator, 12> operators{{
    {"<->", Kind::arrow, "<->"},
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

bool ends_word(char c) {
  return static_cast<unsigned char>(c) <= ' ';
}

/// Up to and with the parenthesis or brace that closes the first character within its word; or 1.
std::size_t group_length(std::string_view text) {
  const char closing = text[0] == '(' ? ')' : '}';
  int depth = 0;
  // The limit keeps a word of open parentheses from taking quadratic time.
  for (std::size_t i = 0; i < std::min<std::size_t>(text.size(), 256) && !ends_word(text[i]); ++i) {
    if (text[i] == text[0]) ++depth;
    if (text[i] == closing && --depth == 0) return i + 1;
  }
  return 1;
}

/// An index may hold any character: x[1,-2], x(-1). Outside a name, [ opens a quadratic term.
std::size_t name_length(std::string_view text, bool hyphens_join) {
  const std::string_view delimiters = hyphens_join ? "+<>=:*^]" : "+-<>=:*^]";
  int depth = 0;
  std::size_t length = 0;
  while (length < text.size()) {
    const std::string_view rest = text.substr(length);
    const char c = rest[0];
    if (ends_word(c) || (c == '[' && length == 0)) break;
    if (depth == 0 && (delimiters.find(c) != std::string_view::npos || rest.starts_with("->")))
      break;
    if (c == '[') ++depth;
    if (c == ']') --depth;
    length += c == '(' || c == '{' ? group_length(rest) : 1;
  }
  return length;
}

/// Up to the first blank. The limit keeps a line without blanks from taking quadratic time.
std::string_view first_word(std::string_view text) {
  text = text.substr(0, 256);
  return {text.begin(), std::find_if(text.begin(), text.end(), ends_word)};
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
  token.glued = glued_ && !token.starts_line;
  if (!rest_.empty()) scan_text(token);
  return token;
}

void LpTokens::scan_text(LpToken& token) {
  // A word that starts a line and ends in one colon is a label, whatever it holds: crew_==_1.
  if (const std::string_view word = token.starts_line ? first_word(rest_) : "";
      word.size() > 1 && word.ends_with(':') && !word.ends_with("::")) {
    token.kind = Kind::label;
    token.text = advance(word.size() - 1);
    advance(1);
    return;
  }
  for (const Operator& candidate : operators) {
    if (!rest_.starts_with(candidate.spelling)) continue;
    advance(candidate.spelling.size());
    token.kind = candidate.kind;
    token.text = candidate.text;
    token.value = token.text == "-" ? -1 : 1;
    return;
  }

  const std::size_t name = name_length(rest_, spelling_.hyphens_join);
  // No difference ends in a colon.
  const std::size_t label = token.starts_line ? name_length(rest_, true) : name;
  const std::size_t number = number_length(rest_);
  if (name > number && name + 1 < rest_.size() && !ends_word(rest_[name + 1]) &&
      std::string_view("<>=*^:").find(rest_[name]) != std::string_view::npos && !token.glued) {
    split_word_ = first_word(rest_);
    split_word_line_ = token.line;
  }
  if (label > 0 && trim(rest_.substr(label)).starts_with(':')) {
    token.kind = Kind::label;
    token.text = advance(label);
    advance(1);
  } else if (number > 0 && !(spelling_.digits_start_names && name > number)) {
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
  glued_ = rest_.data() == text.data() + text.size();
  return text;
}

}  // namespace qlsbench::models
