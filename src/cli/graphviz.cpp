#include "graphviz.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "failure.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): not every libc declares it.

namespace seuyacc {
namespace {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

[[noreturn]] void fail(std::string_view what, int error = errno) {
  throw Failure(fmt::format("cannot {}: {}", what, std::generic_category().message(error)));
}

/// It has no name, so nothing is left behind.
File temporary_file(std::string_view content) {
  File file(std::tmpfile());
  if (!file || std::fwrite(content.data(), 1, content.size(), file.get()) != content.size() ||
      std::fseek(file.get(), 0, SEEK_SET) != 0) {
    fail("write a temporary file");
  }
  return file;
}

std::string content_of(const File& file) {
  std::string content(static_cast<std::size_t>(::lseek(fileno(file.get()), 0, SEEK_END)), '\0');
  if (::pread(fileno(file.get()), content.data(), content.size(), 0) !=
      static_cast<ssize_t>(content.size())) {
    fail("read a temporary file");
  }
  return content;
}

std::string run_dot(std::string_view graph, std::string_view format) {
  const File input = temporary_file(graph);
  const File output = temporary_file("");
  std::string program = "dot";
  std::string option = fmt::format("-T{}", format);
  const std::array<char*, 3> arguments{program.data(), option.data(), nullptr};

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(input.get()), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, fileno(output.get()), STDOUT_FILENO);
  pid_t child = 0;
  const int error = posix_spawnp(&child, "dot", &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error == ENOENT) {
    throw Failure(fmt::format(
        "{} output needs the program 'dot'; install Graphviz, or use --format dot", format));
  }
  if (error != 0) fail("run Graphviz's 'dot'", error);
  int status = 0;
  while (::waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) fail("wait for Graphviz's 'dot'");
  }
  if (status != 0) throw Failure("Graphviz's 'dot' failed; --format dot shows what it was given");
  return content_of(output);
}

/// Only an edge's line has an arrow before any label.
std::size_t count_edges(std::string_view graph) {
  std::size_t edges = 0;
  for (std::size_t at = 0; at < graph.size(); at = graph.find('\n', at) + 1) {
    if (graph[std::min(graph.find_first_of("[>\n", at), graph.size() - 1)] == '>') ++edges;
  }
  return edges;
}

}  // namespace

Format source_format(Format format) {
  const bool is_picture = format == Format::svg || format == Format::pdf || format == Format::png;
  return is_picture ? Format::dot : format;
}

std::string draw(std::string text, Format format, std::size_t most_edges,
                 const CommonOptions& options) {
  if (source_format(format) == format) return text;
  if (format != Format::svg && options.output == "-" && ::isatty(STDOUT_FILENO) == 1) {
    throw UsageError(
        fmt::format("{} is not for a terminal; name a file with -o", format_name(format)));
  }
  if (const std::size_t edges = count_edges(text); edges > most_edges) {
    throw Failure(fmt::format(
        "the picture has {} edges, and Graphviz is too slow past {}; --format dot has no limit",
        edges, most_edges));
  }
  return run_dot(text, format_name(format));
}

}  // namespace seuyacc
