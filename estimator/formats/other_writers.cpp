#include "formats/other_writers.hpp"

#include <array>
#include <string>

namespace qlsbench::formats {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view kind;
};

constexpr auto first_bytes = std::to_array<Signature>({
    {"\x89HDF", "HDF5 that MATLAB did not write"},
    {"PK\x03\x04", "a zip archive or a workbook (unpack it, or save the sheet as CSV)"},
    {"PK\x05\x06", "an empty zip archive"},
    {"\xd0\xcf\x11\xe0", "a workbook (save the sheet as CSV)"},
    {"\x80\x02", "a Python pickle, which is never opened"},
    {"\x80\x03", "a Python pickle, which is never opened"},
    {"\x80\x04", "a Python pickle, which is never opened"},
    {"\x80\x05", "a Python pickle, which is never opened"},
    {"Octave-1-", "Octave's own binary form (use 'save -v7')"},
    {"HDF5-based Julia", "Julia's JLD2"},
    {"RDX", "R's saved data"},
    {"X\n\0\0\0"sv, "R's saved data"},
    {"CDF\x01", "netCDF"},
    {"CDF\x02", "netCDF"},
    {"PAR1", "Parquet"},
    {"%PDF", "a PDF document"},
    {"\x89PNG", "an image"},
    {"\xff\xd8\xff", "an image"},
    {"version https://git-lfs", "a Git LFS pointer (fetch the file with 'git lfs pull')"},
    {"ARMA_MAT_BIN", "Armadillo's binary form (save it as arma_ascii)"},
    {"ARMA_SPM_BIN", "Armadillo's binary form (save it as coord_ascii)"},
    {"ARMA_CUB_", "a cube of Armadillo's (save one slice as arma_ascii)"},
    {"%%NVAMGBinary", "AMGX's binary form (write A and b as two Matrix Market files)"},
});

constexpr auto freefem =
    "a FreeFEM matrix (get its triplets with [I, J, C] = A, and print one on each line)"sv;
constexpr auto amgx =
    "AMGX's extension of Matrix Market (write A without blocks and with its diagonal, and b as a "
    "file of its own)"sv;
constexpr auto nastran =
    "Nastran's DMIG cards (read them with pyNastran, and save the matrix from Python)"sv;
constexpr auto openfoam =
    "an OpenFOAM list (keep only the numbers between the brackets, one on each line)"sv;
constexpr auto abaqus_loads =
    "Abaqus's loads (write b in full, a value on each line, in the order of nodes and then degrees "
    "of freedom)"sv;

/// How one of the first lines begins, as `outline` gives it.
constexpr auto line_starts = std::to_array<Signature>({
    {"row0:(0,",
     "PETSc's default text, which has six digits (use the viewer 'binary', or the "
     "format 'ascii_matlab')"},
    {"[row0]", "what MFEM's Print writes (use PrintMM or PrintMatlab)"},
    {"0,0:", "what deal.II prints across one line (call print with across = false)"},
    {"[0][", "what deal.II's block_write writes (use print)"},
    {"#SparseMatrix(Morse)", freefem},
    {"#HashMatrixMatrix", freefem},
    {"%%AMGX", amgx},
    {"%%NVAMG", amgx},
    {"DMIG", nastran},
    {"FoamFile", openfoam},
    {"(\n", openfoam},
    {"**Assemblednodalloads", abaqus_loads},
    {"*CLOAD", abaqus_loads},
    {"*USERELEMENT",
     "Abaqus's element matrices (assemble them with *MATRIX GENERATE and *MATRIX "
     "OUTPUT)"},
});

/// The line without its blanks and with an ending, and with 0 for each run of digits.
std::string outline(std::string_view line) {
  std::string text;
  bool is_in_number = false;
  for (const char c : line) {
    const bool is_digit = c >= '0' && c <= '9';
    if (c != ' ' && c != '\t' && !(is_digit && is_in_number)) text += is_digit ? '0' : c;
    is_in_number = is_digit;
  }
  return text + '\n';
}

}  // namespace

std::optional<std::string_view> other_writer(const Input& input) {
  for (const auto& [start, kind] : first_bytes) {
    if (input.head().starts_with(start)) return kind;
  }
  for (const std::string& line : input.first_lines()) {
    const std::string text = outline(line);
    for (const auto& [start, kind] : line_starts) {
      if (text.starts_with(start)) return kind;
    }
  }
  return {};
}

}  // namespace qlsbench::formats
