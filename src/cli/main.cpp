#include <exception>
#include <filesystem>
#include <new>
#include <span>
#include <string>

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include "command_line.hpp"
#include "console.hpp"
#include "failure.hpp"
#include "generate.hpp"
#include "help.hpp"
#include "seuyacc/support/text.hpp"

namespace seuyacc {
namespace {

/// A fresh page costs more than the work done in it, so keep freed memory for the next stage.
void reuse_freed_memory() {
#ifdef M_TRIM_THRESHOLD
  constexpr int large = 32 << 20;
  mallopt(M_MMAP_THRESHOLD, large);
  mallopt(M_TRIM_THRESHOLD, large);
#endif
}

Personality personality_of(const std::filesystem::path& program) {
  if (program.filename() == "yacc") return Personality::yacc;
  return program.filename() == "bison" ? Personality::bison : Personality::seuyacc;
}

std::string program_folder(const std::filesystem::path& program) {
  std::error_code error;
  const std::filesystem::path running = std::filesystem::canonical("/proc/self/exe", error);
  return std::filesystem::absolute(error ? program : running).parent_path();
}

int run_generator(std::span<char*> arguments) {
  using enum GenerateOptions::Request;
  const GenerateOptions options = parse_generate_options(arguments, personality_of(arguments[0]));
  switch (options.request) {
    case generate: return seuyacc::generate(options) ? 0 : 1;
    case help: print_output(help_text()); break;
    case version: print_output(version_text(options.personality)); break;
    case folder: print_output(program_folder(arguments[0]) + '\n'); break;
  }
  return 0;
}

bool names_subcommand(std::span<char*> arguments) {
  return arguments.size() > 1 && is_subcommand(arguments[1]) &&
         personality_of(arguments[0]) == Personality::seuyacc;
}

/// Runs a command, turning whatever it throws into a message and the status `trouble`.
int guarded(int (*command)(std::span<char*>), std::span<char*> arguments, int trouble) {
  try {
    return command(arguments);
  } catch (const std::bad_alloc&) {
    print_error("seuyacc: error: out of memory\n");
  } catch (const std::exception& error) {
    print_error("seuyacc: error: " + printable(error.what()) + '\n');
    if (dynamic_cast<const UsageError*>(&error) != nullptr) {
      const std::string name = names_subcommand(arguments) ? std::string(arguments[1]) + ' ' : "";
      print_error("Try 'seuyacc " + name + "--help' for the options.\n");
    }
  }
  return trouble;
}

}  // namespace
}  // namespace seuyacc

int main(int argc, char** argv) {
  if (argc < 1) return 1;
  seuyacc::handle_signals();
  seuyacc::reuse_freed_memory();
  const std::span arguments(argv, static_cast<std::size_t>(argc));
  if (seuyacc::names_subcommand(arguments)) {
    return seuyacc::guarded(seuyacc::run_subcommand, arguments, 2);
  }
  return seuyacc::guarded(seuyacc::run_generator, arguments, 1);
}
