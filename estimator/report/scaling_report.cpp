#include "report/scaling_report.hpp"

#include <fmt/format.h>

#include <cmath>

#include "estimate/comparison.hpp"
#include "report/figures/figures.hpp"
#include "report/report_folder.hpp"
#include "text/table_writer.hpp"
#include "text/wording.hpp"

namespace qlsbench {
namespace {

constexpr std::size_t series_a_figure = 12;
constexpr std::string_view quantum_style = R"(lc rgb "#0072b2" lw 1.2)";
constexpr std::string_view classical_style = R"(lc rgb "#d55e00" lw 1.2)";
constexpr std::string_view extrapolated_dashes = " dt (7,5)";

/// The extrapolation to a little past the crossover. An unclear series has none that can be shown.
std::vector<CostsAtSize> shown_extrapolation(const SeriesFit& fit) {
  if (fit.verdict == ScalingVerdict::unclear) return {};
  const double end = 1.01e3 * (fit.verdict == ScalingVerdict::extrapolated ? fit.crossover.value().n
                                                                           : fit.measured.back().n);
  std::vector<CostsAtSize> shown = fit.extrapolated;
  std::erase_if(shown, [&](const CostsAtSize& costs) { return costs.n > end; });
  return shown;
}

void draw_series_panel(Plot& plot, const Box& box, const SeriesFit& fit) {
  Tally sizes;
  Tally costs;
  const auto data = [&](const std::vector<CostsAtSize>& points) {
    std::string lines;
    for (const CostsAtSize& point : points) {
      sizes.add(point.n);
      costs.add(point.quantum);
      costs.add(point.classical);
      lines += data_line({point.n, point.quantum, point.classical});
    }
    return plot.data(lines);
  };
  std::vector<std::string> plots;
  const auto add_both_sides = [&](const std::string& name, std::string_view kind,
                                  std::string_view more) {
    plots.push_back(fmt::format("{} using 1:3 with {} {}{}", name, kind, classical_style, more));
    plots.push_back(fmt::format("{} using 1:2 with {} {}{}", name, kind, quantum_style, more));
  };
  add_both_sides(data(fit.measured), "linespoints", " pt 7 ps 0.4 * P");
  if (const auto ahead = shown_extrapolation(fit); !ahead.empty())
    add_both_sides(data(ahead), "lines", extrapolated_dashes);
  if (fit.verdict == ScalingVerdict::extrapolated) {
    plots.push_back(data({fit.crossover.value()}) +
                    R"( using 1:2 with points lc rgb "#000000" pt 6 ps 0.9 * P)");
  }
  plot.add({.box = box,
            .x = decade_axis(sizes.least / 1.2, sizes.greatest * 1.2, box.width / 34),
            .y = decade_axis(costs.least / 1.2, costs.greatest * 1.2, box.height / 18),
            .plots = plots,
            .settings = "set grid xtics ytics lt 1 lc rgb \"#dddddd\" lw 0.5\n"});
  const std::string verdict = brief_verdict(fit);
  plot.heading(box.left, box.top - 8, fit.series.name, box.width - text_width(verdict));
  plot.label(box.right(), box.top - 8, verdict, "right");
}

Plot draw_series(Sheet sheet, std::span<const SeriesFit> fits, const Scaling& scaling) {
  const CountRequest& request = scaling.request;
  Plot plot(sheet, "Cost against size", "ε = " + exact(only_epsilon(request)));
  const std::size_t columns = plot.is_wide() && fits.size() > 1 ? 2 : 1;
  const double width = plot.width() / static_cast<double>(columns);
  const double height = fits.size() > 1 ? 110 : 200;
  double bottom = Plot::top;
  for (std::size_t i = 0; i < fits.size(); ++i) {
    if (i % columns == 0) bottom += height + 50;
    const Box box = {44 + width * static_cast<double>(i % columns), bottom - height - 34,
                     width - 58, height};
    draw_series_panel(plot, box, fits[i]);
    plot.label(box.centre(), box.bottom() + 25, "unknowns n", "center");
    plot.label(box.left - 36, box.middle(), request.in_toffolis ? "seconds" : "queries",
               "center rotate by 90");
  }
  plot.key_line(14, bottom + 6, quantum_style, "quantum");
  plot.key_line(94, bottom + 6, classical_style, "classical");
  plot.key_line(174, bottom + 6, fmt::format(R"(lc rgb "#555555" lw 1.2{})", extrapolated_dashes),
                "extrapolated");
  const auto readout = request.options.real("--readout");
  plot.finish(bottom + 16,
              {readout ? fmt::format("With the readout of one amplitude to ±{}.", exact(*readout))
                       : "The quantum cost leaves out reading x."});
  return plot;
}

std::string drawn_points_csv(std::span<const SeriesFit> fits) {
  std::string csv = "series,kind,n,quantum,classical,solver\n";
  for (const SeriesFit& fit : fits) {
    const auto add = [&](std::string_view kind, const std::vector<CostsAtSize>& points) {
      for (const CostsAtSize& at : points) {
        append_csv_row(csv, std::vector<Cell>{text_cell(fit.series.name), kind, at.n, at.quantum,
                                              at.classical, at.solver->name});
      }
    };
    add("measured", fit.measured);
    add("extrapolated", shown_extrapolation(fit));
  }
  return csv;
}

}  // namespace

void write_scaling_report(const Scaling& scaling, const std::filesystem::path& folder,
                          const Reporter& reporter) {
  CsvText table;
  write_scaling_table(scaling, table);
  ReportFiles files = {{"scaling.csv", table.text}, {"scaling.txt", scaling_text(scaling)}};
  for (std::size_t first = 0; first < scaling.fits.size(); first += series_a_figure) {
    const auto fits = std::span(scaling.fits)
                          .subspan(first, std::min(series_a_figure, scaling.fits.size() - first));
    Figure figure = {
        .path = first == 0 ? "series" : fmt::format("series-{}", first / series_a_figure + 1),
        .title = {},
        .caption = {},
        .csv = drawn_points_csv(fits),
        .wide = draw_series(Sheet::wide, fits, scaling),
        .narrow = draw_series(Sheet::narrow, fits, scaling)};
    const std::string why_not_drawn = draw_all({&figure}, files, [](double /*done*/) {});
    if (first == 0 && !why_not_drawn.empty()) reporter.warning(why_not_drawn);
  }
  replace_report(folder, files, "scaling");
}

}  // namespace qlsbench
