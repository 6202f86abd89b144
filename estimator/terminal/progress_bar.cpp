#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <memory>
#include <optional>

#include "terminal/messages.hpp"

namespace qlsbench {
namespace {

std::string time_left(double seconds) {
  if (seconds < 90) return fmt::format("{:.0f} s left", std::ceil(seconds));
  if (seconds < 90 * 60) return fmt::format("{:.0f} min left", seconds / 60);
  return fmt::format("{:.1f} h left", seconds / 3600);
}

struct Bar {
  using Clock = std::chrono::steady_clock;

  std::string label;
  std::optional<double> done_before = {};  ///< by an earlier run, which says nothing of our speed
  Clock::time_point start = Clock::now();
  Clock::time_point last_drawn = start;

  void update(double fraction_done) {
    const double done = std::clamp(fraction_done, 0.0, 1.0);
    if (!done_before) done_before = done;
    const Clock::time_point now = Clock::now();
    if (now - last_drawn < std::chrono::milliseconds(100)) return;
    last_drawn = now;

    const double elapsed = std::chrono::duration<double>(now - start).count();
    constexpr std::size_t width = 24;
    const std::string filled(static_cast<std::size_t>(done * width), '#');
    // The label is cut so that the line never wraps, which would defeat redrawing it.
    show_status_line(fmt::format(
        "{:.28} [{:.<{}}] {:3.0f}%  {}", label, filled, width, std::floor(100 * done),
        done > done_before ? time_left(elapsed * (1 - done) / (done - *done_before)) : ""));
  }
};

}  // namespace

Reporter terminal_reporter(const std::string& label) {
  const auto bar = std::make_shared<Bar>(Bar{label});
  return {.note = print_note,
          .warning = print_warning,
          .error = print_error,
          .progress = [bar](double fraction) { bar->update(fraction); },
          .begin =
              [bar](const std::string& step) {
                *bar = {step};
                show_status_line(fmt::format("{:.70}", step));
              },
          .remark = print_note};
}

}  // namespace qlsbench
