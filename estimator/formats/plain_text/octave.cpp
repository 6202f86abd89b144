// What Octave's `save` writes by default. Each variable is "# name:", "# type:", more such lines
// with its sizes, and its values. The members of a struct, cell or function handle follow it as
// variables of their own.
#include <algorithm>

#include "formats/plain_text/variable.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench::formats {
namespace plain_text {
namespace {

/// The text after "# key:", if the line is such.
std::optional<std::string_view> value_of_key(std::string_view line, std::string_view key) {
  if (!line.starts_with('#') && !line.starts_with('%')) return {};
  line = trim(line.substr(1));
  if (!line.starts_with(key) || !line.substr(key.size()).starts_with(':')) return {};
  return trim(line.substr(key.size() + 1));
}

class OctaveReader {
 public:
  OctaveReader(const Input& input, const Purpose& purpose)
      : lines_(input.take(), input.name()), purpose_(purpose) {}

  Arrays read() {
    while (const auto line = lines_.next()) {
      const std::string_view text = trim(*line);
      if (const auto name = value_of_key(text, "name")) {
        finish(false);
        current_ = {.variable = {std::string(*name)}};
      } else if (text.starts_with('#') || text.starts_with('%')) {
        read_key(text);
      } else if (current_.expects_sizes && !text.empty()) {
        read_sizes(text);
      } else if (!text.empty()) {
        current_.variable.add_line(text, lines_, purpose_.warn);
      }
    }
    finish(true);
    return std::move(arrays_);
  }

 private:
  struct Saved {
    Variable variable = {};
    std::string type = {};
    std::int64_t members = 0;
    bool expects_sizes = false;
    bool has_pages = false;  ///< whether it has more than two dimensions
    bool is_empty = false;
  };
  /// A variable whose members are still to come.
  struct Parent {
    std::int64_t members;
    bool lists_members;
    std::string prefix;  ///< of their names
  };

  std::int64_t size_in(std::string_view text) {
    const std::int64_t size = parse_integer(text).value_or(-1);
    if (size < 0 || size > max_entries) lines_.fail(in_quotes(text) + " is not a size");
    return size;
  }

  void read_key(std::string_view line) {
    StatedSize& size = current_.variable.size;
    if (const auto type = value_of_key(line, "type")) current_.type = *type;
    if (const auto entries = value_of_key(line, "nnz")) size.entries = size_in(*entries);
    if (const auto rows = value_of_key(line, "rows")) size.rows = size_in(*rows);
    if (const auto columns = value_of_key(line, "columns")) {
      size.columns = size_in(*columns);
      current_.is_empty = !size.has_shape();
    }
    current_.expects_sizes |= value_of_key(line, "ndims").has_value();
    const auto length = value_of_key(line, "length");
    if (!length) return;
    if (!current_.type.ends_with("string")) {
      current_.members = size_in(*length);
      return;
    }
    // A text can have lines that look like ours.
    for (std::int64_t left = size_in(*length); left >= 0;) {
      const auto skipped = lines_.next();
      left -= skipped ? std::ssize(*skipped) + 1 : left + 1;
    }
  }

  /// The line after "# ndims:". The values then come column by column.
  void read_sizes(std::string_view line) {
    Cells sizes;
    sizes.split(line, blanks);
    if (sizes.texts.size() < 2) lines_.fail("expected the sizes of an array");
    StatedSize& size = current_.variable.size;
    size = {.rows = size_in(sizes.texts[0]), .columns = 1};
    for (std::size_t k = 1; k < sizes.texts.size(); ++k) {
      size.columns = std::min(size.columns * size_in(sizes.texts[k]), max_entries);
      current_.has_pages |= k > 1 && sizes.texts[k] != "1";
    }
    current_.variable.form = Variable::Form::columns;
    current_.is_empty = !size.has_shape();
    current_.expects_sizes = false;
  }

  void finish(bool is_last) {
    Variable& variable = current_.variable;
    if (variable.name.empty()) return;
    while (!parents_.empty() && parents_.back().members == 0) parents_.pop_back();
    const bool is_listed = parents_.empty() || parents_.back().lists_members;
    if (!parents_.empty()) {
      --parents_.back().members;
      variable.name.insert(0, parents_.back().prefix, 0, 256);
    }
    const bool is_struct = has_type("scalar struct");
    if (has_type("cell")) current_.members = variable.size.rows * variable.size.columns;
    parents_.push_back({current_.members, is_listed && is_struct, variable.name + '.'});
    if (is_listed && !is_struct) arrays_.push_back(array(is_last && arrays_.empty()));
  }

  [[nodiscard]] bool has_type(std::string_view word) const {
    return current_.type.find(word) != std::string::npos;
  }

  Array array(bool is_alone) {
    Variable& variable = current_.variable;
    const std::string& file = lines_.name();
    const auto other = [&](const std::string& description) {
      return unreadable_array(file, variable.name, Array::Kind::other, description);
    };
    if (current_.type.empty()) lines_.fail("a variable has no type: the file is cut short");
    if (has_type("permutation")) {
      return unreadable_array(file, variable.name, Array::Kind::sealed, "a permutation matrix",
                              "; in Octave, save sparse() of it");
    }
    const auto numeric = {"matrix", "scalar", "bool", "range"};
    if (std::none_of(numeric.begin(), numeric.end(), [&](auto word) { return has_type(word); })) {
      return other("of the type " + in_quotes(current_.type));
    }
    if (current_.has_pages) return other("an array of over two dimensions");
    if (current_.is_empty) return other("empty");
    if (has_type("sparse")) variable.form = Variable::Form::triplets;
    if (has_type("diagonal")) variable.form = Variable::Form::diagonal;
    if (has_type("range")) variable.form = Variable::Form::range;
    const std::string place = place_of(file, is_alone ? "" : variable.name);
    return to_array(std::move(variable), place, purpose_);
  }

  LineReader lines_;
  const Purpose& purpose_;
  Saved current_;
  std::vector<Parent> parents_;
  Arrays arrays_;
};

bool is_octave(const Input& input) {
  const std::vector<std::string> lines = input.first_lines();
  return std::adjacent_find(lines.begin(), lines.end(), [](const auto& line, const auto& next) {
           return value_of_key(line, "name") && value_of_key(next, "type");
         }) != lines.end();
}

Arrays open_octave(const Input& input, const Purpose& purpose) {
  return OctaveReader(input, purpose).read();
}

}  // namespace
}  // namespace plain_text

extern const Format octave_format{"", "Octave's text", false, plain_text::is_octave,
                                  plain_text::open_octave};

}  // namespace qlsbench::formats
