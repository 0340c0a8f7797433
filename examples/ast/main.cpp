// ast: reads a program of the toy language on standard input, and runs it or prints its tree.

#include <cstdlib>
#include <exception>
#include <iostream>
#include <iterator>
#include <limits>
#include <string>
#include <string_view>

#include "parse.hpp"

int main(int argc, char** argv) try {
  const bool show_tree = argc == 2 && std::string_view(argv[1]) == "--tree";
  if (argc > 1 && !show_tree) {
    std::cerr << "usage: ast [--tree] < PROGRAM\n";
    return EXIT_FAILURE;
  }

  const std::string text(std::istreambuf_iterator<char>(std::cin), {});
  const toy::ParseResult result = toy::parse(text);
  for (const toy::Error& error : result.errors) std::cerr << error.what() << '\n';
  if (!result.program) return EXIT_FAILURE;

  std::cout.precision(std::numeric_limits<double>::digits10);
  if (show_tree) {
    std::cout << *result.program << '\n';
  } else {
    toy::Variables variables;
    result.program->run(variables, std::cout);
  }
  return std::cout.flush() ? EXIT_SUCCESS : EXIT_FAILURE;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return EXIT_FAILURE;
}
