#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "estimate/cost_digest.hpp"
#include "estimate/cost_table.hpp"
#include "terminal/command.hpp"

namespace qlsbench {

/// `own`, followed by the flags that `CostPrinter` reads.
std::vector<Flag> with_cost_table_flags(std::vector<Flag> own);

/// Sends a cost table where the flags say, or a digest if it would flood a terminal.
class CostPrinter {
 public:
  /// `rhs_column` adds the column that says where b came from.
  CostPrinter(const Arguments& arguments, bool rhs_column);

  [[nodiscard]] const CostLayout& layout() const { return layout_; }

  /// The encoding must outlive the printer.
  void add(const SystemRow& row, const RowCosts& costs);
  /// Whether all that a terminal was given is one matrix, to which `assess` would do more justice.
  [[nodiscard]] bool shows_one_system() const;
  /// Completes the output, and gives each warning once. Without this no file is written.
  void finish();

 private:
  CostTable& table();

  CostLayout layout_;
  OutputFile out_;
  std::optional<CostTable> table_;
  std::int64_t rows_ = 0;
  std::int64_t loose_rows_ = 0;
  // On a terminal, the first rows wait until it is known whether many follow.
  std::optional<CostDigest> digest_;
  std::vector<std::pair<SystemRow, RowCosts>> held_;
};

}  // namespace qlsbench
