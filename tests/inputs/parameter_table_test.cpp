#include "inputs/parameter_table.hpp"

#include <random>

#include "estimate/cost_table.hpp"
#include "support/files.hpp"
#include "text/table_writer.hpp"

namespace qlsbench::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

struct Reading {
  std::vector<SystemRow> rows;
  std::vector<std::string> bad_rows;
  std::vector<std::string> warnings;
};

Reading read(const std::string& text, bool use_epsilons = true) {
  Reading reading;
  read_parameter_table({bytes_of(text), "t.csv"}, "t", use_epsilons,
                       {.row = [&](const SystemRow& row) { reading.rows.push_back(row); },
                        .bad_row = [&](const std::string& why) { reading.bad_rows.push_back(why); },
                        .warn = [&](const std::string& why) { reading.warnings.push_back(why); }});
  return reading;
}

auto numbers(const SystemRow& row) {
  return std::tuple(row.measurement.kappa, row.measurement.sparsity, row.measurement.max_norm,
                    row.measurement.x_norm);
}

TEST(ParameterTable, GivesTheSameRowInEverySpelling) {
  for (const char* text : {
           "kappa,sparsity,max_norm,x_norm\n50.5,4,0.25,3\n",
           "\xEF\xBB\xBFκ,d,Max Norm,X-Norm\r\n50.5,4.0,.25,3\r\n",
           "My systems\n\nx_norm;COND;D;max_norm;note\n;;;;\n3;50,5;4;0,25;a b\n",
           "Condition number\td\t‖A‖_max\t‖x‖\n5.05E+01\t4\t0.25\t3",
       }) {
    const Reading reading = read(text);
    ASSERT_EQ(reading.rows.size(), 1) << text;
    EXPECT_EQ(numbers(reading.rows[0]), std::tuple(50.5, 4, 0.25, 3.0)) << text;
    EXPECT_EQ(reading.rows[0].dataset, "t");
    EXPECT_EQ(reading.rows[0].id, "1");
  }
}

TEST(ParameterTable, NamesEachBadRowAndGoesOn) {
  const Reading reading = read(
      "kappa,d,max_norm,x_norm,status\n"
      "ten,2,1,1,\n10,2.5,1,1,\n10,2,1,,ok\n10,2,1,11,\n10,2,1,1,fine\n10,2\n20,2,1,1,OK\n");
  EXPECT_THAT(
      reading.bad_rows,
      ElementsAre(HasSubstr("t.csv:2: kappa: 'ten'"), HasSubstr("t.csv:3: d: '2.5' is not a whole"),
                  HasSubstr("t.csv:4: x_norm is empty"),
                  HasSubstr("t.csv:5: x_norm must be between"),
                  HasSubstr("t.csv:6: unknown status 'fine'"), HasSubstr("t.csv:7: ")));
  ASSERT_EQ(reading.rows.size(), 1);
  EXPECT_EQ(reading.rows[0].id, "7") << "bad rows keep their numbers";
  EXPECT_EQ(reading.rows[0].measurement.kappa, 20);
}

TEST(ParameterTable, KeepsARowThatIsNotOk) {
  const Reading reading =
      read("id,status,kappa,d,max_norm,x_norm\na,singular,NA,3,0.5,\nb,,2,1,1,1\n");
  EXPECT_THAT(reading.bad_rows, IsEmpty());
  ASSERT_EQ(reading.rows.size(), 2);
  EXPECT_EQ(reading.rows[0].measurement.status, Status::singular);
  EXPECT_EQ(reading.rows[0].measurement.kappa, std::nullopt);
  EXPECT_EQ(reading.rows[1].measurement.status, Status::ok);
}

TEST(ParameterTable, WarnsOnceOfALegacyCodePageAndOfOnes) {
  const Reading reading = read(
      "name,rhs,kappa,d,max_norm,x_norm\n"
      "Müller,b.mtx,2,1,1,1\nM\xfcller,ones,2,1,1,1\n\xe9,ones,2,1,1,1\n");
  ASSERT_EQ(reading.rows.size(), 3);
  EXPECT_EQ(reading.rows[0].id, "Müller");
  EXPECT_EQ(reading.rows[1].id, "M\\xfcller");
  EXPECT_THAT(reading.warnings, ElementsAre(HasSubstr("t.csv:3: a name is not UTF-8"),
                                            HasSubstr("t.csv:3: b is all ones")));
}

TEST(ParameterTable, GuessesNothing) {
  EXPECT_THAT([] { read("kappa,d,max_norm\n1,1,1\n"); }, fails_with("no column x_norm"));
  EXPECT_THAT([] { read("kappa,cond,d,max_norm,x_norm\n1,2,1,1,1\n"); }, fails_with("both"));
  EXPECT_THAT([] { read("kappa,d,max_norm,x_norm\n"); }, fails_with("no rows"));
}

TEST(ParameterTable, UsesItsOwnEpsilonUnlessToldNotTo) {
  const std::string text = "kappa,d,max_norm,x_norm,ε\n2,1,1,1,1e-3\n2,1,1,1,\n2,1,1,1,0.5\n";
  const Reading own = read(text);
  ASSERT_EQ(own.rows.size(), 2);
  EXPECT_EQ(own.rows[0].epsilon, 1e-3);
  EXPECT_EQ(own.rows[1].epsilon, std::nullopt);
  EXPECT_THAT(own.bad_rows, ElementsAre(HasSubstr("t.csv:4: epsilon must be")));

  const Reading replaced = read(text, false);
  ASSERT_EQ(replaced.rows.size(), 3);
  EXPECT_EQ(replaced.rows[0].epsilon, std::nullopt);
  EXPECT_THAT(replaced.warnings, ElementsAre(HasSubstr("--epsilon replaces")));
}

TEST(ParameterTable, ReadsBackAnyCostTableExactly) {
  std::mt19937_64 bits(7);
  const auto uniform = [&] { return static_cast<double>(bits() >> 11) * 0x1p-53; };
  const std::vector<std::string> ids = {"=SUM(A1)", "a,b", "say \"x\"", "-1+2", "κ;1", "../x"};
  std::vector<SystemRow> rows;
  for (std::size_t i = 0; i < 120; ++i) {
    const double kappa = std::pow(1e6, uniform());
    rows.push_back({.dataset = "@set",
                    .id = ids[i % ids.size()],
                    .measurement = {.status = i % 7 == 0 ? Status::not_converged : Status::ok,
                                    .sparsity = static_cast<std::int64_t>(1 + bits() % 99),
                                    .kappa = kappa,
                                    .max_norm = 1 - uniform(),
                                    .x_norm = std::pow(kappa, uniform())}});
  }
  for (const bool details : {false, true}) {
    const Scratch scratch;
    TableWriter writer(scratch / "costs.csv", TableFormat::csv);
    CountRequest request = {.epsilons = {1e-8, 1e-10}};
    if (details) request.options.values["--details"] = {};
    CostTable table(request, writer);
    for (const SystemRow& row : rows)
      count_row(row, request, std::bind_front(&CostTable::add, &table));
    writer.finish();

    const std::string text = read_file(scratch / "costs.csv");
    EXPECT_THAT(text, testing::Not(HasSubstr(",=SUM")));
    EXPECT_EQ(read(text).rows.size(), 2 * rows.size());
    const Reading once = read(text, false);
    ASSERT_EQ(once.rows.size(), rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      EXPECT_EQ(numbers(once.rows[i]), numbers(rows[i]));
      EXPECT_EQ(std::tie(once.rows[i].dataset, once.rows[i].id, once.rows[i].measurement.status),
                std::tie(rows[i].dataset, rows[i].id, rows[i].measurement.status));
    }
  }
}

}  // namespace
}  // namespace qlsbench::test
