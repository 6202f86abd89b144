#include <algorithm>
#include <array>

#include "models/mps_records.hpp"
#include "models/read_model.hpp"
#include "text/words.hpp"

namespace qlsbench::models {
namespace {

enum class Layout { free, fixed };

enum class Section {
  name,
  sense,
  objective_name,
  rows,
  user_cuts,
  columns,
  rhs,
  ranges,
  bounds,
  sos,
  indicators,
  quadratic,
  nonlinear,
  end,
};

struct Heading {
  std::string_view word;
  Section section;
  std::size_t max_fields = 2;  ///< a longer line is data, of a column or set with this name
};

constexpr std::array<Heading, 22> headings{{
    {"name", Section::name, 8},
    {"objsense", Section::sense},
    {"objsens", Section::sense},
    {"objname", Section::objective_name},
    {"rows", Section::rows},
    {"lazycons", Section::rows},
    {"usercuts", Section::user_cuts},
    {"columns", Section::columns},
    {"rhs", Section::rhs},
    {"ranges", Section::ranges},
    {"bounds", Section::bounds},
    {"sos", Section::sos},
    {"sets", Section::sos},
    {"indicators", Section::indicators},
    {"quadobj", Section::quadratic},
    {"qmatrix", Section::quadratic},
    {"qsection", Section::quadratic},
    {"qcmatrix", Section::quadratic},
    {"csection", Section::quadratic, 4},
    {"gencons", Section::nonlinear},
    {"pwlobj", Section::nonlinear},
    {"endata", Section::end},
}};

/// Sorts the lines of a file into comments, headings and the records of each section.
class MpsReader {
 public:
  MpsReader(LineReader& lines, Layout layout)
      : lines_(lines), layout_(layout), builder_(lines), records_(lines, builder_) {}

  Model read(const Warn& warn) {
    while (section_ != Section::end) read_line(next_line());
    if (!has_rows_) lines_.fail("the file has no ROWS section");
    records_.finish();
    check_trailer();
    builder_.maximise = stated_maximise_.value_or(comment_maximises_);
    Model model = builder_.build();
    if (builder_.has_repeated_coefficients()) {
      builder_.note_about_file("repeated coefficients of a row and column are added up");
    }
    builder_.report(warn);
    return model;
  }

 private:
  std::string_view next_line() {
    const auto line = lines_.next();
    if (!line && lines_.line_number() == 0) throw Error(lines_.name() + ": the file is empty");
    if (!line) lines_.fail("the file is cut short: it has no ENDATA");
    return *line;
  }

  void read_line(std::string_view line) {
    split_free_fields(line, fields_);
    if (fields_.empty()) return;
    if (line[0] == '*' || line[0] == '$' || fields_[0] == "*" || fields_[0] == "$") {
      // PuLP records the sense only here.
      if (lower_case(fields_[0]) == "*sense:maximize") comment_maximises_ = true;
    } else if (const Heading* heading = find_heading(line)) {
      begin(*heading);
    } else if (!lines_.line_was_ended()) {
      lines_.fail("the file is cut short: it has no ENDATA");
    } else {
      read_record(line);
    }
  }

  /// Names may be keywords, so an indented heading must stand alone.
  [[nodiscard]] const Heading* find_heading(std::string_view line) const {
    if (is_indented(line) && (fields_.size() > 1 || section_ == Section::objective_name)) {
      return nullptr;
    }
    const std::string word = lower_case(fields_[0]);
    const auto* found = std::find_if(headings.begin(), headings.end(),
                                     [&](const Heading& heading) { return heading.word == word; });
    if (found == headings.end()) return nullptr;
    const auto comment = std::find_if(fields_.begin(), fields_.end(), [](std::string_view field) {
      return field == "*" || field == "$";
    });
    if (static_cast<std::size_t>(comment - fields_.begin()) > found->max_fields) return nullptr;
    // Inside a model, a line that begins with NAME is data, unless ENDATA is missing.
    return found->section == Section::name && has_rows_ ? nullptr : found;
  }

  static bool is_indented(std::string_view line) { return line[0] == ' ' || line[0] == '\t'; }

  void begin(const Heading& heading) {
    section_ = heading.section;
    section_name_ = fields_[0];
    has_rows_ |= section_ == Section::rows;
    if (fields_.size() < 2) return;
    if (section_ == Section::sense) read_sense(fields_[1]);
    if (section_ == Section::objective_name) records_.read_objective_name(fields_[1]);
    if (section_ == Section::columns || section_ == Section::rhs || section_ == Section::ranges) {
      // Unindented and cut short, "RHS R1" would otherwise pass for a heading.
      builder_.note("the text after the heading " + section_name_ + " is ignored");
    }
  }

  void read_record(std::string_view line) {
    const bool takes_one_word = section_ == Section::sense || section_ == Section::objective_name;
    if (!is_indented(line) && fields_.size() == 1 && !takes_one_word) {
      lines_.fail("unknown section " + in_quotes(fields_[0]));
    }
    if (layout_ == Layout::fixed && section_ != Section::sense && section_ != Section::sos) {
      if (!split_fixed_fields(line, fields_)) {
        lines_.fail("the line is not aligned, but an earlier one can only be fixed MPS");
      }
      if (fields_.empty()) return;
    }
    switch (section_) {
      case Section::name:
      case Section::end:
        lines_.fail("expected an MPS section such as ROWS, but found " + in_quotes(trim(line)));
      case Section::sense:
        return read_sense(fields_[0]);
      case Section::objective_name:
        section_ = Section::name;
        return records_.read_objective_name(fields_[0]);
      case Section::rows:
      case Section::user_cuts:
        return records_.read_row(fields_, section_ == Section::user_cuts);
      case Section::columns:
        return records_.read_column(fields_,
                                    layout_ == Layout::fixed && trim(line.substr(0, 12)).empty());
      case Section::rhs:
        return records_.read_rhs(fields_);
      case Section::ranges:
        return records_.read_range(fields_);
      case Section::bounds:
        return records_.read_bound(fields_);
      case Section::sos:
        return builder_.relax("SOS constraints");
      case Section::indicators:
        return records_.read_indicator(fields_);
      case Section::quadratic:
        refuse("quadratic", section_name_);
      case Section::nonlinear:
        refuse("not linear", section_name_);
    }
  }

  void read_sense(std::string_view field) {
    const std::string word = lower_case(field);
    stated_maximise_ = word == "max" || word == "maximize" || word == "maximise";
    if (!*stated_maximise_ && word != "min" && word != "minimize" && word != "minimise") {
      lines_.fail(unknown_word("objective sense", field, {"MIN", "MAX"}));
    }
  }

  /// Some programs append a model's quadratic part after its ENDATA.
  void check_trailer() {
    while (const auto line = lines_.next()) {
      split_free_fields(*line, fields_);
      const Heading* heading = fields_.empty() ? nullptr : find_heading(*line);
      if (heading == nullptr) continue;
      if (heading->section == Section::quadratic) refuse("quadratic", fields_[0]);
      if (heading->section != Section::end) builder_.note("sections after ENDATA are ignored");
    }
  }

  [[noreturn]] void refuse(const std::string& kind, std::string_view section) const {
    lines_.fail("the model is " + kind + " (section " + std::string(section) + "), not linear");
  }

  LineReader& lines_;
  Layout layout_;
  ModelBuilder builder_;
  MpsRecords records_;
  Fields fields_;
  Section section_ = Section::name;
  std::string section_name_;
  bool has_rows_ = false;
  bool comment_maximises_ = false;
  std::optional<bool> stated_maximise_;
};

}  // namespace

// Only blanks inside names, or blank column names, make a fixed file invalid as a free one.
Model read_mps(const std::function<LineReader()>& open, const Warn& warn) {
  LineReader as_free = open();
  try {
    return MpsReader(as_free, Layout::free).read(warn);
  } catch (const Error& free_error) {
    LineReader as_fixed = open();
    try {
      return MpsReader(as_fixed, Layout::fixed).read(warn);
    } catch (const Error&) {
      // The reading that got further is the one that was meant.
      if (as_fixed.line_number() > as_free.line_number()) throw;
      throw free_error;
    }
  }
}

}  // namespace qlsbench::models
