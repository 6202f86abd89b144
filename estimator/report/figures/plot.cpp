#include "report/figures/plot.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "report/statistics/prose.hpp"
#include "text/wording.hpp"
#include "text/words.hpp"

namespace qlsbench {
namespace {

constexpr double character_width = 5;

// The three terminals scale fonts, lines and points differently; the factors make them agree.
constexpr std::string_view script_frame =
    R"(# Written by qlsbench report. To draw it again: gnuplot {name}.gp
set encoding utf8
{data}
# Positions are in points from the top left corner.
W = {width:.1f}; H = {height:.1f}
X(x) = x / W
Y(y) = 1 - y / H

do for [format in "{formats}"] {{
if (format eq "svg") {{ set terminal svg size W, H font "sans-serif,8" background "white"; P = 1.0 }}
if (format eq "pdf") {{ set terminal pdfcairo size W / 72, H / 72 font "sans-serif,8" fontscale 0.75 linewidth 2; P = 1.5 }}
if (format eq "png") {{ set terminal pngcairo size 3 * W, 3 * H font "sans-serif,8" fontscale 2.25 linewidth 3; P = 3.0 }}
set output "{name}.".format
set multiplot
{annotations}{panels}unset multiplot
unset output
}}
)";

/// Octal escapes are read after gnuplot has looked for backquotes, macros and the closing quote.
std::string literal(std::string_view text) {
  std::string quoted = "\"";
  char previous = ' ';
  for (const char c : text) {
    // gnuplot copies "&#x" and "]]>" into an SVG, which they break. An invisible space parts them.
    if ((previous == '&' && c == '#') || (previous == ']' && c == '>')) quoted += "\u200b";
    previous = c;
    const bool is_special = std::string_view("\"'`\\@#$;").find(c) != std::string_view::npos;
    quoted += is_special ? fmt::format("\\{:04o}", static_cast<int>(c)) : std::string(1, c);
  }
  return quoted + '"';
}

std::string typeset(std::string_view text) {
  return literal(with_powers_of_ten(text, "^{", "}"));
}

std::string at(double x, double y) {
  return fmt::format("screen X({:.1f}), screen Y({:.1f})", x, y);
}

/// The solver's place in our table or, after those, among the others in `all`.
std::size_t style_number(const Solver& solver, const SolverList& all) {
  const auto table = all_solvers();
  const auto place = [&](const Solver* one) {
    return static_cast<std::size_t>(std::ranges::find(table, one->name, &Solver::name) -
                                    table.begin());
  };
  if (place(&solver) < table.size()) return place(&solver);
  return table.size() + std::count_if(all.begin(), std::ranges::find(all, &solver),
                                      [&](auto* other) { return place(other) == table.size(); });
}

std::string stroke(const Solver& solver, const SolverList& all) {
  const SolverGroup group = group_of(solver);
  return fmt::format("lc rgb \"{}\" lw {} dt {}", colour_of(solver, all),
                     group == SolverGroup::users ? 2 : 1.2,
                     group == SolverGroup::newer ? "(7,5)" : "solid");
}

std::string marker(const Solver& solver, const SolverList& all) {
  constexpr std::array shapes = {7, 5, 9, 13, 6, 11, 4, 8, 12, 10};
  return fmt::format("pt {} ps 0.45 * P", shapes[style_number(solver, all) % shapes.size()]);
}

}  // namespace

Plot::Plot(Sheet sheet, std::string_view title, std::string_view subtitle) : sheet_(sheet) {
  heading(4, 9, title, width() - text_width(subtitle) - 16);
  label(width() - 4, 9, subtitle, "right");
}

void Plot::label(double x, double y, std::string_view text, std::string_view style) {
  // gnuplot typesets all of a label or none of it.
  const std::string plain = plain_text(text);
  const bool is_ours = plain == text;
  annotations_ += fmt::format("set label {} at {} {}{}\n", is_ours ? typeset(text) : literal(plain),
                              at(x, y), style, is_ours ? "" : " noenhanced");
}

void Plot::heading(double x, double y, std::string_view text, double room) {
  constexpr double boldness = 1.2;
  const auto characters =
      static_cast<std::size_t>(std::max(0.0, room / boldness / character_width));
  const std::string shown = shortened(printable(text.substr(0, 1000)), characters);
  annotations_ += fmt::format("set label {} at {} left noenhanced font \"sans-serif Bold,8\"\n",
                              literal(shown), at(x, y));
}

void Plot::key_block(double x, double y, std::string_view colour, std::string_view text) {
  annotations_ +=
      fmt::format("set object rectangle from {} to {} fc rgb \"{}\" fs solid 1 noborder noclip\n",
                  at(x, y - 4), at(x + 10, y + 4), colour);
  label(x + 14, y, text, "left");
}

void Plot::key_line(double x, double y, const Solver& solver, const SolverList& all) {
  key_line(x, y, stroke(solver, all), short_name(solver));
  label(x + 11, y, "",
        fmt::format("point {} lc rgb \"{}\"", marker(solver, all), colour_of(solver, all)));
}

void Plot::key_line(double x, double y, std::string_view style, std::string_view text) {
  annotations_ +=
      fmt::format("set arrow from {} to {} nohead {}\n", at(x, y), at(x + 22, y), style);
  label(x + 26, y, text, "left");
}

std::string Plot::data(const std::string& lines) {
  std::string name = fmt::format("$data{}", ++blocks_);
  data_ += fmt::format("{} << END\n{}END\n", name, lines);
  return name;
}

void Plot::add(const Panel& panel) {
  const Box& box = panel.box;
  panels_ += fmt::format(
      "set lmargin at screen X({:.1f}); set rmargin at screen X({:.1f})\n"
      "set tmargin at screen Y({:.1f}); set bmargin at screen Y({:.1f})\n"
      "unset key; unset colorbox; set border 15 front lw 0.6\n"
      "{}{}{}plot {}\n"
      "unset label; unset arrow; unset object; unset grid\n",
      box.left, box.right(), box.top, box.bottom(), axis_settings("x", panel.x),
      axis_settings("y", panel.y), panel.settings, fmt::join(panel.plots, ", \\\n  "));
}

void Plot::finish(double y, const std::vector<std::string>& notes) {
  for (const std::string& note : notes) {
    label(4, y + line_height / 2, note, "left textcolor rgb \"#555555\"");
    y += line_height;
  }
  height_ = std::ceil(y + 4);
}

std::string Plot::script(std::string_view name, std::string_view formats) const {
  return fmt::format(script_frame, fmt::arg("name", name), fmt::arg("data", data_),
                     fmt::arg("width", width()), fmt::arg("height", height_),
                     fmt::arg("formats", formats), fmt::arg("annotations", annotations_),
                     fmt::arg("panels", panels_));
}

std::string data_line(std::initializer_list<double> values) {
  return fmt::format("{:.9g}\n", fmt::join(values, " "));
}

double text_width(std::string_view text) {
  return character_width * static_cast<double>(width_of(plain_text(text)));
}

std::string axis_settings(std::string_view name, const Axis& axis) {
  std::vector<std::string> ticks;
  ticks.reserve(axis.ticks.size());
  for (const Tick& tick : axis.ticks) {
    const bool is_minor = tick.label.empty();
    ticks.push_back(fmt::format("{} {:.9e} {:d}", typeset(tick.label), tick.position, is_minor));
  }
  return fmt::format(
      "unset logscale {0}; set {0}range [{1:.9e}:{2:.9e}]{3}\n"
      "set {0}tics out nomirror scale 0.6, 0.3 offset {4} ({5})\n",
      name, axis.low, axis.high, axis.logarithmic ? fmt::format("; set logscale {}", name) : "",
      name == "y" ? "0.4, 0" : "0, 0.2", fmt::join(ticks, ", "));
}

std::string_view colour_of(const Solver& solver, const SolverList& all) {
  // Okabe and Ito's palette and two of Tol's, then ten for users' solvers.
  constexpr std::array colours = {"#000000", "#e69f00", "#0072b2", "#cc79a7", "#999999",
                                  "#009e73", "#56b4e9", "#d55e00", "#332288", "#999933",
                                  "#e6003c", "#8f2bff", "#7a4a00", "#00d0d0", "#882255",
                                  "#7fd000", "#ff40d0", "#0b4f2a", "#f0e442", "#4d5d73"};
  return colours[style_number(solver, all) % colours.size()];
}

std::string line_style(const Solver& solver, const SolverList& all) {
  return stroke(solver, all) + ' ' + marker(solver, all);
}

}  // namespace qlsbench
