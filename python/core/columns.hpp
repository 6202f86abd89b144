#pragma once

#include <nanobind/nanobind.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "text/table_writer.hpp"

namespace qlsbench::python {

/// Gathers a table by columns, for pandas. Only `take` needs the GIL.
class Columns {
 public:
  explicit Columns(const std::vector<std::string>& names);

  [[nodiscard]] AddRow adder();
  void add(std::span<const Cell> row);

  /// [(name, kind, numbers, texts)]. The kind is "real", "whole", "truth" or "text", and the
  /// numbers of the last are keys of `texts`. An empty cell is NaN.
  nanobind::list take();

 private:
  struct Column {
    std::string name;
    const char* kind = "real";
    std::vector<double> numbers = {};
    std::map<std::string, double, std::less<>> texts = {};
  };

  std::vector<Column> columns_;
};

}  // namespace qlsbench::python
