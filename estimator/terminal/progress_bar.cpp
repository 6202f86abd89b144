#include "terminal/progress_bar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "terminal/messages.hpp"

namespace qlsbench {
namespace {

std::string time_left(double seconds) {
  if (seconds < 90) return fmt::format("{:.0f} s left", std::ceil(seconds));
  if (seconds < 90 * 60) return fmt::format("{:.0f} min left", seconds / 60);
  return fmt::format("{:.1f} h left", seconds / 3600);
}

}  // namespace

ProgressBar::ProgressBar(std::string label, double already_done)
    : label_(std::move(label)), already_done_(already_done) {}

ProgressBar::~ProgressBar() {
  show_status_line("");
}

void ProgressBar::update(double fraction_done) {
  const Clock::time_point now = Clock::now();
  if (now - last_drawn_ < std::chrono::milliseconds(100)) return;
  last_drawn_ = now;

  const double done = std::clamp(fraction_done, 0.0, 1.0);
  const double elapsed = std::chrono::duration<double>(now - start_).count();
  constexpr std::size_t width = 24;
  const std::string filled(static_cast<std::size_t>(done * width), '#');
  // The label is cut so that the line never wraps, which would defeat redrawing it.
  show_status_line(fmt::format(
      "{:.28} [{:.<{}}] {:3.0f}%  {}", label_, filled, width, std::floor(100 * done),
      done > already_done_ ? time_left(elapsed * (1 - done) / (done - already_done_)) : ""));
}

}  // namespace qlsbench
