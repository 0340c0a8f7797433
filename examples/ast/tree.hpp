// The syntax tree of the toy language. It knows nothing of the parser.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace toy {

/// Printing, running and destroying a tree recurse, so the parser refuses taller trees.
constexpr int max_height = 1000;

struct Place {
  int line;
  int column;
};

/// An error in a program; `what()` starts with its place.
class Error : public std::runtime_error {
 public:
  Error(Place place, const std::string& message);
};

using Variables = std::map<std::string, double>;

class Node {
 public:
  explicit Node(int height) : height_(height) {}
  Node(const Node&) = delete;
  Node(Node&&) = delete;
  Node& operator=(const Node&) = delete;
  Node& operator=(Node&&) = delete;
  virtual ~Node() = default;

  [[nodiscard]] int height() const { return height_; }

  /// Writes the tree as an S-expression.
  virtual void print(std::ostream& out) const = 0;

 private:
  int height_;
};

std::ostream& operator<<(std::ostream& out, const Node& node);

class Expression : public Node {
 public:
  using Node::Node;
  [[nodiscard]] virtual double evaluate(const Variables& variables) const = 0;
};

class Statement : public Node {
 public:
  using Node::Node;
  virtual void run(Variables& variables, std::ostream& out) const = 0;
};

using ExpressionPtr = std::unique_ptr<Expression>;
using StatementPtr = std::unique_ptr<Statement>;

class Number final : public Expression {
 public:
  explicit Number(double value);
  void print(std::ostream& out) const override;
  [[nodiscard]] double evaluate(const Variables& variables) const override;

 private:
  double value_;
};

class Variable final : public Expression {
 public:
  Variable(Place place, std::string name);
  void print(std::ostream& out) const override;
  [[nodiscard]] double evaluate(const Variables& variables) const override;

 private:
  Place place_;
  std::string name_;
};

class Negation final : public Expression {
 public:
  explicit Negation(ExpressionPtr operand);
  void print(std::ostream& out) const override;
  [[nodiscard]] double evaluate(const Variables& variables) const override;

 private:
  ExpressionPtr operand_;
};

enum class Operator : std::uint8_t {
  plus,
  minus,
  times,
  divide,
  modulo,
  less,
  greater,
  equal,
  unequal
};

class Binary final : public Expression {
 public:
  Binary(Place place, Operator operation, ExpressionPtr left, ExpressionPtr right);
  void print(std::ostream& out) const override;
  [[nodiscard]] double evaluate(const Variables& variables) const override;

 private:
  Place place_;
  Operator operation_;
  ExpressionPtr left_;
  ExpressionPtr right_;
};

class Assignment final : public Statement {
 public:
  Assignment(std::string name, ExpressionPtr value);
  void print(std::ostream& out) const override;
  void run(Variables& variables, std::ostream& out) const override;

 private:
  std::string name_;
  ExpressionPtr value_;
};

class Print final : public Statement {
 public:
  explicit Print(ExpressionPtr value);
  void print(std::ostream& out) const override;
  void run(Variables& variables, std::ostream& out) const override;

 private:
  ExpressionPtr value_;
};

class If final : public Statement {
 public:
  /// `otherwise` may be null.
  If(ExpressionPtr condition, StatementPtr then, StatementPtr otherwise);
  void print(std::ostream& out) const override;
  void run(Variables& variables, std::ostream& out) const override;

 private:
  ExpressionPtr condition_;
  StatementPtr then_;
  StatementPtr otherwise_;
};

class While final : public Statement {
 public:
  While(ExpressionPtr condition, StatementPtr body);
  void print(std::ostream& out) const override;
  void run(Variables& variables, std::ostream& out) const override;

 private:
  ExpressionPtr condition_;
  StatementPtr body_;
};

class Block final : public Statement {
 public:
  explicit Block(std::vector<StatementPtr> statements);
  void print(std::ostream& out) const override;
  void run(Variables& variables, std::ostream& out) const override;

 private:
  std::vector<StatementPtr> statements_;
};

}  // namespace toy
