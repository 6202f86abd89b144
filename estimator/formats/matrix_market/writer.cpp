#include "formats/matrix_market/writer.hpp"

#include <fmt/format.h>

#include "qlsbench/error.hpp"
#include "text/numbers.hpp"

namespace qlsbench {

using matrix_market::describe;
using matrix_market::Layout;

MatrixMarketWriter::MatrixMarketWriter(const std::filesystem::path& file, Field field,
                                       Symmetry symmetry, std::int64_t rows, std::int64_t columns,
                                       std::int64_t entries)
    : name_(file), file_(file), field_(field), announced_(entries) {
  file_.write(fmt::format("%%MatrixMarket matrix {}\n{} {} {}\n",
                          describe(Layout::coordinate, field, symmetry), rows, columns, entries));
}

MatrixMarketWriter::MatrixMarketWriter(const std::filesystem::path& file, Field field,
                                       std::int64_t n)
    : name_(file), file_(file), field_(field), announced_(n) {
  file_.write(fmt::format("%%MatrixMarket matrix {}\n{} 1\n",
                          describe(Layout::array, field, Symmetry::general), n));
}

void MatrixMarketWriter::add(std::int64_t row, std::int64_t column, std::complex<double> value) {
  append_index(row);
  append_index(column);
  add(value);
}

void MatrixMarketWriter::add(std::complex<double> value) {
  append_real(line_, value.real());
  if (field_ == Field::complex) {
    line_ += ' ';
    append_real(line_, value.imag());
  }
  line_ += '\n';
  file_.write(line_);
  line_.clear();
  ++added_;
}

void MatrixMarketWriter::commit() {
  if (added_ != announced_) {
    throw Error(fmt::format("{}: {} entries were announced, but {} written", name_.string(),
                            announced_, added_));
  }
  file_.commit();
}

void MatrixMarketWriter::append_index(std::int64_t index) {
  const fmt::format_int digits(index + 1);
  line_.append(digits.data(), digits.size());
  line_ += ' ';
}

}  // namespace qlsbench
