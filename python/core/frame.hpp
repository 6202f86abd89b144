#pragma once

#include <nanobind/nanobind.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "dataset/reporter.hpp"
#include "text/columns.hpp"

namespace qlsbench::python {

/// Gathers a table by columns, for pandas. Only `take` needs the GIL.
class Frame final : public TableSink {
 public:
  void begin(const std::vector<std::string>& names) override;
  void add_row(std::span<const Cell> row) override;

  /// [(name, kind, numbers, texts)]. The kind is "real", "whole", "truth" or "text", and the
  /// numbers of the last are keys of `texts`. An empty cell is NaN.
  nanobind::list take();

 private:
  struct Series {
    std::string name;
    const char* kind = "real";
    std::vector<double> numbers = {};
    std::map<std::string, double, std::less<>> texts = {};
  };

  std::vector<Series> columns_;
};

/// Runs `write` as a job, and gives the table that it wrote.
nanobind::list frame_of(std::function<void(TableSink&, const Reporter&)> write);

}  // namespace qlsbench::python
