#include "report/assessment_report.hpp"

#include "report/figures/accuracy_curves.hpp"
#include "report/figures/gnuplot.hpp"
#include "report/page/assessment_page.hpp"

namespace qlsbench {

void write_assessment(const Assessment& assessment, const std::filesystem::path& folder,
                      const Warn& warn) {
  ReportFiles files;
  std::vector<Figure> figures;
  std::string why_not_drawn;
  if (assessment.answer()) {
    why_not_drawn =
        draw_all({&figures.emplace_back(accuracy_curves(assessment))}, files, [](double) {});
  }
  files["index.html"] = assessment_page(assessment, figures, why_not_drawn);
  replace_report(folder, files);
  if (!why_not_drawn.empty()) warn(why_not_drawn);
}

}  // namespace qlsbench
