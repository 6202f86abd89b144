#include "core/frame.hpp"

#include <cmath>

#include "core/arrays.hpp"
#include "core/job.hpp"
#include "text/words.hpp"

namespace qlsbench::python {

namespace nb = nanobind;

void Frame::begin(const std::vector<std::string>& names) {
  for (const std::string& name : names) columns_.push_back({name});
}

void Frame::add_row(std::span<const Cell> row) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    Series& column = columns_.at(i);
    double& number = column.numbers.emplace_back(std::nan(""));
    if (const auto* real = std::get_if<double>(&row[i])) {
      number = *real;
    } else if (const auto* whole = std::get_if<std::int64_t>(&row[i])) {
      column.kind = "whole";
      number = static_cast<double>(*whole);
    } else if (const auto* truth = std::get_if<bool>(&row[i])) {
      column.kind = "truth";
      number = *truth ? 1 : 0;
    } else if (const auto* text = std::get_if<std::string_view>(&row[i])) {
      column.kind = "text";
      auto known = column.texts.find(*text);
      if (known == column.texts.end())
        known = column.texts.emplace(*text, column.texts.size()).first;
      number = known->second;
    }
  }
}

nb::list Frame::take() {
  const auto string = [](const std::string& text) { return nb::str(printable(text).c_str()); };
  nb::list table;
  for (Series& column : columns_) {
    nb::dict texts;
    for (const auto& [text, position] : column.texts)
      texts[nb::int_(static_cast<std::int64_t>(position))] = string(text);
    table.append(nb::make_tuple(string(column.name), column.kind,
                                to_numpy(std::move(column.numbers)), texts));
  }
  return table;
}

nb::list frame_of(std::function<void(TableSink&, const Reporter&)> write) {
  return run([write = std::move(write)](const Reporter& reporter) {
           Frame frame;
           write(frame, reporter);
           return frame;
         })
      ->take();
}

}  // namespace qlsbench::python
