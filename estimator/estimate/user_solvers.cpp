// The user's own solvers, whose counts come from a file or from a function in Python.

#include <fmt/format.h>

#include <unordered_map>

#include "estimate/count.hpp"
#include "text/csv_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

/// A solver's name heads a column of the cost table, beside these.
const std::vector<std::string> cost_table_words = {
    "all",    "dataset", "id",       "status", "kappa",        "sparsity", "max_norm",
    "x_norm", "epsilon", "best",     "rhs",    "preparations", "encoding", "alpha",
    "rows",   "rank",    "residual", "unit",   "qubits"};

/// A spreadsheet keeps fewer digits of ε than a double has.
std::string key_of(std::string_view dataset, std::string_view id, double epsilon,
                   std::string_view encoding) {
  return fmt::format("{}\n{}\n{:.9g}\n{}", dataset, id, epsilon, encoding);
}

struct Counts {
  std::string file;
  bool names_encoding;
  std::unordered_map<std::string, std::vector<std::optional<double>>> rows = {};

  [[nodiscard]] double at(const std::string& name, std::size_t solver, const SystemRow& row,
                          const RowCosts& costs) const {
    const std::string encoding = names_encoding ? costs.encoding->name : "";
    const auto found = rows.find(key_of(row.dataset, row.id, costs.epsilon, encoding));
    if (found != rows.end() && found->second[solver]) return *found->second[solver];
    throw Error(fmt::format("{} has no count of {} for this dataset and id at epsilon {}{}", file,
                            in_quotes(name), costs.epsilon,
                            names_encoding ? " under " + encoding : ""));
  }
};

}  // namespace

UserSolver::UserSolver(std::string own_name, Queries count)
    : name(std::move(own_name)),
      queries(std::move(count)),
      solver{.name = name,
             .source = "your own",
             .counts = "the queries that you gave",
             .omits = "whatever your count leaves out",
             .validity = "not checked by qlsbench",
             .kind = CountKind::expectation,
             .from_paper = false,
             .cost = nullptr} {}

void add_user_solver(CountRequest& request, const std::string& name, UserSolver::Queries queries) {
  if (trim(name).empty() || printable(name) != name)
    throw Error(in_quotes(name) + " cannot be a solver's name");
  std::vector<std::string> taken = cost_table_words;
  for (const Solver& solver : all_solvers()) taken.emplace_back(solver.name);
  for (const auto& other : request.user_solvers) taken.push_back(other->name);
  if (std::ranges::count(taken, column_key(name), column_key) > 0) {
    throw Error(
        "the name " + in_quotes(name) +
        " is taken by another solver or by a column of the cost table; give your solver another");
  }
  request.user_solvers.push_back(std::make_shared<UserSolver>(name, std::move(queries)));
  request.solvers.push_back(&request.user_solvers.back()->solver);
}

void add_counted_solvers(CountRequest& request, const std::filesystem::path& file) {
  CsvReader table(LineReader(file), {{"dataset"}, {"id"}, {"epsilon", "ε", "eps"}});
  const std::array keys = {table.find_column({"dataset"}), table.find_column({"id"}),
                           table.find_column({"epsilon", "ε", "eps"}),
                           table.find_column({"encoding"})};
  const auto [dataset, id, epsilon, encoding] = keys;
  const auto counts = std::make_shared<Counts>(Counts{file, encoding.has_value()});
  request.counts_name_encoding = encoding.has_value();
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < table.header().size(); ++i) {
    const std::string& name = table.header()[i];
    if (name.empty() || std::ranges::count(keys, std::optional(i)) > 0) continue;
    try {
      add_user_solver(request, name,
                      [=, solver = columns.size()](auto& row, auto& /*problem*/, auto& costs) {
                        return counts->at(name, solver, row, costs);
                      });
    } catch (const Error& error) {
      table.lines().fail(error.what());
    }
    columns.push_back(i);
  }
  if (columns.empty())
    table.lines().fail("there is no column of queries; head one with your solver's name");

  while (table.next_row()) {
    const auto accuracy = table.real(*epsilon);
    if (!accuracy) table.lines().fail("epsilon is empty");
    const auto number = encoding ? parse_real(table.text(*encoding)) : std::nullopt;
    const std::string under =
        number ? format_real(*number) : lower_case(encoding ? table.text(*encoding) : "");
    const auto [row, is_new] =
        counts->rows.try_emplace(key_of(table.text(*dataset), table.text(*id), *accuracy, under));
    if (!is_new) table.lines().fail("an earlier row has the same dataset, id and epsilon");
    for (const std::size_t i : columns) {
      const auto queries = row->second.emplace_back(table.real(i));
      if (queries && !(*queries > 0))
        table.lines().fail(
            fmt::format("{}: a count must be positive, not {}", table.header()[i], *queries));
    }
  }
}

}  // namespace qlsbench
