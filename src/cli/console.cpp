#include "console.hpp"

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <system_error>
#include <tuple>

#include <unistd.h>

#include "failure.hpp"

namespace seuyacc {
namespace {

constexpr std::string_view erase_line = "\r\x1B[K";

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool error_is_terminal() { return ::isatty(STDERR_FILENO) == 1 && environment("TERM") != "dumb"; }

extern "C" void stop_on_signal(int signal) {
  constexpr std::string_view message = "seuyacc: error: interrupted by a signal\n";
  std::ignore = ::write(STDERR_FILENO, message.data(), message.size());
  std::ignore = std::signal(signal, SIG_DFL);
  std::ignore = std::raise(signal);
}

}  // namespace

bool use_color(ColorChoice choice) {
  if (choice != ColorChoice::automatic) return choice == ColorChoice::always;
  return error_is_terminal() && environment("NO_COLOR").empty();
}

void print_output(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw Failure("cannot write to standard output: " + std::generic_category().message(errno));
  }
}

void print_error(std::string_view text) {
  if (!text.empty()) std::ignore = std::fwrite(text.data(), 1, text.size(), stderr);
}

bool is_handled(int signal) {
  struct sigaction current{};
  ::sigaction(signal, nullptr, &current);
  return current.sa_handler != SIG_IGN;
}

void handle_signals() {
  for (const int signal : stopping_signals) {
    if (is_handled(signal)) std::ignore = std::signal(signal, stop_on_signal);
  }
  for (const int signal : {SIGPIPE, SIGXFSZ}) std::ignore = std::signal(signal, SIG_IGN);
}

ProgressLine::~ProgressLine() {
  if (shown_) print_error(erase_line);
}

Progress ProgressLine::callback() {
  if (!error_is_terminal()) return {};
  return [this](std::size_t states) { update(states); };
}

void ProgressLine::update(std::size_t states) {
  constexpr std::size_t calls_per_look = 256;
  if (++calls_ % calls_per_look != 0 || Clock::now() < next_update_) return;
  next_update_ = Clock::now() + std::chrono::milliseconds(100);
  shown_ = true;
  print_error(std::string(erase_line) + "seuyacc: " + std::to_string(states) + " states so far");
}

}  // namespace seuyacc
