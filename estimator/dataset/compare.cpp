// Compares a regenerated dataset with a published one.

#include <fmt/format.h>

#include <cmath>
#include <set>
#include <unordered_map>

#include "dataset/check.hpp"
#include "dataset/instance_table.hpp"
#include "dataset/manifest.hpp"
#include "text/csv_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using Texts = std::vector<std::string>;

/// Another processor or BLAS changes the last digits of these columns, and of no other.
const std::set<std::string> measured_columns = {"norm",   "kappa",    "max_norm",
                                                "x_norm", "sum_norm", "objective"};

/// Twice the accuracy of measuring, as both sides may err. The random family's parameters involve
/// no iteration and no BLAS.
double tolerance_for(const std::string& family, double kappa) {
  return family == "random" ? 1e-12 : 2 * std::max(1e-6, 1e-14 * kappa);
}

bool agree(const std::string& column, std::string_view found, const std::string& published,
           double tolerance) {
  const auto ours = parse_real(found);
  const auto theirs = parse_real(published);
  if (!ours || !theirs) return found == published;
  // An objective of zero comes out as round-off.
  const double scale = std::max(std::abs(*theirs), column == "objective" ? 1.0 : 0.0);
  return std::abs(*ours - *theirs) <= (measured_columns.contains(column) ? tolerance * scale : 0);
}

/// Rows are matched by the published table's first column. A column that only the user's table has
/// was added by a later release.
Agreement compare_tables(const fs::path& table, const fs::path& published_table,
                         const Manifest& published, const Warn& tell) {
  const bool has_instances = table.filename() == instance_table_file;
  const std::string key = has_instances ? "id" : "model";
  CsvReader theirs(LineReader(published_table), {{key}});
  const Texts& columns = theirs.header();
  std::unordered_map<std::string, Texts> rows;
  while (theirs.next_row()) {
    Texts& row = rows[std::string(theirs.text(*theirs.find_column({key})))];
    for (std::size_t i = 0; i < columns.size(); ++i) row.emplace_back(theirs.text(i));
  }
  const auto kappa = theirs.find_column({"kappa"});

  CsvReader ours(LineReader(table), {{key}});
  std::vector<std::optional<std::size_t>> places;
  for (const std::string& column : columns)
    places.push_back(ours.find_column({column, column_key(column)}));
  const std::size_t key_place = *ours.find_column({key});
  Agreement agreement{.published = std::ssize(rows)};
  const auto differs = [&](const std::string& how) {
    if (++agreement.different <= 10) tell(ours.lines().locate(how));
  };
  while (ours.next_row()) {
    const auto row = rows.find(std::string(ours.text(key_place)));
    if (row == rows.end()) {
      if (!published.sample_of) differs(in_quotes(ours.text(key_place)) + " is not published");
      continue;
    }
    const Texts& values = row->second;
    const double tolerance =
        tolerance_for(published.family, kappa ? parse_real(values[*kappa]).value_or(1) : 1);
    const auto found = [&](std::size_t i) { return places[i] ? ours.text(*places[i]) : ""; };
    std::size_t i = 0;
    while (i < columns.size() && ((!places[i] && columns[i] == sum_norm_column) ||
                                  agree(columns[i], found(i), values[i], tolerance)))
      ++i;
    if (i == columns.size()) {
      ++agreement.equal;
    } else {
      differs(fmt::format("{}: {} is {}, but {} is published", printable(row->first), columns[i],
                          in_quotes(found(i)), in_quotes(values[i])));
    }
  }
  return agreement;
}

}  // namespace

Agreement compare_datasets(const fs::path& folder, const fs::path& published_folder,
                           const Warn& tell) {
  const Manifest found = read_finished_manifest(folder);
  const Manifest published = read_finished_manifest(published_folder);
  if (found.family != published.family) {
    throw Error(fmt::format("{}: its family is {}, but that of the published dataset is {}",
                            folder.string(), found.family, published.family));
  }
  Agreement agreement = compare_tables(folder / instance_table_file,
                                       published_folder / instance_table_file, published, tell);
  if (published.task_table == "models.csv") {
    agreement.different += compare_tables(folder / found.task_table,
                                          published_folder / published.task_table, published, tell)
                               .different;
  }
  return agreement;
}

}  // namespace qlsbench
