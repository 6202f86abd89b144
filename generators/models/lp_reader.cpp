#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "models/lp_spelling.hpp"
#include "models/lp_tokens.hpp"
#include "models/model_builder.hpp"
#include "models/read_model.hpp"
#include "text/words.hpp"

namespace qlsbench::models {
namespace {

using Kind = LpToken::Kind;

constexpr std::string_view advice = " (if this is a valid linear model, save it as MPS)";

enum class Section {
  constraints,
  user_cuts,
  bounds,
  integers,
  binaries,
  semicontinuous,
  sos,
  nonlinear,
  end,
};

struct Heading {
  Section section;
  std::array<std::string_view, 3> tokens;

  [[nodiscard]] std::size_t size() const {
    return std::find(tokens.begin(), tokens.end(), "") - tokens.begin();
  }
};

// A heading comes before its prefixes.
constexpr std::array<Heading, 25> headings{{
    {Section::constraints, {"subject", "to"}},
    {Section::constraints, {"such", "that"}},
    {Section::constraints, {"st"}},
    {Section::constraints, {"st."}},
    {Section::constraints, {"s.t."}},
    {Section::constraints, {"lazy", "constraints"}},
    {Section::user_cuts, {"user", "cuts"}},
    {Section::nonlinear, {"general", "constraints"}},
    {Section::nonlinear, {"pwlobj"}},
    {Section::bounds, {"bounds"}},
    {Section::bounds, {"bound"}},
    {Section::integers, {"generals"}},
    {Section::integers, {"general"}},
    {Section::integers, {"gen"}},
    {Section::integers, {"integers"}},
    {Section::integers, {"integer"}},
    {Section::binaries, {"binaries"}},
    {Section::binaries, {"binary"}},
    {Section::binaries, {"bin"}},
    {Section::semicontinuous, {"semi", "-", "continuous"}},
    {Section::semicontinuous, {"semi-continuous"}},
    {Section::semicontinuous, {"semis"}},
    {Section::semicontinuous, {"semi"}},
    {Section::sos, {"sos"}},
    {Section::end, {"end"}},
}};

bool is_word(const LpToken& token, std::initializer_list<std::string_view> words) {
  return token.kind == Kind::name &&
         std::find(words.begin(), words.end(), lower_case(token.text)) != words.end();
}

bool is_infinity(const LpToken& token) {
  return is_word(token, {"inf", "infinity"});
}

/// Turns `a < b` into `b > a`.
char mirrored(char comparison) {
  return comparison == '=' ? '=' : comparison == '<' ? '>' : '<';
}

/// Applies `x COMPARISON value` to an `Interval` or a column.
template <class Bounds>
void restrict_to(Bounds& bounds, char comparison, double value) {
  if (comparison != '<') bounds.lower = value;
  if (comparison != '>') bounds.upper = value;
}

struct Expression {
  struct Term {
    int column;
    double coefficient;
  };
  std::vector<Term> terms;
  double constant = 0;
};

class LpReader {
 public:
  LpReader(LineReader& lines, SpellingVerdict verdict)
      : lines_(lines),
        verdict_(std::move(verdict)),
        tokens_(lines, verdict_.spelling),
        builder_(lines) {}

  Model read(const Warn& warn) {
    read_objective();
    for (Section section = read_heading(); section != Section::end; section = read_heading()) {
      while (find_heading() == nullptr) read_statement(section);
    }
    if (!at(Kind::end_of_file)) expected("nothing after End");
    // Only now, as a file that is no linear model has a better cause.
    if (verdict_.doubt) throw Error(*verdict_.doubt + std::string(advice));
    if (verdict_.warning) warn(*verdict_.warning);
    settle_bounds();
    Model model = builder_.build();
    builder_.report(warn);
    return model;
  }

 private:
  void read_objective() {
    builder_.maximise = is_word(tokens_.peek(), {"max", "maximize", "maximise", "maximum"});
    if (!builder_.maximise &&
        !is_word(tokens_.peek(), {"min", "minimize", "minimise", "minimum"})) {
      expected("Minimize or Maximize, as CPLEX LP begins");
    }
    tokens_.take();
    if (is_word(tokens_.peek(), {"multi-objectives"}) ||
        (is_word(tokens_.peek(), {"multi"}) && is_word(tokens_.peek(2), {"objectives"}))) {
      throw Error(fmt::format("{}:{}: {}", lines_.name(), tokens_.peek().line, several_objectives));
    }
    if (at(Kind::label)) tokens_.take();
    const Expression objective = read_expression();
    builder_.constant = objective.constant;
    for (const auto& term : objective.terms) builder_.columns[term.column].cost += term.coefficient;
  }

  Section read_heading() {
    const Heading* heading = find_heading();
    if (heading == nullptr) expected("+, - or a section such as Subject To");
    for (std::size_t i = 0; i < heading->size(); ++i) tokens_.take();
    if (heading->tokens[0] == "lazy" || heading->tokens[0] == "user") skip_level();
    return heading->section;
  }

  /// Gurobi writes how lazy the constraints are after their heading.
  void skip_level() {
    if (tokens_.peek().starts_line) return;
    if (at_last_number_of_line() || (at(Kind::number) && tokens_.peek(1).kind == Kind::label)) {
      read_bound_value();
    } else if (at(Kind::number)) {
      fail(in_quotes(tokens_.peek().text) +
           " may be a level or a coefficient; begin the constraint on a new line");
    }
  }

  /// Keywords are not reserved: a variable may be called `bin` or `end`.
  const Heading* find_heading() {
    const LpToken& first = tokens_.peek();
    if (first.kind != Kind::name || !first.starts_line) return nullptr;
    for (const Heading& heading : headings) {
      std::size_t size = 0;
      while (size < heading.size() && lower_case(tokens_.peek(size).text) == heading.tokens[size] &&
             tokens_.peek(size).line == first.line) {
        ++size;
      }
      if (size < heading.size()) continue;
      const LpToken& next = tokens_.peek(size);
      if (size > 1 || next.kind == Kind::end_of_file) return &heading;
      if (builder_.find_column(first.text)) {
        return !first.indented && next.starts_line ? &heading : nullptr;
      }
      const bool takes_sign =
          heading.section == Section::constraints || heading.section == Section::bounds;
      const bool is_operand =
          next.kind == Kind::comparison || (next.kind == Kind::sign && !takes_sign);
      return is_operand && !next.starts_line ? nullptr : &heading;
    }
    return nullptr;
  }

  void read_statement(Section section) {
    if (at(Kind::end_of_file)) expected("End");
    switch (section) {
      case Section::constraints:
        return read_constraint();
      case Section::user_cuts:
        builder_.relax("user cuts");
        if (at(Kind::label)) tokens_.take();
        builder_.rows[read_row()].dropped = true;
        return;
      case Section::bounds:
        return read_bound();
      case Section::integers:
        builder_.columns[read_variable()].integer = true;
        return;
      case Section::binaries:
        return binaries_.push_back(read_variable());
      case Section::semicontinuous:
        builder_.columns[read_variable()].semicontinuous = true;
        return;
      case Section::sos:
        return skip_sos_line();
      case Section::nonlinear:
      case Section::end:
        fail("the model is not linear (general constraints or a piecewise objective)");
    }
  }

  void read_constraint() {
    if (at(Kind::label) && tokens_.peek(1).text != ":") tokens_.take();
    if (at(Kind::label) && tokens_.peek(1).text == ":") return skip_sos_line();
    const int row = read_row();
    if (take_arrow()) {
      builder_.rows[row].dropped = true;
      builder_.rows[read_row()].dropped = true;
      builder_.relax("indicator constraints");
    }
    // Otherwise the y of "x <= 2 + y" would begin the next constraint.
    if (!tokens_.peek().starts_line && !at(Kind::label)) {
      expected("a new line after the right-hand side, which must be one number");
    }
  }

  /// ->, <-> or <-. The last is two tokens, since x <-1 is a comparison.
  bool take_arrow() {
    const bool points_left = tokens_.peek().text == "<" && tokens_.peek(1).text == "-";
    if (!points_left && !at(Kind::arrow)) return false;
    tokens_.take();
    if (points_left) tokens_.take();
    return true;
  }

  /// `expression < number`, `number < expression` or `number < expression < number`.
  int read_row() {
    Expression expression = read_expression();
    char comparison = read_comparison();
    Interval bounds;
    if (expression.terms.empty() && !at_last_number_of_line()) {
      restrict_to(bounds, mirrored(comparison), widen_to_infinity(expression.constant));
      expression = read_expression();
      if (at(Kind::comparison)) {
        if (comparison == '=' || tokens_.peek().text[0] != comparison) {
          fail("the two comparisons of a range must both be <= or both be >=");
        }
        comparison = read_comparison();
        restrict_to(bounds, comparison, read_bound_value());
      }
    } else {
      restrict_to(bounds, comparison, read_bound_value());
    }
    if (!is_coefficient(expression.constant)) fail("a constant among the terms is infinite");

    const int row = builder_.add_row();
    builder_.rows[row].bounds = {bounds.lower - expression.constant,
                                 bounds.upper - expression.constant};
    for (const auto& term : expression.terms) {
      builder_.add_coefficient(row, term.column, term.coefficient);
    }
    return row;
  }

  bool at_last_number_of_line() {
    const std::size_t signs = at(Kind::sign) ? 1 : 0;
    const LpToken& number = tokens_.peek(signs);
    return (number.kind == Kind::number || is_infinity(number)) &&
           tokens_.peek(signs + 1).starts_line;
  }

  Expression read_expression() {
    Expression expression;
    const std::int64_t line = tokens_.peek().line;
    int parts = at(Kind::number) || at_variable() || is_infinity(tokens_.peek()) ? 1 : 0;
    if (parts > 0) read_term(expression);
    for (; at(Kind::sign); ++parts) read_term(expression);
    if (parts > 1 && expression.terms.empty()) {
      fail_at(line, "this sum has only numbers; a variable's name must not be all digits");
    }
    return expression;
  }

  void read_term(Expression& expression) {
    double factor = read_signs();
    if (is_infinity(tokens_.peek())) {
      expression.constant += factor * read_bound_value();
      return;
    }
    if (at(Kind::number)) {
      factor *= tokens_.take().value;
      if (at(Kind::symbol) && tokens_.peek().text == "*") {
        tokens_.take();
      } else if (!at_variable()) {
        expression.constant += factor;
        return;
      }
    }
    if (!is_coefficient(factor)) fail("a coefficient is infinite");
    expression.terms.push_back({read_variable(), factor});
  }

  /// `x free`, or a variable with a comparison on either side or both.
  void read_bound() {
    std::optional<char> left;
    double left_value = 0;
    if (!at_variable()) {
      left_value = read_bound_value();
      left = read_comparison();
    }
    ModelBuilder::Column& column = builder_.columns[read_variable()];
    if (left) restrict_to(column, mirrored(*left), left_value);
    if (!left && is_word(tokens_.peek(), {"free"})) {
      tokens_.take();
      column.lower = -infinity;
      column.upper = infinity;
    } else if (!left || at(Kind::comparison)) {
      const char right = read_comparison();
      if (left && left != right) fail("the two comparisons of a bound must point the same way");
      restrict_to(column, right, read_bound_value());
    }
  }

  void skip_sos_line() {
    builder_.relax("SOS constraints");
    do {
      if (at(Kind::comparison)) expected("the members of an SOS constraint");
      tokens_.take();
    } while (!tokens_.peek().starts_line);
  }

  void settle_bounds() {
    if (!is_coefficient(builder_.constant)) fail("the objective's constant is infinite");
    const auto lacks_lower = [](const auto& c) { return !c.lower && c.upper.value_or(0) < 0; };
    if (std::any_of(builder_.columns.begin(), builder_.columns.end(), lacks_lower)) {
      builder_.note_about_file(
          "a variable has a negative upper bound, but keeps its lower bound of 0; "
          "write '-inf <= x <= ...' to remove that");
    }
    for (const int index : binaries_) {
      ModelBuilder::Column& column = builder_.columns[index];
      column.integer = true;
      column.lower = std::max(column.lower.value_or(0), 0.0);
      column.upper = std::min(column.upper.value_or(1), 1.0);
    }
  }

  bool at(Kind kind) { return tokens_.peek().kind == kind; }

  bool at_variable() {
    return at(Kind::name) && !is_infinity(tokens_.peek()) && find_heading() == nullptr;
  }

  int read_variable() {
    if (!at_variable()) expected("a variable");
    if (is_word(tokens_.peek(), {"nan"})) fail("NaN is not a number");
    const std::string& name = tokens_.peek().text;
    if (name.starts_with('(') &&
        (name.find(')') == std::string::npos || name.find_first_of("+-") != std::string::npos)) {
      fail(in_quotes(name) + " may be a name, or a sum in parentheses; multiply that out");
    }
    return builder_.column_named(tokens_.take().text);
  }

  char read_comparison() {
    if (!at(Kind::comparison)) expected("<=, >= or =");
    return tokens_.take().text[0];
  }

  double read_signs() {
    double sign = 1;
    while (at(Kind::sign)) sign *= tokens_.take().value;
    return sign;
  }

  double read_bound_value() {
    const double sign = read_signs();
    if (!at(Kind::number) && !is_infinity(tokens_.peek())) expected("a number");
    const LpToken token = tokens_.take();
    return sign * (token.kind == Kind::number ? widen_to_infinity(token.value) : infinity);
  }

  [[noreturn]] void expected(const std::string& what) {
    const std::string& found = tokens_.peek().text;
    if (at(Kind::end_of_file)) fail("the file is cut short: expected " + what);
    if (found == "[" || found == "^" || found == "*") {
      fail("the model is quadratic, not linear");
    }
    fail("expected " + what + ", but found " + in_quotes(found));
  }

  [[noreturn]] void fail(const std::string& cause) { fail_at(tokens_.peek().line, cause); }

  /// A name that was taken for arithmetic may be what is behind it.
  [[noreturn]] void fail_at(std::int64_t line, const std::string& cause) const {
    std::string hint = tokens_.split_word(line);
    if (!hint.empty()) {
      hint = fmt::format("; if {} is a name, rename it without < > = * ^ and :", in_quotes(hint));
    }
    throw Error(fmt::format("{}:{}: {}{}{}{}", lines_.name(), line, cause, hint, advice,
                            verdict_.doubt ? '\n' + *verdict_.doubt : ""));
  }

  LineReader& lines_;
  SpellingVerdict verdict_;
  LpTokens tokens_;
  ModelBuilder builder_;
  std::vector<int> binaries_;
};

}  // namespace

Model read_lp(const std::function<LineReader()>& open, const Warn& warn) {
  SpellingVerdict verdict = find_spelling(open());
  LineReader lines = open();
  return LpReader(lines, std::move(verdict)).read(warn);
}

}  // namespace qlsbench::models
