#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "report/figures/axis.hpp"
#include "solvers/solver.hpp"

namespace qlsbench {

/// Two columns of a journal, or the width of a phone.
enum class Sheet { wide, narrow };

/// In points, from the top left corner of the sheet.
struct Box {
  double left, top, width, height;

  [[nodiscard]] double right() const { return left + width; }
  [[nodiscard]] double bottom() const { return top + height; }
  [[nodiscard]] double centre() const { return left + width / 2; }
  [[nodiscard]] double middle() const { return top + height / 2; }
};

struct Panel {
  Box box;
  Axis x;
  Axis y;
  std::vector<std::string> plots = {};  ///< the parts of a gnuplot `plot` command
  std::string settings = {};            ///< gnuplot commands that hold for this panel alone
};

/// A gnuplot script that carries its data and places everything itself, so that all formats agree.
class Plot {
 public:
  static constexpr double line_height = 11;
  /// Where drawing can start, below the heading.
  static constexpr double top = 22;

  /// `title` may be a user's text.
  Plot(Sheet sheet, std::string_view title, std::string_view subtitle);

  [[nodiscard]] bool is_wide() const { return sheet_ == Sheet::wide; }
  [[nodiscard]] double width() const { return is_wide() ? 504 : 264; }

  /// Prose, centred on `y`. `style` is gnuplot's: "left", "center rotate by 90".
  void label(double x, double y, std::string_view text, std::string_view style);
  /// A user's text, in bold, cut short to `room` points.
  void heading(double x, double y, std::string_view text, double room);
  /// An entry of a key: a block of colour, or a solver's line.
  void key_block(double x, double y, std::string_view colour, std::string_view text);
  void key_line(double x, double y, const Solver& solver, const SolverList& all = {});
  void key_line(double x, double y, std::string_view style, std::string_view text);

  /// Stores lines made by `data_line`, and returns the name by which to plot them.
  std::string data(const std::string& lines);
  void add(const Panel& panel);

  /// Ends the sheet with a line for each of `notes`, from `y` down.
  void finish(double y, const std::vector<std::string>& notes);

  /// Draws `name`.FORMAT for each of `formats`, which are among "svg pdf png".
  [[nodiscard]] std::string script(std::string_view name, std::string_view formats) const;

 private:
  Sheet sheet_;
  double height_ = 0;
  int blocks_ = 0;
  std::string data_;
  std::string annotations_;
  std::string panels_;
};

std::string data_line(std::initializer_list<double> values);

/// Enough room, in points, for `text`.
double text_width(std::string_view text);

/// The gnuplot commands that give axis `name` (x, y or cb) its range and ticks.
std::string axis_settings(std::string_view name, const Axis& axis);

/// "#rrggbb": the same in every figure and, for our own solvers, safe for the colour-blind. A
/// user's solver gets its colour from its place among `all` the solvers of the request.
std::string_view colour_of(const Solver& solver, const SolverList& all = {});
/// The gnuplot style of a solver's curve. Newer solvers are dashed, and users' solvers are thick.
std::string line_style(const Solver& solver, const SolverList& all = {});

}  // namespace qlsbench
