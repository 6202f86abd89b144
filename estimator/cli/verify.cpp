#include "emulate/verify.hpp"

#include <fmt/core.h>

#include <array>

#include "cli/commands.hpp"
#include "cli/cost_flags.hpp"
#include "dataset/instance_files.hpp"
#include "dataset/manifest.hpp"
#include "matrix_market/system_files.hpp"
#include "qlsbench/measure.hpp"
#include "terminal/messages.hpp"
#include "terminal/progress_bar.hpp"
#include "text/numbers.hpp"
#include "text/table_writer.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

namespace fs = std::filesystem;
using emulate::Verdict;

struct Request {
  SolverList solvers;
  std::vector<double> epsilons;
  emulate::Limits limits;
  TableFormat format;
};

emulate::Limits chosen_limits(const Arguments& arguments) {
  const auto text = arguments.text("--max-work");
  if (!text) return {};
  const double work = parse_real(*text).value_or(0);
  if (!(work > 0)) throw Error("--max-work: " + in_quotes(*text) + " is not a positive number");
  return {.work = work};
}

/// Whole where it can be, so that a table does not round it.
Cell degree_cell(const std::optional<double>& degree) {
  return degree && *degree < 1e15 ? Cell(static_cast<std::int64_t>(*degree)) : cell_of(degree);
}

/// Checks systems one by one, and prints a row for each solver and ε.
class Verification {
 public:
  explicit Verification(Request request)
      : request_(std::move(request)),
        table_(out_, request_.format,
               {"id", "solver", "epsilon", "status", "state_error", "success_probability",
                "predicted_probability", "degree", "degree_needed", "peak", "reason"}) {}

  /// A system that `prepare` or the verifier cannot load is reported, and the batch goes on.
  void add(const std::string& id,
           const std::function<emulate::Verifier(emulate::Limits)>& prepare) {
    show_status_line(fmt::format("verifying {:.60}", printable(id)));
    std::vector<emulate::Check> checks;
    try {
      emulate::Verifier verifier = prepare(request_.limits);
      for (const double epsilon : request_.epsilons) {
        for (const Solver* solver : request_.solvers) {
          ProgressBar bar(fmt::format("{} on {}", solver->name, printable(id)));
          checks.push_back(
              verifier.check(*solver, epsilon, [&](double done) { bar.update(done); }));
        }
      }
    } catch (const Error& error) {
      ++bad_systems_;
      return print_error(fmt::format("cannot verify {}: {}", in_quotes(id), error.what()));
    }
    show_status_line("");
    auto check = checks.begin();
    for (const double epsilon : request_.epsilons) {
      for (const Solver* solver : request_.solvers) add_row(id, *solver, epsilon, *check++);
    }
  }

  ExitStatus finish() {
    if (verdicts_.empty() && bad_systems_ > 0) return ExitStatus::failed;
    table_.finish();
    out_.commit();
    print_note(fmt::format(
        "{} passed, {} failed, {} skipped", format_count(verdicts_[Verdict::pass]),
        format_count(verdicts_[Verdict::fail]), format_count(verdicts_[Verdict::skipped])));
    if (some_too_long_) {
      print_note(
          "For the checks past the limit, loosen --epsilon (hhl needs about 0.01) or raise "
          "--max-work.");
    }
    return verdicts_[Verdict::fail] + bad_systems_ > 0 ? ExitStatus::partly_failed
                                                       : ExitStatus::done;
  }

 private:
  void add_row(std::string_view id, const Solver& solver, double epsilon,
               const emulate::Check& check) {
    ++verdicts_[check.verdict];
    some_too_long_ = some_too_long_ || check.past_work_limit;
    const auto& outcome = check.outcome;
    table_.add_row(std::array<Cell, 11>{
        id, solver.name, epsilon, to_string(check.verdict),
        outcome ? Cell(outcome->state_error) : Cell(),
        outcome ? Cell(outcome->success_probability) : Cell(), cell_of(check.predicted_probability),
        degree_cell(check.degree), outcome ? degree_cell(outcome->degree_needed) : Cell(),
        outcome ? cell_of(outcome->peak) : Cell(),
        check.reason.empty() ? Cell() : Cell(std::string_view(check.reason))});
  }

  Request request_;
  OutputFile out_ = OutputFile::standard_output();
  TableWriter table_;
  std::map<Verdict, std::int64_t> verdicts_;
  std::int64_t bad_systems_ = 0;
  bool some_too_long_ = false;
};

ExitStatus verify_dataset(const fs::path& folder, const Arguments& arguments, Request request) {
  if (arguments.has("--rhs")) {
    throw Error(folder.string() + ": --rhs goes only with matrices, and this is a dataset");
  }
  const Dataset dataset = open_dataset(folder);
  std::vector<Instance> chosen;
  for (const std::string& id : arguments.list("--id")) chosen.push_back(find_instance(folder, id));

  Verification verification(std::move(request));
  const auto verify = [&](const Instance& instance) {
    verification.add(instance.id, [&](emulate::Limits limits) {
      return emulate::Verifier(
          instance.measurement, [&] { return load_instance(dataset, instance); }, limits);
    });
  };
  if (!arguments.has("--id")) for_each_instance(dataset, verify);
  for (const Instance& instance : chosen) verify(instance);
  return verification.finish();
}

ExitStatus verify_matrices(const fs::path& input, const Arguments& arguments, Request request) {
  const std::vector<SystemFiles> systems =
      find_systems(input, arguments.path("--rhs"), print_warning);
  if (arguments.has("--id")) {
    throw Error(input.string() + ": --id goes only with a dataset, and this is not one");
  }
  Verification verification(std::move(request));
  for (const SystemFiles& files : systems) {
    System system;
    verification.add(files.name, [&](emulate::Limits limits) {
      system = load_system(files, print_warning).system;
      return emulate::Verifier(
          measure(system), [&] { return std::move(system); }, limits);
    });
  }
  return verification.finish();
}

ExitStatus run_verify(const Arguments& arguments) {
  const Request request = {
      .solvers = arguments.has("--solvers") ? chosen_solvers(arguments) : select_solvers({"all"}),
      .epsilons = chosen_epsilons(arguments),
      .limits = chosen_limits(arguments),
      .format = parse_table_format(arguments.text("--format").value_or("table"))};
  const fs::path input = arguments.path("INPUT").value_or("");
  std::error_code unreadable;
  return fs::exists(input / manifest_file, unreadable) ? verify_dataset(input, arguments, request)
                                                       : verify_matrices(input, arguments, request);
}

}  // namespace

Command verify_command() {
  return {
      .name = "verify",
      .summary = "Check by classical emulation that the counted circuits would solve a system.",
      .details =
          "Applies the approximation whose cost each solver counts, and compares the result with "
          "the solution. Work past the limit is skipped, with its estimate. The exit status is 1 "
          "if a check fails.",
      .example = "qlsbench verify A.mtx --rhs b.mtx --epsilon 1e-2,1e-8",
      .flags = {{.name = "INPUT",
                 .value = "",
                 .help = "A matrix file, a folder of them, or a dataset",
                 .required = true},
                {"--rhs", "FILE", "b for the matrices (default: X_b.mtx in a folder, else ones)"},
                {.name = "--id",
                 .value = "ID[,ID..]",
                 .help = "Only these rows of a dataset",
                 .many = true},
                {.name = "--solvers",
                 .value = "NAME[,NAME..]",
                 .help = "Solvers to check (default: all)",
                 .many = true},
                epsilon_flag(),
                {"--max-work", "W",
                 fmt::format("Most operations for one check, at about 1e9 a second (default: {:g})",
                             emulate::Limits().work)},
                {"--format", "table|csv|json", "How to print the table (default: table)"}},
      .run = run_verify};
}

}  // namespace qlsbench
