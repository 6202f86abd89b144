#include "text/table_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "text/json.hpp"
#include "text/latex.hpp"
#include "text/numbers.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

/// Enough to settle the widths; a later, wider cell pushes its column out.
constexpr std::size_t rows_to_align = 2000;
constexpr std::string_view gap = "  ";

/// A number or a truth value, which CSV and JSON spell alike.
void append_literal(std::string& out, const Cell& cell) {
  if (const auto* real = std::get_if<double>(&cell)) {
    append_real(out, *real);
  } else if (const auto* integer = std::get_if<std::int64_t>(&cell)) {
    const fmt::format_int digits(*integer);
    out.append(digits.data(), digits.size());
  } else if (const auto* truth = std::get_if<bool>(&cell)) {
    out += *truth ? "true" : "false";
  }
}

/// Rows are streamed, so only a text goes through the JSON library.
void append_json(std::string& out, const Cell& cell) {
  const auto* real = std::get_if<double>(&cell);
  if (std::holds_alternative<std::string_view>(cell)) {
    out += json_of(cell).dump();
  } else if (std::holds_alternative<std::monostate>(cell) || (real && !std::isfinite(*real))) {
    out += "null";
  } else {
    append_literal(out, cell);
  }
}

TableFormat chosen_format(const Arguments& arguments) {
  const std::string extension = arguments.path("--output").value_or("").extension();
  const std::string word =
      arguments.has("--format") ? '.' + *arguments.text("--format") : lower_case(extension);
  if (word == ".csv") return TableFormat::csv;
  if (word == ".tex" || word == ".latex") return TableFormat::latex;
  return word == ".json" ? TableFormat::json : TableFormat::table;
}

std::string for_people(const Cell& cell) {
  if (std::holds_alternative<std::monostate>(cell)) return "-";
  if (const auto* real = std::get_if<double>(&cell)) return fmt::format("{:.6g}", *real);
  return printable(text_of(cell));
}

std::string latex_cell(const Cell& cell) {
  if (std::holds_alternative<std::monostate>(cell)) return "--";
  if (const auto* real = std::get_if<double>(&cell)) return latex_number(*real);
  if (const auto* integer = std::get_if<std::int64_t>(&cell)) return fmt::format("${}$", *integer);
  return latex_text(text_of(cell));
}

}  // namespace

std::string text_of(const Cell& cell) {
  if (const auto* text = std::get_if<std::string_view>(&cell)) return std::string(*text);
  std::string literal;
  append_literal(literal, cell);
  return literal;
}

bool looks_like_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of("' ");
  if (first == std::string_view::npos) return false;
  if (std::string_view("=+-@\t\r").find(text[first]) == std::string_view::npos) return false;
  const auto number = parse_real(text);
  return !number || !std::isfinite(*number);
}

void append_csv_text(std::string& out, std::string_view text) {
  const bool quoted = std::any_of(text.begin(), text.end(), [](char c) {
    return c == ',' || c == '"' || c == ';' || c == '\t' || c == '\n' || c == '\r';
  });
  if (quoted) out += '"';
  if (looks_like_formula(text)) out += '\'';
  if (!quoted) {
    out += text;
    return;
  }
  for (const char c : text) out.append(c == '"' ? 2 : 1, c);
  out += '"';
}

void append_csv_row(std::string& out, std::span<const Cell> cells) {
  for (const Cell& cell : cells) {
    if (&cell != cells.data()) out += ',';
    if (const auto* text = std::get_if<std::string_view>(&cell)) {
      append_csv_text(out, *text);
    } else {
      append_literal(out, cell);
    }
  }
  out += '\n';
}

void append_csv_row(std::string& out, const std::vector<std::string>& texts) {
  append_csv_row(out, std::vector<Cell>(texts.begin(), texts.end()));
}

TableWriter::TableWriter(const Arguments& arguments)
    : TableWriter(arguments.path("--output"), chosen_format(arguments)) {}

TableWriter::TableWriter(const std::optional<std::filesystem::path>& file, TableFormat format)
    : out_(file ? OutputFile(*file) : OutputFile::standard_output()), format_(format) {}

void TableWriter::begin(const std::vector<std::string>& names) {
  columns_ = names;
  widths_.resize(names.size());
  numeric_.resize(names.size());
  if (format_ == TableFormat::table) waiting_.push_back(columns_);
  if (format_ == TableFormat::csv) append_csv_row(line_, columns_);
  if (format_ == TableFormat::latex) {
    for (std::string& name : columns_) name = latex_text(name);
  }
  if (format_ == TableFormat::json) {
    line_ += '[';
    for (std::string& name : columns_) name = json_of(name).dump();
  }
  out_.write(line_);
}

void TableWriter::fit(std::size_t width, std::vector<std::string> keys) {
  max_width_ = width;
  keys_ = std::move(keys);
}

void TableWriter::add_row(std::span<const Cell> cells) {
  line_.clear();
  if (format_ == TableFormat::csv) {
    append_csv_row(line_, cells);
  } else if (format_ == TableFormat::json) {
    line_ += empty_ ? "\n  {" : ",\n  {";
    for (std::size_t i = 0; i < cells.size(); ++i) {
      line_.append(i > 0 ? ", " : "").append(columns_[i]).append(": ");
      append_json(line_, cells[i]);
    }
    line_ += '}';
  } else {
    const std::size_t widest = std::max<std::size_t>(max_width_ / 5 * 2, 16);
    auto& row = waiting_.emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i) {
      row.push_back(format_ == TableFormat::latex ? latex_cell(cells[i])
                                                  : shortened(for_people(cells[i]), widest));
      if (std::holds_alternative<double>(cells[i]) ||
          std::holds_alternative<std::int64_t>(cells[i])) {
        numeric_[i] = true;
      }
    }
    if (waiting_.size() >= rows_to_align) write_waiting_rows();
  }
  out_.write(line_);
  empty_ = false;
}

void TableWriter::finish(std::string_view footer) {
  write_waiting_rows();
  if (format_ == TableFormat::latex) out_.write(latex_table_foot(columns_.size()));
  if (format_ == TableFormat::json) out_.write(empty_ ? "]\n" : "\n]\n");
  out_.write(footer);
  out_.commit();
}

std::vector<std::vector<std::size_t>> TableWriter::blocks_of_columns() const {
  const auto width_of_block = [&](const std::vector<std::size_t>& block) {
    std::size_t width = 0;
    for (const std::size_t i : block) width += widths_[i] + gap.size();
    return width;
  };
  std::vector<std::vector<std::size_t>> blocks(1);
  std::vector<std::size_t> keys;
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    if (i > 0 && width_of_block(blocks.back()) + widths_[i] > max_width_) {
      blocks.push_back(keys);
      while (!blocks.back().empty() && width_of_block(blocks.back()) + widths_[i] > max_width_) {
        blocks.back().pop_back();
      }
    }
    blocks.back().push_back(i);
    if (std::count(keys_.begin(), keys_.end(), columns_[i]) > 0) keys.push_back(i);
  }
  return blocks;
}

void TableWriter::write_aligned_rows() {
  for (const auto& row : waiting_) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths_[i] = std::max(widths_[i], width_of(row[i]));
  }
  const auto blocks = blocks_of_columns();
  for (const std::vector<std::size_t>& block : blocks) {
    if (&block != blocks.data()) out_.write("\n");
    for (const auto& row : waiting_) {
      std::string line;
      for (const std::size_t i : block) {
        const std::string padding(widths_[i] - width_of(row[i]), ' ');
        line.append(numeric_[i] ? padding + row[i] : row[i] + padding).append(gap);
      }
      line.erase(line.find_last_not_of(' ') + 1);
      out_.write(line + '\n');
    }
  }
}

void TableWriter::write_latex_rows() {
  if (!has_latex_head_) {
    std::string alignment;
    for (const bool is_number : numeric_) alignment += is_number ? 'r' : 'l';
    out_.write(latex_table_head(alignment, columns_));
    has_latex_head_ = true;
  }
  for (const auto& row : waiting_) out_.write(latex_row(row));
}

void TableWriter::write_waiting_rows() {
  if (format_ == TableFormat::table) write_aligned_rows();
  if (format_ == TableFormat::latex) write_latex_rows();
  waiting_.clear();
}

}  // namespace qlsbench
