#include "terminal/measuring_line.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <unistd.h>

#include <cstdlib>
#include <string>

#include "measure/progress.hpp"
#include "terminal/messages.hpp"

namespace qlsbench::test {
namespace {

/// Takes the place of standard error while it lives.
class Terminal {
 public:
  Terminal() {
    grantpt(screen_);
    unlockpt(screen_);
    const int device = open(ptsname(screen_), O_WRONLY | O_NOCTTY);
    dup2(device, STDERR_FILENO);
    close(device);
  }
  ~Terminal() {
    dup2(errors_, STDERR_FILENO);
    close(errors_);
    close(screen_);
  }

  [[nodiscard]] std::string read_through(std::string_view end) const {
    std::string text;
    for (char next = 0; !text.ends_with(end) && read(screen_, &next, 1) == 1;) text += next;
    return text;
  }

 private:
  int screen_ = posix_openpt(O_RDWR | O_NOCTTY);
  int errors_ = dup(STDERR_FILENO);
};

TEST(MeasuringLine, NamesTheStepOfALongMeasurementAndThenGivesTheLineBack) {
  const Terminal terminal;
  const MeasuringLine line;
  show_status_line("a bar");
  {
    const measuring::Step step("factoring");
    EXPECT_THAT(terminal.read_through("factoring"),
                testing::MatchesRegex("a bar\r\x1b\\[Kmeasuring for [0-9]+ s: factoring"));
  }
  EXPECT_THAT(terminal.read_through("a bar"), testing::EndsWith("\r\x1b[Ka bar"));
  show_status_line("");
}

}  // namespace
}  // namespace qlsbench::test
