#include "report/figures/figures.hpp"

#include <fmt/format.h>
#include <openssl/evp.h>

#include <fstream>
#include <sstream>

#include "os/folders.hpp"
#include "os/output_file.hpp"
#include "os/process.hpp"
#include "text/words.hpp"

namespace qlsbench {

namespace fs = std::filesystem;

namespace {

std::string read_drawn(const TemporaryFolder& work, const std::string& name) {
  std::ostringstream bytes;
  if (!(bytes << std::ifstream(work.path() / name, std::ios::binary).rdbuf())) {
    throw Error("gnuplot did not write " + name);
  }
  return bytes.str();
}

std::string data_url(std::string_view format, const std::string& bytes) {
  std::vector<unsigned char> encoded(bytes.size() / 3 * 4 + 5);
  const int length =
      EVP_EncodeBlock(encoded.data(), reinterpret_cast<const unsigned char*>(bytes.data()),
                      static_cast<int>(bytes.size()));
  return fmt::format("data:image/{};base64,", format == "svg" ? "svg+xml" : format)
      .append(encoded.begin(), encoded.begin() + length);
}

std::string file_stem(const Figure& figure) {
  return fs::path(figure.path).filename().string();
}

std::string figure_script(const Figure& figure) {
  return figure.wide.script(file_stem(figure), "svg pdf png");
}

/// Throws `Error` with what gnuplot said if it fails.
void draw(const fs::path& gnuplot, Figure& figure, ReportFiles& files) {
  const std::string on_page = figure.has_many_shapes ? "png" : "svg";
  const TemporaryFolder work;  // so that a failure leaves nothing in the report's folder
  write_file(work.path() / "wide.gp", figure_script(figure));
  write_file(work.path() / "narrow.gp", figure.narrow.script("narrow", on_page));
  const ProcessResult result =
      run_process(gnuplot, {"--default-settings", "wide.gp", "narrow.gp"},
                  {.folder = work.path(), .capture_output = true, .capture_errors = true});
  if (result.status != 0) {
    const std::vector<std::string> lines = split(trim(result.errors), '\n');
    throw Error(fmt::format("gnuplot failed with status {}: {}", result.status,
                            lines.empty() ? "" : printable(lines.back())));
  }

  ReportFiles drawn;
  for (const std::string extension : {".svg", ".pdf", ".png"}) {
    drawn[figure.path + extension] = read_drawn(work, file_stem(figure) + extension);
  }
  figure.narrow_picture = data_url(on_page, read_drawn(work, "narrow." + on_page));
  figure.wide_picture = data_url(on_page, drawn[figure.path + '.' + on_page]);
  files.merge(drawn);
}

}  // namespace

std::string draw_all(const std::vector<Figure*>& figures, ReportFiles& files,
                     const std::function<void(double)>& progress) {
  for (const Figure* figure : figures) {
    files[figure->path + ".csv"] = figure->csv;
    files[figure->path + ".gp"] = figure_script(*figure);
  }
  try {
    const auto gnuplot = find_program("gnuplot");
    for (std::size_t i = 0; i < figures.size(); ++i) {
      if (!gnuplot) throw Error("gnuplot was not found");
      progress(static_cast<double>(i) / static_cast<double>(figures.size()));
      draw(*gnuplot, *figures[i], files);
    }
    return "";
  } catch (const Error& error) {
    return std::string("Figures are missing, though their tables are written: ") + error.what() +
           ". Install gnuplot 5.4 or later with cairo (on Debian: apt install gnuplot-nox).";
  }
}

}  // namespace qlsbench
