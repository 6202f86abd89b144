#include <random>

#include "support/files.hpp"
#include "text/csv_reader.hpp"
#include "text/latex.hpp"
#include "text/table_writer.hpp"

namespace qlsbench {
namespace {

using test::fails_with;
using testing::ElementsAre;

std::vector<double> kappas(const std::string& text) {
  CsvReader csv({bytes_of(text), "t.csv"}, {{"kappa", "κ"}, {"d"}});
  std::vector<double> values;
  while (csv.next_row()) values.push_back(csv.real(*csv.find_column({"kappa", "κ"})).value_or(-1));
  return values;
}

TEST(CsvReader, ReadsWhatSpreadsheetsSave) {
  for (const char* text :
       {"kappa,d\n1234.5,2\n2.125,3\n", "My results,,\n\n D , Κ ,\n2,1234.5,\n,,\n3,2.125,\n",
        "sep=;\nkappa;d\n1234,5;2\n2,125;3\n", "kappa;d\n1.234,5;2\n2,125;3\n",
        "kappa\td\n1 234,5\t2\n2,125E+00\t3\n",
        "\"kappa\",\"d\",note\n\"1,234.5\",2,\"two\nlines\"\n\"2.125\",3,\"a \"\"b\"\"\"\n"}) {
    EXPECT_THAT(kappas(text), ElementsAre(1234.5, 2.125)) << text;
  }
}

TEST(CsvReader, RefusesWhatItWouldHaveToGuess) {
  EXPECT_THAT([] { kappas("kappa;d\n1.234;2\n"); },
              fails_with("t.csv:2: kappa: '1.234' could mean"));
  EXPECT_THAT([] { kappas("kappa,d\n\"1,234\",2\n"); }, fails_with("could mean 1234 or 1.234"));
  EXPECT_THAT([] { kappas("kappa,d\n1,5,2\n"); }, fails_with("t.csv:2: the row has 3 cells"));
  EXPECT_THAT([] { kappas("kappa,d\n1\n"); }, fails_with("the row has 1 cell and"));
  EXPECT_THAT([] { kappas("\xea,d\n"); }, fails_with("save it as 'CSV UTF-8'"));
  EXPECT_THAT([] { kappas("kappa,κ,d\n1,2,3\n"); }, fails_with("could both be kappa"));
  EXPECT_THAT([] { kappas("kappa,d\nnan,2\n"); }, fails_with("not a finite number"));
  EXPECT_THAT([] { kappas("kappa,d\n1,\"2\n3,4\n"); }, fails_with("t.csv:2: a quote opens"));
  EXPECT_THAT([] { kappas("x\nkappa,n\n"); }, fails_with("t.csv:2: the header has no column d"));
}

TEST(CsvText, IsNeverAFormulaAndReadsBack) {
  std::string guarded;
  append_csv_row(guarded, {"=SUM(A1)", "@x", "-a", "-4", "a;=1"});
  EXPECT_EQ(guarded, "'=SUM(A1),'@x,'-a,-4,\"a;=1\"\n");

  std::mt19937 engine(3);
  constexpr std::string_view letters = "=+-@'\",;a1";
  for (int i = 0; i < 3000; ++i) {
    std::string name;
    for (auto length = 1 + engine() % 5; length > 0; --length)
      name += letters[engine() % letters.size()];
    std::string text = "id,d\n";
    append_csv_row(text, {name, "1"});
    CsvReader csv({bytes_of(text), "t.csv"}, {{"id"}, {"d"}});
    ASSERT_TRUE(csv.next_row());
    ASSERT_EQ(csv.text(0), name);
  }
}

std::string written(TableFormat format) {
  const test::Scratch scratch;
  TableWriter table(scratch / "t", format);
  table.begin({"id", "x", "ok"});
  table.add_row(std::vector<Cell>{"a\"κ", 0.1 + 0.2, true});
  table.add_row(std::vector<Cell>{"b", std::int64_t{12}, {}});
  table.finish();
  return test::read_file(scratch / "t");
}

TEST(TableWriter, WritesFourFormats) {
  EXPECT_EQ(written(TableFormat::csv), "id,x,ok\n\"a\"\"κ\",0.30000000000000004,true\nb,12,\n");
  EXPECT_EQ(written(TableFormat::table), "id     x  ok\na\"κ  0.3  true\nb     12  -\n");
  EXPECT_EQ(written(TableFormat::json), R"([
  {"id": "a\"κ", "x": 0.30000000000000004, "ok": true},
  {"id": "b", "x": 12, "ok": null}
]
)");
  EXPECT_EQ(written(TableFormat::latex), R"(% Needs \usepackage{booktabs}.
\begin{tabular}{lrl}
\toprule
id & x & ok \\
\midrule
a\texttt{\char34}$\kappa$ & $0.3$ & true \\
b & $12$ & -- \\
\bottomrule
\end{tabular}
)");
}

TEST(TableWriter, WritesOneLatexTableOfManyRowsOrNone) {
  for (const int rows : {0, 4001}) {
    const test::Scratch scratch;
    Arguments arguments;
    arguments.values["--output"] = {scratch / "t.TEX"};
    TableWriter table(arguments);
    table.begin({"x_norm"});
    for (int i = 0; i < rows; ++i) table.add_row(std::vector{i == 0 ? Cell() : Cell(2.5)});
    table.finish();
    const std::string latex = test::read_file(scratch / "t.TEX");
    EXPECT_EQ(std::ranges::count(latex, '\n'), 7 + rows);
    EXPECT_THAT(latex, testing::HasSubstr(std::string(rows == 0 ? "{l}" : "{r}") +
                                          "\n\\toprule\nx\\_norm \\\\\n"));
  }
}

TEST(Latex, SetsNumbers) {
  EXPECT_EQ(latex_number(60'312'345), R"($6.03\times10^{7}$)");
  EXPECT_EQ(latex_number(-2.5e-7), R"($-2.5\times10^{-7}$)");
  EXPECT_EQ(latex_number(1e-8), "$10^{-8}$");
  EXPECT_EQ(latex_number(0), "$0$");
  EXPECT_EQ(latex_number(-std::numeric_limits<double>::infinity()), R"($-\infty$)");
}

TEST(Latex, KeepsTextAsText) {
  EXPECT_EQ(latex_text(R"(\input{x} 5% $a_1^2$ & #~)"),
            R"(\textbackslash{}input\{x\} 5\% \$a\_1\textasciicircum{}2\$ \& \#\textasciitilde{})");
  EXPECT_EQ(latex_text("[1em]*"), "{[}1em{]}{*}");
  EXPECT_EQ(latex_text("a---b  1e5"), "a-{}-{}-b {} 1e5");
  EXPECT_EQ(latex_text("é\n\xff"), R"(é\textbackslash{}x0a\textbackslash{}xff)");
  EXPECT_EQ(latex_text("中"), R"({\ifdefined\Umathchar 中\else[U+4E2D]\fi})");
}

}  // namespace
}  // namespace qlsbench
