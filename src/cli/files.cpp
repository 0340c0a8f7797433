#include "files.hpp"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <system_error>
#include <utility>
#include <vector>

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include "console.hpp"
#include "failure.hpp"
#include "seuyacc/support/limits.hpp"

namespace seuyacc {
namespace {

namespace fs = std::filesystem;
using FileStatus = struct stat;

[[noreturn]] void fail(std::string_view verb, std::string_view path, int error = errno) {
  const std::string_view stream = verb == "read" ? "standard input" : "to standard output";
  throw Failure(fmt::format("cannot {} {}: {}", verb,
                            path == "-" ? std::string(stream) : fmt::format("'{}'", path),
                            std::generic_category().message(error)));
}

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  [[nodiscard]] int get() const { return number_; }
  bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

void write_and_close(Descriptor& descriptor, const OutputFile& file) {
  if (descriptor.get() < 0) fail("write", file.path);
  for (std::string_view rest = file.text; !rest.empty();) {
    const ssize_t written = ::write(descriptor.get(), rest.data(), rest.size());
    if (written < 0 && errno != EINTR) fail("write", file.path);
    if (written > 0) rest.remove_prefix(static_cast<std::size_t>(written));
  }
  if (!descriptor.close()) fail("write", file.path);
}

std::optional<FileStatus> status_of(const std::string& path) {
  FileStatus status{};
  return ::stat(path.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool same_file(const std::optional<FileStatus>& a, const std::optional<FileStatus>& b) {
  return a && b && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/// Where a file goes, once symbolic links are followed.
struct Destination {
  const OutputFile* file;
  fs::path target;
  std::optional<FileStatus> status;
  /// The open descriptor that the path names, as /dev/stdout does, or -1.
  int descriptor = -1;

  [[nodiscard]] bool is_stream() const {
    return descriptor >= 0 || (status && !S_ISREG(status->st_mode));
  }
};

int named_descriptor(const fs::path& path) {
  if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  const std::string name = path.filename();
  const bool is_number =
      !name.empty() && name.size() < 6 && name.find_first_not_of("0123456789") == std::string::npos;
  const fs::path folder = path.parent_path();
  return is_number && (folder == "/dev/fd" || folder == "/proc/self/fd") ? std::stoi(name) : -1;
}

Destination find_destination(const OutputFile& file) {
  constexpr int most_links = 40;
  Destination destination{&file, file.path,
                          status_of(file.path == "-" ? "/dev/stdout" : file.path)};
  for (int links = 0; links < most_links; ++links) {
    destination.descriptor = named_descriptor(destination.target);
    if (destination.descriptor >= 0) return destination;
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(destination.target, not_a_link);
    if (not_a_link) return destination;
    destination.target = destination.target.parent_path() / next;
  }
  fail("write", file.path, ELOOP);
}

bool same_target(const Destination& a, const Destination& b) {
  if (a.is_stream() || b.is_stream()) return false;
  if (a.status || b.status) return same_file(a.status, b.status);
  const auto folder = [](const fs::path& path) { return status_of(path.parent_path() / "."); };
  return a.target.filename() == b.target.filename() &&
         same_file(folder(a.target), folder(b.target));
}

std::vector<Destination> plan(std::span<const OutputFile> files,
                              std::span<const std::string> inputs) {
  std::vector<Destination> destinations;
  for (const OutputFile& file : files) {
    Destination destination = find_destination(file);
    const std::optional<FileStatus>& status = destination.status;
    if (status && S_ISDIR(status->st_mode)) fail("write", file.path, EISDIR);
    if (status && !destination.is_stream() && ::access(file.path.c_str(), W_OK) != 0) {
      fail("write", file.path);
    }
    for (const std::string& input : inputs) {
      if (status && S_ISREG(status->st_mode) &&
          same_file(status, status_of(input == "-" ? "/dev/stdin" : input))) {
        throw Failure(fmt::format("the output '{}' would overwrite the input file", file.path));
      }
    }
    for (const Destination& other : destinations) {
      if (same_target(destination, other)) {
        throw Failure(fmt::format("two outputs would go to the same file, '{}'", file.path));
      }
    }
    destinations.push_back(std::move(destination));
  }
  return destinations;
}

/// Temporary files beside their targets. While it lives, signals wait, so that none can leave a
/// stray file or half of a set of outputs.
class Staging {
 public:
  Staging() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : stopping_signals) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &old_mask_);
  }
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging() {
    for (const Staged& staged : staged_) {
      if (staged.destination != nullptr) ::unlink(staged.temporary.c_str());
    }
    pthread_sigmask(SIG_SETMASK, &old_mask_, nullptr);
  }

  void stage(const Destination& destination) {
    Descriptor descriptor(create_temporary(destination));
    if (destination.status) ::fchmod(descriptor.get(), destination.status->st_mode & 0777U);
    write_and_close(descriptor, *destination.file);
  }

  void commit() {
    sigset_t pending;
    sigpending(&pending);
    for (const int signal : stopping_signals) {
      if (sigismember(&pending, signal) == 1 && is_handled(signal)) throw Failure("interrupted");
    }
    for (Staged& staged : staged_) {
      if (::rename(staged.temporary.c_str(), staged.destination->target.c_str()) != 0) {
        fail("write", staged.destination->file->path);
      }
      staged.destination = nullptr;
    }
  }

 private:
  struct Staged {
    fs::path temporary;
    /// Null once the file is in place.
    const Destination* destination;
  };

  int create_temporary(const Destination& destination) {
    for (;;) {
      const fs::path path = destination.target.parent_path() /
                            fmt::format(".seuyacc-{}-{}.tmp", ::getpid(), attempts_++);
      const int number = ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      if (number < 0 && errno == EEXIST) continue;
      if (number < 0) fail("write", destination.file->path);
      staged_.push_back({path, &destination});
      return number;
    }
  }

  sigset_t old_mask_{};
  std::vector<Staged> staged_;
  unsigned attempts_ = 0;
};

}  // namespace

SourceText read_source(const std::string& path) {
  const bool is_stdin = path == "-";
  const Descriptor input(is_stdin ? ::dup(STDIN_FILENO)
                                  : ::open(path.c_str(), O_RDONLY | O_CLOEXEC));
  FileStatus status{};
  if (input.get() < 0 || ::fstat(input.get(), &status) != 0) fail("read", path);
  const auto check_size = [&](std::size_t size) {
    if (size <= limits::file_bytes.most) return;
    throw Failure(fmt::format("'{}' is {}", path, LimitError(limits::file_bytes).what()));
  };
  check_size(static_cast<std::size_t>(status.st_size));

  std::string bytes(static_cast<std::size_t>(status.st_size) + 1, '\0');
  std::size_t size = 0;
  for (;;) {
    if (size == bytes.size()) bytes.resize((2 * size) + BUFSIZ);
    const ssize_t count = ::read(input.get(), &bytes[size], bytes.size() - size);
    if (count == 0) break;
    if (count < 0 && errno != EINTR) fail("read", path);
    if (count > 0) check_size(size += static_cast<std::size_t>(count));
  }
  bytes.resize(size);
  return {is_stdin ? "<stdin>" : path, std::move(bytes)};
}

void write_files(std::span<const OutputFile> files, std::span<const std::string> inputs) {
  const std::vector<Destination> destinations = plan(files, inputs);
  for (const Destination& destination : destinations) {
    if (!destination.is_stream()) continue;
    Descriptor stream(destination.descriptor >= 0
                          ? ::dup(destination.descriptor)
                          : ::open(destination.file->path.c_str(), O_WRONLY | O_CLOEXEC));
    write_and_close(stream, *destination.file);
  }
  Staging staging;
  for (const Destination& destination : destinations) {
    if (!destination.is_stream()) staging.stage(destination);
  }
  staging.commit();
}

}  // namespace seuyacc
