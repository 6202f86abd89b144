#pragma once

#include <Eigen/Dense>
#include <algorithm>
#include <bitset>
#include <complex>
#include <map>
#include <sstream>
#include <stdexcept>
#include <unordered_map>
#include <vector>

// A reader and a simulator of OpenQASM that share nothing with the product's.
namespace qlsbench::test {

struct QasmGate {
  std::string name;
  double angle;
  std::vector<int> qubits;
};

struct Qasm {
  std::map<std::string, int> sizes;  ///< of the registers
  int qubits = 0;
  std::vector<QasmGate> gates;
  std::vector<std::string> comments;
};

inline Qasm parse_qasm(const std::string& text) {
  Qasm qasm;
  std::map<std::string, int> starts;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (line == "OPENQASM 2.0;" || line == "include \"qelib1.inc\";") continue;
    if (line.starts_with("// ")) {
      qasm.comments.push_back(line.substr(3));
      continue;
    }
    if (!line.ends_with("];")) throw std::runtime_error("not a statement: " + line);
    std::ranges::replace_if(
        line, [](char c) { return std::string_view("()[],;").find(c) != std::string::npos; }, ' ');
    std::istringstream words(line);
    QasmGate gate{};
    words >> gate.name;
    if (gate.name == "ry" || gate.name == "u1") words >> gate.angle;
    std::string name;
    for (int index = 0; words >> name >> index;) {
      if (gate.name == "qreg") {
        starts[name] = qasm.qubits;
        qasm.qubits += qasm.sizes[name] = index;
        continue;
      }
      const int qubit = starts.at(name) + index;
      if (index >= qasm.sizes.at(name) || std::ranges::count(gate.qubits, qubit) > 0) {
        throw std::runtime_error("a wrong qubit: " + line);
      }
      gate.qubits.push_back(qubit);
    }
    if (gate.name != "qreg") qasm.gates.push_back(gate);
  }
  return qasm;
}

using BasisState = std::bitset<512>;
using SparseState = std::vector<std::pair<BasisState, std::complex<double>>>;

inline SparseState mixed(const SparseState& state, int target, const Eigen::Matrix2d& matrix) {
  std::unordered_map<BasisState, std::complex<double>> sums;
  for (auto [bits, amplitude] : state) {
    const int from = bits[target] ? 1 : 0;
    for (const int to : {0, 1}) sums[bits.set(target, to == 1)] += matrix(to, from) * amplitude;
  }
  std::erase_if(sums, [](const auto& term) { return std::norm(term.second) < 1e-34; });
  return {sums.begin(), sums.end()};
}

inline SparseState simulate(const Qasm& qasm, std::uint64_t input) {
  if (qasm.qubits > static_cast<int>(BasisState().size())) throw std::runtime_error("too wide");
  SparseState state{{input, 1}};
  for (const auto& [name, angle, qubits] : qasm.gates) {
    const int target = qubits.back();
    if (name == std::string(qubits.size() - 1, 'c') + "x") {
      for (auto& [bits, amplitude] : state) {
        const auto is_set = [&set = bits](int qubit) -> bool { return set[qubit]; };
        if (std::all_of(qubits.begin(), qubits.end() - 1, is_set)) bits.flip(target);
      }
    } else if (name == "z" || name == "u1") {
      for (auto& [bits, amplitude] : state) {
        if (bits[target]) amplitude *= name == "z" ? -1.0 : std::polar(1.0, angle);
      }
    } else if (name == "h") {
      state = mixed(state, target, Eigen::Matrix2d{{1, 1}, {1, -1}} / std::sqrt(2.0));
    } else if (name == "ry") {
      state = mixed(state, target, Eigen::Rotation2Dd(angle / 2).toRotationMatrix());
    } else {
      throw std::runtime_error("an unknown gate: " + name);
    }
  }
  return state;
}

}  // namespace qlsbench::test
