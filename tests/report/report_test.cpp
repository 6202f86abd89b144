#include "report/report.hpp"

#include <cstdlib>
#include <set>

#include "dataset/dataset_writer.hpp"
#include "report/figures/plot.hpp"
#include "support/files.hpp"

// These run without gnuplot; page_test.py draws.
namespace qlsbench::test {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

Instance instance(double kappa, std::int64_t sparsity, double max_norm = 1, double x_norm = 1) {
  return {.id = "",
          .measurement = {.n = 100,
                          .nnz = 100,
                          .sparsity = sparsity,
                          .norm = 1,
                          .kappa = kappa,
                          .max_norm = max_norm,
                          .x_norm = x_norm}};
}

Instance unusable(Status status) {
  return {.id = "", .measurement = {.status = status, .n = 2, .nnz = 2, .sparsity = 1}};
}

/// `text` without the breaks and indents that fit it to a terminal.
std::string unwrapped(std::string text) {
  for (std::size_t at = 0; (at = text.find("\n  ", at)) != std::string::npos;) text.erase(at, 2);
  return text;
}

class Report : public testing::Test {
 protected:
  void SetUp() override { ::setenv("PATH", (scratch / "bin").c_str(), 1); }
  void TearDown() override { ::setenv("PATH", path_.c_str(), 1); }

  void add_dataset(const std::string& name, std::vector<Instance> instances,
                   const std::string& family = "random") {
    DatasetWriter writer(scratch / name, {.manifest = {.family = family}}, false);
    TaskResult result;
    for (Instance& row : instances) {
      row.id = "i" + std::to_string(result.instances);
      result.add(row, writer.manifest());
    }
    writer.append(result);
    writer.finish();
    inputs.paths.push_back(scratch / name);
  }

  void add_poisson_reference() {
    std::vector<Instance> instances;
    for (Row& row : parse_csv(read_file(source_path("tests/reference/poisson.csv")))) {
      instances.push_back(row["x_norm"].empty()
                              ? unusable(Status::zero_rhs)
                              : instance(std::stod(row["kappa"]), std::stoi(row["sparsity"]),
                                         std::stod(row["max_norm"]), std::stod(row["x_norm"])));
    }
    add_dataset("poisson", instances, "poisson");
  }

  std::string write() {
    warnings.clear();
    const Warn keep = [&](const std::string& text) { warnings.push_back(text); };
    return write_report(inputs, request, out, {keep, keep, keep, [](double) {}}, cost_table).answer;
  }

  [[nodiscard]] std::string page() const { return read_file(out / "index.html"); }
  [[nodiscard]] std::vector<Row> table(const std::string& name) const {
    return parse_csv(read_file(out / name));
  }

  Scratch scratch;
  fs::path out = scratch / "report";
  Inputs inputs;
  CountRequest request;
  std::optional<fs::path> cost_table;
  std::vector<std::string> warnings;

 private:
  std::string path_ = std::getenv("PATH");
};

TEST_F(Report, RanksThePoissonSystemsAsTheReferenceDoes) {
  add_poisson_reference();
  request.solvers = select_solvers(
      {"shortcut", "hhl", "fourier", "chebyshev", "qsvt", "qsvt-printed", "qsvt-optimal"});
  const std::string text = write();

  std::map<std::string, std::string> wins;
  for (Row& row : table("ranking.csv")) {
    EXPECT_NE(row["solver"], "qsvt-printed");
    if (row["wins"] != "0") wins[row["among"] + ' ' + row["solver"]] = row["wins"];
  }
  EXPECT_EQ(wins,
            (Row{{"paper chebyshev", "87"}, {"all shortcut", "46"}, {"all qsvt-optimal", "41"}}));
  for (const std::string& shown : {unwrapped(text), page()}) {
    EXPECT_THAT(
        shown,
        AllOf(
            HasSubstr(
                "the four solvers of Lefterovici et al., chebyshev is cheapest on all 87 systems"),
            HasSubstr("Among the six comparable solvers"),
            HasSubstr("shortcut† is cheapest on 46 of 87 systems (53%)"),
            HasSubstr("3 rows (3 zero_rhs)"), HasSubstr("an upper bound"),
            ContainsRegex("qsvt-printed\\*.*newer solvers.*shortcut†")));
  }
}

TEST_F(Report, OfOneSystemShowsItsCounts) {
  add_dataset("one", {instance(50, 4)});
  cost_table = scratch / "costs.csv";
  EXPECT_THAT(unwrapped(write()), AllOf(HasSubstr("cheapest on the one system"),
                                        ContainsRegex("chebyshev +6.03e7 +6.03e7 +6.03e7 +100%")));
  EXPECT_THAT(page(), HasSubstr("9.26×10<sup>16</sup>"));
  auto costs = parse_csv(read_file(scratch / "costs.csv"));
  ASSERT_EQ(costs.size(), 1);
  EXPECT_NEAR(std::stod(costs[0]["qsvt"]), 1.57e8, 0.005e8);
  for (Row& row : table("summary.csv")) {
    const double queries = std::stod(costs[0][row["solver"]]);
    EXPECT_NEAR(std::stod(row["queries_per_run"]) * std::stod(row["runs"]), queries,
                1e-12 * queries);
  }
}

TEST_F(Report, WithoutAUsableRowSaysWhy) {
  add_dataset("bad", {unusable(Status::singular), unusable(Status::not_converged)});
  add_dataset("empty", {});
  EXPECT_THAT(write(), HasSubstr("2 rows (1 singular, 1 not_converged)"));
  EXPECT_THAT(page(), AllOf(HasSubstr("No system here can be costed"), Not(HasSubstr("<figure"))));
  EXPECT_TRUE(table("cells.csv").empty());
  EXPECT_TRUE(warnings.empty()) << "nothing needed gnuplot";
}

TEST_F(Report, WithoutGnuplotWritesTablesAndSaysWhatToInstall) {
  add_dataset("set", {instance(50, 4)});
  write();
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("apt install gnuplot-nox")));
  EXPECT_THAT(page(), AllOf(HasSubstr("gnuplot-nox"), Not(HasSubstr("<img"))));
  EXPECT_EQ(table("figures/set/heatmaps.csv").size(), 4);
}

TEST_F(Report, PassesOnWhatAFailingGnuplotSays) {
  add_dataset("set", {instance(50, 4)});
  fs::permissions(scratch.write("bin/gnuplot", "#!/bin/sh\necho no cairo here >&2\nexit 1\n"),
                  fs::perms::owner_all);
  write();
  EXPECT_THAT(warnings, ElementsAre(HasSubstr("no cairo here")));
  EXPECT_FALSE(fs::exists(out / "figures/set/heatmaps.png"));
}

TEST_F(Report, SaysWhereEpsilonIsTooLoose) {
  add_dataset("set", {instance(2, 1), instance(500, 1), instance(900, 1)});
  request.epsilons = {1e-8, 0.01};
  EXPECT_THAT(write(), AllOf(HasSubstr("At ε = 0.01, ε κ is not small in 2 rows"),
                             Not(HasSubstr("At ε = 1e-8, ε κ"))));
  EXPECT_EQ(table("figures/set/epsilon.csv").size(), 2 * 4);
}

TEST_F(Report, SetsOurRangesBesideThoseOfTheSameFamily) {
  add_poisson_reference();
  add_dataset("random", {instance(50, 4)}, "imported");
  request.options.values["--beside-paper"] = {};
  write();
  auto ranges = table("beside-paper.csv");
  ASSERT_EQ(ranges.size(), 3) << "the paper gives no range for HHL here";
  Row& chebyshev = ranges[1];
  EXPECT_EQ(std::stod(chebyshev["paper_least"]), 1e6);
  EXPECT_EQ(std::stod(chebyshev["paper_greatest"]), 1e14);
  EXPECT_NEAR(std::stod(chebyshev["least"]), 2e3, 0.5e3);
  EXPECT_NEAR(std::stod(chebyshev["greatest"]), 3e11, 0.5e11);
  EXPECT_THAT(page(),
              ContainsRegex("our least is [0-9]{3} times lower; our greatest is [0-9]{3} "));

  request.epsilons = {1e-6};
  write();
  EXPECT_THAT(warnings, testing::Contains(HasSubstr("nothing stands beside the paper")));
  EXPECT_FALSE(fs::exists(out / "beside-paper.csv"));
}

TEST_F(Report, SaysHowOftenThePrintedFormulaWouldWin) {
  // By the reference counts, chebyshev is below qsvt-printed at κ = 1 and above it at κ = 50.
  add_dataset("set", {instance(1, 1), instance(50, 4)});
  request.solvers = select_solvers({"all"});
  request.options.values["--beside-paper"] = {};
  write();
  EXPECT_THAT(page(),
              HasSubstr("qsvt-printed* is not comparable, but is the lowest of these on 1 of 2"));
}

TEST_F(Report, GivesASolverFarAboveTheRestItsOwnScaleWhateverItsName) {
  const Solver ninth = {"ninth", "",
                        "",      "",
                        "",      CountKind::expectation,
                        false,   [](const Problem&, double) { return Cost{1e30, 1, 1, 1, 1e30}; }};
  add_dataset("set", {instance(50, 4)});
  const auto script = [&](const char* name) { return read_file(out / "figures/set" / name); };
  write();
  EXPECT_THAT(script("heatmaps.gp"), HasSubstr("hhl (own scale)"));

  request.solvers = select_solvers({"fourier", "chebyshev"});
  request.solvers.push_back(&ninth);
  write();
  EXPECT_THAT(script("heatmaps.gp"), Not(HasSubstr("own scale")));
  EXPECT_THAT(script("heatmaps-newer.gp"), HasSubstr("ninth (own scale)"));
  for (const char* name : {"kappa.gp", "split.gp", "../ranges.gp", "../../summary.csv",
                           "../../cells.csv", "../../ranking.csv", "../../index.html"}) {
    EXPECT_THAT(script(name), HasSubstr("ninth")) << name;
  }
}

TEST_F(Report, OpensWithAnOverviewAndTheRanges) {
  add_poisson_reference();
  add_dataset("one", {instance(50, 4)});
  write();
  const std::string opening = page().substr(0, page().find("<section id=\"dataset-"));
  EXPECT_THAT(opening, AllOf(HasSubstr("poisson</bdi></th><td>87</td><td>chebyshev (100%)"),
                             HasSubstr("<td>6.03×10<sup>7</sup></td><td>0%</td>"),
                             HasSubstr("figures/ranges.csv"),
                             HasSubstr("the notes under <bdi>poisson</bdi>.")));
  EXPECT_EQ(opening.find("<table"), opening.rfind("<table"));
  EXPECT_THAT(
      read_file(out / "summary.tex"),
      AllOf(HasSubstr(" & poisson & one \\\\\n"), HasSubstr(R"(& \boldmath$6.03\times10^{7}$ \\)"),
            HasSubstr(R"(& $9.26\times10^{16}$ \\)")));
}

TEST_F(Report, StatesTheEncodingEverywhereAndNamesTheAuthors) {
  add_dataset("set", {instance(50, 4)});
  request.solvers = select_solvers({"all"});
  request.epsilons = {1e-8, 1e-4};
  request.options.values["--beside-paper"] = {};
  for (const std::string name : {"paper", "sparse"}) {
    if (name != "paper") request.encodings = select_encodings({name});
    EXPECT_THAT(write(), HasSubstr("Encoding: " + name));
    for (const auto& [file, contents] : read_tree(out)) {
      if (file.ends_with(".csv") || file.starts_with('.')) continue;
      EXPECT_THAT(contents,
                  AllOf(HasSubstr("Encoding: " + name), Not(ContainsRegex("[Tt]he paper"))))
          << file;
    }
    EXPECT_EQ(table("summary.csv")[0].contains("encoding"), name != "paper");
  }
}

TEST_F(Report, RanksAndDrawsUsersSolvers) {
  add_dataset("set", {instance(50, 4), instance(60, 4), instance(70, 4)});
  request.options.values["--counts"] = {scratch.write("counts.csv",
                                                      "dataset,id,epsilon,1e5,=a_b\n"
                                                      "set,i0,1e-8,10,40\n"
                                                      "set,i1,1e-8,20,40\n"
                                                      "set,i2,1e-8,300,100\n")};
  request = count_request(request.options);
  const std::string text = write();
  EXPECT_THAT(text, AllOf(HasSubstr("1e5 is cheapest on 2 of 3"),
                          ContainsRegex("\n  =a_b +40 +40 +100 +33%")));
  EXPECT_THAT(page(), HasSubstr("<bdi>1e5</bdi> is cheapest on 2 of 3 systems (67%), by a median "
                                "factor of 3; <bdi>=a_b</bdi> on 1, by 3."));
  EXPECT_THAT(read_file(out / "summary.csv"), HasSubstr(",'=a_b,given,3,40,40,60,100,,,3\n"));
  EXPECT_THAT(read_file(out / "summary.tex"),
              HasSubstr("1e5 & \\boldmath$20$ \\\\\n=a\\_b & $40$"));
  for (const std::string name :
       {"ranges", "set/kappa", "set/size", "set/winners", "set/heatmaps-own"}) {
    const std::string script = read_file(out / "figures" / (name + ".gp"));
    EXPECT_THAT(script,
                AllOf(ContainsRegex("\"1e5\" at [^\n]* noenhanced"),
                      ContainsRegex("\"=a_b\" at [^\n]* noenhanced"), Not(HasSubstr("nan"))))
        << name;
  }
  EXPECT_EQ(table("figures/set/split.csv").size(), 4);

  SolverList all = select_solvers({"all"});
  all.insert(all.end(), request.solvers.end() - 2, request.solvers.end());
  std::set<std::string_view> colours;
  for (const Solver* solver : all) colours.insert(colour_of(*solver, all));
  EXPECT_EQ(colours.size(), all.size());
  for (const char* name : {"ranges.gp", "set/kappa.gp", "set/winners.gp"})
    EXPECT_THAT(read_file(out / "figures" / name), HasSubstr(colour_of(*all.back(), all))) << name;

  request.solvers.erase(request.solvers.begin(), request.solvers.end() - 2);
  write();
  EXPECT_FALSE(fs::exists(out / "figures/set/split.gp"));
}

TEST_F(Report, InToffolisSaysNothingOfQueries) {
  add_dataset("set", {instance(50, 4)});
  request.solvers = select_solvers({"all"});
  request.epsilons = {1e-8, 1e-4};
  request.options.values["--unit"] = {"toffolis"};
  request.options.values["--beside-paper"] = {};
  const std::string text = write();
  auto files = read_tree(out);
  files.erase(".qlsbench-report");
  files["the terminal"] = text;
  EXPECT_FALSE(files.contains("beside-paper.csv"));
  for (const auto& [file, contents] : files) {
    if (file.ends_with(".csv")) {
      EXPECT_THAT(contents, AllOf(HasSubstr(",unit\n"), testing::EndsWith(",toffolis\n"))) << file;
    } else {
      EXPECT_THAT(contents, AllOf(HasSubstr("Toffoli gates"), HasSubstr("compiled circuits"),
                                  Not(ContainsRegex("[Qq]uer(y|ies)|[^a-z]reading|prepares b"))))
          << file;
    }
  }
  for (Row& row : table("summary.csv")) EXPECT_EQ(row["under_reading"], "");
  for (Row& row : table("ranking.csv")) EXPECT_EQ(row["median_preparations"], "");
  for (Row& row : table("figures/set/size.csv")) EXPECT_EQ(row["reading"], "");
}

TEST_F(Report, TellsApartDatasetsOfOneName) {
  add_dataset("a/set", {instance(50, 4)});
  add_dataset("b/set", {instance(60, 4)});
  write();
  EXPECT_EQ(table("figures/set/heatmaps.csv")[0]["kappa_low"], "50");
  EXPECT_EQ(table("figures/set-2/heatmaps.csv")[0]["kappa_low"], "60");
}

TEST_F(Report, ReplacesItsOwnFilesAndNoOthers) {
  add_dataset("old", {instance(50, 4)});
  add_dataset("older", {instance(50, 4)});
  write();
  const auto first = read_tree(out);
  write();
  EXPECT_EQ(read_tree(out), first);

  scratch.write("report/figures/old/mine.txt", "mine");
  scratch.write("outside.txt", "mine too");
  scratch.write("report/.qlsbench-report", first.at(".qlsbench-report") + "../outside.txt\n" +
                                               (scratch / "outside.txt").string() + '\n');
  inputs.paths.clear();
  add_dataset("new", {instance(50, 4)});
  write();
  EXPECT_EQ(read_tree(out / "figures/old"), (Row{{"mine.txt", "mine"}}));
  EXPECT_FALSE(fs::exists(out / "figures/older"));
  EXPECT_TRUE(fs::exists(scratch / "outside.txt"));
}

TEST_F(Report, RefusesToReplaceAFileThatItDidNotWrite) {
  add_dataset("set", {instance(50, 4)});
  scratch.write("report/summary.csv", "mine");
  EXPECT_THAT([&] { write(); }, fails_with("summary.csv: no report wrote this"));
  EXPECT_EQ(read_tree(out), (Row{{"summary.csv", "mine"}}));
}

}  // namespace
}  // namespace qlsbench::test
