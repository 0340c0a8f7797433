#pragma once

#include <array>
#include <chrono>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "seuyacc/support/limits.hpp"

namespace seuyacc {

enum class ColorChoice : std::uint8_t { automatic, always, never };

/// Whether to colour standard error. `automatic` honours NO_COLOR and TERM=dumb.
bool use_color(ColorChoice choice);

/// Throws Failure if standard output cannot take it.
void print_output(std::string_view text);
void print_error(std::string_view text);

inline constexpr std::array stopping_signals{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

/// Makes the stopping signals say so before they end the process, and turns a closed pipe or a
/// file size limit into a failed write.
void handle_signals();
/// False for a signal that the process was started ignoring, as under nohup.
bool is_handled(int signal);

/// Shows on a terminal, after a moment, how far a long construction is. Erases itself.
class ProgressLine {
 public:
  ProgressLine() = default;
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  /// Empty unless standard error is a terminal. It must not outlive this object.
  Progress callback();

 private:
  using Clock = std::chrono::steady_clock;
  void update(std::size_t states);

  Clock::time_point next_update_ = Clock::now() + std::chrono::milliseconds(500);
  std::size_t calls_ = 0;
  bool shown_ = false;
};

}  // namespace seuyacc
