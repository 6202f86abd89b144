#include "report/assessment_report.hpp"

#include "report/figures/accuracy_curves.hpp"
#include "report/figures/gnuplot.hpp"
#include "report/page/assessment_page.hpp"

namespace qlsbench {

ReportFiles assessment_files(const Assessment& assessment, const Warn& warn) {
  ReportFiles files;
  std::vector<Figure> figures;
  std::string why_not_drawn;
  if (assessment.answer()) {
    why_not_drawn =
        draw_all({&figures.emplace_back(accuracy_curves(assessment))}, files, [](double) {});
  }
  files["index.html"] = assessment_page(assessment, figures, why_not_drawn);
  if (!why_not_drawn.empty()) warn(why_not_drawn);
  return files;
}

void write_assessment(const Assessment& assessment, const std::filesystem::path& folder,
                      const Warn& warn) {
  replace_report(folder, assessment_files(assessment, warn));
}

}  // namespace qlsbench
